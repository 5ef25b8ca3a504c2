package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/cli/starter"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/spell"
)

func initCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "init DIR",
		Short: "Write a starter book",
		Long: `Write a small book to start from: a lesson, an individual assignment, and a workflow
that checks the book and publishes it on GitHub Pages. No file is ever replaced.`,
		Example: `  fitbook init course
  fitbook init "Допуски і посадки" --lang uk`,
		Args:              needs(cobra.ExactArgs(1), "name one folder for the new book, as in: fitbook init course"),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
	}
	lang := addChoice(command, "lang", "the language of the book", locale.Languages...)
	textbook := command.Flags().Bool("textbook", false, "start from the whole course on limits and fits")
	command.RunE = func(command *cobra.Command, args []string) error {
		written, kept, err := writeBook(args[0], lang.value, *textbook)
		if err != nil {
			return failed(err)
		}
		stdout := command.OutOrStdout()
		for _, path := range written {
			fmt.Fprintln(stdout, "Wrote", path)
		}
		for _, path := range kept {
			fmt.Fprintln(stdout, "Kept your", path)
		}
		addLaunchers(args[0], stdout, command.ErrOrStderr())
		fmt.Fprintf(stdout, "\nNext, preview it while you write:\n  fitbook serve %s\nor write its site:\n"+
			"  fitbook build %[1]s\n", spell.Argument(args[0]))
		return nil
	}
	return command
}

func writeBook(dir, lang string, isTextbook bool) (written, kept []string, err error) {
	choose := starter.Small
	if isTextbook {
		choose = starter.Textbook
	}
	files, err := choose(lang)
	if err != nil {
		return nil, nil, err
	}
	return starter.Write(dir, files)
}
