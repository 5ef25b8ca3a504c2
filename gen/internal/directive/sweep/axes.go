package sweep

import (
	"slices"
	"strings"

	"fitbook/calc"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// axis is a key with its values, or the cases. An axis of one point is a condition of the whole sweep.
type axis struct {
	key    string
	points []point
	// stride is how far apart neighbouring points are in the list of cells.
	stride int
}

// point is a value of a key, or a case with the values of several.
type point struct {
	settings settingList
	// name is the author's own for a case, or "".
	name string
}

func (a *axis) sets(key string) bool {
	return slices.ContainsFunc(a.points, func(p point) bool { return p.settings.get(key) != nil })
}

// readAxes reads the axes in the order of their keys; the quantities of the head come last.
func (s *sweep) readAxes() {
	keys := s.in.Body.Entries()
	if s.in.Subject != "" {
		keys = append(slices.Clip(keys), s.in.Head("quantity"))
	}
	var cases *axis
	for _, v := range keys {
		if v.Key == "cases" {
			cases = s.readCases(v)
			s.axes = append(s.axes, cases)
		} else if slices.Contains(caseKeys, v.Key) {
			s.axes = append(s.axes, s.readAxis(v))
		}
	}
	if cases != nil && !s.in.Failed() {
		s.axes = slices.DeleteFunc(s.axes, cases.absorb)
	}
	count := 1
	for _, axis := range slices.Backward(s.axes) {
		axis.stride = count
		count *= len(axis.points)
		if count > calc.MaxSweepCases {
			s.in.Errorf("this sweep is past the limit of %d cells; shorten its lists or split it", calc.MaxSweepCases)
			return
		}
	}
}

// readAxis reads a value, a list, or lines of "name: value".
func (s *sweep) readAxis(v *fields.Value) *axis {
	a := &axis{key: v.Key}
	if v.IsMapping() {
		for _, entry := range v.Entries() {
			a.points = append(a.points, pointAt(s.standard(entry.Named(v.Key)), entry.Key))
		}
	} else {
		for _, value := range s.sweptValues(v) {
			a.points = append(a.points, pointAt(s.standard(value), ""))
		}
	}
	if len(a.points) == 0 && !s.in.Failed() {
		v.Errorf("%s needs at least one value", v.Key)
	}
	return a
}

func pointAt(value *fields.Value, name string) point {
	return point{settings: settingList{{value, name}}}
}

// readCases reads a list of cases, or lines of "name: case". A case has one value for each of its keys.
func (s *sweep) readCases(v *fields.Value) *axis {
	cases := &axis{key: v.Key}
	items := v.List()
	if v.IsMapping() {
		items = v.Entries()
	}
	for _, item := range items {
		if !item.IsMapping() {
			item.Errorf("a case is written with its keys in braces, as in: - {quantity: PS, form: A}")
			continue
		}
		var p point
		if v.IsMapping() {
			p.name = item.Key
		}
		item.Only(caseKeys...)
		for _, entry := range item.Entries() {
			if slices.Contains(caseKeys, entry.Key) {
				p.settings = append(p.settings, setting{Value: s.standard(entry)})
			}
		}
		cases.points = append(cases.points, p)
	}
	if len(items) == 0 {
		v.Errorf("cases needs at least one case")
	}
	return cases
}

// absorb makes the one value of a key that some cases set the value of all the others, and reports whether it did.
func (a *axis) absorb(other *axis) bool {
	if other == a || !a.sets(other.key) {
		return false
	}
	usual := other.points[0].settings[0]
	if len(other.points) > 1 {
		usual.Errorf("%s has several values here and is also set by a case; keep one of the two", other.key)
	}
	for i, point := range a.points {
		if point.settings.get(other.key) == nil {
			a.points[i].settings = append(a.points[i].settings, usual)
		}
	}
	return true
}

// axisNamed returns the axis that a key such as "x" names. It returns nil if v is absent or wrong.
func (s *sweep) axisNamed(v *fields.Value) *axis {
	if v == nil {
		return nil
	}
	var keys []string
	for _, axis := range s.axes {
		if axis.key == v.Text() {
			return axis
		}
		keys = append(keys, axis.key)
	}
	v.Errorf("%s must name an axis of this sweep (%s), not %q%s",
		v.Key, strings.Join(keys, ", "), v.Text(), spell.Hint(v.Text(), keys))
	return nil
}

// varying returns the axes with several points, but for those given.
func (s *sweep) varying(except ...*axis) []*axis {
	return lists.Filter(s.axes, func(a *axis) bool { return len(a.points) > 1 && !slices.Contains(except, a) })
}
