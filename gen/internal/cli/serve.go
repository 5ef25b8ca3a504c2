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
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/site"
)

func serveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "serve [BOOK]",
		Short: "Preview a book in the browser while you write",
		Long: `Serve a book to this computer only, and rebuild it whenever a file is saved. Open
pages update in place and show any errors. Nothing is written to disk.`,
		Example: `  fitbook serve
  fitbook serve course --port 8000 --solutions show`,
		Args: oneBook,
	}
	port := command.Flags().Uint16P("port", "p", 4286, "the port to listen on; 0 takes any free one")
	solutions := addSolutions(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		path := bookPath(args)
		if _, err := os.Stat(path); err != nil {
			return failed(errNoBook(path, err))
		}
		listener, err := listen(*port)
		if err != nil && !command.Flags().Changed("port") {
			listener, err = listen(0)
		}
		if err != nil {
			return failed(err)
		}
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		return failed(serve(ctx, listener, path, solutions(), command.OutOrStdout(), command.ErrOrStderr()))
	}
	return command
}

func listen(port uint16) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(port))))
}

func serve(ctx context.Context, listener net.Listener, path string, solutions book.Solutions, stdout, stderr io.Writer) error {
	preview := site.NewPreview()
	server := &http.Server{Handler: preview, ReadHeaderTimeout: 10 * time.Second}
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
	site.Watch(ctx, watched, skip, func() {
		rebuild(preview, path, solutions, stderr)
		if !started { // only now is there a page to answer with
			started = true
			go func() { stop(server.Serve(listener)) }()
			fmt.Fprintf(stdout, "Serving %s at http://%s/ (Ctrl+C stops it)\n", path, listener.Addr())
		}
	})
	var broken *net.OpError
	if errors.As(context.Cause(ctx), &broken) {
		return broken
	}
	return server.Close()
}

func rebuild(preview *site.Preview, path string, solutions book.Solutions, stderr io.Writer) {
	r, err := evaluate(path, solutions, stderr)
	var files []site.File
	if err == nil {
		defer r.close()
		// Numbers are meant to change while the author writes, so drift is only a warning, and is
		// looked for after the page is out.
		defer func() {
			for _, p := range r.drift() {
				p.Warning = true
				fmt.Fprintln(stderr, r.spell(p))
			}
		}()
		if r.conclude(stderr) != nil {
			preview.Fail(r.problemLines())
			return
		}
		files, err = site.Render(r.pages)
	}
	if err != nil {
		fmt.Fprintln(stderr, "fitbook:", err)
		preview.Fail([]string{err.Error()})
		return
	}
	preview.Show(files)
}
