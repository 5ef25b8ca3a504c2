package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/mark/gradebook"
	"fitbook/gen/internal/mark/handin"
	"fitbook/gen/internal/mark/rule"
	"fitbook/internal/lists"
	"fitbook/site"
)

func markCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "mark BOOK ANSWERS",
		Short: "Mark a class's answers to an assignment",
		Long: `Mark a table of answers, .xlsx or CSV, as a spreadsheet or a web form saves it.
Its columns are student, variant, and id.quantity for any steps of the assignment.
An answer is right, carried (it follows from the student's own earlier numbers),
wrong or missing. The output folder gets the marks as a spreadsheet, a page of
feedback for each student, and a summary of the steps where the class went wrong.

ANSWERS may also be the files that students saved from their sheets: a folder,
a ZIP such as Moodle's "Download all submissions", or a single file.

With --blank in place of ANSWERS, write an empty table to fill in.`,
		Example: `  fitbook mark course --blank answers.xlsx
  fitbook mark course answers.xlsx
  fitbook mark course submissions.zip --worksheet Grades.csv
  fitbook mark course "Form responses.csv" --task 02-assignment.md -o group-21`,
		Args: needs(cobra.RangeArgs(1, 2),
			"name a book and a table of answers; put a path that has spaces in double quotes"),
	}
	flags := command.Flags()
	out := flags.StringP("output", "o", "marks", "the `DIR` to write to")
	asJSON := flags.Bool("json", false, "print the marks as JSON, and write a folder only if -o names one")
	blank := flags.String("blank", "", "write an empty table to this `FILE`, .xlsx or .csv")
	extent := addChoice(command, "steps", "the blank table's columns: what is asked with the steps that it needs, "+
		"only what is asked, or all", string(gradebook.Needed), string(gradebook.Asked), string(gradebook.All))
	carried := flags.String("carried", "1", "the `SHARE` of a mark that a carried step earns, such as 0.5 or 50%")
	lang := flags.String("lang", "", "write all the output in the translation with this `CODE`")
	var how marking
	flags.StringVar(&how.task, "task", "", "the assignment's `FILE`, if the book has several")
	flags.StringVar(&how.worksheet, "worksheet", "",
		"fill the grades into a copy of this `FILE`, Moodle's grading worksheet")
	flags.BoolVar(&how.AcceptOlder, "accept-older", false, "mark files that were saved before the task was changed")
	flags.BoolVar(&how.OptionalSteps, "optional-steps", false, "in saved files, count a blank box only if it is asked")
	for _, other := range []string{"carried", "json", "output", "worksheet", "accept-older", "optional-steps"} {
		command.MarkFlagsMutuallyExclusive("blank", other)
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		switch extension := strings.ToLower(filepath.Ext(*blank)); {
		case (*blank == "") == (len(args) == 1):
			return errors.New("after the book, name a table of answers, or ask for an empty one with --blank FILE")
		case *blank != "" && extension != ".xlsx" && extension != ".csv":
			return errors.New("the name after --blank ends in .xlsx or .csv")
		case *blank == "" && flags.Changed("steps"):
			return errors.New("--steps goes with --blank; a table of answers is marked by the columns that it has")
		case *out == "":
			return errors.New("say where to write it with -o")
		}
		var err error
		if how.CarriedWorth, err = parseShare(*carried); err != nil {
			return err
		}
		if *asJSON && !flags.Changed("output") {
			*out = ""
		}
		stdout := command.OutOrStdout()
		return withBook(args[0], command.ErrOrStderr(), func(r *run) error {
			if *lang != "" {
				if r.Book, err = r.In(*lang); err != nil {
					return err
				}
			}
			if *blank != "" {
				return r.writeBlank(how.task, *blank, gradebook.Extent(extent.value), stdout)
			}
			class, err := r.markClass(args[1], how)
			if err != nil {
				return err
			}
			return r.writeMarks(class, args[1], *out, *asJSON, stdout)
		})
	}
	return command
}

func parseShare(text string) (float64, error) {
	n, err := measure.Parse(text)
	if n.Unit == measure.Percent {
		n.Value, n.Unit = n.Value/100, measure.Unit{}
	}
	if err != nil || !n.Unit.IsZero() || n.Value < 0 || n.Value > 1 {
		return 0, fmt.Errorf("--carried takes a share from 0 to 1, such as 0.5 or 50%%, not %q", text)
	}
	return n.Value, nil
}

// tasks returns the lesson that was named, or else those that may be meant.
func (r *run) tasks(named string) ([]*gradebook.Task, error) {
	lessons := r.Lessons
	if named != "" {
		if lessons = r.lessonsNamed(named); len(lessons) == 0 {
			return nil, fmt.Errorf("the book has no lesson %q%s", named, spell.Hint(named, r.LessonNames()))
		}
	} else if len(lessons) > 1 {
		lessons = lists.Filter(lessons, func(l *book.Lesson) bool { return l.IsTemplate })
	}
	if len(lessons) == 0 {
		return nil, errors.New("the book has no assignment with variants; name the lesson to mark with --task")
	}
	return lists.Map(lessons, gradebook.NewTask), nil
}

// lessonsNamed takes a path from the current folder or from the book's, or a file's name alone.
func (r *run) lessonsNamed(named string) []*book.Lesson {
	file, _ := os.Stat(named)
	written := filepath.ToSlash(filepath.Clean(named))
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == written },
		func(name string) bool {
			own, err := os.Stat(filepath.Join(r.dir, name))
			return err == nil && file != nil && os.SameFile(own, file)
		},
		func(name string) bool {
			return strings.HasSuffix("/"+name, "/"+written) || strings.HasSuffix("/"+name, "/"+written+".md")
		},
	} {
		isMeant := func(l *book.Lesson) bool { return matches(l.Name) }
		if found := lists.Filter(r.AllLessons(), isMeant); len(found) > 0 {
			return found
		}
	}
	return nil
}

func onlyTask(tasks []*gradebook.Task) (*gradebook.Task, error) {
	if len(tasks) == 1 {
		return tasks[0], nil
	}
	names := lists.Map(tasks, func(t *gradebook.Task) string { return t.Lesson.Name })
	return nil, fmt.Errorf("say with --task which assignment is meant: %s", strings.Join(names, ", "))
}

func (r *run) writeBlank(named, path string, extent gradebook.Extent, stdout io.Writer) error {
	tasks, err := r.tasks(named)
	if err != nil {
		return err
	}
	task, err := onlyTask(tasks)
	if err != nil {
		return err
	}
	columns, err := task.Columns(extent)
	if err != nil {
		return err
	}
	write := task.BlankWorkbook
	if strings.EqualFold(filepath.Ext(path), ".csv") {
		write = task.BlankCSV
	}
	data, err := write(columns)
	if err != nil {
		return err
	}
	// Even a table that we wrote may have been filled in since, so none is replaced.
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists, and may have answers in it; move it or choose another name", path)
	}
	if err := site.WriteFile(path, data, nil); err != nil {
		return err
	}
	fmt.Fprintf(stdout, "Wrote %s for %s. Steps: %d.\n", path, task.Lesson.Name, len(columns))
	return nil
}

// readTable stops one byte past the limit of a table.
func readTable(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, gradebook.MaxBytes+1))
}

func (r *run) markClass(path string, how marking) (*gradebook.Class, error) {
	tasks, err := r.tasks(how.task)
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(path)
	if errors.Is(err, os.ErrNotExist) {
		return nil, fmt.Errorf("there is no table of answers at %q", path)
	} else if err == nil && (info.IsDir() || handin.IsArchive(path)) {
		return r.markHandIns(tasks, path, how)
	}
	data, err := readTable(path)
	switch {
	case err != nil:
		return nil, err
	case gradebook.IsSaved(data, r.Folder.Legacy):
		return r.markHandIns(tasks, path, how)
	case how.worksheet != "" || how.AcceptOlder || how.OptionalSteps:
		return nil, errors.New("--worksheet, --accept-older and --optional-steps are for the files that students " +
			"save from their sheets, not for a table of the class")
	}
	answers, err := gradebook.Read(path, data, r.Folder.Legacy)
	if err != nil {
		return nil, err
	}
	// If the columns suit several tasks, the lecturer must name one.
	fitting := lists.Filter(tasks, func(t *gradebook.Task) bool { return answers.Fit(t) > 0 })
	if len(fitting) > 0 {
		tasks = fitting
	}
	task, err := onlyTask(tasks)
	if err != nil {
		return nil, err
	}
	return task.Mark(answers, how.CarriedWorth)
}

// writeMarks writes all that could be marked, even if it then fails for the rows that could not.
func (r *run) writeMarks(class *gradebook.Class, table, out string, asJSON bool, stdout io.Writer) error {
	for _, p := range class.Problems {
		fmt.Fprintln(r.stderr, p.Error())
	}
	if out != "" {
		if err := r.writeMarksFolder(class, table, out); err != nil {
			return err
		}
	}
	if !asJSON {
		printColumns(stdout, class)
		printSummary(stdout, class, out)
	} else if err := class.WriteJSON(stdout); err != nil {
		return err
	}
	if class.HasErrors() {
		return errProblems
	}
	return nil
}

func (r *run) writeMarksFolder(class *gradebook.Class, table, out string) error {
	files, err := class.Files()
	if err != nil {
		return err
	}
	kept, err := class.KeepEarlier(out)
	if err != nil {
		return err
	}
	err = r.writeFolder(out, files, table)
	switch {
	case kept == "":
	case err != nil: // the earlier marks are still in place, so their copy is not needed
		return errors.Join(err, os.RemoveAll(kept))
	default:
		fmt.Fprintf(r.stderr, "The earlier marks were edited or came from another table, so they are kept in %s\n",
			kept)
	}
	return err
}

func printColumns(stdout io.Writer, class *gradebook.Class) {
	if class.FromFiles {
		return
	}
	if list := cmp.Or(class.Listed(gradebook.AsStudent), class.Listed(gradebook.AsEmail)); list != "" {
		fmt.Fprintf(stdout, "Names are read from: %s\n", list)
	}
	if list := cmp.Or(class.Listed(gradebook.AsVariant), class.Listed(gradebook.AsQuestion)); list != "" {
		fmt.Fprintf(stdout, "Variants are read from: %s\n", list)
	}
	fmt.Fprintf(stdout, "Answers are read from: %s\n", class.Listed(gradebook.AsAnswer))
	if list := class.Listed(gradebook.Unread); list != "" {
		fmt.Fprintf(stdout, "Columns that are not read: %s\n", list)
	}
}

func printSummary(stdout io.Writer, class *gradebook.Class, out string) {
	fmt.Fprintf(stdout, "Marked %d of %d students on %s. Steps: %d.\n",
		class.Marked(), class.Rows, class.Lesson.Name, len(class.Names))
	if class.Repeats > 0 && !class.FromFiles {
		fmt.Fprintf(stdout, "Rows that gave way to another attempt of the same student: %d.\n", class.Repeats)
	}
	const worst = 5
	var steps []string
	for _, step := range class.Summary() {
		if wrong := step.Verdicts[rule.Wrong]; wrong > 0 && len(steps) < worst {
			steps = append(steps, fmt.Sprintf("%s (%d)", step.Name, wrong))
		}
	}
	if len(steps) > 0 {
		fmt.Fprintf(stdout, "Most often wrong: %s.\n", strings.Join(steps, ", "))
	}
	printForMoodle(stdout, class, out)
	fmt.Fprintf(stdout, "Open %s or %s\n",
		filepath.Join(out, gradebook.SummaryFile), filepath.Join(out, gradebook.MarksFile))
}
