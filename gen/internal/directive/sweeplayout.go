package directive

import (
	"slices"
)

// sweepLayout says where the axes go in the table, the outermost first.
type sweepLayout struct{ rows, columns, fold []*sweepAxis }

func (s *sweep) readLayout() sweepLayout {
	var placed []*sweepAxis
	read := func(key string) []*sweepAxis {
		start := len(placed)
		for _, item := range s.body.Get(key).Names() {
			if axis := s.axisNamed(item); slices.Contains(placed, axis) {
				item.Errorf("%s has its place in the table already", axis.key)
			} else if axis != nil {
				placed = append(placed, axis)
			}
		}
		return slices.Clone(placed[start:])
	}
	l := sweepLayout{rows: read("rows"), columns: read("columns"), fold: read("fold")}
	rest := s.varying(placed...)
	if i := slices.IndexFunc(rest, func(a *sweepAxis) bool { return a.key == "sign" }); i >= 0 && s.body.Get("fold") == nil {
		l.fold = []*sweepAxis{rest[i]}
		rest = slices.Delete(rest, i, i+1)
	}
	hasRows, hasColumns, last := s.body.Get("rows") != nil, s.body.Get("columns") != nil, len(rest)-1
	switch {
	case len(rest) == 0:
	case hasRows && hasColumns:
		if !s.failed() {
			s.body.Get("rows").Errorf("%s has several values, so it needs a place under rows, columns or fold", rest[0].key)
		}
	case hasRows:
		l.columns = rest
	case hasColumns || last == 0 && rest[0].key != "quantity":
		l.rows = rest
	default:
		l.rows, l.columns = rest[:last], rest[last:]
	}
	return l
}

// sweepPlaces lists every choice of a point on each axis; the last axis changes fastest.
func sweepPlaces(axes []*sweepAxis) [][]int {
	places := [][]int{nil}
	for _, axis := range axes {
		var longer [][]int
		for _, place := range places {
			for i := range axis.points {
				longer = append(longer, append(slices.Clip(place), i))
			}
		}
		places = longer
	}
	return places
}

// sweepOffsets gives, for each of sweepPlaces, its distance from the first in the list of cells.
func sweepOffsets(axes []*sweepAxis) []int {
	places := sweepPlaces(axes)
	offsets := make([]int, len(places))
	for p, place := range places {
		for i, axis := range axes {
			offsets[p] += place[i] * axis.stride
		}
	}
	return offsets
}
