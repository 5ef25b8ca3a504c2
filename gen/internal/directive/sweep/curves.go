package sweep

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/directive/sketch"
	"fitbook/gen/internal/render/figure"
	"fitbook/gen/internal/worked"
)

const (
	maxSeries = 12 // as many curves as a figure can tell apart without colour
	samples   = 60 // the pieces of a smooth curve
)

// addCurves draws the quantities against x. Every other axis makes series, but for the sign, whose
// branches belong to one series.
func (s *sweep) addCurves(layout *kind.Layout, x *axis) {
	if x == nil {
		for _, part := range s.in.Get("show").Names() {
			if strings.TrimPrefix(part.Text(), "+") == "curves" {
				part.Errorf("curves need the key x, which names their horizontal axis")
			}
		}
		return
	}
	series := slices.DeleteFunc(s.varying(x), func(a *axis) bool { return a.key == "sign" })
	s.checkDrawable(x, series)
	if !layout.Shows("curves") || s.in.Failed() {
		return
	}
	fine := s.refined(x)
	isDrawn := func(a *axis) bool { return a == x || slices.Contains(series, a) }
	others := slices.DeleteFunc(slices.Clone(s.axes), isDrawn)
	cells := s.evaluate(slices.Concat(series, others, []*axis{fine}))
	if cells == nil {
		return
	}
	chart := figure.Chart{
		X: sketch.Axis(s.say, s.say.Phrase("sweep.axis."+x.key), s.in.Key(x.key).Unit),
		Y: sketch.Axis(s.say, s.quantityWords(), s.quantities[0].ShownUnit()),
	}
	places := allPlaces(series)
	var described []string
	for run := range slices.Chunk(cells, len(fine.points)) {
		number := len(chart.Curves) * len(fine.points) * len(places) / len(cells)
		name := s.placeWords(series, places[number], false)
		curve := figure.Curve{Name: figure.Plain(s.say.Plain(name)), Series: number, Markers: x.key == "size"}
		for _, cell := range run {
			y, _ := measure.Convert(cell.step.Value, cell.step.Unit, cell.step.ShownUnit())
			curve.Points = append(curve.Points, figure.Point{X: cell.settings.number(x.key), Y: y})
		}
		chart.Curves = append(chart.Curves, curve)
		if sign := run[0].settings.get("sign"); sign != nil {
			name = worked.List(", ", name, s.settingWords(setting{Value: sign}))
		}
		first, last := s.say.Amount(run[0].step), s.say.Amount(run[len(run)-1].step)
		ends := s.say.Phrase("sweep.curves.ends", "from", first, "to", last)
		described = append(described, s.say.Plain(worked.List(": ", name, worked.Plain(ends))))
	}
	end := func(i int) string { return s.say.Plain(s.conditions(fine.points[i].settings)) }
	caption := s.caption()
	if len(chart.Curves) > len(places) && !s.in.Has("caption") {
		caption = worked.List(". ", caption, s.say.Text("sweep.curves.branches"))
	}
	alt := s.say.Phrase("sweep.curves.alt", "quantities", s.quantityWords(),
		"from", end(0), "to", end(len(fine.points)-1), "curves", strings.Join(described, "; "))
	layout.Add("curves", &worked.Figure{Name: "curves", Caption: caption, Alt: alt, Drawing: chart})
}

func (s *sweep) checkDrawable(x *axis, series []*axis) {
	at, count, first := s.in.Get("x"), len(allPlaces(series)), s.quantities[0]
	other := slices.IndexFunc(s.quantities, func(q sheet.Step) bool { return q.ShownUnit() != first.ShownUnit() })
	switch {
	case symbols[x.key] == "" || len(x.points) < 2:
		at.Errorf("x must name an axis with several numbers, and %s is not one", x.key)
	case count > maxSeries:
		at.Errorf("a figure can tell %d curves apart, and this one would have %d; shorten the lists, "+
			"or choose among them with cases", maxSeries, count)
	case other >= 0:
		at.Errorf("%s and %s have different units, so they cannot share a figure", first.Name, s.quantities[other].Name)
	}
}

// refined returns an axis that runs through the same range in ascending order, finely enough for a
// smooth curve. Sizes stay as they are, since tolerances jump from one range of sizes to the next.
func (s *sweep) refined(x *axis) *axis {
	points := slices.SortedStableFunc(slices.Values(x.points), func(a, b point) int {
		return cmp.Compare(a.settings.number(x.key), b.settings.number(x.key))
	})
	if x.key == "size" {
		return &axis{key: x.key, points: points}
	}
	from, to := points[0].settings.number(x.key), points[len(points)-1].settings.number(x.key)
	fine := &axis{key: x.key}
	for i := range samples + 1 {
		value := kind.WithText(points[0].settings[0].Value, spellNumber(from+(to-from)*float64(i)/samples))
		fine.points = append(fine.points, pointAt(value, ""))
	}
	return fine
}
