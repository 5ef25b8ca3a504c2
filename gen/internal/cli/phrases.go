package cli

import (
	"github.com/spf13/cobra"

	"fitbook/gen/internal/language/locale"
)

func phrasesCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "phrases",
		Short: "Print every phrase that fitbook writes, to change or translate",
		Long: `Print the built-in phrases of a language. Save those you want to change, or all of
them for a new language, as locales/LANG.yaml in the book's folder.`,
		Example: `  fitbook phrases --lang uk
  fitbook phrases > course/locales/pl.yaml`,
		Args: cobra.NoArgs,
	}
	lang := addChoice(command, "lang", "the language to print", locale.Languages...)
	command.RunE = func(command *cobra.Command, _ []string) error {
		_, err := command.OutOrStdout().Write(locale.Source(lang.value))
		return failed(err)
	}
	return command
}
