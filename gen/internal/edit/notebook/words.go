package notebook

import (
	"io/fs"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"

	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/language/message"
)

// phrases has the editor's phrases by language and key. They are kept apart from the readers', which go into every
// built site and into the browser's engine.
var phrases = sync.OnceValue(func() map[string]map[string]string {
	all := map[string]map[string]string{}
	for _, lang := range locale.Languages {
		own := map[string]string{}
		names, _ := fs.Glob(embedded, "phrases/"+lang+"/*.yaml")
		for _, name := range names {
			data, _ := embedded.ReadFile(name)
			_ = yaml.Unmarshal(data, &own) // a test proves that they parse
		}
		all[lang] = own
	}
	return all
})

// words is the language of the page that asks: "en", "uk" or "ru".
type words string

func wordsIn(lang string) words {
	if base, _, _ := strings.Cut(lang, "-"); phrases()[base] != nil {
		return words(base)
	}
	return "en"
}

// phrase takes pairs of a placeholder's name and its text.
func (w words) phrase(key string, pairs ...string) string {
	var replacements []string
	for i := 0; i+1 < len(pairs); i += 2 {
		replacements = append(replacements, "{"+pairs[i]+"}", pairs[i+1])
	}
	return strings.NewReplacer(replacements...).Replace(phrases()[string(w)][key])
}

var translators = sync.OnceValue(func() map[words]*message.Translator {
	return map[words]*message.Translator{"en": message.To("en"), "uk": message.To("uk"), "ru": message.To("ru")}
})

// message translates an error or a warning.
func (w words) message(english string) string { return translators()[w].Translate(english) }
