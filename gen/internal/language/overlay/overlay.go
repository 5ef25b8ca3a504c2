// Package overlay lays a translation's words over a directive of its original, and cuts a directive down to its words.
package overlay

import (
	"strings"

	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
)

func isText(v *fields.Value) bool { return v != nil && !v.IsMapping() && !v.IsList() }

// itemsOf takes anything but a list for a list of one.
func itemsOf(v *fields.Value) []*fields.Value {
	if v.IsList() {
		return v.List()
	}
	return []*fields.Value{v}
}

var (
	notProse = lazy.Regexp(`\$[^$]*\$|\{\{.*?\}\}|\\[A-Za-z]+`)
	word     = lazy.Regexp(`\pL\p{Ll}{2}`)
)

// HasWords reports whether a text has something to translate, besides formulas, values, units and abbreviations.
func HasWords(text string) bool { return word().MatchString(notProse().ReplaceAllString(text, " ")) }

// workOf returns what stands before the comma in a source such as "kobelev, Table 1", and the rest.
func workOf(source string) (work, rest string) {
	work, rest, _ = strings.Cut(source, ",")
	return strings.TrimPrefix(strings.TrimSpace(work), "@"), rest
}
