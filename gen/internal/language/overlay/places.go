// Package overlay lays a translation's words over a directive of its original, and cuts a directive down to its words.
package overlay

import (
	"strings"

	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
)

// place says where a value of a directive's body has words for the reader. All else is data.
type place struct {
	// words is set if a text here is words, and optional if a translation may give it where the original does not.
	words, optional bool
	// keys are the places in a mapping; anyKey is for one whose keys are the author's.
	keys   map[string]place
	anyKey *place
	// list is set if there may be several such values.
	list bool
	// short is the key that a text stands for, where a mapping can be written as that text alone.
	short string
}

// placesOf describes the body of a directive.
func placesOf(kind string, body *fields.Value) place {
	words, optional := place{words: true}, place{words: true, optional: true}
	keys := map[string]place{
		"title": optional, "source": words, "errata": {anyKey: &words},
		"slips": {
			list: true, words: true, short: "reason",
			keys: map[string]place{"printed": words, "right": words, "reason": words},
		},
	}
	switch kind {
	case "calc":
		step := place{short: "formula", keys: map[string]place{"text": optional, "symbol": optional}}
		keys["let"] = place{anyKey: &step}
	case "sweep":
		keys["caption"], keys["errata"] = optional, place{list: true, keys: map[string]place{"reason": words}}
	case "plot":
		x, curve := "range", "formula"
		if body.Get("data") != nil {
			x, curve = "column", "column"
		}
		label := map[string]place{"label": optional}
		keys["alt"] = optional
		keys["x"] = place{optional: true, short: x, keys: label}
		keys["y"] = place{optional: true, short: "range", keys: label}
		keys["curves"] = place{list: true, short: curve, keys: label}
		keys["shade"] = place{list: true, short: "range", keys: label}
		keys["marks"] = place{list: true, short: "x", keys: label}
	}
	return place{keys: keys}
}

// at returns the place of a key.
func (p place) at(key string) (place, bool) {
	if p.anyKey != nil {
		return *p.anyKey, true
	}
	inner, ok := p.keys[key]
	return inner, ok
}

// item returns the place of one value of a list.
func (p place) item() place {
	p.list = false
	return p
}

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
