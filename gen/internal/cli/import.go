package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fitbook/gen/internal/host/office"
	"fitbook/gen/internal/host/pandoc"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/word/importer"
)

func importCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "import FILE... -o BOOK",
		Short: "Turn Word documents into lessons through an installed pandoc",
		Long: `Make a lesson of each .docx file, with its equations, tables and pictures. What cannot
be carried over is marked in the lesson and listed. No file is ever replaced.
With an installed LibreOffice, .doc and .rtf files and WMF and EMF pictures are read too.`,
		Example: `  fitbook import "Лекція 1.docx" "Лекція 2.docx" -o course
  fitbook import lectures/*.docx -o course`,
		Args: needs(cobra.MinimumNArgs(1), "name the Word files, as in: fitbook import lecture.docx -o course"),
	}
	out := command.Flags().StringP("output", "o", "", "the folder of the `BOOK`, old or new")
	command.RunE = func(command *cobra.Command, args []string) error {
		if *out == "" {
			return errors.New("say where to write it with -o")
		}
		return failed(importAll(command.Context(), args, *out, command.OutOrStdout(), command.ErrOrStderr()))
	}
	return command
}

// expand does for *.docx what the shells of Windows do not, and passes over Word's own lock files.
func expand(args []string) []string {
	var paths []string
	for _, arg := range args {
		matches, _ := filepath.Glob(arg)
		if _, err := os.Stat(arg); err == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return slices.DeleteFunc(paths, func(path string) bool { return strings.HasPrefix(filepath.Base(path), "~$") })
}

func readDocument(ctx context.Context, programs importer.Programs, path string) (*importer.Document, error) {
	if info, err := os.Stat(path); err == nil && importer.CheckSize(info.Size()) != nil {
		return nil, importer.CheckSize(info.Size())
	}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("there is no such file")
	} else if err != nil {
		return nil, err
	}
	return importer.Read(ctx, programs, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), data)
}

func findPrograms() (programs importer.Programs, err error) {
	if programs.Pandoc, err = pandoc.Find(); err == nil {
		programs.Office, err = office.Find()
	}
	return programs, err
}

// importAll goes on after a document that fails.
func importAll(ctx context.Context, args []string, dir string, stdout, stderr io.Writer) error {
	programs, err := findPrograms()
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt) // pandoc's temporary folder must go on Ctrl+C too
	defer stop()
	var outcome error
	refuse := func(path string, err error) {
		fmt.Fprintf(stderr, "%s was not imported: %v\n", path, err)
		outcome = errProblems
	}
	var lang string
	var imported int
	var losses []importer.Loss
	for waiting := expand(args); len(waiting) > 0; {
		var paths []string
		var documents []*importer.Document
		// Documents are read in batches, so that the pictures of many large ones are not in memory together.
		for held := 0; len(waiting) > 0 && held < importer.MaxBytes/4; waiting = waiting[1:] {
			if d, err := readDocument(ctx, programs, waiting[0]); err != nil {
				refuse(waiting[0], err)
			} else {
				paths, documents, held = append(paths, waiting[0]), append(documents, d), held+d.Size()
			}
		}
		if ctx.Err() != nil {
			return outcome
		}
		if imported == 0 && len(documents) > 0 {
			lang = importer.Language(documents)
			if settings, err := importer.SaveSettings(dir, lang); err != nil {
				return err
			} else if settings != "" {
				fmt.Fprintln(stdout, "Wrote", settings)
			}
		}
		imported += len(documents)
		for i, d := range documents {
			name := importer.LessonName(paths[i])
			lesson, err := d.Save(dir, name, locale.New(lang, nil))
			if err != nil {
				refuse(paths[i], err)
				continue
			}
			listLosses(stdout, filepath.Join(dir, name), lesson.Losses)
			losses = append(losses, lesson.Losses...)
		}
	}
	if imported == 0 {
		return outcome
	}
	adviseOn(stdout, losses)
	if programs.Office == "" && slices.ContainsFunc(losses, mayBeDrawn) {
		fmt.Fprintln(stdout, "LibreOffice was not found. With this free program installed, "+
			"fitbook also carries over WMF and EMF pictures and the pictures of objects.")
	}
	if err := withBook(dir, stderr, func(*run) error { return nil }); err != nil {
		return err
	}
	return outcome
}

func mayBeDrawn(loss importer.Loss) bool {
	return loss.Kind == importer.Metafile || loss.Kind == importer.Object || loss.Kind == importer.OldEquation
}

func listLosses(to io.Writer, lesson string, losses []importer.Loss) {
	fmt.Fprintln(to, "Wrote", lesson)
	for _, loss := range losses {
		if what := lossTexts[loss.Kind].what; loss.After == "" {
			fmt.Fprintf(to, "  %s:%d: at the start: %s\n", filepath.Base(lesson), loss.Line, what)
		} else {
			fmt.Fprintf(to, "  %s:%d: after “%s”: %s\n", filepath.Base(lesson), loss.Line, loss.After, what)
		}
	}
}

// adviseOn tells once for each kind of loss what to do about it.
func adviseOn(to io.Writer, losses []importer.Loss) {
	if len(losses) == 0 {
		return
	}
	fmt.Fprintf(to, "\nPlaces that need your attention: %d. Each has the mark ⚠ in its lesson.\n", len(losses))
	told := map[string]bool{"": true}
	for _, loss := range losses {
		if advice := lossTexts[loss.Kind].advice; !told[advice] {
			told[advice] = true
			fmt.Fprintln(to, advice)
		}
	}
}

const (
	retypeEquations = "Type each marked old equation as TeX. Its picture, or what could be read of it, " +
		"follows the mark; compare that with the document."
	pasteAsPicture = "In Word, cut each drawing and paste it back as a PNG picture (Paste Special), " +
		"delete the lesson and import the document again."
)

var lossTexts = map[importer.Kind]struct{ what, advice string }{
	importer.OldEquation: {"an equation of MathType or Equation Editor was not carried over", retypeEquations},
	importer.Formula:     {"an equation could not be set, and is shown as code", ""},
	importer.Equation:    {"an equation is missing or incomplete; compare it with the document", ""},
	importer.Number:      {"an automatic number is missing or is not written as in Word", ""},
	importer.Object:      {"an object of another program was not carried over", pasteAsPicture},
	importer.Metafile:    {"a WMF or EMF picture was not carried over", pasteAsPicture},
	importer.Picture:     {"a picture is linked, damaged or in an unknown format", pasteAsPicture},
	importer.Turned:      {"a picture is not rotated or mirrored as in Word", pasteAsPicture},
	importer.Chart:       {"a chart or a SmartArt diagram was not carried over", pasteAsPicture},
	importer.Shape:       {"a drawn shape was not carried over", pasteAsPicture},
	importer.TextBox:     {"a text box is gone, and its text follows the paragraph", ""},
	importer.Sign:        {"a sign of a special font was not carried over", ""},
	importer.Hidden:      {"hidden text was left out", ""},
	importer.Comment:     {"a comment was left out", ""},
	importer.InnerTable:  {"a table inside a table became lines of text", ""},
	importer.Skipped:     {"pandoc skipped a paragraph, so its text was put at the end", ""},
}
