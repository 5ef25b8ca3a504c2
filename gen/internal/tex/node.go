package tex

// class is TeX's kind of atom, which decides the space around it.
type class uint8

const (
	classOrdinary class = iota
	classOperator
	classBinary
	classRelation
	classOpen
	classClose
	classPunctuation
	classBar   // opens or closes, by what stands before it
	classSpace // typed space, which the spacing rules look through
)

// limits says when scripts go above and below an atom instead of beside it.
type limits uint8

const (
	limitsNever limits = iota
	limitsInDisplay
	limitsAlways
)

// gaps is the space on each side of an atom, in eighteenths of an em.
type gaps struct{ left, right uint8 }

// unknownGaps marks an operator on whose spacing browsers cannot be relied.
var unknownGaps = gaps{255, 255}

// appearance is the colour and the size that an element's children inherit.
type appearance struct {
	colour string
	// growth is the per cent by which \large and its kin change the size of the type.
	growth int16
}

func (a appearance) percent() int { return 100 + int(a.growth) }

// node is a MathML element with either text or children.
type node struct {
	tag string
	// attr is written as it is, so it never holds an author's text.
	attr string
	text string
	appearance
	first, next *node
	class       class
	limits      limits
	gaps        gaps
	// browserGaps is what an mo gets without lspace and rspace.
	browserGaps gaps
	// hasDecimal marks an atom that holds a number with the language's decimal comma.
	hasDecimal bool
	// at is the offset of a typed sign in the expanded source.
	at int
}

// nodes is a list of siblings under construction.
type nodes struct{ first, last *node }

func (l *nodes) add(n *node) {
	if l.first == nil {
		l.first = n
	} else {
		l.last.next = n
	}
	l.last = n
}

// slabSize nodes are allocated at a time, and a pooled parser reuses its last slab.
// Allocating them one by one makes BenchmarkAppend 1.7 to 2.5 times as slow.
const slabSize = 128

func (p *parser) leaf(tag, attr, text string) *node {
	if len(p.slab) == cap(p.slab) {
		p.slab = make([]node, 0, slabSize)
	}
	p.slab = p.slab[:len(p.slab)+1]
	n := &p.slab[len(p.slab)-1]
	n.tag, n.attr, n.text, n.appearance, n.browserGaps = tag, attr, text, p.style.appearance, unknownGaps
	return n
}

func (p *parser) element(tag, attr string, children ...*node) *node {
	var l nodes
	for _, child := range children {
		if child != nil {
			l.add(child)
		}
	}
	return p.parent(tag, attr, l)
}

func (p *parser) parent(tag, attr string, children nodes) *node {
	n := p.leaf(tag, attr, "")
	n.first = children.first
	return n
}

// pack makes one node of a list that has been spaced.
func (p *parser) pack(l nodes) *node {
	if l.first != nil && l.first == l.last {
		return l.first
	}
	return p.parent("mrow", "", l)
}
