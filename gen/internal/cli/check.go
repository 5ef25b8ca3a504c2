package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/lock"
	"fitbook/gen/internal/check/report"
	"fitbook/gen/internal/read/source"
	"fitbook/site"
)

type checkOptions struct {
	json, update, accept bool
	junit                string
}

func checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check [BOOK]",
		Short: "Check every number, formula, reference and link of a book",
		Long: `Check a book as "build" does, without writing its site. The default BOOK is "lessons".

--update records every computed value in the book's numbers.lock. From then on a value
that changes fails the check, until --update accepts it.

--accept rewrites the failed values of "expect", and those stated as {{ x = 5 }}, in the
lessons themselves. Both warn of old numbers that are still typed in the text.`,
		Example: `  fitbook check
  fitbook check course --update
  fitbook check course --accept --update
  fitbook check course --json
  fitbook check course --junit junit.xml`,
		Args: oneBook,
	}
	var o checkOptions
	command.Flags().BoolVar(&o.json, "json", false, "print every value, check and problem as JSON")
	command.Flags().StringVar(&o.junit, "junit", "",
		"write the checks and problems to `FILE` as JUnit XML, for CI systems")
	command.Flags().BoolVar(&o.update, "update", false, "write numbers.lock, and print what changed in it")
	command.Flags().BoolVar(&o.accept, "accept", false, "rewrite the stated values that fail, and print each")
	command.RunE = func(command *cobra.Command, args []string) error {
		if command.Flags().Changed("junit") && (o.junit == "" || o.junit[0] == '-') {
			return errors.New("--junit needs the name of a file")
		}
		return o.check(bookPath(args), command.OutOrStdout(), command.ErrOrStderr())
	}
	return command
}

func (o checkOptions) check(path string, stdout, stderr io.Writer) error {
	r, err := load(path, stderr)
	if err != nil {
		problem := source.Problem{Pos: source.Start(filepath.ToSlash(path)), Message: err.Error()}
		return failed(errors.Join(err, o.report(stdout, nil, []source.Problem{problem}, "")))
	}
	defer r.close()
	told := stdout
	if o.json { // standard output is the report's alone
		told = stderr
	}
	var leftBehind []source.Problem
	if o.accept || o.update { // each forgets the old values
		leftBehind = r.leftBehind()
	}
	if o.accept {
		if err := r.acceptValues(told); err != nil {
			return failed(err)
		}
	}
	switch isSound := r.Log.Errors() == 0; {
	case o.accept && !isSound:
		defer fmt.Fprintln(stderr, "Nothing was rewritten; correct these errors first.")
	case !o.update:
		r.Log.Add(r.drift()...)
	case !isSound:
		defer fmt.Fprintf(stderr, "%s was not written; correct the errors first.\n", r.lockPath())
	default:
		r.updateLock(told)
	}
	r.Log.Add(leftBehind...)
	outcome := r.conclude(stderr)
	if err := o.report(stdout, r.Book, r.Log.Problems(), r.dir); err != nil {
		return failed(err)
	}
	if outcome == nil && !o.json {
		fmt.Fprintf(stdout, "Checked %s.\n", report.Summary(r.Book))
	}
	return outcome
}

// report writes the reports that were asked for.
func (o checkOptions) report(stdout io.Writer, b *book.Book, problems []source.Problem, dir string) error {
	var err error
	if o.junit != "" {
		var xml []byte
		if xml, err = report.JUnit(b, problems, filepath.ToSlash(dir)); err == nil {
			err = site.WriteFile(o.junit, xml, report.IsJUnit)
		}
	}
	if o.json {
		err = errors.Join(err, report.JSON(stdout, b, problems))
	}
	return err
}

func (r *run) lockPath() string { return filepath.Join(r.dir, r.lockName) }

// updateLock tells what it did, or adds its failure to the book's problems.
func (r *run) updateLock(to io.Writer) {
	outcome, err := lock.Update(r.Book, r.dir, r.lockName)
	if err != nil {
		r.Log.Report(source.Start(r.lockName), err)
		return
	}
	for _, change := range outcome.Changes {
		fmt.Fprintln(to, change)
	}
	if outcome.Written {
		fmt.Fprintf(to, "Wrote %s: %s.\n", r.lockPath(), report.Count(outcome.Values, "value"))
	} else {
		fmt.Fprintf(to, "%s is up to date.\n", r.lockPath())
	}
}
