package engine

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/render/examplehtml"
	"fitbook/gen/internal/worked"
)

// Pool is the other problems of an exercise. The build has worked each of them out.
type Pool struct {
	// Key names it in requests and in the reader's storage. It is the same in every language.
	Key   string
	Names []string
	Draws [][]string
	// Draw is the index of the directive that states the data, and Varying has all that change with them.
	Draw    int
	Varying []int
	// Uses leads from the ids in the values of the statement and of the directives' words to Directives.
	Uses  map[string]int `json:",omitempty"`
	Slots []Slot
}

// Slot is a place in the page that changes with the problem: some text, a directive or a solution.
type Slot struct {
	// Text is a value, a formula or a title. IsDisplayed marks an equation.
	Text        worked.Text `json:",omitempty"`
	IsDisplayed bool        `json:",omitempty"`
	// Defined is as in a Directive.
	Defined int `json:",omitempty"`
	// IsSolution marks answer boxes and a solution, whose title is the Text. Anchor is its id in the page.
	IsSolution bool    `json:",omitempty"`
	Anchor     string  `json:",omitempty"`
	Shown      []Shown `json:",omitempty"`
}

// Shown is a directive in a Slot.
type Shown struct {
	Index int
	// Check is the [Fingerprint] of the printed example.
	Check string
	// Labels has the example's under "", and those of its figures and tables under their names.
	Labels map[string]examplehtml.Label `json:",omitempty"`
}

// LabelKey returns where Labels has that of an example, a figure or a table.
func LabelKey(of any) string {
	switch of := of.(type) {
	case *worked.Figure:
		return "figure " + of.Name
	case *worked.Table:
		return "table " + of.Name
	}
	return ""
}

// problem is one draw of a pool. Its directives are copies that have joined the lesson's, so that every request
// works on them as on the printed ones.
type problem struct {
	*Pool
	// number counts from 1.
	number int
	// copies leads from the index of each varying directive to that of its copy.
	copies map[int]int
}

// restatement says how a copy differs from the directive that was written.
type restatement struct {
	draws.Problem
	isTheDraw bool
}

// problem returns the one that a name such as "5f3a-7" stands for: a pool's key and a number.
func (e *Engine) problem(name string) (*problem, error) {
	if known := e.problems[name]; known != nil {
		return known, nil
	}
	key, digits, _ := strings.Cut(name, "-")
	number, _ := strconv.Atoi(digits)
	i := slices.IndexFunc(e.lesson.Pools, func(p Pool) bool { return p.Key == key })
	if i < 0 || number < 1 || number > len(e.lesson.Pools[i].Draws) {
		return nil, errors.New(e.language().Say("live.differs"))
	}
	p := &problem{Pool: &e.lesson.Pools[i], number: number, copies: map[int]int{}}
	for k, index := range p.Varying {
		p.copies[index] = len(e.lesson.Directives) + k
	}
	for _, index := range p.Varying {
		d := e.lesson.Directives[index]
		d.Uses = p.redirected(d.Uses)
		d.restated = &restatement{draws.Problem{Names: p.Names, Cells: p.Draws[number-1]}, index == p.Draw}
		if d.Key != "" {
			d.Key += "-" + name
		}
		e.lesson.Directives = append(e.lesson.Directives, d)
	}
	e.problems[name] = p
	return p, nil
}

func (p *problem) redirected(uses map[string]int) map[string]int {
	uses = maps.Clone(uses)
	for id, index := range uses {
		if own, varies := p.copies[index]; varies {
			uses[id] = own
		}
	}
	return uses
}

// drawnExample returns an example whose key is that of a printed one and the name of a problem. The build has no
// fingerprint of it, so it is trusted if the printed one comes out as it did there.
func (e *Engine) drawnExample(printedKey, name, check string) (*example, error) {
	printed, err := e.example(Request{Example: printedKey, Check: check})
	if err != nil {
		return nil, err
	}
	if _, err := e.problem(name); err != nil {
		return nil, err
	}
	key := printedKey + "-" + name
	index := slices.IndexFunc(e.lesson.Directives, func(d Directive) bool { return d.Key == key })
	if index < 0 || e.asBuilt.result(index) == nil {
		return nil, errors.New(e.language().Say("live.differs"))
	}
	found := &example{Example: e.asBuilt.result(index), index: index, macros: printed.macros}
	e.examples[key+check] = found
	return found, nil
}

// statementScope is what the values in a problem's statement can reach.
func (e *Engine) statementScope(p *problem) directive.Scope {
	draw := e.lesson.Directives[p.copies[p.Draw]]
	draw.Uses = p.redirected(p.Uses)
	return e.asBuilt.scopeFor(draw, -1)
}
