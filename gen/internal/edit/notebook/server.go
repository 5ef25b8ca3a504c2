package notebook

import (
	"crypto/subtle"
	"encoding/json"
	"errors"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"

	"fitbook/gen/internal/edit/splice"
)

const (
	actionsPath = "/fitbook-assets/notebook/"
	// maxRequestBytes leaves room for a photograph, in base64.
	maxRequestBytes = 48 << 20
)

// ServeHTTP serves the preview to this computer, and actions to the pages that have the token.
func (n *Notebook) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if !isOwnHost(r.Host) {
		http.Error(w, "the preview answers only at localhost", http.StatusForbidden)
		return
	}
	header := w.Header()
	header.Set("Content-Security-Policy", n.policy(r.Host))
	header.Set("Cross-Origin-Opener-Policy", "same-origin")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "no-store")
	if name, isAction := strings.CutPrefix(r.URL.Path, actionsPath); isAction {
		n.act(w, r, name)
	} else if data := n.triedPicture(r.URL.Path); data != nil {
		header.Set("Content-Type", pictureTypes[strings.ToLower(path.Ext(r.URL.Path))])
		_, _ = w.Write(data) // fails only when the browser has left
	} else {
		n.preview.ServeHTTP(w, r)
	}
}

// isOwnHost refuses a name that some site has pointed at this computer.
func isOwnHost(host string) bool {
	name, _, err := net.SplitHostPort(host)
	if err != nil {
		name = host
	}
	return name == "127.0.0.1" || name == "localhost"
}

// policy lets only fitbook's own scripts run. A script in a lesson's HTML or in an SVG has the origin of the editor,
// and could otherwise read the token. No book can have a file at these paths.
func (n *Notebook) policy(host string) string {
	scripts := "http://" + host + "/fitbook-assets/"
	for _, t := range n.shown.Load().book.Translations {
		for _, name := range []string{"contents.js", "search-index.js"} {
			scripts += " http://" + path.Join(host, t.Subfolder, "fitbook-assets", name)
		}
	}
	return "script-src " + scripts + " 'wasm-unsafe-eval'; worker-src blob:; " +
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
}

var pictureTypes = map[string]string{
	".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".gif": "image/gif", ".webp": "image/webp",
	".svg": "image/svg+xml",
}

func (n *Notebook) triedPicture(address string) []byte {
	name, tried := strings.TrimPrefix(address, "/"), n.tried.Load()
	if tried == nil || n.shown.Load().hasFile[name] || pictureTypes[strings.ToLower(path.Ext(name))] == "" {
		return nil
	}
	return (*tried)[name]
}

// refusal is the answer to an action that failed. Its Kind lets the page offer a way out.
type refusal struct {
	Message string `json:"message"`
	Kind    string `json:"kind,omitempty"`
	// File is set for the kind "encoding".
	File string `json:"file,omitempty"`
}

func (n *Notebook) act(w http.ResponseWriter, r *http.Request, name string) {
	say := wordsIn(r.Header.Get("Fitbook-Language"))
	hasToken := subtle.ConstantTimeCompare([]byte(r.Header.Get("Fitbook-Token")), []byte(n.token)) == 1
	if r.Method != http.MethodPost || r.Header.Get("Origin") != "http://"+r.Host || !hasToken {
		sendJSON(w, http.StatusForbidden, refusal{Message: say.phrase("no_token"), Kind: "token"})
		return
	}
	if actions[name] == nil {
		http.NotFound(w, r)
		return
	}
	if !onlyReads[name] {
		n.acting.Lock()
		defer n.acting.Unlock()
	}
	result, err := actions[name](n, say, http.MaxBytesReader(w, r.Body, maxRequestBytes))
	var unencodable splice.UnencodableError
	switch file, isDownload := result.(download); {
	case errors.As(err, &splice.ConflictError{}):
		sendJSON(w, http.StatusConflict, refusal{Message: say.message(err.Error()), Kind: "conflict"})
	case errors.As(err, &unencodable):
		sendJSON(w, http.StatusUnprocessableEntity, refusal{say.message(err.Error()), "encoding", unencodable.File})
	case err != nil:
		sendJSON(w, http.StatusUnprocessableEntity, refusal{Message: say.message(err.Error())})
	case isDownload:
		w.Header().Set("Content-Type", "application/octet-stream")
		w.Header().Set("Fitbook-File", url.PathEscape(file.Name))
		_, _ = w.Write(file.Data) // fails only when the browser has left
	default:
		sendJSON(w, http.StatusOK, result)
	}
}

func sendJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // fails only when the browser has left
}
