package book

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/book/variants"
	"fitbook/gen/internal/mark/rule"
	"fitbook/gen/internal/read/markup"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

const (
	// triesPerProblem bounds the work on a pool whose draws mostly fail.
	triesPerProblem = 25
	// smallPool is the size under which a pool gets a warning, unless its author asked for so few.
	smallPool = 5
)

// trial is a draw that has been worked out.
type trial struct {
	cells []string
	// Each of these leaves it out: a condition that fails, an error or a warning, a mistake that does not show.
	unmet, fault string
	hidden       []string
	// answers spells all that it asks for, and is empty if it asks for nothing.
	answers string
}

func (t trial) isSound() bool { return t.unmet == "" && t.fault == "" }

// fill draws until the pool is full. It hands on the examples of each draw that works.
func (p *Pool) fill(worked func([]Placed)) {
	plan, quoted := p.plan(), p.Quoted()
	// A mistake that every draw hides comes from the form of a formula, and no data would show it.
	printed := p.lesson.Asking(&markup.Node{Children: p.Solutions})
	everywhere, printedAnswers := hiddenMistakes(printed), answersOf(printed)
	var trials []trial
	for cells := range variants.Others(plan.Plan, p.draw.id) {
		t := p.try(cells, quoted, worked)
		if t.isSound() {
			everywhere = lists.Filter(everywhere, func(name string) bool { return slices.Contains(t.hidden, name) })
		}
		trials = append(trials, t)
		candidates := usable(trials, everywhere)
		unlike, _ := byAnswers(candidates, printedAnswers)
		if len(unlike) == plan.Pool || len(candidates) == plan.Pool+spareDraws ||
			len(trials) == plan.Pool*triesPerProblem {
			break
		}
	}
	p.Draws = cellsOf(varied(usable(trials, everywhere), printedAnswers, plan.Pool))
	if p.isSmall() {
		p.warnOfSize(trials, everywhere)
	}
}

func (p *Pool) isSmall() bool { return len(p.Draws) < min(smallPool, p.plan().Pool) }

// takeOriginal gives a translated exercise the draws of its original. They are worked out again only if the
// translation quotes values of its own.
func (p *Pool) takeOriginal() {
	lesson := p.lesson.Book.from.original.byName[nameKey(p.lesson.Name)]
	if lesson == nil {
		return
	}
	i := slices.IndexFunc(lesson.pools, func(o *Pool) bool { return o.draw.id == p.draw.id })
	if i < 0 || !p.printedIsSound() {
		return
	}
	p.Draws = lesson.pools[i].Draws
	known := lesson.pools[i].AllQuoted()
	if !slices.ContainsFunc(p.AllQuoted(), func(inside string) bool { return !slices.Contains(known, inside) }) {
		return
	}
	var trials []trial
	for _, cells := range p.Draws {
		t := p.try(cells, p.Quoted(), p.lesson.needTables)
		t.hidden = nil // the original has judged those
		trials = append(trials, t)
	}
	if p.Draws = cellsOf(usable(trials, nil)); len(p.Draws) < min(smallPool, len(trials)) {
		p.warnOfSize(trials, nil)
	}
}

// AllQuoted is Quoted with the values in the directives' own words.
func (p *Pool) AllQuoted() []string {
	insides := p.Quoted()
	for _, e := range p.lesson.entriesOf(p.Exercise) {
		if e.example != nil {
			insides = append(insides, p.lesson.valuesIn(quotedIn(e.example))...)
		}
	}
	return lists.Map(insides, strings.TrimSpace)
}

// printedIsSound reports the mistakes in the conditions. The printed problem need not meet them.
func (p *Pool) printedIsSound() bool {
	isSound := !slices.ContainsFunc(p.lesson.entriesOf(p.Exercise), func(e *entry) bool { return e.example == nil })
	for _, condition := range p.plan().Where {
		if _, err := p.lesson.scope((*entry).result).Holds(condition.Text()); err != nil {
			p.lesson.Book.Log.Report(condition.Pos, err)
			isSound = false
		}
	}
	return isSound
}

func (p *Pool) try(cells, quoted []string, worked func([]Placed)) trial {
	t, problem := trial{cells: cells}, p.Problem(cells)
	for _, condition := range p.plan().Where { // first, since a condition may spare the solution's work
		holds, err := problem.Scope().Holds(condition.Text())
		if err != nil {
			problem.faults = append(problem.faults, source.Problem{Message: err.Error()})
		} else if !holds {
			t.unmet = condition.Text()
			return t
		}
	}
	examples := problem.Examples()
	problem.checkValues(quoted)
	for _, e := range examples {
		problem.checkValues(p.lesson.valuesIn(quotedIn(e.Example)))
	}
	if len(problem.faults) > 0 {
		t.fault = problem.faults[0].Message
		return t
	}
	worked(examples)
	t.hidden, t.answers = hiddenMistakes(examples), answersOf(examples)
	return t
}

// hiddenMistakes names the usual mistakes that would leave the answers right.
func hiddenMistakes(examples []Placed) []string {
	var names []string
	asking := 0
	for _, e := range examples {
		if len(e.Questions) == 0 {
			continue
		}
		asking++
		for _, name := range rule.HiddenMistakes(e.Example) {
			names = append(names, fmt.Sprintf("%d: %s", asking, strings.TrimSpace(name)))
		}
	}
	return names
}

// avoidable returns a hidden mistake that other draws show, or "".
func (t trial) avoidable(everywhere []string) string {
	if i := slices.IndexFunc(t.hidden, func(name string) bool { return !slices.Contains(everywhere, name) }); i >= 0 {
		return t.hidden[i]
	}
	return ""
}

func usable(trials []trial, everywhere []string) []trial {
	return lists.Filter(trials, func(t trial) bool { return t.isSound() && t.avoidable(everywhere) == "" })
}

func cellsOf(trials []trial) [][]string {
	return lists.Map(trials, func(t trial) []string { return t.cells })
}

// warnOfSize tells of the commonest reason for which draws were left out.
func (p *Pool) warnOfSize(trials []trial, everywhere []string) {
	var faulty []trial
	unmet, hidden := map[string]int{}, map[string]int{}
	for _, t := range trials {
		switch name := t.avoidable(everywhere); {
		case t.unmet != "":
			unmet[t.unmet]++
		case t.fault != "":
			faulty = append(faulty, t)
		case name != "":
			hidden[name]++
		}
	}
	log, at := p.lesson.Book.Log, p.draw.directive.Pos
	if len(trials) == len(p.Draws) {
		log.Warnf(at, "too few other problems can be drawn: %d; add values to the lists, or ask for fewer with pool",
			len(p.Draws))
		return
	}
	if len(faulty) > 0 {
		log.Warnf(at, "too few other problems can be drawn: %d; of %d draws, %d cannot be worked out, such as %s: %v",
			len(p.Draws), len(trials), len(faulty), p.describe(faulty[0].cells), faulty[0].fault)
	}
	if condition, count := commonest(unmet); count > 0 {
		log.Warnf(at, "too few other problems can be drawn: %d; of %d draws, %d fail the condition %s",
			len(p.Draws), len(trials), count, condition)
	}
	if name, count := commonest(hidden); count > 0 {
		_, name, _ = strings.Cut(name, ": ")
		log.Warnf(at, "too few other problems can be drawn: %d; of %d draws, %d give the right answer "+
			"even with a usual mistake (%s)", len(p.Draws), len(trials), count, name)
	}
}

func commonest(counts map[string]int) (name string, count int) {
	for _, key := range slices.Sorted(maps.Keys(counts)) {
		if counts[key] > count {
			name, count = key, counts[key]
		}
	}
	return name, count
}

func (p *Pool) describe(cells []string) string {
	pairs := make([]string, len(cells))
	for i, cell := range cells {
		pairs[i] = p.Names[i] + " = " + cmp.Or(cell, `""`)
	}
	return strings.Join(pairs, ", ")
}
