package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/language/spell"
	"fitbook/internal/lists"
)

// needs replaces cobra's count of arguments by a message that says what to type. It refuses an
// empty argument too, which is most often a shell variable that was never set.
func needs(check cobra.PositionalArgs, message string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		if check(command, args) != nil || len(args) > 0 && args[0] == "" {
			return errors.New(message)
		}
		return nil
	}
}

var oneBook = needs(cobra.MaximumNArgs(1), "name one book; put a path that has spaces in double quotes")

var completionExamples = map[string]string{
	"bash":       "  source <(fitbook completion bash)",
	"zsh":        "  source <(fitbook completion zsh)",
	"fish":       "  fitbook completion fish | source",
	"powershell": "  fitbook completion powershell | Out-String | Invoke-Expression",
}

// addBuiltIns adds cobra's own commands, with examples, and makes a wrong name after them wrong
// usage; cobra would print its help and succeed. The root's output must be set by now.
func addBuiltIns(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		switch command.Name() {
		case "help":
			command.Example = "  fitbook help build\n  fitbook help export moodle"
			command.Args = func(_ *cobra.Command, args []string) error {
				_, _, err := root.Find(args)
				return err
			}
		case "completion":
			var examples []string
			for _, shell := range command.Commands() {
				shell.Example = completionExamples[shell.Name()]
				examples = append(examples, shell.Example)
			}
			command.Example = strings.Join(examples, "\n")
		}
		if command.HasSubCommands() && !command.Runnable() {
			command.Args, command.RunE = cobra.ArbitraryArgs, askForSubcommand
		}
	}
}

func askForSubcommand(command *cobra.Command, args []string) error {
	names := lists.Map(command.Commands(), (*cobra.Command).Name)
	if len(args) == 0 {
		return fmt.Errorf("%s needs one of %s", command.Name(), strings.Join(names, ", "))
	}
	hint := spell.Hint(args[0], names)
	return fmt.Errorf("%s takes one of %s, not %q%s", command.Name(), strings.Join(names, ", "), args[0], hint)
}
