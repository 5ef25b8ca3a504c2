package chapters

import (
	"maps"
	"slices"
	"strings"

	"fitbook/gen/internal/book"
	"fitbook/gen/internal/book/imprint"
	"fitbook/gen/internal/edit/splice"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lists"
)

const titlePageKey = "title_page"

// SetTitlePage writes the keys of a title page that differ from the book's. The other keys keep their values.
func SetTitlePage(b *book.Book, page imprint.TitlePage) ([]splice.Change, error) {
	s := readSettings(b)
	for _, key := range imprint.Keys() {
		typed, isTyped := page[key]
		lines := lists.Filter(lists.Map(typed, oneLine), func(line string) bool { return line != "" })
		if isTyped && !slices.Equal(lines, b.TitlePage[key]) {
			s.setTitleLines(key, lines)
		}
	}
	return s.changes()
}

func (s *settings) setTitleLines(key string, lines []string) {
	wanted := imprint.TitlePage{}.With(s.get(titlePageKey))
	wanted[key] = lines
	var pairs []string
	for _, name := range imprint.Keys() {
		switch spelled := lists.Map(wanted[name], quoted); {
		case len(spelled) == 1:
			pairs = append(pairs, name+": "+spelled[0])
		case len(spelled) > 1:
			pairs = append(pairs, name+": ["+strings.Join(spelled, ", ")+"]")
		case name == key || s.get(titlePageKey).Get(name) != nil: // an empty key hides the original's in a translation
			pairs = append(pairs, name+`: ""`)
		}
	}
	write := func(old entry) string { return old.asBlock(pairs) }
	s.set(titlePageKey, write, func(v *fields.Value) bool {
		return v.Get(key) != nil && maps.EqualFunc(imprint.TitlePage{}.With(v), wanted, slices.Equal)
	})
}
