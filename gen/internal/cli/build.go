package cli

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/report"
	"fitbook/gen/internal/live/pack"
)

const noEngine = `warning: book.yaml says "live: true", but this fitbook was compiled without the engine, ` +
	`so the pages are static; use a released program, or run "go generate ./..." in its source and compile it again`

func buildCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "build [BOOK]",
		Short: "Check a book, then write its site",
		Long: `Check a book and write it as a static site. BOOK is a folder of lessons or one
Markdown file; the default is "lessons". If any check fails, nothing is written.`,
		Example: `  fitbook build
  fitbook build course -o students --solutions omit
  fitbook build course -o students --keys omit
  fitbook build "Лекція 2.md"`,
		Args: oneBook,
	}
	out := command.Flags().StringP("output", "o", "public", "the `DIR` to write the site to")
	chosen := addEdition(command)
	chapters := addChapters(command)
	command.RunE = func(command *cobra.Command, args []string) error {
		return withChapters(bookPath(args), *chapters, command.ErrOrStderr(), func(r *run) error {
			summary := report.Summary(r.Book)
			solutions := chosen().apply(r.Book)
			files, err := pack.Render(r.Book, solutions)
			if pack.LacksEngine(r.Book, solutions) {
				fmt.Fprintln(r.stderr, noEngine)
			}
			if err == nil {
				err = r.writeFolder(*out, files)
			}
			if err == nil {
				front := filepath.Join(*out, book.IndexPage)
				fmt.Fprintf(command.OutOrStdout(), "Checked %s.\nOpen %s\n", summary, front)
			}
			return err
		})
	}
	return command
}
