package overlay

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fitbook/calc/iso286"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// Original is a directive as its own lesson has it.
type Original struct {
	directive.Directive
	// HeadIsTitle is set if the words after its name are no data.
	HeadIsTitle bool
	// Declared is its kind, which says where the words are.
	Declared kind.Kind
	// CitesReference is set if its source starts with the id of an entry in the bibliography.
	CitesReference bool
}

// Fits reports whether a stub has the original's kind and, if it repeats the head, that too.
func (o Original) Fits(stub directive.Directive) bool {
	return stub.Kind == o.Kind && (stub.Subject == "" || o.HeadIsTitle || isSameHead(stub.Subject, o.Subject))
}

// isSameHead passes over spacing, the decimal mark and the spelling of a designation.
func isSameHead(a, b string) bool {
	plain := func(head string) string { return strings.ReplaceAll(strings.Join(strings.Fields(head), ""), ",", ".") }
	if plain(a) == plain(b) {
		return true
	}
	first, errFirst := iso286.Parse(a)
	second, errSecond := iso286.Parse(b)
	return errFirst == nil && errSecond == nil && first == second
}

// Merge returns the directive that has the original's data and checks, and the stub's place and words.
// It reports all else that the stub holds.
func (o Original) Merge(stub directive.Directive, log *source.Log) directive.Directive {
	merged := o.Directive
	merged.Pos = stub.Pos
	switch {
	case stub.Kind != o.Kind:
		log.Errorf(stub.Pos, "this is %s, but its original is %s (%s:%d)", stub.Kind, o.Kind, o.Pos.File, o.Pos.Line)
		return merged
	case !o.Fits(stub):
		log.Errorf(stub.Pos, "the head is %q here, but %q in the original (%s:%d); repeat it as it is or leave it out",
			stub.Subject, o.Subject, o.Pos.File, o.Pos.Line)
	case o.HeadIsTitle:
		merged.Subject = cmp.Or(stub.Subject, o.Subject)
	}
	merged.Body = merger{o.Declared, o.Pos, log}.body(o.Body, stub.Body)
	if given := stub.Body.Get("source"); o.CitesReference && isText(given) && !given.IsEmpty() {
		want, _ := workOf(o.Body.Get("source").Text())
		if got, _ := workOf(given.Text()); got != want {
			log.Errorf(given.Pos, "the original's source is %s; keep that, and translate what follows the comma", want)
		}
	}
	return merged
}

// Overlay is Merge for the bodies alone of a pair that has been checked.
func Overlay(k kind.Kind, original, stub *fields.Value) *fields.Value {
	return merger{kind: k, log: &source.Log{}}.body(original, stub)
}

type merger struct {
	kind     kind.Kind
	original source.Pos
	log      *source.Log
}

func (m merger) body(original, stub *fields.Value) *fields.Value {
	where := m.kind.WordsIn(original)
	if m.kind.HasNames == nil {
		return m.merge(original, stub.Without("id"), where)
	}
	return m.rename(m.merge(original, stub.Without("id", namesKey), where), stub.Get(namesKey))
}

func (m merger) refuseData(v *fields.Value) {
	m.log.Errorf(v.KeyPos, "a translation holds only words, and this under %s is data or a check; "+
		"remove it, since it is stated once, in the original (%s:%d)", v.Key, m.original.File, m.original.Line)
}

// merge returns the original value, which may be nil, with the stub's words in it.
func (m merger) merge(original, stub *fields.Value, where kind.Words) *fields.Value {
	switch {
	case stub.IsEmpty():
		return original
	case original == nil && !where.Optional:
		m.log.Errorf(stub.KeyPos, "the original (%s:%d) has no %s to translate",
			m.original.File, m.original.Line, stub.Key)
		return nil
	case where.List:
		return m.mergeList(original, stub, where)
	case isText(stub) && where.IsText && (original == nil || isText(original)):
		return stub
	case isText(stub) && where.IsText && where.Short != "":
		return m.mergeMapping(original, stub.Under(where.Short), where)
	case stub.IsMapping() && (where.Keys != nil || where.AnyKey != nil):
		return m.mergeMapping(original, stub, where)
	case where.IsText:
		m.log.Errorf(stub.Pos, "%s takes one text; if it has a colon or a bracket, put it in quotation marks", stub.Key)
	default:
		m.refuseData(stub)
	}
	return original
}

func (m merger) mergeList(original, stub *fields.Value, where kind.Words) *fields.Value {
	items, given := slices.Clone(itemsOf(original)), itemsOf(stub)
	if isText(original) && !where.IsText && len(given) > 1 {
		items = original.List()
	}
	if len(items) != len(given) {
		m.log.Errorf(stub.KeyPos, "the items under %s number %d here, but %d in the original (%s:%d); "+
			`keep their order, and write "- {}" for one without words`,
			stub.Key, len(given), len(items), m.original.File, m.original.Line)
		return original
	}
	for i := range items {
		items[i] = m.merge(items[i], given[i], where.Item())
	}
	if len(items) == 1 && !original.IsList() {
		return items[0]
	}
	return original.WithItems(items)
}

func (m merger) mergeMapping(original, stub *fields.Value, where kind.Words) *fields.Value {
	switch {
	case len(stub.Entries()) == 0:
		return original
	case original == nil:
		original = stub.WithItems(nil)
	case isText(original) && where.Short != "":
		original = original.Under(where.Short)
	case !original.IsMapping(): // the original's own mistake, which has been reported
		return original
	}
	items := slices.Clone(original.Entries())
	for _, given := range stub.Entries() {
		inner, known := where.Under(given.Key)
		i := slices.IndexFunc(items, func(v *fields.Value) bool { return v.Key == given.Key })
		switch {
		case i < 0 && (where.AnyKey != nil || !known):
			m.refuseKey(given, original, where)
		case !known:
			m.refuseData(given)
		case i >= 0:
			items[i] = m.merge(items[i], given, inner)
		default:
			if added := m.merge(nil, given, inner); added != nil {
				items = append(items, added)
			}
		}
	}
	return original.WithItems(items)
}

// refuseKey reports a key that the original lacks.
func (m merger) refuseKey(given, original *fields.Value, where kind.Words) {
	if where.AnyKey != nil {
		m.log.Errorf(given.KeyPos, "the original (%s:%d) has no %s under %s%s",
			m.original.File, m.original.Line, given.Key, original.Key, spell.Hint(given.Key, keysOf(original)))
		return
	}
	known := slices.Sorted(maps.Keys(where.Keys))
	m.log.Errorf(given.KeyPos, "a translation holds only words, so it cannot have %s%s",
		given.Key, spell.HintOrList(given.Key, known, "the keys here are"))
}

func keysOf(v *fields.Value) []string {
	return lists.Map(v.Entries(), func(entry *fields.Value) string { return entry.Key })
}
