package pdf

import (
	"crypto/rand"
	"fmt"
	"net"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	"fitbook/gen/internal/host/browser"
	"fitbook/gen/internal/read/drawing"
	"fitbook/site"
)

// A server gives the browser the built site from memory. A page that comes from a server cannot load files of
// the disk, and the browser can connect to nothing else.
type server struct {
	files map[string]site.File
	// folder is random, so that other programs on this computer cannot read the book.
	folder  string
	leftOut *omissions

	address string
	http    *http.Server
}

const origin = "http://" + browser.OwnHost

func serve(files []site.File, leftOut *omissions) (*server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	s := &server{files: map[string]site.File{}, folder: "/" + rand.Text() + "/", leftOut: leftOut}
	for _, file := range files {
		s.files[s.folder+file.Path] = file
	}
	s.address, s.http = listener.Addr().String(), &http.Server{Handler: s, ReadHeaderTimeout: time.Minute}
	go func() { _ = s.http.Serve(listener) }() // it ends with an error when it is closed
	return s, nil
}

// policy lets only the theme's scripts run, since a script has ways out other than requests. A book cannot put
// files into their folder.
const policy = "default-src 'self' data:; style-src 'self' data: 'unsafe-inline'; base-uri 'none'; " +
	"script-src %sfitbook-assets/"

// types has those that a browser does not tell from the content.
var types = map[string]string{
	".html": "text/html; charset=utf-8",
	".css":  "text/css; charset=utf-8",
	".js":   "text/javascript; charset=utf-8",
	".svg":  "image/svg+xml",
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	file, found := s.files[r.URL.Path]
	if !found {
		if r.Host == browser.OwnHost {
			s.leftOut.address(strings.TrimPrefix(r.URL.Path, s.folder))
		}
		w.Header().Set("Content-Type", types[".html"])
		w.WriteHeader(http.StatusNotFound)
		return
	}
	extension := strings.ToLower(path.Ext(file.Path))
	if extension == ".svg" {
		if err := drawing.CheckAlone(file.Path, slices.Concat(file.Parts...)); err != nil {
			s.leftOut.add(fmt.Sprintf("%v; that part may be missing", err))
		}
	}
	if kind, known := types[extension]; known {
		w.Header().Set("Content-Type", kind)
	}
	w.Header().Set("Content-Security-Policy", fmt.Sprintf(policy, origin+s.folder))
	_, _ = w.Write(slices.Concat(file.Parts...)) // fails only when the browser has left
}
