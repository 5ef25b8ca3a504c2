package overlay

import (
	"slices"
	"strings"

	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// namesKey is where a stub translates the names that an author gives to cases and values. In the original they
// are keys, with data under them.
const namesKey = "names"

func namesIn(k kind.Kind, body *fields.Value) []string {
	var names []string
	for _, axis := range body.Entries() {
		if k.HasNames(axis) {
			names = append(names, keysOf(axis)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// rename changes the names in a body, also where its errata pick cells by them.
func (m merger) rename(body, given *fields.Value) *fields.Value {
	known, renamed := namesIn(m.kind, body), map[string]string{}
	for _, entry := range given.Entries() {
		if !slices.Contains(known, entry.Key) {
			m.log.Errorf(entry.KeyPos, "the original (%s:%d) gives nothing the name %q%s",
				m.original.File, m.original.Line, entry.Key, spell.Hint(entry.Key, known))
		} else if entry.Text() != "" {
			renamed[entry.Key] = entry.Text()
		}
	}
	if len(renamed) == 0 {
		return body
	}
	return mapItems(body, func(v *fields.Value) *fields.Value {
		switch {
		case m.kind.HasNames(v):
			return mapItems(v, func(named *fields.Value) *fields.Value {
				if name, ok := renamed[named.Key]; ok {
					return named.Named(name)
				}
				return named
			})
		case v.Key == "errata" && v.IsList():
			return mapItems(v, func(erratum *fields.Value) *fields.Value {
				return m.renamePicks(erratum, body, renamed)
			})
		case v.Key == "errata":
			return m.renamePicks(v, body, renamed)
		}
		return v
	})
}

func (m merger) renamePicks(erratum, body *fields.Value, renamed map[string]string) *fields.Value {
	return mapItems(erratum, func(picks *fields.Value) *fields.Value {
		axis := body.Get(picks.Key)
		if axis == nil || !m.kind.HasNames(axis) {
			return picks
		}
		items := itemsOf(picks)
		if isText(picks) && axis.Get(picks.Text()) == nil {
			items = picks.Split(func(r rune) bool { return strings.ContainsRune(";,", r) })
		}
		isRenamed := func(v *fields.Value) bool {
			return isText(v) && axis.Get(v.Text()) != nil && renamed[v.Text()] != ""
		}
		if !slices.ContainsFunc(items, isRenamed) {
			return picks
		}
		return mapItems(picks.WithItems(items), func(pick *fields.Value) *fields.Value {
			if !isRenamed(pick) {
				return pick
			}
			return pick.Rewritten(func(name string) string { return renamed[name] })
		})
	})
}

// mapItems returns a list or a mapping whose items have been through change, and a text as it is.
func mapItems(v *fields.Value, change func(*fields.Value) *fields.Value) *fields.Value {
	if isText(v) {
		return v
	}
	if v.IsMapping() {
		return v.WithItems(lists.Map(v.Entries(), change))
	}
	return v.WithItems(lists.Map(itemsOf(v), change))
}
