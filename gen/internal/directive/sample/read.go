package sample

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// readSample also returns the classes, ascending, if the sizes are grouped.
func readSample(in *kind.Reader, limits calc.Limits) (calc.Sample, []calc.SizeClass, bool) {
	origin, unit := readOrigin(in)
	if origin == nil {
		return calc.Sample{}, nil, false
	}
	if in.Has("counts") || origin.IsMapping() {
		return readGroupedSample(in, limits, origin, unit)
	}
	var readings []measurement
	if in.Has("file") {
		readings = readingsOfFile(in, origin, unit)
	} else {
		for _, item := range listedValues(origin) {
			readings = append(readings, readValue(in, item.Text(), item.Pos, unit))
		}
	}
	sizes := sizesOf(in, readings, limits)
	if in.Failed() {
		return calc.Sample{}, nil, false
	}
	sample, err := limits.Sample(sizes)
	failSample(in, err, origin, func(i int) source.Pos { return readings[i].pos })
	return sample, nil, err == nil
}

// failSample reports a size or a class that calc refuses at the place where it is written.
func failSample(in *kind.Reader, err error, origin *fields.Value, placeOf func(index int) source.Pos) {
	hint := `; if these are deviations from the nominal size, add "as: deviations"`
	if in.Choice("as") == "deviations" {
		hint = "; the values are read as deviations, in µm unless they have a unit"
	}
	if stray, ok := errors.AsType[*calc.ReadingError](err); ok {
		in.Log.Errorf(placeOf(stray.Index), "%s%s", stray.Reason, hint)
	} else if wrong, ok := errors.AsType[*calc.ClassError](err); ok {
		in.Log.Errorf(placeOf(wrong.Index), "%s", wrong.Reason)
	} else {
		in.FailAt(origin.Pos, err)
	}
}

// measurement is a measured value as it was written, with the unit of its column if it has none of its own.
type measurement struct {
	measure.Number
	pos source.Pos
}

const maxReadingErrors = 10

// summaryLabel matches a row that calls itself a statistic. Summary rows are told by their shape, but under
// rows with no numbers a largest or a smallest value has none.
var summaryLabel = lazy.Regexp(`(?i)^(mean|average|avg|median|min|max|minimum|maximum|range|sum|total|count|` +
	`st\.? ?dev\w*|sd|sigma|σ|середнє|среднее|медіана|медиана|мін|мин|макс|мінімум|минимум|максимум|` +
	`розмах|размах|сума|сумма|разом|усього|итого|всего|скв|ско)[.:]?$`)

// spaceBeforeUnit must not part "24,99 mm" into two readings.
var spaceBeforeUnit = lazy.Regexp(`(\d)[\s\p{Zs}]+(\pL)`)

// readOrigin returns the key "sizes" or "file", or nil after an error, and the unit under "unit".
func readOrigin(in *kind.Reader) (*fields.Value, measure.Unit) {
	inline, file := in.Get("sizes"), in.Get("file")
	var unit measure.Unit
	if v := in.Get("unit"); v != nil {
		var err error
		if unit, err = measure.ParseUnit(v.Text()); err != nil || !unit.SameKind(measure.Millimetre) {
			v.Errorf("unit is a unit of length, such as mm or µm, not %q", v.Text())
		}
	}
	if (inline == nil) == (file == nil) {
		in.Errorf(`sample needs either "sizes", the measured values, or "file", a table that holds them`)
		return nil, unit
	}
	if file == nil && in.Has("column") {
		in.Get("column").Errorf(`column needs a CSV or .xlsx file, named by "file"`)
	}
	return cmp.Or(inline, file), unit
}

// listedValues returns the items of a list, or of a text parted by spaces, semicolons or lines.
func listedValues(v *fields.Value) []*fields.Value {
	items := slices.Clone(v.List())
	if !v.IsList() {
		items = v.Rewritten(func(text string) string { return spaceBeforeUnit().ReplaceAllString(text, "$1$2") }).
			Split(func(r rune) bool { return r == ';' || unicode.IsSpace(r) })
	}
	for i, item := range items {
		// A comma before a space is no decimal comma.
		items[i] = item.Rewritten(func(text string) string { return strings.TrimSuffix(text, ",") })
	}
	return items
}

func readValue(in *kind.Reader, text string, at source.Pos, unit measure.Unit) measurement {
	n, err := source.ParseCell(text)
	n.Unit = cmp.Or(n.Unit, unit)
	if err == nil {
		_, err = n.In(measure.Millimetre)
	} else if _, _, isClass := cutClass(text); isClass {
		err = fmt.Errorf(`%q is a class of sizes; say under "counts" how many parts each class has`, text)
	}
	if err != nil && in.Log.Errors() < maxReadingErrors {
		in.FailAt(at, kind.About("a measured value", err))
	}
	return measurement{n, at}
}

func readingsOfFile(in *kind.Reader, file *fields.Value, unit measure.Unit) []measurement {
	table, err := in.Scope.Table(file.Text())
	if in.FailAt(file.Pos, err) {
		return nil
	}
	column, ok := measuredColumn(in, table)
	if !ok {
		return nil
	}
	numbers, _ := table.RowNumbers(column)
	for _, row := range table.Rows {
		isNumbered := numbers >= 0 && strings.ContainsFunc(row.Cells[numbers], unicode.IsDigit)
		if !isNumbered && slices.ContainsFunc(row.Cells, summaryLabel().MatchString) {
			in.Log.Errorf(row.Pos, "this row sums the others up, and is no measured part; remove it from the file")
		}
	}
	if in.Failed() {
		return nil
	}
	unit = unitOfColumn(in, table, column, unit)
	rows, warnings := table.Measurements(column)
	in.Log.Add(warnings...)
	readings := lists.Map(rows, func(row source.Row) measurement {
		return readValue(in, row.Cells[column], row.At(column), unit)
	})
	doubtUngrouped(in, table, rows, readings)
	return readings
}

// unitOfColumn returns the unit under "unit", which is given, or else that in a column's heading.
func unitOfColumn(in *kind.Reader, table *source.Table, column int, unit measure.Unit) measure.Unit {
	if len(table.Header.Cells) == 0 {
		return unit
	}
	named := table.ColumnAt(column).Unit
	if !named.IsZero() && !unit.IsZero() && named != unit {
		in.Get("unit").Errorf("unit is %s, but the column %q is in %s", unit, table.Header.Cells[column], named)
	}
	return cmp.Or(unit, named)
}

// measuredColumn finds "column" by its whole header or by the header without its unit. A lone column needs no name.
func measuredColumn(in *kind.Reader, table *source.Table) (int, bool) {
	v, headers := in.Get("column"), table.Header.Cells
	if v == nil {
		if len(headers) == 0 && len(table.Rows) > 0 && len(table.Rows[0].Cells) > 1 {
			in.Get("file").Errorf(
				`the file has several columns and no header; name them, or list the values under "sizes"`)
		} else if len(headers) > 1 {
			in.Log.Errorf(in.Get("file").Pos,
				`the file has several columns; say under "column" which one, as its first row names them (%s)`,
				strings.Join(headers, "; "))
		}
		return 0, !in.Failed()
	}
	column, err := table.Column(v.Text())
	return column.Index, !in.FailAt(v.Pos, err)
}

// sizesOf converts readings to sizes in millimetres, as the key "as" says.
func sizesOf(in *kind.Reader, readings []measurement, limits calc.Limits) []float64 {
	as, assumed, origin := in.Get("as"), measure.Millimetre, 0.0
	if in.Choice("as") == "deviations" {
		assumed, origin = measure.Micrometre, limits.Size
		allBareNear := func(centre, distance float64) bool {
			return len(readings) > 0 && !slices.ContainsFunc(readings, func(r measurement) bool {
				return !r.Unit.IsZero() || math.Abs(r.Value-centre) >= distance
			})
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
		size, _ := r.In(measure.Millimetre) // readValue has reported any other kind
		sizes[i] = origin + size
	}
	return sizes
}
