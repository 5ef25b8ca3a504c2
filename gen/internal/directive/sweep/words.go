package sweep

import (
	"cmp"
	"slices"
	"strings"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/worked"
	"fitbook/internal/lists"
)

// settingWords describes a value so that it needs no heading: "k = 4", "hole only", "II (Ø50)".
func (s *sweep) settingWords(one setting) worked.Text {
	var words worked.Text
	switch key, number := one.Key, (settingList{one}).number(one.Key); {
	case key == "quantity":
		return worked.TeX(s.byName[one.Text()].Symbol)
	case key == "fit":
		words = worked.Plain(one.Text())
	case key == "size":
		words = worked.Plain(s.say.Diameter(number))
	case symbols[key] != "":
		words = worked.Join(worked.TeX(symbols[key]), worked.Plain("\u00a0=\u00a0"+s.say.Digits(number, 5)))
	default:
		words = s.say.Text("sweep." + key + "." + strings.NewReplacer("+", "plus", "-", "minus").Replace(one.Text()))
	}
	if one.name == "" {
		return words
	}
	return worked.Join(worked.Parse(one.name), worked.Plain(" ("), words, worked.Plain(")"))
}

// conditions describes settings, leaving out the quantity.
func (s *sweep) conditions(settings settingList) (words worked.Text) {
	for _, one := range settings {
		if one.Key != "quantity" {
			words = worked.List(", ", words, s.settingWords(one))
		}
	}
	return words
}

// pointWords names a point of an axis. Where quantities differ it tells which is meant and, if asked, its unit.
func (s *sweep) pointWords(p point, withUnit bool) worked.Text {
	var quantity sheet.Step
	if len(s.quantities) > 1 {
		quantity = s.byName[p.settings.get("quantity").Text()]
	}
	words := s.conditions(p.settings)
	switch {
	case p.name != "":
		words = worked.Parse(p.name)
	case quantity.Name != "":
		words = worked.List(", ", worked.TeX(quantity.Symbol), words)
	case len(words) == 0:
		words = s.say.Text("sweep.usual")
	}
	if withUnit {
		return s.say.WithUnit(words, quantity.ShownUnit())
	}
	return words
}

// placeWords names one of allPlaces.
func (s *sweep) placeWords(axes []*axis, place []int, withUnit bool) (words worked.Text) {
	for i, a := range axes {
		words = worked.List(", ", words, s.pointWords(a.points[place[i]], withUnit))
	}
	return words
}

// quantityWords names the quantities in words.
func (s *sweep) quantityWords() string {
	names := make([]string, len(s.quantities))
	for i, step := range s.quantities {
		names[i] = s.say.Phrase(step.Words.Phrase)
		if i > 0 {
			names[i] = lowerFirst(names[i])
		}
	}
	return strings.Join(names, ", ")
}

func lowerFirst(words string) string {
	letters := []rune(words)
	first := min(1, len(letters))
	return strings.ToLower(string(letters[:first])) + string(letters[first:])
}

func (s *sweep) title() worked.Text {
	var axes []string
	for _, axis := range s.varying() {
		if axis.key != "quantity" {
			axes = append(axes, lowerFirst(s.say.Phrase("sweep.axis."+axis.key)))
		}
	}
	if len(axes) == 0 {
		return worked.Plain(s.quantityWords())
	}
	return s.say.Text("sweep.title", "quantities", s.quantityWords(), "axes", strings.Join(axes, ", "))
}

// caption is the author's own, or else names the quantities and what all cells have in common.
func (s *sweep) caption() worked.Text {
	if own := s.in.Get("caption"); own != nil {
		return worked.Parse(own.Text())
	}
	var common settingList
	for _, axis := range s.axes {
		if !slices.Contains(s.varying(), axis) {
			common = append(common, axis.points[0].settings...)
		}
	}
	return worked.List(": ", worked.Plain(s.quantityWords()), s.conditions(common))
}

// summarise fills the sweep's own sheet with the extremes of each quantity and, if an axis is given,
// its changes along that axis. It returns the same in words.
func (s *sweep) summarise(summary *sheet.Sheet, along *axis) worked.Text {
	if along != nil && len(along.points) < 2 {
		s.in.Get("along").Errorf("along must name an axis with several values, but %s has one", along.key)
	}
	var sentences []worked.Text
	for _, quantity := range s.quantities {
		add := func(suffix, symbol string, value float64) worked.Arg {
			step := sheet.Step{
				Name: quantity.Name + "_" + suffix, Symbol: symbol + " " + quantity.Symbol,
				Unit: quantity.Unit, Notation: quantity.Notation, Decimals: quantity.Decimals, Value: value,
				Words: &sheet.Words{Phrase: "sweep." + suffix,
					Args: map[string]*sheet.Words{"quantity": quantity.Words}},
			}
			s.in.Fail(summary.Add(step))
			return worked.Plain(s.say.Amount(step)).As(suffix)
		}
		cells := lists.Filter(s.cells, func(c *cell) bool { return c.step.Name == quantity.Name })
		byValue := func(a, b *cell) int { return cmp.Compare(a.step.Value, b.step.Value) }
		least, most := slices.MinFunc(cells, byValue), slices.MaxFunc(cells, byValue)
		args := []worked.Arg{
			worked.TeX(quantity.Symbol).As("symbol"),
			add("min", `\min`, least.step.Value), s.whereabouts(least).As("least"),
			add("max", `\max`, most.step.Value), s.whereabouts(most).As("most"),
		}
		key, varies := "sweep.conclusion", most.step.Value-least.step.Value > 1e-12
		if !varies {
			key += ".same"
		}
		sentences = append(sentences, s.say.Compose(key, args...))
		if along == nil {
			continue
		}
		change, rise, fall := s.changes(quantity.Name, along)
		widest := add("change", `\Delta`, change)
		add("rise", `\Delta_{+}`, rise)
		add("fall", `\Delta_{-}`, fall)
		if quantity.Notation == sheet.Share {
			widest.Text = s.say.Text("sweep.points", "number", s.say.Digits(100*change, 2))
		}
		if varies {
			axis := worked.Plain(lowerFirst(s.say.Phrase("sweep.axis." + along.key))).As("axis")
			sentences = append(sentences, s.say.Compose("sweep.conclusion.along", axis, widest))
		}
	}
	return worked.List(" ", sentences...)
}

// whereabouts names a cell by what tells it from the others.
func (s *sweep) whereabouts(c *cell) worked.Text {
	words := s.conditions(lists.Filter(c.settings, func(one setting) bool {
		return slices.ContainsFunc(s.varying(), func(a *axis) bool { return a.sets(one.Key) })
	}))
	if len(words) == 0 {
		return s.say.Text("sweep.usual")
	}
	return words
}

// changes moves along one axis with all else held. It returns the widest range that a quantity
// covers, and its largest rise and fall from one point to the next.
func (s *sweep) changes(quantity string, along *axis) (change, rise, fall float64) {
	for _, start := range offsetsOf(s.varying(along)) {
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
