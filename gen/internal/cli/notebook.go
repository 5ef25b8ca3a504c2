package cli

import (
	"fmt"
	"hash/crc32"
	"io"
	"net"
	"sync"

	"fitbook/gen/internal/edit/notebook"
	"fitbook/gen/internal/live/pack"
)

// listenToEdit takes a port that depends on the book, since a browser keeps unsaved text by the port. It is never that
// of the plain preview, where the scripts of a book's own may run.
func listenToEdit(path string) (listener net.Listener, err error) {
	const ports, tries = 600, 5
	first := usualPort + 1 + uint16(crc32.ChecksumIEEE([]byte(notebook.ID(path)))%ports)
	for i := range uint16(tries) {
		if listener, err = listen(first + i); err == nil {
			return listener, nil
		}
	}
	return listen(0)
}

// newNotebook returns the pages of a book with the editor in them.
func newNotebook(path string, shown edition, stderr io.Writer) (servedPages, error) {
	r, options, err := locate(path, stderr)
	if err != nil {
		return servedPages{}, err
	}
	n := notebook.New(notebook.Options{Dir: r.dir, Book: options, Edition: shown.apply, Run: MainIn})
	warnOfEngine := sync.OnceFunc(func() { fmt.Fprintln(stderr, noEngine) })
	build := func() func() {
		b, publish := n.Build()
		return func() {
			publish()
			r.Book = b
			_ = r.conclude(stderr) // the pages show the errors too
			r.printDrift(stderr)
			if pack.LacksEngine(b, shown.solutions) {
				warnOfEngine()
			}
		}
	}
	return servedPages{handler: n, query: n.Query(), build: build}, nil
}
