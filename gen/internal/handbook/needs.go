package handbook

import (
	"cmp"
	"slices"
	"sync"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/worked"
)

// topicsOf returns what a kind needs although no formula of its sheet looks it up.
func topicsOf(kindName string) []string {
	var topics []string
	tables := directive.TablesOf(kindName)
	if tables.ChoosesFit {
		topics = append(topics, topicISO, topicFits)
	}
	if len(tables.Printed) > 0 {
		topics = append(topics, tables.Kind)
	}
	return topics
}

// Needs gathers what a book's examples look up. The zero value needs nothing.
type Needs struct {
	// Private lists files that are never printed, even if they are looked up.
	Private []string

	mu    sync.Mutex
	index Index
	own   []ownTable
}

// Add notes the tables that an example needs, whether or not it shows those steps. Any goroutine may call it.
func (n *Needs) Add(e *worked.Example) {
	var places []place
	var own []ownTable
	for _, name := range namesOf(e.Sheet) {
		places = append(places, placesInChain(e.Sheet, name)...)
		for _, lookup := range e.Sheet.Lookups(name) {
			if lookup.Kind == sheet.OfRow && builtInOf(lookup.Table) == nil {
				if slices.Contains(n.Private, lookup.Table.File()) {
					continue
				}
				own = append(own, ownTable{lookup.Table, lookup.Name, e.Method})
			}
			places = append(places, placesOf(lookup)...)
		}
	}
	n.mu.Lock()
	defer n.mu.Unlock()
	n.addTopics(topicsOf(e.Kind)...)
	for _, p := range places {
		n.addTopics(p.topic)
		n.index.IsLarge = n.index.IsLarge || p.size > usualSizes
	}
	n.addOwn(own)
}

func namesOf(s *sheet.Sheet) []string {
	names := s.Names()
	for _, word := range s.Words() {
		if !slices.Contains(names, word.Name) {
			names = append(names, word.Name)
		}
	}
	return names
}

// Include adds all that another book needs: a translation does not work out its original's draws again.
func (n *Needs) Include(other *Needs) {
	n.addTopics(other.index.Topics...)
	n.index.IsLarge = n.index.IsLarge || other.index.IsLarge
	n.addOwn(other.own)
}

func (n *Needs) addTopics(topics ...string) {
	for _, topic := range topics {
		if at, has := slices.BinarySearch(n.index.Topics, topic); !has {
			n.index.Topics = slices.Insert(n.index.Topics, at, topic)
		}
	}
}

// addOwn keeps one table for each file, whatever the order of the calls. A method's is preferred, for its words.
func (n *Needs) addOwn(tables []ownTable) {
	n.own = append(n.own, tables...)
	slices.SortFunc(n.own, func(a, b ownTable) int {
		return cmp.Or(cmp.Compare(a.File(), b.File()), cmp.Compare(b.methodName(), a.methodName()),
			cmp.Compare(a.name, b.name))
	})
	n.own = slices.CompactFunc(n.own, func(a, b ownTable) bool { return a.File() == b.File() })
}

// Index returns what links need to know of the page, or nil if it would be empty.
func (n *Needs) Index() *Index {
	if len(n.index.Topics) == 0 {
		return nil
	}
	return &Index{Topics: slices.Clone(n.index.Topics), IsLarge: n.index.IsLarge}
}
