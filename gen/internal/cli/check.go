package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/report"
)

func checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check [BOOK]",
		Short: "Check every number, formula, reference and link of a book",
		Long:  `Check a book as "build" does, without writing its site. The default BOOK is "lessons".`,
		Example: `  fitbook check
  fitbook check course --json`,
		Args: cobra.MaximumNArgs(1),
	}
	asJSON := command.Flags().Bool("json", false, "print every value, check and problem as JSON")
	command.RunE = func(command *cobra.Command, args []string) error {
		stdout, stderr := command.OutOrStdout(), command.ErrOrStderr()
		r, err := load(bookPath(args), book.Fold, stderr)
		if err != nil {
			if *asJSON {
				err = errors.Join(err, report.JSON(stdout, nil, asProblems(bookPath(args), err)))
			}
			return failed(err)
		}
		defer r.close()
		outcome := r.conclude(stderr)
		if *asJSON {
			if err := report.JSON(stdout, r.Book, r.Log.Problems()); err != nil {
				return failed(err)
			}
		} else if outcome == nil {
			fmt.Fprintf(stdout, "Checked %s.\n", report.Summary(r.Book))
		}
		return outcome
	}
	return command
}
