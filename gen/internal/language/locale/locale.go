// Package locale holds every phrase that the generator writes, in English, Ukrainian and Russian.
//
// A language is a folder of YAML files, one per topic, with flat keys. In a phrase, {name} is
// filled in and $…$ is TeX.
package locale

import (
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"fitbook/calc/sheet"
	"fitbook/gen/internal/language/spell"
	"fitbook/gen/internal/language/symbols"
	"fitbook/gen/internal/read/fields"
	"fitbook/internal/lazy"
)

//go:embed en uk ru
var files embed.FS

// Languages lists the built-in languages.
var Languages = []string{"en", "uk", "ru"}

var builtIn = map[string]func() map[string]string{"en": loader("en"), "uk": loader("uk"), "ru": loader("ru")}

func loader(lang string) func() map[string]string {
	return sync.OnceValue(func() map[string]string {
		// The package's tests prove that the embedded files parse, and repeat no key. Decoding into
		// a map would check that at every start, by comparing each key with every other.
		var document yaml.Node
		_ = yaml.Unmarshal(Source(lang), &document)
		pairs := document.Content[0].Content
		phrases := make(map[string]string, len(pairs)/2)
		for pair := range slices.Chunk(pairs, 2) {
			phrases[pair[0].Value] = pair[1].Value
		}
		return phrases
	})
}

// Source returns all the phrases of a built-in language as one YAML file, or nil.
func Source(lang string) []byte {
	var all []byte
	names, _ := fs.Glob(files, lang+"/*.yaml")
	for _, name := range names {
		data, _ := files.ReadFile(name)
		all = append(append(all, data...), '\n')
	}
	return all
}

// Locale is a language's phrases and its way of writing numbers.
type Locale struct {
	Lang string
	// Plain and TeX write numbers and units in this language.
	Plain, TeX sheet.Style
	// Symbols has the symbols that the book writes in place of the built-in ones.
	Symbols symbols.Notation
	// OnMissing, if set, is told of each phrase that Say does not have, so that the build can fail.
	OnMissing func(error)

	phrases map[string]string
	// typed keeps what Typed has found, since every draw of a pool asks for the same options.
	typed *lazy.Cache[[]string]
}

// IsBuiltIn reports whether a language, such as "uk" or "en-GB", needs no file of phrases.
func IsBuiltIn(lang string) bool { return builtIn[base(lang)] != nil }

func base(lang string) string {
	language, _, _ := strings.Cut(lang, "-")
	return language
}

var placeholder = lazy.Regexp(`\$[^$]*\$|\{\w+\}`)

// placeholdersOf keeps what Placeholders has found, since every example says the same phrases.
var placeholdersOf sync.Map

// Placeholders lists the names in a phrase's braces, outside its TeX. The caller must not change them.
func Placeholders(phrase string) []string {
	if !strings.Contains(phrase, "{") {
		return nil
	}
	if names, known := placeholdersOf.Load(phrase); known {
		return names.([]string)
	}
	var names []string
	for _, match := range placeholder().FindAllString(phrase, -1) {
		if match[0] == '{' {
			names = append(names, match[1:len(match)-1])
		}
	}
	placeholdersOf.Store(phrase, names)
	return names
}

// New returns a language with a lecturer's own phrases, which may be nil, laid over it. A language
// that is not built in starts from English.
func New(lang string, own *fields.Value) *Locale {
	load := builtIn["en"]
	if IsBuiltIn(lang) {
		load = builtIn[base(lang)]
	}
	l := &Locale{Lang: lang, phrases: load(), typed: new(lazy.Cache[[]string])}
	if own != nil {
		l.phrases = maps.Clone(l.phrases)
	}
	for _, entry := range own.Entries() {
		if entry.Key == "symbols" {
			l.Symbols = symbols.Read(entry)
			continue
		}
		original, known := load()[entry.Key]
		if !known {
			entry.Errorf("unknown phrase %q%s", entry.Key, spell.Hint(entry.Key, slices.Sorted(maps.Keys(l.phrases))))
			continue
		}
		for _, name := range placeholder().FindAllString(entry.Text(), -1) {
			if name[0] == '{' && !strings.Contains(original, name) {
				entry.Errorf("the phrase %s has nothing to put in %s; the built-in one reads %q",
					entry.Key, name, original)
			}
		}
		l.phrases[entry.Key] = entry.Text()
	}
	l.followOwnLabels(load(), own)
	own.Get("number.decimal").Choice(".", ",")
	logic := func(word string) string { return l.Say("logic." + word) }
	l.Plain = sheet.Style{DecimalComma: l.phrases["number.decimal"] == ",", Unit: l.unit, Word: logic}
	l.Plain.Function = l.function
	l.TeX = l.Plain
	l.TeX.TeX = true
	return l
}

func (l *Locale) unit(symbol string) string {
	if own, ok := l.phrases["unit."+symbol]; ok {
		return own
	}
	return symbol
}

// function returns "" for a function that has its international name.
func (l *Locale) function(name string) string {
	if local := l.phrases["function."+name]; local != name {
		return local
	}
	return ""
}

// Missing starts the text that stands in for a phrase that does not exist, so that tests can find it.
const Missing = "⟦no phrase "

// Say is Phrase for a caller with no place to report at: a phrase that does not exist goes to OnMissing.
func (l *Locale) Say(key string, pairs ...string) string {
	phrase, err := l.Phrase(key, pairs...)
	if err != nil && l.OnMissing != nil {
		l.OnMissing(err)
	}
	return phrase
}

// Phrase returns a phrase. The arguments are pairs of a placeholder's name and its text.
func (l *Locale) Phrase(key string, pairs ...string) (string, error) {
	phrase, ok := l.phrases[key]
	if !ok {
		return Missing + key + "⟧", fmt.Errorf("a fault in fitbook, not in the lesson: there is no phrase %q", key)
	}
	return fill(phrase, pairs), nil
}

func fill(phrase string, pairs []string) string {
	if len(pairs) == 0 {
		return phrase
	}
	// One pass, so that braces in an author's text are never taken for placeholders.
	pieces := strings.Split(phrase, "{")
	for i := 1; i < len(pieces); i++ {
		name, rest, _ := strings.Cut(pieces[i], "}")
		pieces[i] = "{" + pieces[i]
		for k := 0; k+1 < len(pairs); k += 2 {
			if pairs[k] == name {
				pieces[i] = pairs[k+1] + rest
			}
		}
	}
	return strings.Join(pieces, "")
}

// Phrases returns all phrases by key. The caller must not change them.
func (l *Locale) Phrases() map[string]string { return l.phrases }
