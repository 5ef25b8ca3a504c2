package handin

import (
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fitbook/calc/measure"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

// Worksheet is Moodle's offline grading worksheet. Moodle takes it back only with the headings of the uploader's
// own language, so its bytes are kept, and only grades are put in.
type Worksheet struct {
	Rows []*WorksheetRow
	data []byte
}

// WorksheetRow is a participant's.
type WorksheetRow struct {
	Pos source.Pos
	// Name is the second cell, which has the status where Moodle hides the names.
	Number, Identifier, Name string
	// Given is the grade that the row came with.
	Given string

	maximum    float64
	hasComma   bool
	start, end int // of the grade's cell
	grade      string
}

// record is a row of CSV, with the offset of each cell.
type record struct {
	cells   []string
	offsets []int
	line    int
}

var (
	endNumber    = lazy.Regexp(`\d+$`)
	gradeHeading = lazy.Regexp(`(?i)^(?:grade|оцінка|оценка)$`)
	gradeNumber  = lazy.Regexp(`^\d+(?:[.,]\d+)?$`)
)

// ReadWorksheet takes the file as Moodle gave it.
func ReadWorksheet(name string, data []byte) (*Worksheet, error) {
	errNotOne := func(line int) error {
		return source.Errorf(source.Pos{File: name, Line: line, Col: 1}, "this is not a grading worksheet as Moodle "+
			`writes it; choose "Download grading worksheet" there, and do not save the file from a spreadsheet`)
	}
	records, err := readRecords(data)
	if broken, ok := errors.AsType[*csv.ParseError](err); ok {
		return nil, errNotOne(broken.Line)
	}
	column := gradeColumn(records)
	if column < 0 || !utf8.Valid(data) {
		return nil, errNotOne(1)
	}
	w := &Worksheet{data: data}
	for _, r := range records[1:] {
		maximum := r.cells[column+1]
		row := &WorksheetRow{
			Pos:    source.Pos{File: name, Line: r.line, Col: 1},
			Number: endNumber().FindString(r.cells[0]), Identifier: r.cells[0], Name: r.cells[1],
			Given:   r.cells[column],
			maximum: numberIn(maximum), hasComma: strings.Contains(maximum, ","),
			start: r.offsets[column], end: r.offsets[column+1] - 1,
		}
		if row.Number == "" {
			return nil, errNotOne(r.line)
		} else if row.maximum <= 0 {
			return nil, source.Errorf(row.Pos, "the worksheet has no maximum grade; in the assignment's settings "+
				"make the grade a number of points, not a scale, and download it again")
		}
		w.Rows = append(w.Rows, row)
	}
	return w, nil
}

func readRecords(data []byte) (records []record, err error) {
	text := bytes.TrimPrefix(data, []byte("\ufeff"))
	lineStarts := []int{len(data) - len(text)}
	for line := range bytes.Lines(text) {
		lineStarts = append(lineStarts, lineStarts[len(lineStarts)-1]+len(line))
	}
	for r := csv.NewReader(bytes.NewReader(text)); ; {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return records, nil
		} else if err != nil {
			return nil, err
		}
		read := record{cells: cells}
		read.line, _ = r.FieldPos(0)
		for i := range cells {
			line, column := r.FieldPos(i)
			read.offsets = append(read.offsets, lineStarts[line-1]+column-1)
		}
		records = append(records, read)
	}
}

// gradeColumn goes by the heading or, in another language, by the maximum, which follows the grade and is
// one number in every row. It returns -1 if there is none.
func gradeColumn(records []record) int {
	if len(records) < 2 {
		return -1
	}
	headings := records[0].cells
	if i := slices.IndexFunc(headings, gradeHeading().MatchString); i > 0 && i+1 < len(headings) {
		return i
	}
	// From the right, since the numbers that a site keeps of its students stand before the grade.
	for i := len(headings) - 2; i > 1; i-- {
		maximum := records[1].cells[i+1]
		differs := func(r record) bool {
			return r.cells[i+1] != maximum || r.cells[i] != "" && !gradeNumber().MatchString(r.cells[i])
		}
		if numberIn(maximum) > 0 && !slices.ContainsFunc(records[1:], differs) {
			return i
		}
	}
	return -1
}

// numberIn returns 0 for a cell that is no grade.
func numberIn(cell string) float64 {
	if !gradeNumber().MatchString(cell) {
		return 0
	}
	n, _ := strconv.ParseFloat(strings.ReplaceAll(cell, ",", "."), 64)
	return n
}

// Fill gives the row a share of its maximum, and returns that grade. A row that came with a grade keeps it;
// agrees then tells whether the two are the same.
func (r *WorksheetRow) Fill(share float64) (grade string, agrees bool) {
	const decimals = 2
	points := min(measure.Round(share*r.maximum, decimals), r.maximum)
	if grade = strconv.FormatFloat(points, 'f', decimals, 64); r.hasComma {
		grade = strings.ReplaceAll(grade, ".", ",")
	}
	if r.Given != "" {
		return grade, numberIn(r.Given) == points
	}
	if r.grade = grade; r.hasComma {
		r.grade = `"` + grade + `"`
	}
	return grade, true
}

// Bytes returns the file with the grades that were filled in.
func (w *Worksheet) Bytes() []byte {
	var out []byte
	done := 0
	for _, r := range w.Rows {
		if r.grade != "" {
			out, done = append(append(out, w.data[done:r.start]...), r.grade...), r.end
		}
	}
	return append(out, w.data[done:]...)
}
