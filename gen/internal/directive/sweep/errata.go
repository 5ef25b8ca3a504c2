package sweep

import (
	"cmp"
	"slices"

	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// erratum is an entry of "errata": a block of cells and the reason why some of them are wrong.
type erratum struct {
	entry, reason *fields.Value
	misses        map[*cell]bool // the cells outside the block
	wrong         int
}

func (s *sweep) readErrata() []*erratum {
	var errata []*erratum
	selectors := slices.Insert(slices.Clone(caseKeys), 1, "cases")
	for _, entry := range s.in.Get("errata").List() {
		if entry.Get("reason") == nil {
			entry.Errorf("an erratum of a sweep has the values that pick its cells and a reason, " +
				"as in: - {fit: H7/k6, size: 50, reason: A misprint.}")
			continue
		}
		entry.Only(append([]string{"reason", "count"}, selectors...)...)
		e := &erratum{entry: entry, reason: entry.Get("reason"), misses: map[*cell]bool{}}
		for _, key := range selectors {
			if v := entry.Get(key); v != nil {
				picked := s.pick(v)
				for _, c := range s.cells {
					e.misses[c] = e.misses[c] || !picked[c]
				}
			}
		}
		errata = append(errata, e)
		if !slices.Contains(s.reasons, e.reason.Text()) {
			s.reasons = append(s.reasons, e.reason.Text())
		}
	}
	return errata
}

// pick returns the cells that have any of a key's values, given as such or by the author's names for them.
func (s *sweep) pick(v *fields.Value) map[*cell]bool {
	picked := map[*cell]bool{}
	items := v.List()
	if v.Key != "cases" {
		items = s.sweptValues(v)
	}
	for _, item := range items {
		isNamed := func(c *cell) bool { return item.Text() != "" && c.nameOf(item.Key) == item.Text() }
		cells := lists.Filter(s.cells, isNamed)
		if len(cells) == 0 && item.Key != "cases" {
			want := s.standard(item).Text()
			hasValue := func(c *cell) bool { return cmp.Or(c.settings.get(item.Key).Text(), "none") == want }
			cells = lists.Filter(s.cells, hasValue)
		}
		if len(cells) == 0 {
			item.Errorf("no cell of this sweep has %s: %s", item.Key, item.Text())
		}
		for _, cell := range cells {
			picked[cell] = true
		}
	}
	return picked
}

// nameOf returns the author's name for the cell's value of a key, or "".
func (c *cell) nameOf(key string) string {
	if key == "cases" {
		return c.caseName
	}
	return c.settings.find(key).name
}
