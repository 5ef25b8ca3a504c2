package fields

import (
	"slices"
	"strconv"

	"fitbook/gen/internal/read/source"
	"fitbook/internal/lists"
)

// Without returns a copy of a mapping that lacks some keys.
func (v *Value) Without(keys ...string) *Value {
	c := *v
	c.items = lists.Filter(v.items, func(item *Value) bool { return !slices.Contains(keys, item.Key) })
	return &c
}

// Edited returns a copy with a text in place of what a path leads to. A path is made of keys and, in lists,
// of indices. Keys keep their order, and a new one comes last.
func (v *Value) Edited(path []string, text string, at source.Pos) *Value {
	if len(path) == 0 {
		return &Value{Pos: at, KeyPos: at, Key: v.Key, text: text, log: v.log}
	}
	c := *v
	c.items = slices.Clone(v.items)
	for i, item := range c.items {
		if v.IsList() && strconv.Itoa(i) == path[0] || v.IsMapping() && item.Key == path[0] {
			c.items[i] = item.Edited(path[1:], text, at)
			return &c
		}
	}
	added := &Value{Pos: at, KeyPos: at, Key: path[0], shape: mapping, log: v.log}
	c.items = append(c.items, added.Edited(path[1:], text, at))
	return &c
}

// WithItems returns a copy of a list or a mapping that has other items. A text becomes a list.
func (v *Value) WithItems(items []*Value) *Value {
	c := *v
	c.text, c.items = "", items
	if c.shape == scalar {
		c.shape = list
	}
	return &c
}

// Under returns a mapping that stands in a value's place and has it under one key. An empty value is left out.
func (v *Value) Under(key string) *Value {
	outer := &Value{Pos: v.Pos, Key: v.Key, KeyPos: v.KeyPos, shape: mapping, log: v.log}
	if !v.IsEmpty() {
		outer.items = []*Value{v.Named(key)}
	}
	return outer
}

// Named returns a copy of a value that has another key.
func (v *Value) Named(key string) *Value {
	c := *v
	c.Key = key
	return &c
}
