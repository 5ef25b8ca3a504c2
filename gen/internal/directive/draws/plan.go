package draws

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

const (
	togetherKey = "together"
	whereKey    = "where"
	// maxRange is the most values that one range may stand for.
	maxRange = 10000
)

// Plan is what the data of problems are drawn from, for an exercise or for the variants of an assignment.
type Plan struct {
	Lists []List
	// Where has the conditions that a draw must meet.
	Where []*fields.Value
}

// List is one choice. Each of its rows has a cell for each of its names: one, unless the values go together.
type List struct {
	Names []string
	Rows  [][]string
}

// Names lists the names of the values, in the author's order.
func (p Plan) Names() []string {
	return slices.Concat(lists.Map(p.Lists, func(l List) []string { return l.Names })...)
}

// First returns the first value of each name.
func (p Plan) First() []string {
	return slices.Concat(lists.Map(p.Lists, func(l List) []string { return l.Rows[0] })...)
}

// Combinations counts the different draws, as a float because they can be very many.
func (p Plan) Combinations() float64 {
	count := 1.0
	for _, list := range p.Lists {
		distinct := map[string]bool{}
		for _, row := range list.Rows {
			distinct[Key(row)] = true
		}
		count *= float64(len(distinct))
	}
	return count
}

// Key is the same for equal cells, and for no others.
func Key(cells []string) string { return strings.Join(cells, "\x00") }

// ReadPlan reads a mapping of lists. It reports their mistakes, and returns false if there is nothing to draw from.
func ReadPlan(v *fields.Value) (Plan, bool) {
	var p Plan
	for _, entry := range v.Entries() {
		items := entry.List()
		if len(items) == 0 {
			entry.Errorf("%s has nothing to draw from", entry.Key)
			return Plan{}, false
		}
		// The first release had neither key, so an assignment may have plain lists of these names.
		if entry.Key == whereKey && slices.ContainsFunc(items, isCondition) {
			p.Where = items
			continue
		}
		read := readList
		if entry.Key == togetherKey && items[0].IsMapping() {
			read = readRows
		}
		list, ok := read(entry.Key, items)
		if !ok {
			return Plan{}, false
		}
		for _, name := range list.Names {
			if slices.Contains(p.Names(), name) {
				entry.Errorf("%s is drawn twice: from its own list, and under together", name)
				return Plan{}, false
			}
		}
		p.Lists = append(p.Lists, list)
	}
	return p, true
}

var (
	valueOfID = lazy.Regexp(`\pL[\pL\d_]*\.\pL`)
	stepWord  = lazy.Regexp(`\s+by\s+`)
)

func isCondition(v *fields.Value) bool {
	return strings.ContainsAny(v.Text(), "<>=≤≥≠") && valueOfID().MatchString(v.Text())
}

func readList(name string, items []*fields.Value) (List, bool) {
	list, has := List{Names: []string{name}}, map[string]bool{}
	for _, item := range items {
		values, isRange, err := writeOut(item.Text())
		if err != nil {
			item.Errorf("%s: %v", name, err)
			return List{}, false
		}
		for _, value := range values {
			// A value that is written twice is meant to come up more often; one that a range repeats is not.
			if !isRange || !has[value] {
				list.Rows, has[value] = append(list.Rows, []string{value}), true
			}
		}
	}
	return list, true
}

// readRows reads the values that go together. Their cells are taken as they are.
func readRows(_ string, items []*fields.Value) (List, bool) {
	list := List{Names: lists.Map(items[0].Entries(), func(v *fields.Value) string { return v.Key })}
	for _, item := range items {
		lacks := func(name string) bool { return item.Get(name) == nil }
		if slices.ContainsFunc(list.Names, lacks) || len(item.Entries()) != len(list.Names) {
			item.Errorf("every row under together has the names of the first: %s", strings.Join(list.Names, ", "))
			return List{}, false
		}
		list.Rows = append(list.Rows, lists.Map(list.Names, func(name string) string { return item.Get(name).Text() }))
	}
	return list, true
}

// writeOut lists the values of "18..120 by 2". Anything else is one value, even 20..90, which some keys take whole.
func writeOut(text string) (values []string, isRange bool, err error) {
	first, rest, hasDots := kind.CutRange(text)
	after := stepWord().Split(rest, 2)
	if !hasDots || len(after) < 2 {
		return []string{text}, false, nil
	}
	from, to, step, err := readRange(first, after[0], after[1])
	if err != nil {
		return nil, true, err
	}
	count := math.Floor((to.Value-from.Value)/step.Value+1e-9) + 1
	if step.Value <= 0 || to.Value <= from.Value {
		return nil, true, errors.New("a range runs from the smaller end to the larger, by a step above zero")
	}
	if count > maxRange {
		return nil, true, fmt.Errorf("a range has at most %d values; take a larger step", maxRange)
	}
	for i := range int(count) {
		// Rounding to the digits that were written undoes the error of binary fractions; adding 0 undoes −0.
		value := measure.Round(from.Value+float64(i)*step.Value, max(from.Decimals, step.Decimals, 0)) + 0
		values = append(values, strings.TrimSpace(strconv.FormatFloat(value, 'f', -1, 64)+" "+step.Unit.String()))
	}
	return values, true, nil
}

// readRange reads the ends and the step. A unit after any of them is for all, and is returned with the step.
func readRange(texts ...string) (from, to, step measure.Number, err error) {
	var numbers []measure.Number
	var unit measure.Unit
	for _, text := range texts {
		n, err := measure.Parse(strings.TrimSpace(text))
		switch {
		case err != nil:
			return from, to, step, err
		case unit.IsZero():
			unit = n.Unit
		case !n.Unit.IsZero() && n.Unit != unit:
			return from, to, step, errors.New("a range has one unit, as in 1..6 by 0.5 kN")
		}
		numbers = append(numbers, n)
	}
	numbers[2].Unit = unit
	return numbers[0], numbers[1], numbers[2], nil
}
