package directive

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/fields"
	"fitbook/gen/internal/figure"
	"fitbook/gen/internal/worked"
)

const (
	// maxSweepSeries is how many curves a figure can tell apart without colour.
	maxSweepSeries = 12
	// sweepSamples is how many pieces a smooth curve has.
	sweepSamples = 60
)

// addCurves draws the quantities against x. Every other axis makes series, but for the sign, whose
// branches belong to one series.
func (s *sweep) addCurves(x *sweepAxis) {
	if x == nil {
		for _, part := range s.body.Get("show").Names() {
			if strings.TrimPrefix(part.Text(), "+") == "curves" {
				part.Errorf("curves need the key x, which names their horizontal axis")
			}
		}
		return
	}
	series := slices.DeleteFunc(s.varying(x), func(a *sweepAxis) bool { return a.key == "sign" })
	if !s.canDraw(x, series) || !s.shows("curves") || s.failed() {
		return
	}
	fine := s.refined(x)
	others := slices.DeleteFunc(slices.Clone(s.axes), func(a *sweepAxis) bool { return a == x || slices.Contains(series, a) })
	cells := s.evaluate(slices.Concat(series, others, []*sweepAxis{fine}))
	if cells == nil {
		return
	}
	chart := s.emptyChart(x)
	places := sweepPlaces(series)
	var described []string
	for run := range slices.Chunk(cells, len(fine.points)) {
		number := len(chart.Curves) * len(fine.points) * len(places) / len(cells)
		name := s.placeWords(series, places[number], false)
		curve := figure.Curve{Name: figure.Plain(s.plain(name)), Series: number, Markers: x.key == "size"}
		for _, cell := range run {
			y, _ := measure.Convert(cell.step.Value, cell.step.Unit, cell.step.ShownUnit())
			curve.Points = append(curve.Points, figure.Point{X: cell.settings.number(x.key), Y: y})
		}
		chart.Curves = append(chart.Curves, curve)
		if sign := run[0].settings.get("sign"); sign != nil {
			name = worked.List(", ", name, s.settingWords(sweepSetting{Value: sign}))
		}
		ends := s.phrase("sweep.curves.ends", "from", s.written(run[0].step), "to", s.written(run[len(run)-1].step))
		described = append(described, s.plain(worked.List(": ", name, worked.Plain(ends))))
	}
	end := func(i int) string { return s.plain(s.conditions(fine.points[i].settings)) }
	caption := s.caption()
	if len(chart.Curves) > len(places) && s.body.Get("caption") == nil {
		caption = worked.List(". ", caption, s.say("sweep.curves.branches"))
	}
	alt := s.phrase("sweep.curves.alt", "quantities", s.quantityWords(), "from", end(0), "to", end(len(fine.points)-1), "curves", strings.Join(described, "; "))
	s.add("curves", &worked.Figure{Name: "curves", Caption: caption, Alt: alt, Drawing: chart})
}

func (s *sweep) canDraw(x *sweepAxis, series []*sweepAxis) bool {
	at, count := s.body.Get("x"), len(sweepPlaces(series))
	other := slices.IndexFunc(s.quantities, func(q sheet.Step) bool { return q.ShownUnit() != s.quantities[0].ShownUnit() })
	switch {
	case sweepSymbols[x.key] == "" || len(x.points) < 2:
		at.Errorf("x must name an axis with several numbers, and %s is not one", x.key)
	case count > maxSweepSeries:
		at.Errorf("a figure can tell %d curves apart, and this one would have %d; shorten the lists, or choose among them with cases", maxSweepSeries, count)
	case other >= 0:
		at.Errorf("%s and %s have different units, so they cannot share a figure", s.quantities[0].Name, s.quantities[other].Name)
	default:
		return true
	}
	return false
}

// refined returns an axis that runs through the same range in ascending order, finely enough for a
// smooth curve. Sizes stay as they are, since tolerances jump from one range of sizes to the next.
func (s *sweep) refined(x *sweepAxis) *sweepAxis {
	points := slices.SortedStableFunc(slices.Values(x.points), func(a, b sweepPoint) int {
		return cmp.Compare(a.settings.number(x.key), b.settings.number(x.key))
	})
	if x.key == "size" {
		return &sweepAxis{key: x.key, points: points}
	}
	from, to := points[0].settings.number(x.key), points[len(points)-1].settings.number(x.key)
	fine := &sweepAxis{key: x.key}
	for i := range sweepSamples + 1 {
		value := fields.NewMapping(s.body.Get(x.key).Pos, s.log, [2]string{x.key, sweepNumber(from + (to-from)*float64(i)/sweepSamples)}).Get(x.key)
		fine.points = append(fine.points, sweepPoint{settings: sweepSettings{{Value: value}}})
	}
	return fine
}

func (s *sweep) emptyChart(x *sweepAxis) figure.Chart {
	name, unit := s.phrase("sweep.axis."+x.key), measure.Millimetre
	if x.key != "size" {
		unit = measure.Unit{}
	}
	return figure.Chart{X: s.axis(name, unit), Y: s.axis(s.quantityWords(), s.quantities[0].ShownUnit())}
}
