// Package fields reads the YAML of directives, front matter and book.yaml. Values keep their place
// and their digits as written, and report their own mistakes to a log.
package fields

import (
	"math"
	"slices"
	"strings"

	"fitbook/calc/measure"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

type shape int

const (
	scalar shape = iota
	list
	mapping
)

// Value is a text, a list or a mapping. A nil *Value is an absent key: its readers return zero
// values and report nothing, but it has no place for Errorf and nothing for With and Copy.
type Value struct {
	Pos source.Pos
	// Key is the name that the value has in its mapping, or that its list has.
	Key string
	// KeyPos is where that name stands.
	KeyPos source.Pos

	shape shape
	text  string
	items []*Value
	log   *source.Log
	words Vocabulary
	// hasQuotes marks a value on a line that double quotation marks could not enclose.
	hasQuotes bool
}

// NewMapping makes a mapping from keys and texts that did not come from a file, such as flags.
func NewMapping(at source.Pos, log *source.Log, pairs ...[2]string) *Value {
	m := &Value{Pos: at, KeyPos: at, shape: mapping, log: log}
	for _, pair := range pairs {
		m.items = append(m.items, &Value{Pos: at, KeyPos: at, Key: pair[0], text: pair[1], log: log})
	}
	return m
}

// With returns a copy of a mapping in which the given values replace or follow those it has.
func (v *Value) With(values ...*Value) *Value {
	merged := v.Without(lists.Map(values, func(value *Value) string { return value.Key })...)
	merged.items = append(merged.items, values...)
	return merged
}

// Copy returns a deep copy that reports to another log. Its texts go through rewrite, except
// under the keys listed in except.
func (v *Value) Copy(log *source.Log, rewrite func(text string, at source.Pos) string, except ...string) *Value {
	c := *v
	c.log = log
	if slices.Contains(except, v.Key) {
		rewrite = nil
	}
	if rewrite != nil && v.shape == scalar {
		c.text = rewrite(v.text, v.Pos)
	}
	c.items = lists.Map(v.items, func(item *Value) *Value { return item.Copy(log, rewrite, except...) })
	return &c
}

// Rewritten returns a copy of a text that has been through rewrite.
func (v *Value) Rewritten(rewrite func(string) string) *Value {
	if v == nil {
		return nil
	}
	c := *v
	c.text = rewrite(v.text)
	return &c
}

// Errorf reports a mistake at the value.
func (v *Value) Errorf(format string, args ...any) { v.log.Errorf(v.Pos, format, args...) }

// IsMapping reports whether the value has keys.
func (v *Value) IsMapping() bool { return v != nil && v.shape == mapping }

// IsEmpty reports whether a key is there with nothing after it.
func (v *Value) IsEmpty() bool { return v != nil && v.shape == scalar && v.text == "" }

// IsList reports whether the value is a YAML list.
func (v *Value) IsList() bool { return v != nil && v.shape == list }

// Get returns the value of a key, or nil.
func (v *Value) Get(key string) *Value {
	if v.IsMapping() {
		for _, item := range v.items {
			if item.Key == key {
				return item
			}
		}
	}
	return nil
}

// Entries returns the values of a mapping, in order. Each knows its Key.
func (v *Value) Entries() []*Value {
	switch {
	case v == nil || v.shape == scalar && v.text == "":
		return nil
	case v.shape != mapping && v.Key == "":
		v.Errorf(`expected lines of "key: value", with a space after each colon`)
		return nil
	case v.shape != mapping:
		v.Errorf(`%s takes indented lines of "name: value", with a space after each colon`, v.Key)
		return nil
	}
	return v.items
}

// Only reports the keys of a mapping that are not among the known ones.
func (v *Value) Only(known ...string) {
	var above *Value // the nearest known key
	for _, item := range v.Entries() {
		if slices.Contains(known, item.Key) {
			above = item
			continue
		}
		hint := spell.HintOrList(item.Key, known, "the keys here are")
		isUnder := above != nil && above.KeyPos.Line < item.KeyPos.Line
		switch {
		case isUnder && above.IsEmpty():
			v.log.Errorf(item.KeyPos, "%s is not indented under %s; put two spaces before it", item.Key, above.Key)
		case isUnder && above.IsMapping() && spell.Nearest(item.Key, known) == "":
			v.log.Errorf(item.KeyPos, "unknown key %q; if it belongs under %s, indent it%s", item.Key, above.Key, hint)
		default:
			v.log.Errorf(item.KeyPos, "unknown key %q%s", item.Key, hint)
		}
	}
}

// List returns the items of a list. A text counts as a list parted by semicolons, which leaves the
// comma free for decimals; a mapping counts as a list of one. A lone 10,50 gets a warning.
func (v *Value) List() []*Value { return v.ListWhere(looksLikeTwo) }

// ListWhere is List with the caller's own test of whether a lone 10,50 may be meant as two whole numbers.
func (v *Value) ListWhere(mayBeTwo func(first, second int) bool) []*Value {
	switch {
	case v == nil:
		return nil
	case v.shape == list:
		return v.items
	case v.shape == mapping:
		return []*Value{v}
	}
	v.warnOfList(mayBeTwo)
	// Among numbers, a comma with a space after it can only be a separator.
	if numberList().MatchString(v.text) {
		v = v.Rewritten(func(text string) string { return strings.ReplaceAll(text, ", ", ";") })
	}
	return v.Split(func(r rune) bool { return r == ';' })
}

var numberList = lazy.Regexp(`^[-+−]?\d[\d.,]*(, +[-+−]?\d[\d.,]*)+$`)

// Split cuts a text into its non-empty pieces, each with the text's own place.
func (v *Value) Split(isSeparator func(rune) bool) []*Value {
	var items []*Value
	for piece := range strings.FieldsFuncSeq(v.Text(), isSeparator) {
		item := *v
		item.text = strings.TrimSpace(piece)
		if item.text != "" {
			items = append(items, &item)
		}
	}
	return items
}

// Names is List for words, which may be parted by commas or spaces too.
func (v *Value) Names() []*Value {
	if v.IsList() {
		return v.items
	}
	return v.Split(func(r rune) bool { return r == ';' || r == ',' || r == ' ' })
}

// Text returns a text as it was written.
func (v *Value) Text() string {
	if v == nil {
		return ""
	}
	if v.shape != scalar && v.hasQuotes {
		v.Errorf("%s takes a single value here; if it is text, put the whole of it in single quotation marks: '…'",
			v.Key)
	} else if v.shape != scalar {
		v.Errorf("%s takes a single value here; if it is text with a colon or a bracket, put it in quotation marks",
			v.Key)
	}
	return v.text
}

// Number reads a number as written, with its unit if it has one.
func (v *Value) Number() (measure.Number, bool) {
	if v == nil {
		return measure.Number{}, false
	}
	n, err := measure.Parse(v.Text())
	if err != nil && v.shape == scalar {
		v.Errorf("%s: %v", v.Key, err)
	}
	return n, err == nil
}

// Int reads a whole number in a range. It returns otherwise if the value is absent or wrong.
func (v *Value) Int(least, most, otherwise int) int {
	n, ok := v.Number()
	if !ok {
		return otherwise
	}
	if n.Decimals == 3 { // 100,000 is a hundred or a hundred thousand
		v.Errorf("%s is ambiguous; write thousands with a space or nothing between them", v.text)
		return otherwise
	}
	if !n.Unit.IsZero() || n.Value != math.Trunc(n.Value) || n.Value < float64(least) || n.Value > float64(most) {
		v.Errorf("%s must be a whole number from %d to %d, not %s", v.Key, least, most, v.text)
		return otherwise
	}
	return int(n.Value)
}
