package lock

import (
	"cmp"
	"slices"
)

// pair is a locked record and what has become of it. One side is nil for what appeared or vanished.
type pair struct{ was, now *record }

// drifted reports whether the pair fails the check.
func (p pair) drifted() bool { return p.was == nil || p.now == nil || !holds(p.was, p.now) }

// holds reports whether every locked value is still there and agrees. Extra values are accepted, since a later
// release may add quantities to a built-in kind, but not where the steps are the author's own.
func holds(was, now *record) bool {
	if len(now.values) < len(was.values) || now.ownSteps && len(now.values) > len(was.values) {
		return false
	}
	for _, v := range was.values {
		if w, ok := now.get(v.name); !ok || !v.agrees(w) {
			return false
		}
	}
	return true
}

func identical(was, now *record) bool { return len(was.values) == len(now.values) && holds(was, now) }

// match finds which current record each locked one has become. The lock has no files or lines, and authors may move
// directives, rename ids and edit values, so this takes several rounds, from the strongest evidence to the weakest.
// Each round sees only the records that are still unpaired, within one variant and kind. What remains at the end has
// vanished or is new. docs/lock.md lists the rounds for authors.
func match(locked, current []*record) []pair {
	m := matcher{was: locked, now: current, taken: map[*record]bool{}}
	sameKey := func(r *record) key { return r.key }
	sameKind := func(r *record) key { return key{variant: r.variant, kind: r.kind} }

	m.pairEqual(sameKey, identical)
	m.pairEqual(sameKey, holds)
	// Pair by id before pairing by values alone. Otherwise, if #a and #b swapped their results, that would pass as
	// two renamed directives and not as drift.
	m.pairAlike(sameKey, func(was, _ *record) bool { return was.hasID() })
	m.pairEqual(sameKind, identical)
	m.pairEqual(sameKind, holds)
	m.pairAlike(sameKey, func(was, now *record) bool { return was.subject != "" || shareNames(was, now) })
	m.pairAlike(sameKind, func(was, now *record) bool { return (!was.hasID() || !now.hasID()) && shareNames(was, now) })

	for _, r := range m.free(locked) {
		m.pairs = append(m.pairs, pair{was: r})
	}
	for _, r := range m.free(current) {
		m.pairs = append(m.pairs, pair{now: r})
	}
	return m.pairs
}

type matcher struct {
	was, now []*record
	taken    map[*record]bool
	pairs    []pair
}

func (m *matcher) free(records []*record) []*record {
	return slices.DeleteFunc(slices.Clone(records), func(r *record) bool { return m.taken[r] })
}

func (m *matcher) join(p pair) {
	m.taken[p.was], m.taken[p.now] = true, true
	m.pairs = append(m.pairs, p)
}

// groups calls do with the unpaired records of each group that has locked ones.
func (m *matcher) groups(groupOf func(*record) key, do func(was, now []*record)) {
	var order []key
	was, now := map[key][]*record{}, map[key][]*record{}
	for _, r := range m.free(m.was) {
		k := groupOf(r)
		was[k] = append(was[k], r)
		if len(was[k]) == 1 {
			order = append(order, k)
		}
	}
	for _, r := range m.free(m.now) {
		now[groupOf(r)] = append(now[groupOf(r)], r)
	}
	for _, k := range order {
		do(was[k], now[k])
	}
}

func (m *matcher) pairEqual(groupOf func(*record) key, equal func(was, now *record) bool) {
	m.groups(groupOf, func(was, now []*record) {
		for _, r := range was {
			if i := slices.IndexFunc(now, func(other *record) bool { return equal(r, other) }); i >= 0 {
				m.join(pair{r, now[i]})
				now = slices.Delete(now, i, i+1)
			}
		}
	})
}

// maxCandidates bounds the search for the most alike. Past it the records count as vanished and
// new, which fails the check just the same.
const maxCandidates = 250_000

// pairAlike pairs first the records that have the most values in common.
func (m *matcher) pairAlike(groupOf func(*record) key, allowed func(was, now *record) bool) {
	type candidate struct {
		pair
		agreeing int
	}
	m.groups(groupOf, func(was, now []*record) {
		if len(was)*len(now) > maxCandidates {
			return
		}
		var candidates []candidate
		for _, old := range was {
			for _, r := range now {
				if allowed(old, r) {
					_, agreeing := overlap(old, r)
					candidates = append(candidates, candidate{pair{old, r}, agreeing})
				}
			}
		}
		slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.agreeing, a.agreeing) })
		for _, c := range candidates {
			if !m.taken[c.was] && !m.taken[c.now] {
				m.join(c.pair)
			}
		}
	})
}

// overlap counts the names that two records share, and how many of those have the same value.
func overlap(was, now *record) (shared, agreeing int) {
	for _, v := range was.values {
		if w, ok := now.get(v.name); ok {
			shared++
			if v.agrees(w) {
				agreeing++
			}
		}
	}
	return shared, agreeing
}

// shareNames reports whether at least half of the locked record's names are still there.
func shareNames(was, now *record) bool {
	shared, _ := overlap(was, now)
	return 2*shared >= len(was.values)
}
