package pack

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/render/examplehtml"
)

// poolRecipes is what it takes to work out the problems of a pool again.
type poolRecipes struct {
	*book.Pool
	// statement has the directives that the exercise's values name.
	statement *book.Recipe
	varying   []*book.Recipe
}

// notePools finds what a lesson's pools use. Like mark, it may add to the lesson's recipes.
func (p *packer) notePools(l *book.Lesson) {
	for _, pool := range l.Pools() {
		if len(pool.Draws) == 0 {
			continue
		}
		statement := &book.Recipe{Lesson: l, Uses: map[string]*book.Recipe{}, Tables: map[string]*source.Table{}}
		p.Hyphenated = statement.Scope().Hyphenated
		for _, inside := range pool.AllQuoted() {
			_, _ = statement.Scope().Show(inside) // it is only to be noted
		}
		p.pools = append(p.pools, poolRecipes{pool, statement, pool.Varying()})
	}
}

// addPool follows the lesson's examples, since it takes their indices and fingerprints.
func (p *packer) addPool(l *book.Lesson, from poolRecipes) {
	key := shortHash(fmt.Appendf(nil, "%s %q %q", l.Example(from.Draw).ID, from.Names, from.Draws))
	pool := engine.Pool{
		Key: key, Names: from.Names, Draws: from.Draws,
		Draw: p.addDirective(l.Recipe(from.Draw)), Uses: map[string]int{},
	}
	for _, id := range slices.Sorted(maps.Keys(from.statement.Uses)) {
		pool.Uses[id] = p.addDirective(from.statement.Uses[id])
	}
	for _, recipe := range from.varying {
		if index, isNeeded := p.directives[recipe]; isNeeded {
			pool.Varying = append(pool.Varying, index)
		}
	}
	add := func(n *markup.Node, slot engine.Slot) {
		slot.Defined, _ = slices.BinarySearch(p.definedAt, n.Start)
		p.slots[n] = key + "-" + strconv.Itoa(len(pool.Slots))
		pool.Slots = append(pool.Slots, slot)
	}
	for _, n := range from.Quoting() {
		add(n, engine.Slot{Text: l.TextOf(n), IsDisplayed: n.Kind == markup.Equation})
	}
	for _, n := range from.Statement(markup.Directive) {
		if shown := p.shownUnder(l, n); shown != nil {
			add(n, engine.Slot{Shown: shown})
		}
	}
	for _, n := range from.Solutions {
		anchor := labelOf(l, n).Anchor
		add(n, engine.Slot{IsSolution: true, Text: l.TextOf(n), Anchor: anchor, Shown: p.shownUnder(l, n)})
	}
	p.attributes[from.Draw] = fmt.Sprintf(` data-pool="%s" data-size="%d"`, key, len(from.Draws))
	p.Pools = append(p.Pools, pool)
}

// shownUnder lists the directives under a node that show or ask something.
func (p *packer) shownUnder(l *book.Lesson, under *markup.Node) []engine.Shown {
	var all []engine.Shown
	for _, n := range under.All(markup.Directive) {
		if p.checks[n] == "" {
			continue
		}
		shown := engine.Shown{Index: p.directives[l.Recipe(n)], Check: p.checks[n]}
		shown.Labels = map[string]examplehtml.Label{}
		labelled := []any{n}
		for _, block := range l.Example(n).Blocks {
			labelled = append(labelled, block)
		}
		for _, of := range labelled {
			if label := labelOf(l, of); label != (examplehtml.Label{}) {
				shown.Labels[engine.LabelKey(of)] = label
			}
		}
		all = append(all, shown)
	}
	return all
}

func labelOf(l *book.Lesson, of any) examplehtml.Label {
	label := l.Label(of)
	if label == nil {
		return examplehtml.Label{}
	}
	return examplehtml.Label{Name: l.LabelName(label), Anchor: label.Anchor}
}
