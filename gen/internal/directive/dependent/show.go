package dependent

import (
	"fmt"
	"math"
	"slices"

	"fitbook/calc"
	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

// series gives each class of parts the same hatching in both figures.
var series = map[calc.PartVerdict]int{calc.PartGood: 2, calc.PartExtra: 0, calc.PartRework: 4, calc.PartScrap: 1}

func classArea(say *kind.Writer, class calc.PartVerdict, upper, lower []figure.Point) figure.Area {
	name := say.Phrase("dependent.verdict." + string(class))
	return figure.Area{Name: figure.Plain(name), Series: series[class], Points: upper, Base: lower}
}

func deviationAxis(say *kind.Writer, d calc.Dependent, most float64) figure.Axis {
	axis := sketch.Axis(say, say.Phrase("dependent.axis."+scaleOf(d.Kind)), measure.Micrometre)
	axis.Max = most
	return axis
}

// limitMarks marks the deviations allowed at maximum and at least material.
func limitMarks(say *kind.Writer, d calc.Dependent, horizontal bool) []figure.Mark {
	most := sketch.Label(say, "T", "dep max", "Tdepmax")
	if d.Kind.IsRadial() {
		most = sketch.Label(say, "R", "dep max", "Rdepmax")
	}
	marks := []figure.Mark{{At: d.L + d.B, Label: most, Horizontal: horizontal}}
	if d.L > 0 {
		marks = append(marks, figure.Mark{At: d.L, Label: sketch.Label(say, "L", "", "L"), Horizontal: horizontal})
	}
	return marks
}

// bonusDiagram draws the allowed deviation against the used part of the size tolerances.
func bonusDiagram(say *kind.Writer, d calc.Dependent) figure.Chart {
	var measured float64
	if deviation, ok := d.Sheet.Step("deviation"); ok {
		measured = math.Abs(deviation.Value)
	}
	top := max(1.3*(d.L+d.B), 1.15*measured)
	line := func(left, right float64) []figure.Point { return []figure.Point{{X: 0, Y: left}, {X: d.T, Y: right}} }
	least, allowed, most := line(d.L, d.L), line(d.L, d.L+d.B), line(d.L+d.B, d.L+d.B)
	chart := figure.Chart{
		X: sketch.Axis(say, say.Phrase("dependent.axis.used"), measure.Micrometre), Y: deviationAxis(say, d, top),
		Curves: []figure.Curve{{Points: allowed}},
		Marks:  limitMarks(say, d, true),
		Areas: []figure.Area{
			classArea(say, calc.PartGood, least, nil), classArea(say, calc.PartExtra, allowed, least),
			classArea(say, calc.PartRework, most, allowed), classArea(say, calc.PartScrap, line(top, top), most),
		},
	}
	chart.X.Max = d.T
	if d.L == 0 {
		chart.Areas = chart.Areas[1:]
	}
	if _, isMeasured := d.Sheet.Step("Z"); isMeasured {
		chart.Marks = append(chart.Marks, figure.Mark{At: min(d.Z, d.T), Label: sketch.Label(say, "Z", "", "Z")})
	}
	if d.Verdict != "" {
		part := figure.Point{X: min(d.Z, d.T), Y: measured}
		chart.Dots = []figure.Dot{{Label: sketch.Label(say, "Δ", "", "deviation"), Point: part}}
	}
	return chart
}

// deviationCurve draws the density of the deviation. Between L and L + B a part's fate depends on its
// sizes, so the density is split there by the chance that the bonus is enough, and each region's
// area is its share.
func deviationCurve(say *kind.Writer, d calc.Dependent) figure.Chart {
	density := func(x float64) float64 {
		u := x / d.Sigma
		if d.Kind == calc.Distance {
			return math.Exp(-u * u / 2)
		}
		return u * math.Exp(-u*u/2)
	}
	covered := func(x float64) float64 { return density(x) * math.Erfc((x-d.L-d.B/2)/d.SigmaB/math.Sqrt2) / 2 }
	// Past its reach the density is flat, however wide the tolerance is.
	trace := func(f func(float64) float64, from, to float64) []figure.Point {
		const segments = 60
		points, end := make([]figure.Point, segments+1), max(from, min(to, sketch.Sigmas*d.Sigma))
		for i := range points {
			x := from + (end-from)*float64(i)/segments
			points[i] = figure.Point{X: x, Y: f(x)}
		}
		return append(points, figure.Point{X: to, Y: f(to)})
	}
	most := d.L + d.B
	end := max(sketch.Sigmas*d.Sigma, 1.1*most)
	good, scrap := trace(density, 0, d.L), trace(density, most, end)
	middle, border := trace(density, d.L, most), trace(covered, d.L, most)
	chart := figure.Chart{
		X: deviationAxis(say, d, end), Y: figure.Axis{Hidden: true}, Marks: limitMarks(say, d, false),
		Curves: []figure.Curve{{Points: slices.Concat(good, middle, scrap)}},
	}
	shade := func(class calc.PartVerdict, upper, lower []figure.Point) {
		area := classArea(say, class, upper, lower)
		area.Label = figure.Plain(say.Value(string(class)))
		chart.Areas = append(chart.Areas, area)
	}
	if d.L > 0 {
		shade(calc.PartGood, good, nil)
	}
	shade(calc.PartExtra, border, nil)
	shade(calc.PartRework, middle, border)
	shade(calc.PartScrap, scrap, nil)
	return chart
}

const (
	maxColumns = 12
	maxRows    = 40
)

// shareTables tabulates the shares over P and K, if the key "tables" or the part of that name asks for it.
func shareTables(in *kind.Reader, say *kind.Writer, layout *kind.Layout, d calc.Dependent) []*worked.Table {
	v := in.Get("tables")
	if v == nil && !layout.Shows("tables") {
		return nil
	}
	if !in.Has("show") {
		layout.Choose("tables")
	}
	v.Only("P", "K")
	ps := readList(in, "P", maxColumns, 0.5, 1, 1.5, 2, 3)
	ks := readList(in, "K", maxRows, 1, 1.5, 2, 2.5, 3, 4, 5, 6)
	if in.Failed() {
		return nil
	}
	names := []string{"extra", "rework", "scrap"}
	tables := make([]*worked.Table, len(names))
	for i, name := range names {
		tables[i] = tableHead(say, name, ps)
	}
	addCell := func(row *worked.Row, name string, share float64) {
		layout.Example.Extra = append(layout.Example.Extra, worked.Number{Name: name, Value: share})
		row.Cells = append(row.Cells, worked.NumberCell(say.Locale.Plain.Number(100*share, 2)))
	}
	for r, k := range ks {
		head := worked.Cell{Text: worked.Plain(say.Digits(k, 3)), Header: true, Numeric: true}
		for _, table := range tables {
			table.Body = append(table.Body, worked.Row{Cells: []worked.Cell{head}})
		}
		for column, p := range ps {
			cell, err := d.At(p, k)
			if in.Fail(err) {
				return nil
			}
			if column == 0 {
				addCell(&tables[0].Body[r], fmt.Sprintf("good[K=%g]", k), cell.Good)
			}
			for i, share := range []float64{cell.Extra, cell.Rework, cell.Scrap} {
				addCell(&tables[i].Body[r], fmt.Sprintf("%s[P=%g,K=%g]", names[i], p, k), share)
			}
		}
	}
	return tables
}

func readList(in *kind.Reader, key string, most int, otherwise ...float64) []float64 {
	v := in.Get("tables").Get(key)
	if v == nil {
		return otherwise
	}
	if n := len(v.List()); n == 0 || n > most {
		v.Errorf("%s takes from 1 to %d values, not %d", key, most, n)
		return nil
	}
	var values []float64
	for _, item := range v.List() {
		value, ok := in.NumberIn(item, measure.Unit{})
		if ok && slices.Contains(values, value) {
			item.Errorf("%s lists %g twice", key, value)
		}
		values = append(values, value)
	}
	return values
}

// tableHead starts a table. The good share does not depend on P, so it is one more column of the first.
func tableHead(say *kind.Writer, name string, ps []float64) *worked.Table {
	upper, lower := []worked.Cell{{}}, []worked.Cell{{Text: worked.TeX("K"), Numeric: true}}
	if name == "extra" {
		upper = append(upper, worked.Cell{})
		lower = append(lower, worked.Cell{Text: say.Text("dependent.table.good"), Numeric: true})
	}
	upper = append(upper, worked.Cell{Text: say.Text("dependent.table." + name + ".head"), Columns: len(ps)})
	for _, p := range ps {
		lower = append(lower, worked.NumberCell(say.Digits(p, 3)))
	}
	head := []worked.Row{{Cells: upper}, {Cells: lower}}
	return &worked.Table{Name: name, Caption: say.Text("dependent.table." + name), Head: head}
}
