package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/check/report"
	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/export/moodle"
	"fitbook/gen/internal/export/pdf"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/host/browser"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/render/pagehtml"
	"fitbook/site"
)

func exportCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "export docx|markdown|moodle|pdf [BOOK] -o PATH",
		Short: "Check a book, then write it as a Word file, Markdown, Moodle questions or PDF",
		Long: `Check a book and write it in another format. BOOK is a folder of lessons or one
Markdown file; the default is "lessons". If any check fails, nothing is written,
and a file that fitbook did not write is never replaced.`,
		Example: `  fitbook export markdown course -o expanded
  fitbook export moodle course -o questions.xml
  fitbook export pdf course -o students.pdf --solutions omit`,
		Args: cobra.ArbitraryArgs,
		// This runs only when no format matched; its flags are the formats' own.
		FParseErrWhitelist:    cobra.FParseErrWhitelist{UnknownFlags: true},
		DisableFlagsInUseLine: true,
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("name a format: docx, markdown, moodle or pdf")
			}
			hint := spell.Hint(args[0], []string{"docx", "markdown", "moodle", "pdf"})
			return fmt.Errorf("the formats are docx, markdown, moodle and pdf, not %q%s", args[0], hint)
		},
	}
	command.AddCommand(docxCommand(), markdownCommand(), moodleCommand(), pdfCommand())
	return command
}

// exporter writes a checked book to out, and returns a line that says what to do with it.
type exporter func(r *run, out string, solutions book.Solutions) (string, error)

// asFormat gives a command what all formats have: BOOK, -o, --solutions, --keys, --chapters and --lang.
func asFormat(command *cobra.Command, output string, export exporter) *cobra.Command {
	command.Args = cobra.MaximumNArgs(1)
	out := command.Flags().StringP("output", "o", "", output)
	flagged := addEdition(command)
	chapters := addChapters(command)
	lang := command.Flags().String("lang", "", "the `CODE` of one of the book's translations (default: the original)")
	command.RunE = func(command *cobra.Command, args []string) error {
		if *out == "" {
			return errors.New("say where to write it with -o")
		}
		return withChapters(bookPath(args), *chapters, command.ErrOrStderr(), func(r *run) error {
			summary := report.Summary(r.Book)
			chosen, err := r.In(*lang)
			if err != nil {
				return err
			}
			r.Book = chosen
			advice, err := export(r, *out, flagged().apply(r.Book))
			if err == nil {
				fmt.Fprintf(command.OutOrStdout(), "Checked %s.\n%s\n", summary, advice)
			}
			return err
		})
	}
	return command
}

func markdownCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "markdown [BOOK] -o DIR",
		Short: "Write the expanded lessons with their figures, ready for pandoc",
		Long: `Write a folder with the lessons as plain Markdown: directives worked out, values
filled in and figures as files. print.md there holds the whole book, from which
pandoc makes a Word file with editable equations. Your own SVG drawings become
PNG for it through an installed Chrome, Chromium or Edge.`,
		Example: `  fitbook export markdown course -o expanded
  cd expanded
  pandoc -f commonmark_x print.md -o book.docx`,
	}
	const mixed = "mixed"
	format := addChoice(command, "figure-format", "mixed is PNG in print.md, for Word, and SVG in the other files",
		mixed, "svg", "png", "pdf")
	program := addBrowser(command, "turn SVG drawings into PNG")
	export := func(r *run, out string, solutions book.Solutions) (string, error) {
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt) // the browser must end on Ctrl+C too
		defer stop()
		drawings := picture.Rasteriser{Browser: *program}
		defer drawings.Close()
		rasterise := func(svg []byte) ([]byte, error) { return drawings.PNG(ctx, svg) }

		pictures := markdown.Pictures{Warn: warner(command)}
		if format.value == mixed {
			pictures.Whole = picture.NewAlbum(picture.PNG, rasterise, warner(command))
		} else {
			pictures.Whole = picture.NewAlbum(picture.Format(format.value), rasterise, warner(command))
			pictures.Pages = pictures.Whole
		}
		files := markdown.Export(r.Book, solutions, pictures)
		if ctx.Err() != nil {
			return "", errors.New("interrupted")
		}
		return "The whole book is in " + filepath.Join(out, markdown.WholeBook), r.writeFolder(out, files)
	}
	return asFormat(command, "the `DIR` to write to", export)
}

func moodleCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "moodle [BOOK] -o FILE",
		Short: "Write the exercises and variants as a Moodle question bank",
		Long: `Write every exercise and variant that has "ask" as a question in Moodle's XML
format. With --solutions omit the worked feedback is left out, but the answers
stay, since Moodle marks by them: do not give this file to students.`,
		Example: "  fitbook export moodle course -o questions.xml",
	}
	format := addChoice(command, "figure-format", "the format of generated figures", "svg", "png")
	versions := command.Flags().Int("draws", 0,
		"write `N` versions of each exercise with a draw, in a category of its own")
	export := func(r *run, out string, solutions book.Solutions) (string, error) {
		if command.Flags().Changed("draws") && *versions < 1 {
			return "", errors.New("--draws takes the number of versions, from 1")
		}
		album := picture.NewAlbum(picture.Format(format.value), nil, warner(command))
		bank, err := moodle.Export(r.Book, solutions, album, *versions)
		if err != nil {
			return "", err
		}
		for _, warning := range bank.Warnings {
			fmt.Fprintln(command.ErrOrStderr(), r.spell(warning))
		}
		advice := fmt.Sprintf("Questions: %d. Import %s into the question bank as Moodle XML.", bank.Questions, out)
		return advice, site.WriteFile(out, bank.XML, moodle.Ours)
	}
	return asFormat(command, "the XML `FILE` to write", export)
}

func addBrowser(command *cobra.Command, job string) *string {
	usage := "the `PROGRAM` to " + job + " with (default: $" + browser.Variable + ", or the first one installed)"
	return command.Flags().String("browser", "", usage)
}

func warner(command *cobra.Command) func(message string) {
	return func(message string) { fmt.Fprintln(command.ErrOrStderr(), "warning:", message) }
}

func pdfCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "pdf [BOOK] -o FILE",
		Short: "Print the book through an installed Chrome, Chromium or Edge",
		Example: `  fitbook export pdf course -o course.pdf
  fitbook export pdf course -o students.pdf --solutions omit --variants`,
	}
	named := addBrowser(command, "print")
	timeout := command.Flags().Duration("timeout", 10*time.Minute, "how long to wait for the browser")
	paper := addPaper(command)
	export := func(r *run, out string, solutions book.Solutions) (string, error) {
		printing, err := paper.printing(r.Book, solutions)
		if err != nil {
			return "", err
		}
		path, err := browser.Find(*named)
		if err != nil {
			return "", err
		}
		// On Ctrl+C too, the browser must end and its profile go.
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt)
		defer stop()
		ctx, cancel := context.WithTimeout(ctx, *timeout)
		defer cancel()
		options := pdf.Options{Browser: path, WithoutBook: !printing.Lessons, Warn: warner(command)}
		options.DSTU = paper.layout(r.Book)
		for _, page := range r.Handouts(solutions, printing) {
			options.Handouts = append(options.Handouts, page.Path)
		}
		data, err := pdf.Print(ctx, pagehtml.RenderPrinted(r.Book, solutions, printing), options)
		if err != nil {
			return "", err
		}
		return printedAdvice(r.Book, printing, out), site.WriteFile(out, data, pdf.Ours)
	}
	return asFormat(command, "the PDF `FILE` to write", export)
}
