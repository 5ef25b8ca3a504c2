package methods

import (
	"errors"
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// LookupTable makes a table for formulas from one that a spreadsheet saved. Its warnings go to the log.
func LookupTable(t *source.Table, log *source.Log) (*sheet.Table, error) {
	if len(t.Header.Cells) == 0 {
		return nil, errors.New("the table needs a first row with the names of its columns")
	}
	rows := []sheet.TableRow{{Line: t.Header.Pos.Line, Cells: t.Header.Cells}}
	for _, row := range t.Rows {
		if i := slices.IndexFunc(row.Cells, source.IsSpoiltNumber); i >= 0 {
			_, err := source.ParseCell(row.Cells[i])
			return nil, source.Errorf(row.At(i), "%v", err)
		}
		rows = append(rows, sheet.TableRow{Line: row.Pos.Line, Cells: row.Cells})
	}
	for column := range t.Header.Cells {
		log.Add(t.CommaDoubt(column)...)
	}
	table, err := sheet.NewTable(t.Header.Pos.File, rows)
	if mistake, ok := errors.AsType[*sheet.TableError](err); ok {
		return nil, source.Errorf(source.Pos{File: mistake.File, Line: mistake.Line, Col: 1}, "%s", mistake.Reason)
	}
	return table, err
}

// TableTitles gives the title of a table by its name in formulas. It may be nil.
type TableTitles func(table string) worked.Text

// Line returns a line of working for steps or words. After its own words come the rows that were looked
// up for it, each under its table's title, or its name if titles has none.
func Line(say *kind.Writer, s *sheet.Sheet, names []string, words worked.Text, titles TableTitles) worked.Line {
	if _, isWord := s.Word(names[0]); isWord && len(words) == 0 {
		words = worked.Plain(names[0]) // a word has no symbol to say what it is
	}
	line := worked.Line{Names: names}
	var rows []worked.Text
	for _, name := range names {
		if step, _ := s.Step(name); step.Notation == sheet.Truth {
			line.Outcome = say.Phrase("truth.fails")
			if step.Value != 0 {
				line.Outcome = say.Phrase("truth.holds")
			}
		}
		for _, used := range s.UsedRows(name, say.Locale.TeX) {
			row := usedRow(say, used, titles)
			isSame := func(other worked.Text) bool { return slices.Equal(other, row) }
			if !slices.ContainsFunc(rows, isSame) {
				rows = append(rows, row)
			}
		}
	}
	line.Words = worked.List("; ", rows...)
	if len(words) > 0 && len(rows) > 0 {
		line.Words = worked.Join(words, worked.Plain(" ("), line.Words, worked.Plain(")"))
	} else if len(words) > 0 {
		line.Words = words
	}
	return line
}

func usedRow(say *kind.Writer, used sheet.UsedRow, titles TableTitles) worked.Text {
	keys := make([]worked.Text, len(used.Keys))
	for i, key := range used.Keys {
		keys[i] = worked.TeX(key)
		// A plain word may wrap as words do.
		if word := strings.TrimSuffix(strings.TrimPrefix(key, `\text{`), "}"); !strings.ContainsAny(word, `\{}`) &&
			strings.HasPrefix(key, `\text{`) {
			keys[i] = worked.Plain(word)
		}
	}
	if used.Table == "" {
		return worked.List(", ", keys...)
	}
	title := say.Text("method.table", "name", used.Table)
	if titles != nil && len(titles(used.Table)) > 0 {
		title = titles(used.Table)
	}
	return worked.List(": ", title, worked.List(", ", keys...))
}
