package overlay

import (
	"slices"
	"strings"

	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

// namesKey is where a stub translates the names that a sweep gives its cases and values. In the original they
// are keys, with data under them.
const namesKey = "names"

func hasNames(v *fields.Value) bool {
	return v.IsMapping() && !kind.IsCommonKey(v.Key) && v.Key != "digits"
}

func namesIn(sweep *fields.Value) []string {
	var names []string
	for _, axis := range sweep.Entries() {
		if hasNames(axis) {
			names = append(names, keysOf(axis)...)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// rename changes a sweep's names, also where its errata pick cells by them.
func (m merger) rename(sweep, given *fields.Value) *fields.Value {
	known, renamed := namesIn(sweep), map[string]string{}
	for _, entry := range given.Entries() {
		if !slices.Contains(known, entry.Key) {
			m.log.Errorf(entry.KeyPos, "the original (%s:%d) gives nothing the name %q%s",
				m.original.File, m.original.Line, entry.Key, spell.Hint(entry.Key, known))
		} else if entry.Text() != "" {
			renamed[entry.Key] = entry.Text()
		}
	}
	if len(renamed) == 0 {
		return sweep
	}
	return mapItems(sweep, func(v *fields.Value) *fields.Value {
		switch {
		case hasNames(v):
			return mapItems(v, func(named *fields.Value) *fields.Value {
				if name, ok := renamed[named.Key]; ok {
					return named.Named(name)
				}
				return named
			})
		case v.Key == "errata" && v.IsList():
			return mapItems(v, func(erratum *fields.Value) *fields.Value {
				return renamePicks(erratum, sweep, renamed)
			})
		case v.Key == "errata":
			return renamePicks(v, sweep, renamed)
		}
		return v
	})
}

func renamePicks(erratum, sweep *fields.Value, renamed map[string]string) *fields.Value {
	return mapItems(erratum, func(picks *fields.Value) *fields.Value {
		axis := sweep.Get(picks.Key)
		if axis == nil || !hasNames(axis) {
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
