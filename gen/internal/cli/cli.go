// Package cli is the command line, with a file for each command.
package cli

import (
	"errors"
	"fmt"
	"io"
	"runtime/debug"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/language/message"
)

// The exit statuses.
const (
	statusOK = iota
	statusFailed
	statusUsage
)

// version is set by the linker in released archives.
var version string

// failure is an error of the work itself, as against wrong usage. Its cause is nil when the
// problems have been printed already.
type failure struct{ cause error }

func (f failure) Error() string { return fmt.Sprint(f.cause) }

// errProblems ends a command whose problems have been printed.
var errProblems = failure{}

// failed marks an error, if there is one, as a failure.
func failed(err error) error {
	if err == nil || errors.As(err, &failure{}) {
		return err
	}
	return failure{err}
}

// Main runs the command line in English, and returns the exit status.
func Main(args []string, stdout, stderr io.Writer) int {
	return MainIn(message.English, args, stdout, stderr)
}

// MainIn is Main with its messages and help in a language. Commands print English, a whole message at a
// write, and it is translated on the way out.
func MainIn(lang string, args []string, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:   "fitbook",
		Short: "Build a checked textbook on limits and fits from Markdown lessons",
		Long: `fitbook turns Markdown lessons into a static HTML textbook. Directives such as
"fit Ø60 H7/k6" become worked examples with figures, and every stated number is
checked on every build.

Exit status: 0 fine; 1 a failed check or an error in the book; 2 wrong usage.`,
		Example: `  fitbook init course         write a starter book
  fitbook serve course        preview it while you write
  fitbook build course        check it and write the site to public/
  fitbook fit "Ø60 H7/k6"     work out one fit`,
		Version:       versionText(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(buildCommand(), checkCommand(), fitCommand(), serveCommand(), initCommand(), phrasesCommand(),
		exportCommand(), translateCommand(), markCommand(), importCommand(), openCommand())
	if t := message.To(lang); t != nil {
		plain := stdout
		root.SetHelpFunc(func(command *cobra.Command, _ []string) { writeHelp(plain, command, t) })
		stdout, stderr = message.Writer{To: stdout, Translator: t}, message.Writer{To: stderr, Translator: t}
	}
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	addBuiltIns(root)

	command, err := root.ExecuteC()
	switch f, isFailure := errors.AsType[failure](err); {
	case err == nil:
		return statusOK
	case !isFailure:
		fmt.Fprintf(stderr, "fitbook: %v\nRun \"%s --help\" for usage.\n", err, command.CommandPath())
		return statusUsage
	case f.cause != nil:
		fmt.Fprintf(stderr, "fitbook: %v\n", f.cause)
	}
	return statusFailed
}

func versionText() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development"
}
