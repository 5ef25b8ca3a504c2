package kind

import (
	"maps"
	"slices"

	"fitbook/gen/internal/read/fields"
)

// Words says where a value in a directive's body has words for the reader. All else is data or a check.
// Translations, the filling in of {{ }} and the reader's form all follow this one description.
type Words struct {
	// IsText is set if a text here is words.
	IsText bool
	// Optional lets a translation give the value where the original has none.
	Optional bool
	// RarelyTranslated keeps the value out of a translator's stub, and out of the list of what is left to do.
	RarelyTranslated bool
	// QuotesResults leaves any {{ }} under the key until the directive is solved, so that it can quote the results.
	QuotesResults bool
	// Keys describes the entries of a mapping, and AnyKey those of a mapping whose keys the author chooses.
	Keys   map[string]Words
	AnyKey *Words
	// List is set if there may be several such values.
	List bool
	// Short is the key that a lone text stands for: with "range", `x: 0..5` means `x: {range: 0..5}`.
	Short string
}

// Caption describes a title, a caption or a label.
func Caption() Words { return Words{IsText: true, Optional: true, QuotesResults: true} }

// Under returns the description of a mapping's entry, and whether it has one.
func (w Words) Under(key string) (Words, bool) {
	if w.AnyKey != nil {
		return *w.AnyKey, true
	}
	inner, ok := w.Keys[key]
	return inner, ok
}

// Item returns the description of one value of a list.
func (w Words) Item() Words {
	w.List = false
	return w
}

// WordsIn describes a whole body: the keys that every directive has, and the kind's own.
func (k Kind) WordsIn(body *fields.Value) Words {
	text := Words{IsText: true}
	keys := map[string]Words{
		"title":  Caption(),
		"source": text,
		"errata": {AnyKey: &text, QuotesResults: true},
		"slips": {
			List: true, IsText: true, Short: "reason", QuotesResults: true,
			Keys: map[string]Words{"printed": text, "right": text, "reason": text},
		},
	}
	if k.Words != nil {
		maps.Copy(keys, k.Words(body))
	}
	return Words{Keys: keys}
}

// QuotingKeys lists the keys, at any depth of a body, whose words may quote the directive's results.
func (k Kind) QuotingKeys(body *fields.Value) []string { return k.WordsIn(body).quotingKeys() }

func (w Words) quotingKeys() []string {
	if w.AnyKey != nil {
		return w.AnyKey.quotingKeys()
	}
	var names []string
	for name, inner := range w.Keys {
		if inner.QuotesResults {
			names = append(names, name)
		} else {
			names = append(names, inner.quotingKeys()...)
		}
	}
	return names
}

// AuthorsKeys lists the keys that are true of the author's numbers only, so that a reader's edited copy drops
// them: the checks, the questions, and the titles and captions of the whole.
func (k Kind) AuthorsKeys(body *fields.Value) []string {
	names := slices.DeleteFunc(slices.Clone(commonKeys), func(key string) bool { return key == "id" || key == "show" })
	for name, words := range k.WordsIn(body).Keys {
		if words.IsText && !IsCommonKey(name) {
			names = append(names, name)
		}
	}
	return names
}
