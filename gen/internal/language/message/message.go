// Package message translates what fitbook says to an author or a reader: problems, summaries and help.
//
// The rest of the program words its messages in English, as calc's public errors and the JSON must be. A
// finished message is translated on its way out, by finding the format in the catalogue that made it. What
// was put into the format stays as it is, unless the translation marks it as a message in its turn. A message
// of which any part is unknown stays English, whole. The file catalogue/README.md describes the entries.
package message

import (
	"embed"
	"io"
	"io/fs"
	"strings"
	"sync"
)

// The catalogues are two so that the engine, which needs only the first, does not carry the second.
var (
	//go:embed catalogue/examples
	ofExamples embed.FS
	//go:embed catalogue/books
	ofBooks embed.FS
)

// English is the language in which messages are written.
const English = "en"

// A Translator puts messages into one language. A nil one leaves them English.
type Translator struct {
	rules func() []rule
}

// To returns the translator of all messages into a language such as "uk" or "uk-UA". It reads its
// catalogue on first use.
func To(lang string) *Translator { return newTranslator(lang, ofExamples, ofBooks) }

// OfExamplesTo is To for only those messages that a reader can meet by editing an example.
func OfExamplesTo(lang string) *Translator { return newTranslator(lang, ofExamples) }

func newTranslator(lang string, catalogues ...fs.FS) *Translator {
	if lang = baseLanguage(lang); lang != "uk" && lang != "ru" {
		return nil
	}
	return &Translator{sync.OnceValue(func() (rules []rule) {
		for _, e := range readEntries(catalogues...) {
			if translation, ok := e.texts[lang]; ok {
				rules = append(rules, rule{parseFormat(e.texts[English]), translation})
			}
		}
		return rules
	})}
}

// Translate returns a message in the translator's language, or as it is if it is unknown.
func (t *Translator) Translate(message string) string {
	if t == nil {
		return message
	}
	s := search{rules: t.rules(), known: map[string]attempt{}}
	if r := s.message(message); r.ok && !s.isExhausted() {
		return r.text
	}
	return message
}

// A Writer translates what is written to it, taking each write as one message. Data such as JSON is no
// message of the catalogue, so it passes unchanged.
type Writer struct {
	To io.Writer
	*Translator
}

func (w Writer) Write(message []byte) (int, error) {
	if _, err := io.WriteString(w.To, w.Translate(string(message))); err != nil {
		return 0, err
	}
	return len(message), nil
}

// baseLanguage gives "uk" for "uk-UA" and for "uk_UA.UTF-8".
func baseLanguage(tag string) string {
	if end := strings.IndexAny(tag, "-_.@"); end >= 0 {
		tag = tag[:end]
	}
	return strings.ToLower(tag)
}
