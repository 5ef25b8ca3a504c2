package message

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"fitbook/calc"
	"fitbook/calc/iso286"
	"fitbook/gen/internal/language/spell"
)

func TestTranslate(t *testing.T) {
	_, undefined := iso286.ParseDimension("10 t6", iso286.JSExact)
	option := &calc.OptionError{Option: "alpha_hole", Reason: "must be from -0.5 to 0.5, not 7"}
	denied := &fs.PathError{Op: "open", Path: "a.md", Err: fs.ErrPermission}
	uk := To("uk-UA")
	for _, c := range [][2]string{
		{option.Error(), "alpha_hole: значення має бути від -0.5 до 0.5, а не 7"},
		{undefined.Error(),
			`"10 t6": ` + "ISO 286 не визначає t6 для розміру 10 мм: у стандарті є t6 для розмірів понад 24 до 3150 мм"},
		{`C:\книга\a.md:3:1: warning: unknown key "mеthod"` + spell.Hint("mеthod", []string{"method"}) + "\n",
			`C:\книга\a.md:3:1: попередження: невідомий ключ "mеthod"; літера "е" тут кирилична, а не латинська; ` +
				`можливо, ви мали на увазі "method"?` + "\n"},
		{errors.Join(denied, denied).Error(),
			"не вдалося відкрити a.md: немає прав доступу\nне вдалося відкрити a.md: немає прав доступу"},
		{"Checked 21 lessons, 3 directives, 11 expected values, 2 printed numbers (1 exact, 1 carried).",
			"Перевірено: 21 лекція, 3 директиви, 11 очікуваних значень, 2 надруковані числа (1 точне, 1 наслідок)."},
		{"cannot add mm and a plain number: they are different kinds of quantity",
			"не можна додати мм і безрозмірне число: це величини різного роду"},
		// The author's words stay, even if they are ours too.
		{`unknown key "the table is empty"`, `невідомий ключ "the table is empty"`},
		{"figures needs the key \"x\"", "для figures потрібен ключ \"x\""},
		{"the book has no file division by zero", "у книзі немає файлу division by zero"},
	} {
		if got := uk.Translate(c[0]); got != c[1] {
			t.Errorf("%s\n gave %s\n want %s", c[0], got, c[1])
		}
	}
}

func TestUnknownStaysWhole(t *testing.T) {
	for _, english := range []string{
		"a.md:1:1: the moon has fallen",
		"a.md:1:1: warning: division by zero; mind the moon",
		"cannot write out: the moon has fallen",
		"the moon has fallen and the sky is empty",
		"{\n  \"message\": \"x is one of a, b\"\n}\n",
		"x: " + strings.Repeat("a is one of b; c: ", 5000),
	} {
		if got := To("uk").Translate(english); got != english {
			t.Errorf("%.80s gave %.200s", english, got)
		}
	}
}

func TestLanguages(t *testing.T) {
	const ofExample, ofBook = "division by zero", "the table is empty"
	for _, c := range []struct {
		translator *Translator
		want       string
	}{
		{To("uk"), "ділення на нуль; таблиця порожня"},
		{OfExamplesTo("uk"), "ділення на нуль; " + ofBook},
		{OfExamplesTo("ru"), "деление на ноль; " + ofBook},
		{To("pl"), ofExample + "; " + ofBook},
	} {
		if got := c.translator.Translate(ofExample) + "; " + c.translator.Translate(ofBook); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestPlurals(t *testing.T) {
	for word, numbers := range map[string][]int{
		"лекція": {21, 101}, "лекції": {2, 4, 22, 104}, "лекцій": {0, 5, 11, 12, 14, 20, 111, 1012},
	} {
		for _, n := range numbers {
			if got := To("uk").Translate(fmt.Sprint(n, " lessons")); got != fmt.Sprint(n, " ", word) {
				t.Errorf("got %q, want %s", got, word)
			}
		}
	}
}

// TestEveryEntryIsReached makes a message from each format, and requires that no other entry hides it and
// leaves some of its words English.
func TestEveryEntryIsReached(t *testing.T) {
	for _, lang := range []string{"uk", "ru"} {
		translator := To(lang)
		for _, r := range translator.rules() {
			values := sampleValues(r)
			english := r.format.literals[0]
			for i, value := range values {
				english += value + r.format.literals[i+1]
			}
			s := search{rules: translator.rules(), known: map[string]attempt{}}
			if own, best := s.fill(r, values), s.message(english); !own.ok || best.explained < own.explained {
				t.Errorf("%s: %s\n gave %s\n want %s", lang, english, best.text, own.text)
			}
		}
	}
}

func sampleValues(r rule) []string {
	samples := map[byte]string{'q': `"ж"`, 'd': "22", 'g': "0.5", 'f': "3"}
	values := make([]string, len(r.format.verbs))
	for i, verb := range r.format.verbs {
		if values[i] = samples[verb]; values[i] == "" {
			values[i] = "Ж"
		}
	}
	for _, p := range placeholders(r.translation) {
		if p.mark == markMessage {
			values[p.index] = "division by zero"
		} else if p.mark == markChoice && strings.Contains(p.options[0], "=") {
			values[p.index], _, _ = strings.Cut(p.options[0], "=")
		}
	}
	return values
}

func TestSystemLanguage(t *testing.T) {
	for _, c := range []struct{ environment, ofInterface, want string }{
		{"", "", "en"},
		{"LANG=uk_UA.UTF-8", "", "uk"},
		{"LANG=uk_UA.utf8 LC_MESSAGES=en_GB.UTF-8", "", "en"},
		{"LC_ALL=uk_UA LC_MESSAGES=en_GB.UTF-8", "", "uk"},
		{"LANG=en_US.UTF-8 LANGUAGE=de:uk:en", "", "uk"},
		{"LANG=uk_UA.UTF-8 LANGUAGE=en:uk", "", "en"},
		{"LC_ALL=C LANGUAGE=uk", "uk-UA", "en"},
		{"LANG=uk_UA.KOI8-U", "", "en"},
		{"LANG=ru_UA.UTF-8", "", "en"},
		{"", "uk-UA en-US", "uk"},
		{"", "en-US uk-UA", "en"},
		{"LANG=en_US.UTF-8", "uk-UA", "en"},
		{"FITBOOK_LANG=en", "uk-UA", "en"},
		{"FITBOOK_LANG=UK LC_ALL=C", "", "uk"},
	} {
		variables := map[string]string{}
		for pair := range strings.FieldsSeq(c.environment) {
			name, value, _ := strings.Cut(pair, "=")
			variables[name] = value
		}
		getenv := func(name string) string { return variables[name] }
		if got := chooseLanguage(getenv, func() []string { return strings.Fields(c.ofInterface) }); got != c.want {
			t.Errorf("%+v gave %s", c, got)
		}
	}
}

// BenchmarkFirstMessage is what a Ukrainian run pays for its summary.
func BenchmarkFirstMessage(b *testing.B) {
	for b.Loop() {
		To("uk").Translate("Checked 3 lessons, 5 directives, 2 expected values.\n")
	}
}
