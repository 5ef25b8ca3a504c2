package xlsx

import (
	"cmp"
	"errors"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// Sheet is a table to write. Its first row is the header, which stays in view and can filter the rest.
type Sheet struct {
	Name string
	Rows [][]Cell
	// Frozen is how many columns stay in view.
	Frozen int
	// Prompts, if set, makes the sheet a form. It has for each column the words that a selected cell shows,
	// and what is typed stays text, so that 12.5 never becomes the twelfth of May.
	Prompts []string
}

// Cell holds a string, an int or a float64. A string is text, whatever it starts with, and never a formula.
type Cell struct {
	Value any
	Look  Look
}

// Look is how a cell is set. Each tone has its own lettering too, so that it can be told without colour.
type Look int

// The looks.
const (
	Plain Look = iota
	Good
	Doubtful
	Bad
	Percent
	header
)

const (
	textFormat    = 49
	percentFormat = 9
	// formRows is how far down a form's prompts reach.
	formRows = 1000
	// Excel calls a workbook damaged if it has a longer prompt or name of a sheet.
	maxPrompt, maxSheetName = 250, 31
)

func (l Look) style(isText bool) *excelize.Style {
	style := &excelize.Style{}
	tone := func(fill string, font excelize.Font) {
		style.Fill, style.Font = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{fill}}, &font
	}
	switch l {
	case Good:
		tone("DDF0E2", excelize.Font{Color: "1E6B40"})
	case Doubtful:
		tone("FCEFB4", excelize.Font{Color: "7D5700", Italic: true})
	case Bad:
		tone("FADBD7", excelize.Font{Color: "A82A1E", Bold: true})
	case header:
		tone("E8E6DF", excelize.Font{Bold: true})
	case Percent:
		style.NumFmt = percentFormat
	case Plain:
	}
	if style.Font != nil {
		style.Font.Family, style.Font.Size = "Calibri", 11
	}
	if isText { // so that it stays text even when the cell is edited
		style.NumFmt = textFormat
	}
	return style
}

// Write returns a workbook of the sheets.
func Write(sheets ...Sheet) ([]byte, error) {
	w := &writer{file: excelize.NewFile(), styles: map[styleKey]int{}}
	defer w.file.Close()
	for i, sheet := range sheets {
		sheet.Name = shorten(sheet.Name, maxSheetName)
		if i == 0 {
			w.note(w.file.SetSheetName(w.file.GetSheetName(0), sheet.Name))
		} else {
			_, err := w.file.NewSheet(sheet.Name)
			w.note(err)
		}
		w.makeForm(sheet)
		w.fill(sheet)
	}
	data, err := w.file.WriteToBuffer()
	if w.note(err); w.err != nil {
		return nil, w.err
	}
	return data.Bytes(), nil
}

type styleKey struct {
	look   Look
	isText bool
}

// writer fills a workbook, and keeps its first error.
type writer struct {
	file   *excelize.File
	styles map[styleKey]int
	err    error
}

func (w *writer) note(err error) { w.err = cmp.Or(w.err, err) }

func (w *writer) style(key styleKey) int {
	index, ok := w.styles[key]
	if !ok {
		var err error
		index, err = w.file.NewStyle(key.look.style(key.isText))
		w.note(err)
		w.styles[key] = index
	}
	return index
}

func (w *writer) cellName(row, column int) string {
	name, err := excelize.CoordinatesToCellName(column+1, row+1)
	w.note(err)
	return name
}

func (w *writer) columnName(column int) string {
	name, err := excelize.ColumnNumberToName(column + 1)
	w.note(err)
	return name
}

func (w *writer) makeForm(sheet Sheet) {
	for column, prompt := range sheet.Prompts {
		w.note(w.file.SetColStyle(sheet.Name, w.columnName(column), w.style(styleKey{Plain, true})))
		rule := excelize.NewDataValidation(true)
		rule.Sqref = w.cellName(1, column) + ":" + w.cellName(formRows, column)
		rule.SetInput("", shorten(prompt, maxPrompt))
		w.note(w.file.AddDataValidation(sheet.Name, rule))
	}
}

func (w *writer) fill(sheet Sheet) {
	if len(sheet.Rows) == 0 {
		w.note(errors.New("a sheet needs its header"))
		return
	}
	widths := map[int]int{}
	for row, cells := range sheet.Rows {
		for column, cell := range cells {
			if row == 0 {
				cell.Look = header
			}
			name := w.cellName(row, column)
			text, isText := cell.Value.(string)
			widths[column] = max(widths[column], utf8.RuneCountInString(text))
			if cell.Value != nil {
				w.note(w.file.SetCellValue(sheet.Name, name, cell.Value))
				w.note(w.file.SetCellStyle(sheet.Name, name, name, w.style(styleKey{cell.Look, isText})))
			}
		}
	}
	for column := range sheet.Rows[0] {
		const margin, narrowest, widest, forTyping = 4, 10, 60, 30 // the margin leaves room for the filter's button
		name, width := w.columnName(column), min(max(widths[column]+margin, narrowest), widest)
		if column == 0 && sheet.Prompts != nil {
			width = forTyping
		}
		w.note(w.file.SetColWidth(sheet.Name, name, name, float64(width)))
	}
	panes := excelize.Panes{
		Freeze: true, XSplit: sheet.Frozen, YSplit: 1,
		TopLeftCell: w.cellName(1, sheet.Frozen), ActivePane: "bottomRight",
	}
	if sheet.Frozen == 0 {
		panes.ActivePane = "bottomLeft"
	}
	w.note(w.file.SetPanes(sheet.Name, &panes))
	if sheet.Prompts == nil {
		w.note(w.file.AutoFilter(sheet.Name, "A1:"+w.cellName(len(sheet.Rows)-1, len(sheet.Rows[0])-1), nil))
	}
}

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most])
	}
	return text
}
