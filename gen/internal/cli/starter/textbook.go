package starter

import (
	"fmt"
	"slices"

	"fitbook"
	"fitbook/gen/internal/book"
	"fitbook/site"
)

// Textbook returns the whole course as a book in one language.
func Textbook(lang string) ([]book.Asset, error) {
	b := book.Load(fitbook.Textbook(), book.Options{Reserved: site.Reserved})
	for _, p := range b.Log.Problems() {
		if !p.Warning {
			return nil, fmt.Errorf("the textbook inside this program is faulty: %w", p)
		}
	}
	isWanted := func(one *book.Book) bool { return one.Locale.Lang == lang }
	if !isWanted(b) && !slices.ContainsFunc(b.Translations, isWanted) {
		return nil, fmt.Errorf("there is no textbook in the language %q yet; choose en or uk", lang)
	}
	return b.Standalone(lang)
}
