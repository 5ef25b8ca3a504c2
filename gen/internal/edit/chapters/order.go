package chapters

import (
	"slices"

	"fitbook/gen/internal/book"
	"fitbook/internal/lists"
)

func listedBy(item string, names []string) []string {
	return lists.Filter(names, func(name string) bool { return book.IsListedAs(item, name) })
}

// atEndOf returns the book's order with a lesson, old or new, after the last of a part, or else last of all.
func atEndOf(b *book.Book, part, name string) []string {
	var order []string
	end := -1
	for _, l := range b.AllLessons() {
		if l.Name == name {
			continue
		}
		if order = append(order, l.Name); b.PartOf(l) == part && !l.IsIntro() {
			end = len(order)
		}
	}
	if end < 0 {
		end = len(order)
	}
	return slices.Insert(order, end, name)
}

func (s *settings) setPart(name, part string) {
	if part == book.PartFolder(name) {
		part = ""
	}
	s.setPair("part_of", name, part)
}

// setOrder writes a short list that gives the wanted order. It prefers the author's own items, then whole folders,
// and ends where the order of names does the rest.
func (s *settings) setOrder(wanted []string) {
	old := s.list("order")
	var items []string
	rest := book.InNameOrder(wanted)
	isStillNeeded := func(item string) bool { return len(listedBy(item, rest)) > 0 }
	// An item for a lesson that could not be read is not ours to drop.
	unknown := lists.Filter(old, func(item string) bool { return !isStillNeeded(item) })
	for !slices.Equal(rest, wanted) || slices.ContainsFunc(old, isStillNeeded) {
		item, taken := wanted[0], wanted[:1]
		for _, candidate := range append(slices.Clone(old), book.PartFolder(wanted[0])) {
			if listed := listedBy(candidate, rest); len(listed) > 0 && slices.Equal(listed, wanted[:len(listed)]) {
				item, taken = candidate, listed
				break
			}
		}
		items, wanted = append(items, item), wanted[len(taken):]
		rest = lists.Filter(rest, func(name string) bool { return !slices.Contains(taken, name) })
	}
	s.setList("order", append(items, unknown...))
}
