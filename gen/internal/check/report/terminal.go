package report

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// Solution writes a worked example as plain text, without its figures.
func Solution(to io.Writer, e *worked.Example, l *locale.Locale) error {
	var out strings.Builder
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, plain(e.Title))
	for _, block := range e.Blocks {
		switch block := block.(type) {
		case *worked.Paragraph:
			fmt.Fprintf(w, "\n%s\n", plain(block.Text))
		case *worked.Steps:
			fmt.Fprintf(w, "\n%s\n", block.Heading)
			for _, line := range block.Lines {
				fmt.Fprintf(w, "  %s\t%s\n", plain(line.Words), block.Formula(line, l.Plain))
			}
		case *worked.Table:
			fmt.Fprintf(w, "\n%s\n", plain(block.Caption))
			for _, row := range slices.Concat(block.Head, block.Body) {
				cells := lists.Map(row.Cells, func(cell worked.Cell) string { return plain(cell.Text) })
				fmt.Fprintf(w, "  %s\n", strings.Join(cells, "\t"))
			}
		}
	}
	if err := w.Flush(); err != nil {
		return err
	}
	// A no-break space looks the same in a terminal, but would defeat grep.
	_, err := io.WriteString(to, strings.ReplaceAll(out.String(), "\u00a0", " "))
	return err
}

// plain leaves values unevaluated: outside a lesson they have no meaning.
func plain(text worked.Text) string { return text.Flat(func(inside string) string { return inside }) }

// Summary counts a book's lessons, examples, checks and translations in one line.
func Summary(b *book.Book) string {
	line := counts(b)
	for _, translation := range b.Translations {
		isTranslated := func(l *book.Lesson) bool { return !l.IsUntranslated && !l.IsUntouched }
		done := len(lists.Filter(translation.Lessons, isTranslated))
		line += fmt.Sprintf("; %s: %d of %d translated", translation.Locale.Lang, done, len(b.Lessons))
	}
	return line
}

func counts(b *book.Book) string {
	var examples, expected, printed int
	verdicts := map[sheet.Verdict]int{}
	for _, l := range b.Evaluated() {
		expected += len(l.InlineChecks())
		for _, e := range l.Examples() {
			examples++
			for _, check := range e.Checks {
				if check.Printed {
					printed++
					verdicts[check.Verdict]++
				} else {
					expected++
				}
			}
		}
	}
	line := fmt.Sprintf("%s, %s, %s", Count(len(b.Lessons), "lesson"),
		Count(examples, "directive"), Count(expected, "expected value"))
	if printed == 0 {
		return line
	}
	var parts []string
	for _, verdict := range worked.Verdicts {
		if n := verdicts[verdict]; n > 0 {
			parts = append(parts, fmt.Sprint(n, " ", verdict))
		}
	}
	return fmt.Sprintf("%s, %s (%s)", line, Count(printed, "printed number"), strings.Join(parts, ", "))
}

// Count writes "1 lesson" or "2 lessons".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
