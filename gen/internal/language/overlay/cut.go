package overlay

import (
	"fmt"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Lines returns the body of the stub that a translator starts from: the id and the original's words.
func (o Original) Lines() []string {
	var lines []string
	if id := o.Body.Get("id"); id != nil {
		lines = Entry("id", id.Text())
	}
	lines = append(lines, cutMapping(o.translatable(), o.Declared.WordsIn(o.Body))...)
	var names []string
	for _, name := range o.names() {
		names = append(names, Entry(name, name)...)
	}
	return append(lines, Under(namesKey, names)...)
}

// translatable is the body without a source that is only the id of a reference.
func (o Original) translatable() *fields.Value {
	return o.Body.WithItems(slices.DeleteFunc(slices.Clone(o.Body.Entries()), func(v *fields.Value) bool {
		if v.Key != "source" || !o.CitesReference {
			return false
		}
		_, rest := workOf(v.Text())
		return !HasWords(rest)
	}))
}

func (o Original) names() []string {
	if o.Declared.HasNames == nil {
		return nil
	}
	return lists.Filter(namesIn(o.Declared, o.Body), HasWords)
}

func cutMapping(v *fields.Value, where kind.Words) []string {
	var lines []string
	for _, entry := range v.Entries() {
		inner, ok := where.Under(entry.Key)
		switch {
		case !ok || inner.RarelyTranslated:
		case isText(entry) && inner.IsText:
			lines = append(lines, Entry(entry.Key, entry.Text())...)
		case inner.List:
			lines = append(lines, Under(entry.Key, cutList(entry, inner))...)
		case entry.IsMapping():
			lines = append(lines, Under(entry.Key, cutMapping(entry, inner))...)
		}
	}
	return lines
}

// cutList writes "- {}" for an item without words, since items are paired by their order. If no item has
// words, the list is left out.
func cutList(v *fields.Value, where kind.Words) []string {
	var lines []string
	hasWords := false
	for _, item := range itemsOf(v) {
		var own []string
		if item.IsMapping() {
			own = cutMapping(item, where)
		} else if isText(item) && where.IsText {
			own = Entry(where.Short, item.Text())
		}
		if len(own) == 0 {
			lines = append(lines, "- {}")
			continue
		}
		hasWords = true
		lines = append(append(lines, "- "+own[0]), indented(own[1:])...)
	}
	if !hasWords {
		return nil
	}
	return lines
}

// Entry writes a key with its text as lines of YAML.
func Entry(key, text string) []string {
	if strings.Contains(text, "\n") {
		return append([]string{Quoted(key) + ": |"}, indented(strings.Split(text, "\n"))...)
	}
	return []string{Quoted(key) + ": " + Quoted(text)}
}

// Under writes a key with lines of YAML under it, or nothing if there are none.
func Under(key string, lines []string) []string {
	if len(lines) == 0 {
		return nil
	}
	return append([]string{Quoted(key) + ":"}, indented(lines)...)
}

func indented(lines []string) []string {
	return lists.Map(lines, func(line string) string { return "  " + line })
}

var needsQuotes = lazy.Regexp(`^[^\pL\d$]|^$|:(\s|$)|\s#`)

// Quoted spells one line of text for YAML.
func Quoted(text string) string {
	if needsQuotes().MatchString(text) {
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	return text
}

// Untranslated names the original's words that a stub lacks or repeats.
func (o Original) Untranslated(stub directive.Directive) []string {
	var left []string
	if o.HeadIsTitle && HasWords(o.Subject) && (stub.Subject == "" || stub.Subject == o.Subject) {
		left = append(left, "the head")
	}
	left = append(left, leftIn(o.translatable(), stub.Body, o.Declared.WordsIn(o.Body), "")...)
	for _, name := range o.names() {
		if isLeft(name, stub.Body.Get(namesKey).Get(name)) {
			left = append(left, namesKey+"."+name)
		}
	}
	return left
}

func isLeft(words string, given *fields.Value) bool {
	return HasWords(words) && (given == nil || given.IsEmpty() || isText(given) && given.Text() == words)
}

func leftIn(original, stub *fields.Value, where kind.Words, path string) []string {
	var left []string
	switch {
	case where.List:
		given := itemsOf(stub)
		for i, item := range itemsOf(original) {
			var own *fields.Value
			if i < len(given) {
				own = given[i]
			}
			left = append(left, leftIn(item, own, where.Item(), fmt.Sprintf("%s.%d", path, i+1))...)
		}
	case isText(original) && where.IsText:
		if stub.IsMapping() {
			stub = stub.Get(where.Short)
		}
		if isLeft(original.Text(), stub) {
			left = append(left, path[1:])
		}
	case original.IsMapping():
		if isText(stub) && where.IsText {
			stub = stub.Under(where.Short)
		}
		for _, entry := range original.Entries() {
			if inner, ok := where.Under(entry.Key); ok && !inner.RarelyTranslated {
				left = append(left, leftIn(entry, stub.Get(entry.Key), inner, path+"."+entry.Key)...)
			}
		}
	}
	return left
}
