package site

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"fmt"
	"hash/crc32"
	"html"
	"mime"
	"net"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
)

const (
	eventsPath    = assetsDir + "/preview-events"
	previewScript = assetsDir + "/preview.js"
)

// A Preview is an [http.Handler] that serves a site from memory, never from
// disk, and keeps the open pages up to date. Its methods may be called from any
// goroutine. Open pages hold a request each, so stop its server with Close, or
// cancel the server's base context before Shutdown.
type Preview struct {
	mu    sync.Mutex
	state previewState
}

// A previewState is never changed, only replaced.
type previewState struct {
	files    map[string]File
	problems []string
	version  string
	assets   uint32        // a checksum of all but the pages, so that an open page knows when to fetch those again
	outdated chan struct{} // closed when this state is replaced
}

// NewPreview returns a preview with nothing to show yet.
func NewPreview() *Preview {
	return &Preview{state: previewState{version: rand.Text(), outdated: make(chan struct{})}}
}

// Show serves files from now on and takes any problems off the screen.
func (p *Preview) Show(files []File) {
	byPath := make(map[string]File, len(files))
	var assets uint32
	for _, f := range files {
		byPath[f.Path] = f
		if !isPage(f.Path) && !strings.HasSuffix(f.Path, searchJS) {
			for _, part := range f.Parts {
				assets = crc32.Update(assets, crc32.IEEETable, part)
			}
		}
	}
	p.update(func(s *previewState) { s.files, s.assets, s.problems = byPath, assets, nil })
}

// Fail shows problems, as text, over the last good pages until the next Show.
func (p *Preview) Fail(problems []string) {
	p.update(func(s *previewState) { s.problems = append([]string(nil), problems...) })
}

func (p *Preview) update(change func(*previewState)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	close(p.state.outdated)
	change(&p.state)
	p.state.version, p.state.outdated = rand.Text(), make(chan struct{})
}

func (p *Preview) current() previewState {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.state
}

// ServeHTTP answers GET and HEAD requests that name a loopback host.
func (p *Preview) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" || strings.HasSuffix(name, "/") {
		name += indexPath
	}
	switch {
	case !isLoopback(r.Host):
		// Otherwise a web page could read the draft through a name that it points at this machine.
		http.Error(w, "the preview answers only at localhost", http.StatusForbidden)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "the preview is read-only", http.StatusMethodNotAllowed)
	case name == eventsPath:
		p.sendVersions(w, r)
	case name == previewScript:
		send(w, r, http.StatusOK, File{name, themeFiles("theme/scripts", "preview.js")})
	default:
		status, f := p.current().lookUp(name)
		send(w, r, status, f)
	}
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return strings.EqualFold(host, "localhost") || net.ParseIP(strings.Trim(host, "[]")).IsLoopback()
}

func isPage(name string) bool { return path.Ext(name) == ".html" }

// sendVersions streams the version of the site, now and after every change.
func (p *Preview) sendVersions(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for r.Method == http.MethodGet {
		state := p.current()
		fmt.Fprintf(w, "retry: 500\ndata: %s\n\n", state.version)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
		select {
		case <-state.outdated:
		case <-r.Context().Done():
			return
		}
	}
}

// lookUp gives a stand-in for a missing page, which turns into the page when that appears.
func (s previewState) lookUp(name string) (status int, f File) {
	f, found := s.files[name]
	const blank = `<!doctype html><meta charset="utf-8"><title>fitbook</title><link rel="icon" href="data:,">` + "\n"
	switch {
	case found && !isPage(name):
		return http.StatusOK, f
	case found:
		return http.StatusOK, s.live(f.Parts...)
	case s.files == nil && isPage(name):
		return http.StatusOK, s.live([]byte(blank))
	default:
		return http.StatusNotFound, s.live([]byte(blank + `<h1>404</h1><p><a href="/">index.html</a></p>`))
	}
}

// live adds the problems and the reloading script to a page.
func (s previewState) live(parts ...[]byte) File {
	page := bytes.Join(parts, nil)
	end := bytes.LastIndex(page, []byte("</body>"))
	if end < 0 {
		end = len(page)
	}
	var added []byte
	if len(s.problems) > 0 {
		added = fmt.Appendf(added,
			"<div id=\"fitbook-problems\" role=\"alert\" tabindex=\"0\"><style>%s</style><pre>%s</pre></div>\n",
			themeFiles("theme/styles", "preview.css")[0], html.EscapeString(strings.Join(s.problems, "\n")))
	}
	added = fmt.Appendf(added, "<script id=\"fitbook-preview\" defer src=\"/%s\" "+
		"data-events=\"/%s\" data-version=\"%s\" data-assets=\"%x\"></script>\n",
		previewScript, eventsPath, s.version, s.assets)
	return newFile(indexPath, page[:end], added, page[end:])
}

// ownTypes does not depend on the system, whose registry on Windows may call a script plain text.
var ownTypes = map[string]string{
	".html":  "text/html; charset=utf-8",
	".css":   "text/css; charset=utf-8",
	".js":    "text/javascript; charset=utf-8",
	".txt":   "text/plain; charset=utf-8",
	".svg":   "image/svg+xml",
	".otf":   "font/otf",
	".woff2": "font/woff2",
}

func send(w http.ResponseWriter, r *http.Request, status int, f File) {
	ext := strings.ToLower(path.Ext(f.Path))
	w.Header().Set("Content-Type", cmp.Or(ownTypes[ext], mime.TypeByExtension(ext), "application/octet-stream"))
	w.Header().Set("Content-Length", strconv.Itoa(f.size()))
	w.WriteHeader(status)
	if r.Method == http.MethodGet {
		parts := append(net.Buffers(nil), f.Parts...)
		_, _ = parts.WriteTo(w) // fails only when the browser has left
	}
}
