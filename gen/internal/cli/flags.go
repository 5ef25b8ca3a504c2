package cli

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/language/spell"
)

// choice is a flag with a few allowed values.
type choice struct {
	value   string
	options []string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return strings.Join(c.options, "|") }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.options, value) {
		return fmt.Errorf("it is one of %s%s", strings.Join(c.options, ", "), spell.Hint(value, c.options))
	}
	c.value = value
	return nil
}

// addChoice adds a flag whose default is its first option.
func addChoice(command *cobra.Command, name, usage string, options ...string) *choice {
	c := &choice{options[0], options}
	command.Flags().Var(c, name, usage)
	// This fails only for a flag that does not exist.
	_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(options, cobra.ShellCompDirectiveNoFileComp))
	return c
}

// edition is what the flags choose of a book.
type edition struct {
	solutions book.Solutions
	omitsKeys bool
}

func addEdition(command *cobra.Command) func() edition {
	solutions := addChoice(command, "solutions",
		"fold them, show them, or omit them and all answers for the students' edition",
		string(book.Fold), string(book.Show), string(book.Omit))
	keys := addChoice(command, "keys", "omit the keys of individual assignments, and keep the chapters' solutions",
		"show", "omit")
	return func() edition { return edition{book.Solutions(solutions.value), keys.value == "omit"} }
}

func addChapters(command *cobra.Command) *string {
	return command.Flags().String("chapters", "",
		"only the chapters in this `LIST`, such as 1-3,17, under their numbers")
}

// apply closes the book's assignments if the edition has no keys, and returns what becomes of solutions.
func (e edition) apply(b *book.Book) book.Solutions {
	if e.omitsKeys {
		b.OmitKeys()
	}
	return e.solutions
}

// bookPath returns the argument BOOK or its default: "lessons" or, in a book that has no such folder, that book.
func bookPath(args []string) string {
	if len(args) > 0 {
		return args[0]
	}
	isHere := func(name string) bool {
		_, err := os.Stat(name)
		return err == nil
	}
	if !isHere("lessons") && (isHere("book.yaml") || isHere(lock.Name(""))) {
		return "."
	}
	return "lessons"
}
