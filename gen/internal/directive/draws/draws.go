// Package draws is the directive draw, which states the data of an exercise once, as lists to draw from. An
// assignment's variants are drawn from lists of the same spelling.
package draws

import (
	"slices"

	"fitbook/calc/measure"
	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// Name is that of the directive, and of the key in an assignment's front matter.
const Name = "draw"

const (
	poolKey     = "pool"
	defaultPool = 20
	maxPool     = 200
)

// Kind is the directive draw. Its values are those of the printed problem, and its Result is an [Exercise].
var Kind = kind.Kind{
	Name: Name, LockBy: kind.ByKindAlone, OwnSteps: true, Symbols: symbols.Authors, NamesItsKeys: true,
	Keys: []kind.Key{{Name: togetherKey}, {Name: whereKey}, {Name: poolKey}},
	Run:  run,
}

// Exercise says which other problems an exercise is to have.
type Exercise struct {
	Plan
	// Pool is how many.
	Pool int
}

func run(in *kind.Reader, judge *kind.Judge, _ *kind.Writer, layout *kind.Layout) {
	for _, entry := range in.Body.Entries() {
		switch {
		case entry.Key != "id" && kind.IsCommonKey(entry.Key):
			in.Log.Errorf(entry.KeyPos, "%s is a key of other directives, and cannot name a list", entry.Key)
		case entry.Key == whereKey && !slices.ContainsFunc(entry.List(), isCondition):
			entry.Errorf("where takes conditions on values that are named with their ids, as in [joint.Smin > 0]")
		case entry.Key == togetherKey && !slices.ContainsFunc(entry.List(), (*fields.Value).IsMapping):
			entry.Errorf("together takes rows of named values, as in - {fit: H7/g6, size: 30}")
		}
	}
	if in.Failed() {
		return
	}
	plan, ok := ReadPlan(in.Body.Without("id", poolKey))
	if ok && len(plan.Lists) == 0 {
		in.Errorf("a draw needs a list to draw from, as in size: [30, 12, 45]")
	}
	for _, name := range plan.Names() {
		if !sheet.IsName(name) {
			in.Errorf("%q cannot name a list: start with a letter and use letters, digits and _", name)
		}
	}
	pool := in.Get(poolKey).Int(1, maxPool, defaultPool)
	if in.Failed() {
		return
	}
	example := layout.Example
	example.Result, example.Drawn = Exercise{plan, pool}, map[string]string{}
	var facts []worked.Fact
	cells := plan.First()
	for i, name := range plan.Names() {
		example.Drawn[name] = cells[i]
		if n, err := measure.Parse(cells[i]); err == nil {
			example.Extra = append(example.Extra, worked.Number{Name: name, Value: n.Value, Unit: n.Unit})
		} else {
			facts = append(facts, worked.Fact{Name: name, Value: cells[i], Words: cells[i]})
		}
	}
	judge.CheckResult(&sheet.Sheet{}, facts...)
}

// Problem is one draw of an exercise: a cell for each name.
type Problem struct {
	Names, Cells []string
}

// Restate returns a directive of an exercise as it is in the problem. The draw itself gets the problem's values, and
// any other loses what is true of the printed numbers only.
func (p Problem) Restate(d kind.Directive, isTheDraw bool) kind.Directive {
	if !isTheDraw {
		d.Body = d.Body.Without("expect", "printed", "errata", "slips", "source")
		return d
	}
	pairs := make([][2]string, len(p.Names))
	for i, name := range p.Names {
		pairs[i] = [2]string{name, p.Cells[i]}
	}
	row := fields.NewMapping(d.Pos, &source.Log{}, pairs...).Named(togetherKey)
	d.Body = d.Body.WithItems([]*fields.Value{d.Body.Get("id"), row})
	return d
}
