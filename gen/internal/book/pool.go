package book

import (
	"maps"
	"slices"
	"sync/atomic"

	"fitbook/gen/internal/directive/draws"
	"fitbook/gen/internal/read/markup"
	"fitbook/internal/lists"
	"fitbook/internal/parallel"
)

// Pool is the other problems of an exercise that has a draw.
type Pool struct {
	Exercise
	// Draw is the node of the directive.
	Draw *markup.Node
	// Names are those of the drawn values. Draws has their cells in each problem, the printed one aside.
	Names []string
	Draws [][]string

	lesson *Lesson
	draw   *entry
	// varying has the exercise's directives and those that depend on them.
	varying map[*entry]bool
	// readsFiles is set once a problem has used a table or a method of the book's own.
	readsFiles atomic.Bool
}

// Pools lists those of the lesson's exercises, in source order.
func (l *Lesson) Pools() []*Pool { return l.pools }

// PoolOf returns the pool of an exercise, or nil if it has no other problems.
func (l *Lesson) PoolOf(exercise *markup.Node) *Pool {
	i := slices.IndexFunc(l.pools, func(p *Pool) bool { return p.Box == exercise && len(p.Draws) > 0 })
	if i < 0 {
		return nil
	}
	return l.pools[i]
}

func (e *entry) isDraw() bool { return e.example != nil && e.example.Drawn != nil }

func (p *Pool) plan() draws.Exercise { return p.draw.example.Result.(draws.Exercise) }

// fillPools works out the pools of the book. A translation takes those of its original.
func (b *Book) fillPools(cache *PoolCache) {
	var pools []*Pool
	for _, l := range b.Evaluated() {
		l.findPools()
		pools = append(pools, l.pools...)
	}
	if b.from != nil {
		parallel.Each(len(pools), func(i int) { pools[i].takeOriginal() })
		return
	}
	cache.startLoad()
	parallel.Each(len(pools), func(i int) { cache.fill(pools[i]) })
}

// findPools pairs each draw with its exercise.
func (l *Lesson) findPools() {
	if !slices.ContainsFunc(l.entries, (*entry).isDraw) {
		return
	}
	exerciseOf := map[*entry]Exercise{}
	for _, x := range exercisesAmong(l.Body) {
		for _, e := range l.entriesOf(x) {
			exerciseOf[e] = x
		}
	}
	for _, e := range l.entries {
		exercise, at, log := exerciseOf[e], e.directive.Pos, l.Book.Log
		switch {
		case !e.isDraw():
		case l.Variant != nil:
			log.Errorf(at, "an assignment has its variants; put these lists under draw in its front matter")
		case exercise.Box == nil || e.inSolution:
			log.Errorf(at, "a draw stands inside an exercise, before its statement")
		case slices.ContainsFunc(l.pools, func(p *Pool) bool { return p.Box == exercise.Box }):
			log.Errorf(at, "an exercise has one draw; put these lists into the first")
		default:
			p := &Pool{Exercise: exercise, Draw: e.node, lesson: l, draw: e}
			p.Names = p.plan().Names()
			p.findVarying()
			l.pools = append(l.pools, p)
		}
	}
}

func (p *Pool) findVarying() {
	p.varying = map[*entry]bool{}
	for _, e := range p.lesson.entriesOf(p.Exercise) {
		p.varying[e] = true
	}
	seen := maps.Clone(p.varying)
	var varies func(*entry) bool
	varies = func(e *entry) bool {
		if !seen[e] {
			seen[e] = true
			for _, used := range e.uses {
				if varies(used) {
					p.varying[e] = true
				}
			}
		}
		return p.varying[e]
	}
	for _, e := range p.lesson.entries { // the statement may quote any of them
		varies(e)
	}
}

// Varying lists the recipes of the directives that are worked out anew for each problem, in a live book.
// It first adds to them the tables that only other problems read.
func (p *Pool) Varying() []*Recipe {
	varying := lists.Filter(p.lesson.entries, func(e *entry) bool { return p.varying[e] })
	if slices.ContainsFunc(varying, func(e *entry) bool { return len(e.recipe.Tables) > 0 }) {
		for _, cells := range p.Draws {
			problem := p.Problem(cells)
			problem.isNoted = true
			problem.Examples()
		}
	}
	return lists.Map(varying, func(e *entry) *Recipe { return e.recipe })
}
