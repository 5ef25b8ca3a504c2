package book

import (
	"fmt"
	"strings"
	"sync"

	"fitbook/gen/internal/worked"
)

// PoolCache keeps pools from one load of a book to the next, so that a preview works out only those whose exercises
// have changed. The zero value is ready, and nil keeps nothing.
type PoolCache struct {
	mu sync.Mutex
	// earlier has the pools of the last load. Those that this one does not ask for are then dropped.
	earlier, current map[string]keptPool
}

type keptPool struct {
	draws [][]string
	// examples has those of the problems, if the book prints the tables that they look up.
	examples []Placed
}

func (c *PoolCache) startLoad() {
	if c != nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.earlier, c.current = c.current, map[string]keptPool{}
	}
}

// fill is Pool.fill, unless the same exercise was in the last load.
func (c *PoolCache) fill(p *Pool) {
	if !p.printedIsSound() {
		return
	}
	if c == nil {
		p.fill(p.lesson.needTables)
		return
	}
	key, b := p.cacheKey(), p.lesson.Book
	c.mu.Lock()
	kept, isKnown := c.earlier[key]
	c.mu.Unlock()
	if !isKnown {
		p.fill(func(examples []Placed) {
			for i := 0; i < len(examples) && b.handbook.needs != nil; i++ {
				kept.examples = append(kept.examples, Placed{Example: examples[i].Example})
			}
		})
		kept.draws = p.Draws
	}
	p.Draws = kept.draws
	p.lesson.needTables(kept.examples)
	// A small pool has a warning to repeat, and files may change without the exercise.
	if !p.isSmall() && !p.readsFiles.Load() {
		c.mu.Lock()
		defer c.mu.Unlock()
		c.current[key] = kept
	}
}

// cacheKey spells out all that a pool depends on, other than files.
func (p *Pool) cacheKey() string {
	var key strings.Builder
	entries, quoted := p.lesson.entriesOf(p.Exercise), p.AllQuoted()
	fmt.Fprintf(&key, "%d %t %q\n", len(entries), p.lesson.Book.handbook.needs != nil, quoted)
	scope := p.lesson.scope(func(e *entry) (*worked.Example, error) {
		entries = append(entries, e)
		return e.result()
	})
	for _, inside := range quoted {
		_, _ = scope.Show(inside) // it is only to be noted
	}
	for _, condition := range p.plan().Where {
		_, _ = scope.Holds(condition.Text())
	}
	for _, e := range withUsed(entries) {
		fmt.Fprintf(&key, "%s %q %q\n", e.directive.Kind, e.directive.Subject, e.node.Text)
		if e.example != nil {
			fmt.Fprintln(&key, e.example.Numbers(), e.example.Facts)
		}
	}
	return key.String()
}
