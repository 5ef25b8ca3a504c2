package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/export/docx"
	"fitbook/gen/internal/export/markdown"
	"fitbook/gen/internal/export/pdf"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/host/office"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/word/ooxml"
	"fitbook/site"
)

func docxCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "docx [BOOK] -o FILE",
		Short: "Write the book as a Word file through an installed pandoc",
		Example: `  fitbook export docx course -o course.docx
  fitbook export docx course -o guide.docx --style dstu
  fitbook export docx course -o sheets.docx --only sheets`,
	}
	named := addBrowser(command, "turn SVG drawings into PNG")
	paper := addPaper(command)
	reference := command.Flags().String("reference-doc", "", "a Word `FILE` whose styles and page to use, as in pandoc")
	export := func(r *run, out string, solutions book.Solutions) (string, error) {
		printing, err := paper.printing(r.Book, solutions)
		if err != nil {
			return "", err
		}
		program, err := pandoc.Find()
		if err != nil {
			return "", err
		}
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt) // the browser must end on Ctrl+C too
		defer stop()
		options := docx.Options{DSTU: paper.layout(r.Book), HeadingPages: headingPages(ctx)}
		if options.Reference, err = readReference(*reference); err != nil {
			return "", err
		}
		drawings := picture.Rasteriser{Browser: *named}
		defer drawings.Close()
		rasterise := func(svg []byte) ([]byte, error) { return drawings.PNG(ctx, svg) }
		album := picture.NewAlbum(picture.PNG, rasterise, warner(command))
		files := markdown.Document(r.Book, solutions, printing, markdown.Pictures{Whole: album, Warn: warner(command)})
		data, err := docx.Convert(ctx, program, files, options, warner(command))
		if err != nil {
			return "", err
		}
		return printedAdvice(r.Book, printing, out), site.WriteFile(out, data, docx.Ours)
	}
	return asFormat(command, "the Word `FILE` to write", export)
}

// readReference returns the file of --reference-doc, or nil if none is named.
func readReference(name string) ([]byte, error) {
	if name == "" {
		return nil, nil
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if _, err := ooxml.Open(data); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return data, nil
}

// headingPages finds the pages for the contents through LibreOffice, if there is one.
func headingPages(ctx context.Context) func(file []byte) (map[string]int, error) {
	return func(file []byte) (map[string]int, error) {
		program, err := office.Find()
		if err != nil || program == "" {
			return nil, err
		}
		printed, err := program.PDF(ctx, file)
		return pdf.HeadingPages(printed), err
	}
}

// paper holds the flags that say what goes into a PDF or Word file.
type paper struct {
	variants    *bool
	only, style *choice
}

func addPaper(command *cobra.Command) paper {
	variants := command.Flags().Bool("variants", false,
		"add the sheets of individual assignments and, unless omitted, their keys")
	only := addChoice(command, "only", "write just the sheets of individual assignments, or just their keys",
		"sheets", "keys")
	only.value, command.Flags().Lookup("only").DefValue = "", ""
	style := addChoice(command, "style", "dstu sets a guide for a department by ДСТУ 3008, with a title page",
		"plain", "dstu")
	return paper{variants, only, style}
}

// layout returns the book's settings for ДСТУ 3008, or nil in the plain style.
func (p paper) layout(b *book.Book) *imprint.Layout {
	if p.style.value != "dstu" {
		return nil
	}
	return &b.Layout
}

func (p paper) printing(b *book.Book, solutions book.Solutions) (book.Printing, error) {
	dstu := p.layout(b) != nil
	switch {
	case p.only.value == "":
		return book.Printing{Lessons: true, Sheets: *p.variants, Keys: *p.variants, DSTU: dstu}, nil
	case !hasAssignments(b):
		return book.Printing{}, errors.New("the book has no individual assignment, so there are no sheets or keys")
	case p.only.value == "keys" && b.OmitsKeys:
		return book.Printing{}, errors.New("--only keys and --keys omit exclude each other")
	case p.only.value == "keys" && solutions == book.Omit:
		return book.Printing{}, errors.New("the students' edition has no keys; leave out --solutions omit")
	}
	return book.Printing{Sheets: p.only.value == "sheets", Keys: p.only.value == "keys", DSTU: dstu}, nil
}

func hasAssignments(b *book.Book) bool {
	return slices.ContainsFunc(b.Lessons, func(l *book.Lesson) bool { return l.IsTemplate })
}

func printedAdvice(b *book.Book, printing book.Printing, out string) string {
	if !printing.Sheets && !printing.Keys && hasAssignments(b) {
		return "The sheets of individual assignments are left out; --variants adds them.\nOpen " + out
	}
	return "Open " + out
}
