package lock

import (
	"strconv"

	"fitbook/calc/measure"
	"fitbook/gen/internal/book"
	"fitbook/gen/internal/read/source"
)

// Change is a locked value that is now another.
type Change struct {
	// Pos is where its directive, or its expression in the text, stands.
	Pos source.Pos
	// Name is a quantity of that directive or, if IsExpression, the expression.
	Name         string
	IsExpression bool
	Was, Now     float64
	Unit         measure.Unit
	// WasWord and NowWord are set in place of the numbers for a result in words.
	WasWord, NowWord string
}

// Changes lists the values that have drifted, a cause before its effects; those of an assignment come once for
// each variant. A book without a sound lock has none.
func Changes(b *book.Book, name string) []Change {
	_, locked, err := read(b, name)
	if err != nil {
		return nil
	}
	var changes []Change
	for _, p := range inBookOrder(match(locked, gather(b))) {
		if p.was == nil || p.now == nil {
			continue
		}
		for _, now := range p.now.values {
			was, ok := p.was.get(now.name)
			if !ok || was.agrees(now) || was.unit != now.unit || was.isFact() != now.isFact() {
				continue
			}
			c := Change{Pos: p.now.pos, Name: now.name, Was: was.number, Now: now.number}
			c.Unit, _ = measure.ParseUnit(now.unit)  // a plain number has none
			c.WasWord, _ = strconv.Unquote(was.text) // and a number is no word
			c.NowWord, _ = strconv.Unquote(now.text)
			if p.now.kind == textKind {
				c.Name, c.IsExpression = p.now.subject, true
			}
			changes = append(changes, c)
		}
	}
	return changes
}
