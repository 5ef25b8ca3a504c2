package sample

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
)

const maxClasses = 500

// writtenClass is a line of a frequency table. A single size has both ends alike.
type writtenClass struct {
	from, to measurement
	count    int
}

// readGroupedSample reads sizes with counts: a mapping under "sizes", a list beside "counts", or columns of a file.
func readGroupedSample(
	in *kind.Reader, limits calc.Limits, origin *fields.Value, unit measure.Unit,
) (calc.Sample, []calc.SizeClass, bool) {
	var written []writtenClass
	if origin.Key == "file" {
		written = classesOfFile(in, origin, unit)
	} else {
		written = listedClasses(in, origin, unit)
	}
	if len(written) > maxClasses {
		origin.Errorf("a sample takes at most %d classes, not %d", maxClasses, len(written))
	}
	var ends []measurement
	for _, class := range written {
		ends = append(ends, class.from, class.to)
	}
	sizes := sizesOf(in, ends, limits)
	if in.Failed() {
		return calc.Sample{}, nil, false
	}
	classes := make([]calc.SizeClass, len(written))
	for i, class := range written {
		// Negative deviations are often written from the one nearer to zero.
		from, to := sizes[2*i], sizes[2*i+1]
		classes[i] = calc.SizeClass{From: min(from, to), To: max(from, to), Count: class.count}
		doubtStraddling(in, classes[i], limits, class.from.pos)
	}
	sample, err := limits.GroupedSample(classes)
	failSample(in, err, origin, func(i int) source.Pos { return written[i].from.pos })
	slices.SortStableFunc(classes, func(a, b calc.SizeClass) int { return cmp.Compare(a.From, b.From) })
	return sample, classes, err == nil
}

func listedClasses(in *kind.Reader, sizes *fields.Value, unit measure.Unit) []writtenClass {
	var classes []writtenClass
	counts := in.Get("counts")
	if sizes.IsMapping() {
		if counts != nil {
			counts.Errorf(`the counts already stand beside the classes under "sizes"`)
		}
		for _, entry := range sizes.Entries() {
			classes = append(classes, readClass(in, entry.Key, entry.Pos, unit, readCount(in, entry.Text(), entry.Pos)))
		}
		return classes
	}
	items, numbers := listedValues(sizes), listedValues(counts)
	if len(items) != len(numbers) && !sizes.IsList() { // classes may have spaces inside
		items = sizes.Split(func(r rune) bool { return r == ';' || r == '\n' })
	}
	if len(items) != len(numbers) {
		counts.Errorf("there are %d counts, but %d sizes or classes",
			len(numbers), max(len(items), len(listedValues(sizes))))
		return nil
	}
	for i, item := range items {
		count := readCount(in, numbers[i].Text(), numbers[i].Pos)
		classes = append(classes, readClass(in, item.Text(), item.Pos, unit, count))
	}
	return classes
}

func classesOfFile(in *kind.Reader, file *fields.Value, unit measure.Unit) []writtenClass {
	table, err := in.Scope.Table(file.Text())
	if in.FailAt(file.Pos, err) {
		return nil
	}
	counts, err := table.Column(in.Get("counts").Text())
	if in.FailAt(in.Get("counts").Pos, err) {
		return nil
	}
	from, to, ok := classColumns(in, table, counts.Index)
	if !ok {
		return nil
	}
	unit = cmp.Or(unitOfColumn(in, table, from, unit), unitOfColumn(in, table, to, unit))
	var classes []writtenClass
	total := 0
	for i, row := range table.Rows {
		text := row.Cells[from]
		if to != from {
			text += ".." + row.Cells[to]
		}
		if row.Cells[counts.Index] == "" && strings.Trim(text, ".") == "" {
			continue // columns may differ in length
		}
		count := readCount(in, row.Cells[counts.Index], row.At(counts.Index))
		if i == len(table.Rows)-1 && !strings.ContainsAny(text, "0123456789") {
			// A last row without a size is the total, and so a check on the counts.
			if count != total {
				in.Log.Errorf(row.At(counts.Index), "this row has no size, and is not the total either: that is %d",
					total)
			}
			break
		}
		classes, total = append(classes, readClass(in, text, row.At(from), unit, count)), total+count
	}
	return classes
}

// classColumns finds the column of the classes, or the two of their ends, which "column" names as "from..to".
func classColumns(in *kind.Reader, table *source.Table, counts int) (from, to int, ok bool) {
	v := in.Get("column")
	if v == nil && len(table.Header.Cells) == 2 {
		return 1 - counts, 1 - counts, true
	}
	first, second, isPair := kind.CutRange(v.Text())
	if _, err := table.Column(v.Text()); err == nil || !isPair {
		from, ok = measuredColumn(in, table)
		return from, from, ok
	}
	a, errFrom := table.Column(first)
	b, errTo := table.Column(second)
	return a.Index, b.Index, !in.FailAt(v.Pos, cmp.Or(errFrom, errTo))
}

func readCount(in *kind.Reader, text string, at source.Pos) int {
	if measure.Clean(text) == "-" {
		return 0
	}
	n, err := measure.Parse(text)
	if err != nil || !n.Unit.IsZero() || n.Value < 0 || n.Value > math.MaxInt32 || n.Value != math.Trunc(n.Value) {
		in.Log.Errorf(at, "a count is a whole number of parts, not %q", text)
		return 0
	}
	return int(n.Value)
}

// readClass reads a class or a single size. A unit after one end is for both.
func readClass(in *kind.Reader, text string, at source.Pos, unit measure.Unit, count int) writtenClass {
	first, second, isClass := cutClass(text)
	if !isClass {
		size := readValue(in, text, at, unit)
		return writtenClass{size, size, count}
	}
	to := readValue(in, second, at, unit)
	return writtenClass{readValue(in, first, at, cmp.Or(to.Unit, unit)), to, count}
}

// classEnds matches two numbers with words, brackets and one separator round them: "40,01–40,02",
// "-20 – -10", "over 5 to 10", "св. 5 до 10 мкм", "[5; 10)".
var classEnds = lazy.Regexp(`^[\pL. (\[\]]*?([-+]?\d+(?:[.,]\d+)?(?: ?(?:mm|µm|um|мм|мкм))?)` +
	`(?: *(?:\.\.|[-÷;]|, ) *|[\pL ]+ )\(?([-+]?\d+(?:[.,]\d+)?)[)\[\]]? *(\pL*)$`)

// cutClass splits a class into its ends.
func cutClass(text string) (from, to string, ok bool) {
	m := classEnds().FindStringSubmatch(kind.RangeDots.Replace(strings.TrimSpace(measure.Clean(text))))
	if m == nil {
		return "", "", false
	}
	return m[1], strings.TrimSpace(m[2] + " " + m[3]), true
}

// doubtStraddling warns of a class whose parts may be good or bad.
func doubtStraddling(in *kind.Reader, class calc.SizeClass, limits calc.Limits, at source.Pos) {
	for _, limit := range []float64{limits.Min, limits.Max} {
		if class.Count > 0 && measure.Round(limit-class.From, 6) > 0 && measure.Round(class.To-limit, 6) > 0 {
			in.Log.Warnf(at, "the limit of %.8g mm lies inside this class, so the number of parts outside is "+
				"an estimate: they all count as its middle", limit)
		}
	}
}

// doubtUngrouped warns of a frequency table that is read as single parts: its sizes go in equal steps, and a
// column of whole numbers rises and falls beside them.
func doubtUngrouped(in *kind.Reader, table *source.Table, rows []source.Row, readings []measurement) {
	if len(readings) < 3 || len(table.Header.Cells) < 2 || in.Failed() {
		return
	}
	step := measure.Round(readings[1].Value-readings[0].Value, 9)
	for i := 1; i < len(readings); i++ {
		if measure.Round(readings[i].Value-readings[i-1].Value, 9) != step {
			return
		}
	}
	for column, heading := range table.Header.Cells {
		var counts []int
		for _, row := range rows {
			if count, err := strconv.Atoi(row.Cells[column]); err == nil && count >= 0 {
				counts = append(counts, count)
			}
		}
		if len(counts) == len(rows) && slices.Max(counts) > max(counts[0], counts[len(counts)-1]) {
			in.Log.Warnf(table.Header.At(column), `each row is read as one part, but the sizes go in equal steps; `+
				`if this column counts the parts, add "counts: %s" to the sample`, heading)
			return
		}
	}
}
