package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"fitbook/site"
)

func translateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "translate BOOK [LESSON...] --lang CODE",
		Short: "Write the files that a translator starts from",
		Long: `Beside each lesson named, or each of the book, write NAME.CODE.md: its text, with the
directives cut down to their words. book.CODE.yaml gets the words of book.yaml.
No file is ever replaced.`,
		Example: `  fitbook translate course --lang uk
  fitbook translate course 02-fits.md --lang uk`,
		Args: needs(cobra.MinimumNArgs(1), "name the book, as in: fitbook translate course --lang uk"),
	}
	lang := command.Flags().String("lang", "", "the `CODE` of a language under translations in book.yaml")
	command.RunE = func(command *cobra.Command, args []string) error {
		if *lang == "" {
			return errors.New("name the language with --lang, as in --lang uk")
		}
		r, err := load(args[0], command.ErrOrStderr())
		if err != nil {
			return failed(err)
		}
		defer r.close()
		return failed(r.writeSkeletons(*lang, args[1:], command.OutOrStdout()))
	}
	return command
}

// writeSkeletons goes ahead whatever the translations' own mistakes, since several people may be at work on them.
func (r *run) writeSkeletons(lang string, lessons []string, stdout io.Writer) error {
	if !r.IsOriginalSound() {
		return r.conclude(r.stderr)
	}
	var names []string
	for _, name := range lessons { // from the book's folder, or from here
		inBook := filepath.ToSlash(filepath.Clean(r.dir)) + "/"
		names = append(names, strings.TrimPrefix(filepath.ToSlash(filepath.Clean(name)), inBook))
	}
	files, err := r.Skeletons(lang, names)
	if err != nil {
		return err
	}
	for _, file := range files {
		path := filepath.Join(r.dir, filepath.FromSlash(file.Name))
		// An empty file has nothing to lose, and may be all that a stopped run has left.
		info, err := os.Lstat(path)
		if err == nil && (info.Size() > 0 || !info.Mode().IsRegular()) {
			fmt.Fprintln(stdout, "Kept your", path)
			continue
		}
		if err := site.WriteFile(path, file.Data, func(old []byte) bool { return len(old) == 0 }); err != nil {
			return err
		}
		fmt.Fprintln(stdout, "Wrote", path)
	}
	return nil
}
