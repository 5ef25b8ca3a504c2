package directive

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/source"
)

// reading is a measured value as it was written, with the unit of its column if it has none of its own.
type reading struct {
	measure.Number
	pos source.Pos
}

const maxReadingErrors = 10

// summaryLabel matches what a spreadsheet has beside its own statistics, under the data.
var summaryLabel = regexp.MustCompile(`(?i)^(mean|average|avg|median|min|max|minimum|maximum|range|sum|total|count|st\.? ?dev\w*|sd|sigma|σ|` +
	`середнє|среднее|медіана|медиана|мін|мин|макс|мінімум|минимум|максимум|розмах|размах|сума|сумма|разом|усього|итого|всего|скв|ско)[.:]?$`)

// spaceBeforeUnit must not part "24,99 mm" into two readings.
var spaceBeforeUnit = regexp.MustCompile(`(\d)[\s\p{Zs}]+(\pL)`)

// readReadings reads "sizes" or "file", and returns that key too.
func (j *job) readReadings() ([]reading, *fields.Value) {
	inline, file := j.body.Get("sizes"), j.body.Get("file")
	var unit measure.Unit
	if v := j.body.Get("unit"); v != nil {
		var err error
		if unit, err = measure.ParseUnit(v.Text()); err != nil || !unit.SameKind(measure.Millimetre) {
			v.Errorf("unit is a unit of length, such as mm or µm, not %q", v.Text())
		}
	}
	switch {
	case (inline == nil) == (file == nil):
		j.log.Errorf(j.pos, `sample needs either "sizes", the measured values, or "file", a CSV file that holds them`)
		return nil, nil
	case file != nil:
		return j.readingsOfFile(file, unit), file
	case j.body.Get("column") != nil:
		j.body.Get("column").Errorf(`column needs a CSV file, named by "file"`)
	}
	items := inline.List()
	if !inline.IsList() {
		items = inline.Rewritten(func(text string) string { return spaceBeforeUnit.ReplaceAllString(text, "$1$2") }).
			Split(func(r rune) bool { return r == ';' || unicode.IsSpace(r) })
	}
	var readings []reading
	for _, item := range items {
		// A comma before a space is no decimal comma.
		readings = j.appendReading(readings, strings.TrimSuffix(item.Text(), ","), item.Pos, unit)
	}
	return readings, inline
}

func (j *job) appendReading(readings []reading, text string, at source.Pos, unit measure.Unit) []reading {
	n, err := measure.Parse(text)
	n.Unit = cmp.Or(n.Unit, unit)
	if err == nil {
		_, err = n.In(measure.Millimetre)
	}
	if err != nil && j.log.Errors() < maxReadingErrors {
		j.failAt(at, prefixed("a measured value", err))
	}
	return append(readings, reading{n, at})
}

func (j *job) readingsOfFile(file *fields.Value, unit measure.Unit) []reading {
	table, err := j.scope.Table(file.Text())
	if j.failAt(file.Pos, err) {
		return nil
	}
	column, ok := j.measuredColumn(table)
	if !ok {
		return nil
	}
	if len(table.Header.Cells) > 0 {
		named := table.ColumnAt(column).Unit
		if !named.IsZero() && !unit.IsZero() && named != unit {
			j.body.Get("unit").Errorf("unit is %s, but the column %q is in %s", unit, table.Header.Cells[column], named)
		}
		unit = cmp.Or(unit, named)
	}
	var readings []reading
	for _, row := range table.Rows {
		if slices.ContainsFunc(row.Cells, summaryLabel.MatchString) {
			j.log.Errorf(row.Pos, "this row sums the others up, and is no measured part; remove it from the file")
		} else if row.Cells[column] != "" { // columns may differ in length
			readings = j.appendReading(readings, row.Cells[column], row.Pos, unit)
		}
	}
	return readings
}

// measuredColumn finds "column" by its whole header or by the header without its unit. A lone column needs no name.
func (j *job) measuredColumn(table *source.Table) (int, bool) {
	v, headers := j.body.Get("column"), table.Header.Cells
	if v == nil {
		if len(headers) > 1 || len(table.Rows) > 0 && len(table.Rows[0].Cells) > 1 {
			j.log.Errorf(j.body.Get("file").Pos, `the file has several columns; say under "column" which one, as its first row names them (%s)`, strings.Join(headers, "; "))
		}
		return 0, !j.failed()
	}
	column, err := table.Column(v.Text())
	return column.Index, !j.failAt(v.Pos, err)
}

// sizesOf converts readings to sizes in millimetres, as the key "as" says.
func (j *job) sizesOf(readings []reading, limits calc.Limits) []float64 {
	as := j.body.Get("as")
	assumed, origin := measure.Millimetre, 0.0
	if as.Choice("sizes", "deviations") == "deviations" {
		assumed, origin = measure.Micrometre, limits.Size
		allBareNear := func(centre, distance float64) bool {
			return len(readings) > 0 && !slices.ContainsFunc(readings, func(r reading) bool { return !r.Unit.IsZero() || math.Abs(r.Value-centre) >= distance })
		}
		if allBareNear(0, 1) {
			as.Errorf(`deviations that are all below 1 may be in mm or in µm; say which under "unit"`)
		} else if allBareNear((limits.Min+limits.Max)/2, 2*limits.IT/1000) {
			as.Errorf(`these values look like sizes in mm; if they are deviations, add "unit: µm"`)
		}
	}
	sizes := make([]float64, len(readings))
	for i, r := range readings {
		r.Unit = cmp.Or(r.Unit, assumed)
		size, _ := r.In(measure.Millimetre) // appendReading has reported any other kind
		sizes[i] = origin + size
	}
	return sizes
}
