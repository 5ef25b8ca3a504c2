package directive

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
)

// summarise fills the sweep's own sheet with the extremes of each quantity and, if an axis is given,
// its changes along that axis. It returns the same in words.
func (s *sweep) summarise(along *sweepAxis) worked.Text {
	s.example.Sheet = &sheet.Sheet{}
	s.words = func(name string) worked.Text {
		cut := strings.LastIndexByte(name, '_')
		return s.say("sweep."+name[cut+1:], "quantity", s.phrase("fit."+name[:cut]))
	}
	if along != nil && len(along.points) < 2 {
		s.body.Get("along").Errorf("along must name an axis with several values, but %s has one", along.key)
	}
	var sentences []worked.Text
	for _, quantity := range s.quantities {
		add := func(suffix, symbol string, value float64) worked.Arg {
			step := sheet.Step{
				Name: quantity.Name + "_" + suffix, Symbol: symbol + " " + quantity.Symbol,
				Unit: quantity.Unit, Notation: quantity.Notation, Decimals: quantity.Decimals, Value: value,
			}
			s.fail(s.example.Sheet.Add(step))
			return worked.Arg{Name: suffix, Text: worked.Plain(s.written(step))}
		}
		cells := slices.DeleteFunc(slices.Clone(s.cells), func(c sweepCell) bool { return c.step.Name != quantity.Name })
		byValue := func(a, b sweepCell) int { return cmp.Compare(a.step.Value, b.step.Value) }
		least, most := slices.MinFunc(cells, byValue), slices.MaxFunc(cells, byValue)
		args := []worked.Arg{
			{Name: "symbol", Text: worked.TeX(quantity.Symbol)},
			add("min", `\min`, least.step.Value), {Name: "least", Text: s.whereabouts(least)},
			add("max", `\max`, most.step.Value), {Name: "most", Text: s.whereabouts(most)},
		}
		key, varies := "sweep.conclusion", most.step.Value-least.step.Value > 1e-12
		if !varies {
			key += ".same"
		}
		sentences = append(sentences, worked.Parse(s.phrase(key), args...))
		if along == nil {
			continue
		}
		change, rise, fall := s.changes(quantity.Name, along)
		widest := add("change", `\Delta`, change)
		add("rise", `\Delta_{+}`, rise)
		add("fall", `\Delta_{-}`, fall)
		if quantity.Notation == sheet.Share {
			widest.Text = s.say("sweep.points", "number", s.digits(100*change, 2))
		}
		if varies {
			axis := worked.Arg{Name: "axis", Text: worked.Plain(sweepLowerFirst(s.phrase("sweep.axis." + along.key)))}
			sentences = append(sentences, worked.Parse(s.phrase("sweep.conclusion.along"), axis, widest))
		}
	}
	return worked.List(" ", sentences...)
}

// whereabouts names a cell by what tells it from the others.
func (s *sweep) whereabouts(cell sweepCell) worked.Text {
	words := s.conditions(slices.DeleteFunc(slices.Clone(cell.settings), func(setting sweepSetting) bool {
		return !slices.ContainsFunc(s.varying(), func(a *sweepAxis) bool { return a.sets(setting.Key) })
	}))
	if len(words) == 0 {
		return s.say("sweep.usual")
	}
	return words
}

// changes moves along one axis with all else held. It returns the widest range that a quantity
// covers, and its largest rise and fall from one point to the next.
func (s *sweep) changes(quantity string, along *sweepAxis) (change, rise, fall float64) {
	for _, start := range sweepOffsets(s.varying(along)) {
		var values []float64
		for i := range along.points {
			if step := s.cells[start+i*along.stride].step; step.Name == quantity {
				values = append(values, step.Value)
			}
		}
		for i := 1; i < len(values); i++ {
			rise, fall = max(rise, values[i]-values[i-1]), max(fall, values[i-1]-values[i])
		}
		if len(values) > 0 {
			change = max(change, slices.Max(values)-slices.Min(values))
		}
	}
	return change, rise, fall
}
