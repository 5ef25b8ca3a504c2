package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"
	"sync"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/message"
	"fitbook/gen/internal/live/pack"
	"fitbook/internal/lists"
	"fitbook/site"
)

const usualPort = 4286

func serveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "serve [BOOK]",
		Short: "Preview a book in the browser while you write",
		Long: `Serve a book to this computer only, and rebuild it whenever a file is saved. Open
pages update in place and show any errors. Nothing is written to disk, unless --edit
lets you change the book in its pages.`,
		Example: `  fitbook serve
  fitbook serve course --port 8000 --solutions show`,
		Args: oneBook,
	}
	port := command.Flags().Uint16P("port", "p", usualPort, "the port to listen on; 0 takes any free one")
	edit := command.Flags().Bool("edit", false, "edit the book in its pages, and save to its files")
	chosen := addEdition(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		path := bookPath(args)
		if _, err := os.Stat(path); err != nil {
			return failed(errNoBook(path, err))
		}
		var pages servedPages
		var listener net.Listener
		var err error
		if !*edit {
			pages = newPreview(path, chosen(), command.ErrOrStderr())
		} else if pages, err = newNotebook(path, chosen(), command.ErrOrStderr()); err != nil {
			return failed(err)
		}
		switch {
		case command.Flags().Changed("port"):
			listener, err = listen(*port)
		case *edit:
			listener, err = listenToEdit(path)
		default:
			if listener, err = listen(*port); err != nil {
				listener, err = listen(0)
			}
		}
		if err != nil {
			return failed(err)
		}
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		return failed(serve(ctx, listener, path, pages, command.OutOrStdout()))
	}
	return command
}

func listen(port uint16) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(port))))
}

// servedPages is the plain preview or the notebook.
type servedPages struct {
	handler http.Handler
	// query ends the address of the front page.
	query string
	build func() (publish func())
}

func (p servedPages) address(listener net.Listener) string {
	return "http://" + listener.Addr().String() + "/" + p.query
}

func newPreview(path string, shown edition, stderr io.Writer) servedPages {
	preview := site.NewPreview()
	warnOfEngine := sync.OnceFunc(func() { fmt.Fprintln(stderr, noEngine) })
	build := func() func() { return rebuild(preview, path, shown, stderr, warnOfEngine) }
	return servedPages{handler: preview, build: build}
}

func serve(ctx context.Context, listener net.Listener, path string, pages servedPages, stdout io.Writer) error {
	server := &http.Server{Handler: pages.handler, ReadHeaderTimeout: 10 * time.Second}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)

	// A single lesson's images and data lie beside it, so its whole folder is watched.
	watched, skipFolders := path, false
	if book.IsLessonName(path) {
		watched, skipFolders = filepath.Dir(path), true
	}
	skip := func(name string) bool {
		if name == watched {
			return false
		}
		if base := filepath.Base(name); book.IsIgnored(base) && base[0] != '_' {
			return true
		}
		if filepath.Ext(name) != "" {
			return false
		}
		// The file may lie in a home folder, which is too large to poll whole.
		return site.Owned(name) || skipFolders && filepath.Dir(name) != watched
	}
	started := false
	site.Watch(ctx, watched, skip, func() func() {
		publish := pages.build()
		return func() {
			publish()
			if !started { // only now is there a page to answer with
				started = true
				go func() { stop(server.Serve(listener)) }()
				fmt.Fprintf(stdout, "Serving %s at %s (Ctrl+C stops it)\n", path, pages.address(listener))
			}
		}
	})
	if broken, ok := errors.AsType[*net.OpError](context.Cause(ctx)); ok {
		return broken
	}
	return server.Close()
}

// servedPools lasts from one rebuild to the next.
var servedPools book.PoolCache

// rebuild makes the site, and returns the function that shows it or its problems.
func rebuild(
	preview *site.Preview, path string, shown edition, stderr io.Writer, warnOfEngine func(),
) (publish func()) {
	r, err := reload(path, stderr, &servedPools)
	var files []site.File
	if err == nil {
		r.close()
		if r.Log.Errors() == 0 {
			files, err = pack.Render(r.Book, shown.apply(r.Book))
		}
	}
	return func() {
		switch {
		case err != nil:
			fmt.Fprintln(stderr, "fitbook:", err)
			preview.Fail(r.inBookLanguage([]string{err.Error()}))
			return
		case r.conclude(stderr) != nil:
			preview.Fail(r.inBookLanguage(r.problemLines()))
		default:
			preview.Show(files)
		}
		if pack.LacksEngine(r.Book, shown.solutions) {
			warnOfEngine()
		}
		r.warnOfDrift(stderr)
	}
}

// inBookLanguage translates messages for the preview. They stay English if there is no book to tell the language.
func (r *run) inBookLanguage(messages []string) []string {
	if r == nil {
		return messages
	}
	return lists.Map(messages, message.To(r.Locale.Lang).Translate)
}

// warnOfDrift only warns, since numbers are meant to change while the author writes. It comes after
// the page is out, so it opens the book's folder anew.
func (r *run) warnOfDrift(stderr io.Writer) {
	root, err := os.OpenRoot(r.dir)
	if err != nil {
		return // the folder has gone, which the next build will say
	}
	defer root.Close()
	r.Folder.FS = root.FS()
	r.printDrift(stderr)
}

func (r *run) printDrift(stderr io.Writer) {
	for _, p := range r.drift() {
		p.Warning = true
		fmt.Fprintln(stderr, r.spell(p))
	}
}
