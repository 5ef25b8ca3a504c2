package book

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/kind"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/internal/lazy"
	"fitbook/internal/lists"
)

// Fingerprint sums up the problem that a variant sets: the data and questions of its solutions' directives.
// It is the same in every language and after a change of wording. No result goes into it, or a student could try
// answers against it. It must not change between releases, since the files that students have saved hold it.
func (l *Lesson) Fingerprint() string {
	entries, values := slices.Clone(l.entries), l.variantValues
	for i, e := range entries {
		if e.original != nil {
			entries[i], values = e.original, e.original.lesson.valuesOfVariant(l.Variant.Number, values)
		}
	}
	problem := lists.Filter(entries, func(e *entry) bool { return e.inSolution })
	var text strings.Builder
	for i := 0; i < len(problem); i++ {
		start := text.Len()
		l.Book.writeProblem(&text, problem[i].directive)
		// A directive of the statement counts if a solution takes data from it.
		for _, e := range entries {
			if e.id != "" && strings.Contains(text.String()[start:], e.id) && !slices.Contains(problem, e) {
				problem = append(problem, e)
			}
		}
	}
	used := UsedValues(values, text.String())
	for _, name := range slices.Sorted(maps.Keys(used)) {
		fmt.Fprintf(&text, "%s=%s\n", name, used[name])
	}
	// With a letter in front, no spreadsheet takes it for a number.
	return fmt.Sprintf("k%.5x", sha256.Sum256([]byte(strings.Join(strings.Fields(text.String()), " "))))
}

func (l *Lesson) valuesOfVariant(number string, otherwise map[string]string) map[string]string {
	if i := slices.IndexFunc(l.Variants, func(v *Lesson) bool { return v.Variant.Number == number }); i >= 0 {
		return l.Variants[i].variantValues
	}
	return otherwise
}

func (b *Book) writeProblem(out *strings.Builder, d directive.Directive) {
	k, _ := directive.Find(d.Kind, b.methods) // the build has checked it
	fmt.Fprintln(out, d.Kind)
	if k.LockBy != kind.ByKindAlone {
		fmt.Fprintln(out, d.Subject)
	}
	if d.Body.IsMapping() {
		body := d.Body.Copy(&source.Log{}, nil).Without(append(CheckingKeys(), "show", "within")...)
		writeData(out, body, k.WordsIn(body))
	}
}

// writeData writes a value without its words for the reader.
func writeData(out *strings.Builder, v *fields.Value, words kind.Words) {
	switch {
	case v.IsMapping():
		for _, entry := range v.Entries() {
			if inner, _ := words.Under(entry.Key); !inner.IsText || entry.IsMapping() || entry.IsList() {
				fmt.Fprintln(out, entry.Key)
				writeData(out, entry, inner)
			}
		}
	case v.IsList():
		for _, item := range v.List() {
			writeData(out, item, words.Item())
		}
	case !words.IsText:
		fmt.Fprintln(out, v.Text())
	}
}

// CheckingKeys lists the keys of a directive that state its results or discuss them, and change none.
func CheckingKeys() []string {
	return []string{"expect", "printed", "errata", "slips", "source", "title"}
}

var variantValue = lazy.Regexp(`variant\.([\pL\d_]+)`)

// UsedValues keeps those of a variant's values that a text names. A table of variants may hold answers too.
func UsedValues(values map[string]string, text string) map[string]string {
	named := lists.Map(variantValue().FindAllStringSubmatch(text, -1), func(m []string) string { return m[1] })
	used := map[string]string{}
	for name, value := range values {
		if slices.ContainsFunc(named, func(written string) bool { return strings.EqualFold(written, name) }) {
			used[name] = value
		}
	}
	return used
}
